# Every kind of layer and modifier, on a page small enough to draw hundreds of times.
format: 1
id: everything
page: 60 x 40 mm
constants: {issuer: Sample}
inks:
  dark: {colour: "#123c5a", cmyk: [100, 60, 10, 40]}
  iris: {rainbow: ["#2a7f86", "#8a4f96"]}
layers:
  - {name: ground, kind: field, ink: iris, mark: design, pitch: 1 mm, width: 0.1 mm, relief: {text: F, size: [12, 12]}}
  - {name: frame, kind: border, ink: dark, margin: 3 mm, depth: 4 mm, lines: 4}
  - {name: seal, kind: rosette, ink: dark, size: 18 mm, at: [19, 20], shaped-by: document, rings: [{lines: 4}]}
  - {name: panel, kind: clear, size: [14, 4], at: [42, 12]}
  - {name: holder, kind: text, ink: dark, text: "{issuer} {name}", size: 5 pt, at: [42, 12]}
  - {name: code, kind: code, ink: dark, size: 8 mm, at: [45, 24]}
