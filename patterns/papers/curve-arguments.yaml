# Stepping t1, t2 and t3, in the literal form above and the joined form below
# Rahma, Abdullah and Abdul-Hussen, "Modified Method for Generating B-Spline Curves of Degree Three and Their
# Controlling". The literal form opens gaps. The joined form stays closed and smooth, so keys use it.
format: 1
id: figure-curve-arguments
page: 180 x 106 mm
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
  - {<<: *loop, name: literal t1, at: [28, 2], fan: 7, offsets: {segments: 2, t: [1.2]}}
  - {<<: *loop, name: literal t2, at: [64, 2], fan: 7, offsets: {segments: 2, t: [0, -1.2]}}
  - {<<: *loop, name: literal t3, at: [100, 2], fan: 7, offsets: {t: [0, 0, 0.9]}}
  - {<<: *loop, name: literal pair, at: [136, 2], fan: 7, offsets: {t: [-0.5, 0, 0.5]}}
  - {<<: *loop, name: keyed, at: [-8, 54], form: joined, fan: 7, variety: 1}
  - {<<: *loop, name: joined t1, at: [28, 54], form: joined, variety: 0, fan: 7, offsets: {segments: 2, t: [1.2]}}
  - {<<: *loop, name: joined t2, at: [64, 54], form: joined, variety: 0, fan: 7, offsets: {segments: 2, t: [0, -0.7]}}
  - {<<: *loop, name: joined t3, at: [100, 54], form: joined, variety: 0, fan: 7, offsets: {t: [0, 0, -0.9]}}
  - {<<: *loop, name: joined pair, at: [136, 54], form: joined, variety: 0, fan: 7, offsets: {t: [0.5, 0, -0.5]}}

  - &caption {name: plain caption, kind: text, size: 7 pt, text: "literal: no step", at: [18, 49]}
  - {<<: *caption, name: literal t1 caption, text: "t1 up, one segment", at: [54, 49]}
  - {<<: *caption, name: literal t2 caption, text: "t2 down, one segment", at: [90, 49]}
  - {<<: *caption, name: literal t3 caption, text: "t3 up, all", at: [126, 49]}
  - {<<: *caption, name: literal pair caption, text: "t1 against t3, all", at: [162, 49]}
  - {<<: *caption, name: keyed caption, text: "joined: the key's", at: [18, 101]}
  - {<<: *caption, name: joined t1 caption, text: "t1 up, one segment", at: [54, 101]}
  - {<<: *caption, name: joined t2 caption, text: "t2 down, one segment", at: [90, 101]}
  - {<<: *caption, name: joined t3 caption, text: "t3 down, all", at: [126, 101]}
  - {<<: *caption, name: joined pair caption, text: "t1 against t3, all", at: [162, 101]}
