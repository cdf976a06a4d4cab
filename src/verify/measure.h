/* From a registered picture to one offset for each node. Nothing here knows the mark. */
#ifndef FL_VERIFY_MEASURE_H
#define FL_VERIFY_MEASURE_H

#include "verify/gauge.h"

/* Sets scene->blur_px from a sample of the print's locked cells. */
bool fl_measure_blur(fl_scene *scene, int print, fleuron_error *error);

/* Replaces the list, in order of node, from at most `most_cells` of the locked cells. The offsets are scaled so that
 * `expected` is also their variance. */
bool fl_measure(const fl_scene *scene, int print, size_t most_cells, fl_offsets *offsets, fleuron_error *error);

#endif
