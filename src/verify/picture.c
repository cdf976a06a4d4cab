#include "verify/picture.h"

#include <limits.h>
#include <stdlib.h>

static void convert_row(const uint8_t *from, size_t channels, size_t count, float *to) {
    if (channels == 1) {
        for (size_t x = 0; x < count; x++) {
            to[x] = (float)from[x] * (1.0F / 255);
        }
        return;
    }
    for (size_t x = 0; x < count; x++, from += 3) {
        to[x] = fl_luma(from);
    }
}

bool fl_picture_take(fl_plane full, fl_picture *picture) {
    *picture = (fl_picture){.levels = {full}, .level_count = 1};
    for (fl_plane *last = picture->levels; picture->level_count < FL_MOST_LEVELS && last->width > 4 && last->height > 4;
         last++) {
        if (!fl_plane_halve(*last, last + 1)) {
            fl_picture_release(picture);
            return false;
        }
        picture->level_count++;
    }
    return true;
}

bool fl_picture_make(const fl_image *image, fl_picture *picture) {
    *picture = (fl_picture){0};
    fl_plane full;
    if (!fl_plane_new(&full, fl_clamp_int((int)image->width, FL_LEAST_PICTURE_PX, INT_MAX),
                      fl_clamp_int((int)image->height, FL_LEAST_PICTURE_PX, INT_MAX))) {
        return false;
    }
    if (fl_plane_size(full) > image->width * image->height) {
        for (size_t i = 0; i < fl_plane_size(full); i++) {
            full.values[i] = 1;
        }
    }
    for (size_t y = 0; y < image->height; y++) {
        convert_row(image->pixels + y * image->width * image->channels, image->channels, image->width,
                    fl_plane_row(full, (int)y));
    }
    const bool made = fl_picture_take(full, picture);
    picture->is_vector = image->is_vector;
    return made;
}

void fl_picture_release(fl_picture *picture) {
    for (int level = 0; level < picture->level_count; level++) {
        free(picture->levels[level].values);
    }
    picture->level_count = 0;
}

int fl_picture_level_within(const fl_picture *picture, int longest_px) {
    int level = 0;
    while (level + 1 < picture->level_count &&
           (picture->levels[level].width > longest_px || picture->levels[level].height > longest_px)) {
        level++;
    }
    return level;
}

bool fl_picture_is_black_and_white(const fl_picture *picture) {
    const fl_plane full = picture->levels[0];
    size_t black = 0;
    size_t grey = 0;
    for (size_t i = 0; i < fl_plane_size(full); i += 97) {
        black += full.values[i] < 0.15F;
        grey += full.values[i] >= 0.15F && full.values[i] < 0.85F;
    }
    return black > 10 * grey;
}

bool fl_picture_holds(const fl_picture *picture, fleuron_point at_px) {
    return at_px.x >= 0 && at_px.y >= 0 && at_px.x <= picture->levels[0].width && at_px.y <= picture->levels[0].height;
}

void fl_picture_sample(const fl_picture *picture, const fl_homography *view, fl_window window, fl_plane to) {
    const double step_px = fl_homography_scale(view, window.centre_mm) / window.pixels_per_mm;
    int level = 0;
    while (level + 1 < picture->level_count && step_px >= 1.7 * (1 << level)) {
        level++;
    }
    const fl_plane from = picture->levels[level];
    const fleuron_point middle = {(to.width - 1) / 2.0, (to.height - 1) / 2.0};
    const fl_homography to_page = fl_homography_similar(middle, window.centre_mm, 0, 1 / window.pixels_per_mm, false);
    fl_homography map = fl_homography_after(view, &to_page);
    for (int column = 0; column < 3; column++) {
        map.m[2][column] *= 1 << level;
    }
    for (int y = 0; y < to.height; y++) {
        float *row = fl_plane_row(to, y);
        double u = map.m[0][1] * y + map.m[0][2];
        double v = map.m[1][1] * y + map.m[1][2];
        double depth = map.m[2][1] * y + map.m[2][2];
        for (int x = 0; x < to.width; x++) {
            const double nearness = 1 / depth;
            const float column = (float)(u * nearness);
            const float line = (float)(v * nearness);
            row[x] = window.cubic ? fl_plane_cubic_at(from, column, line) : fl_plane_at(from, column, line);
            u += map.m[0][0];
            v += map.m[1][0];
            depth += map.m[2][0];
        }
    }
}
