# A loop of three points, which a key can move a long way.
format: 1
id: may-leave-area
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: curve, at: [30, 26], variety: 1, ends: closed, net: [[-30, -12], [0, 40], [30, -12]]}
