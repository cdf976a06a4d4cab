/* The bounds for every key, against sampled keys. */
#include "artwork/reach.h"
#include "drawn.h"

#include <glib.h>

TestSuite(reach, .timeout = 600);

static fl_reach reach_of(const char *layer) {
    fleuron_error error;
    fleuron_design *design = parse_layers(0, layer, &error);
    fl_reach reach;
    cr_assert(design != NULL && fl_layer_reach(design, 0, &reach, &error), "%s", error.message);
    fleuron_design_free(design);
    return reach;
}

static bool reaches(const fl_reach *reach, fleuron_point point, double margin_mm, size_t *last) {
    for (size_t n = 0; n < reach->cells_mm.count; n++, *last = (*last + 1) % reach->cells_mm.count) {
        if (fl_boxes_meet(fl_box_grown(reach->cells_mm.items[*last], -margin_mm),
                          fl_box_about(point, (fleuron_point){0}))) {
            return true;
        }
    }
    return false;
}

Test(reach, the_ink_of_sampled_keys_lies_within_the_bounds_and_comes_near_them) {
    static const char *const LAYERS[] = {
        "- {name: a, kind: rosette, size: 30, lobes: 6, pitch: 3, at: [25, 30], mirror: across}",
        "- {name: a, kind: border, size: [70, 50], depth: 8, pitch: 4, rotate: 20}",
        "- {name: a, kind: field, size: [40, 30], pitch: 3}",
        "- {name: a, kind: curve, ends: closed, variety: 1, fan: 3, net: [[-30, 20], [-20, -30], [30, -20], [20, 30]]}",
        "- {name: a, kind: curve, depth: 6, pitch: 3, weights: [1, 2, 1, 1], basis: bezier,\n"
        "   net: [[-30, 20], [-20, -30], [30, -20], [20, 30]]}",
        "- {name: a, kind: surface, size: [60, 30], pitch: 3, camera: perspective, rotate: 30}",
        "- {name: a, kind: surface, motif: vase, size: 40, pitch: 3, weave: ripple,\n"
        "   relief: {shape: ellipse, size: 20, height: 1}}",
    };
    for (size_t i = 0; i < FL_COUNT(LAYERS); i++) {
        fl_reach reach = reach_of(LAYERS[i]);
        fleuron_box seen = FL_EMPTY_BOX;
        size_t outside = 0, last = 0;
        for (unsigned key = 0; key < 6; key++) {
            const dots found = draw_layers(key, LAYERS[i], 1.5);
            for (size_t n = 0; n < found.count; n++) {
                outside += !reaches(&reach, found.items[n].at_mm, found.items[n].width_mm / 2, &last);
                seen = fl_box_with(seen, found.items[n].at_mm);
            }
            free(found.items);
        }
        cr_expect_eq(outside, 0, "%zu points escape from %s", outside, LAYERS[i]);
        cr_expect_gt(fl_norm(fl_box_size(seen)), 0.75 * fl_norm(fl_box_size(reach.box_mm)), "%s", LAYERS[i]);
        cr_expect_not(reach.tangent_can_vanish, "%s", LAYERS[i]);
        fl_reach_release(&reach);
    }
}

Test(reach, no_key_takes_a_motif_out_of_its_box_or_pinches_it) {
    static const char *const MOTIFS[] = {"dunes", "drape",    "ribbon", "torus", "vase",
                                         "shell", "nautilus", "dome",   "knot"};
    for (size_t i = 0; i < FL_COUNT(MOTIFS); i++) {
        char *layer = g_strdup_printf("- {name: a, kind: surface, motif: %s, size: [30, 20]}", MOTIFS[i]);
        fl_reach reach = reach_of(layer);
        const fleuron_point size = fl_box_size(reach.box_mm);
        cr_expect(size.x < 30.001 && size.y < 20.001 && (size.x > 29.9 || size.y > 19.9), "%s: %f by %f", MOTIFS[i],
                  size.x, size.y);
        cr_expect_not(reach.tangent_can_vanish, "%s", MOTIFS[i]);
        fl_reach_release(&reach);
        g_free(layer);
    }
}

Test(reach, a_cusp_and_a_fold_are_found_where_they_are) {
    fl_reach cusp =
        reach_of("- {name: a, kind: curve, basis: bezier, variety: 0, net: [[0, 0], [8, 8], [0, 8], [8, 0]]}");
    cr_assert(cusp.tangent_can_vanish);
    cr_assert_lt(fl_apart(cusp.cusp_mm, (fleuron_point){MIDDLE_MM + 4, MIDDLE_MM + 6}), 0.1);
    fl_reach fold = reach_of("- {name: a, kind: border, form: band, depth: 14,\n"
                             "   net: [[-60, 40], [-20, 20], [0, -30], [20, 20], [60, 40]]}");
    cr_assert(fold.tangent_can_vanish);
    cr_assert_lt(fl_apart(fold.cusp_mm, (fleuron_point){MIDDLE_MM, MIDDLE_MM - 8}), 6);
    fl_reach_release(&cusp);
    fl_reach_release(&fold);
}

Test(reach, type_has_no_keyed_lines) {
    fl_reach reach = reach_of("- {name: a, kind: text, text: Sample}");
    cr_assert(reach.cells_mm.count == 0 && !reach.tangent_can_vanish);
    fl_reach_release(&reach);
}
