# Stepping the ratio l1 of a fixed net: cases 1, 2, 3, 6 and 7
# Rahma, Abdullah and Abdul-Hussen, "Modified Method for Generating B-Spline Curves of Degree Three and Their
# Controlling". Each fan runs from no step to the step given.
format: 1
id: figure-curve-ratios
page: 180 x 54 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &loop
    name: case 1
    kind: curve
    at: [-8, 2]
    net: [[100, 300], [100, 50], [300, 50], [300, 300]]
    ends: closed
    scale: 0.13
    width: 0.12 mm
    show-net: grey
    form: literal
  - {<<: *loop, name: case 2, at: [28, 2], fan: 5, offsets: {segments: 2, ratios: [0.5]}}
  - {<<: *loop, name: case 3, at: [64, 2], fan: 5, offsets: {segments: 2, ratios: [-0.5]}}
  - {<<: *loop, name: case 6, at: [100, 2], fan: 5, offsets: {ratios: [0.5]}}
  - {<<: *loop, name: case 7, at: [136, 2], fan: 5, offsets: {ratios: [-0.5]}}

  - &caption {name: case 1 caption, kind: text, size: 7 pt, text: "1: no step", at: [18, 49]}
  - {<<: *caption, name: case 2 caption, text: "2: l1 up, one segment", at: [54, 49]}
  - {<<: *caption, name: case 3 caption, text: "3: l1 down, one segment", at: [90, 49]}
  - {<<: *caption, name: case 6 caption, text: "6: l1 up, all", at: [126, 49]}
  - {<<: *caption, name: case 7 caption, text: "7: l1 down, all", at: [162, 49]}
