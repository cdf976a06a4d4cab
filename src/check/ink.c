/* How much ink lies on the paper. */
#include "check/checks.h"
#include "check/grid.h"

#include <math.h>
#include <stdlib.h>

/* Sums of bytes are a little off a whole percentage. */
#define ROUNDING_PERCENT 0.5

static void check_recipes(const fl_inspection *inspection, size_t side) {
    const fleuron_artwork *artwork = inspection->artwork;
    for (size_t i = 0; i < artwork->sides[side].count; i++) {
        const fleuron_paint *paint = &artwork->sides[side].items[i].paint;
        const fleuron_ink *ink = fleuron_artwork_ink(artwork, paint->ink);
        for (size_t j = 0; ink != NULL && paint->path_count > 0 && j < ink->colour_count; j++) {
            const double *cmyk = ink->colours[j].cmyk;
            const double percent = 100 * (cmyk[0] + cmyk[1] + cmyk[2] + cmyk[3]);
            if (ink->colours[j].has_cmyk && percent > inspection->limits->total_ink_percent + ROUNDING_PERCENT) {
                fl_report_add(inspection->report,
                              (fl_sighting){FL_FLAW_HEAVY_INK, paint->layer, side, paint->paths[0].points_mm[0],
                                            percent, inspection->limits->total_ink_percent});
            }
        }
    }
}

/* The uppermost layer that puts ink in the square millimetre round a place. */
static bool find_top_layer(const fleuron_artwork *artwork, fl_sighting *seen, fleuron_error *error) {
    const fl_raster_view spot = {seen->side, {seen->place_mm.x - 0.5, seen->place_mm.y - 0.5}, 1, 1, 1};
    fleuron_artwork one_paint = *artwork;
    one_paint.sides[seen->side].count = 1;
    for (size_t i = artwork->sides[seen->side].count; i-- > 0 && seen->layer == FL_WHOLE_SIDE;) {
        const fleuron_paint *paint = &artwork->sides[seen->side].items[i].paint;
        one_paint.sides[seen->side].items = &artwork->sides[seen->side].items[i];
        uint8_t covered = 0;
        if (paint->ink != FLEURON_PAPER && !fl_raster_plate(&one_paint, spot, paint->ink, 1, &covered, error)) {
            return false;
        }
        seen->layer = covered > 0 ? paint->layer : FL_WHOLE_SIDE;
    }
    return true;
}

static bool judge_totals(const fl_inspection *inspection, const fl_raster_view *grid, const float *totals_percent,
                         fleuron_error *error) {
    fl_sighting worst = {.flaw = FL_FLAW_OVERPRINT,
                         .layer = FL_WHOLE_SIDE,
                         .side = grid->side,
                         .limit = inspection->limits->total_ink_percent};
    for (size_t cell = 0; cell < grid->width * grid->height; cell++) {
        if (totals_percent[cell] <= worst.limit || !fl_window_fits(grid, cell)) {
            continue;
        }
        double mean = 0;
        for (size_t i = 0; i < (size_t)FL_WINDOW_CELLS * FL_WINDOW_CELLS; i++) {
            mean += (double)totals_percent[fl_window_cell(grid, cell, i)] / (FL_WINDOW_CELLS * FL_WINDOW_CELLS);
        }
        if (mean > worst.measured) {
            worst.measured = mean;
            worst.place_mm = fl_window_centre_mm(grid, cell);
        }
    }
    if (worst.measured <= worst.limit + ROUNDING_PERCENT) {
        return true;
    }
    const bool found = find_top_layer(inspection->artwork, &worst, error);
    fl_report_add(inspection->report, worst);
    return found;
}

/* Each spot plate counts 100% where it is solid. */
static bool check_plates(const fl_inspection *inspection, size_t side, fleuron_error *error) {
    const fl_raster_view grid = fl_grid_view(&inspection->artwork->page, side);
    const size_t count = grid.width * grid.height;
    uint8_t *plate = malloc(count);
    float *totals_percent = calloc(count, sizeof *totals_percent);
    bool ok = (plate != NULL && totals_percent != NULL) || fl_fail_memory(error);
    for (size_t ink = 0; ok && ink < inspection->artwork->ink_count; ink++) {
        ok = fl_raster_plate(inspection->artwork, grid, ink, inspection->threads, plate, error);
        if (ok) {
            fl_check_pale_inks(inspection, ink, &grid, plate);
        }
        uint64_t sum = 0;
        for (size_t cell = 0; ok && cell < count; cell++) {
            totals_percent[cell] += (float)plate[cell] * (100.0F / 255);
            sum += plate[cell];
        }
        double *coverage = &inspection->report->coverage[side][ink];
        *coverage = fmax(*coverage, (double)sum / (255 * (double)count));
    }
    ok = ok && judge_totals(inspection, &grid, totals_percent, error);
    free(totals_percent);
    free(plate);
    return ok;
}

bool fl_check_ink(const fl_inspection *inspection, fleuron_error *error) {
    for (size_t side = 0; side < inspection->artwork->page.side_count; side++) {
        check_recipes(inspection, side);
        if (!check_plates(inspection, side, error)) {
            return false;
        }
    }
    return true;
}
