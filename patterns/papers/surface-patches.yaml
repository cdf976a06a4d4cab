# Offsets on one patch of nine or on all, literal and joined, on even and uneven knots
# Abdul-Hossen, "3D Surface Reconstruction of Mathematical modelling Used for Controlling the Generation of Different
# Bi-cubic B-Spline in Matrix Form without Changing the Control Points".
format: 1
id: figure-surface-patches
page: 180 x 104 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &hills
    name: plain
    at: [30, 24]
    kind: surface
    heights:
      - [0, 0, 0, 0, 0, 0]
      - [0, 1.5, 0, 0.5, 2, 0]
      - [0, 0.5, 2.5, 0, 0.5, 0]
      - [0, 0, 0.5, 1.5, 0, 0]
      - [0, 1, 0, 0, 1, 0]
      - [0, 0, 0, 0, 0, 0]
    variety: 0
    scale: 10.5
    camera: {turn: 20, tilt: 45}
    pitch: 0.7 mm
  - <<: *hills
    name: literal one
    at: [90, 24]
    form: literal
    offsets: {segments: 2, segments-s: 2, t: [-0.7, 0, 0.7], s: [-0.7, 0, 0.7]}
  - {<<: *hills, name: literal all, at: [150, 24], form: literal, offsets: {t: [-0.4, 0, 0.4], s: [-0.4, 0, 0.4]}}
  - {<<: *hills, name: uneven, at: [30, 74], knots: [0, 1, 3, 4, 7, 9, 10, 14], offsets: {s: [0.6]}}
  - <<: *hills
    name: joined one
    at: [90, 74]
    offsets: {segments: 2, segments-s: 2, t: [-0.7, 0, 0.7], s: [-0.7, 0, 0.7]}
  - {<<: *hills, name: joined all, at: [150, 74], offsets: {t: [-0.4, 0, 0.4], s: [-0.4, 0, 0.4]}}

  - &caption {name: plain caption, kind: text, size: 7 pt, text: "no offset", at: [30, 49]}
  - {<<: *caption, name: literal one caption, text: "literal, one patch", at: [90, 49]}
  - {<<: *caption, name: literal all caption, text: "literal, all", at: [150, 49]}
  - {<<: *caption, name: uneven caption, text: "uneven knots, s1 up", at: [30, 99]}
  - {<<: *caption, name: joined one caption, text: "joined, one patch", at: [90, 99]}
  - {<<: *caption, name: joined all caption, text: "joined, all", at: [150, 99]}
