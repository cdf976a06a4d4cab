/* Where an area begins and ends: frames, outlines and knock-outs. */
#include "drawn.h"

#include "artwork/reach.h"

#include <glib.h>

ARTWORK_SUITE(edges);

#define FIELD "- {name: f, kind: field, pitch: 0.5}\n"

static fleuron_design *frame_on(const char *page, const char *settings) {
    g_autofree char *yaml =
        g_strdup_printf("format: 1\nid: test\npage: %s\nlayers: [{name: f, kind: border, %s}]\n", page, settings);
    fleuron_design *design = fleuron_design_parse(yaml, strlen(yaml), "test.yaml", NULL);
    cr_assert_not_null(design);
    return design;
}

Test(edges, no_key_folds_a_frame_or_an_oval_on_a_small_page) {
    const char *const cases[][2] = {{"85.6 x 54 mm", ""},
                                    {"140 x 50 mm", ""},
                                    {"140 x 50 mm", "form: oval"},
                                    {"30 x 30 mm", ""},
                                    {"60 x 40 mm", "margin: 3, depth: 8, lobe-length: 16"},
                                    {"A6", "corner: 0.2"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        fleuron_design *design = frame_on(cases[i][0], cases[i][1]);
        fl_reach reach = {0};
        cr_expect(fl_layer_reach(design, 0, &reach, NULL) && !reach.tangent_can_vanish, "%s %s", cases[i][0],
                  cases[i][1]);
        fl_reach_release(&reach);
        fleuron_design_free(design);
    }
}

Test(edges, an_oval_too_deep_for_its_ends_is_refused) {
    expect_text(
        try_drawing("- {name: f, kind: border, form: oval, size: [56, 20], depth: 6}", "A1", NULL)->error.message,
        "fold over itself");
}

Test(edges, a_stroke_leaves_out_where_shapes_overlap) {
    const drawn *d = draw("- {name: s, kind: solid, size: [12, 4], tile: [10, 10], stroke: 0.4}");
    cr_expect_eq(tone(d, 0, (fleuron_box){20, 18.5, 40, 21.5}), 0);
    cr_expect_float_eq(tone(d, 0, (fleuron_box){20, 17.5, 40, 18.5}), 0.4, 0.01);
}

Test(edges, masks_and_swelling_take_overlapping_shapes_as_one) {
    const fleuron_box strip = {20, 19.2, 40, 20.8};
#define LINES "- {name: f, kind: field, weave: parallel, angle: 0, warp: 0, pitch: 0.4, "
    cr_expect_float_eq(tone(draw(LINES "clip: {size: [12, 4], tile: [10, 10], halo: 0.5}}"), 0, strip), 0.08 / 0.4,
                       0.01);
    cr_expect_float_eq(tone(draw(LINES "modulation: {size: [12, 4], tile: [10, 10], bevel: 1}}"), 0, strip), 0.3 / 0.4,
                       0.02);
}

Test(edges, a_clear_area_keeps_out_of_its_knock_out) {
    const drawn *d = draw(FIELD "- {name: c, kind: clear, size: [40, 30], knock-out: {size: 10}}");
    cr_expect_gt(tone(d, 0, (fleuron_box){26, 16, 34, 24}), 0.1);
    cr_expect_eq(tone(d, 0, (fleuron_box){11, 6, 24, 34}), 0);
}

Test(edges, a_ground_and_its_halo_follow_the_relief) {
    const drawn *d =
        draw(FIELD "- {name: b, kind: border, form: band, depth: 6, motif: plain, ground: two, weave: none, "
                   "relief: {size: 20, height: 3, direction: 0}}");
    const fleuron_box gained = {27, 14.2, 33, 16.8}, left = {27, 20.8, 33, 22.8};
    cr_expect(tone(d, 0, gained) == 0 && tone(d, 1, gained) > 0.99);
    cr_expect(tone(d, 0, left) > 0.1 && tone(d, 1, left) == 0);
}

Test(edges, lines_of_the_stock_keep_out_of_a_code) {
    const drawn *d = draw("- {name: f, kind: field, mark: design}\n- {name: q, kind: code}");
    const fl_piece *piece = NULL;
    size_t count = 0;
    for (; (piece = piece_at(d->plan->drawings[0], count)) != NULL; count++) {
        cr_assert_not(is_within(middle_of(piece), (fleuron_box){21, 11, 39, 29}));
    }
    cr_expect_gt(count, 1000);
}

Test(edges, white_has_no_plate_and_knocks_out) {
    static const char YAML[] = "format: 1\nid: test\ninks: {snow: '#fff', navy: '#123'}\nlayers:\n"
                               "- {name: a, kind: solid}\n- {name: b, kind: text, text: A, ink: snow}\n";
    fleuron_design *design = fleuron_design_parse(YAML, strlen(YAML), "test.yaml", NULL);
    const drawn *other = draw(FIELD);
    fleuron_artwork *artwork = fleuron_artwork_build(design, other->key, other->document, NULL);
    cr_expect_str_eq(fleuron_artwork_ink(artwork, 0)->name, "navy");
    cr_expect_null(fleuron_artwork_ink(artwork, 1));
    cr_expect_eq(fleuron_artwork_paint(artwork, 0, 1)->ink, FLEURON_PAPER);
    fleuron_artwork_free(artwork);
    fleuron_design_free(design);
}

Test(edges, a_white_logo_on_transparency_is_refused_even_when_inverted) {
    write_text("white.svg",
               "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='5' fill='#fff'/></svg>");
    expect_text(try_drawing("- {name: s, kind: solid, picture: white.svg, invert: true}", "A1", NULL)->error.message,
                "transparency counts as white");
}
