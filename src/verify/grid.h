/* The square cells in which a page is registered, measured and judged. */
#ifndef FL_VERIFY_GRID_H
#define FL_VERIFY_GRID_H

#include "verify/plane.h"

#include <fleuron/design.h>

enum {
    FL_CELL_MM = 6
};

typedef struct fl_grid {
    int columns, rows;
    fleuron_point size_mm; /* of the page; the last column and row may run past it */
} fl_grid;

/* Columns from `left` up to but without `right`, and rows likewise. */
typedef struct fl_block {
    int left, top, right, bottom;
} fl_block;

/* A grid is never empty. */
static inline int fl_grid_columns(const fl_grid *grid) {
    return grid->columns > 0 ? grid->columns : 1;
}

static inline int fl_grid_count(const fl_grid *grid) {
    return grid->columns * grid->rows;
}

static inline fleuron_point fl_grid_centre(const fl_grid *grid, int cell) {
    const int row = cell / fl_grid_columns(grid);
    return (fleuron_point){(cell % fl_grid_columns(grid) + 0.5) * FL_CELL_MM, (row + 0.5) * FL_CELL_MM};
}

/* The nearest cell. */
static inline int fl_grid_cell_at(const fl_grid *grid, fleuron_point at_mm) {
    return (int)fl_clamp_double(at_mm.y / FL_CELL_MM, 0, grid->rows - 1) * grid->columns +
           (int)fl_clamp_double(at_mm.x / FL_CELL_MM, 0, grid->columns - 1);
}

static inline fl_block fl_grid_around(const fl_grid *grid, int cell, int reach) {
    const int column = cell % fl_grid_columns(grid);
    const int row = cell / fl_grid_columns(grid);
    return (fl_block){fl_clamp_int(column - reach, 0, column), fl_clamp_int(row - reach, 0, row),
                      fl_clamp_int(column + reach + 1, 0, grid->columns), fl_clamp_int(row + reach + 1, 0, grid->rows)};
}

/* For walking a block that isn't empty: for (cell = fl_block_first(...); cell >= 0; cell = fl_block_next(...)). */
static inline int fl_block_first(const fl_grid *grid, fl_block block) {
    return block.top * grid->columns + block.left;
}

static inline int fl_block_next(const fl_grid *grid, fl_block block, int cell) {
    const int next = cell % fl_grid_columns(grid) + 1 < block.right
                         ? cell + 1
                         : cell + 1 + grid->columns - (block.right - block.left);
    return next < block.bottom * grid->columns ? next : -1;
}

#endif
