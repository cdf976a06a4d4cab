# Every kind of layer and most modifiers, coarse enough to draw hundreds of times.
format: 1
id: everything
page: 60 x 40 mm
constants: {issuer: Sample}
inks:
  dark: {colour: "#123c5a", cmyk: [100, 60, 10, 40]}
  iris: {rainbow: ["#2a7f86", "#8a4f96"]}
layers:
  - {name: ground, kind: field, ink: iris, mark: design, pitch: 1.5 mm, width: 0.1 mm, relief: {text: F, size: [6, 6]}}
  - {name: frame, kind: border, margin: 3 mm, depth: 3 mm, lines: 2, ground: dark, width: 0.1 mm}
  - {name: seal, kind: rosette, size: 16 mm, at: [17, 20], shaped-by: document, rings: [{lines: 4}]}
  - {name: panel, kind: clear, size: [14, 4], at: [42, 11]}
  - {name: holder, kind: text, text: "{issuer} {name}", size: 5 pt, at: [42, 11]}
  - {name: code, kind: code, size: 8 mm, at: [47, 24]}
  - {name: dome, kind: surface, motif: dome, size: [6, 6], at: [34, 24], pitch: 1 mm}
  - {name: rule, kind: curve, net: [[-6, 0], [-2, 1], [2, -1], [6, 0]], at: [34, 16], microtext: "{serial}"}
  - {name: star, kind: solid, polygon: [[28, 29], [32, 29], [30, 32]], see-through: stripes}
  - {name: hidden, kind: field, side: back, size: [6, 6], at: [10, 10], pitch: 1 mm, latent: {size: [3, 3]}}
  - {name: void, kind: field, side: back, size: [6, 6], at: [20, 10], pitch: 1 mm, void: {size: [3, 3]}}
  - {name: portrait, kind: field, side: back, size: [6, 6], at: [30, 10], pitch: 1 mm, modulation: {heights: [[0, 1], [1, 0]]},
     clip: {shape: ellipse, fade: 1 mm}}
