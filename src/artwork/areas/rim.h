/* The part of an outline that bounds its area. Letters that join overlap, and nothing must show where. */
#ifndef FL_ARTWORK_RIM_H
#define FL_ARTWORK_RIM_H

#include "artwork/areas/region.h"

/* Adds the outline's contours, less whatever has the area on both sides. One that loses a part is left open. */
bool fl_outline_rim(const fl_workshop *shop, const fl_outline *outline, fl_outline *rim);

/* As fl_region_new(), but an edge that lies within the area is no edge. */
const fl_region *fl_region_merged(const fl_workshop *shop, fl_arena *arena, const fl_outline *outline);

#endif
