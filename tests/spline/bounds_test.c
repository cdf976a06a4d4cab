/* Bounds on every joined form of a net. */
#include "nets.h"
#include "spline/bounds.h"

TestSuite(bounds, .timeout = 120);

static fl_interval_patch patch;

static void bound_patch(const fleuron_net *net, double size, size_t i, size_t j) {
    fl_offset_box boxes[MOST_RANDOM_POINTS];
    for (size_t n = 0; n < MOST_RANDOM_POINTS; n++) {
        boxes[n] = (fl_offset_box){{{-size, 0, -size}, {-size, 0, -size}}, {{size, 0, size}, {size, 0, size}}};
    }
    cr_assert(fl_interval_patch_init(&patch, net, boxes, i, j, NULL));
}

/* Corners of the box of offsets come nearest to the bounds. */
static fleuron_patch extreme_patch(const fleuron_net *net, uint64_t *seed, double size, size_t i, size_t j) {
    fleuron_offsets offsets[MOST_RANDOM_POINTS];
    for (size_t n = 0; n < MOST_RANDOM_POINTS; n++) {
        const fleuron_offsets d = random_offsets(seed, 1);
        offsets[n] = (fleuron_offsets){{copysign(size, d.t[0]), 0, copysign(size, d.t[2])},
                                       {copysign(size, d.s[0]), 0, copysign(size, d.s[2])}};
    }
    fleuron_net *joined = fleuron_net_join(net, offsets, NULL);
    const fleuron_patch result = fleuron_net_patch(joined, i, j);
    fleuron_net_free(joined);
    return result;
}

Test(bounds, sampled_surfaces_lie_in_the_box_and_fill_most_of_it) {
    uint64_t seed = 1;
    for (unsigned kind = 0; kind < 18; kind++) {
        fleuron_net *net = random_net(&seed, kind, true);
        bound_patch(net, .2, 1, 2);
        const fleuron_interval box = fl_interval_patch_box(&patch, (fl_cell){.25, .5, .5, .75});
        fleuron_interval seen = fl_interval_empty();
        for (int sample = 0; sample < 150; sample++) {
            const fleuron_patch keyed = extreme_patch(net, &seed, .2, 1, 2);
            for (int n = 0; n < 9; n++) {
                const int row = n / 3;
                fl_interval_widen(&seen, fleuron_patch_frame(&keyed, .25 + row / 8., .5 + n % 3 / 8.).point);
            }
        }
        cr_assert(holds(box, seen.low) && holds(box, seen.high), "kind %u", kind);
        cr_assert_gt(distance(seen.low, seen.high), .5 * distance(box.low, box.high), "kind %u", kind);
        fleuron_net_free(net);
    }
}

Test(bounds, a_straight_line_can_stall_exactly_when_neighbours_can_pass_each_other) {
    const fleuron_vector points[4] = {{0, 0, 0}, {3, 4, 0}, {6, 8, 0}, {9, 12, 0}};
    fleuron_net *line = new_net(&(fleuron_axis){.point_count = 4}, NULL, points, NULL);
    fleuron_vector place;
    /* Each point slides by up to 2 d / 3, and the speed at mid-segment is at least 1 - d. */
    bound_patch(line, .95, 0, 0);
    cr_assert_not(fl_interval_patch_can_stall(&patch, FL_TANGENTS_ALONG_T, &place));
    bound_patch(line, 1.05, 0, 0);
    cr_assert(fl_interval_patch_can_stall(&patch, FL_TANGENTS_ALONG_T, &place));
    assert_near(place, XYZ(4.5, 6, 0), 2.5);
    fleuron_net_free(line);
}

Test(bounds, a_cusp_is_found_with_no_offsets) {
    const fleuron_vector points[4] = {{0, 0, 0}, {8, 8, 0}, {0, 8, 0}, {8, 0, 0}};
    fleuron_net *cusp = new_net(&(fleuron_axis){.basis = FLEURON_BASIS_BEZIER, .point_count = 4}, NULL, points, NULL);
    fleuron_vector place;
    bound_patch(cusp, 0, 0, 0);
    cr_assert(fl_interval_patch_can_stall(&patch, FL_TANGENTS_ALONG_T, &place));
    assert_near(place, XYZ(4, 6, 0), .1);
    fleuron_net_free(cusp);
}

Test(bounds, a_sheet_that_is_proved_not_to_fold_never_does) {
    const fleuron_axis axis = {.point_count = 4};
    uint64_t seed = 2;
    int proved = 0, folded = 0;
    for (int trial = 0; trial < 120; trial++) {
        fleuron_vector points[16], place;
        double weights[16];
        for (int n = 0; n < 16; n++) {
            const int row = n / 4;
            const fleuron_vector jog = random_vector(&seed, trial / 60.);
            points[n] = XYZ(100 + row + jog.x, 50 + n % 4 + jog.y, 0);
            weights[n] = 1 + jog.z / 20;
        }
        fleuron_net *net = new_net(&axis, &axis, points, trial % 2 ? weights : NULL);
        bound_patch(net, .25, 0, 0);
        const bool may_fold = fl_interval_patch_can_stall(&patch, FL_TANGENTS_ALL, &place);
        unsigned sides = 0;
        for (int sample = 0; sample < 10; sample++) {
            const fleuron_patch keyed = extreme_patch(net, &seed, .25, 0, 0);
            for (int n = 0; n < 81; n++) {
                const int row = n / 9;
                sides |= fleuron_patch_frame(&keyed, row / 8., n % 9 / 8.).normal.z > 0 ? 1 : 2;
            }
        }
        cr_assert(may_fold || sides != 3, "trial %d", trial);
        proved += !may_fold;
        folded += sides == 3;
        fleuron_net_free(net);
    }
    cr_assert(proved > 20 && folded > 20, "%d proved, %d folded", proved, folded);
}
