/* The outline of a line whose width varies. */
#ifndef FL_ARTWORK_SWELL_H
#define FL_ARTWORK_SWELL_H

#include "artwork/drawing.h"
#include "artwork/geometry.h"

/* Each side has a cubic for every one of the line, and each round end has two. */
static inline size_t fl_swell_segments(size_t segment_count) {
    return 2 * segment_count + 4;
}

/* From 3 * segment_count + 1 points, and the widths of as many pieces, to a closed outline that winds clockwise. */
void fl_swell(const fleuron_point *line, const fl_piece *pieces, size_t segment_count, fleuron_point *outline);

#endif
