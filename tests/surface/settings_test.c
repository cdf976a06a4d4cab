/* Faulty curves and surfaces: each gets its own message, with its line. */
#include "drawn.h"

#include <glib.h>

TestSuite(settings, .timeout = 600);

#define CURVE "- name: a\n  kind: curve\n  net: [[0, 0], [10, 20], [20, 20], [30, 0]]\n"
#define SURFACE "- name: a\n  kind: surface\n"
#define ROW "[0, 1, 0, 1]"
#define HEIGHTS SURFACE "  heights: [" ROW ", " ROW ", " ROW ", " ROW "]\n"
#define THREE_EDGES                                                                                                    \
    "  boundary:\n  - [[0, 0], [1, 0], [2, 0], [3, 0]]\n  - [[3, 0], [3, 1], [3, 2], [3, 3]]\n"                        \
    "  - [[3, 3], [2, 3], [1, 3], [0, 3]]\n"

static const struct {
    const char *layers, *message;
} FAULTS[] = {
    {CURVE "  knots: [0, 1, 3, 2, 7, 9]", ":8: the knots decrease: knot 4 is less than knot 3"},
    {CURVE "  knots: [0, 1, 3, 3, 7, 9]", ":8: the knots are not progressive"},
    {CURVE "  knots: [0, 1, 2, 3, 4]", ":8: wrong number of knots: 4 points take 8 knots"},
    {CURVE "  weights:\n  - 1\n  - 0\n  - 1\n  - 1", ":10: weight 2 of its row is zero or less"},
    {CURVE "  weights: [1, 1, -2, 1]", ":8: weight 3 of its row is zero or less"},
    {CURVE "  weights: [1, 1, 1]", ":8: there are 1 by 3 weights for 1 by 4 points"},
    {CURVE "  basis: bezier\n  ends: closed", ":7: Bezier segments take 3, 6, 9"},
    {CURVE "  offsets: {segments: 2, t: [1]}", ":8: there is no segment 2 along t; choose from 1 to 1"},
    {CURVE "  offsets: {s: [1]}", ":8: a curve has no s"},
    {CURVE "  offsets: {ratios: [0.25]}", ":8: ratios and complements belong to one segment"},
    {CURVE "  form: literal\n  variety: 1", ":9: the key shapes only the joined form"},
    {CURVE "  weights: [1, 1, 9, 1]\n  offsets: [{t: [-2]}]", ":9: point 2 of the net gets a weight of zero or less"},
    {CURVE "  weave: wave", ":5: several lines or a weave need a band"},
    {"- {name: a, kind: curve}", ":5: a curve needs one list of points"},
    {"- {name: a, kind: curve, net: [[0, 0], [1, 1]]}", ":5: an open cubic takes at least 4 points"},
    {SURFACE "  heights:\n  - " ROW "\n  - [0, 1, 0]", ":9: `heights` is ragged"},
    {SURFACE "  net:\n  - [[0, 0, 0], [1, 0, 0]]\n  - [[0, 1, 0]]", ":9: `net` is ragged"},
    {SURFACE "  heights: " ROW, ":7: a surface's `heights` need at least 4 rows of 4"},
    {SURFACE "  heights: []", ":7: a surface's `heights` need at least 4 rows of 4"},
    {HEIGHTS "  across:\n    knots: [5, 4, 3, 2, 1, 0]", ":9: the knots decrease"},
    {HEIGHTS "  motif: vase", ":8: `motif` doesn't go with `heights`"},
    {SURFACE "  knots: [0, 1, 2, 3, 4, 5]", ":7: `knots` doesn't go with a `motif`"},
    {SURFACE THREE_EDGES "  - [[0, 3], [0, 2], [0, 1], [0, 0.5]]", ":8: the boundary curves don't meet at the corners"},
    {"- {name: a, kind: rosette, knots: [0, 1]}", ":5: `knots` doesn't go with a layer that has no `net`"},
    {"- {name: a, kind: rosette, net: [[9, 0], [0, 9], [-9, -9]], knots: [0, 1]}", ":5: wrong number of knots"},
    {SURFACE THREE_EDGES, ":8: a boundary is four curves of four points each, not 3 of 4"},
    {SURFACE "  motif: torus\n  camera:\n    tilt: 0\n    distance: 0.7", ":10: the camera is inside the surface"},
};

Test(settings, each_fault_is_named_with_its_line) {
    for (size_t i = 0; i < FL_COUNT(FAULTS); i++) {
        fleuron_error error;
        cr_assert_null(parse_layers(0, FAULTS[i].layers, &error), "%s", FAULTS[i].message);
        cr_expect(error.status == FLEURON_ERROR_DESIGN && strstr(error.message, FAULTS[i].message) != NULL,
                  "\"%s\" lacks \"%s\"", error.message, FAULTS[i].message);
    }
}

#define DOT "[1, 1, 1]"
#define DOTS "[" DOT ", " DOT ", " DOT ", " DOT "]"
#define STICK "[[0, 0, 0], [1, 0, 0], [2, 0, 0], [3, 0, 0]]"

/* draw_layers() fails on any number that isn't finite. */
Test(settings, flattened_and_pinched_nets_give_no_nan) {
    static const char *const LAYERS[] = {
        "- {name: a, kind: curve, net: " DOTS "}",
        "- {name: a, kind: curve, depth: 3, halo: 1, net: " DOTS "}",
        "- {name: a, kind: curve, depth: 3, basis: bezier, net: [[0, 0], [8, 8], [0, 8], [8, 0]]}",
        "- {name: a, kind: curve, halo: 1, weights: [0.00001, 100000, 0.00001, 1], net: [[0, 0], [8, 8], [0, 8], [8, "
        "0]]}",
        "- {name: a, kind: surface, size: 20, net: [" STICK ", " STICK ", " STICK ", " STICK "]}",
        "- {name: a, kind: surface, size: 20, basis: bezier, net: [" DOTS ", " STICK ", " STICK ", " DOTS "]}",
        "- {name: a, kind: surface, scale: 1, camera: perspective, net: [" DOTS ", " DOTS ", " DOTS ", " DOTS "]}",
        "- {name: a, kind: surface, size: 20, camera: {turn: 90, tilt: 0}, heights: [" ROW ", " ROW ", " ROW ", " ROW
        "]}",
        "- {name: a, kind: surface, size: 20, motif: torus, camera: {distance: 1.1, tilt: 0}}",
    };
    size_t drawn = 0;
    for (size_t i = 0; i < FL_COUNT(LAYERS); i++) {
        const dots found = draw_layers(0, LAYERS[i], 1);
        for (size_t n = 0; n < found.count; n++) {
            cr_assert_lt(fl_apart(found.items[n].at_mm, (fleuron_point){MIDDLE_MM, MIDDLE_MM}), 20, "%s", LAYERS[i]);
        }
        drawn += found.count;
        free(found.items);
    }
    cr_assert_gt(drawn, 100);
}

static void assert_past_limit(const char *layer, const char *message) {
    fleuron_error error;
    fleuron_design *design = parse_layers(0, layer, &error);
    fleuron_key *key = fleuron_key_load(DEMO_KEY, NULL, &error);
    cr_assert(design != NULL && key != NULL, "%s", error.message);
    cr_assert_null(fleuron_artwork_build(design, key, NULL, &error));
    cr_assert(error.status == FLEURON_ERROR_LIMIT && strstr(error.message, message) != NULL, "%s", error.message);
    fleuron_key_free(key);
    fleuron_design_free(design);
}

Test(settings, an_endless_curve_and_a_tangled_surface_meet_their_limits) {
    assert_past_limit("- {name: a, kind: curve, scale: 1000, net: [[0, 0], [90000, 0], [0, 90000], [-90000, 5]]}",
                      "segments");
    GString *tangle =
        g_string_new("- {name: a, kind: surface, size: 30, variety: 0, camera: {turn: 0, tilt: 90}, net: [");
    for (int row = 0; row < 80; row++) {
        g_string_append_printf(tangle, "[[0, %1$d], [1, %1$d], [2, %1$d], [3, %1$d]],", row % 2 * 4);
    }
    assert_past_limit(g_string_append(tangle, "]}")->str, "lying 32 times over");
    g_string_free(tangle, TRUE);
}
