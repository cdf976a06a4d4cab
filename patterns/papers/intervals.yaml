# An interval B-spline, its four Kharitonov corner curves, and their derivatives
# Ismail, "A Matrix Method for Computing the Derivatives of Interval Uniform B-Spline Curves".
format: 1
id: figure-intervals
page: 180 x 68 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - {name: box 1, kind: solid, ink: grey, at: [24.7, 7.2], size: [2.2, 4.4]}
  - {name: box 2, kind: solid, ink: grey, at: [32.4, 18.2], size: [4.4, 4.4]}
  - {name: box 3, kind: solid, ink: grey, at: [53.3, 41.3], size: [2.2, 6.6]}
  - {name: box 4, kind: solid, ink: grey, at: [64.3, 54.5], size: [6.6, 6.6]}

  # The four corner curves: --++, -++-, ++-- and +--+.
  - &corner {name: corner 1, kind: curve, variety: 0, at: [6, -17], scale: 1.1,
             net: [[16, 20], [22, 30], [44, 56], [56, 68]]}
  - {<<: *corner, name: corner 2, net: [[16, 20], [26, 34], [44, 56], [50, 62]]}
  - {<<: *corner, name: corner 3, net: [[18, 24], [26, 34], [42, 50], [50, 62]]}
  - {<<: *corner, name: corner 4, net: [[18, 24], [22, 30], [42, 50], [56, 68]]}

  # Graphs of their x''(u), with 60 mm for the range of u.
  - &graph {name: graph 1, kind: curve, variety: 0, basis: bezier, at: [102, 33], scale: 1.1, width: 0.25 mm,
            net: [[0, -16], [20, -7.33], [40, 1.33], [60, 10]]}
  - {<<: *graph, name: graph 2, net: [[0, -8], [20, -1.33], [40, 5.33], [60, 12]]}
  - {<<: *graph, name: graph 3, net: [[0, -8], [20, -2.67], [40, 2.67], [60, 8]]}
  - {<<: *graph, name: graph 4, net: [[0, -16], [20, -8.67], [40, -1.33], [60, 6]]}

  # Those of the curves -+-+ and +-+-, which leave the range of the four.
  - {<<: *graph, name: missed 1, ink: plum, net: [[0, -6], [20, -3.33], [40, -0.67], [60, 2]]}
  - {<<: *graph, name: missed 2, ink: plum, net: [[0, -18], [20, -6.67], [40, 4.67], [60, 16]]}

  - &caption {name: curves caption, kind: text, size: 7 pt, text: "four boxes and the four corner curves", at: [45, 64]}
  - {<<: *caption, name: slopes caption, text: "their second derivatives in x, and two that they miss", at: [135, 64]}
