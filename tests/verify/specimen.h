/* Small designs, printed on simulated paper and judged, for the verifier's tests. Failures fail the test. */
#ifndef TESTS_VERIFY_SPECIMEN_H
#define TESTS_VERIFY_SPECIMEN_H

#include "camera.h"
#include "support/expect.h"

#include <fleuron/fleuron.h>

#define DESIGN_HEAD(page)                                                                                              \
    "format: 1\nid: specimen\npage: " page "\n"                                                                        \
    "inks: {teal: '#0b5c63', plum: '#7a2458', mist: '#8fbfb9'}\nlayers:\n"

/* 96 by 60 mm: a pale field, a rosette and the serial. */
#define CARD                                                                                                           \
    DESIGN_HEAD("96 x 60 mm")                                                                                          \
    "  - {name: ground, kind: field, ink: mist}\n"                                                                     \
    "  - {name: seal, kind: rosette, size: 30, at: [24, 34], ink: plum}\n"                                             \
    "  - {name: number, kind: text, text: '{serial}', at: [70, 8], box: [30, 6], ink: teal}\n"

/* A suite's .init: a scratch folder with CARD as design.yaml, and the demo key in FLEURON_KEY. */
void enter_specimen(void);

/* design.yaml under the demo key. */
fleuron_artwork *build_specimen(const char *serial);

/* Both passes in register, from a press. */
paper print_specimen(const char *serial, size_t side);

/* A square-on 300 dpi scan, a little askew. */
shot plain_scan(void);

/* Writes shot.jpg, and runs the command on it with --json. */
outcome judge_shot(paper sheet, shot how, const char *serial);

/* The verdict in the JSON, and the exit status that goes with it. */
void expect_verdict(outcome result, const char *verdict);

/* The first number of that name in the JSON. */
double json_number(outcome result, const char *name);

/* The first region is of this kind, and its edges are within 7 mm of the box's. */
void expect_region(outcome result, const char *kind, fleuron_box box_mm);

#endif
