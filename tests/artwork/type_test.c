/* Type, microtext and codes. */
#include "drawn.h"

#include <fleuron/output.h>
#include <glib.h>

ARTWORK_SUITE(type);

#define RULE                                                                                                           \
    "- {name: m, kind: border, form: band, length: 50, depth: 1, motif: plain, bands: {weave: parallel, lines: 1, "    \
    "contour: none, edge: plain, microtext: "
#define NAME "- {name: t, kind: text, text: '{name}', size: 14 pt, box: [50, 6]"

static fleuron_box bounds_of(const fleuron_paint *paint) {
    fleuron_box box = FL_EMPTY_BOX;
    for (size_t i = 0; i < paint->path_count; i++) {
        for (size_t k = 0; k <= paint->paths[i].segment_count; k++) {
            box = fl_box_with(box, paint->paths[i].points_mm[3 * k]);
        }
    }
    return box;
}

Test(type, microtext_is_under_a_quarter_of_a_millimetre_and_fills_its_line) {
    const fleuron_paint *paint = fleuron_artwork_paint(draw(RULE "HILT}}")->artwork, 0, 0);
    cr_assert_eq(paint->role, FLEURON_ROLE_MICROTEXT);
    for (size_t i = 0; i < paint->path_count; i++) {
        cr_assert_float_eq(fl_box_size(bounds_of(&(fleuron_paint){.paths = &paint->paths[i], .path_count = 1})).y, 0.22,
                           0.001);
    }
    const fleuron_point size = fl_box_size(bounds_of(paint));
    cr_expect_gt(size.x, 49.3);
    cr_expect(size.y > 0.25 && size.y < 0.3, "the letters ride on the mark: %g", size.y);
}

Test(type, reversed_microtext_is_white_in_a_thread) {
    const drawn *d = draw(RULE "{text: HILT, reversed: true}}}");
    const double letters = tone(draw(RULE "HILT}}"), 0, (fleuron_box){10, 19, 50, 21});
    cr_expect_float_eq(tone(d, 0, (fleuron_box){10, 19, 50, 21}), 1.8 * 0.22 / 2 - letters, 0.004);
    cr_expect_eq(fleuron_artwork_paint(d->artwork, 0, 1)->ink, FLEURON_PAPER);
}

Test(type, reversed_microtext_in_white_line_work_takes_its_own_rings_ink) {
    const drawn *d = draw("- {name: r, kind: rosette, size: 30, weave: parallel, lines: 1, rings: "
                          "[{ground: one}, {ground: two, microtext: {text: HILT, reversed: true}}]}");
    const fleuron_paint *letters = fleuron_artwork_paint(d->artwork, 0, 4);
    cr_expect(letters->role == FLEURON_ROLE_MICROTEXT && letters->ink == 1);
}

Test(type, the_deliberate_error_swaps_two_letters_where_it_says) {
    const fleuron_paint *right = fleuron_artwork_paint(draw(RULE "HILT}}")->artwork, 0, 0);
    const drawn *d = draw(RULE "{text: HILT, error: true}}}");
    const fleuron_paint *wrong = fleuron_artwork_paint(d->artwork, 0, 0);
    const fleuron_flaw *flaw = fleuron_artwork_flaw(d->artwork, 0);
    cr_assert(flaw != NULL && fleuron_artwork_flaw(d->artwork, 1) == NULL && wrong->path_count == right->path_count);
    size_t changed = 0;
    for (size_t i = 0; i < right->path_count; i++) {
        if (right->paths[i].segment_count != wrong->paths[i].segment_count) {
            changed++;
            cr_expect_lt(fl_apart(wrong->paths[i].points_mm[0], flaw->at_mm), 0.4);
        }
    }
    cr_expect_eq(changed, 2);
}

Test(type, microtext_holds_the_document_however_it_is_typed) {
    const char *layer = RULE "'{serial} {name}'}}";
    const drawn *d = try_drawing(layer, "A1", "Sample  Name");
    cr_expect(same_paints(d->artwork, 0, try_drawing(layer, "a1", "SAMPLE NAME")->artwork, 0));
    cr_expect_neq(fleuron_artwork_paint(d->artwork, 0, 0)->path_count,
                  fleuron_artwork_paint(try_drawing(layer, "A1", "I")->artwork, 0, 0)->path_count);
    cr_expect_null(fleuron_artwork_paint(try_drawing(layer, NULL, NULL)->artwork, 0, 0));
}

Test(type, a_value_prints_as_typed) {
    const char *const values[] = {"<b>&amp; \"{serial}\" 'x' \\n", "Zoë Ünal-Ångström", "Ελένη Иванова"};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
        cr_assert(fleuron_artwork_write(try_drawing(NAME "}", "A1", values[i])->artwork, "name.pdf", NULL, NULL));
        expect_text(must_succeed(RUN("pdftotext", "name.pdf", "-")).out, values[i]);
    }
}

Test(type, a_listed_family_supplies_another_script) {
    const drawn *d =
        try_drawing(NAME ", font: 'DejaVu Serif, Noto Serif Devanagari, Noto Naskh Arabic'}", NULL, "नमूना نموذج");
    cr_assert_not_null(d->artwork, "%s", d->error.message);
    cr_expect_gt(fl_box_size(bounds_of(fleuron_artwork_paint(d->artwork, 0, 0))).x, 15);
}

Test(type, a_long_value_shrinks_to_its_box) {
    const fleuron_box box =
        bounds_of(fleuron_artwork_paint(try_drawing(NAME "}", NULL, "SampleNameThatRunsOnAndOnAndOn")->artwork, 0, 0));
    cr_expect(box.left >= 5 && box.left < 6.5 && box.right <= 55 && box.right > 53.5);
}

Test(type, nothing_is_substituted_or_cut_off) {
    g_autofree char *endless = g_strnfill(200, 'W');
    const struct {
        const char *layer, *value, *message;
        fleuron_status status;
    } faults[] = {{NAME ", font: No Such Family}", "x", "not installed", FLEURON_ERROR_DESIGN},
                  {NAME ", font: OCR B Bold}", "x", "weight or slant", FLEURON_ERROR_DESIGN},
                  {NAME "}", "नमूना", "U+0928", FLEURON_ERROR_INPUT},
                  {NAME "}", "\U000F0000", "U+F0000", FLEURON_ERROR_INPUT},
                  {NAME "}", endless, "doesn't fit", FLEURON_ERROR_INPUT},
                  {RULE "'{name}'}}", "नमूना", "U+0928", FLEURON_ERROR_INPUT},
                  {"- {name: c, kind: code, text: '{name}', size: 8}", endless, "too long", FLEURON_ERROR_INPUT}};
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        const drawn *d = try_drawing(faults[i].layer, NULL, faults[i].value);
        cr_expect(d->artwork == NULL && d->error.status == faults[i].status, "%s", faults[i].layer);
        expect_text(d->error.message, faults[i].message);
        expect_text(d->error.message, "test.yaml:6:");
        cr_expect(d->layout == NULL || (!fleuron_layout_accepts(d->layout, d->document, NULL) &&
                                        fleuron_layout_accepts(d->layout, NULL, NULL)));
    }
}

Test(type, another_font_than_the_pinned_one_casts_doubt_on_the_lines_that_it_shapes) {
    const drawn *d = draw("- {name: f, kind: field, relief: {text: I, font: pinned, size: 10}}\n"
                          "fonts: {pinned: {name: DejaVu Sans Bold, pin: 0123456789abcdef}}");
    expect_text(fleuron_layout_warning(d->layout, 0), "14a97b2ef8a90e04");
    const fl_piece *piece = NULL;
    for (size_t i = 0; (piece = piece_at(d->plan->drawings[0], i)) != NULL; i++) {
        const double distance_mm = fl_apart(middle_of(piece), (fleuron_point){30, 20});
        cr_assert(distance_mm < 3 ? piece->doubtful : distance_mm < 14 || !piece->doubtful);
    }
}

Test(type, zbar_reads_the_code) {
    const char *const values[] = {"A0001", "https://example.org/check?n=007&x=<1>", "Zoë 見本"};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
        const drawn *d =
            try_drawing("- {name: f, kind: field}\n- {name: c, kind: code, text: '{name}', size: 24}", NULL, values[i]);
        cr_assert(fleuron_artwork_write(d->artwork, "code.pdf", NULL, NULL));
        must_succeed(RUN("pdftoppm", "-r", "300", "-png", "-singlefile", "code.pdf", "code"));
        cr_expect_str_eq(must_succeed(RUN("zbarimg", "--quiet", "--raw", "--oneshot", "--nodbus", "code.png")).out,
                         values[i]);
    }
}

Test(type, left_is_left_in_every_script) {
    const char *const names[] = {"Sample", "\u05d3\u05d5\u05d2\u05de\u05d4"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        const drawn *left = try_drawing(NAME ", font: DejaVu Sans, align: left}", "A1", names[i]);
        const drawn *right = try_drawing(NAME ", font: DejaVu Sans, align: right}", "A1", names[i]);
        cr_expect_float_eq(bounds_of(fleuron_artwork_paint(left->artwork, 0, 0)).left, 5, 0.6);
        cr_expect_float_eq(bounds_of(fleuron_artwork_paint(right->artwork, 0, 0)).right, 55, 0.6);
    }
}

Test(type, spacing_leaves_joined_letters_joined) {
    const char *arabic = "\u0645\u062b\u0627\u0644";
    cr_expect(same_paints(try_drawing(NAME ", font: DejaVu Sans}", "A1", arabic)->artwork, 0,
                          try_drawing(NAME ", font: DejaVu Sans, spacing: 0.5}", "A1", arabic)->artwork, 0));
}

Test(type, a_block_of_text_sits_where_a_quoted_one_does) {
    cr_expect(same_paints(draw("- name: t\n  kind: text\n  text: |\n    A\n    B\n")->artwork, 0,
                          draw("- {name: t, kind: text, text: \"A\\nB\"}")->artwork, 0));
}

Test(type, a_size_in_a_fonts_name_is_refused) {
    expect_text(try_drawing(NAME ", font: DejaVu Sans 20}", "A1", "A")->error.message, "ends in a number");
}
