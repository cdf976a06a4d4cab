# A curve that turns straight back on itself.
format: 1
id: may-cusp
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: curve, at: [20, 15], net: [[-9, 0], [-3, 0], [3, 0], [-3, 0], [-9, 0]]}
