# A ground that runs off the page, which a laser printer can't do.
format: 1
id: unprintable-edge
page: 60 x 40 mm
layers:
  - {name: culprit, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
