/* Cubic blossoms, and the curves and surfaces that they make of a fixed net. docs/mathematics.md has the formulas.
 * Only + - * / and square roots are used, so every machine gives the same bits. */
#ifndef FLEURON_SPLINE_H
#define FLEURON_SPLINE_H

#include <fleuron/error.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct fleuron_vector {
    double x, y, z;
} fleuron_vector;

/* A point times its weight w, and that weight. */
typedef struct fleuron_homogeneous {
    double x, y, z, w;
} fleuron_homogeneous;

/* An interval point: each coordinate lies between those of `low` and `high`. */
typedef struct fleuron_interval {
    fleuron_vector low, high;
} fleuron_interval;

typedef enum fleuron_basis {
    FLEURON_BASIS_BSPLINE,
    FLEURON_BASIS_BEZIER,
    FLEURON_BASIS_SAID_BALL
} fleuron_basis;

typedef enum fleuron_ends {
    FLEURON_ENDS_OPEN,
    FLEURON_ENDS_CLAMPED, /* it touches its first and last points, as open Bezier and Said-Ball axes always do */
    FLEURON_ENDS_CLOSED   /* the last point is followed by the first, which is not repeated */
} fleuron_ends;

/* One direction of a net. With no knots, its segments run from 0 to 1, 1 to 2 and so on.
 *
 *                                      points        knots
 *   B-spline, open or clamped          n >= 4        n + 4, or n + 2 without the outer two, which have no effect
 *   B-spline, closed                   n >= 3        n + 1: one turn, with point k at knot k
 *   Bezier or Said-Ball, m segments    3 m + 1       m + 1: the ends of the segments
 *   the same, closed                   3 m           m + 1
 *
 * Spans between equal knots are not counted as segments. */
typedef struct fleuron_axis {
    fleuron_basis basis;
    fleuron_ends ends;
    size_t point_count;
    const double *knots;
    size_t knot_count;
} fleuron_axis;

/* Fails with FLEURON_ERROR_ARGUMENT: a wrong number of points or knots, or knots that decrease or don't progress. */
bool fleuron_axis_check(const fleuron_axis *axis, fleuron_error *error);

/* What the literal form adds within one segment's de Boor recurrence. Zeroed, it adds nothing. */
typedef struct fleuron_steps {
    double arguments[3];   /* to t1, t2 and t3, in the units of the knots */
    double ratios[6];      /* to l1 to l6, whose complements follow */
    double complements[6]; /* to 1 - l1 to 1 - l6 alone, so that the weights no longer sum to 1 */
} fleuron_steps;

/* The weights of a segment's four points in f(t1, t2, t3). The segment runs from knots[2] to knots[3]. `steps` may be
 * NULL. Fails with FLEURON_ERROR_ARGUMENT unless the knots are progressive. */
bool fleuron_blossom_weights(const double knots[6], const double arguments[3], const fleuron_steps *steps,
                             double weights[4], fleuron_error *error);

/* The matrix form: column i holds the terms of degree 3, 2, 1 and 0 of weight i, from the top. Fails likewise. */
bool fleuron_blossom_matrix(const double knots[6], const double arguments[3], double matrix[4][4],
                            fleuron_error *error);

/* A tensor-product net of weighted points. A curve is a net with a single point, and a single segment, along s.
 * It copies what it is given and never changes, so threads may share it. */
typedef struct fleuron_net fleuron_net;

typedef enum fleuron_direction {
    FLEURON_ALONG_T,
    FLEURON_ALONG_S
} fleuron_direction;

/* Point (i, j), the i-th along t and the j-th along s, is at [i * s->point_count + j], here and in every array below.
 * `s` is NULL for a curve, and `weights` is NULL for all 1. Fails with FLEURON_ERROR_ARGUMENT for a faulty axis,
 * a number that isn't finite or a weight of zero or less. */
fleuron_net *fleuron_net_new(const fleuron_axis *t, const fleuron_axis *s, const fleuron_vector *points,
                             const double *weights, fleuron_error *error);
void fleuron_net_free(fleuron_net *net);

size_t fleuron_net_point_count(const fleuron_net *net, fleuron_direction direction);
size_t fleuron_net_segment_count(const fleuron_net *net, fleuron_direction direction);

/* In the functions that follow, an index past the last point or segment stands for the last. */
fleuron_vector fleuron_net_point(const fleuron_net *net, size_t i, size_t j);
double fleuron_net_weight(const fleuron_net *net, size_t i, size_t j);

/* f(t1, t2, t3; s1, s2, s3) of patch (i, j), with arguments in the units of the knots. A curve ignores `s`. */
fleuron_vector fleuron_net_blossom(const fleuron_net *net, size_t i, size_t j, const double t[3], const double s[3]);

/* A rational bicubic Bezier patch; points[a][b] is the a-th along t. A curve's four columns are equal. */
typedef struct fleuron_patch {
    fleuron_homogeneous points[4][4];
    double t_from, t_to, s_from, s_to; /* its knots */
} fleuron_patch;

fleuron_patch fleuron_net_patch(const fleuron_net *net, size_t i, size_t j);

/* The literal form: patch (i, j) with these steps, either of which may be NULL. It need not meet its neighbours. */
fleuron_patch fleuron_net_literal_patch(const fleuron_net *net, size_t i, size_t j, const fleuron_steps *t,
                                        const fleuron_steps *s);

typedef struct fleuron_frame {
    fleuron_vector point;
    fleuron_vector along_t, along_s; /* the first derivatives */
    fleuron_vector normal;           /* along_t x along_s at unit length, or zero where that vanishes */
} fleuron_frame;

/* At u along t and v along s, each from 0 to 1; the derivatives are by u and v. */
fleuron_frame fleuron_patch_frame(const fleuron_patch *patch, double u, double v);

/* At t and s in the units of the knots. A closed axis repeats, and an open one continues its end segments. */
fleuron_frame fleuron_net_frame(const fleuron_net *net, double t, double s);

/* What one control point adds to its own three arguments in t and in s, in the units of the knots. */
typedef struct fleuron_offsets {
    double t[3], s[3];
} fleuron_offsets;

/* The joined form: the net whose every point is the blossom at its own arguments plus its offsets. It has the same
 * axes, so it is as smooth as its knots allow: C2 at a single knot, unbroken at a Bezier joint.
 * Fails with FLEURON_ERROR_ARGUMENT if the offsets take a weight to zero or less, or a point out of range. */
fleuron_net *fleuron_net_join(const fleuron_net *net, const fleuron_offsets *offsets, fleuron_error *error);

/* The least box that holds point (i, j) of the joined form for all offsets from `low` to `high`. Fails likewise. */
bool fleuron_net_interval(const fleuron_net *net, size_t i, size_t j, const fleuron_offsets *low,
                          const fleuron_offsets *high, fleuron_interval *interval, fleuron_error *error);

/* A projective map: rows[i] times the column (x, y, z, w) gives coordinate i. */
typedef struct fleuron_projection {
    double rows[4][4];
} fleuron_projection;

/* The net of the projected surface, which is exact. Fails with FLEURON_ERROR_ARGUMENT if a weight becomes zero or
 * less, as it does for a point at or behind a camera. */
fleuron_net *fleuron_net_project(const fleuron_net *net, const fleuron_projection *projection, fleuron_error *error);

#ifdef __cplusplus
}
#endif

#endif
