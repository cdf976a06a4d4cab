# A code 1 mm from the edge.
format: 1
id: text-near-trim
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: code, size: 10 mm, at: [5, 15]}
