# The ready-made surfaces, engraved
format: 1
id: figure-motifs
page: 180 x 170 mm
inks:
  teal: "#0b5c63"
  plum: "#a02c68"
  grey: "#a9b0b4"
layers:
  - &motif
    name: dunes
    at: [30, 27]
    kind: surface
    size: [54, 46]
    motif: dunes
  - {<<: *motif, name: drape, at: [90, 27], motif: drape}
  - {<<: *motif, name: ribbon, at: [150, 27], motif: ribbon}
  - {<<: *motif, name: torus, at: [30, 83], motif: torus}
  - {<<: *motif, name: vase, at: [90, 83], motif: vase}
  - {<<: *motif, name: shell, at: [150, 83], motif: shell}
  - {<<: *motif, name: nautilus, at: [30, 139], motif: nautilus}
  - {<<: *motif, name: dome, at: [90, 139], motif: dome}
  - {<<: *motif, name: knot, at: [150, 139], motif: knot}

  - &caption {name: dunes caption, kind: text, size: 7 pt, text: "dunes", at: [30, 54]}
  - {<<: *caption, name: drape caption, text: "drape", at: [90, 54]}
  - {<<: *caption, name: ribbon caption, text: "ribbon", at: [150, 54]}
  - {<<: *caption, name: torus caption, text: "torus", at: [30, 110]}
  - {<<: *caption, name: vase caption, text: "vase", at: [90, 110]}
  - {<<: *caption, name: shell caption, text: "shell", at: [150, 110]}
  - {<<: *caption, name: nautilus caption, text: "nautilus", at: [30, 166]}
  - {<<: *caption, name: dome caption, text: "dome", at: [90, 166]}
  - {<<: *caption, name: knot caption, text: "knot", at: [150, 166]}
