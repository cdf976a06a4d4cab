# 150 x 75 mm, front and back: a SPECIMEN of no real currency, with nearly every element
format: 1
# The key is bound to the id and not to fixed text, so give your copy an id of its own.
id: fleuron-banknote
title: Specimen note
page: 150 x 75 mm
constants:
  issuer: RESERVE BANK OF EXAMPLE
  value: "50"
  amount: FIFTY FLORETS
inks:
  pine: {colour: "#0b4a52", cmyk: [96, 50, 50, 42]}
  mulberry: {colour: "#7c1f5e", cmyk: [45, 100, 22, 16]}
  sunrise: {rainbow: ["#e0a23c", "#e58a62", "#c977a8", "#e0a23c"]}
  lagoon: {rainbow: ["#7fb56a", "#3fa9a6", "#5b94cf", "#4fb0a0"]}
fonts:
  serif-bold: {name: Linux Libertine O Bold, pin: 3168760c9fc8dd2b}
  sans-bold: {name: Linux Biolinum O Bold, pin: 210e660f963ca9e1}
  numeral: {name: DejaVu Serif Bold, pin: b677b43e86ade7e9}
  micro: {name: DejaVu Sans Bold, pin: 14a97b2ef8a90e04}
  digits: {name: OCR B, pin: f51e79415e04d567}

layers:
  - name: warm field
    kind: field
    side: both
    ink: sunrise
    width: 0.07
    cell: 20
    warp: 2.5
    weave: spindle
    angle: 90
    swing: 3.4
    period: 15
    pitch: 0.72

  - name: relief field
    kind: field
    ink: lagoon
    width: 0.07
    cell: 20
    warp: 2.5
    weave: ripple
    angle: 0
    pitch: 0.48
    period: 13
    swing: 0.45
    twist: 0.5
    relief: {text: "{value}", font: numeral, at: [100% - 24, 50% - 2], size: [36, 24], height: 0.7, bevel: 1.6}
    modulation: {text: "{value}", font: numeral, at: [100% - 24, 50% - 2.5], size: [36, 24], thickest: 0.29, bevel: 0.8}

  - name: screen
    kind: field
    side: back
    ink: lagoon
    weave: parallel
    angle: -8
    pitch: 0.5
    width: 0.07
    anti-scan: {drift: 0.35, scale: 15}

  - name: dunes
    kind: surface
    side: back
    motif: dunes
    at: [50%, 100% - 23.5]
    size: [100% + 14, 44]
    halo: 0.5
    ink: pine
    pitch: 0.42
    shadow: 0.8

  - name: garland
    kind: rosette
    at: [50% + 1, 50%]
    size: 55
    lobes: 18
    motif: ogee
    variety: 0.3
    hole: 0.06
    halo: 0.4
    width: 0.07
    contour: 0.1
    rings:
      - {weave: none, depth: 0.35, ink: mulberry}
      - {weave: wave, ink: sunrise, share: 0.36, pitch: 0.4, repeats: 1, edge: {motif: scallop, rise: 0.3, stagger: true}}
      - {weave: braid, overlay: true, ink: mulberry, lines: 6, repeats: 1, spread: 0.28}
      - weave: parallel
        depth: 0.7
        lines: 1
        ink: mulberry
        contour: none
        microtext: {text: "{amount} •", font: micro, reversed: true, error: true}
      - {weave: wave, ink: lagoon, share: 1.2, pitch: 0.75, repeats: 0.5, width: 0.06, contour: none, edge: plain}
      - {weave: wave, ink: lagoon, share: 0.4, pitch: 0.6, width: 0.06, contour: none, edge: plain}

  - {name: knot, kind: surface, motif: knot, at: [50% + 1, 50% - 1.5], size: 35, halo: 0.45, ink: pine, pitch: 0.4}

  - &band
    name: top band
    kind: border
    form: band
    side: both
    at: [50%, 2.4]
    depth: 11.6
    lobe-length: 9.5
    motif: plain
    halo: 0.35
    ink: pine
    bands:
      - {weave: wave, ground: pine, width: 0.1, pitch: 0.72, repeats: 1, edge: {motif: ogee, rise: 1}}
      - {weave: none, depth: 0.3, contour: none}
      - {weave: wave, depth: 1.3, ink: mulberry, pitch: 0.45, width: 0.06, contour: 0.09}
      - {weave: parallel, depth: 0.6, lines: 1, contour: none, microtext: {text: "{issuer} •", font: micro}}
  - <<: *band
    name: bottom band
    at: [50%, 100% - 2.4]
    rotate: 180
    depth: 11
    bands:
      - {weave: wave, ground: pine, width: 0.1, pitch: 0.72, repeats: 1, edge: {motif: ogee, rise: 1}}
      - {weave: none, depth: 0.3, contour: none}
      - {weave: wave, depth: 1.3, ink: mulberry, pitch: 0.45, width: 0.06, contour: 0.09}

  - name: rosette
    kind: rosette
    at: [27.5, 50% - 1]
    size: 47
    lobes: 12
    motif: trefoil
    variety: 0.5
    hole: 0.31
    halo: 0.5
    ink: pine
    width: 0.07
    rings:
      - {weave: none, depth: 0.4, contour: 0.11}
      - {weave: wave, pitch: 0.42, share: 1.1, edge: {motif: ogee, stagger: true}}
      - {weave: parallel, depth: 0.65, lines: 1, ink: mulberry, contour: 0.09, microtext: {text: "{amount} {serial}", font: micro}}
      - {weave: wave, ink: sunrise, pitch: 0.4, share: 1.05, contour: none, edge: star}
      - {weave: braid, overlay: true, ink: mulberry, lines: 8, repeats: 1, spread: 0.36}
      - {weave: wave, ground: mulberry, width: 0.1, pitch: 0.62, share: 0.8, edge: {motif: scallop, lobes: 24, rise: 0.15}}
      - {weave: none, depth: 0.35, contour: 0.1, ink: mulberry}
  - {name: value, kind: text, text: "{value}", font: serif-bold, size: 34 pt, ink: pine, at: [27.5, 50% - 1], box: [11, 13]}

  - name: corner
    kind: rosette
    side: both
    at: [9, 7.6]
    mirror: both
    size: [14, 11.6]
    lobes: 12
    motif: scallop
    hole: 0.55
    halo: 0.35
    ink: pine
    rings:
      - {weave: wave, ground: mulberry, width: 0.1, pitch: 0.6, edge: plain}
  - {name: corner value, kind: text, side: both, text: "{value}", font: serif-bold, size: 15 pt, ink: pine,
     at: [9, 7.6], mirror: both, box: [5.4, 6]}

  - name: latent panel
    kind: field
    at: [100% - 24, 100% - 18.5]
    size: [30, 8]
    corner: 4
    halo: 0.7
    ink: mulberry
    weave: parallel
    angle: 0
    warp: 0.4
    cell: 8
    pitch: 0.3
    width: 0.11
    latent: {text: "{value}", font: micro, spacing: 0.15, size: [22, 6]}
  - {name: panel rim, kind: solid, ink: mulberry, at: [100% - 24, 100% - 18.5], size: [30.7, 8.7], corner: 4.35,
     stroke: 0.14, halo: none}

  - {name: register rim, kind: solid, shape: ellipse, ink: mulberry, at: [51, 100% - 16], size: 10.6, stroke: 0.14, halo: 0.4}
  - {name: back register rim, kind: solid, side: back, shape: ellipse, ink: mulberry, at: [100% - 51, 100% - 16], size: 10.6,
     stroke: 0.14, halo: 0.4}
  - name: register
    kind: rosette
    at: [51, 100% - 16]
    size: 9.8
    lobes: 8
    motif: petal
    variety: 0.3
    hole: 0.2
    halo: none
    see-through: {split: sectors, parts: 4}
    rings: {weave: wave, ground: mulberry, width: 0.1, pitch: 0.7, edge: plain}

  - {name: issuer, kind: text, text: "{issuer}", font: serif-bold, size: 11 pt, spacing: 0.06, ink: pine,
     at: [100% - 31.5, 17], box: [33, 9], halo: 0.35}
  - {name: specimen, kind: text, text: SPECIMEN, font: sans-bold, size: 7 pt, spacing: 0.25, ink: mulberry,
     at: [48, 12.6], box: [22, 4], halo: 0.3}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 8 pt, ink: mulberry,
     at: [29, 100% - 11.3], box: [26, 4], halo: 0.3}

  - name: back rosette
    kind: rosette
    side: back
    at: [100% - 29, 50% - 1]
    size: 48
    lobes: 10
    motif: ogee
    hole: 0.31
    halo: 0.6
    ink: mulberry
    width: 0.07
    rings:
      - {weave: none, depth: 0.4, contour: 0.11}
      - {weave: loops, pitch: 0.55, share: 1.1, edge: {motif: petal, stagger: true}}
      - {weave: wave, ground: pine, width: 0.1, pitch: 0.7, edge: star}
      - {weave: wave, ink: sunrise, share: 0.7, pitch: 0.38, edge: {lobes: 20, rise: 0.2}}
  - {name: back value, kind: text, side: back, text: "{value}", font: serif-bold, size: 34 pt, ink: mulberry,
     at: [100% - 29, 50% - 1], box: [11, 13]}
  - {name: amount, kind: text, side: back, text: "{amount}", font: serif-bold, size: 20 pt, spacing: 0.1, ink: pine,
     at: [53, 17], box: [76, 8], halo: 0.4}
  - {name: back specimen, kind: text, side: back, text: SPECIMEN · NO VALUE, font: sans-bold, size: 7 pt, spacing: 0.3,
     ink: mulberry, at: [53, 23.5], box: [72, 4], halo: 0.3}
  - {name: back serial, kind: text, side: back, text: "{serial}", font: digits, size: 8 pt, ink: mulberry,
     at: [53, 28.5], box: [40, 4], halo: 0.3}
