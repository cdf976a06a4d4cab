# A calibration sheet for void pantographs. Print it at its true size, in the ink and on the press of the real job, and
# copy the print. Take the settings of the patch whose word is faintest on the print and plainest on the copy. If the
# word shows on the print, the last row says which `balance` hides it.
format: 1
id: void-calibration
title: Void pantograph calibration
page: A4
inks: {tint: "#4f9a78", text: "#1d1a1c"}
layers:
  - {name: title, kind: text, text: Void pantograph calibration, ink: text, size: 16 pt, at: [50%, 16]}
  - &patch {name: patch 1, at: [36, 44], pitch: 0.2, width: 0.04, void: {text: VOID, size: [36, 14], coarseness: 1.6},
     kind: field, size: [42, 34], angle: 0, warp: 1, ink: tint}
  - &label {name: label 1, at: [36, 66], text: "pitch 0.2, width 0.04\ncoarseness 1.6, balance 1",
     kind: text, size: 7 pt, ink: text}
  - {<<: *patch, name: patch 2, at: [82, 44], pitch: 0.2, width: 0.04, void: {text: VOID, size: [36, 14], coarseness: 2}}
  - {<<: *label, name: label 2, at: [82, 66], text: "pitch 0.2, width 0.04\ncoarseness 2, balance 1"}
  - {<<: *patch, name: patch 3, at: [128, 44], pitch: 0.2, width: 0.04, void: {text: VOID, size: [36, 14], coarseness: 2.6}}
  - {<<: *label, name: label 3, at: [128, 66], text: "pitch 0.2, width 0.04\ncoarseness 2.6, balance 1"}
  - {<<: *patch, name: patch 4, at: [174, 44], pitch: 0.2, width: 0.04, void: {text: VOID, size: [36, 14], coarseness: 3.2}}
  - {<<: *label, name: label 4, at: [174, 66], text: "pitch 0.2, width 0.04\ncoarseness 3.2, balance 1"}
  - {<<: *patch, name: patch 5, at: [36, 94], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 1.6}}
  - {<<: *label, name: label 5, at: [36, 116], text: "pitch 0.25, width 0.05\ncoarseness 1.6, balance 1"}
  - {<<: *patch, name: patch 6, at: [82, 94], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 2}}
  - {<<: *label, name: label 6, at: [82, 116], text: "pitch 0.25, width 0.05\ncoarseness 2, balance 1"}
  - {<<: *patch, name: patch 7, at: [128, 94], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 2.6}}
  - {<<: *label, name: label 7, at: [128, 116], text: "pitch 0.25, width 0.05\ncoarseness 2.6, balance 1"}
  - {<<: *patch, name: patch 8, at: [174, 94], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 3.2}}
  - {<<: *label, name: label 8, at: [174, 116], text: "pitch 0.25, width 0.05\ncoarseness 3.2, balance 1"}
  - {<<: *patch, name: patch 9, at: [36, 144], pitch: 0.3, width: 0.06, void: {text: VOID, size: [36, 14], coarseness: 1.6}}
  - {<<: *label, name: label 9, at: [36, 166], text: "pitch 0.3, width 0.06\ncoarseness 1.6, balance 1"}
  - {<<: *patch, name: patch 10, at: [82, 144], pitch: 0.3, width: 0.06, void: {text: VOID, size: [36, 14], coarseness: 2}}
  - {<<: *label, name: label 10, at: [82, 166], text: "pitch 0.3, width 0.06\ncoarseness 2, balance 1"}
  - {<<: *patch, name: patch 11, at: [128, 144], pitch: 0.3, width: 0.06, void: {text: VOID, size: [36, 14], coarseness: 2.6}}
  - {<<: *label, name: label 11, at: [128, 166], text: "pitch 0.3, width 0.06\ncoarseness 2.6, balance 1"}
  - {<<: *patch, name: patch 12, at: [174, 144], pitch: 0.3, width: 0.06, void: {text: VOID, size: [36, 14], coarseness: 3.2}}
  - {<<: *label, name: label 12, at: [174, 166], text: "pitch 0.3, width 0.06\ncoarseness 3.2, balance 1"}
  - {<<: *patch, name: patch 13, at: [36, 194], pitch: 0.4, width: 0.08, void: {text: VOID, size: [36, 14], coarseness: 1.6}}
  - {<<: *label, name: label 13, at: [36, 216], text: "pitch 0.4, width 0.08\ncoarseness 1.6, balance 1"}
  - {<<: *patch, name: patch 14, at: [82, 194], pitch: 0.4, width: 0.08, void: {text: VOID, size: [36, 14], coarseness: 2}}
  - {<<: *label, name: label 14, at: [82, 216], text: "pitch 0.4, width 0.08\ncoarseness 2, balance 1"}
  - {<<: *patch, name: patch 15, at: [128, 194], pitch: 0.4, width: 0.08, void: {text: VOID, size: [36, 14], coarseness: 2.6}}
  - {<<: *label, name: label 15, at: [128, 216], text: "pitch 0.4, width 0.08\ncoarseness 2.6, balance 1"}
  - {<<: *patch, name: patch 16, at: [174, 194], pitch: 0.4, width: 0.08, void: {text: VOID, size: [36, 14], coarseness: 3.2}}
  - {<<: *label, name: label 16, at: [174, 216], text: "pitch 0.4, width 0.08\ncoarseness 3.2, balance 1"}
  - {<<: *patch, name: patch 17, at: [36, 244], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 2, balance: 0.85}}
  - {<<: *label, name: label 17, at: [36, 266], text: "pitch 0.25, width 0.05\ncoarseness 2, balance 0.85"}
  - {<<: *patch, name: patch 18, at: [82, 244], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 2, balance: 1.15}}
  - {<<: *label, name: label 18, at: [82, 266], text: "pitch 0.25, width 0.05\ncoarseness 2, balance 1.15"}
  - {<<: *patch, name: patch 19, at: [128, 244], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 2, balance: 1.3}}
  - {<<: *label, name: label 19, at: [128, 266], text: "pitch 0.25, width 0.05\ncoarseness 2, balance 1.3"}
  - {<<: *patch, name: patch 20, at: [174, 244], pitch: 0.25, width: 0.05, void: {text: VOID, size: [36, 14], coarseness: 2, balance: 1.5}}
  - {<<: *label, name: label 20, at: [174, 266], text: "pitch 0.25, width 0.05\ncoarseness 2, balance 1.5"}
