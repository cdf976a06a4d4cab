/* Knots, weights, tangents and projection. */
#include "nets.h"

TestSuite(net, .timeout = 120);

static const fleuron_vector FIVE[5] = {{0, 0, 0}, {1, 3, 0}, {3, 3, 1}, {4, 0, 0}, {6, 2, 0}};

Test(net, five_clamped_points_take_nine_knots) {
    const fleuron_axis typed = {.point_count = 5, .knots = AT(0, 0, 0, 0, 1, 2, 2, 2, 2), .knot_count = 9};
    fleuron_net *a = new_net(&typed, NULL, FIVE, NULL);
    fleuron_net *b = new_net(&(fleuron_axis){.ends = FLEURON_ENDS_CLAMPED, .point_count = 5}, NULL, FIVE, NULL);
    assert_same(fleuron_net_frame(a, 0, 0).point, FIVE[0]);
    assert_same(fleuron_net_frame(a, 2, 0).point, FIVE[4]);
    assert_same(fleuron_net_frame(a, 0, 0).along_t, XYZ(3, 9, 0));
    assert_same(fleuron_net_frame(a, 1.3, 0).point, fleuron_net_frame(b, 1.3, 0).point);
    assert_same(fleuron_net_frame(a, 1.3, 0).normal, XYZ(0, 0, 0));
    fleuron_net_free(a);
    fleuron_net_free(b);
}

Test(net, a_point_given_three_times_is_touched) {
    const fleuron_vector points[6] = {FIVE[0], FIVE[1], FIVE[2], FIVE[2], FIVE[2], FIVE[4]};
    fleuron_net *curve = new_net(&(fleuron_axis){.point_count = 6}, NULL, points, NULL);
    assert_same(fleuron_net_frame(curve, 2, 0).point, FIVE[2]);
    assert_same(fleuron_net_frame(curve, 2, 0).along_t, XYZ(0, 0, 0));
    fleuron_net_free(curve);
}

Test(net, the_circle_is_exact) {
    const fleuron_vector centre = {3, -2, 1};
    fleuron_net *circle = fleuron_net_circle(centre, 7, NULL);
    for (int step = -50; step < 450; step++) {
        const fleuron_frame frame = fleuron_net_frame(circle, step / 100., 0);
        cr_assert_float_eq(distance(frame.point, centre), 7, 1e-13);
        cr_assert_float_eq(fl_vector_dot(frame.along_t, fl_vector_subtract(frame.point, centre)), 0, 1e-11);
    }
    assert_same(fleuron_net_frame(circle, 1, 0).point, XYZ(3, 5, 1));
    cr_assert_null(fleuron_net_circle(centre, 0, NULL));
    fleuron_net_free(circle);
}

static fleuron_vector difference(const fleuron_net *net, double t, double s, double dt, double ds) {
    return fl_vector_scale(
        fl_vector_subtract(fleuron_net_frame(net, t + dt, s + ds).point, fleuron_net_frame(net, t - dt, s - ds).point),
        .5 / (dt + ds));
}

Test(net, tangents_and_normals_agree_with_differences) {
    uint64_t seed = 1;
    for (unsigned kind = 0; kind < 81; kind++) {
        fleuron_net *net = random_net(&seed, kind, true);
        const fleuron_patch patch = fleuron_net_patch(net, kind % 3, kind / 27);
        const double t = random_between(&seed, patch.t_from + .01, patch.t_to - .01);
        const double s = random_between(&seed, patch.s_from + .01, patch.s_to - .01);
        const fleuron_frame frame = fleuron_net_frame(net, t, s);
        const fleuron_vector along_t = difference(net, t, s, 1e-6, 0), along_s = difference(net, t, s, 0, 1e-6);
        assert_same(frame.point, fleuron_net_blossom(net, kind % 3, kind / 27, AT(t, t, t), AT(s, s, s)));
        assert_near(frame.along_t, along_t, 1e-6);
        assert_near(frame.along_s, along_s, 1e-6);
        assert_near(frame.normal, fl_vector_unit(fl_vector_cross(along_t, along_s)), 1e-6);
        fleuron_net_free(net);
    }
}

Test(net, projecting_the_net_projects_the_surface) {
    fleuron_projection camera = {{{1, 0, .2, 3}, {0, 1, 0, 0}, {0, 0, 1, 0}, {.01, 0, -.04, 1}}};
    uint64_t seed = 2;
    for (unsigned kind = 0; kind < 18; kind++) {
        fleuron_net *net = random_net(&seed, kind, true), *seen = fleuron_net_project(net, &camera, NULL);
        const fleuron_patch patch = fleuron_net_patch(net, 1, 1), seen_patch = fleuron_net_patch(seen, 1, 1);
        const fleuron_vector p = fleuron_patch_frame(&patch, .3, .6).point;
        assert_same(fleuron_patch_frame(&seen_patch, .3, .6).point,
                    fl_vector_scale(XYZ(p.x + .2 * p.z + 3, p.y, p.z), 1 / (1 + .01 * p.x - .04 * p.z)));
        fleuron_net_free(seen);
        fleuron_net_free(net);
    }
    camera.rows[3][2] = -1;
    fleuron_error error;
    fleuron_net *net = random_net(&seed, 0, true);
    cr_assert_null(fleuron_net_project(net, &camera, &error));
    cr_assert(strstr(error.message, "behind the camera"));
    fleuron_net_free(net);
}

#define KNOTS(...) .knots = AT(__VA_ARGS__), .knot_count = sizeof AT(__VA_ARGS__) / sizeof(double)

Test(net, each_faulty_axis_has_its_own_message) {
    const struct {
        fleuron_axis axis;
        const char *message;
    } cases[] = {
        {{.point_count = 3}, "at least 4 points"},
        {{.point_count = 2, .ends = FLEURON_ENDS_CLOSED}, "at least 3 points"},
        {{.point_count = 5, .basis = FLEURON_BASIS_BEZIER}, "4, 7, 10"},
        {{.point_count = 5, KNOTS(0, 0, 0, 0, 1, 2, 3, 4, 5, 5, 5, 5)}, "5 points take 9 knots"},
        {{.point_count = 4, .ends = FLEURON_ENDS_CLOSED, KNOTS(0, 1, 2, 3)}, "take 5 knots"},
        {{.point_count = 4, KNOTS(0, 1, 3, 2, 7, 9)}, "knot 4 is less than knot 3"},
        {{.point_count = 4, KNOTS(0, 1, 3, 3, 7, 9)}, "not progressive: knots 3 to 4"},
        {{.point_count = 8, KNOTS(0, 1, 2, 3, 3, 3, 3, 4, 5, 6)}, "not progressive: knots 4 to 7"},
        {{.point_count = 5, .ends = FLEURON_ENDS_CLOSED, KNOTS(0, 0, 0, 1, 1, 1)}, "where the curve closes"},
        {{.point_count = 7, .basis = FLEURON_BASIS_SAID_BALL, KNOTS(0, 1, 1)}, "not progressive"},
        {{.point_count = 4, .ends = FLEURON_ENDS_CLAMPED, KNOTS(0, 1, 2, 3, 4, 5)}, "clamped knots"},
        {{.point_count = 4, KNOTS(0, 1, 2, NAN, 4, 5)}, "knot 4 is out of range"},
        {{.point_count = 4, KNOTS(-2, -1, 0, 1e-300, 4, 5)}, "apart"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        fleuron_error error;
        cr_assert_not(fleuron_axis_check(&cases[i].axis, &error), "case %zu", i);
        cr_assert(strstr(error.message, cases[i].message), "%s", error.message);
    }
    double weights[4];
    cr_assert_not(fleuron_blossom_weights(AT(0, 1, 3, 3, 7, 9), AT(0, 0, 0), NULL, weights, NULL));
}

Test(net, faulty_points_and_weights_are_refused) {
    const fleuron_axis axis = {.point_count = 4};
    fleuron_error error;
    cr_assert_null(fleuron_net_new(&axis, NULL, FIVE, AT(1, 1, 0, 1), &error));
    cr_assert(strstr(error.message, "point 3 of the net has a weight of zero or less"));
    cr_assert_null(fleuron_net_new(&axis, NULL, FIVE, AT(1, -2, 1, 1), NULL));
    cr_assert_null(fleuron_net_new(&axis, NULL, (fleuron_vector[4]){[3].y = INFINITY}, NULL, &error));
    cr_assert(strstr(error.message, "point 4 of the net is not finite"));
}
