/* Line work that fills in. Strands cross and touch all over a guilloche, so a narrow gap is no fault in itself:
 * the fault is a whole window, 1 mm square, with no gap wide enough to stay open. */
#include "check/checks.h"
#include "check/patches.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    BAND_CELLS = 32,
    WINDOW_AREA_CELLS = FL_WINDOW_CELLS * FL_WINDOW_CELLS,
    /* Of four pixels that together are as wide as the narrowest gap: a quarter, for a gap that straddles them. */
    MOST_INK_IN_OPENING = 255
};

/* Lines at least as wide as the gap must cover half of a window to fill it. Drawn coarsely, they show less. */
#define LEAST_SUSPECT_COVER 0.4
#define MOST_OPEN_SHARE 0.01
#define LEAST_BLOT_COVER 0.97

/* One plate of one side, with a byte for each cell in each array. */
typedef struct survey {
    const fl_inspection *inspection;
    fleuron_artwork lines;
    fl_raster_view grid;
    size_t ink;
    uint8_t *rough_cover, *cover, *open, *states;
} survey;

/* Solids, type and codes hide the lines beneath them, so here they clear the plate. */
static fl_paint *keep_only_lines(const fleuron_artwork *artwork, size_t side, size_t ink) {
    fl_paint *paints = calloc(artwork->sides[side].count + 1, sizeof *paints);
    for (size_t i = 0; paints != NULL && i < artwork->sides[side].count; i++) {
        fleuron_paint paint = artwork->sides[side].items[i].paint;
        const bool fine = paint.role == FLEURON_ROLE_LINES || paint.role == FLEURON_ROLE_SCREEN;
        if (paint.ink == ink && (!fine || paint.stroke_width_mm > FL_WIDEST_LINE_MM)) {
            paint.ink = FLEURON_PAPER;
        }
        paints[i].paint = paint;
    }
    return paints;
}

static bool is_suspect(const survey *plate, size_t cell) {
    return plate->rough_cover[cell] > 0 && fl_window_fits(&plate->grid, cell) &&
           fl_window_mean(&plate->grid, plate->rough_cover, cell) >= LEAST_SUSPECT_COVER;
}

/* `pixels` has one more row and column than the cells need. */
static void measure_cell(survey *plate, size_t cell, const uint8_t *pixels, size_t stride, size_t side_pixels) {
    size_t ink = 0;
    size_t openings = 0;
    for (size_t y = 0; y < side_pixels; y++) {
        const uint8_t *row = pixels + y * stride;
        for (size_t x = 0; x < side_pixels; x++) {
            ink += row[x];
            openings += row[x] + row[x + 1] + row[x + stride] + row[x + stride + 1] <= MOST_INK_IN_OPENING;
        }
    }
    const double area = (double)(side_pixels * side_pixels);
    plate->cover[cell] = (uint8_t)((double)ink / area);
    plate->open[cell] = (uint8_t)(255 * (double)openings / area);
}

typedef struct cell_range {
    size_t left, top, right, bottom;
} cell_range;

/* Draws the cells again at two pixels to the narrowest gap. */
static bool look_closely(survey *plate, cell_range range, fleuron_error *error) {
    const size_t side_pixels = (size_t)lround(2 / (plate->inspection->limits->gap_mm * FL_CELLS_PER_MM) - 0.01);
    const fl_raster_view view = {plate->grid.side,
                                 {(double)range.left / FL_CELLS_PER_MM, (double)range.top / FL_CELLS_PER_MM},
                                 (double)side_pixels * FL_CELLS_PER_MM,
                                 (range.right - range.left) * side_pixels + 1,
                                 (range.bottom - range.top) * side_pixels + 1};
    uint8_t *pixels = malloc(view.width * view.height);
    const bool drawn = pixels != NULL
                           ? fl_raster_plate(&plate->lines, view, plate->ink, plate->inspection->threads, pixels, error)
                           : fl_fail_memory(error);
    for (size_t y = range.top; drawn && y < range.bottom; y++) {
        for (size_t x = range.left; x < range.right; x++) {
            const uint8_t *corner = pixels + ((y - range.top) * view.width + x - range.left) * side_pixels;
            measure_cell(plate, y * plate->grid.width + x, corner, view.width, side_pixels);
        }
    }
    free(pixels);
    return drawn;
}

static bool column_is_suspect(const survey *plate, size_t x, size_t top) {
    for (size_t y = top; y < top + BAND_CELLS && y < plate->grid.height; y++) {
        if (is_suspect(plate, y * plate->grid.width + x)) {
            return true;
        }
    }
    return false;
}

/* Each drawing has a fixed cost, so suspect windows that are near each other share one. */
static bool look_along_band(survey *plate, size_t top, fleuron_error *error) {
    const size_t bottom = top + BAND_CELLS + FL_WINDOW_CELLS - 1;
    cell_range range = {.top = top, .bottom = bottom < plate->grid.height ? bottom : plate->grid.height};
    for (size_t x = 0; x < plate->grid.width; x++) {
        if (column_is_suspect(plate, x, top)) {
            range.left = range.right > 0 ? range.left : x;
            range.right = x + FL_WINDOW_CELLS;
        }
        if (range.right > 0 && (x >= range.right + BAND_CELLS || x + 1 == plate->grid.width)) {
            if (!look_closely(plate, range, error)) {
                return false;
            }
            range.right = 0;
        }
    }
    return true;
}

static void mark_filled_windows(survey *plate) {
    const fl_raster_view *grid = &plate->grid;
    for (size_t cell = 0; cell < grid->width * grid->height; cell++) {
        if (plate->open[cell] == UINT8_MAX || !fl_window_fits(grid, cell) ||
            fl_window_mean(grid, plate->open, cell) > MOST_OPEN_SHARE) {
            continue;
        }
        const uint8_t state =
            fl_window_mean(grid, plate->cover, cell) >= LEAST_BLOT_COVER ? FL_CELL_BLOT : FL_CELL_FILLS_IN;
        for (size_t i = 0; i < WINDOW_AREA_CELLS; i++) {
            uint8_t *own = &plate->states[fl_window_cell(grid, cell, i)];
            *own = state > *own ? state : *own;
        }
    }
}

static bool survey_plate(survey *plate, fleuron_error *error) {
    const size_t count = plate->grid.width * plate->grid.height;
    memset(plate->open, UINT8_MAX, count);
    if (!fl_raster_plate(&plate->lines, plate->grid, plate->ink, plate->inspection->threads, plate->rough_cover,
                         error)) {
        return false;
    }
    for (size_t top = 0; top < plate->grid.height; top += BAND_CELLS) {
        if (!look_along_band(plate, top, error)) {
            return false;
        }
    }
    mark_filled_windows(plate);
    return fl_report_patches(plate->inspection, &plate->grid, plate->ink, plate->states, error);
}

static bool check_plate(const fl_inspection *inspection, size_t side, size_t ink, fleuron_error *error) {
    survey plate = {.inspection = inspection,
                    .lines = *inspection->artwork,
                    .grid = fl_grid_view(&inspection->artwork->page, side),
                    .ink = ink};
    const size_t count = plate.grid.width * plate.grid.height;
    fl_paint *paints = keep_only_lines(inspection->artwork, side, ink);
    plate.lines.sides[side].items = paints;
    uint8_t *cells = calloc(4, count);
    bool surveyed = (paints != NULL && cells != NULL) || fl_fail_memory(error);
    if (surveyed) {
        plate.rough_cover = cells;
        plate.cover = cells + count;
        plate.open = cells + 2 * count;
        plate.states = cells + 3 * count;
        surveyed = survey_plate(&plate, error);
    }
    free(cells);
    free(paints);
    return surveyed;
}

bool fl_check_gaps(const fl_inspection *inspection, fleuron_error *error) {
    for (size_t side = 0; side < inspection->artwork->page.side_count; side++) {
        for (size_t ink = 0; ink < inspection->artwork->ink_count; ink++) {
            if (inspection->report->coverage[side][ink] > 0 && !check_plate(inspection, side, ink, error)) {
                return false;
            }
        }
    }
    return true;
}
