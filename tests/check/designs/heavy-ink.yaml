# An ink of 340%.
format: 1
id: heavy-ink
page: 60 x 40 mm
inks: {teal: "#0b5c63", heavy: {colour: "#000000", cmyk: [80, 80, 80, 100]}}
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: solid, ink: heavy, size: [10, 10], at: [20, 15]}
