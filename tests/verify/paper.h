/* A simulated sheet of paper: printing on it, and what happens to it afterwards. It shares no model with the verifier.
 * These abort when memory runs out. */
#ifndef TESTS_VERIFY_PAPER_H
#define TESTS_VERIFY_PAPER_H

#include "verify/plane.h"

#include <fleuron/artwork.h>
#include <stdint.h>

#define PAPER_PX_PER_MM 24.0

typedef struct paper {
    fleuron_point size_mm;
    fl_plane light; /* the share that it reflects, linear */
} paper;

typedef enum printer {
    PRINTER_PRESS, /* solid inks with dot gain, each plate up to 0.05 mm out in x and in y */
    PRINTER_LASER  /* each ink as dots of cyan, magenta and yellow, on screens of 141 lines an inch */
} printer;

typedef struct impression {
    printer printer;
    size_t side;
    fleuron_pass pass;
    fleuron_point offset_mm;
    double radians; /* about the middle of the sheet */
} impression;

/* A seeded number, and one from about a normal distribution. */
double chance(uint64_t *seed, double low, double high);
float noise(uint64_t *seed);

fl_plane new_plane(int width, int height);

/* Release it with free(paper.light.values). */
paper paper_blank(const fleuron_page *page);
paper paper_copy(paper sheet);

void paper_print(paper sheet, const fleuron_artwork *artwork, impression how, uint64_t *seed);

/* A signature, a stamp, lines of type and a fold. */
void paper_wear(paper sheet, uint64_t *seed);

void paper_paint(paper sheet, fleuron_box box_mm, float light);

/* Cuts the box out of `from`, and sticks it on `slip_mm` away from its own place. */
void paper_paste(paper sheet, paper from, fleuron_box box_mm, fleuron_point slip_mm);

#endif
