# A4 landscape: a frame, a rainbow field, a seal and an engraved ribbon, with room for your own text
format: 1
# The key is bound to the id and not to fixed text, so give your copy an id of its own.
id: fleuron-certificate
title: Certificate
page: A4 landscape
constants:
  issuer: Example Guild of Engravers
inks:
  teal: {colour: "#0a535c", cmyk: [95, 45, 48, 35]}
  gold: {colour: "#b08228", cmyk: [22, 42, 95, 14]}
  plum: {colour: "#7a2458", cmyk: [42, 98, 30, 20]}
  iris: {rainbow: ["#6db3ad", "#a9bd83", "#dcb474", "#d99a9c", "#a79bcd"]}
fonts:
  serif: {name: Linux Libertine O, pin: e864e095ce00c041}
  sans: {name: Linux Biolinum O, pin: df9168503ea2e344}
  micro: {name: DejaVu Sans Bold, pin: 14a97b2ef8a90e04}
  digits: {name: OCR B, pin: f51e79415e04d567}

layers:
  - name: field
    kind: field
    ink: iris
    width: 0.085
    thinnest: 0.06
    pitch: 1
    families:
      - {weave: moire, angle: 0, period: 26, swing: 1.5}
      - {weave: ripple, angle: 62, period: 16, swing: 0.9, twist: 0.6, pitch: 1.3}

  - name: watermark
    kind: rosette
    at: [50%, 50%]
    size: 138
    lobes: 16
    motif: scallop
    hole: 0.1
    halo: 0.7
    ink: iris
    width: 0.075
    contour: 0.12
    rings:
      - {weave: wave, share: 0.6, pitch: 1.1, repeats: 1, edge: ogee}
      - {weave: braid, share: 1.1, pitch: 1, repeats: 1, spread: 0.7, edge: {motif: petal, stagger: true}}
      - {weave: wave, share: 1.1, pitch: 1.5, edge: {motif: star, lobes: 8}}
      - {weave: zigzag, share: 0.9, pitch: 1.5, edge: {motif: wave, lobes: 8}}

  - name: frame
    kind: border
    margin: 7
    depth: 15
    lobe-length: 13
    motif: scallop
    rise: 0.9
    variety: 0.7
    halo: 0.8
    ink: teal
    bands:
      - {weave: none, depth: 0.55, contour: 0.16}
      - {weave: wave, ground: teal, width: 0.11, pitch: 0.85, repeats: 1, edge: {motif: ogee, rise: 1.5, stagger: true}}
      - {weave: none, depth: 0.45, contour: none}
      - {weave: wave, ink: gold, share: 0.9, pitch: 0.6, repeats: 1, edge: {motif: scallop, rise: 0.9, stagger: true}}
      - {weave: braid, overlay: true, ink: teal, lines: 6, repeats: 1, spread: 0.3, width: 0.09}
      - weave: parallel
        depth: 0.75
        lines: 1
        microtext: {text: "{issuer} •", font: micro, error: true}

  - name: corner
    kind: rosette
    at: [19.5, 19.5]
    mirror: both
    size: 29
    lobes: 8
    motif: ogee
    variety: 0.45
    hole: 0.1
    halo: 0.6
    ink: teal
    rings:
      - {weave: none, depth: 0.5}
      - {weave: wave, ground: teal, width: 0.1, pitch: 0.8, edge: {motif: petal, stagger: true}}
      - {weave: wave, ink: gold, pitch: 0.5, edge: star}
      - {weave: wave, ink: plum, share: 0.7, pitch: 0.55}

  - name: ribbon
    kind: surface
    motif: ribbon
    at: [27% + 8, 100% - 49]
    mirror: across
    size: [50% - 44, 40]
    halo: 0.6
    ink: teal
    pitch: 0.42
    shadow: 0.75

  - name: seal
    kind: rosette
    at: [50%, 100% - 53]
    size: 52
    lobes: 12
    motif: trefoil
    hole: 0.08
    halo: 0.8
    ink: plum
    rings:
      - {weave: none, depth: 0.5, ink: teal}
      - {weave: wave, ink: teal, pitch: 0.55, edge: {motif: ogee, stagger: true}}
      - {weave: braid, overlay: true, ink: gold, lines: 8, spread: 0.4, repeats: 1}
      - {weave: wave, ground: plum, width: 0.1, pitch: 0.8, share: 0.9, edge: scallop}
      - {weave: parallel, depth: 0.7, lines: 1, microtext: {text: "{issuer} {serial}", font: micro}}
      - {weave: loops, ink: gold, pitch: 0.75, edge: {motif: star, lobes: 6}}
      - {weave: wave, ink: teal, share: 0.8, pitch: 0.6, edge: {lobes: 6}}

  - {name: issuer, kind: text, text: "{issuer}", font: sans, size: 15 pt, spacing: 0.18, ink: plum,
     at: [50%, 41], box: [60%, 8], halo: 0.5}
  - {name: title, kind: text, text: CERTIFICATE, font: serif, size: 52 pt, spacing: 0.14, ink: teal,
     at: [50%, 58], box: [70%, 22], halo: 0.6}
  - {name: serial, kind: text, text: "{serial}", font: digits, size: 11 pt, ink: plum, align: right,
     at: [100% - 62, 33], box: [48, 6], halo: 0.4}
