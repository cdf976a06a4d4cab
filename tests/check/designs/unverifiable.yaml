# Lines 0.18 mm apart, which print well and which a 300 dpi scan runs together.
format: 1
id: unverifiable
page: 50 x 30 mm
layers:
  - {name: ground, kind: field, weave: parallel, angle: 0, pitch: 0.18 mm, width: 0.05 mm}
