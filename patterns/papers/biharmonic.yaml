# Three biharmonic Said-Ball patches, each from its four boundary curves
# Saaban, Kherd, Man and Abdul Karim, "Construction of Cubic Ball Surface Based on Biharmonic Partial Differentiation
# Equation". The third has its two misprinted points put right.
format: 1
id: figure-biharmonic
page: 180 x 56 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &patch
    name: first
    at: [30, 25]
    kind: surface
    variety: 0
    size: [54, 44]
    pitch: 0.6 mm
    boundary:
      - [[0, 0, 0], [1.5, 0, -3], [1.5, 0, 3], [3, 0, 0]]
      - [[0, 3, 0], [1, 3, -1], [2, 3, -1], [3, 3, 0]]
      - [[0, 0, 0], [0, 1.5, -3], [0, 1.5, 3], [0, 3, 0]]
      - [[3, 0, 0], [3, 1, 1], [3, 2, 1], [3, 3, 0]]
  - <<: *patch
    name: second
    at: [90, 25]
    camera: {turn: 10, tilt: 25}
    boundary:
      - [[0.5, 0, 0], [0.2577, 0.4, 0], [-0.5, 0.36, 0], [-0.5, 0, 0]]
      - [[1, 0, 1], [0.5153, 1, 1], [-1, 0.72, 1], [-1, 0, 1]]
      - [[0.5, 0, 0], [0.425, 0, 0.45], [0.575, 0, 0.75], [1, 0, 1]]
      - [[-0.5, 0, 0], [-0.425, 0, 0.45], [-0.575, 0, 0.75], [-1, 0, 1]]
  - <<: *patch
    name: third
    at: [150, 25]
    fit: stretch
    size: [54, 36]
    camera: {turn: 110, tilt: 20}
    boundary:
      - [[-0.9271, 2.853, 0], [-3, 0, 0], [-2.427, -1.763, 0], [0.9271, -2.853, 0]]
      - [[-0.9271, 2.853, 1], [-2.853, -0.9271, 1], [-0.9271, -2.853, 1], [0.9271, -2.853, 1]]
      - [[-0.9271, 2.853, 0], [-0.4364, 1.343, 0.35], [-0.368, 1.133, 0.6], [-0.9271, 2.853, 1]]
      - [[0.9271, -2.853, 0], [0.5225, -1.608, 0.3], [0.3241, -0.9976, 0.55], [0.9271, -2.853, 1]]

  - &caption {name: first caption, kind: text, size: 7 pt, text: "example 1", at: [30, 51]}
  - {<<: *caption, name: second caption, text: "example 2", at: [90, 51]}
  - {<<: *caption, name: third caption, text: "example 3", at: [150, 51]}
