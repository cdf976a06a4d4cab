# A long text, shrunk to fit its box.
format: 1
id: small-type
page: 60 x 40 mm
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: culprit, kind: text, text: THE WHOLE OF A LONG SAMPLE TEXT, box: [4.5, 0.3], smallest: 0.2 mm, at: [20, 15]}
