#include "output/image.h"
#include "output/raster.h"

#include <math.h>

TestSuite(raster, .init = set_up_sample, .fini = tear_down_sample, .timeout = 300);

static uint8_t *plate(fl_raster_view view, size_t ink, unsigned threads) {
    uint8_t *coverage = fl_arena_new(&sample.arena, view.width * view.height, 1);
    cr_assert(fl_raster_plate(&sample, view, ink, threads, coverage, NULL));
    return coverage;
}

static double area_mm2(fl_raster_view view, size_t ink) {
    const uint8_t *coverage = plate(view, ink, 1);
    double sum = 0;
    for (size_t i = 0; i < view.width * view.height; i++) {
        sum += coverage[i];
    }
    return sum / 255 / (view.pixels_per_mm * view.pixels_per_mm);
}

static void paint_only(fleuron_path path, double width_mm, fleuron_role role) {
    fleuron_path *paths = new_paths(1);
    paths[0] = path;
    sample.sides[0].count = 0;
    add_paint(0,
              (fleuron_paint){.ink = BLUE, .role = role, .stroke_width_mm = width_mm, .paths = paths, .path_count = 1});
}

Test(raster, lines_and_shapes_cover_their_exact_area) {
    static const double scales[] = {4, 11.8, 23.6, 47.2};
    for (size_t i = 0; i < FL_COUNT(scales); i++) {
        const fl_raster_view view = {0, {0, 0}, scales[i], (size_t)(24 * scales[i]), (size_t)(24 * scales[i])};
        paint_only(circle((fleuron_point){12, 12}, 10, 16), 0.08, FLEURON_ROLE_LINES);
        assert_near(area_mm2(view, BLUE) / (2 * M_PI * 10 * 0.08), 1, 0.015);
        paint_only(circle((fleuron_point){12, 12}, 10, 16), 0, FLEURON_ROLE_SOLID);
        assert_near(area_mm2(view, BLUE) / (M_PI * 100), 1, 0.002);
    }
}

Test(raster, a_line_of_no_length_is_a_round_dot) {
    static const fleuron_point still[] = {{2, 2}, {2, 2}, {2, 2}, {2, 2}};
    paint_only((fleuron_path){still, 1, false}, 2, FLEURON_ROLE_LINES);
    assert_near(area_mm2((fl_raster_view){0, {0, 0}, 50, 200, 200}, BLUE), M_PI, 0.02);
}

static cairo_surface_t *stroke_with_cairo(const fleuron_path *path, double width_mm, fl_raster_view view) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, (int)view.width, (int)view.height);
    cairo_t *cairo = cairo_create(surface);
    cairo_scale(cairo, view.pixels_per_mm, view.pixels_per_mm);
    cairo_set_line_width(cairo, width_mm);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_set_tolerance(cairo, 0.02);
    cairo_move_to(cairo, path->points_mm->x, path->points_mm->y);
    for (const fleuron_point *p = path->points_mm; p < path->points_mm + 3 * path->segment_count; p += 3) {
        cairo_curve_to(cairo, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    }
    /* Its stroker bevels a tight bend within a curve, but not a corner between straight lines. */
    cairo_path_t *flat = cairo_copy_path_flat(cairo);
    cairo_new_path(cairo);
    cairo_append_path(cairo, flat);
    cairo_path_destroy(flat);
    cairo_stroke(cairo);
    cairo_destroy(cairo);
    cairo_surface_flush(surface);
    return surface;
}

Test(raster, wild_lines_agree_with_cairos_own_stroker) {
    const fl_raster_view view = {0, {0, 0}, 20, 300, 300};
    uint64_t seed = 1;
    for (int round = 0; round < 60; round++) {
        fleuron_point points[13];
        for (size_t i = 0; i < FL_COUNT(points); i++) {
            points[i] = (fleuron_point){random_between(&seed, -3, 18), random_between(&seed, -3, 18)};
        }
        const fleuron_path path = {points, 4, false};
        const double width_mm = round % 2 == 0 ? random_between(&seed, 0.05, 0.3) : random_between(&seed, 0.3, 3);
        paint_only(path, width_mm, FLEURON_ROLE_LINES);
        const uint8_t *ours = plate(view, BLUE, 1);
        cairo_surface_t *reference = stroke_with_cairo(&path, width_mm, view);
        const uint8_t *theirs = cairo_image_surface_get_data(reference);
        int worst = 0;
        for (size_t i = 0; i < view.width * view.height; i++) {
            worst = abs(ours[i] - theirs[i]) > worst ? abs(ours[i] - theirs[i]) : worst;
        }
        cairo_surface_destroy(reference);
        cr_assert_lt(worst, 110, "round %d, width %g: %d", round, width_mm, worst);
    }
}

Test(raster, a_window_shows_the_same_as_the_whole) {
    /* The whole is wider than one tile, and taller than one band. */
    const fl_raster_view whole = {0, {-3, 4}, 160, 9600, 400};
    const fl_raster_view window = {0, {-3 + 8000 / 160.0, 4 + 70 / 160.0}, 160, 900, 300};
    for (size_t ink = 0; ink <= RAINBOW; ink += RAINBOW) {
        const uint8_t *all = plate(whole, ink, 2);
        const uint8_t *part = plate(window, ink, 1);
        int worst = 0;
        for (size_t i = 0; i < window.width * window.height; i++) {
            const int apart = abs(part[i] - all[(70 + i / window.width) * whole.width + 8000 + i % window.width]);
            worst = apart > worst ? apart : worst;
        }
        cr_assert_lt(worst, 32);
    }
}

Test(raster, colour_is_white_just_where_every_plate_is_empty) {
    const fl_raster_view view = {0, {-3, -3}, 10, 660, 460};
    uint8_t *rgb = fl_arena_new(&sample.arena, view.width * view.height, 3);
    cr_assert(fl_raster_rgb(&sample, view, 2, rgb, NULL));
    const uint8_t *plates[] = {plate(view, 0, 1), plate(view, 1, 1), plate(view, 2, 1), plate(view, 3, 1)};
    size_t disagreements = 0;
    for (size_t i = 0; i < view.width * view.height; i++) {
        const int inked = plates[0][i] + plates[1][i] + plates[2][i] + plates[3][i];
        const int dark = 765 - rgb[3 * i] - rgb[3 * i + 1] - rgb[3 * i + 2];
        disagreements += (inked == 0 && dark > 6) || (dark == 0 && inked > 4);
    }
    cr_assert_eq(disagreements, 0);
}
