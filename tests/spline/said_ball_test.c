/* The Said-Ball basis and the biharmonic patch. */
#include "nets.h"

TestSuite(said_ball, .timeout = 120);

Test(said_ball, the_cubic_and_quartic_bases) {
    const double u = .3, v = .7;
    const double cubic[4] = {v * v, 2 * u * v * v, 2 * u * u * v, u * u};
    const double quartic[5] = {v * v * v, 3 * u * v * v * v, 6 * u * u * v * v, 3 * u * u * u * v, u * u * u};
    for (size_t order = 4; order <= 5; order++) {
        double weights[5];
        cr_assert(fleuron_said_ball_weights(order, u, weights, NULL));
        for (size_t i = 0; i < order; i++) {
            cr_assert_float_eq(weights[i], (order == 4 ? cubic : quartic)[i], 1e-15);
        }
    }
}

static fleuron_vector de_casteljau(fleuron_vector *points, size_t order, double u) {
    for (size_t count = order - 1; count > 0; count--) {
        for (size_t i = 0; i < count; i++) {
            points[i] = fl_vector_add(fl_vector_scale(points[i], 1 - u), fl_vector_scale(points[i + 1], u));
        }
    }
    return points[0];
}

Test(said_ball, any_degree_converts_to_bezier_and_back) {
    uint64_t seed = 1;
    for (size_t order = 1; order <= FLEURON_MOST_ORDER; order++) {
        fleuron_vector points[FLEURON_MOST_ORDER], bezier[FLEURON_MOST_ORDER], back[FLEURON_MOST_ORDER], value = {0};
        double weights[FLEURON_MOST_ORDER], total = 0;
        const double u = random_between(&seed, 0, 1);
        cr_assert(fleuron_said_ball_weights(order, u, weights, NULL));
        for (size_t i = 0; i < order; i++) {
            back[i] = points[i] = random_vector(&seed, 1);
            value = fl_vector_add(value, fl_vector_scale(points[i], weights[i]));
            total += weights[i];
        }
        cr_assert_float_eq(total, 1, 1e-12);
        cr_assert(fleuron_said_ball_to_bezier(order, points, bezier, NULL));
        cr_assert(fleuron_said_ball_to_bezier(order, back, back, NULL));
        cr_assert(fleuron_said_ball_from_bezier(order, back, back, NULL));
        assert_same(de_casteljau(bezier, order, u), value);
        for (size_t i = 0; i < order; i++) {
            /* Bezier points are averages of Said-Ball points, so undoing that magnifies rounding as the order grows. */
            assert_near(back[i], points[i], order <= 24 ? 1e-10 : 1e-2);
        }
    }
}

/* The boundary is b00 b10 b20 b30, b03 b13 b23 b33, then b01 b02 and b31 b32; the inside is b11 b12 b21 b22. */
static void check_example(const fleuron_vector b[12], const fleuron_vector inside[4], double tolerance) {
    const fleuron_vector boundary[16] = {b[0], b[1], b[2], b[3], b[4], b[5],  b[6],  b[7],
                                         b[0], b[8], b[9], b[4], b[3], b[10], b[11], b[7]};
    fleuron_net *net = fleuron_net_biharmonic(FLEURON_BASIS_SAID_BALL, boundary, NULL);
    cr_assert_not_null(net);
    for (size_t n = 0; n < 4; n++) {
        assert_near(fleuron_net_point(net, 1 + n / 2, 1 + n % 2), inside[n], tolerance);
    }
    fleuron_net_free(net);
}

Test(said_ball, the_first_example) {
    const fleuron_vector b[12] = {{0, 0, 0},  {1.5, 0, -3}, {1.5, 0, 3},  {3, 0, 0},   {0, 3, 0}, {1, 3, -1},
                                  {2, 3, -1}, {3, 3, 0},    {0, 1.5, -3}, {0, 1.5, 3}, {3, 1, 1}, {3, 2, 1}};
    check_example(b, (fleuron_vector[4]){{1.25, 1.25, -3}, {1.25, 1.75, 0}, {1.75, 1.25, 0}, {1.75, 1.75, 3}}, 1e-12);
}

Test(said_ball, the_second_example) {
    const fleuron_vector b[12] = {{.5, 0, 0},     {.2577, .4, 0}, {-.5, .36, 0},   {-.5, 0, 0},
                                  {1, 0, 1},      {.5153, 1, 1},  {-1, .72, 1},    {-1, 0, 1},
                                  {.425, 0, .45}, {.575, 0, .75}, {-.425, 0, .45}, {-.575, 0, .75}};
    check_example(b, (fleuron_vector[4]){{.3865, .7, .45}, {.3865, .7, .75}, {-.75, .54, .45}, {-.75, .54, .75}},
                  1e-12);
}

Test(said_ball, the_third_example_with_its_two_misprints_put_right) {
    const fleuron_vector b[12] = {{-.9271, 2.853, 0},   {-3, 0, 0},          {-2.427, -1.763, 0}, {.9271, -2.853, 0},
                                  {-.9271, 2.853, 1},   {-2.853, -.9271, 1}, {-.9271, -2.853, 1}, {.9271, -2.853, 1},
                                  {-.4364, 1.343, .35}, {-.368, 1.133, .6},  {.5225, -1.608, .3}, {.3241, -.9976, .55}};
    const fleuron_vector inside[4] = {
        {-2.8834, -.59605, .325}, {-2.9485, -.39585, .575}, {-1.634, -2.4405, .325}, {-1.699, -2.2403, .575}};
    check_example(b, inside, 1e-4);
}

/* Four curves round a loop, the second walked backwards and the last two swapped. */
static void random_boundary(uint64_t *seed, fleuron_vector boundary[16]) {
    static const size_t places[16] = {0, 1, 2, 3, 6, 5, 4, 3, 9, 10, 11, 0, 6, 7, 8, 9};
    fleuron_vector loop[12];
    for (size_t i = 0; i < 12; i++) {
        loop[i] = random_vector(seed, 5);
    }
    for (size_t i = 0; i < 16; i++) {
        boundary[i] = loop[places[i]];
    }
}

Test(said_ball, the_patch_keeps_its_boundary_and_solves_the_biharmonic_equation) {
    /* The bilaplacian's 13-point stencil, which is exact for bicubics. */
    static const double stencil[5][5] = {
        {0, 0, 1, 0, 0}, {0, 2, -8, 2, 0}, {1, -8, 20, -8, 1}, {0, 2, -8, 2, 0}, {0, 0, 1, 0, 0}};
    uint64_t seed = 2;
    for (int trial = 0; trial < 50; trial++) {
        const fleuron_axis axis = {.basis = trial % 2 ? FLEURON_BASIS_BEZIER : FLEURON_BASIS_SAID_BALL,
                                   .point_count = 4};
        fleuron_vector boundary[16], sum = {0};
        random_boundary(&seed, boundary);
        fleuron_net *net = fleuron_net_biharmonic(axis.basis, boundary, NULL);
        const double t = random_between(&seed, .4, .6), s = random_between(&seed, .4, .6);
        for (int i = 0; i < 5; i++) {
            for (int j = 0; j < 5; j++) {
                const fleuron_vector point = fleuron_net_frame(net, t + .2 * (i - 2), s + .2 * (j - 2)).point;
                sum = fl_vector_add(sum, fl_vector_scale(point, stencil[i][j]));
            }
        }
        assert_same(sum, XYZ(0, 0, 0));
        const double edges[4][2] = {{.3, 0}, {1, .7}, {0, .7}, {.7, 1}};
        for (size_t n = 0; n < 4; n++) {
            fleuron_net *curve = new_net(&axis, NULL, boundary + 4 * n, NULL);
            assert_same(fleuron_net_frame(net, edges[n][0], edges[n][1]).point, fleuron_net_frame(curve, .3, 0).point);
            fleuron_net_free(curve);
        }
        fleuron_net_free(net);
    }
}

Test(said_ball, a_boundary_with_a_gap_is_refused) {
    uint64_t seed = 3;
    fleuron_vector boundary[16];
    random_boundary(&seed, boundary);
    boundary[7].z += .1;
    fleuron_error error;
    cr_assert_null(fleuron_net_biharmonic(FLEURON_BASIS_SAID_BALL, boundary, &error));
    cr_assert(strstr(error.message, "last point of curve 1 the same as the last point of curve 2"), "%s",
              error.message);
}
