# 85.6 x 54 mm: a SPECIMEN membership card with a calm photo area; prints the field name, and the serial
format: 1
# The key is bound to the id and not to fixed text, so give your copy an id of its own.
id: fleuron-id-card
title: Specimen card
page: 85.6 x 54 mm
constants:
  issuer: EXAMPLE MARITIME INSTITUTE
inks:
  marine: {colour: "#14356e", cmyk: [100, 82, 22, 16]}
  coral: {colour: "#d9604c", cmyk: [8, 74, 68, 2]}
  tide: {rainbow: ["#58b4c4", "#7aa5dc", "#b596d2", "#e59f94"], angle: 15}
fonts:
  sans: {name: Linux Biolinum O, pin: df9168503ea2e344}
  sans-bold: {name: Linux Biolinum O Bold, pin: 210e660f963ca9e1}
  micro: {name: DejaVu Sans Bold, pin: 14a97b2ef8a90e04}
  digits: {name: OCR B, pin: f51e79415e04d567}
  names: {name: "Linux Biolinum O, Noto Sans, Noto Sans Arabic, Noto Sans Devanagari, Noto Sans Thai, Bold", pin: 210e660f963ca9e1}

layers:
  - name: field
    kind: field
    ink: tide
    width: 0.085
    thinnest: 0.05
    cell: 12
    warp: 2.5
    families:
      - {weave: moire, angle: -8, pitch: 0.55, period: 10, swing: 0.9}
      - {weave: ripple, angle: 70, pitch: 1.1, period: 8, swing: 0.4, width: 0.07}

  - name: compass
    kind: rosette
    at: [100% - 15, 100% - 17]
    size: 44
    lobes: 8
    motif: star
    hole: 0.08
    halo: 0.4
    ink: tide
    width: 0.08
    contour: 0.12
    rings:
      - {weave: wave, pitch: 0.5, share: 1.1, edge: {motif: ogee, stagger: true}}
      - {weave: braid, ink: coral, pitch: 0.3, repeats: 1, width: 0.06, contour: 0.09, edge: star}
      - {weave: wave, pitch: 0.5, share: 0.8}

  - name: head band
    kind: border
    form: band
    at: [50%, 4]
    depth: 18
    lobe-length: 8
    motif: plain
    halo: 0.4
    ink: marine
    bands:
      - {weave: none, ground: marine, depth: 13, edge: plain}
      - {weave: wave, ground: marine, width: 0.1, pitch: 0.6, repeats: 1, edge: {motif: scallop, rise: 0.6, stagger: true}}
      - {weave: none, depth: 0.3, contour: none}
      - {weave: parallel, depth: 0.55, lines: 1, ink: coral, contour: 0.09, microtext: {text: "{issuer} {serial}", font: micro}}
  - {name: issuer, kind: clear, text: "{issuer}", font: sans-bold, spacing: 0.12, at: [50%, 4.7], size: [100% - 12, 2.7]}

  - {name: photo area, kind: clear, at: [16.5, 100% - 20.5], size: [23, 30], corner: 2, leave: hairlines, halo-fade: 1}
  - name: photo frame
    kind: border
    at: [16.5, 100% - 20.5]
    size: [26, 33]
    depth: 1.5
    corner: 1.6
    lobe-length: 3.4
    motif: plain
    halo: 0.25
    ink: marine
    bands: {weave: wave, pitch: 0.5, repeats: 1, width: 0.07, contour: 0.1, edge: plain}

  - &label {name: name label, kind: text, text: NAME, font: sans, size: 5.5 pt, spacing: 0.15, ink: marine, align: left,
     at: [50% + 14.5, 20], box: [100% - 37, 3], halo: 0.25}
  - {name: name, kind: text, text: "{name}", font: names, size: 11 pt, ink: marine, align: left,
     at: [50% + 14.5, 25], box: [100% - 37, 6.5], halo: 0.25}
  - {<<: *label, name: number label, text: NUMBER, at: [50% + 14.5, 32]}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 10 pt, ink: marine, align: left,
     at: [50% + 14.5, 36], box: [100% - 37, 4.5], halo: 0.25}
  - {<<: *label, name: specimen, text: SPECIMEN, font: sans-bold, size: 8 pt, spacing: 0.3, ink: coral,
     at: [50% + 14.5, 100% - 6]}
