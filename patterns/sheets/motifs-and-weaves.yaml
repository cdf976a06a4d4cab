# Every motif and every weave, by name
format: 1
id: motifs-and-weaves
page: 200 x 215 mm
inks: {teal: "#0b5c63", plum: "#7a2458"}
layers:
  - &motif {name: plain motif, motif: plain, at: [20, 20], kind: rosette, size: 36, lobes: 7, variety: 0, rise: 1.8,
     ink: plum, hole: 0.4, pitch: 0.8, rings: {edge: plain}}
  - {<<: *motif, name: wave motif, motif: wave, at: [60, 20]}
  - {<<: *motif, name: scallop motif, motif: scallop, at: [100, 20]}
  - {<<: *motif, name: star motif, motif: star, at: [140, 20]}
  - {<<: *motif, name: petal motif, motif: petal, at: [180, 20]}
  - {<<: *motif, name: ogee motif, motif: ogee, at: [20, 63]}
  - {<<: *motif, name: gear motif, motif: gear, at: [60, 63]}
  - {<<: *motif, name: trefoil motif, motif: trefoil, at: [100, 63]}
  - {<<: *motif, name: crown motif, motif: crown, at: [140, 63]}
  - {<<: *motif, name: heart motif, motif: heart, at: [180, 63]}
  - &weave {name: parallel weave, weave: parallel, at: [20, 106], kind: rosette, size: 36, lobes: 8, motif: plain,
     hole: 0.4, pitch: 0.8, rings: {}}
  - {<<: *weave, name: ripple weave, weave: ripple, at: [60, 106], repeats: 1}
  - {<<: *weave, name: barleycorn weave, weave: barleycorn, at: [100, 106]}
  - {<<: *weave, name: moire weave, weave: moire, at: [140, 106], repeats: 1}
  - {<<: *weave, name: spindle weave, weave: spindle, at: [180, 106], repeats: 1}
  - {<<: *weave, name: wave weave, weave: wave, at: [20, 149]}
  - {<<: *weave, name: zigzag weave, weave: zigzag, at: [60, 149]}
  - {<<: *weave, name: loops weave, weave: loops, at: [100, 149]}
  - {<<: *weave, name: chain weave, weave: chain, at: [140, 149]}
  - {<<: *weave, name: arches weave, weave: arches, at: [180, 149]}
  - {<<: *weave, name: lace weave, weave: lace, at: [20, 192]}
  - {<<: *weave, name: feather weave, weave: feather, at: [60, 192]}
  - {<<: *weave, name: braid weave, weave: braid, at: [100, 192]}
  - {<<: *weave, name: rope weave, weave: rope, at: [140, 192]}
  - {<<: *weave, name: rays weave, weave: rays, at: [180, 192]}
  - &label {name: label 1, text: plain, at: [20, 40.5], kind: text, size: 8 pt}
  - {<<: *label, name: label 2, text: wave, at: [60, 40.5]}
  - {<<: *label, name: label 3, text: scallop, at: [100, 40.5]}
  - {<<: *label, name: label 4, text: star, at: [140, 40.5]}
  - {<<: *label, name: label 5, text: petal, at: [180, 40.5]}
  - {<<: *label, name: label 6, text: ogee, at: [20, 83.5]}
  - {<<: *label, name: label 7, text: gear, at: [60, 83.5]}
  - {<<: *label, name: label 8, text: trefoil, at: [100, 83.5]}
  - {<<: *label, name: label 9, text: crown, at: [140, 83.5]}
  - {<<: *label, name: label 10, text: heart, at: [180, 83.5]}
  - {<<: *label, name: label 11, text: parallel, at: [20, 126.5]}
  - {<<: *label, name: label 12, text: ripple, at: [60, 126.5]}
  - {<<: *label, name: label 13, text: barleycorn, at: [100, 126.5]}
  - {<<: *label, name: label 14, text: moire, at: [140, 126.5]}
  - {<<: *label, name: label 15, text: spindle, at: [180, 126.5]}
  - {<<: *label, name: label 16, text: wave, at: [20, 169.5]}
  - {<<: *label, name: label 17, text: zigzag, at: [60, 169.5]}
  - {<<: *label, name: label 18, text: loops, at: [100, 169.5]}
  - {<<: *label, name: label 19, text: chain, at: [140, 169.5]}
  - {<<: *label, name: label 20, text: arches, at: [180, 169.5]}
  - {<<: *label, name: label 21, text: lace, at: [20, 212.5]}
  - {<<: *label, name: label 22, text: feather, at: [60, 212.5]}
  - {<<: *label, name: label 23, text: braid, at: [100, 212.5]}
  - {<<: *label, name: label 24, text: rope, at: [140, 212.5]}
  - {<<: *label, name: label 25, text: rays, at: [180, 212.5]}
