/* The papers' nets, random ones, and comparisons. */
#ifndef TESTS_SPLINE_NETS_H
#define TESTS_SPLINE_NETS_H

#include "spline/vector.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <fleuron/basis.h>

#define AT(...) ((const double[]){__VA_ARGS__})
#define XYZ(...) ((fleuron_vector){__VA_ARGS__})

extern const fleuron_vector PAPER_POINTS[4];
extern const double UNIFORM_KNOTS[6], UNEVEN_KNOTS[6];

/* Each fails the test in place of returning NULL. */
fleuron_net *new_net(const fleuron_axis *t, const fleuron_axis *s, const fleuron_vector *points, const double *weights);
fleuron_net *paper_curve(const double knots[6]);

enum {
    MOST_RANDOM_POINTS = 100
};

/* Runs through every basis and kind of end as `kind` counts up, with uneven knots and, for odd kinds, weights. */
fleuron_net *random_net(uint64_t *seed, unsigned kind, bool surface);
fleuron_vector random_vector(uint64_t *seed, double size);
fleuron_offsets random_offsets(uint64_t *seed, double size);

double distance(fleuron_vector a, fleuron_vector b);
bool holds(fleuron_interval box, fleuron_vector point);

#define assert_near(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const fleuron_vector got = (actual), wanted = (expected);                                                      \
        cr_assert(distance(got, wanted) <= (tolerance), "(%.12g, %.12g, %.12g) is not (%.12g, %.12g, %.12g)", got.x,   \
                  got.y, got.z, wanted.x, wanted.y, wanted.z);                                                         \
    } while (0)

#define assert_same(actual, expected) assert_near(actual, expected, 1e-10)

#endif
