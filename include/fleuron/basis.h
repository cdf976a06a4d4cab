/* Bases of any degree, interval derivatives, and nets made from a formula. docs/mathematics.md has the formulas.
 * The order of a basis is its number of points, one more than its degree. */
#ifndef FLEURON_BASIS_H
#define FLEURON_BASIS_H

#include <fleuron/spline.h>

#ifdef __cplusplus
extern "C" {
#endif

/* An order of 0 fails with FLEURON_ERROR_ARGUMENT, and one past this with FLEURON_ERROR_LIMIT. */
#define FLEURON_MOST_ORDER 64

typedef enum fleuron_formula {
    FLEURON_FORMULA_RECURSIVE,
    FLEURON_FORMULA_CLOSED
} fleuron_formula;

/* matrix[p * order + i] is the coefficient of u^p in the weight of point i, for one segment of a uniform B-spline,
 * a Bezier curve or a Said-Ball curve. The two formulas agree to rounding. */
bool fleuron_basis_matrix(fleuron_basis basis, size_t order, fleuron_formula formula, double *matrix,
                          fleuron_error *error);

/* The `order` Said-Ball functions at u. */
bool fleuron_said_ball_weights(size_t order, double u, double *weights, fleuron_error *error);

/* The same curve in the other basis. The two arrays of `order` points may be one. */
bool fleuron_said_ball_to_bezier(size_t order, const fleuron_vector *said_ball, fleuron_vector *bezier,
                                 fleuron_error *error);
bool fleuron_said_ball_from_bezier(size_t order, const fleuron_vector *bezier, fleuron_vector *said_ball,
                                   fleuron_error *error);

typedef enum fleuron_range {
    FLEURON_RANGE_ENCLOSURE, /* the true range, over every curve whose points lie in their boxes */
    FLEURON_RANGE_KHARITONOV /* the range over the four corner curves --++, -++-, ++-- and +--+: not a bound */
} fleuron_range;

/* One segment whose control points are boxes. */
typedef struct fleuron_interval_curve {
    fleuron_basis basis;
    size_t order;
    const fleuron_interval *points;
} fleuron_interval_curve;

/* The ranges of the coefficients of 1, u, u^2 ... in the r-th derivative: order - r of them, so r is less than the
 * order. Fails with FLEURON_ERROR_ARGUMENT if it is not, or if a box is upside down. */
bool fleuron_interval_derivative(const fleuron_interval_curve *curve, size_t r, fleuron_range range,
                                 fleuron_interval *coefficients, fleuron_error *error);

/* The range of that derivative's value at u. Fails likewise. */
bool fleuron_interval_derivative_at(const fleuron_interval_curve *curve, size_t r, fleuron_range range, double u,
                                    fleuron_interval *value, fleuron_error *error);

/* The bicubic Said-Ball patch that solves the biharmonic equation within four cubics, given as 16 points in the
 * Bezier or the Said-Ball basis. The first curve is the edge s = 0 and sets the direction of t; the others may come in
 * any order and direction. Fails with FLEURON_ERROR_ARGUMENT if they don't meet at four corners. */
fleuron_net *fleuron_net_biharmonic(fleuron_basis basis, const fleuron_vector boundary[16], fleuron_error *error);

/* An exact circle, level in z: four closed rational Bezier segments, starting towards +x and turning towards +y. */
fleuron_net *fleuron_net_circle(fleuron_vector centre, double radius, fleuron_error *error);

#ifdef __cplusplus
}
#endif

#endif
