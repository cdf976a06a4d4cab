/* Spot inks overprint, so a pale one is lost on a dark solid, though a screen shows it as opaque. */
#include "check/checks.h"
#include "check/grid.h"
#include "design/design.h"

enum {
    SOLID_CELL = 250,
    /* A line that only strays over the edge of a solid does no harm. */
    FEWEST_LOST_POINTS = 8
};

static const double LEAST_PALER = 0.15, LEAST_LOST_SHARE = 0.2;

static double lightness_of(const fleuron_ink *ink) {
    double sum = 0;
    for (size_t i = 0; i < ink->colour_count; i++) {
        const double *rgb = ink->colours[i].rgb;
        sum += 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
    }
    return sum / (double)ink->colour_count;
}

static bool is_pale_overprint(const fl_inspection *inspection, const fleuron_paint *paint, const fleuron_paint *solid) {
    const fleuron_ink *inks = inspection->artwork->inks;
    return paint->ink != FLEURON_PAPER && paint->layer != solid->layer &&
           inspection->design->layers.items[paint->layer]->halo_mm == FL_NONE &&
           lightness_of(&inks[paint->ink]) > lightness_of(&inks[solid->ink]) + LEAST_PALER;
}

static void judge_paint(const fl_inspection *inspection, const fleuron_paint *paint, const fl_raster_view *grid,
                        const uint8_t *plate) {
    fl_sighting seen = {FL_FLAW_PALE_ON_DARK, paint->layer, grid->side, {0, 0}, NAN, NAN};
    size_t count = 0;
    size_t lost = 0;
    for (size_t i = 0; i < paint->path_count; i++) {
        for (size_t k = 0; k <= paint->paths[i].segment_count; k++, count++) {
            const fleuron_point at = paint->paths[i].points_mm[3 * k];
            const fleuron_point cell = fl_times(at, FL_CELLS_PER_MM);
            if (cell.x >= 0 && cell.y >= 0 && cell.x < (double)grid->width && cell.y < (double)grid->height &&
                plate[(size_t)cell.y * grid->width + (size_t)cell.x] >= SOLID_CELL && lost++ == 0) {
                seen.place_mm = at;
            }
        }
    }
    if (lost > 0 && (lost >= count || lost >= FEWEST_LOST_POINTS) && (double)lost >= LEAST_LOST_SHARE * (double)count) {
        fl_report_add(inspection->report, seen);
    }
}

void fl_check_pale_inks(const fl_inspection *inspection, size_t dark_ink, const fl_raster_view *grid,
                        const uint8_t *plate) {
    const fleuron_paint *solid = NULL;
    const fleuron_paint *paint = NULL;
    for (size_t i = 0; (paint = fleuron_artwork_paint(inspection->artwork, grid->side, i)) != NULL; i++) {
        if (solid == NULL && paint->ink == dark_ink && paint->role == FLEURON_ROLE_SOLID) {
            solid = paint;
        } else if (solid != NULL && is_pale_overprint(inspection, paint, solid)) {
            judge_paint(inspection, paint, grid, plate);
        }
    }
}
