/* Each security element does what it is for. */
#include "artwork/areas/region.h"
#include "drawn.h"
#include "output/raster.h"

#include <cairo.h>
#include <glib.h>

ARTWORK_SUITE(elements);

#define STRAIGHT "- {name: f, kind: field, weave: parallel, angle: 0, warp: 0, pitch: 0.5"

static const fleuron_box MIDDLE = {22, 12, 38, 28}, ASIDE = {1, 12, 17, 28};

/* The mean of the pieces' slopes in a box: 0 for level lines and 1 for upright ones. */
static double uprightness(const fl_drawing *drawing, fleuron_box box) {
    double sum = 0;
    double count = 0;
    const fl_piece *piece = NULL;
    for (size_t i = 0; (piece = piece_at(drawing, i)) != NULL; i++) {
        if (is_within(middle_of(piece), box)) {
            sum += fabs(fl_heading(fl_cubic_slope(piece->points_mm, 0.5)).y);
            count++;
        }
    }
    cr_assert_gt(count, 0);
    return sum / count;
}

Test(elements, a_latent_image_has_its_grounds_tone_and_crosses_it) {
    const drawn *d = draw(STRAIGHT ", width: 0.15, latent: {size: 20}}");
    cr_expect_float_eq(tone(d, 0, ASIDE), 0.3, 0.01);
    cr_expect_float_eq(tone(d, 0, MIDDLE) / tone(d, 0, ASIDE), 1, 0.03);
    cr_expect_lt(uprightness(d->plan->drawings[0], ASIDE), 0.01);
    cr_expect_gt(uprightness(d->plan->drawings[0], MIDDLE), 0.99);
}

Test(elements, a_hidden_word_leaves_the_tone_as_it_was_on_any_carrier) {
    const char *const carriers[] = {
        "kind: field, angle: 10, pitch: 0.35",
        "kind: rosette, size: 64, weave: parallel, pitch: 0.35, contour: none, rings: [{}], hole: 0.1"};
    const char *const words[] = {"latent: {text: VOID, at: [30, 9], size: [40, 12]}",
                                 "void: {text: VOID, at: [30, 9], size: [40, 12], camouflage: none}"};
    const fleuron_box word = {10, 3, 50, 15};
    for (size_t i = 0; i < 4; i++) {
        g_autofree char *plain = g_strdup_printf("- {name: f, %s}", carriers[i / 2]);
        g_autofree char *hiding = g_strdup_printf("- {name: f, %s, %s}", carriers[i / 2], words[i % 2]);
        cr_expect_float_eq(tone(draw(hiding), 0, word) / tone(draw(plain), 0, word), 1, 0.03, "%s", hiding);
    }
}

Test(elements, a_void_word_is_coarser_in_the_same_tone_under_its_camouflage) {
    const drawn *d = draw(STRAIGHT ", width: 0.08, void: {size: [30, 60], at: [45, 20], coarseness: 2.5}}");
    const double fine = tone(d, 0, (fleuron_box){0, 0, 25, 40});
    cr_expect(fine > 0.1 && fine < 0.15, "%g", fine);
    cr_expect_float_eq(tone(d, 0, (fleuron_box){35, 0, 60, 40}) / fine, 1, 0.04);
    cr_expect_float_eq(fleuron_artwork_paint(d->artwork, 0, 1)->stroke_width_mm, 0.2, 0.005);
}

Test(elements, relief_lifts_the_lines_over_its_figure_and_no_others) {
    const drawn *d = draw("- {name: f, kind: field, weave: parallel, angle: 0, warp: 0, lines: 1, relief: {size: 24, "
                          "height: 0.7, direction: 0}}");
    const fl_piece *piece = NULL;
    for (size_t i = 0; (piece = piece_at(d->plan->drawings[0], i)) != NULL; i++) {
        const fleuron_point at = middle_of(piece);
        cr_expect(fabs(at.x - 30) > 10 || fabs(at.y - 19.3) < 1e-3, "%g, %g", at.x, at.y);
        cr_expect(fabs(at.x - 30) < 13 || fabs(at.y - 20) < 1e-3);
        cr_expect(i == 0 || (piece->continues && fl_apart(fl_heading(fl_cubic_slope(piece->points_mm, 0)),
                                                          fl_heading(fl_cubic_slope(piece[-1].points_mm, 1))) < 0.02));
    }
    cr_expect_gt(tone(d, 0, (fleuron_box){22, 19.1, 38, 19.5}), 0.15);
}

/* White, grey and black thirds. */
static void write_wedge(void) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 300, 200);
    cairo_t *pen = cairo_create(surface);
    for (int i = 0; i < 3; i++) {
        cairo_set_source_rgb(pen, 1 - i / 2.0, 1 - i / 2.0, 1 - i / 2.0);
        cairo_rectangle(pen, 100 * i, 0, 100, 200);
        cairo_fill(pen);
    }
    cr_assert_eq(cairo_surface_write_to_png(surface, "wedge.png"), CAIRO_STATUS_SUCCESS);
    cairo_destroy(pen);
    cairo_surface_destroy(surface);
}

Test(elements, a_picture_shows_in_the_width_of_the_lines) {
    write_wedge();
    const drawn *d = draw(STRAIGHT ", width: 0.06, modulation: {picture: wedge.png, size: [60, 40], thickest: 0.4}}");
    for (int i = 0; i < 3; i++) {
        cr_expect_float_eq(tone(d, 0, (fleuron_box){20 * i + 3, 5, 20 * i + 17, 35}), (0.06 + 0.17 * i) / 0.5, 0.02);
    }
}

Test(elements, a_logo_is_traced_to_a_few_cubics) {
    write_text("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='30mm' height='30mm' viewBox='0 0 30 30'>"
                           "<circle cx='15' cy='15' r='10' fill='none' stroke='black' stroke-width='4'/></svg>");
    const drawn *d = draw("- {name: logo, kind: solid, picture: logo.svg, size: 30}");
    cr_expect_float_eq(900 * tone(d, 0, (fleuron_box){15, 5, 45, 35}), G_PI * (144 - 64), 1.5);
    const fleuron_paint *paint = fleuron_artwork_paint(d->artwork, 0, 0);
    cr_assert_eq(paint->path_count, 2);
    cr_expect_lt(paint->paths[0].segment_count, 150);
    write_text("broken.png", "not a picture");
    expect_text(try_drawing("- {name: logo, kind: solid, picture: broken.png}", NULL, NULL)->error.message,
                "test.yaml:6:");
}

Test(elements, an_anti_scan_screen_drifts_in_angle_and_pitch) {
    const drawn *d = draw(STRAIGHT ", anti-scan: {drift: 0.4, scale: 16}}");
    double least = 1;
    double most = 0;
    for (int y = 10; y < 30; y++) {
        least = fl_min(least, tone(d, 0, (fleuron_box){30, y, 31, y + 3}));
        most = fl_max(most, tone(d, 0, (fleuron_box){30, y, 31, y + 3}));
    }
    cr_expect_gt(most / least, 1.7);
    cr_expect_gt(uprightness(d->plan->drawings[0], MIDDLE), 0.05);
}

Test(elements, white_lines_are_absent_ink) {
    cr_expect_float_eq(tone(draw(STRAIGHT ", ground: two, width: 0.1}"), 1, MIDDLE), 0.8, 0.01);
}

Test(elements, no_ink_lies_in_a_halo) {
    const char *const beneath[] = {STRAIGHT ", width: 0.3}", STRAIGHT ", ground: one}",
                                   STRAIGHT ", microtext: SAMPLE}"};
    const char *const above[] = {"text: I", "text: '{name}'"};
    for (size_t i = 0; i < 6; i++) {
        g_autofree char *layers =
            g_strdup_printf("%s\n- {name: t, kind: text, ink: two, font: DejaVu Sans Bold, size: 30 mm, halo: 1, %s}",
                            beneath[i / 2], above[i % 2]);
        const drawn *d = try_drawing(layers, NULL, "I");
        const fl_drawing *type = d->plan->drawings[1];
        const fleuron_path *stem = type->parts.items[type->parts.count - 1].paths.items;
        const fleuron_box box = fl_box_with(fl_box_with(FL_EMPTY_BOX, stem->points_mm[0]), stem->points_mm[6]);
        cr_expect_eq(tone(d, 0, (fleuron_box){box.left - 0.94, box.top, box.right + 0.94, box.bottom}), 0, "%s",
                     layers);
        cr_expect_eq(tone(d, 0, (fleuron_box){box.left, box.top - 0.94, box.right, box.bottom + 0.94}), 0, "%s",
                     layers);
        cr_expect_gt(tone(d, 0, (fleuron_box){box.right + 1, box.top, box.right + 1.5, box.bottom}), 0.03, "%s",
                     layers);
    }
}

Test(elements, masks_clip_knock_out_and_fade) {
    const drawn *d =
        draw(STRAIGHT ", width: 0.3, clip: {size: [50, 30], fade: 8}, knock-out: {shape: ellipse, size: 8}}");
    cr_expect_eq(tone(d, 0, (fleuron_box){0, 0, 4.95, 40}), 0);
    cr_expect_eq(tone(d, 0, (fleuron_box){27.3, 17.3, 32.7, 22.7}), 0);
    cr_expect_float_eq(tone(d, 0, (fleuron_box){5.2, 15, 5.7, 25}), 0.1, 0.015);
    cr_expect_float_eq(tone(d, 0, (fleuron_box){8.5, 15, 9.5, 25}), 0.35, 0.02);
    cr_expect_float_eq(tone(d, 0, (fleuron_box){14, 15, 24, 25}), 0.6, 0.01);
    const drawn *solid = draw("- {name: s, kind: solid, size: [40, 20], clip: {size: [10, 30]}, knock-out: {size: 4}}");
    cr_expect_float_eq(2400 * tone(solid, 0, (fleuron_box){0, 0, 60, 40}), 200 - 16, 0.5);
}

Test(elements, a_pale_area_keeps_its_hairlines) {
    const drawn *d = draw(STRAIGHT ", width: 0.2}\n- {name: c, kind: clear, size: 20, leave: hairlines}");
    cr_expect_float_eq(tone(d, 0, MIDDLE), 0.1, 0.01);
    cr_expect_float_eq(tone(d, 0, ASIDE), 0.4, 0.01);
}

Test(elements, the_two_sides_of_a_see_through_make_one_whole) {
    const char *const splits[] = {"sectors", "stripes", "none"};
    static uint8_t plates[4][400][600];
    for (size_t i = 0; i < 3; i++) {
        g_autofree char *layer = g_strdup_printf("- {name: r, kind: rosette, at: [19, 22], size: 30, lobes: 7, rotate: "
                                                 "10, weave: none, ground: one, see-through: %s}",
                                                 splits[i]);
        const drawn *d = draw(layer);
        cr_assert(fl_raster_plate(d->artwork, (fl_raster_view){0, {0, 0}, 10, 600, 400}, 0, 1, plates[i][0], NULL));
        cr_assert(i == 2 ||
                  fl_raster_plate(d->artwork, (fl_raster_view){1, {0, 0}, 10, 600, 400}, 0, 1, plates[3][0], NULL));
        double front = 0;
        for (size_t k = 0; k < 240000; k++) {
            const int covered = plates[i][k / 600][k % 600];
            front += covered / 25500.0;
            plates[i][k / 600][k % 600] =
                (uint8_t)MIN(255, plates[i][k / 600][k % 600] + (i < 2 ? plates[3][k / 600][599 - k % 600] : 0));
        }
        cr_expect(i == 2 ? front > 450 : front > 200 && front < 350, "%g mm2", front);
    }
    for (size_t i = 0; i < 2; i++) {
        double wrong_mm2 = 0;
        for (size_t k = 0; k < 240000; k++) {
            const int difference = abs(plates[i][k / 600][k % 600] - plates[2][k / 600][k % 600]);
            wrong_mm2 += difference / 25500.0;
        }
        cr_expect_lt(wrong_mm2, 4, "%s: %g", splits[i], wrong_mm2);
    }
}

Test(elements, copies_go_where_they_are_sent) {
    const drawn *mirrored = draw("- {name: s, kind: solid, size: [4, 2], at: [10, 5], mirror: both}");
    const drawn *turned =
        draw("- {name: s, kind: solid, size: [4, 2], at: [40, 20], repeat: {count: 4, around: [30, 20]}}");
    const drawn *stepped = draw("- {name: s, kind: solid, size: [4, 2], at: [5, 5], rotate: 90, repeat: {count: 3, "
                                "step: [10, 0], rows: 2, row-step: [1, 9]}}");
    cr_expect_gt(tone(mirrored, 0, (fleuron_box){48, 34, 52, 36}), 0.99);
    cr_expect_gt(tone(turned, 0, (fleuron_box){29, 28, 31, 32}), 0.99);
    cr_expect_gt(tone(stepped, 0, (fleuron_box){25, 12, 27, 16}), 0.99);
    cr_expect_float_eq(2400 * tone(stepped, 0, (fleuron_box){0, 0, 60, 40}), 48, 0.1);
}

/* Against cairo's own test of a point, and the distance to every edge. */
Test(elements, a_region_knows_every_points_side_and_distance) {
    uint64_t seed = 11;
    atomic_size_t spent = 0;
    const fl_workshop shop = {.spent = &spent};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *pen = cairo_create(surface);
    fleuron_point corners[17];
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        corners[i] = (fleuron_point){floor(random_between(&seed, 0, 40)), floor(random_between(&seed, 0, 40))};
        cairo_line_to(pen, corners[i].x, corners[i].y);
    }
    fl_arena arena = {0};
    fl_outline outline = {0};
    fl_outline_polygon(&outline, corners, G_N_ELEMENTS(corners));
    const fl_region *region = fl_region_new(&shop, &arena, &outline);
    for (size_t n = 0; n < 5000; n++) {
        const fleuron_point point = {floor(random_between(&seed, -10, 170)) / 4, random_between(&seed, -3, 43)};
        double exact = 1e9;
        for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
            exact = fl_min(exact, sqrt(fl_edge_distance_squared(
                                      &(fl_edge_line){corners[i], corners[(i + 1) % G_N_ELEMENTS(corners)]}, point)));
        }
        const double found = fl_region_distance(region, point, 1.5);
        cr_assert(exact < 1.5 ? fabs(fabs(found) - exact) < 1e-9
                              : fabs(found) >= 1.5 - 1e-9 && fabs(found) <= exact + 1e-9);
        cr_assert(exact < 0.01 || (found < 0) == cairo_in_fill(pen, point.x, point.y));
    }
    fl_outline_release(&outline);
    fl_arena_release(&arena);
    cairo_destroy(pen);
    cairo_surface_destroy(surface);
}
