#include "check/grid.h"

fl_raster_view fl_grid_view(const fleuron_page *page, size_t side) {
    return (fl_raster_view){.side = side,
                            .pixels_per_mm = FL_CELLS_PER_MM,
                            .width = (size_t)(page->width_mm * FL_CELLS_PER_MM),
                            .height = (size_t)(page->height_mm * FL_CELLS_PER_MM)};
}

bool fl_window_fits(const fl_raster_view *grid, size_t cell) {
    return cell % grid->width + FL_WINDOW_CELLS <= grid->width && cell / grid->width + FL_WINDOW_CELLS <= grid->height;
}

fleuron_point fl_window_centre_mm(const fl_raster_view *grid, size_t cell) {
    const size_t row = cell / grid->width;
    return (fleuron_point){((double)(cell % grid->width) + FL_WINDOW_CELLS / 2.0) / FL_CELLS_PER_MM,
                           ((double)row + FL_WINDOW_CELLS / 2.0) / FL_CELLS_PER_MM};
}

double fl_window_mean(const fl_raster_view *grid, const uint8_t *cells, size_t cell) {
    unsigned sum = 0;
    for (size_t i = 0; i < (size_t)FL_WINDOW_CELLS * FL_WINDOW_CELLS; i++) {
        sum += cells[fl_window_cell(grid, cell, i)];
    }
    return sum / (255.0 * FL_WINDOW_CELLS * FL_WINDOW_CELLS);
}
