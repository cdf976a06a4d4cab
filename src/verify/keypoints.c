#include "verify/keypoints.h"

#include <math.h>
#include <stdlib.h>

enum {
    BLURS = 5, /* in each octave, a factor of root 2 apart */
    BORDER_PX = 4,
    MOST_IN_OCTAVE = 320,
    DIRECTIONS = 36,
    SAMPLES = 16
};

static const double FIRST_SIGMA_PX = 1.6;

typedef struct octave {
    fl_plane blurs[BLURS];
    double pixel_size;
} octave;

typedef struct blob {
    float x, y, level, strength;
} blob;

typedef FL_LIST(blob) blobs;

/* The difference of Gaussians. */
static inline float response(const octave *scales, int level, size_t at) {
    return scales->blurs[level + 1].values[at] - scales->blurs[level].values[at];
}

static bool is_extreme(const octave *scales, int level, size_t at, float value) {
    const size_t width = (size_t)scales->blurs[0].width;
    static const int order[3] = {0, -1, 1};
    for (int i = 0; i < 3; i++) {
        for (size_t row = at - width; row <= at + width; row += width) {
            for (size_t other = row - 1; other <= row + 1; other++) {
                if (response(scales, level + order[i], other) * value > value * value) {
                    return false;
                }
            }
        }
    }
    return true;
}

static float vertex(float before, float middle, float after) {
    const float bend = before + after - 2 * middle;
    return bend == 0 ? 0 : fl_clamp_float((before - after) / (2 * bend), -0.5F, 0.5F);
}

/* False for a ridge, along which a place can't be told. */
static bool refine(const octave *scales, int level, int x, int y, blob *found) {
    const size_t width = (size_t)scales->blurs[0].width;
    const size_t at = (size_t)y * width + (size_t)x;
    const float value = response(scales, level, at);
    const float left = response(scales, level, at - 1);
    const float right = response(scales, level, at + 1);
    const float above = response(scales, level, at - width);
    const float below = response(scales, level, at + width);
    const float xx = left + right - 2 * value;
    const float yy = above + below - 2 * value;
    const float xy = (response(scales, level, at + width + 1) + response(scales, level, at - width - 1) -
                      response(scales, level, at + width - 1) - response(scales, level, at - width + 1)) /
                     4;
    *found =
        (blob){(float)x + 0.5F + vertex(left, value, right), (float)y + 0.5F + vertex(above, value, below),
               (float)level + vertex(response(scales, level - 1, at), value, response(scales, level + 1, at)), value};
    return (xx + yy) * (xx + yy) < 14 * (xx * yy - xy * xy);
}

static bool find_blobs(const octave *scales, blobs *found) {
    const fl_plane first = scales->blurs[0];
    for (int level = 1; level + 2 < BLURS; level++) {
        for (int y = BORDER_PX; y < first.height - BORDER_PX; y++) {
            for (int x = BORDER_PX; x < first.width - BORDER_PX; x++) {
                const size_t at = (size_t)y * (size_t)first.width + (size_t)x;
                const float value = response(scales, level, at);
                blob one;
                if (fabsf(value) > 0.001F && is_extreme(scales, level, at, value) &&
                    refine(scales, level, x, y, &one) && !FL_APPEND(*found, one)) {
                    return false;
                }
            }
        }
    }
    return true;
}

/* The slope of the blurred picture at (u, v) in a keypoint's own axes, as a length and a share of a full turn. */
typedef struct frame {
    fl_plane plane;
    float x, y;
    float u[2], v[2];
} frame;

typedef struct slope {
    float length, turn;
} slope;

static float frame_at(const frame *axes, float u, float v) {
    return fl_plane_at(axes->plane, axes->x + u * axes->u[0] + v * axes->v[0],
                       axes->y + u * axes->u[1] + v * axes->v[1]);
}

static void sample_slopes(const frame *axes, slope slopes[SAMPLES][SAMPLES]) {
    float values[SAMPLES + 1][SAMPLES + 1];
    for (int row = 0; row <= SAMPLES; row++) {
        for (int column = 0; column <= SAMPLES; column++) {
            values[row][column] = frame_at(axes, (float)column - SAMPLES / 2.0F, (float)row - SAMPLES / 2.0F);
        }
    }
    for (int row = 0; row < SAMPLES; row++) {
        for (int column = 0; column < SAMPLES; column++) {
            const float falling = values[row + 1][column + 1] - values[row][column];
            const float rising = values[row][column + 1] - values[row + 1][column];
            const float u = ((float)column - (SAMPLES - 1) / 2.0F) / SAMPLES;
            const float v = ((float)row - (SAMPLES - 1) / 2.0F) / SAMPLES;
            const float window = fl_clamp_float(1 - 2.5F * (u * u + v * v), 0, 1);
            slopes[row][column] = (slope){window * sqrtf(falling * falling + rising * rising),
                                          1 + atan2f(falling - rising, falling + rising) / (float)(2 * M_PI)};
        }
    }
}

static void count_directions(const frame *axes, float counts[DIRECTIONS]) {
    static const float spread[5] = {1, 4, 6, 4, 1};
    slope slopes[SAMPLES][SAMPLES];
    sample_slopes(axes, slopes);
    for (int row = 0; row < SAMPLES; row++) {
        for (int column = 0; column < SAMPLES; column++) {
            const int nearest = (int)(slopes[row][column].turn * DIRECTIONS + 0.5F);
            for (int i = 0; i < 5; i++) {
                counts[(nearest + i - 2) % DIRECTIONS] += spread[i] * slopes[row][column].length;
            }
        }
    }
}

static void make_unit(float *descriptor, float most) {
    const float length = sqrtf(fl_dot(descriptor, descriptor, FL_DESCRIPTOR_SIZE)) + 1e-12F;
    for (int i = 0; i < FL_DESCRIPTOR_SIZE; i++) {
        descriptor[i] = fl_clamp_float(descriptor[i] / length, 0, most);
    }
}

/* Eight directions in each of 4 by 4 squares, every sample shared among its neighbours. */
static void describe(const frame *axes, float *descriptor) {
    slope slopes[SAMPLES][SAMPLES];
    sample_slopes(axes, slopes);
    for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
        const int row = sample / SAMPLES;
        const slope here = slopes[row][sample % SAMPLES];
        const float place[3] = {((float)row + 2.5F) / 4, ((float)(sample % SAMPLES) + 2.5F) / 4, here.turn * 8};
        for (int corner = 0; corner < 8; corner++) {
            int bin[3];
            float share = here.length;
            for (int axis = 0; axis < 3; axis++) {
                bin[axis] = (int)place[axis] + (corner >> axis & 1);
                share *= 1 - fabsf(place[axis] - (float)bin[axis]);
            }
            if (bin[0] >= 1 && bin[0] <= 4 && bin[1] >= 1 && bin[1] <= 4) {
                descriptor[((bin[0] - 1) * 4 + bin[1] - 1) * 8 + bin[2] % 8] += share;
            }
        }
    }
    make_unit(descriptor, 0.2F);
    make_unit(descriptor, 1);
}

/* Reversing y reverses the rows of squares and the sense of the directions. */
static fl_keypoint mirror_of(const fl_keypoint *point) {
    fl_keypoint mirrored = *point;
    mirrored.mirrored = true;
    for (int i = 0; i < FL_DESCRIPTOR_SIZE; i++) {
        mirrored.descriptor[i] = point->descriptor[((3 - i / 32) * 4 + i / 8 % 4) * 8 + (8 - i % 8) % 8];
    }
    return mirrored;
}

/* One keypoint for each strong direction. */
static bool add_keypoints(const octave *scales, blob from, bool both_ways, fl_keypoints *found) {
    const float sigma = (float)FIRST_SIGMA_PX * exp2f(from.level / 2);
    frame axes = {scales->blurs[(int)from.level], from.x, from.y, {0.45F * sigma, 0}, {0, 0.45F * sigma}};
    float counts[DIRECTIONS] = {0};
    count_directions(&axes, counts);
    float most = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
        most = fmaxf(most, counts[i]);
    }
    for (int i = 0; i < DIRECTIONS; i++) {
        const float before = counts[(i + DIRECTIONS - 1) % DIRECTIONS];
        const float after = counts[(i + 1) % DIRECTIONS];
        if (counts[i] < 0.85F * most || counts[i] <= before || counts[i] < after) {
            continue;
        }
        fl_keypoint point = {.at = {from.x * scales->pixel_size, from.y * scales->pixel_size},
                             .size = sigma * scales->pixel_size,
                             .radians = ((float)i + vertex(before, counts[i], after)) * 2 * M_PI / DIRECTIONS,
                             .dark = from.strength > 0};
        axes.u[0] = axes.v[1] = 0.9F * sigma * (float)cos(point.radians);
        axes.u[1] = 0.9F * sigma * (float)sin(point.radians);
        axes.v[0] = -axes.u[1];
        describe(&axes, point.descriptor);
        if (!FL_APPEND(*found, point) || (both_ways && !FL_APPEND(*found, mirror_of(&point)))) {
            return false;
        }
    }
    return true;
}

static int stronger_first(const void *a, const void *b) {
    const float first = fabsf(((const blob *)a)->strength);
    const float second = fabsf(((const blob *)b)->strength);
    return (first < second) - (first > second);
}

/* The first blur is given. */
static bool search_octave(octave *scales, bool both_ways, fl_keypoints *found) {
    for (int level = 1; level < BLURS; level++) {
        const fl_plane before = scales->blurs[level - 1];
        if (!fl_plane_new(&scales->blurs[level], before.width, before.height)) {
            return false;
        }
        fl_plane_blur(before, scales->blurs[level], FIRST_SIGMA_PX * exp2((level - 1) / 2.0));
    }
    blobs all = {0};
    bool added = find_blobs(scales, &all);
    if (added && all.count > 0) {
        qsort(all.items, all.count, sizeof *all.items, stronger_first);
    }
    for (size_t i = 0; added && i < all.count && i < MOST_IN_OCTAVE; i++) {
        added = add_keypoints(scales, all.items[i], both_ways, found);
    }
    free(all.items);
    return added;
}

bool fl_keypoints_find(fl_plane lightness, double pixel_size, bool both_ways, fl_keypoints *found) {
    fl_plane base;
    if (!fl_plane_new(&base, lightness.width, lightness.height)) {
        return false;
    }
    fl_plane_blur(lightness, base, FIRST_SIGMA_PX - 0.1);
    bool searched = true;
    while (searched && base.width > 3 * BORDER_PX && base.height > 3 * BORDER_PX) {
        octave scales = {.blurs = {base}, .pixel_size = pixel_size};
        base = (fl_plane){0};
        searched = search_octave(&scales, both_ways, found) && fl_plane_halve(scales.blurs[2], &base);
        for (int level = 0; level < BLURS; level++) {
            free(scales.blurs[level].values);
        }
        pixel_size *= 2;
    }
    free(base.values);
    return searched;
}
