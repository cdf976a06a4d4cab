# One bicubic patch under the six-argument blossom: a t, an s, both, and one against the other
# Abdul-Hossen, "3D Surface Reconstruction of Mathematical modelling Used for Controlling the Generation of Different
# Bi-cubic B-Spline in Matrix Form without Changing the Control Points".
format: 1
id: figure-surface-offsets
page: 180 x 122 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &patch
    name: plain
    at: [22, 19]
    kind: surface
    heights: [[5, 6, 3, 5], [3, 5, 6, 3], [4, 3, 5, 6], [5, 4, 3, 5]]
    form: literal
    scale: 16
    camera: {turn: 20, tilt: 50}
    lines: 30
  - {<<: *patch, name: t up, at: [67, 19], offsets: {t: [0.9]}}
  - {<<: *patch, name: t down, at: [112, 19], offsets: {t: [-0.9]}}
  - {<<: *patch, name: s up, at: [157, 19], offsets: {s: [0.9]}}
  - {<<: *patch, name: s down, at: [22, 59], offsets: {s: [-0.9]}}
  - {<<: *patch, name: both up, at: [67, 59], offsets: {t: [0.9], s: [0.9]}}
  - {<<: *patch, name: more t, at: [112, 59], offsets: {t: [0.9], s: [0.4]}}
  - {<<: *patch, name: more s, at: [157, 59], offsets: {t: [0.4], s: [0.9]}}
  - {<<: *patch, name: both down, at: [22, 99], offsets: {t: [-0.9], s: [-0.9]}}
  - {<<: *patch, name: t against s, at: [67, 99], offsets: {t: [0.9], s: [-0.9]}}
  - {<<: *patch, name: s against t, at: [112, 99], offsets: {t: [-0.9], s: [0.9]}}
  - {<<: *patch, name: t against t, at: [157, 99], offsets: {t: [-0.6, 0, 0.6]}}

  # The outline of the patch with no offset, over each.
  - {<<: *patch, name: ghost, ink: plum, weave: none, halo: none,
     repeat: {count: 4, step: [45, 0], rows: 3, row-step: [0, 40]}}

  - &caption {name: plain caption, kind: text, size: 7 pt, text: "no offset", at: [22, 38]}
  - {<<: *caption, name: t up caption, text: "t1 up", at: [67, 38]}
  - {<<: *caption, name: t down caption, text: "t1 down", at: [112, 38]}
  - {<<: *caption, name: s up caption, text: "s1 up", at: [157, 38]}
  - {<<: *caption, name: s down caption, text: "s1 down", at: [22, 78]}
  - {<<: *caption, name: both up caption, text: "both up, t1 = s1", at: [67, 78]}
  - {<<: *caption, name: more t caption, text: "both up, t1 > s1", at: [112, 78]}
  - {<<: *caption, name: more s caption, text: "both up, t1 < s1", at: [157, 78]}
  - {<<: *caption, name: both down caption, text: "both down", at: [22, 118]}
  - {<<: *caption, name: t against s caption, text: "t1 up, s1 down", at: [67, 118]}
  - {<<: *caption, name: s against t caption, text: "t1 down, s1 up", at: [112, 118]}
  - {<<: *caption, name: t against t caption, text: "t1 down, t3 up", at: [157, 118]}
