/* Words for the slug, in whatever sans-serif font the machine has. They shape no marked line. */
#ifndef FL_OUTPUT_LABEL_H
#define FL_OUTPUT_LABEL_H

#include "output/scene.h"

/* Keeps the fonts of its labels alive. Zeroed, it is ready. */
typedef struct fl_labeller {
    FL_LIST(cairo_font_face_t *) faces;
} fl_labeller;

typedef struct fl_label {
    fl_paint paint; /* outlines and glyphs, in the arena; the ink is left to the caller */
    double width_mm;
} fl_label;

/* 8 pt, starting at a point on the baseline. False when memory runs out. */
bool fl_label_set(fl_labeller *labeller, fl_arena *arena, const char *text, fleuron_point start_mm, fl_label *label);

void fl_labeller_release(fl_labeller *labeller);

#endif
