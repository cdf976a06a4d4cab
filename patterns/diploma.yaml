# A4 portrait: prints the fields name, degree and date, and the serial
format: 1
# The key is bound to the id and not to fixed text, so give your copy an id of its own.
id: fleuron-diploma
title: Diploma
page: A4
constants:
  issuer: University of Example
inks:
  claret: {colour: "#6e1428", cmyk: [30, 100, 70, 42]}
  gold: {colour: "#ad8030", cmyk: [24, 44, 92, 14]}
  straw: {rainbow: ["#d6a08c", "#d2b673", "#a8bb92"], angle: 90}
  sable: {colour: "#1d1a1c", cmyk: [0, 0, 0, 100]}
fonts:
  serif: {name: Linux Libertine O, pin: e864e095ce00c041}
  serif-bold: {name: Linux Libertine O Bold, pin: 3168760c9fc8dd2b}
  italic: {name: Linux Libertine O Italic, pin: c62338e7631f416a}
  micro: {name: DejaVu Sans Bold, pin: 14a97b2ef8a90e04}
  digits: {name: OCR B, pin: f51e79415e04d567}
  # Add a family here for any other script. Chinese, Japanese and Korean need the package fonts-noto-cjk.
  names:
    name: Linux Libertine O, Noto Serif, Noto Naskh Arabic, Noto Serif Armenian, Noto Serif Bengali,
      Noto Serif Devanagari, Noto Serif Ethiopic, Noto Serif Georgian, Noto Serif Tamil, Noto Serif Thai,
      Noto Serif CJK SC,
    pin: e864e095ce00c041

layers:
  - name: field
    kind: field
    ink: straw
    width: 0.085
    pitch: 1.15
    period: 13
    swing: 0.8
    families:
      - {angle: -35, twist: 0.7}
      - {angle: 35, twist: -0.7}

  - {name: calm, kind: clear, shape: ellipse, size: [100% - 66, 100% - 70]}
  - name: inner field
    kind: field
    clip: {shape: ellipse, size: [100% - 66, 100% - 70]}
    ink: straw
    width: 0.08
    families:
      - {weave: ripple, angle: 0, pitch: 0.95, period: 18, swing: 0.7, twist: 0.4}
      - {weave: ripple, angle: 90, pitch: 1.9, period: 18, swing: 0.9, width: 0.07}

  - name: aureole
    kind: border
    form: oval
    margin: 24
    depth: 13
    lobe-length: 17
    motif: ogee
    halo: 0.6
    ink: straw
    width: 0.09
    contour: 0.14
    bands:
      - {weave: wave, pitch: 0.65, repeats: 1, edge: {motif: scallop, rise: 1.1, stagger: true}}
      - {weave: braid, overlay: true, ink: gold, lines: 6, repeats: 1, spread: 0.25, width: 0.07}
      - {weave: loops, share: 0.55, pitch: 1, edge: {motif: star, rise: 0.9}}

  - name: frame
    kind: border
    margin: 7
    depth: 14
    lobe-length: 10
    corner: 6
    motif: wave
    rise: 0.5
    variety: 0.8
    halo: 0.8
    ink: claret
    bands:
      - {weave: none, depth: 0.5}
      - {weave: wave, ink: gold, share: 0.5, pitch: 0.55, repeats: 1, edge: {motif: star, rise: 0.9, stagger: true}}
      - {weave: rope, ground: claret, width: 0.11, lines: 12, repeats: 0.5, spread: 0.55, edge: {motif: trefoil, rise: 1.1}}
      - {weave: none, depth: 0.45, contour: none}
      - {weave: parallel, depth: 0.75, lines: 1, microtext: {text: "{issuer} •", font: micro, error: true}}
      - {weave: loops, ink: gold, share: 0.35, pitch: 0.7, edge: {motif: scallop, rise: 0.6, stagger: true}}

  - name: corner
    kind: rosette
    at: [36.5, 37]
    mirror: both
    size: 23
    lobes: 12
    motif: scallop
    hole: 0.12
    ink: claret
    rings:
      - {weave: wave, pitch: 0.5, edge: {motif: star, stagger: true}}
      - {weave: wave, ground: claret, width: 0.1, pitch: 0.75, share: 0.9, edge: {lobes: 6}}
      - {weave: wave, ink: gold, pitch: 0.5, share: 0.8, edge: {lobes: 6}}

  - name: seal
    kind: rosette
    at: [50%, 100% - 51]
    size: 50
    lobes: 16
    motif: scallop
    hole: 0.08
    halo: 0.8
    ink: claret
    rings:
      - {weave: none, depth: 0.45}
      - {weave: wave, ground: claret, width: 0.1, pitch: 0.8, share: 0.8, edge: {motif: ogee, stagger: true}}
      - {weave: parallel, depth: 0.7, lines: 1, microtext: {text: "{issuer} {serial}", font: micro}}
      - {weave: lace, ink: gold, pitch: 0.6, share: 1.2, edge: {motif: petal, lobes: 8}}
      - {weave: braid, pitch: 0.3, repeats: 1, edge: {motif: star, lobes: 8}}
      - {weave: wave, ink: gold, share: 0.6, pitch: 0.55, edge: {lobes: 8}}

  - {name: issuer, kind: text, text: "{issuer}", font: serif-bold, size: 22 pt, spacing: 0.03, ink: claret,
     at: [50%, 24.5%], box: [100% - 110, 19], halo: 0.5}
  - {name: title, kind: text, text: DIPLOMA, font: serif, size: 50 pt, spacing: 0.18, ink: claret,
     at: [50%, 32%], box: [100% - 92, 20], halo: 0.6}
  - {name: preamble, kind: text, text: This is to certify that, font: italic, size: 15 pt, ink: sable,
     at: [50%, 39%], box: [100% - 70, 8]}
  - {name: name, kind: text, text: "{name}", font: names, size: 32 pt, smallest: 10 pt, ink: sable,
     at: [50%, 45.5%], box: [100% - 82, 17]}
  - {name: award, kind: text, text: has been awarded the degree of, font: italic, size: 15 pt, ink: sable,
     at: [50%, 52%], box: [100% - 70, 8]}
  - {name: degree, kind: text, text: "{degree}", font: names, size: 22 pt, smallest: 9 pt, ink: claret,
     at: [50%, 57.5%], box: [100% - 84, 18]}
  - {name: date, kind: text, text: "{date}", font: names, size: 14 pt, ink: sable,
     at: [50%, 63.5%], box: [100% - 90, 7]}
  - name: signature rules
    kind: border
    form: band
    at: [50% - 28, 71%]
    mirror: across
    length: 42
    depth: 0.5
    motif: plain
    halo: 0.15
    ink: claret
    bands: {weave: parallel, lines: 1, contour: none, microtext: {text: SIGNATURE, font: micro}}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 10 pt, ink: claret,
     at: [50%, 18.5%], box: [50, 5], halo: 0.4}
