/* The part of an outline that bounds its area. Letters that join overlap, and a stroke must not show where. */
#ifndef FL_ARTWORK_RIM_H
#define FL_ARTWORK_RIM_H

#include "artwork/areas/region.h"

/* Adds the outline's contours, less whatever has the area on both sides. One that loses a part is left open. */
bool fl_outline_rim(const fl_workshop *shop, const fl_outline *outline, fl_outline *rim);

#endif
