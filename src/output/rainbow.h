/* A rainbow ink through a mask. pixman would work out the blend for every pixel of every line's bounding box. */
#ifndef FL_OUTPUT_RAINBOW_H
#define FL_OUTPUT_RAINBOW_H

#include "output/polygon.h"

/* Paints the tile, which is RGB24, wherever the mask (A8, of the same size) covers it, and clears the mask. */
void fl_rainbow_paint(const fl_tile *tile, const fleuron_ink *ink, cairo_surface_t *mask);

#endif
