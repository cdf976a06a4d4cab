# A pantograph whose finer screen is 0.03 mm.
format: 1
id: thin-screen
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: field, size: [10, 10], at: [20, 15], weave: parallel, warp: 0, families: [{}], pitch: 0.3 mm, width: 0.03 mm, thinnest: 0.01 mm, void: {text: V, size: [5, 5]}}
