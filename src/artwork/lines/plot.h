/* From a weave to the cubics of one line, and the nodes of its mark. */
#ifndef FL_ARTWORK_PLOT_H
#define FL_ARTWORK_PLOT_H

#include "artwork/lines/weave.h"

/* Room that one line after another reuses. Zeroed, it is empty. */
typedef struct fl_plotter {
    FL_LIST(fl_ts) places;
    FL_LIST(fleuron_point) points;
    FL_LIST(double) widths;
    fl_course course;
} fl_plotter;

/* Fills the spans of plotter->course, and none of its nodes. With `even_tone`, the width makes up for the
 * carrier's stretch, to match lines that run the other way. False when memory runs out. */
bool fl_plot_spans(fl_plotter *plotter, const fl_weave *weave, size_t line, bool even_tone);

/* A node of the line last plotted. Only those that move a visible span are worth working out. */
fl_node fl_plot_node(const fl_plotter *plotter, const fl_weave *weave, size_t node);

void fl_plotter_release(fl_plotter *plotter);

#endif
