# Microtext of 0.12 mm, on a slant.
format: 1
id: small-microtext
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: field, size: [10, 10], at: [20, 15], weave: parallel, warp: 0, families: [{}], angle: 35, microtext: {text: SAMPLE TEXT, height: 0.12 mm}}
