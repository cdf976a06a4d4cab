/* The trimmed page as square cells, for the checks that look at areas. */
#ifndef FL_CHECK_GRID_H
#define FL_CHECK_GRID_H

#include "output/raster.h"

enum {
    FL_CELLS_PER_MM = 4,
    /* A window is a square of this many cells a side, named by its top left cell. */
    FL_WINDOW_CELLS = 4
};

/* One pixel a cell. */
fl_raster_view fl_grid_view(const fleuron_page *page, size_t side);

bool fl_window_fits(const fl_raster_view *grid, size_t cell);
fleuron_point fl_window_centre_mm(const fl_raster_view *grid, size_t cell);

/* The cell that is number `index` of a window's FL_WINDOW_CELLS squared. */
static inline size_t fl_window_cell(const fl_raster_view *grid, size_t cell, size_t index) {
    return cell + index / FL_WINDOW_CELLS * grid->width + index % FL_WINDOW_CELLS;
}

/* The mean of the bytes in a window, 0 to 1. */
double fl_window_mean(const fl_raster_view *grid, const uint8_t *cells, size_t cell);

#endif
