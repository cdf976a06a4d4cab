/* Values that vary smoothly over part of the page: heights, tones and fades. */
#ifndef FL_ARTWORK_MAP_H
#define FL_ARTWORK_MAP_H

#include "artwork/areas/region.h"

/* With no values it is `outside` everywhere. */
typedef struct fl_map {
    fl_grid grid;
    float *values;
    fleuron_box box;
    float outside;
    double detail_mm; /* a line must be sampled this closely to follow it */
} fl_map;

/* Filled with `outside`. It lives in the arena. */
bool fl_map_new(const fl_workshop *shop, fl_arena *arena, fl_grid grid, float outside, fl_map *map);

/* Distance from the region's edge, negative inside, and cut off at plus or minus `reach_mm`. */
bool fl_map_distances(const fl_workshop *shop, fl_arena *arena, const fl_region *region, fl_grid grid, double reach_mm,
                      fl_map *map);

/* A smooth step from 0, at one distance from the region's edge, to 1 at another. */
bool fl_map_ramp(const fl_workshop *shop, fl_arena *arena, const fl_region *region, double zero_mm, double one_mm,
                 fl_map *map);

/* Spreads each value over about this radius. */
void fl_map_blur(fl_map *map, double radius_mm);

double fl_map_at(const fl_map *map, fleuron_point point);

static inline bool fl_map_meets(const fl_map *map, fleuron_box box) {
    return map->values != NULL && fl_boxes_meet(map->box, box);
}

/* Adds smooth, closed contours round the values below `level`. Beyond the grid counts as above it. */
void fl_map_trace(const fl_map *map, float level, fl_outline *outline);

#endif
