/* Guesses from the edges of the paper and of the ink, for artwork too even to have keypoints. */
#include "verify/hull.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    OUTLINE_PX = 600,
    BINS = 64
};

fl_quad fl_quad_of_box(fleuron_box box) {
    return (fl_quad){{{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}}};
}

/* Otsu's threshold: the one that leaves the two classes farthest apart. */
static float split_lightness(fl_plane plane) {
    double counts[BINS] = {0};
    double total = 0;
    for (size_t i = 0; i < fl_plane_size(plane); i++) {
        const int bin = fl_clamp_int((int)(plane.values[i] * BINS), 0, BINS - 1);
        counts[bin]++;
        total += bin;
    }
    double below = 0;
    double sum_below = 0;
    double widest = 0;
    int chosen = 0;
    for (int bin = 0; bin < BINS; bin++) {
        below += counts[bin];
        sum_below += counts[bin] * bin;
        const double above = (double)fl_plane_size(plane) - below;
        const double gap = below > 0 && above > 0 ? (total - sum_below) / above - sum_below / below : 0;
        if (below * above * gap * gap > widest) {
            widest = below * above * gap * gap;
            chosen = bin;
        }
    }
    return (float)(chosen + 1) / BINS;
}

bool fl_outline_paper(const fl_picture *picture, fl_quads *outlines) {
    const int level = fl_picture_level_within(picture, OUTLINE_PX);
    const fl_plane plane = picture->levels[level];
    return plane.height > OUTLINE_PX || fl_hull_add_quad(plane, split_lightness(plane), 1 << level, outlines);
}

/* The strength of the finest detail, at a quarter of the size. */
static bool find_texture(fl_plane from, fl_plane *texture) {
    fl_plane detail;
    fl_plane half = {0};
    if (!fl_plane_new(&detail, from.width, from.height)) {
        return false;
    }
    fl_plane_blur(from, detail, 1.5);
    for (size_t i = 0; i < fl_plane_size(from); i++) {
        /* Capped, or the paper's edge and black type would spread far beyond themselves. */
        detail.values[i] = fl_clamp_float(fabsf(from.values[i] - detail.values[i]), 0, 0.03F);
    }
    const bool made = fl_plane_halve(detail, &half) && fl_plane_halve(half, texture);
    free(detail.values);
    free(half.values);
    return made;
}

bool fl_outline_ink(const fl_picture *picture, fl_quads *outlines) {
    const int level = fl_picture_level_within(picture, 4 * OUTLINE_PX);
    fl_plane texture = {0};
    fl_plane smooth = {0};
    if (picture->levels[level].height > 4 * OUTLINE_PX) {
        return true;
    }
    bool added = find_texture(picture->levels[level], &texture) && fl_plane_new(&smooth, texture.width, texture.height);
    if (added) {
        fl_plane_blur(texture, smooth, 1.2);
        memcpy(texture.values, smooth.values, fl_plane_size(smooth) * sizeof(float));
        const float blank = fl_quantile(texture.values, fl_plane_size(texture), 0.02);
        const float usual = texture.values[fl_plane_size(texture) * 6 / 10];
        added = fl_hull_add_quad(smooth, (blank + usual) / 2, 4 << level, outlines) &&
                fl_hull_add_quad(smooth, 2 * blank + 0.002F, 4 << level, outlines);
    }
    free(texture.values);
    free(smooth.values);
    return added;
}

bool fl_outline_model(const fl_model *model, fl_quads *outlines_mm) {
    const double pixel_mm = 4.0 / FL_GUIDE_PX_PER_MM;
    fl_plane texture = {0};
    if (!find_texture(model->lightness, &texture)) {
        return false;
    }
    for (int y = 0; y < texture.height; y++) {
        for (int x = 0; x < texture.width; x++) {
            if ((x + 0.5) * pixel_mm > model->grid.size_mm.x || (y + 0.5) * pixel_mm > model->grid.size_mm.y) {
                fl_plane_row(texture, y)[x] = 0;
            }
        }
    }
    const bool added = fl_hull_add_quad(texture, 0.003F, pixel_mm, outlines_mm);
    free(texture.values);
    return added;
}

static double side_length(const fl_quad *quad, int from, int to) {
    return hypot(quad->corners[from].x - quad->corners[to].x, quad->corners[from].y - quad->corners[to].y);
}

static double proportion(const fl_quad *quad) {
    return (side_length(quad, 0, 1) + side_length(quad, 2, 3)) / (side_length(quad, 1, 2) + side_length(quad, 3, 0));
}

bool fl_guess_by_outline(const fl_model *model, fl_quad on_page_mm, fl_quad in_picture, fl_guesses *guesses) {
    for (int way = 0; way < 8; way++) {
        fl_quad turned;
        fl_homography_fit fit;
        fl_homography_fit_start(&fit);
        for (int i = 0; i < 4; i++) {
            turned.corners[i] = in_picture.corners[(way < 4 ? way + i : way - i) % 4];
            fl_homography_fit_add(&fit, on_page_mm.corners[i], turned.corners[i], 1);
        }
        fl_guess guess = {0};
        if (fabs(log(proportion(&turned) / proportion(&on_page_mm))) < 0.25 &&
            fl_homography_fit_finish(&fit, model->grid.size_mm, &guess.view) && !FL_APPEND(*guesses, guess)) {
            return false;
        }
    }
    return true;
}
