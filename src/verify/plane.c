#include "verify/plane.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    LANES = 4,
    MOST_RADIUS = 14,
    MOST_TAPS = 2 * MOST_RADIUS + 1,
    STRIP = 512
};

/* Compilers won't reorder a floating-point sum by themselves, so the inner loops name their vectors. */
typedef float lanes __attribute__((vector_size(LANES * sizeof(float))));

static inline lanes load(const float *from) {
    lanes loaded;
    memcpy(&loaded, from, sizeof loaded);
    return loaded;
}

static inline void store(float *to, lanes stored) {
    memcpy(to, &stored, sizeof stored);
}

float fl_dot(const float *a, const float *b, size_t count) {
    lanes first = {0};
    lanes second = {0};
    lanes third = {0};
    lanes fourth = {0};
    size_t i = 0;
    for (; i + 16 <= count; i += 16) {
        first += load(a + i) * load(b + i);
        second += load(a + i + 4) * load(b + i + 4);
        third += load(a + i + 8) * load(b + i + 8);
        fourth += load(a + i + 12) * load(b + i + 12);
    }
    const lanes all = (first + second) + (third + fourth);
    float sum = (all[0] + all[1]) + (all[2] + all[3]);
    for (; i < count; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

void fl_multiply(float *product, const float *a, const float *b, size_t count) {
    size_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        store(product + i, load(a + i) * load(b + i));
    }
    for (; i < count; i++) {
        product[i] = a[i] * b[i];
    }
}

void fl_combine(float *sum, const float *const *rows, const float *weights, int row_count, size_t count) {
    size_t i = 0;
    for (; i + 16 <= count; i += 16) {
        lanes first = {0};
        lanes second = {0};
        lanes third = {0};
        lanes fourth = {0};
        for (int row = 0; row < row_count; row++) {
            const float *from = rows[row] + i;
            first += weights[row] * load(from);
            second += weights[row] * load(from + 4);
            third += weights[row] * load(from + 8);
            fourth += weights[row] * load(from + 12);
        }
        store(sum + i, first);
        store(sum + i + 4, second);
        store(sum + i + 8, third);
        store(sum + i + 12, fourth);
    }
    for (; i < count; i++) {
        float one = 0;
        for (int row = 0; row < row_count; row++) {
            one += weights[row] * rows[row][i];
        }
        sum[i] = one;
    }
}

static int compare_floats(const void *a, const void *b) {
    return (*(const float *)a > *(const float *)b) - (*(const float *)a < *(const float *)b);
}

float fl_quantile(float *values, size_t count, double share) {
    if (count == 0) {
        return 0;
    }
    qsort(values, count, sizeof *values, compare_floats);
    return values[(size_t)(share * (double)(count - 1) + 0.5)];
}

bool fl_plane_new(fl_plane *plane, int width, int height) {
    *plane = (fl_plane){width, height, calloc((size_t)width * (size_t)height + 1, sizeof(float))};
    return plane->values != NULL;
}

static inline lanes cubic_weights(float t) {
    const lanes cubed = {-0.5F, 1.5F, -1.5F, 0.5F};
    const lanes squared = {1, -2.5F, 2, -0.5F};
    const lanes linear = {-0.5F, 0, 0.5F, 0};
    const lanes constant = {0, 1, 0, 0};
    return ((cubed * t + squared) * t + linear) * t + constant;
}

float fl_plane_cubic_at(fl_plane plane, float x, float y) {
    if (!(x >= 2 && y >= 2 && x < (float)plane.width - 2 && y < (float)plane.height - 2)) {
        return fl_plane_at(plane, x, y);
    }
    const int column = (int)(x - 0.5F);
    const int row = (int)(y - 0.5F);
    const lanes down = cubic_weights(y - 0.5F - (float)row);
    const float *corner = fl_plane_row(plane, row - 1) + column - 1;
    const size_t stride = (size_t)plane.width;
    const lanes columns = down[0] * load(corner) + down[1] * load(corner + stride) +
                          down[2] * load(corner + 2 * stride) + down[3] * load(corner + 3 * stride);
    const lanes terms = columns * cubic_weights(x - 0.5F - (float)column);
    return (terms[0] + terms[1]) + (terms[2] + terms[3]);
}

typedef struct kernel {
    int radius;
    float taps[MOST_TAPS];
} kernel;

static kernel gaussian(double sigma_px, double move_px) {
    kernel made = {.radius = fl_clamp_int((int)(2.6 * sigma_px + fabs(move_px) + 0.7), 1, MOST_RADIUS)};
    float sum = 0;
    for (int i = 0; i <= 2 * made.radius; i++) {
        const double distance = (i - made.radius + move_px) / sigma_px;
        made.taps[i] = (float)exp(-0.5 * distance * distance);
        sum += made.taps[i];
    }
    for (int i = 0; i <= 2 * made.radius; i++) {
        made.taps[i] /= sum;
    }
    return made;
}

/* Down the columns into a buffer whose ends repeat the edge pixels, then along it. */
static void blur_strip(fl_plane from, fl_plane to, const kernel *along, const kernel *down, int left) {
    float buffer[STRIP + 2 * MOST_RADIUS] = {0};
    const int count = fl_clamp_int(from.width - left, 0, STRIP);
    const int origin = left - along->radius;
    const int first = fl_clamp_int(origin, 0, from.width);
    const int end = fl_clamp_int(left + count + along->radius, 0, from.width);
    const float *neighbours[MOST_TAPS];
    const float *rows[MOST_TAPS];
    for (int i = 0; i <= 2 * along->radius; i++) {
        neighbours[i] = buffer + i;
    }
    for (int y = 0; y < from.height; y++) {
        for (int i = 0; i <= 2 * down->radius; i++) {
            rows[i] = fl_plane_row(from, fl_clamp_int(y + i - down->radius, 0, from.height - 1)) + first;
        }
        fl_combine(buffer + (first - origin), rows, down->taps, 2 * down->radius + 1, (size_t)(end - first));
        for (int i = 0; i < first - origin; i++) {
            buffer[i] = buffer[first - origin];
        }
        for (int i = end - origin; i < count + 2 * along->radius; i++) {
            buffer[i] = buffer[end - origin - 1];
        }
        fl_combine(fl_plane_row(to, y) + left, neighbours, along->taps, 2 * along->radius + 1, (size_t)count);
    }
}

void fl_plane_blur_moved(fl_plane from, fl_plane to, double sigma_px, double right_px, double down_px) {
    const kernel along = gaussian(sigma_px, right_px);
    const kernel down = gaussian(sigma_px, down_px);
    for (int left = 0; left < from.width; left += STRIP) {
        blur_strip(from, to, &along, &down, left);
    }
}

void fl_plane_blur(fl_plane from, fl_plane to, double sigma_px) {
    fl_plane_blur_moved(from, to, sigma_px, 0, 0);
}

bool fl_plane_halve(fl_plane from, fl_plane *half) {
    static const float taps[4] = {0.125F, 0.375F, 0.375F, 0.125F};
    float *buffer = calloc((size_t)from.width + 3, sizeof *buffer);
    if (buffer == NULL || !fl_plane_new(half, (from.width + 1) / 2, (from.height + 1) / 2)) {
        free(buffer);
        return false;
    }
    for (int y = 0; y < half->height; y++) {
        const float *rows[4];
        for (int i = 0; i < 4; i++) {
            rows[i] = fl_plane_row(from, fl_clamp_int(2 * y - 1 + i, 0, from.height - 1));
        }
        fl_combine(buffer + 1, rows, taps, 4, (size_t)from.width);
        buffer[0] = buffer[1];
        buffer[from.width + 1] = buffer[from.width + 2] = buffer[from.width];
        float *row = fl_plane_row(*half, y);
        for (int x = 0; x < half->width; x++) {
            const float *four = buffer + 2 * x;
            row[x] = taps[0] * (four[0] + four[3]) + taps[1] * (four[1] + four[2]);
        }
    }
    free(buffer);
    return true;
}

void fl_plane_crop(fl_plane from, int left, int top, fl_plane to) {
    memset(to.values, 0, fl_plane_size(to) * sizeof(float));
    const int first = fl_clamp_int(left, 0, from.width);
    const int count = fl_clamp_int(left + to.width, 0, from.width) - first;
    const int end = fl_clamp_int(top + to.height, 0, from.height);
    for (int y = fl_clamp_int(top, 0, from.height); y < end && count > 0; y++) {
        memcpy(fl_plane_row(to, y - top) + (first - left), fl_plane_row(from, y) + first,
               (size_t)count * sizeof(float));
    }
}

void fl_plane_equalise(fl_plane plane, fl_plane spare, fl_plane energy) {
    /* Detail weaker than a grey level is rounding, and must not be made as strong as a line. */
    const float least_energy = 0.003F * 0.003F;
    const size_t size = fl_plane_size(plane);
    fl_plane_blur(plane, spare, 1.6);
    fl_combine(plane.values, (const float *[]){plane.values, spare.values}, (const float[]){1, -1}, 2, size);
    fl_multiply(spare.values, plane.values, plane.values, size);
    fl_plane_blur(spare, energy, 2.0);
    size_t i = 0;
    for (; i + LANES <= size; i += LANES) {
        const lanes sum = load(energy.values + i) + least_energy;
        const lanes strength = {sqrtf(sum[0]), sqrtf(sum[1]), sqrtf(sum[2]), sqrtf(sum[3])};
        store(plane.values + i, load(plane.values + i) / strength);
    }
    for (; i < size; i++) {
        plane.values[i] /= sqrtf(energy.values[i] + least_energy);
    }
}
