#include "verify/appraise.h"

#include "verify/probe.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    SIDE = 48,
    AREA = SIDE * SIDE,
    FIRST = 8 * SIDE,
    USED = AREA - 2 * FIRST,
    SPOTS = 20, /* a side */
    LAYOUT_WITNESSES = 25
};

typedef struct workspace {
    float patch[AREA], fine[AREA], coarse[AREA];
} workspace;

typedef struct tally {
    double fine[2], coarse[2]; /* energy across and down, so that a shaken camera shows */
    int spots, lined, inked, papered;
    int edge_spots, lined_edge_spots;
} tally;

static float likeness(const float *patch, int right, int down) {
    return fl_dot(patch + FIRST, patch + FIRST + down * SIDE + right, USED) /
           (fl_dot(patch + FIRST, patch + FIRST, USED) + 400);
}

/* Lines are like themselves some way along, and the opposite of themselves just across. Noise and type are neither. */
static bool holds_lines(const float *patch) {
    float along = 0;
    float across = 0;
    for (int down = 0; down <= 6; down++) {
        for (int right = -6; right <= 6; right++) {
            const int squared = right * right + down * down;
            if (squared >= 1 && squared <= 9) {
                across = fminf(across, likeness(patch, right, down));
            } else if (squared >= 16 && squared <= 40) {
                along = fmaxf(along, likeness(patch, right, down));
            }
        }
    }
    return along > 0.25F && across < -0.25F;
}

static double step_energy(const float *values, int stride) {
    double energy = 0;
    for (int i = FIRST; i < FIRST + USED; i++) {
        const double step = i % SIDE + 1 < SIDE ? values[i + stride] - values[i] : 0;
        energy += step * step;
    }
    return energy;
}

static bool tally_patch(workspace *work, tally *sum) {
    const fl_plane patch = {SIDE, SIDE, work->patch};
    const fl_plane fine = {SIDE, SIDE, work->fine};
    const fl_plane coarse = {SIDE, SIDE, work->coarse};
    fl_plane_blur(patch, fine, 0.6);
    fl_plane_blur(patch, coarse, 1.6);
    double energy = 0;
    for (int axis = 0; axis < 2; axis++) {
        const double stepped = step_energy(work->fine, axis == 0 ? 1 : SIDE);
        sum->fine[axis] += stepped;
        sum->coarse[axis] += step_energy(work->coarse, axis == 0 ? 1 : SIDE);
        energy += stepped;
    }
    float lightest = 0;
    for (int i = 0; i < AREA; i++) {
        lightest = fmaxf(lightest, work->fine[i]);
    }
    fl_plane_equalise(patch, fine, coarse);
    const bool lined = holds_lines(work->patch);
    sum->spots++;
    sum->lined += lined;
    sum->inked += energy > 0.02 * 0.02 * USED;
    sum->papered += lightest > 0.65F;
    return lined;
}

static void tally_view(const fl_picture *picture, const fl_homography *view, fleuron_point size_mm, workspace *work,
                       tally *sum) {
    const double rim_mm = (double)SIDE / FL_GUIDE_PX_PER_MM / 2;
    for (int spot = 0; spot < SPOTS * SPOTS; spot++) {
        const int column = spot % SPOTS;
        const int row = spot / SPOTS;
        const fleuron_point at = {rim_mm + (size_mm.x - 2 * rim_mm) * column / (SPOTS - 1),
                                  rim_mm + (size_mm.y - 2 * rim_mm) * row / (SPOTS - 1)};
        if (!fl_picture_holds(picture, fl_homography_apply(view, at))) {
            continue;
        }
        fl_picture_sample(picture, view, (fl_window){at, FL_GUIDE_PX_PER_MM, true},
                          (fl_plane){SIDE, SIDE, work->patch});
        const bool lined = tally_patch(work, sum);
        if (column % (SPOTS - 1) == 0 || row % (SPOTS - 1) == 0) {
            sum->edge_spots++;
            sum->lined_edge_spots += lined;
        }
    }
}

static double detailed_share(const fl_model *model) {
    int detailed = 0;
    for (int cell = 0; cell < fl_grid_count(&model->grid); cell++) {
        bool any = false;
        for (int print = 0; print < model->print_count; print++) {
            any = any || fl_print_has_detail(&model->prints[print], cell);
        }
        detailed += any;
    }
    return (double)detailed / fl_grid_count(&model->grid);
}

static bool is_dark(const fl_model *model) {
    size_t dark = 0;
    for (size_t i = 0; i < fl_plane_size(model->lightness); i++) {
        dark += model->lightness.values[i] < 0.45F;
    }
    return dark > fl_plane_size(model->lightness) / 100;
}

/* Without a layout, the whole picture stands for the page, at the largest scale at which the page would fit in it. */
static fl_homography assumed_view(const fl_picture *picture, fleuron_point *size_mm) {
    const double width = picture->levels[0].width;
    const double height = picture->levels[0].height;
    const double scale =
        fmin(fmax(width, height) / fmax(size_mm->x, size_mm->y), fmin(width, height) / fmin(size_mm->x, size_mm->y));
    *size_mm = (fleuron_point){width / scale, height / scale};
    return fl_homography_similar((fleuron_point){0, 0}, (fleuron_point){0, 0}, 0, scale, false);
}

bool fl_appraise(const fl_picture *picture, const fl_model *model, const fl_location *location,
                 fl_appraisal *appraisal) {
    workspace *work = malloc(sizeof *work);
    if (work == NULL) {
        return false;
    }
    const bool layout_found = location->layout.witnesses >= LAYOUT_WITNESSES;
    model = layout_found ? location->layout_model : model;
    const fleuron_point page_mm = model->grid.size_mm;
    fleuron_point size_mm = page_mm;
    const fl_homography view = layout_found ? location->layout.view : assumed_view(picture, &size_mm);
    tally sum = {0};
    tally_view(picture, &view, size_mm, work, &sum);
    free(work);
    const double spare_area = size_mm.x * size_mm.y / (page_mm.x * page_mm.y);
    const bool runs_off = sum.lined_edge_spots > 0.6 * sum.edge_spots && spare_area > 1.01;
    *appraisal = (fl_appraisal){
        .layout_found = layout_found,
        .pixels_per_mm = fl_homography_scale(&view, (fleuron_point){size_mm.x / 2, size_mm.y / 2}),
        .sharp = sum.fine[0] > 2.6 * sum.coarse[0] && sum.fine[1] > 2.6 * sum.coarse[1],
        .whole = layout_found ? sum.spots > 0.7 * SPOTS * SPOTS : !runs_off,
        .shows_line_work = sum.lined > (layout_found ? 0.5 : 0.3 / spare_area) * detailed_share(model) * sum.spots,
        .shows_document = sum.papered > 0.5 * sum.spots && sum.inked > 0.05 * sum.spots,
        .design_is_dark = is_dark(model)};
    return true;
}
