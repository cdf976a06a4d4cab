# What the built-in designs don't use, so that its lines are frozen too.
format: 1
id: frozen-elements
page: 120 x 80 mm
layers:
  - name: heights
    kind: field
    pitch: 1.5
    families: [{weave: loops, angle: 10}, {weave: rays, twist: 0.3}, {strand: [[0, 0], [0.7, 0.4], [0.4, 1]], weave: wave}]
    relief: {heights: [[0, 1, 0], [1, 0.5, 0]], size: 30, rotate: 20}
    modulation: {shape: diamond, size: 20, at: [20, 20]}
    clip: {outline: [[0, 0], [130, -10], [125, 90], [-5, 85]], fade: 6}
    knock-out: {polygon: [[90, 10], [110, 12], [100, 30]], halo: 1}
  - name: typed
    kind: rosette
    net: [[0, -12], [16, -8], [14, 9], [0, 13], [-15, 0]]
    profile: [1, -0.2, 0.3, -1]
    at: [25, 55]
    reflect: true
    halo-fade: 3
    latent: {size: 12}
    repeat: {count: 2, around: [60, 40]}
    rings: [{weave: ripple, twist: 1, flip: true}, {weave: arches, inset: 0.3, phase: 0.2}]
  - name: band
    kind: border
    form: band
    net: [[-40, 0], [-20, 10], [0, -10], [20, 10], [40, 0]]
    depth: 5
    see-through: stripes
    anti-scan: 0.2
    bands: {weave: parallel, edge: {lobes: 2}, microtext: {text: "{name}", every: 3, error: true}}
  - {name: frame, kind: border, ground: teal, relief: {size: 30, at: [60, 5]}}
  - {name: oval, kind: border, form: oval, size: [40, 16], at: [85, 60]}
  - {name: window, kind: clear, size: 14, at: [60, 25], knock-out: {size: [3, 2], tile: [3, 4], rotate: 30, halo: 0.2}}
  - {name: code, kind: code, size: 12, at: [95, 40]}
