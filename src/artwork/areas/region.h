/* An area that can say exactly how far a point is from its edge. */
#ifndef FL_ARTWORK_REGION_H
#define FL_ARTWORK_REGION_H

#include "artwork/areas/outline.h"
#include "artwork/workshop.h"

typedef struct fl_region fl_region;

/* The area within the outline, by non-zero winding. It lives in the arena. */
fl_region *fl_region_new(const fl_workshop *shop, fl_arena *arena, const fl_outline *outline);

/* Distances are then measured to the edges of `rim`. */
void fl_region_set_rim(fl_region *region, const fl_region *rim);

/* Empty for an empty region. */
fleuron_box fl_region_bounds(const fl_region *region);

/* Negative inside. It is exact up to `enough_mm`; beyond that the true distance is no less than the one given. */
double fl_region_distance(const fl_region *region, fleuron_point point, double enough_mm);

typedef struct fl_edge_line {
    fleuron_point from, to;
} fl_edge_line;

/* The straight edges that stand for the outline, to within 5 um. */
const fl_edge_line *fl_region_edges(const fl_region *region, size_t *count);

/* The centres of a grid's cells: cell (x, y) is at origin + (x, y) * cell_mm. */
typedef struct fl_grid {
    fleuron_point origin;
    double cell_mm;
    size_t width, height;
} fl_grid;

/* A grid over the box, with cells this small unless that takes more than `most_cells`. */
fl_grid fl_grid_over(fleuron_box box, double cell_mm, double most_cells);

/* The cells whose squares meet a box, cut to the grid. */
typedef struct fl_cells {
    size_t left, top, right, bottom; /* right and bottom are past the end */
} fl_cells;

fl_cells fl_grid_cells(const fl_grid *grid, fleuron_box box);

/* The winding number at each cell, into an array that starts as zeros. */
void fl_region_windings(const fl_region *region, const fl_grid *grid, int *windings);

static inline fleuron_point fl_grid_point(const fl_grid *grid, size_t x, size_t y) {
    return fl_along(grid->origin, (fleuron_point){(double)x, (double)y}, grid->cell_mm);
}

static inline double fl_edge_distance_squared(const fl_edge_line *edge, fleuron_point point) {
    const fleuron_point run = fl_minus(edge->to, edge->from);
    const fleuron_point offset = fl_minus(point, edge->from);
    const fleuron_point rest = fl_along(offset, run, -fl_clamp(fl_inner(offset, run) / fl_inner(run, run), 0, 1));
    return fl_inner(rest, rest);
}

static inline fleuron_box fl_edge_box(const fl_edge_line *edge) {
    return fl_box_with(fl_box_with(FL_EMPTY_BOX, edge->from), edge->to);
}

#endif
