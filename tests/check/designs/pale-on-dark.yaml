# Gold type that overprints a navy solid.
format: 1
id: pale-on-dark
page: 60 x 40 mm
inks: {navy: "#14306a", gold: "#e8c060"}
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: panel, kind: solid, size: 10, at: [20, 15]}
  - {name: culprit, kind: text, text: "50", ink: gold, at: [20, 15]}
