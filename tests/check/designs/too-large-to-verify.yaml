# A poster.
format: 1
id: too-large-to-verify
page: 520 x 520 mm
layers:
  - {name: seal, kind: rosette, size: 60 mm}
