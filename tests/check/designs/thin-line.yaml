# Lines of 0.02 mm.
format: 1
id: thin-line
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: field, size: [10, 10], at: [20, 15], weave: parallel, warp: 0, families: [{}], width: 0.02 mm, thinnest: 0.02 mm}
