#include "check/patches.h"

#include <math.h>
#include <stdlib.h>

/* A filled window has a line through it, so steps well under its width can't miss it. */
#define STEP_MM 0.3

typedef struct plate_patches {
    const fl_inspection *inspection;
    const fl_raster_view *grid;
    uint8_t *states;
    uint32_t *queue; /* with room for every filled cell */
} plate_patches;

/* Clears the patch that holds `start`, and gives its area, and whether most of it is solid as drawn. */
static double take_patch(const plate_patches *plate, size_t start, bool *is_blot) {
    const size_t width = plate->grid->width;
    size_t length = 0;
    size_t solid = 0;
    size_t around[] = {start, start, start, start};
    for (size_t next = 0;; next++) {
        for (size_t i = 0; i < FL_COUNT(around); i++) {
            if (around[i] < width * plate->grid->height && plate->states[around[i]] != FL_CELL_CLEAR) {
                solid += plate->states[around[i]] == FL_CELL_BLOT;
                plate->states[around[i]] = FL_CELL_CLEAR;
                plate->queue[length++] = (uint32_t)around[i];
            }
        }
        if (next == length) {
            *is_blot = 2 * solid > length;
            return (double)length / (FL_CELLS_PER_MM * FL_CELLS_PER_MM);
        }
        const size_t cell = plate->queue[next];
        around[0] = cell - (cell % width > 0);
        around[1] = cell + ((cell + 1) % width > 0);
        around[2] = cell - width; /* past the end, from the top row */
        around[3] = cell + width;
    }
}

static void claim_at(const plate_patches *plate, const fl_drawing *drawing, fleuron_point place_mm, double width_mm) {
    const double x = place_mm.x * FL_CELLS_PER_MM;
    const double y = place_mm.y * FL_CELLS_PER_MM;
    if (!(x >= 0 && y >= 0 && x < (double)plate->grid->width && y < (double)plate->grid->height)) {
        return;
    }
    bool is_blot = false;
    const double area_mm2 = take_patch(plate, (size_t)y * plate->grid->width + (size_t)x, &is_blot);
    if (area_mm2 > 0 && width_mm <= FL_WIDEST_LINE_MM) {
        fl_report_add(plate->inspection->report,
                      (fl_sighting){is_blot ? FL_FLAW_BLOT : FL_FLAW_FILL_IN, drawing->layer, drawing->side, place_mm,
                                    area_mm2, is_blot ? 0 : plate->inspection->limits->gap_mm});
    }
}

static void claim_along(const plate_patches *plate, const fl_drawing *drawing, const fleuron_point p[4],
                        double width_mm) {
    const size_t steps = (size_t)(fmin(fl_cubic_length(p), FL_MOST_PAGE_MM) / STEP_MM) + 1;
    for (size_t i = 0; i < steps; i++) {
        claim_at(plate, drawing, fl_cubic_at(p, ((double)i + 0.5) / (double)steps), width_mm);
    }
}

static void claim_for_part(const plate_patches *plate, const fl_drawing *drawing, const fl_part *part) {
    for (size_t i = 0; i < part->pieces.count; i++) {
        const fl_piece *piece = &part->pieces.items[i];
        claim_along(plate, drawing, piece->points_mm, fl_piece_middle_width_mm(piece));
    }
    for (size_t i = 0; part->role == FLEURON_ROLE_LINES && i < part->paths.count; i++) {
        for (size_t j = 0; j < part->paths.items[i].segment_count; j++) {
            claim_along(plate, drawing, &part->paths.items[i].points_mm[3 * j], part->path_stroke_mm);
        }
    }
}

bool fl_report_patches(const fl_inspection *inspection, const fl_raster_view *grid, size_t ink, uint8_t *states,
                       fleuron_error *error) {
    size_t filled = 0;
    for (size_t cell = 0; cell < grid->width * grid->height; cell++) {
        filled += states[cell] != FL_CELL_CLEAR;
    }
    if (filled == 0) {
        return true;
    }
    plate_patches plate = {.inspection = inspection, .grid = grid, .queue = calloc(filled, sizeof(uint32_t))};
    plate.states = states;
    if (plate.queue == NULL) {
        return fl_fail_memory(error);
    }
    for (size_t i = inspection->plan->drawing_count; i-- > 0;) {
        const fl_drawing *drawing = inspection->plan->drawings[i];
        for (size_t j = 0; drawing->side == grid->side && j < drawing->parts.count; j++) {
            if (drawing->parts.items[j].ink == ink) {
                claim_for_part(&plate, drawing, &drawing->parts.items[j]);
            }
        }
    }
    free(plate.queue);
    return true;
}
