/* The curve layer, against exact values. */
#include "drawn.h"

#include <glib.h>

TestSuite(curve, .timeout = 600);

/* The paper's net at a tenth of its size, with its origin at the page's. */
static dots paper_curve(const char *settings) {
    char *layer = g_strdup_printf("- {name: a, kind: curve, at: [0, 0], scale: 0.1, %s,\n"
                                  "   net: [[100, 300], [100, 50], [300, 50], [300, 300]]}",
                                  settings);
    const dots found = draw_layers(0, layer, 0.02);
    g_free(layer);
    return found;
}

static double nearest_mm(const dots *found, fleuron_point point) {
    double nearest = INFINITY;
    for (size_t n = 1; n < found->count; n++) {
        const fleuron_point from = found->items[n - 1].at_mm, run = fl_minus(found->items[n].at_mm, from);
        const double share = fl_clamp(fl_inner(fl_minus(point, from), run) / fl_max(fl_inner(run, run), 1e-20), 0, 1);
        nearest = fl_min(nearest, fl_apart(point, fl_along(from, run, found->items[n].continues ? share : 0)));
    }
    return nearest;
}

static size_t stroke_count(const dots *found) {
    size_t count = 0;
    for (size_t n = 0; n < found->count; n++) {
        count += !found->items[n].continues;
    }
    return count;
}

Test(curve, a_design_file_reaches_the_exact_values) {
    static const struct {
        const char *settings;
        fleuron_point point;
    } CASES[] = {
        {"variety: 0", {200, 725. / 12}},
        {"variety: 0, knots: [0, 1, 3, 4, 7, 9]", {13225. / 72, 1725. / 32}},
        {"variety: 0, basis: bezier", {200, 112.5}},
        {"variety: 0, basis: said-ball", {200, 175}},
        {"form: literal, offsets: {t: [-0.25, 0, 0.25]}", {200, 925. / 16}},
        {"form: literal, offsets: {ratios: [0.25]}", {400. / 3, 725. / 12}},
        {"form: literal, offsets: {ratios: [-0.25]}", {400. / 3, 1475. / 12}},
        {"form: literal, offsets: {complements: [0.25]}", {875. / 6, 775. / 6}},
        {"form: literal, offsets: [{complements: [-0.5]}, {segments: 1, complements: [0.25]}]", {725. / 6, 325. / 6}},
        /* Every joined point is f(-5/4, 0, 5/4) = (325/4, 425/16) or its mirror image, and the middle is their mean. */
        {"variety: 0, ends: closed, offsets: {t: [-0.25, 0, 0.25]}", {200, 175 - (175 - 425. / 16) * 11 / 12}},
    };
    for (size_t i = 0; i < FL_COUNT(CASES); i++) {
        const dots found = paper_curve(CASES[i].settings);
        cr_expect_lt(nearest_mm(&found, fl_times(CASES[i].point, 0.1)), 1e-4, "%s", CASES[i].settings);
        free(found.items);
    }
}

Test(curve, only_the_joined_form_stays_whole) {
    const dots joined = paper_curve("ends: closed, offsets: {segments: 2, t: [1]}");
    const dots literal = paper_curve("ends: closed, form: literal, offsets: {segments: 2, t: [1]}");
    cr_assert_eq(stroke_count(&joined), 1);
    cr_assert_lt(fl_apart(joined.items[0].at_mm, joined.items[joined.count - 1].at_mm), 1e-9);
    cr_assert_gt(nearest_mm(&literal, (fleuron_point){15, 7.5}), 0.5);
    cr_assert_gt(stroke_count(&literal), 1);
    free(joined.items);
    free(literal.items);
}

Test(curve, a_fan_runs_from_no_offset_to_the_whole) {
    const dots found = paper_curve("form: literal, fan: 3, offsets: {ratios: [0.5]}");
    cr_assert_eq(stroke_count(&found), 3);
    cr_assert_lt(nearest_mm(&found, (fleuron_point){40. / 3, 27.5 / 3}), 1e-4);
    cr_assert_lt(nearest_mm(&found, (fleuron_point){40. / 3, 72.5 / 12}), 1e-4);
    free(found.items);
}

#define CIRCLE                                                                                                         \
    "- {name: a, kind: curve, basis: bezier, ends: closed, variety: 0, scale: 30,\n"                                   \
    "   net: [[1, 0], [1, &h 0.58578644], [*h, 1], [0, 1], [&g -0.58578644, 1], [-1, *h], [-1, 0], [-1, *g], [*g, "    \
    "-1],\n"                                                                                                           \
    "         [0, -1], [*h, -1], [1, *g]], weights: [1, &w 0.80473785, *w, 1, *w, *w, 1, *w, *w, 1, *w, *w]"

static void assert_radii(const char *layer, double least_mm, double most_mm, double tolerance_mm) {
    const dots found = draw_layers(0, layer, 0.2);
    double least = INFINITY, most = 0;
    for (size_t n = 0; n < found.count; n++) {
        least = fl_min(least, fl_apart(found.items[n].at_mm, (fleuron_point){MIDDLE_MM, MIDDLE_MM}));
        most = fl_max(most, fl_apart(found.items[n].at_mm, (fleuron_point){MIDDLE_MM, MIDDLE_MM}));
    }
    cr_assert_float_eq(least, least_mm, tolerance_mm, "%f", least);
    cr_assert_float_eq(most, most_mm, tolerance_mm, "%f", most);
    free(found.items);
}

Test(curve, weights_draw_a_true_circle_and_a_band_round_it) {
    assert_radii(CIRCLE "}", 30, 30, 1e-5);
    assert_radii(CIRCLE ", depth: 8, weave: parallel, lines: 4}", 27, 33, 0.03);
}

Test(curve, a_border_follows_a_weighted_net) {
    assert_radii("- {name: a, kind: border, basis: bezier, depth: 8, motif: plain, variety: 0, weave: none,\n"
                 "   net: [[30, 0], [30, &h 17.5736], [*h, 30], [0, 30], [&g -17.5736, 30], [-30, *h], [-30, 0],\n"
                 "         [-30, *g], [*g, -30], [0, -30], [*h, -30], [30, *g]],\n"
                 "   weights: [1, &w 0.804738, *w, 1, *w, *w, 1, *w, *w, 1, *w, *w], bands: [{edge: plain}]}",
                 26, 34, 0.03);
}

Test(curve, the_net_is_drawn_through_its_points) {
    const dots found = paper_curve("show-net: teal");
    cr_assert_lt(nearest_mm(&found, (fleuron_point){10, 30}), 1e-4);
    cr_assert_lt(nearest_mm(&found, (fleuron_point){30, 20}), 1e-4);
    free(found.items);
}
