# 140 x 50 mm: a serial, a QR code, and a rosette of its own for each ticket
format: 1
# The key is bound to the id and not to fixed text, so give your copy an id of its own.
id: fleuron-ticket
title: Ticket
page: 140 x 50 mm
constants:
  issuer: Example Concert Hall
  event: MIDSUMMER GALA
inks:
  indigo: {colour: "#2b1f66", cmyk: [98, 100, 18, 18]}
  fuchsia: {colour: "#c0226e", cmyk: [14, 96, 24, 4]}
  blaze: {rainbow: ["#eda233", "#ef7d5c", "#d873ac", "#8f88d6"]}
fonts:
  serif-bold: {name: Linux Libertine O Bold, pin: 3168760c9fc8dd2b}
  italic: {name: Linux Libertine O Italic, pin: c62338e7631f416a}
  sans-bold: {name: Linux Biolinum O Bold, pin: 210e660f963ca9e1}
  micro: {name: DejaVu Sans Bold, pin: 14a97b2ef8a90e04}
  digits: {name: OCR B, pin: f51e79415e04d567}

layers:
  - name: field
    kind: field
    ink: blaze
    width: 0.085
    cell: 16
    warp: 4
    families:
      - {weave: spindle, angle: -14, swing: 4, period: 24, pitch: 0.6}
      - {weave: ripple, angle: 76, period: 9, swing: 0.5, twist: 0.7, pitch: 1.2, width: 0.07}

  - name: edge
    kind: border
    form: band
    at: [50%, -0.5]
    mirror: down
    depth: 11
    lobe-length: 7
    motif: plain
    halo: 0.4
    ink: indigo
    bands:
      - {weave: chain, ground: indigo, width: 0.1, pitch: 0.9, edge: {motif: star, rise: 0.7}}
      - {weave: none, depth: 0.4, contour: 0.11, ink: fuchsia}

  # The rosette differs from ticket to ticket, so the field is cleared for the largest that it can be.
  - {name: medallion, kind: clear, shape: ellipse, at: [23, 50%], size: 37.4}
  - name: medallion rim
    kind: rosette
    at: [23, 50%]
    size: 39
    motif: plain
    hole: 0.94
    halo: 0.4
    ink: indigo
    rings: {weave: parallel, lines: 1, contour: 0.12, edge: plain, microtext: {text: "{event} {serial}", font: micro}}
  - name: rosette
    kind: rosette
    shaped-by: document
    at: [23, 50%]
    size: 35.5
    lobes: 12
    motif: scallop
    variety: 1
    hole: 0.1
    halo: none
    ink: indigo
    rings:
      - {weave: wave, ink: fuchsia, pitch: 0.5, edge: {motif: ogee, stagger: true}}
      - {weave: wave, ground: indigo, width: 0.1, pitch: 0.75, share: 0.9, edge: star}
      - {weave: wave, ink: blaze, width: 0.1, pitch: 0.45, share: 0.8}

  - name: stub rule
    kind: border
    form: band
    at: [100% - 33, 50%]
    rotate: -90
    length: 100% - 15
    depth: 2.4
    lobe-length: 5
    motif: plain
    halo: 0.3
    ink: indigo
    bands: {weave: braid, lines: 6, repeats: 1, contour: none, edge: plain}

  - {name: issuer, kind: text, text: "{issuer}", font: italic, size: 11 pt, ink: indigo,
     at: [50% + 4.5, 50% - 10], box: [100% - 84, 5], halo: 0.35}
  - {name: event, kind: text, text: "{event}", font: serif-bold, size: 18 pt, ink: indigo,
     at: [50% + 4.5, 50% - 2], box: [100% - 84, 9], halo: 0.45}
  - {name: admit, kind: text, text: ADMIT ONE, font: sans-bold, size: 8 pt, spacing: 0.4, ink: fuchsia,
     at: [50% + 4.5, 50% + 5], box: [100% - 84, 4], halo: 0.35}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 10 pt, ink: indigo,
     at: [50% + 4.5, 50% + 11.5], box: [100% - 84, 5], halo: 0.35}

  - {name: code area, kind: clear, at: [100% - 16, 50% - 2], size: 22, corner: 1.5}
  - {name: code, kind: code, text: "{serial}", ink: indigo, at: [100% - 16, 50% - 2], size: 21, halo: none}
  - {name: stub serial, kind: text, text: "{serial}", font: digits, size: 8 pt, ink: indigo,
     at: [100% - 16, 50% + 12.5], box: [24, 4], halo: 0.3}
