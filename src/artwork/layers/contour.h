/* The outlines of a projected surface. */
#ifndef FL_ARTWORK_CONTOUR_H
#define FL_ARTWORK_CONTOUR_H

#include "artwork/layers/facets.h"

/* The lines that finish it: the visible stretches of its edges, and of the silhouettes where it turns away. */
void fl_trace_contours(const fl_facets *mesh, fl_outline *outline);

/* Closed contours that wind round every point that it covers. */
void fl_trace_footprint(const fl_facets *mesh, fl_outline *outline);

#endif
