/* Basis matrices, and the derivatives of interval curves. */
#include "nets.h"

TestSuite(interval, .timeout = 120);

static void check_matrix(fleuron_basis basis, size_t order, double divisor, const double *expected) {
    for (int formula = 0; formula < 2; formula++) {
        double matrix[25];
        cr_assert(fleuron_basis_matrix(basis, order, formula, matrix, NULL));
        for (size_t n = 0; n < order * order; n++) {
            cr_assert_float_eq(matrix[n] * divisor, expected[n], 1e-13, "order %zu, entry %zu", order, n);
        }
    }
}

Test(interval, the_known_basis_matrices) {
    check_matrix(FLEURON_BASIS_BSPLINE, 1, 1, AT(1));
    check_matrix(FLEURON_BASIS_BSPLINE, 3, 2, AT(1, 1, 0, -2, 2, 0, 1, -2, 1));
    check_matrix(FLEURON_BASIS_BSPLINE, 4, 6, AT(1, 4, 1, 0, -3, 0, 3, 0, 3, -6, 3, 0, -1, 3, -3, 1));
    check_matrix(FLEURON_BASIS_BSPLINE, 5, 24,
                 AT(1, 11, 11, 1, 0, -4, -12, 12, 4, 0, 6, -6, -6, 6, 0, -4, 12, -12, 4, 0, 1, -4, 6, -4, 1));
    check_matrix(FLEURON_BASIS_BEZIER, 4, 1, AT(1, 0, 0, 0, -3, 3, 0, 0, 3, -6, 3, 0, -1, 3, -3, 1));
    check_matrix(FLEURON_BASIS_SAID_BALL, 4, 1, AT(1, 0, 0, 0, -2, 2, 0, 0, 1, -4, 2, 1, 0, 2, -2, 0));
}

Test(interval, the_recursive_and_closed_matrices_agree_at_every_order) {
    static double recursive[FLEURON_MOST_ORDER * FLEURON_MOST_ORDER], closed[FLEURON_MOST_ORDER * FLEURON_MOST_ORDER];
    for (size_t order = 1; order <= FLEURON_MOST_ORDER; order += order < 24 ? 1 : 40) {
        for (int basis = 0; basis < 2; basis++) {
            cr_assert(fleuron_basis_matrix(basis, order, FLEURON_FORMULA_RECURSIVE, recursive, NULL));
            cr_assert(fleuron_basis_matrix(basis, order, FLEURON_FORMULA_CLOSED, closed, NULL));
            for (size_t n = 0; n < order * order; n++) {
                cr_assert_leq(fabs(recursive[n] - closed[n]), 1e-13 * (1 + fabs(closed[n])), "order %zu", order);
            }
        }
    }
    fleuron_error error;
    cr_assert_not(fleuron_basis_matrix(FLEURON_BASIS_BEZIER, 0, FLEURON_FORMULA_CLOSED, closed, &error));
    cr_assert_not(fleuron_basis_matrix(FLEURON_BASIS_BEZIER, 65, FLEURON_FORMULA_CLOSED, closed, &error));
    cr_assert_eq(error.status, FLEURON_ERROR_LIMIT);
}

static const fleuron_interval EXAMPLE[4] = {
    {{16, 20, 0}, {18, 24, 0}}, {{22, 30, 0}, {26, 34, 0}}, {{42, 50, 0}, {44, 56, 0}}, {{50, 62, 0}, {56, 68, 0}}};

static void check_example(fleuron_range range, const double x[6], const double y[6]) {
    fleuron_interval found[3];
    cr_assert(fleuron_interval_derivative(&(fleuron_interval_curve){FLEURON_BASIS_BSPLINE, 4, EXAMPLE}, 1, range, found,
                                          NULL));
    for (size_t i = 0; i < 3; i++) {
        assert_same(found[i].low, XYZ(x[2 * i], y[2 * i], 0));
        assert_same(found[i].high, XYZ(x[2 * i + 1], y[2 * i + 1], 0));
    }
}

Test(interval, the_example_by_four_corners_and_in_truth) {
    check_example(FLEURON_RANGE_KHARITONOV, AT(12, 14, 8, 16, -13, -8), AT(13, 18, 6, 16, -15, -5));
    check_example(FLEURON_RANGE_ENCLOSURE, AT(12, 14, 6, 18, -17, -4), AT(13, 18, 2, 20, -20, 0));
}

static fleuron_interval derivative_at(const fleuron_interval_curve *curve, size_t r, fleuron_range range, double u) {
    fleuron_interval value;
    cr_assert(fleuron_interval_derivative_at(curve, r, range, u, &value, NULL));
    return value;
}

Test(interval, each_derivative_agrees_with_differences_of_the_one_before) {
    uint64_t seed = 1;
    for (size_t trial = 0; trial < 60; trial++) {
        fleuron_interval points[8];
        const fleuron_interval_curve curve = {trial % 3, 2 + trial % 7, points};
        for (size_t i = 0; i < curve.order; i++) {
            points[i].low = points[i].high = random_vector(&seed, 1);
        }
        const double u = random_between(&seed, 0, 1);
        for (size_t r = 1; r < curve.order; r++) {
            const fleuron_vector slope = derivative_at(&curve, r, trial % 2, u).low;
            const fleuron_vector step = fl_vector_subtract(derivative_at(&curve, r - 1, trial % 2, u + 1e-6).low,
                                                           derivative_at(&curve, r - 1, trial % 2, u - 1e-6).low);
            assert_near(fl_vector_scale(step, 5e5), slope, 1e-6 * (1 + fl_vector_length(slope)));
        }
    }
}

Test(interval, the_enclosure_holds_every_corner_curve_and_the_four_corners_do_not) {
    const fleuron_interval_curve curve = {FLEURON_BASIS_BSPLINE, 4, EXAMPLE};
    int escapes = 0;
    for (unsigned corner = 0; corner < 16; corner++) {
        fleuron_interval points[4];
        for (unsigned i = 0; i < 4; i++) {
            points[i].low = points[i].high = corner >> i & 1 ? EXAMPLE[i].high : EXAMPLE[i].low;
        }
        const fleuron_interval_curve member = {FLEURON_BASIS_BSPLINE, 4, points};
        for (size_t r = 0; r < 4; r++) {
            const fleuron_vector value = derivative_at(&member, r, FLEURON_RANGE_ENCLOSURE, .3).low;
            cr_assert(holds(derivative_at(&curve, r, FLEURON_RANGE_ENCLOSURE, .3), value));
            escapes += !holds(derivative_at(&curve, r, FLEURON_RANGE_KHARITONOV, .3), value);
        }
    }
    cr_assert_gt(escapes, 0);
}

Test(interval, faulty_requests_are_refused) {
    fleuron_interval found[4], flipped[2] = {{.low.x = 1}};
    const fleuron_range range = FLEURON_RANGE_ENCLOSURE;
    cr_assert_not(fleuron_interval_derivative(&(fleuron_interval_curve){0, 4, EXAMPLE}, 4, range, found, NULL));
    cr_assert_not(fleuron_interval_derivative(&(fleuron_interval_curve){0, 2, flipped}, 0, range, found, NULL));
}
