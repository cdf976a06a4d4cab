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
    width: 0.075
    cell: 16
    warp: 3
    families:
      - {weave: braid, angle: 90, swing: 3.2, period: 17, lines: 10, spread: 0.62}

  - name: relief field
    kind: field
    ink: lagoon
    width: 0.08
    cell: 18
    warp: 3
    weave: moire
    angle: 0
    pitch: 0.5
    period: 11
    swing: 0.7
    relief: {text: "{value}", font: numeral, at: [100% - 23, 50% - 5], size: [33, 26], height: 0.75, bevel: 1.5}
    modulation: {text: "{value}", font: numeral, at: [100% - 23, 50% - 5.4], size: [33, 26], thickest: 0.24, bevel: 0.9}

  - name: screen
    kind: field
    side: back
    ink: lagoon
    weave: parallel
    angle: -12
    pitch: 0.46
    width: 0.075
    anti-scan: {drift: 0.42, scale: 13}

  - name: garland
    kind: rosette
    at: [50% + 9, 50%]
    size: [58, 56]
    lobes: 18
    motif: scallop
    hole: 0.08
    halo: 0.4
    width: 0.075
    contour: 0.11
    rings:
      - {weave: wave, ink: sunrise, share: 0.5, pitch: 0.42, repeats: 1, edge: {motif: ogee, stagger: true}}
      - {weave: braid, overlay: true, ink: mulberry, lines: 4, repeats: 1, spread: 0.2, width: 0.07}
      - {weave: parallel, ink: pine, depth: 0.6, lines: 1, microtext: {text: "{amount} •", font: micro, error: true}}
      - {weave: barleycorn, ink: lagoon, share: 2, pitch: 0.55, repeats: 2, width: 0.06, edge: plain}

  - name: top band
    kind: border
    form: band
    side: both
    at: [50%, 1.2]
    depth: 13
    lobe-length: 9.5
    motif: plain
    halo: 0.4
    ink: pine
    bands:
      - {weave: wave, ground: pine, width: 0.1, pitch: 0.7, repeats: 0.5, edge: {motif: ogee, rise: 0.9}}
      - {weave: none, depth: 0.35, contour: none}
      - {weave: parallel, depth: 0.55, lines: 1, contour: 0.09, microtext: {text: "{issuer} •", font: micro}}

  - name: bottom band
    kind: border
    form: band
    side: both
    at: [50%, 100% - 1.2]
    rotate: 180
    depth: 13
    lobe-length: 9.5
    motif: plain
    halo: 0.4
    ink: pine
    bands:
      - {weave: wave, ground: pine, width: 0.1, pitch: 0.7, repeats: 0.5, edge: {motif: ogee, rise: 0.9}}
      - {weave: none, depth: 0.35, contour: none}
      - {weave: wave, depth: 1.5, ink: mulberry, pitch: 0.45, width: 0.07, contour: 0.09}

  - name: rosette
    kind: rosette
    at: [30, 50%]
    size: 52
    lobes: 12
    motif: trefoil
    hole: 0.3
    halo: 0.6
    ink: pine
    width: 0.075
    rings:
      - {weave: none, depth: 0.4, contour: 0.11}
      - {weave: wave, pitch: 0.45, edge: {motif: ogee, stagger: true}}
      - {weave: wave, overlay: true, ink: sunrise, pitch: 0.7, repeats: 2}
      - {weave: parallel, depth: 0.6, lines: 1, ink: mulberry, contour: 0.1, microtext: {text: "{amount} {serial}", font: micro}}
      - {weave: loops, ink: mulberry, pitch: 0.55, share: 1.05, edge: {motif: star, lobes: 12}}
      - {weave: wave, ground: pine, width: 0.1, pitch: 0.65, share: 0.8, edge: {motif: scallop, lobes: 24, rise: 0.2}}
      - {weave: none, depth: 0.35, contour: 0.1}
  - {name: value, kind: text, text: "{value}", font: serif-bold, size: 34 pt, ink: mulberry, at: [30, 50%], box: [12.5, 13]}

  - name: latent panel
    kind: field
    at: [100% - 23, 100% - 19.5]
    size: [28, 8]
    corner: 4
    halo: 0.9
    ink: mulberry
    weave: parallel
    angle: 0
    warp: 0.6
    cell: 8
    pitch: 0.32
    width: 0.11
    latent: {text: "{value} {value}", font: micro, size: [20, 5.6]}
  - {name: panel rim, kind: solid, ink: mulberry, at: [100% - 23, 100% - 19.5], size: [28.9, 8.9], corner: 4.45,
     stroke: 0.14, halo: none}

  - name: register
    kind: rosette
    at: [59, 100% - 17.5]
    size: 11
    lobes: 8
    motif: petal
    hole: 0.15
    halo: 0.4
    see-through: {split: sectors, parts: 4}
    ink: mulberry
    rings:
      - {weave: wave, ground: mulberry, width: 0.1, pitch: 0.7}

  - {name: issuer, kind: text, text: "{issuer}", font: serif-bold, size: 10.5 pt, spacing: 0.06, ink: pine,
     at: [100% - 36, 13.2], box: [62, 5], align: right, halo: 0.35}
  - {name: specimen, kind: text, text: SPECIMEN, font: sans-bold, size: 9 pt, spacing: 0.35, ink: mulberry,
     at: [100% - 23, 100% - 26.8], box: [32, 4], halo: 0.35}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 8.5 pt, ink: mulberry, align: left,
     at: [18, 100% - 12], box: [27, 4], halo: 0.3}

  - name: back rosette
    kind: rosette
    side: back
    at: [100% - 30, 50%]
    size: 50
    lobes: 10
    motif: ogee
    hole: 0.3
    halo: 0.6
    ink: mulberry
    width: 0.075
    rings:
      - {weave: none, depth: 0.4, contour: 0.11}
      - {weave: rope, ground: mulberry, width: 0.1, lines: 9, repeats: 1, edge: {motif: petal, stagger: true}}
      - {weave: lace, ink: pine, pitch: 0.5, edge: star}
      - {weave: wave, ink: sunrise, share: 0.6, pitch: 0.38, edge: {lobes: 20, rise: 0.2}}
  - {name: back value, kind: text, side: back, text: "{value}", font: serif-bold, size: 34 pt, ink: pine,
     at: [100% - 30, 50%], box: [12.5, 13]}
  - {name: amount, kind: text, side: back, text: "{amount}", font: serif-bold, size: 17 pt, spacing: 0.1, ink: pine,
     at: [42, 15.5], box: [72, 8], align: left, halo: 0.4}
  - {name: back specimen, kind: text, side: back, text: SPECIMEN · NO VALUE, font: sans-bold, size: 7 pt, spacing: 0.3,
     ink: mulberry, at: [42, 21.5], box: [72, 4], align: left, halo: 0.3}
  - {name: back serial, kind: text, side: back, text: "{serial}", font: digits, size: 8.5 pt, ink: pine, align: right,
     at: [100% - 18, 100% - 12], box: [27, 4], halo: 0.3}
