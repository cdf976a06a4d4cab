/* The fit is linear: the paper's light and its slope, the blur's error, a curve for dot gain and gamma, and for each
 * ink a strength and a small move. Moves are then applied and the fit repeated. */
#include "verify/tile.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    SIDE = FL_TILE_SIDE,
    AREA = FL_TILE_AREA,
    EDGE = 4, /* pixels that the blur spoils */
    FIRST = EDGE * SIDE,
    USED = AREA - 2 * FIRST,
    MOST_ROUNDS = 4
};

enum shared_term {
    CONSTANT,
    RAMP_X,
    RAMP_Y,
    SOFTENING,
    CURVE,
    SHARED_TERMS
};

/* The picture is smoothed this much: it suits lines a pixel wide, and takes the edge off halftone dots. */
static const double SMOOTHING_PX = 0.7;
static const double TRIM_MARGIN_MM = 0.6;

fl_tile *fl_tile_new(void) {
    fl_tile *tile = calloc(1, sizeof *tile);
    for (int i = 0; tile != NULL && i < AREA; i++) {
        const int row = i / SIDE;
        tile->shared_terms[CONSTANT][i] = 1;
        tile->shared_terms[RAMP_X][i] = (float)(i % SIDE) / SIDE - 0.5F;
        tile->shared_terms[RAMP_Y][i] = (float)row / SIDE - 0.5F;
    }
    return tile;
}

static void add_inks(fl_tile *tile, const fl_model *model, const fl_print *print, fleuron_point centre_mm) {
    const fleuron_point corner = {centre_mm.x * FL_PLATE_PX_PER_MM - SIDE / 2.0,
                                  centre_mm.y * FL_PLATE_PX_PER_MM - SIDE / 2.0};
    for (size_t i = 0; i < print->plates.count && tile->ink_count < FL_TILE_MOST_INKS; i++) {
        fl_tile_ink *ink = &tile->inks[tile->ink_count];
        ink->plate = &print->plates.items[i];
        ink->left = (int)lround(corner.x);
        ink->top = (int)lround(corner.y);
        ink->move_px = (fleuron_point){ink->left - corner.x, ink->top - corner.y};
        tile->ink_count += fl_plate_crop(model, ink->plate, ink->left, ink->top, fl_tile_plane(ink->coverage));
    }
}

/* The other print lies where its own mesh puts it. */
static void gather_inks(fl_tile *tile, const fl_scene *scene, int print, int cell) {
    const fl_model *model = scene->model;
    const fleuron_point centre = fl_grid_centre(&model->grid, cell);
    const fl_mesh *other = scene->meshes[1 - print];
    tile->ink_count = 0;
    add_inks(tile, model, &model->prints[print], centre);
    if (other != NULL && tile->ink_count > 0) {
        const fl_homography view = fl_mesh_view(other, cell);
        const fl_homography back = fl_homography_inverse(&view);
        const fleuron_point there = fl_homography_apply(&back, fl_mesh_centre_px(scene->meshes[print], cell));
        if (hypot(there.x - centre.x, there.y - centre.y) < FL_CELL_MM) {
            add_inks(tile, model, &model->prints[1 - print], there);
        }
    }
}

static void mark_inside(fl_tile *tile, const fl_scene *scene, const fl_homography *view, fleuron_point centre) {
    const fleuron_point size = scene->model->grid.size_mm;
    const double half_mm = SIDE / 2.0 / FL_PLATE_PX_PER_MM;
    bool all_in_picture = true;
    for (int corner = 0; corner < 4; corner++) {
        const fleuron_point at = {centre.x + (corner % 2 ? half_mm : -half_mm),
                                  centre.y + (corner / 2 ? half_mm : -half_mm)};
        all_in_picture = all_in_picture && fl_picture_holds(scene->picture, fl_homography_apply(view, at));
    }
    const int left = (int)fl_clamp_double((TRIM_MARGIN_MM - centre.x + half_mm) * FL_PLATE_PX_PER_MM, EDGE, SIDE);
    const int top = (int)fl_clamp_double((TRIM_MARGIN_MM - centre.y + half_mm) * FL_PLATE_PX_PER_MM, EDGE, SIDE);
    const int right =
        (int)fl_clamp_double((size.x - TRIM_MARGIN_MM - centre.x + half_mm) * FL_PLATE_PX_PER_MM, 0, SIDE - EDGE);
    const int bottom =
        (int)fl_clamp_double((size.y - TRIM_MARGIN_MM - centre.y + half_mm) * FL_PLATE_PX_PER_MM, 0, SIDE - EDGE);
    memset(tile->inside, 0, sizeof tile->inside);
    for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
            const fleuron_point at = {centre.x - half_mm + (x + 0.5) / FL_PLATE_PX_PER_MM,
                                      centre.y - half_mm + (y + 0.5) / FL_PLATE_PX_PER_MM};
            tile->inside[y * SIDE + x] =
                all_in_picture || fl_picture_holds(scene->picture, fl_homography_apply(view, at)) ? 1 : 0;
        }
    }
}

static void draw_ink(fl_tile *tile, fl_tile_ink *ink) {
    static const float halves[2] = {0.5F, -0.5F};
    const float *blurred = ink->blurred + FIRST;
    fl_plane_blur_moved(fl_tile_plane(ink->coverage), fl_tile_plane(ink->blurred), tile->width_px, ink->move_px.x,
                        ink->move_px.y);
    fl_combine(ink->slope_x + FIRST, (const float *[]){blurred + 1, blurred - 1}, halves, 2, USED);
    fl_combine(ink->slope_y + FIRST, (const float *[]){blurred + SIDE, blurred - SIDE}, halves, 2, USED);
}

static void draw_shared_terms(fl_tile *tile) {
    const float *inks[FL_TILE_MOST_INKS];
    float strengths[FL_TILE_MOST_INKS];
    for (int i = 0; i < tile->ink_count; i++) {
        inks[i] = tile->inks[i].blurred;
        strengths[i] = tile->inks[i].plate->darkness;
    }
    fl_combine(tile->darkness, inks, strengths, tile->ink_count, AREA);
    const float *darkness = tile->darkness + FIRST;
    fl_combine(tile->shared_terms[SOFTENING] + FIRST,
               (const float *[]){darkness, darkness - 1, darkness + 1, darkness - SIDE, darkness + SIDE},
               (const float[]){-4, 1, 1, 1, 1}, 5, USED);
    const float mean = fl_dot(darkness, tile->shared_terms[CONSTANT], USED) / USED;
    float *curve = tile->shared_terms[CURVE] + FIRST;
    fl_combine(curve, (const float *[]){darkness, tile->shared_terms[CONSTANT]}, (const float[]){1, -mean}, 2, USED);
    fl_multiply(curve, curve, curve, USED);
}

/* tile->spare holds 1 at foreign pixels. Their neighbours lose weight too. */
static void weigh_around_foreign(fl_tile *tile, int foreign_count) {
    if (foreign_count == 0) {
        memcpy(tile->weight, tile->inside, sizeof tile->weight);
        return;
    }
    fl_plane_blur(fl_tile_plane(tile->spare), fl_tile_plane(tile->weight), 1.5);
    for (int i = 0; i < AREA; i++) {
        tile->weight[i] = tile->inside[i] * fl_clamp_float(1 - 5 * tile->weight[i], 0, 1);
    }
}

/* Before any fit, foreign ink is whatever is far darker than the artwork could be. Returns the paper's lightness. */
static float weigh_by_darkness(fl_tile *tile) {
    enum {
        STRIDE = 131
    };
    float papers[AREA / STRIDE + 1];
    size_t count = 0;
    for (int i = 0; i < AREA; i += STRIDE) {
        papers[count] = tile->lightness[i] / fl_clamp_float(1 - tile->darkness[i], 0.4F, 1);
        count += tile->inside[i] > 0;
    }
    const float paper = fl_quantile(papers, count, 0.8);
    int foreign_count = 0;
    for (int i = 0; i < AREA; i++) {
        const bool foreign = tile->lightness[i] < paper * (0.75F - 2.5F * tile->darkness[i]);
        tile->spare[i] = foreign ? tile->inside[i] : 0;
        foreign_count += tile->spare[i] > 0;
    }
    weigh_around_foreign(tile, foreign_count);
    return paper;
}

/* Afterwards, it is whatever the fit misses by far more than the mark or the noise could explain. */
static int weigh_by_residue(fl_tile *tile, float paper) {
    for (int i = 0; i < AREA; i++) {
        tile->spare[i] = fabsf(tile->residue[i]);
    }
    tile->usual_residue = fl_dot(tile->spare, tile->weight, AREA) / (fl_dot(tile->weight, tile->inside, AREA) + 1);
    int foreign_count = 0;
    int fresh_count = 0;
    for (int i = 0; i < AREA; i++) {
        const bool foreign = tile->inside[i] > 0 &&
                             tile->spare[i] > 4.5F * tile->usual_residue + paper * (0.02F + 0.6F * tile->darkness[i]);
        tile->spare[i] = foreign;
        foreign_count += foreign;
        fresh_count += foreign && tile->weight[i] > 0.5F;
    }
    weigh_around_foreign(tile, foreign_count);
    return fresh_count;
}

static bool regress(fl_tile *tile, double *found) {
    const float *terms[FL_MOST_UNKNOWNS + 1];
    int count = 0;
    for (; count < SHARED_TERMS; count++) {
        terms[count] = tile->shared_terms[count] + FIRST;
    }
    for (int i = 0; i < tile->ink_count; i++) {
        terms[count++] = tile->inks[i].blurred + FIRST;
        terms[count++] = tile->inks[i].slope_x + FIRST;
        terms[count++] = tile->inks[i].slope_y + FIRST;
    }
    fl_equations equations;
    fl_equations_start(&equations, count);
    for (int row = 0; row < count; row++) {
        fl_multiply(tile->spare, terms[row], tile->weight + FIRST, USED);
        for (int column = 0; column <= row; column++) {
            equations.matrix[row][column] = fl_dot(tile->spare, terms[column], USED);
        }
        equations.right[row] = fl_dot(tile->spare, tile->lightness + FIRST, USED);
    }
    /* Parallel lines leave a move along them open, and a speck of ink leaves everything open. */
    for (int i = SHARED_TERMS; i < count; i += 3) {
        const double damping = 0.02 * (equations.matrix[i + 1][i + 1] + equations.matrix[i + 2][i + 2]) + 0.3;
        equations.matrix[i][i] += 0.05 + 1e-4 * equations.matrix[i][i];
        equations.matrix[i + 1][i + 1] += damping;
        equations.matrix[i + 2][i + 2] += damping;
    }
    /* Close, even lines look the same softer as fainter. */
    equations.matrix[SOFTENING][SOFTENING] += 1e-3 + 0.02 * equations.matrix[SOFTENING][SOFTENING];
    equations.matrix[CURVE][CURVE] += 1e-2;
    if (equations.matrix[CONSTANT][CONSTANT] < AREA / 20.0 || !fl_equations_solve(&equations, found)) {
        return false;
    }
    float weights[FL_MOST_UNKNOWNS + 1];
    for (int i = 0; i < count; i++) {
        weights[i] = (float)found[i];
    }
    terms[count] = tile->lightness + FIRST;
    weights[count] = -1;
    fl_combine(tile->residue + FIRST, terms, weights, count + 1, USED);
    return true;
}

/* Takes up the fitted move, if it is large enough to matter and the ink clear enough to be believed. */
static bool move_ink(fl_tile *tile, fl_tile_ink *ink, const double found[3], float paper) {
    if (ink->gain < 0.2 * paper * ink->plate->darkness || ink->gain <= 0) {
        return false;
    }
    const fleuron_point step = {found[1] / ink->gain, found[2] / ink->gain};
    if (hypot(step.x, step.y) < 0.3) {
        return false;
    }
    ink->move_px.x = fl_clamp_double(ink->move_px.x + fl_clamp_double(step.x, -0.8, 0.8), -2, 2);
    ink->move_px.y = fl_clamp_double(ink->move_px.y + fl_clamp_double(step.y, -0.8, 0.8), -2, 2);
    draw_ink(tile, ink);
    return true;
}

/* Blurring by a further variance v adds v / 2 times the Laplacian. */
static void note_fit(fl_tile *tile, const double *found) {
    double fitted = 0;
    double nominal = 1e-9;
    for (int i = 0; i < tile->ink_count; i++) {
        fl_tile_ink *ink = &tile->inks[i];
        const double energy = ink->plate->darkness *
                              (fl_dot(ink->slope_x, ink->slope_x, AREA) + fl_dot(ink->slope_y, ink->slope_y, AREA));
        ink->gain = -found[SHARED_TERMS + 3 * i];
        fitted += energy * ink->gain;
        nominal += energy * ink->plate->darkness;
    }
    const double further = fl_clamp_double(-2 * found[SOFTENING] * nominal / fmax(fitted, 1e-9), -0.6, 1.5);
    tile->blur_px = sqrt(fmax(tile->width_px * tile->width_px + further - SMOOTHING_PX * SMOOTHING_PX, 0));
    /* The plate's own pixels and the interpolation add a quarter to the variance. */
    tile->spread_px = sqrt(tile->blur_px * tile->blur_px + SMOOTHING_PX * SMOOTHING_PX + 0.25);
}

/* A lens is not equally sharp all over. Small differences are left to the fit. */
static bool refocus(fl_tile *tile) {
    const double fitted_px = hypot(tile->blur_px, SMOOTHING_PX);
    if (fabs(log(fitted_px / tile->width_px)) < 0.22) {
        return false;
    }
    tile->width_px = fitted_px;
    for (int i = 0; i < tile->ink_count; i++) {
        draw_ink(tile, &tile->inks[i]);
    }
    return true;
}

bool fl_tile_fit(fl_tile *tile, const fl_scene *scene, int print, int cell) {
    const fleuron_point centre = fl_grid_centre(&scene->model->grid, cell);
    const fl_homography view = fl_mesh_view(scene->meshes[print], cell);
    gather_inks(tile, scene, print, cell);
    if (tile->ink_count == 0) {
        return false;
    }
    fl_picture_sample(scene->picture, &view, (fl_window){centre, FL_PLATE_PX_PER_MM, true}, fl_tile_plane(tile->spare));
    fl_plane_blur(fl_tile_plane(tile->spare), fl_tile_plane(tile->lightness), SMOOTHING_PX);
    mark_inside(tile, scene, &view, centre);
    tile->width_px = hypot(scene->blur_px, SMOOTHING_PX);
    for (int i = 0; i < tile->ink_count; i++) {
        draw_ink(tile, &tile->inks[i]);
    }
    draw_shared_terms(tile);
    const float paper = weigh_by_darkness(tile);
    for (int round = 1;; round++) {
        double found[FL_MOST_UNKNOWNS];
        if (!regress(tile, found)) {
            return false;
        }
        note_fit(tile, found);
        const bool reweighed = weigh_by_residue(tile, paper) > 20;
        bool moved = round < MOST_ROUNDS && refocus(tile);
        for (int i = 0; round < MOST_ROUNDS && i < tile->ink_count; i++) {
            moved = move_ink(tile, &tile->inks[i], found + SHARED_TERMS + 3 * i, paper) || moved;
        }
        if (round == MOST_ROUNDS || !(moved || reweighed)) {
            return true;
        }
        draw_shared_terms(tile);
    }
}
