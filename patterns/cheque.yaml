# 175 x 80 mm: pale writing areas, a void pantograph and microtext rules
format: 1
# The key is bound to the id and not to fixed text, so give your copy an id of its own.
id: fleuron-cheque
title: Cheque
page: 175 x 80 mm
# For offset stock that is numbered afterwards, change this to `design`.
mark: document
constants:
  issuer: Example Savings Bank
inks:
  ivy: {colour: "#17543a", cmyk: [90, 38, 82, 38]}
  sage: {rainbow: ["#6fb392", "#72b0bd", "#9db874"]}
  rust: {colour: "#b0532c", cmyk: [20, 76, 92, 12]}
fonts:
  serif-bold: {name: Linux Libertine O Bold, pin: 3168760c9fc8dd2b}
  sans: {name: Linux Biolinum O, pin: df9168503ea2e344}
  sans-bold: {name: Linux Biolinum O Bold, pin: 210e660f963ca9e1}
  micro: {name: DejaVu Sans Bold, pin: 14a97b2ef8a90e04}
  digits: {name: OCR B, pin: f51e79415e04d567}

layers:
  - name: pantograph
    kind: field
    ink: sage
    weave: ripple
    angle: 0
    pitch: 0.3
    width: 0.06
    period: 14
    swing: 0.5
    twist: 0.3
    warp: 2
    void: {text: VOID, font: micro, at: [50% + 12, 50% + 1], size: [46, 13], tile: [62, 24], rotate: -8, camouflage: 5, coarseness: 1.8}

  - {name: writing areas, kind: clear, at: [50% - 6.5, 80% - 31], size: [100% - 69, 7.5], corner: 1.5, halo: 0.1,
     repeat: {count: 2, step: [0, 10.5]}}
  - {name: figures area, kind: clear, at: [100% - 21, 80% - 20.5], size: [32, 10], corner: 1.5, halo: 0.3}
  - {name: code line area, kind: clear, at: [50%, 100% - 2], size: [120%, 24]}

  - name: writing tint
    kind: field
    at: [50% - 6.5, 80% - 31]
    size: [100% - 69, 7.5]
    corner: 1.5
    repeat: {count: 2, step: [0, 10.5]}
    ink: sage
    pitch: 1.1
    period: 9
    width: 0.06
    warp: 1.5
    cell: 12

  # Its mark is the serial's even on pre-printed stock.
  - name: figures tint
    kind: field
    mark: document
    at: [100% - 21, 80% - 20.5]
    size: [32, 10]
    corner: 1.5
    ink: sage
    pitch: 0.9
    width: 0.07
    period: 8
    warp: 1.5
    cell: 8
  - {name: figures box, kind: solid, ink: ivy, at: [100% - 21, 80% - 20.5], size: [32.3, 10.3], corner: 1.6, stroke: 0.18, halo: none}

  - name: number band
    kind: border
    form: band
    mark: document
    at: [50%, 100% - 15.2]
    depth: 3.4
    lobe-length: 9
    rise: 0.3
    halo: 0.3
    ink: ivy
    contour: 0.1
    bands:
      - {weave: wave, pitch: 0.6, repeats: 1}
      - {weave: parallel, depth: 0.6, lines: 1, microtext: {text: "{issuer} {serial}", font: micro}}

  - name: side band
    kind: border
    form: band
    at: [5, 50%]
    rotate: -90
    depth: 19
    lobe-length: 10
    motif: plain
    halo: 0.5
    ink: ivy
    bands:
      - {weave: wave, ground: ivy, width: 0.1, pitch: 0.8, repeats: 0.5, share: 2.6, edge: {motif: ogee, rise: 1}}
      - {weave: none, depth: 0.4, contour: none}
      - {weave: wave, ink: rust, pitch: 0.5, repeats: 1, edge: {motif: scallop, rise: 0.8, stagger: true}}

  - name: emblem
    kind: rosette
    at: [17, 15]
    size: 22
    lobes: 8
    motif: ogee
    hole: 0.1
    halo: 0.6
    ink: ivy
    rings:
      - {weave: none, depth: 0.4, contour: 0.11}
      - {weave: wave, pitch: 0.45, edge: {motif: petal, stagger: true}}
      - {weave: wave, ground: rust, width: 0.1, pitch: 0.7, share: 0.9}

  - &rule
    name: writing rules
    kind: border
    form: band
    at: [50% - 6.5, 80% - 26.7]
    length: 100% - 69
    repeat: {count: 2, step: [0, 10.5]}
    depth: 0.4
    motif: plain
    halo: 0.05
    ink: ivy
    bands: {weave: parallel, lines: 1, contour: none, microtext: {text: "{issuer} •", font: micro, error: true}}
  - {<<: *rule, name: date rule, at: [100% - 21, 30% - 2], length: 32, repeat: none}
  - {<<: *rule, name: signature rule, at: [100% - 34, 100% - 22], length: 58, repeat: none}

  - {name: issuer, kind: text, text: "{issuer}", font: serif-bold, size: 17 pt, ink: ivy, align: left,
     at: [73, 12], box: [84, 8], halo: 0.4}
  - {name: specimen, kind: text, text: SPECIMEN, font: sans-bold, size: 7 pt, spacing: 0.4, ink: rust, align: left,
     at: [73, 18.5], box: [84, 4], halo: 0.3}
  - &label {name: pay label, kind: text, text: Pay, font: sans, size: 8 pt, ink: ivy, align: right,
     at: [22, 80% - 29], box: [10, 4], halo: 0.3}
  - {<<: *label, name: sum label, text: Sum, at: [22, 80% - 18.5]}
  - {<<: *label, name: date label, text: Date, at: [100% - 43, 30% - 3.4]}
  - {<<: *label, name: signature label, text: Signature, at: [100% - 72, 100% - 23.4], box: [16, 4]}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 11 pt, ink: ivy, align: left,
     at: [68, 100% - 7], box: [80, 5]}
