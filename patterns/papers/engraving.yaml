# A page with nothing but a shaded surface, whose lines carry the mark
format: 1
id: figure-engraving
page: 120 x 80 mm
inks:
  teal: "#0b5c63"
layers:
  - name: knot
    kind: surface
    motif: knot
    size: [110, 74]
    camera: {tilt: 55, distance: 4}
    crossed: true
