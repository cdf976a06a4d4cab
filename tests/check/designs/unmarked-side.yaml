# A back with only words on it.
format: 1
id: unmarked-side
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: terms, kind: text, text: Sample, side: back}
