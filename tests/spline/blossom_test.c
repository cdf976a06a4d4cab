/* The cubic and bicubic blossoms: exact values, and the laws that define them. */
#include "nets.h"

TestSuite(blossom, .timeout = 120);

static fleuron_vector f(const fleuron_net *curve, double t1, double t2, double t3) {
    return fleuron_net_blossom(curve, 0, 0, AT(t1, t2, t3), NULL);
}

Test(blossom, exact_values_on_uniform_knots) {
    fleuron_net *curve = paper_curve(UNIFORM_KNOTS);
    assert_same(f(curve, 0, 0, 0), XYZ(400. / 3, 275. / 3, 0));
    assert_same(f(curve, .5, .5, .5), XYZ(200, 725. / 12, 0));
    assert_same(f(curve, .75, .5, .5), XYZ(425. / 2, 725. / 12, 0));
    assert_same(f(curve, .25, .5, .75), XYZ(200, 925. / 16, 0));
    assert_same(f(curve, -1, 0, 1), PAPER_POINTS[1]);
    assert_same(f(curve, -.75, 0, .75), XYZ(1375. / 12, 3275. / 48, 0));
    assert_same(f(curve, -1.25, 0, 1.25), XYZ(325. / 4, 425. / 16, 0));
    fleuron_net_free(curve);
}

Test(blossom, exact_values_on_uneven_knots) {
    fleuron_net *curve = paper_curve(UNEVEN_KNOTS);
    assert_same(f(curve, 3.5, 3.5, 3.5), XYZ(13225. / 72, 1725. / 32, 0));
    assert_same(fleuron_net_frame(curve, 3.5, 0).point, XYZ(13225. / 72, 1725. / 32, 0));
    assert_same(f(curve, 3, 3.5, 5), XYZ(1900. / 9, 475. / 12, 0));
    fleuron_net_free(curve);
}

static fleuron_vector literal_at(const fleuron_net *curve, size_t segment, const fleuron_steps *steps, double u) {
    const fleuron_patch patch = fleuron_net_literal_patch(curve, segment, 0, steps, NULL);
    return fleuron_patch_frame(&patch, u, 0).point;
}

Test(blossom, stepping_a_ratio_or_its_complement) {
    fleuron_net *curve = paper_curve(UNIFORM_KNOTS);
    assert_same(literal_at(curve, 0, &(fleuron_steps){0}, 0), XYZ(400. / 3, 275. / 3, 0));
    assert_same(literal_at(curve, 0, &(fleuron_steps){.ratios = {.25}}, 0), XYZ(400. / 3, 725. / 12, 0));
    assert_same(literal_at(curve, 0, &(fleuron_steps){.ratios = {-.25}}, 0), XYZ(400. / 3, 1475. / 12, 0));
    assert_same(literal_at(curve, 0, &(fleuron_steps){.complements = {.25}}, 0), XYZ(875. / 6, 775. / 6, 0));
    assert_same(literal_at(curve, 0, &(fleuron_steps){.complements = {-.25}}, 0), XYZ(725. / 6, 325. / 6, 0));
    assert_same(literal_at(curve, 0, &(fleuron_steps){.arguments = {.25}}, .5), XYZ(425. / 2, 725. / 12, 0));
    for (size_t i = 0; i < 4; i++) {
        assert_same(fleuron_net_point(curve, i, 0), PAPER_POINTS[i]);
    }
    fleuron_net_free(curve);
}

/* The weights as the curve paper prints them, in its equation 25. */
static fleuron_vector printed_formula(const double u[6], double t, const fleuron_steps *steps) {
    const double t1 = t + steps->arguments[0], t2 = t + steps->arguments[1], t3 = t + steps->arguments[2];
    double l[6] = {(t1 - u[0]) / (u[3] - u[0]), (t1 - u[1]) / (u[4] - u[1]), (t1 - u[2]) / (u[5] - u[2]),
                   (t2 - u[1]) / (u[3] - u[1]), (t2 - u[2]) / (u[4] - u[2]), (t3 - u[2]) / (u[3] - u[2])};
    double m[6];
    for (int i = 0; i < 6; i++) {
        l[i] += steps->ratios[i];
        m[i] = 1 - l[i] + steps->complements[i];
    }
    const double weights[4] = {m[5] * m[3] * m[0], m[3] * m[5] * l[0] + m[1] * m[5] * l[3] + m[1] * m[4] * l[5],
                               l[1] * l[3] * m[5] + l[5] * m[4] * l[1] + m[2] * l[4] * l[5], l[2] * l[4] * l[5]};
    fleuron_vector sum = {0};
    for (int i = 0; i < 4; i++) {
        sum = fl_vector_add(sum, fl_vector_scale(PAPER_POINTS[i], weights[i]));
    }
    return sum;
}

Test(blossom, the_literal_form_follows_the_printed_formula_for_any_steps) {
    uint64_t seed = 1;
    const fleuron_axis axis = {.point_count = 4, .knots = UNEVEN_KNOTS, .knot_count = 6};
    for (int trial = 0; trial < 200; trial++) {
        fleuron_net *curve = new_net(&axis, NULL, PAPER_POINTS, trial % 2 ? AT(2, 2, 2, 2) : NULL);
        fleuron_steps steps;
        for (int i = 0; i < 6; i++) {
            steps.arguments[i / 2] = random_between(&seed, -1, 1);
            steps.ratios[i] = random_between(&seed, -.3, .3);
            steps.complements[i] = random_between(&seed, -.3, .3);
        }
        const double u = random_between(&seed, 0, 1);
        assert_same(literal_at(curve, 0, &steps, u), printed_formula(UNEVEN_KNOTS, 3 + u, &steps));
        fleuron_net_free(curve);
    }
}

Test(blossom, a_literal_step_on_one_segment_opens_a_gap) {
    fleuron_net *loop =
        new_net(&(fleuron_axis){.ends = FLEURON_ENDS_CLOSED, .point_count = 4}, NULL, PAPER_POINTS, NULL);
    assert_same(literal_at(loop, 0, NULL, 1), literal_at(loop, 1, NULL, 0));
    const fleuron_steps steps = {.ratios = {.25}};
    cr_assert_float_eq(distance(literal_at(loop, 0, NULL, 1), literal_at(loop, 1, &steps, 0)), 125. / 4, 1e-10);
    fleuron_net_free(loop);
}

Test(blossom, offsets_add_derivatives_by_their_symmetric_polynomials) {
    /* F(t) of the paper's points, in powers of t. */
    const fleuron_vector c[4] = {{400. / 3, 275. / 3, 0}, {100, -125, 0}, {100, 125, 0}, {-200. / 3, 0, 0}};
    fleuron_net *curve = paper_curve(UNIFORM_KNOTS);
    uint64_t seed = 2;
    for (int trial = 0; trial < 50; trial++) {
        const fleuron_vector d = random_vector(&seed, 1);
        const double t = random_between(&seed, 0, 1);
        const double e1 = d.x + d.y + d.z, e2 = d.x * d.y + d.x * d.z + d.y * d.z, e3 = d.x * d.y * d.z;
        const double shares[4] = {1, t + e1 / 3, t * t + e1 / 3 * 2 * t + e2 / 6 * 2,
                                  t * t * t + e1 / 3 * 3 * t * t + e2 / 6 * 6 * t + e3 / 6 * 6};
        fleuron_vector expected = {0};
        for (int i = 0; i < 4; i++) {
            expected = fl_vector_add(expected, fl_vector_scale(c[i], shares[i]));
        }
        assert_same(f(curve, t + d.x, t + d.y, t + d.z), expected);
    }
    fleuron_net_free(curve);
}

static const double HEIGHTS[16] = {5, 6, 3, 5, 3, 5, 6, 3, 4, 3, 5, 6, 5, 4, 3, 5};

static fleuron_net *height_net(fleuron_basis basis, bool rows_go_with_t) {
    fleuron_vector points[16];
    for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
            points[4 * i + j] = XYZ(i, j, HEIGHTS[rows_go_with_t ? 4 * i + j : 4 * j + i]);
        }
    }
    const fleuron_axis axis = {.basis = basis, .point_count = 4};
    return new_net(&axis, &axis, points, NULL);
}

Test(blossom, exact_values_of_six_arguments) {
    fleuron_net *net = height_net(FLEURON_BASIS_BSPLINE, true);
    const double cases[4][3] = {
        {.5, .5, 10807. / 2304}, {.75, .5, 7081. / 1536}, {.5, .75, 21985. / 4608}, {.75, .25, 41699. / 9216}};
    for (int n = 0; n < 4; n++) {
        const double t[3] = {cases[n][0], .5, .5}, s[3] = {cases[n][1], .5, .5};
        cr_assert_float_eq(fleuron_net_blossom(net, 0, 0, t, s).z, cases[n][2], 1e-12);
        const fleuron_patch literal = fleuron_net_literal_patch(net, 0, 0, &(fleuron_steps){.arguments = {t[0] - .5}},
                                                                &(fleuron_steps){.arguments = {s[0] - .5}});
        cr_assert_float_eq(fleuron_patch_frame(&literal, .5, .5).point.z, cases[n][2], 1e-12);
        double mt[4][4], ms[4][4], sum = 0;
        cr_assert(fleuron_blossom_matrix(UNIFORM_KNOTS, t, mt, NULL) &&
                  fleuron_blossom_matrix(UNIFORM_KNOTS, s, ms, NULL));
        for (int k = 0; k < 256; k++) {
            sum += mt[k / 64][k % 16 / 4] * HEIGHTS[k % 16] * ms[k / 16 % 4][k % 4];
        }
        cr_assert_float_eq(sum, cases[n][2], 1e-12);
    }
    fleuron_net_free(net);
}

Test(blossom, the_lecture_patch) {
    fleuron_net *net = height_net(FLEURON_BASIS_BEZIER, false);
    assert_same(fleuron_net_frame(net, 0, 0).point, XYZ(0, 0, 5));
    assert_same(fleuron_net_frame(net, .5, .5).point, XYZ(1.5, 1.5, 287. / 64));
    const double t = .3, s = .8, t2 = t * t, t3 = t2 * t;
    const double printed = (-3 * t3 - 24 * t2 - 3 + 21 * t) * s * s * s + (33 * t3 + 9 * t2 + 9 - 36 * t) * s * s +
                           (-36 * t3 + 27 * t2 - 6 + 9 * t) * s + 9 * t3 + 5 - 12 * t2 + 3 * t;
    assert_same(fleuron_net_frame(net, t, s).point, XYZ(3 * t, 3 * s, printed));
    assert_same(fleuron_net_frame(net, 0, 0).normal, fl_vector_unit(XYZ(-1, 2, 1)));
    fleuron_net_free(net);
}

Test(blossom, the_matrix_on_the_uniform_diagonal_is_the_classical_one) {
    const double classical[4][4] = {{-1, 3, -3, 1}, {3, -6, 3, 0}, {-3, 0, 3, 0}, {1, 4, 1, 0}};
    const double powers[4] = {.027, .09, .3, 1};
    double matrix[4][4];
    cr_assert(fleuron_blossom_matrix(UNIFORM_KNOTS, AT(.3, .3, .3), matrix, NULL));
    for (int n = 0; n < 16; n++) {
        cr_assert_float_eq(matrix[n / 4][n % 4], powers[n / 4] * classical[n / 4][n % 4] / 6, 1e-14);
    }
}

Test(blossom, the_matrix_has_the_corrected_a4) {
    double matrix[4][4];
    cr_assert(fleuron_blossom_matrix(UNEVEN_KNOTS, AT(1, 1, 1), matrix, NULL));
    cr_assert_float_eq(matrix[0][2], -5. / 36, 1e-14);
}

Test(blossom, the_matrix_agrees_with_the_recurrence_and_each_row_has_its_degree) {
    uint64_t seed = 3;
    for (int trial = 0; trial < 200; trial++) {
        double knots[6] = {random_between(&seed, -5, 0)}, matrix[4][4], doubled[4][4], weights[4];
        for (int i = 1; i < 6; i++) {
            knots[i] = knots[i - 1] + random_between(&seed, .3, 2);
        }
        const fleuron_vector t = random_vector(&seed, 3);
        cr_assert(fleuron_blossom_matrix(knots, AT(t.x, t.y, t.z), matrix, NULL));
        cr_assert(fleuron_blossom_matrix(knots, AT(2 * t.z, 2 * t.x, 2 * t.y), doubled, NULL));
        cr_assert(fleuron_blossom_weights(knots, AT(t.x, t.y, t.z), NULL, weights, NULL));
        for (int i = 0; i < 4; i++) {
            cr_assert_float_eq(matrix[0][i] + matrix[1][i] + matrix[2][i] + matrix[3][i], weights[i], 1e-9);
            for (int row = 0; row < 4; row++) {
                cr_assert_float_eq(doubled[row][i], matrix[row][i] * (8 >> row), 1e-9);
            }
        }
    }
}

Test(blossom, is_symmetric_and_affine_in_each_argument) {
    uint64_t seed = 4;
    for (unsigned kind = 0; kind < 162; kind += 2) {
        fleuron_net *net = random_net(&seed, kind, true);
        const fleuron_offsets at = random_offsets(&seed, 3);
        const double *t = at.t, *s = at.s;
        const fleuron_vector value = fleuron_net_blossom(net, 1, 2, t, s);
        const double tolerance = 1e-10 * (1 + fl_vector_length(value));
        assert_near(fleuron_net_blossom(net, 1, 2, AT(t[1], t[0], t[2]), AT(s[1], s[2], s[0])), value, tolerance);
        assert_near(fleuron_net_blossom(net, 1, 2, AT(t[2], t[0], t[1]), AT(s[0], s[2], s[1])), value, tolerance);
        for (int n = 0; n < 6; n++) {
            fleuron_offsets low = at, high = at;
            (n < 3 ? low.t : low.s)[n % 3] -= 1;
            (n < 3 ? high.t : high.s)[n % 3] += 3;
            assert_near(fl_vector_add(fl_vector_scale(fleuron_net_blossom(net, 1, 2, low.t, low.s), .75),
                                      fl_vector_scale(fleuron_net_blossom(net, 1, 2, high.t, high.s), .25)),
                        value, 100 * tolerance);
        }
        fleuron_net_free(net);
    }
}

static double cox_de_boor(const double *knots, int i, int degree, double t) {
    if (degree == 0) {
        return knots[i] <= t && t < knots[i + 1];
    }
    const double left = knots[i + degree] - knots[i], right = knots[i + degree + 1] - knots[i + 1];
    return (left > 0 ? (t - knots[i]) / left * cox_de_boor(knots, i, degree - 1, t) : 0) +
           (right > 0 ? (knots[i + degree + 1] - t) / right * cox_de_boor(knots, i + 1, degree - 1, t) : 0);
}

Test(blossom, its_diagonal_is_the_nurbs_of_cox_and_de_boor) {
    const double t_knots[12] = {0, 0, 0, 0, 1, 2.5, 2.5, 3, 5, 5, 5, 5}, s_knots[8] = {-1, 0, 1, 3, 4, 7, 9, 9};
    const double breaks[5] = {0, 1, 2.5, 3, 5};
    uint64_t seed = 5;
    fleuron_vector points[32];
    double weights[32];
    for (int i = 0; i < 32; i++) {
        points[i] = random_vector(&seed, 10);
        weights[i] = random_between(&seed, .2, 4);
    }
    fleuron_net *net = new_net(&(fleuron_axis){.point_count = 8, .knots = t_knots, .knot_count = 12},
                               &(fleuron_axis){.point_count = 4, .knots = s_knots, .knot_count = 8}, points, weights);
    cr_assert_eq(fleuron_net_segment_count(net, FLEURON_ALONG_T), 4);
    for (size_t trial = 0; trial < 200; trial++) {
        const size_t segment = trial % 4;
        const double t = random_between(&seed, breaks[segment], breaks[segment + 1]), s = random_between(&seed, 3, 4);
        fleuron_homogeneous sum = {0};
        for (int n = 0; n < 32; n++) {
            sum = fl_accumulate(sum, cox_de_boor(t_knots, n / 4, 3, t) * cox_de_boor(s_knots, n % 4, 3, s),
                                fl_homogeneous(points[n], weights[n]));
        }
        assert_same(fleuron_net_blossom(net, segment, 0, AT(t, t, t), AT(s, s, s)), fl_cartesian(sum));
        assert_same(fleuron_net_frame(net, t, s).point, fl_cartesian(sum));
    }
    fleuron_net_free(net);
}
