/* Four straight edges around a shape. */
#ifndef FL_VERIFY_HULL_H
#define FL_VERIFY_HULL_H

#include "verify/guess.h"

/* Appends the quadrilateral around the large areas of `plane` that exceed `threshold`, if there are any, in units of
 * `pixel_size`. A corner that was cut off is restored. False when memory runs out. */
bool fl_hull_add_quad(fl_plane plane, float threshold, double pixel_size, fl_quads *outlines);

#endif
