/* Shapes, lettering, pictures and height fields, as outlines or as maps. */
#ifndef FL_ARTWORK_FIGURE_H
#define FL_ARTWORK_FIGURE_H

#include "artwork/areas/map.h"

typedef struct fl_figure_place {
    fleuron_point centre_mm; /* for a figure that gives no `at` */
    fl_motion motion;        /* applied last */
} fl_figure_place;

/* Adds to the outline. Sets `doubtful` if its font is not the pinned one. */
bool fl_figure_outline(const fl_workshop *shop, const fl_figure *figure, fl_figure_place place, fl_outline *outline,
                       bool *doubtful);

/* From 0 outside to 1 within, over an edge `bevel_mm` wide; or a picture's darkness, or a field's heights. */
bool fl_figure_map(const fl_workshop *shop, fl_arena *arena, const fl_figure *figure, fl_figure_place place,
                   double bevel_mm, fl_map *map, bool *doubtful);

/* The figure's area. It lives in the arena. */
const fl_region *fl_figure_region(const fl_workshop *shop, fl_arena *arena, const fl_figure *figure,
                                  fl_figure_place place, bool *doubtful);

static inline bool fl_figure_may_overlap(const fl_figure *figure) {
    return figure->kind == FL_FIGURE_TEXT || figure->tile_mm != NULL;
}

#endif
