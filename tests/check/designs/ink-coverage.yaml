# Four solid plates on one spot.
format: 1
id: ink-coverage
page: 60 x 40 mm
inks: {a: "#0b5c63", b: "#aa2222", c: "#2222aa", d: "#226622"}
layers:
  - {name: ground, kind: field, pitch: 0.5 mm, period: 4 mm, width: 0.1 mm}
  - {name: first, kind: solid, ink: a, size: [10, 10], at: [20, 15]}
  - {name: second, kind: solid, ink: b, size: [10, 10], at: [20, 15], halo: none}
  - {name: third, kind: solid, ink: c, size: [10, 10], at: [20, 15], halo: none}
  - {name: culprit, kind: solid, ink: d, size: [6, 6], at: [20, 15], halo: none}
