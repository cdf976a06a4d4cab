# One small ornament.
format: 1
id: too-little-mark
page: 60 x 40 mm
layers:
  - {name: seal, kind: rosette, size: 12 mm, rings: [{lines: 3}]}
