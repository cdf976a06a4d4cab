# Stepping the complement 1 - l1 alone: cases 4 and 5
# Rahma, Abdullah and Abdul-Hussen, "Modified Method for Generating B-Spline Curves of Degree Three and Their
# Controlling". The weights no longer sum to 1, so the curve moves from or towards the net's origin.
format: 1
id: figure-curve-complements
page: 180 x 54 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &loop
    name: plain
    kind: curve
    at: [-8, 2]
    net: [[100, 300], [100, 50], [300, 50], [300, 300]]
    ends: closed
    scale: 0.13
    width: 0.12 mm
    show-net: grey
    form: literal
  - {<<: *loop, name: case 4, at: [28, 2], fan: 4, offsets: {segments: 2, complements: [0.3]}}
  - {<<: *loop, name: case 5, at: [64, 2], fan: 4, offsets: {segments: 2, complements: [-0.3]}}
  - {<<: *loop, name: case 4 all, at: [100, 2], fan: 4, offsets: {complements: [0.2]}}
  - {<<: *loop, name: case 5 all, at: [136, 2], fan: 4, offsets: {complements: [-0.3]}}

  - &caption {name: plain caption, kind: text, size: 7 pt, text: "no step", at: [18, 49]}
  - {<<: *caption, name: case 4 caption, text: "4: 1 - l1 up, one segment", at: [54, 49]}
  - {<<: *caption, name: case 5 caption, text: "5: 1 - l1 down, one", at: [90, 49]}
  - {<<: *caption, name: case 4 all caption, text: "4: up, all", at: [126, 49]}
  - {<<: *caption, name: case 5 all caption, text: "5: down, all", at: [162, 49]}
