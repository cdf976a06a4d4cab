# Nothing is wrong here, for offset.
format: 1
id: sound
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: seal, kind: rosette, size: 24 mm, at: [20, 20], width: 0.09 mm}
  - {name: bar, kind: solid, size: [10, 4], at: [45, 30]}
  - {name: title, kind: text, text: "{serial}", size: 8 pt, at: [45, 12], box: [20, 6]}
