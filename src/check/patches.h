/* From filled cells of a plate to the layers whose lines fill them. */
#ifndef FL_CHECK_PATCHES_H
#define FL_CHECK_PATCHES_H

#include "check/checks.h"
#include "check/grid.h"

/* A wider line is a band of solid ink on purpose. */
#define FL_WIDEST_LINE_MM 0.6

typedef enum fl_cell_state {
    FL_CELL_CLEAR,
    FL_CELL_FILLS_IN,
    FL_CELL_BLOT
} fl_cell_state;

/* Reports each patch of joined cells against the uppermost layer that has a line in it. `states` holds an
 * fl_cell_state for each cell, and is used up. */
bool fl_report_patches(const fl_inspection *inspection, const fl_raster_view *grid, size_t ink, uint8_t *states,
                       fleuron_error *error);

#endif
