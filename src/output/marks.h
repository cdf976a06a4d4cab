/* What the printer needs outside the bleed: crop marks, registration targets, ink names, patches and blends. */
#ifndef FL_OUTPUT_MARKS_H
#define FL_OUTPUT_MARKS_H

#include "output/label.h"

typedef struct fl_marks {
    fl_labeller labeller;
    FL_LIST(fl_paint) sides[FL_MOST_SIDES]; /* in the sheet's millimetres */
} fl_marks;

/* Fills in writer->marks, and writer->sheet, whose margin depends on them. */
bool fl_marks_prepare(fleuron_writer *writer, fleuron_error *error);

/* `in_inks` says which inks to add marks in, or is NULL for all. */
bool fl_marks_add_to(fl_scene *scene, const fl_marks *marks, size_t side, const bool *in_inks, fleuron_error *error);

void fl_marks_release(fl_marks *marks);

#endif
