# Lines of 0.06 mm.
format: 1
id: ghent-exemption
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: fine, kind: field, size: [10, 10], at: [20, 15], weave: parallel, warp: 0, families: [{}], width: 0.06 mm}
