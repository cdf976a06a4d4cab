# A4 portrait: a masthead, and a ground pale enough to read 10 pt text over
# Give the letter a margin of 50 mm at the top and 25 mm at the foot.
format: 1
# The key is bound to the id and not to fixed text, so give your copy an id of its own.
id: fleuron-letterhead
title: Letterhead
page: A4
constants:
  issuer: Example Registry Office
  address: 1 Sample Street, Sampleton
inks:
  navy: {colour: "#22407a", cmyk: [98, 78, 18, 8]}
  copper: {colour: "#b8703f", cmyk: [18, 60, 80, 12]}
  mist: {rainbow: ["#8fb0d8", "#96c4c4", "#d8b796"], angle: 90}
fonts:
  serif: {name: Linux Libertine O, pin: e864e095ce00c041}
  sans: {name: Linux Biolinum O, pin: df9168503ea2e344}
  micro: {name: DejaVu Sans Bold, pin: 14a97b2ef8a90e04}
  digits: {name: OCR B, pin: f51e79415e04d567}

layers:
  - name: field
    kind: field
    ink: mist
    width: 0.08
    families:
      - {weave: spindle, angle: 0, swing: 9, period: 42, pitch: 1.1}
      - {weave: ripple, angle: 90, period: 36, swing: 1.6, twist: 0.8, pitch: 1.7}

  - name: watermark
    kind: rosette
    at: [100% - 42, 100% - 84]
    size: 150
    lobes: 10
    motif: petal
    hole: 0.1
    halo: 0.7
    ink: mist
    width: 0.075
    contour: 0.11
    rings:
      - {weave: wave, share: 0.9, pitch: 1.25, edge: ogee}
      - {weave: rope, share: 1.1, pitch: 0.8, repeats: 0.5, spread: 0.7, edge: {motif: scallop, stagger: true}}
      - {weave: wave, pitch: 1.4, edge: star}
      - {weave: zigzag, share: 0.7, pitch: 1.4}

  - {name: masthead, kind: clear, at: [50%, 12], size: [120%, 46]}

  - name: head band
    kind: border
    form: band
    at: [50%, 35]
    depth: 6.5
    lobe-length: 11
    motif: scallop
    rise: 0.5
    halo: 0.6
    ink: navy
    bands:
      - {weave: parallel, depth: 0.7, lines: 1, microtext: {text: "{issuer} •", font: micro, error: true}}
      - {weave: wave, pitch: 0.6, repeats: 1, edge: {motif: ogee, rise: 0.9, stagger: true}}
      - {weave: braid, overlay: true, ink: copper, lines: 6, repeats: 1, spread: 0.3}

  - name: emblem
    kind: rosette
    at: [33, 28]
    size: 38
    lobes: 10
    motif: ogee
    hole: 0.1
    halo: 0.8
    ink: navy
    rings:
      - {weave: none, depth: 0.45}
      - {weave: wave, ink: copper, pitch: 0.5, edge: {motif: petal, stagger: true}}
      - {weave: wave, ground: navy, width: 0.1, pitch: 0.75, edge: star}
      - {weave: loops, pitch: 0.7, edge: {lobes: 5}}

  - name: foot band
    kind: border
    form: band
    at: [50%, 100% - 15]
    depth: 3
    lobe-length: 11
    motif: wave
    rise: 0.4
    halo: 0.5
    ink: navy
    contour: 0.1
    bands:
      - {weave: braid, lines: 8, repeats: 1, contour: none}
      - {weave: parallel, depth: 0.7, lines: 1, ink: copper, microtext: {text: "{issuer} {serial}", font: micro}}

  - {name: issuer, kind: text, text: "{issuer}", font: serif, size: 23 pt, spacing: 0.04, ink: navy, align: right,
     at: [50% + 20, 16], box: [100% - 76, 10]}
  - {name: address, kind: text, text: "{address}", font: sans, size: 9 pt, spacing: 0.1, ink: copper, align: right,
     at: [50% + 20, 24], box: [100% - 76, 5]}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 8 pt, ink: navy, align: right,
     at: [100% - 48, 100% - 9], box: [60, 4], halo: 0.4}
