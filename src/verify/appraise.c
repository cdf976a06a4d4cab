#include "verify/appraise.h"

#include <math.h>

enum {
    SIDE = 48,
    AREA = SIDE * SIDE,
    FIRST = 8 * SIDE,
    USED = AREA - 2 * FIRST,
    SPOTS = 20, /* a side */
    LAYOUT_WITNESSES = 25
};

/* The least ratio of fine to coarse energy. An edge has it when it is blurred by about 0.1 mm. */
static const double SHARP = 1.8;

typedef enum texture {
    TEXTURE_NOISE,
    TEXTURE_LINES,
    TEXTURE_OTHER
} texture;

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

/* Line work fills its area, where type leaves gaps. */
static bool is_even(const float *energy) {
    enum {
        STRIDE = 17
    };
    float samples[USED / STRIDE];
    for (int i = 0; i < USED / STRIDE; i++) {
        samples[i] = energy[FIRST + i * STRIDE];
    }
    const float middle = fl_quantile(samples, USED / STRIDE, 0.5);
    return samples[USED / STRIDE / 6] > 0.1F * middle;
}

/* Lines are like themselves, or their own opposite, a millimetre away, and noise is not. A blurred edge is too, but it
 * is nowhere its own opposite close by. */
static texture texture_of(workspace *work) {
    fl_plane_equalise((fl_plane){SIDE, SIDE, work->patch}, (fl_plane){SIDE, SIDE, work->fine},
                      (fl_plane){SIDE, SIDE, work->coarse});
    float far_squares = 0;
    float far_count = 0;
    float near = 0;
    for (int down = 0; down <= 6; down++) {
        for (int right = down == 0 ? 1 : -6; right <= 6; right++) {
            const int squared = right * right + down * down;
            const float like = squared <= 40 ? likeness(work->patch, right, down) : 0;
            near = squared <= 9 ? fminf(near, like) : near;
            far_squares += squared >= 16 ? like * like : 0;
            far_count += squared >= 16 && squared <= 40 ? 1 : 0;
        }
    }
    if (far_squares < 0.035F * 0.035F * far_count) {
        return TEXTURE_NOISE;
    }
    return near < -0.12F && is_even(work->coarse) ? TEXTURE_LINES : TEXTURE_OTHER;
}

static double step_energy(const float *values, int stride) {
    double energy = 0;
    for (int i = FIRST; i < FIRST + USED; i++) {
        const double step = i % SIDE + 1 < SIDE ? values[i + stride] - values[i] : 0;
        energy += step * step;
    }
    return energy;
}

static void sample_patch(const fl_picture *picture, const fl_homography *view, fleuron_point at_mm, workspace *work) {
    fl_picture_sample(picture, view, (fl_window){at_mm, FL_GUIDE_PX_PER_MM, true}, (fl_plane){SIDE, SIDE, work->patch});
}

bool fl_shows_lines(const fl_picture *picture, const fl_homography *view, fleuron_point at_mm) {
    workspace work;
    sample_patch(picture, view, at_mm, &work);
    return texture_of(&work) == TEXTURE_LINES;
}

static bool tally_patch(workspace *work, tally *sum) {
    const fl_plane patch = {SIDE, SIDE, work->patch};
    fl_plane_blur(patch, (fl_plane){SIDE, SIDE, work->fine}, 0.6);
    fl_plane_blur(patch, (fl_plane){SIDE, SIDE, work->coarse}, 1.6);
    double fine = 0;
    double coarse = 0;
    for (int axis = 0; axis < 2; axis++) {
        const double energies[2] = {step_energy(work->fine, axis == 0 ? 1 : SIDE),
                                    step_energy(work->coarse, axis == 0 ? 1 : SIDE)};
        sum->fine[axis] += energies[0];
        sum->coarse[axis] += energies[1];
        fine += energies[0];
        coarse += energies[1];
    }
    const bool inked = fine > 0.02 * 0.02 * USED && fine > SHARP * coarse;
    float lightest = 0;
    for (int i = 0; i < AREA; i++) {
        lightest = fmaxf(lightest, work->fine[i]);
    }
    const texture kind = texture_of(work);
    const bool lined = kind == TEXTURE_LINES;
    sum->spots++;
    sum->lined += lined;
    sum->inked += inked && kind != TEXTURE_NOISE;
    sum->papered += lightest > 0.65F;
    return lined;
}

static tally tally_view(const fl_picture *picture, const fl_homography *view, fleuron_point size_mm) {
    const double rim_mm = (double)SIDE / FL_GUIDE_PX_PER_MM / 2;
    tally sum = {0};
    workspace work;
    for (int spot = 0; spot < SPOTS * SPOTS; spot++) {
        const int column = spot % SPOTS;
        const int row = spot / SPOTS;
        const fleuron_point at = {rim_mm + (size_mm.x - 2 * rim_mm) * column / (SPOTS - 1),
                                  rim_mm + (size_mm.y - 2 * rim_mm) * row / (SPOTS - 1)};
        if (!fl_picture_holds(picture, fl_homography_apply(view, at))) {
            continue;
        }
        sample_patch(picture, view, at, &work);
        const bool lined = tally_patch(&work, &sum);
        if (column % (SPOTS - 1) == 0 || row % (SPOTS - 1) == 0) {
            sum.edge_spots++;
            sum.lined_edge_spots += lined;
        }
    }
    return sum;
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

static bool is_sharp(const tally *sum) {
    return sum->fine[0] > SHARP * sum->coarse[0] && sum->fine[1] > SHARP * sum->coarse[1];
}

static double scale_of(const fl_homography *view, fleuron_point size_mm) {
    return fl_homography_scale(view, (fleuron_point){size_mm.x / 2, size_mm.y / 2});
}

/* An outline is a fair guess on a scanner's glass. In perspective it may be the desk's, or a corner may be far out. */
static bool is_square_on(const fl_homography *view, fleuron_point size_mm) {
    const fl_quad page = fl_quad_of_box((fleuron_box){0, 0, size_mm.x, size_mm.y});
    bool square = true;
    for (int i = 0; i < 4; i++) {
        square = square && fl_homography_stretch(view, page.corners[i]) < 1.025 &&
                 fabs(fl_homography_scale(view, page.corners[i]) / scale_of(view, size_mm) - 1) < 0.015;
    }
    return square;
}

static fl_appraisal appraise_view(const fl_picture *picture, const fl_model *model, const fl_homography *view) {
    const tally sum = tally_view(picture, view, model->grid.size_mm);
    return (fl_appraisal){.pixels_per_mm = scale_of(view, model->grid.size_mm),
                          .sharp = is_sharp(&sum),
                          .whole = sum.spots > 0.7 * SPOTS * SPOTS,
                          .shows_line_work = sum.lined > 0.4 * detailed_share(model) * SPOTS * SPOTS};
}

fl_appraisal fl_appraise(const fl_picture *picture, const fl_model *model, const fl_location *location) {
    /* A threshold can leave lines that show clearly and yet fit nothing. */
    const bool has_greys = picture->is_vector || !fl_picture_is_black_and_white(picture);
    if (location->layout.witnesses >= LAYOUT_WITNESSES) {
        fl_appraisal laid_out = appraise_view(picture, location->layout_model, &location->layout.view);
        laid_out.layout_found = true;
        laid_out.well_sought = has_greys;
        return laid_out;
    }
    const fleuron_point page_mm = model->grid.size_mm;
    fleuron_point size_mm = page_mm;
    const fl_homography view = assumed_view(picture, &size_mm);
    const tally sum = tally_view(picture, &view, size_mm);
    const bool has_proportions = size_mm.x * size_mm.y <= 1.01 * page_mm.x * page_mm.y;
    const bool runs_off = sum.lined_edge_spots > 0.6 * sum.edge_spots && !has_proportions;
    const bool shows_some_lines = sum.lined > 0.03 * sum.spots;
    for (int i = 0; i < location->outline_count; i++) {
        if (!is_square_on(&location->outlines[i], page_mm)) {
            continue;
        }
        fl_appraisal outlined = appraise_view(picture, model, &location->outlines[i]);
        const bool is_frame = fabs(outlined.pixels_per_mm / scale_of(&view, size_mm) - 1.03) < 0.04;
        if (outlined.shows_line_work && !(runs_off && is_frame)) {
            outlined.well_sought = has_greys;
            return outlined;
        }
    }
    return (fl_appraisal){.pixels_per_mm = scale_of(&view, size_mm),
                          .sharp = is_sharp(&sum),
                          .whole = !runs_off,
                          .shows_some_lines = shows_some_lines,
                          .shows_document = sum.papered > 0.5 * sum.spots && sum.inked > 0.03 * sum.spots,
                          .design_is_dark = is_dark(model),
                          .is_bare_file = picture->is_vector && has_proportions && !shows_some_lines};
}
