/* Paints as true curves, through cairo. */
#ifndef FL_OUTPUT_TRACE_H
#define FL_OUTPUT_TRACE_H

#include "output/buffer.h"
#include "output/scene.h"

typedef enum fl_path_syntax {
    FL_PATHS_SVG, /* <path> elements with no style */
    FL_PATHS_PDF  /* path operators, each path ending in S or f */
} fl_path_syntax;

/* Adds a paint's outlines in paths short enough for any editor. They count in points, right and down from the box's
 * top left corner; in points, cairo's rounding stays under a micrometre. */
bool fl_trace(const fleuron_paint *paint, fleuron_box box_mm, fl_path_syntax syntax, fl_buffer *text,
              fleuron_error *error);

#endif
