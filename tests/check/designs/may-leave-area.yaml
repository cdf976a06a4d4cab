# A curve whose middle control point lies off the page.
format: 1
id: may-leave-area
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: curve, at: [30, 0], variety: 1, net: [[-40, 30], [-15, 30], [0, -11], [15, 30], [40, 30]]}
