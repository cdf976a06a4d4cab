# A bar that ends on the trim.
format: 1
id: short-of-bleed
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: solid, size: [20, 6], at: [10, 15]}
