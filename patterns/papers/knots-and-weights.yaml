# Uniform, uneven and clamped knots, a repeated point, a weight, and an exact circle
# Beveridge, "Bicubic Surfaces & Splines", lecture notes.
format: 1
id: figure-knots-and-weights
page: 180 x 86 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &curve
    name: uniform
    at: [30, 20]
    kind: curve
    net: [[-20, 12], [-16, -14], [0, 10], [16, -14], [20, 12]]
    variety: 0
    width: 0.25 mm
    show-net: grey
  - {<<: *curve, name: uneven, at: [90, 20], knots: [0, 1, 3, 4, 7, 7.2, 7.4]}
  - {<<: *curve, name: clamped, at: [150, 20], knots: [0, 0, 0, 0, 1, 2, 2, 2, 2]}
  - <<: *curve
    name: repeated
    at: [30, 62]
    ends: clamped
    net: [[-20, 12], [-16, -14], [0, 10], [0, 10], [0, 10], [16, -14], [20, 12]]
  - {<<: *curve, name: weighted, at: [90, 62], ends: clamped, weights: [1, 6, 1, 1, 1]}
  - <<: *curve
    name: circle
    at: [150, 62]
    basis: bezier
    ends: closed
    scale: 15
    # 0.58578644 is 2 - sqrt(2), and 0.80473785 is (1 + sqrt(2)) / 3.
    net: [[1, 0], [1, 0.58578644], [0.58578644, 1], [0, 1], [-0.58578644, 1], [-1, 0.58578644],
          [-1, 0], [-1, -0.58578644], [-0.58578644, -1], [0, -1], [0.58578644, -1], [1, -0.58578644]]
    weights: [1, 0.80473785, 0.80473785, 1, 0.80473785, 0.80473785,
              1, 0.80473785, 0.80473785, 1, 0.80473785, 0.80473785]

  - &caption {name: uniform caption, kind: text, size: 7 pt, text: "uniform knots", at: [30, 40]}
  - {<<: *caption, name: uneven caption, text: "knots 0, 1, 3, 4, 7, 7.2, 7.4", at: [90, 40]}
  - {<<: *caption, name: clamped caption, text: "knots 0, 0, 0, 0, 1, 2, 2, 2, 2", at: [150, 40]}
  - {<<: *caption, name: repeated caption, text: "a point given three times", at: [30, 82]}
  - {<<: *caption, name: weighted caption, text: "a weight of 6", at: [90, 82]}
  - {<<: *caption, name: circle caption, text: "an exact circle", at: [150, 82]}
