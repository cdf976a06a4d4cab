/* Grey pictures in floating point, and the filters that the verifier is built from.
 * Pixel (x, y) has its centre at (x + 0.5, y + 0.5). */
#ifndef FL_VERIFY_PLANE_H
#define FL_VERIFY_PLANE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct fl_plane {
    int width, height;
    float *values; /* rows packed from the top */
} fl_plane;

/* Zeroed. False when memory runs out. Release it with free(plane.values). */
bool fl_plane_new(fl_plane *plane, int width, int height);

static inline size_t fl_plane_size(fl_plane plane) {
    return (size_t)plane.width * (size_t)plane.height;
}

static inline float *fl_plane_row(fl_plane plane, int y) {
    return plane.values + (size_t)y * (size_t)plane.width;
}

static inline int fl_clamp_int(int value, int low, int high) {
    const int capped = value > high ? high : value;
    return capped < low ? low : capped;
}

/* Not-a-number gives `low`. */
static inline float fl_clamp_float(float value, float low, float high) {
    const float raised = value > low ? value : low;
    return raised < high ? raised : high;
}

static inline double fl_clamp_double(double value, double low, double high) {
    const double raised = value > low ? value : low;
    return raised < high ? raised : high;
}

/* Bilinear, and constant beyond the edges. The plane is at least 2 by 2. */
static inline float fl_plane_at(fl_plane plane, float x, float y) {
    const float column = fl_clamp_float(x - 0.5F, 0, (float)plane.width - 1.01F);
    const float row = fl_clamp_float(y - 0.5F, 0, (float)plane.height - 1.01F);
    const float right = column - (float)(int)column;
    const float down = row - (float)(int)row;
    const float *upper = fl_plane_row(plane, (int)row) + (int)column;
    const float *lower = upper + plane.width;
    const float above = upper[0] + right * (upper[1] - upper[0]);
    return above + down * (lower[0] + right * (lower[1] - lower[0]) - above);
}

/* Catmull-Rom, whose blur depends far less on where the point falls between pixels. */
float fl_plane_cubic_at(fl_plane plane, float x, float y);

/* A Gaussian blur that also moves the picture by up to a pixel or so. The planes differ and have one size. */
void fl_plane_blur_moved(fl_plane from, fl_plane to, double sigma_px, double right_px, double down_px);
void fl_plane_blur(fl_plane from, fl_plane to, double sigma_px);

/* A new plane of half the size, smoothed so that fine lines don't alias. */
bool fl_plane_halve(fl_plane from, fl_plane *half);

/* Fills `to` from the pixels at (left, top) onwards, with zeros beyond the edges. */
void fl_plane_crop(fl_plane from, int left, int top, fl_plane to);

/* Keeps the fine detail alone, at the same strength everywhere, so that pale lines count as much as black type.
 * The other planes have the same size, and `energy` is left with the detail's local mean square. */
void fl_plane_equalise(fl_plane plane, fl_plane spare, fl_plane energy);

float fl_dot(const float *a, const float *b, size_t count);
void fl_multiply(float *product, const float *a, const float *b, size_t count);

/* sum = weights[0] * rows[0] + weights[1] * rows[1] + ... */
void fl_combine(float *sum, const float *const *rows, const float *weights, int row_count, size_t count);

/* The value below which `share` of them lie, or 0 when there are none. It sorts them. */
float fl_quantile(float *values, size_t count, double share);

#endif
