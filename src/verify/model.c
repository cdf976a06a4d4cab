#include "verify/model.h"

#include "output/raster.h"
#include "verify/probe.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static float darkness_of(const fleuron_ink *ink) {
    double lightness = 0;
    for (size_t i = 0; i < ink->colour_count; i++) {
        const double *rgb = ink->colours[i].rgb;
        lightness += 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
    }
    return (float)(1 - lightness / (double)ink->colour_count);
}

/* Counts the parts from 1 in painting order, and gives 0 for an ink that isn't used. */
static size_t painted_at(const fl_print *print, size_t ink, bool last) {
    size_t step = 0;
    size_t found = 0;
    for (size_t i = 0; i < print->drawings.count; i++) {
        const fl_drawing *drawing = print->drawings.items[i];
        for (size_t j = 0; j < drawing->parts.count; j++) {
            step++;
            found = drawing->parts.items[j].ink == ink && (last || found == 0) ? step : found;
        }
    }
    return found;
}

static bool gather(const fl_plan *plan, const fl_model *model, fl_print *print) {
    for (size_t i = 0; i < plan->drawing_count; i++) {
        const fl_drawing *drawing = plan->drawings[i];
        if (drawing->side == model->side && drawing->pass == print->pass && !FL_APPEND(print->drawings, drawing)) {
            return false;
        }
    }
    const fleuron_ink *ink = NULL;
    for (size_t i = 0; (ink = fleuron_design_ink(plan->design, i)) != NULL; i++) {
        if (painted_at(print, i, false) > 0 && !FL_APPEND(print->plates, (fl_plate){i, darkness_of(ink), NULL})) {
            return false;
        }
    }
    return fl_print_list_traces(print, &model->grid);
}

static size_t plate_size(const fl_model *model) {
    return (size_t)model->plate_width * (size_t)model->plate_height;
}

static void cover(uint8_t *restrict under, const uint8_t *restrict over, size_t count) {
    enum {
        RUN = 16 /* a fixed length, which the compiler turns into vector code; a plate is a multiple of it */
    };
    for (size_t start = 0; start < count; start += RUN, under += RUN, over += RUN) {
        for (int i = 0; i < RUN; i++) {
            under[i] = (uint8_t)((uint16_t)(under[i] * (uint16_t)(256 - over[i])) >> 8);
        }
    }
}

static void hide_covered_ink(const fl_model *model, const fl_print *print) {
    for (size_t i = 0; i < print->plates.count; i++) {
        for (size_t j = 0; j < print->plates.count; j++) {
            const fl_plate *under = &print->plates.items[i];
            const fl_plate *over = &print->plates.items[j];
            if (over->darkness > under->darkness &&
                painted_at(print, over->ink, true) > painted_at(print, under->ink, false)) {
                cover(under->coverage, over->coverage, plate_size(model));
            }
        }
    }
}

static void lighten(const fl_model *model, const fl_plate *under, const fl_plate *over, float *shares) {
    const size_t side = (size_t)FL_CELL_MM * FL_PLATE_PX_PER_MM;
    const size_t width = (size_t)model->plate_width;
    for (size_t at = 0; at < plate_size(model); at++) {
        if (under->coverage[at] == UINT8_MAX && over->coverage[at] > 0) {
            under->coverage[at] = (uint8_t)(UINT8_MAX - over->coverage[at]);
            shares[at / width / side * (width / side) + at % width / side] +=
                (float)over->coverage[at] / (float)(UINT8_MAX * side * side);
        }
    }
}

/* Files, and every process but spot inks, show a paler ink as lighter than a solid that it is painted over. */
static bool lighten_solids(const fl_model *model, fl_print *print) {
    print->lightened = calloc((size_t)fl_grid_count(&model->grid), sizeof *print->lightened);
    for (size_t i = 0; print->lightened != NULL && i < print->plates.count; i++) {
        for (size_t j = 0; j < print->plates.count; j++) {
            const fl_plate *under = &print->plates.items[i];
            const fl_plate *over = &print->plates.items[j];
            if (over->darkness < under->darkness &&
                painted_at(print, over->ink, true) > painted_at(print, under->ink, false)) {
                lighten(model, under, over, print->lightened);
            }
        }
    }
    return print->lightened != NULL;
}

static bool draw_plates(const fleuron_design *design, const fl_model *model, fl_print *print, unsigned threads,
                        fleuron_error *error) {
    const fl_plan selection = {design, print->drawings.items, print->drawings.count};
    const fl_raster_view view = {
        model->side, {0, 0}, FL_PLATE_PX_PER_MM, (size_t)model->plate_width, (size_t)model->plate_height};
    fleuron_artwork *artwork = fl_plan_unmarked_artwork(&selection, threads, error);
    bool drawn = artwork != NULL;
    for (size_t i = 0; drawn && i < print->plates.count; i++) {
        fl_plate *plate = &print->plates.items[i];
        plate->coverage = malloc(plate_size(model));
        drawn = plate->coverage == NULL ? fl_fail_memory(error)
                                        : fl_raster_plate(artwork, view, plate->ink, threads, plate->coverage, error);
    }
    fleuron_artwork_free(artwork);
    if (drawn) {
        hide_covered_ink(model, print);
    }
    return drawn && (lighten_solids(model, print) || fl_fail_memory(error));
}

static void darken(float *restrict lightness, const uint8_t *restrict coverage, float darkness, size_t count) {
    enum {
        RUN = 16
    };
    for (size_t start = 0; start < count; start += RUN, lightness += RUN, coverage += RUN) {
        for (int i = 0; i < RUN; i++) {
            lightness[i] *= 1 - darkness * (float)coverage[i];
        }
    }
}

/* Of the square of this side in the middle of a cell. */
static float variance_in(fl_plane plane, const fl_grid *grid, int cell, int side) {
    const int cell_px = plane.width / grid->columns;
    double sum = 0;
    double squares = 0;
    for (int y = 0; y < side; y++) {
        const float *row = fl_plane_row(plane, cell / grid->columns * cell_px + (cell_px - side) / 2 + y) +
                           cell % grid->columns * cell_px + (cell_px - side) / 2;
        for (int x = 0; x < side; x++) {
            sum += row[x];
            squares += (double)row[x] * row[x];
        }
    }
    return (float)((squares - sum * sum / (side * side)) / (side * side));
}

/* Lines under about 0.4 mm apart lose nearly all their contrast when the picture is halved. */
static bool is_too_fine_to_halve(const fl_grid *grid, const fl_print *print, fl_plane full, fl_plane half) {
    double fine_area = 0;
    for (int cell = 0; cell < fl_grid_count(grid); cell++) {
        const bool fine = variance_in(half, grid, cell, 12) < 0.17F * variance_in(full, grid, cell, 24);
        fine_area += fine ? fl_print_marked_share(print, cell) : 0;
    }
    return fine_area > 0.5 * print->marked_area;
}

static bool draw_lightness(const fl_model *model, fl_print *print) {
    fl_plane full;
    if (!fl_plane_new(&full, model->plate_width, model->plate_height)) {
        return false;
    }
    for (size_t i = 0; i < plate_size(model); i++) {
        full.values[i] = 1;
    }
    for (size_t i = 0; i < print->plates.count; i++) {
        darken(full.values, print->plates.items[i].coverage, print->plates.items[i].darkness / 255, plate_size(model));
    }
    fl_plane half;
    if (!fl_plane_halve(full, &half)) {
        free(full.values);
        return false;
    }
    fl_multiply(model->lightness.values, model->lightness.values, half.values, fl_plane_size(half));
    const bool fine = is_too_fine_to_halve(&model->grid, print, full, half);
    print->guide = fine ? full : half;
    print->guide_px_per_mm = fine ? FL_PLATE_PX_PER_MM : FL_GUIDE_PX_PER_MM;
    free(fine ? half.values : full.values);
    return true;
}

static void sum_detail(const fl_grid *grid, fl_print *print) {
    const int side = FL_CELL_MM * print->guide_px_per_mm;
    for (int y = 0; y < print->guide.height; y++) {
        for (int column = 0; column < grid->columns; column++) {
            const float *run = fl_plane_row(print->guide, y) + column * side;
            print->detail[y / side * grid->columns + column] += fl_dot(run, run, (size_t)side) / (float)(side * side);
        }
    }
}

/* Lines too close for even the plates' pixels leave a false pattern on them, so their length must tell. */
static bool is_elusive(const fl_grid *grid, const fl_print *print) {
    const float crowded_mm = 7.0F * FL_CELL_MM * FL_CELL_MM;
    double hard_area = 0;
    for (int cell = 0; cell < fl_grid_count(grid); cell++) {
        const bool hard = print->marked_mm[cell] > crowded_mm || !fl_print_has_detail(print, cell) ||
                          fl_print_may_invert(print, cell);
        hard_area += hard ? fl_print_marked_share(print, cell) : 0;
    }
    return print->guide_px_per_mm > FL_GUIDE_PX_PER_MM || hard_area > 0.5 * print->marked_area;
}

static bool make_guide(fl_model *model, fl_print *print) {
    fl_plane spares[2] = {0};
    print->detail = calloc((size_t)fl_grid_count(&model->grid), sizeof *print->detail);
    const bool made = print->detail != NULL && draw_lightness(model, print) &&
                      fl_plane_new(&spares[0], print->guide.width, print->guide.height) &&
                      fl_plane_new(&spares[1], print->guide.width, print->guide.height);
    if (made) {
        fl_plane_equalise(print->guide, spares[0], spares[1]);
        sum_detail(&model->grid, print);
        print->is_elusive = is_elusive(&model->grid, print);
    }
    free(spares[0].values);
    free(spares[1].values);
    return made;
}

static void release_print(fl_print *print) {
    for (size_t i = 0; i < print->plates.count; i++) {
        free(print->plates.items[i].coverage);
    }
    free(print->plates.items);
    free(print->drawings.items);
    free(print->guide.values);
    free(print->detail);
    free(print->lightened);
    free(print->marked_mm);
    free(print->own_mm);
    free(print->first_trace);
    free(print->traces);
    *print = (fl_print){0};
}

/* A pass without marked lines, such as a serial printed on stock, is no more to the verifier than a signature. */
static bool add_print(const fl_plan *plan, fleuron_pass pass, unsigned threads, fl_model *model, fleuron_error *error) {
    fl_print *print = &model->prints[model->print_count++];
    print->pass = pass;
    if (!gather(plan, model, print)) {
        return fl_fail_memory(error);
    }
    if (print->marked_area == 0) {
        release_print(print);
        model->print_count--;
        return true;
    }
    return draw_plates(plan->design, model, print, threads, error) &&
           (make_guide(model, print) || fl_fail_memory(error)) &&
           fl_probe_distinctness(&model->grid, print, threads, error);
}

bool fl_model_make(const fl_plan *plan, size_t side, unsigned threads, fl_model *model, fleuron_error *error) {
    const fleuron_page *page = fleuron_design_page(plan->design);
    const fl_grid grid = {(int)ceil(page->width_mm / FL_CELL_MM),
                          (int)ceil(page->height_mm / FL_CELL_MM),
                          {page->width_mm, page->height_mm}};
    *model = (fl_model){.side = side,
                        .grid = grid,
                        .plate_width = grid.columns * FL_CELL_MM * FL_PLATE_PX_PER_MM,
                        .plate_height = grid.rows * FL_CELL_MM * FL_PLATE_PX_PER_MM};
    if (!fl_plane_new(&model->lightness, model->plate_width / 2, model->plate_height / 2)) {
        return fl_fail_memory(error);
    }
    for (size_t i = 0; i < fl_plane_size(model->lightness); i++) {
        model->lightness.values[i] = 1;
    }
    if (!add_print(plan, FLEURON_PASS_DOCUMENT, threads, model, error) ||
        !add_print(plan, FLEURON_PASS_STOCK, threads, model, error)) {
        fl_model_release(model);
        return false;
    }
    if (model->prints[1].marked_area > model->prints[0].marked_area) {
        const fl_print smaller = model->prints[0];
        model->prints[0] = model->prints[1];
        model->prints[1] = smaller;
    }
    return true;
}

void fl_model_release(fl_model *model) {
    for (int i = 0; i < model->print_count; i++) {
        release_print(&model->prints[i]);
    }
    free(model->lightness.values);
    *model = (fl_model){0};
}

bool fl_model_has_close_lines(const fl_model *model) {
    return model->prints[0].guide_px_per_mm > FL_GUIDE_PX_PER_MM ||
           model->prints[1].guide_px_per_mm > FL_GUIDE_PX_PER_MM;
}

bool fl_plate_crop(const fl_model *model, const fl_plate *plate, int left, int top, fl_plane to) {
    const int first = fl_clamp_int(left, 0, model->plate_width);
    const int count = fl_clamp_int(left + to.width, 0, model->plate_width) - first;
    const int end = fl_clamp_int(top + to.height, 0, model->plate_height);
    unsigned any = 0;
    memset(to.values, 0, fl_plane_size(to) * sizeof(float));
    for (int y = fl_clamp_int(top, 0, model->plate_height); y < end && count > 0; y++) {
        const uint8_t *from = plate->coverage + (size_t)y * (size_t)model->plate_width + first;
        if (from[0] == 0 && memcmp(from, from + 1, (size_t)count - 1) == 0) {
            continue;
        }
        float *row = fl_plane_row(to, y - top) + (first - left);
        for (int x = 0; x < count; x++) {
            row[x] = (float)from[x] * (1.0F / 255);
        }
        any = 1;
    }
    return any != 0;
}
