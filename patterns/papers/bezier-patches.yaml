# A Bezier patch in parallel and in perspective, and with weights
# Beveridge, "Bicubic Surfaces & Splines", lecture notes.
format: 1
id: figure-bezier-patches
page: 180 x 56 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &patch
    name: parallel
    at: [30, 25]
    kind: surface
    heights: [[5, 6, 3, 5], [3, 5, 6, 3], [4, 3, 5, 6], [5, 4, 3, 5]]
    basis: bezier
    variety: 0
    size: [54, 44]
    pitch: 0.6 mm
    show-net: plum
  - {<<: *patch, name: perspective, at: [90, 25], show-net: none, camera: {distance: 1.8}, along: s}
  - <<: *patch
    name: weighted
    at: [150, 25]
    show-net: none
    crossed: true
    weights: [[1, 1, 1, 1], [1, 1, 8, 1], [1, 8, 1, 1], [1, 1, 1, 1]]

  - &caption {name: parallel caption, kind: text, size: 7 pt, text: "with its net", at: [30, 51]}
  - {<<: *caption, name: perspective caption, text: "in perspective, along s", at: [90, 51]}
  - {<<: *caption, name: weighted caption, text: "weighted, crossed in the shade", at: [150, 51]}
