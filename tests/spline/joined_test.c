/* The joined form and its interval control points. */
#include "nets.h"

TestSuite(joined, .timeout = 120);

static fleuron_net *join(const fleuron_net *net, const fleuron_offsets *offsets) {
    fleuron_error error;
    fleuron_net *joined = fleuron_net_join(net, offsets, &error);
    cr_assert_not_null(joined, "%s", error.message);
    return joined;
}

static fleuron_net *join_randomly(const fleuron_net *net, uint64_t *seed, double size) {
    fleuron_offsets offsets[MOST_RANDOM_POINTS];
    for (size_t i = 0; i < MOST_RANDOM_POINTS; i++) {
        offsets[i] = random_offsets(seed, size);
    }
    return join(net, offsets);
}

Test(joined, zero_offsets_give_the_net_itself) {
    uint64_t seed = 1;
    for (unsigned kind = 0; kind < 81; kind++) {
        fleuron_net *net = random_net(&seed, kind, kind % 4 != 0), *joined = join_randomly(net, &seed, 0);
        for (size_t n = 0; n < MOST_RANDOM_POINTS; n++) {
            assert_same(fleuron_net_point(joined, n / 10, n % 10), fleuron_net_point(net, n / 10, n % 10));
            cr_assert_float_eq(fleuron_net_weight(joined, n / 10, n % 10), fleuron_net_weight(net, n / 10, n % 10),
                               1e-12);
        }
        fleuron_net_free(net);
        fleuron_net_free(joined);
    }
}

Test(joined, an_outer_offset_slides_a_point_along_the_polygon) {
    fleuron_net *curve = paper_curve(UNIFORM_KNOTS);
    fleuron_net *joined =
        join(curve, (fleuron_offsets[4]){[1].t = {.6, 0, 0}, [2].t = {0, 0, .3}, [3].t = {0, 0, -.3}});
    assert_same(fleuron_net_point(joined, 0, 0), PAPER_POINTS[0]);
    assert_same(fleuron_net_point(joined, 1, 0), XYZ(140, 50, 0));
    assert_same(fleuron_net_point(joined, 2, 0), XYZ(320, 50, 0));
    assert_same(fleuron_net_point(joined, 3, 0), XYZ(300, 275, 0));
    fleuron_net_free(curve);
    fleuron_net_free(joined);
}

/* Derivative `order` by t, at the start or the end of one column of a polynomial patch. */
static fleuron_vector edge_derivative(const fleuron_patch *patch, int column, int order, bool at_end) {
    fleuron_vector points[4];
    for (int a = 0; a < 4; a++) {
        points[a] = fl_cartesian(patch->points[a][column]);
    }
    for (int turn = 0; turn < order; turn++) {
        for (int a = 0; a < 3 - turn; a++) {
            points[a] = fl_vector_scale(fl_vector_subtract(points[a + 1], points[a]),
                                        (3 - turn) / (patch->t_to - patch->t_from));
        }
    }
    return points[at_end ? 3 - order : 0];
}

Test(joined, random_offsets_keep_b_splines_c2_and_every_basis_unbroken_and_closed) {
    uint64_t seed = 2;
    for (unsigned kind = 0; kind < 162; kind += 2) {
        fleuron_net *net = random_net(&seed, kind, kind % 4 == 0), *joined = join_randomly(net, &seed, .8);
        cr_assert_gt(distance(fleuron_net_point(joined, 2, 2), fleuron_net_point(net, 2, 2)), 1e-3);
        const size_t segments = fleuron_net_segment_count(joined, FLEURON_ALONG_T);
        const bool closed = kind / 3 % 3 == FLEURON_ENDS_CLOSED, bspline = kind % 3 == FLEURON_BASIS_BSPLINE;
        for (size_t i = 0; i < segments - !closed; i++) {
            const fleuron_patch before = fleuron_net_patch(joined, i, 1);
            const fleuron_patch after = fleuron_net_patch(joined, (i + 1) % segments, 1);
            for (int n = 0; n < (bspline ? 12 : 4); n++) {
                assert_near(edge_derivative(&before, n % 4, n / 4, true), edge_derivative(&after, n % 4, n / 4, false),
                            1e-8);
            }
        }
        fleuron_net_free(net);
        fleuron_net_free(joined);
    }
}

Test(joined, mirrored_outer_offsets_keep_a_mirror) {
    const fleuron_vector points[6] = {{4, 0, 0}, {3, 3, 0}, {-1, 2, 0}, {-5, 0, 0}, {-1, -2, 0}, {3, -3, 0}};
    fleuron_net *net = new_net(&(fleuron_axis){.ends = FLEURON_ENDS_CLOSED, .point_count = 6}, NULL, points, NULL);
    uint64_t seed = 3;
    fleuron_offsets offsets[6] = {0};
    for (size_t k = 0; k < 6; k++) {
        offsets[k].t[0] = random_between(&seed, -1, 1);
        offsets[(6 - k) % 6].t[2] = -offsets[k].t[0];
    }
    fleuron_net *joined = join(net, offsets);
    for (int step = 0; step < 30; step++) {
        const fleuron_vector point = fleuron_net_frame(joined, step / 10., 0).point;
        assert_same(fleuron_net_frame(joined, -step / 10., 0).point, XYZ(point.x, -point.y, 0));
    }
    fleuron_net_free(net);
    fleuron_net_free(joined);
}

Test(joined, sampled_offsets_stay_within_the_interval_points) {
    const fleuron_offsets low = {{-.2, -.2, -.2}, {-.2, -.2, -.2}}, high = {{.2, .2, .2}, {.2, .2, .2}};
    uint64_t seed = 4;
    for (unsigned kind = 0; kind < 18; kind++) {
        fleuron_net *net = random_net(&seed, kind, kind % 3 != 1);
        fleuron_interval boxes[MOST_RANDOM_POINTS];
        for (size_t n = 0; n < MOST_RANDOM_POINTS; n++) {
            cr_assert(fleuron_net_interval(net, n / 10, n % 10, &low, &high, &boxes[n], NULL));
        }
        for (int sample = 0; sample < 20; sample++) {
            fleuron_net *joined = join_randomly(net, &seed, .2);
            for (size_t n = 0; n < MOST_RANDOM_POINTS; n++) {
                cr_assert(holds(boxes[n], fleuron_net_point(joined, n / 10, n % 10)));
            }
            fleuron_net_free(joined);
        }
        fleuron_net_free(net);
    }
}

Test(joined, an_interval_point_is_no_larger_than_it_must_be) {
    fleuron_net *curve = paper_curve(UNIFORM_KNOTS);
    fleuron_interval box;
    cr_assert(fleuron_net_interval(curve, 1, 0, &(fleuron_offsets){.t = {-.3, 0, 0}},
                                   &(fleuron_offsets){.t = {.6, 0, 0}}, &box, NULL));
    assert_same(box.low, XYZ(80, 50, 0));
    assert_same(box.high, XYZ(140, 50, 0));
    fleuron_net_free(curve);
}

Test(joined, offsets_that_lose_a_weight_or_a_number_are_refused) {
    fleuron_net *curve = new_net(&(fleuron_axis){.point_count = 4}, NULL, PAPER_POINTS, AT(1, 1, 9, 1));
    const fleuron_offsets far[4] = {[1].t = {-1, 0, 0}}, lost[4] = {[1].t = {NAN, 0, 0}};
    fleuron_error error;
    fleuron_interval box;
    cr_assert_null(fleuron_net_join(curve, far, &error));
    cr_assert(strstr(error.message, "point 2 of the net gets a weight of zero or less"));
    cr_assert_not(fleuron_net_interval(curve, 1, 0, &far[1], &far[0], &box, NULL));
    cr_assert_null(fleuron_net_join(curve, lost, &error));
    cr_assert(strstr(error.message, "not finite"));
    cr_assert_not(fleuron_net_interval(curve, 1, 0, &lost[1], &lost[0], &box, NULL));
    fleuron_net_free(curve);
}
