/* Arithmetic on points in space, plain and weighted. */
#ifndef FL_SPLINE_VECTOR_H
#define FL_SPLINE_VECTOR_H

#include <fleuron/spline.h>

#include <math.h>

static inline fleuron_vector fl_vector_add(fleuron_vector a, fleuron_vector b) {
    return (fleuron_vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline fleuron_vector fl_vector_subtract(fleuron_vector a, fleuron_vector b) {
    return (fleuron_vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline fleuron_vector fl_vector_scale(fleuron_vector a, double factor) {
    return (fleuron_vector){a.x * factor, a.y * factor, a.z * factor};
}

static inline double fl_vector_dot(fleuron_vector a, fleuron_vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline fleuron_vector fl_vector_cross(fleuron_vector a, fleuron_vector b) {
    return (fleuron_vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double fl_vector_length(fleuron_vector a) {
    return sqrt(fl_vector_dot(a, a));
}

/* Zero stays zero. */
static inline fleuron_vector fl_vector_unit(fleuron_vector a) {
    const double length = fl_vector_length(a);
    return fl_vector_scale(a, length > 0 ? 1 / length : 0);
}

static inline fleuron_vector fl_cartesian(fleuron_homogeneous a) {
    return (fleuron_vector){a.x / a.w, a.y / a.w, a.z / a.w};
}

static inline fleuron_homogeneous fl_homogeneous(fleuron_vector a, double weight) {
    return (fleuron_homogeneous){a.x * weight, a.y * weight, a.z * weight, weight};
}

/* sum + factor * a */
static inline fleuron_homogeneous fl_accumulate(fleuron_homogeneous sum, double factor, fleuron_homogeneous a) {
    return (fleuron_homogeneous){sum.x + factor * a.x, sum.y + factor * a.y, sum.z + factor * a.z,
                                 sum.w + factor * a.w};
}

static inline fleuron_homogeneous fl_combine(const double weights[4], const fleuron_homogeneous points[4]) {
    fleuron_homogeneous sum = {0};
    for (int i = 0; i < 4; i++) {
        sum = fl_accumulate(sum, weights[i], points[i]);
    }
    return sum;
}

static inline fleuron_homogeneous fl_project(const fleuron_projection *projection, fleuron_homogeneous a) {
    double out[4];
    for (int i = 0; i < 4; i++) {
        const double *row = projection->rows[i];
        out[i] = row[0] * a.x + row[1] * a.y + row[2] * a.z + row[3] * a.w;
    }
    return (fleuron_homogeneous){out[0], out[1], out[2], out[3]};
}

/* Holds nothing until it is widened. */
static inline fleuron_interval fl_interval_empty(void) {
    return (fleuron_interval){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
}

static inline void fl_interval_widen(fleuron_interval *box, fleuron_vector a) {
    const fleuron_vector low = box->low, high = box->high;
    box->low = (fleuron_vector){a.x < low.x ? a.x : low.x, a.y < low.y ? a.y : low.y, a.z < low.z ? a.z : low.z};
    box->high = (fleuron_vector){a.x > high.x ? a.x : high.x, a.y > high.y ? a.y : high.y, a.z > high.z ? a.z : high.z};
}

#endif
