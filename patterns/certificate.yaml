# A4 landscape: a frame, a field, a rosette and an engraved surface
format: 1
id: fleuron-certificate
page: A4 landscape
inks:
  teal: "#0b5c63"
  plum: "#7a2458"
  mist: "#a9cfc9"
layers:
  - {name: field, kind: field, ink: mist}
  - {name: frame, kind: border}
  - {name: seal, kind: rosette, size: 70, ink: plum}
