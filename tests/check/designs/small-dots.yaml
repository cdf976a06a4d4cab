# A pantograph with next to no ink.
format: 1
id: small-dots
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: field, size: [10, 10], at: [20, 15], weave: parallel, warp: 0, pitch: 0.15 mm, width: 0.005 mm, thinnest: 0.005 mm, void: {text: V, size: [5, 5]}}
