/* A picture or a height field, resampled onto the page. */
#ifndef FL_ARTWORK_PICTURE_H
#define FL_ARTWORK_PICTURE_H

#include "artwork/areas/map.h"

/* It fills `size_mm` about the origin (a picture keeps its proportions), and then takes the rigid motion.
 * Each value is the mean darkness of its cell, which is about `cell_mm` wide. */
bool fl_picture_map(const fl_workshop *shop, fl_arena *arena, const fl_figure *figure, fleuron_point size_mm,
                    fl_motion motion, double cell_mm, fl_map *map);

#endif
