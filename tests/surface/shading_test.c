/* Line width and hatching under a light. */
#include "drawn.h"

#include <glib.h>

TestSuite(shading, .timeout = 600);

/* The area inked in the left half of the page, less that in the right, as a share of both. */
static double leftward_ink(const char *layer, double *ink_mm2) {
    const dots found = draw_layers(0, layer, 0.3);
    double halves[2] = {0};
    for (size_t n = 1; n < found.count; n++) {
        const dot *here = &found.items[n];
        halves[here->at_mm.x > MIDDLE_MM] += here->continues * here->width_mm * fl_apart(here->at_mm, here[-1].at_mm);
    }
    free(found.items);
    *ink_mm2 = halves[0] + halves[1];
    return (halves[0] - halves[1]) / *ink_mm2;
}

#define VASE "- {name: a, kind: surface, motif: vase, size: 40, "

Test(shading, the_side_away_from_the_light_is_darker_and_crossed) {
    double plain_mm2, crossed_mm2;
    cr_assert_gt(leftward_ink(VASE "light: 90}", &plain_mm2), 0.2);
    cr_assert_lt(leftward_ink(VASE "light: -90}", &plain_mm2), -0.2);
    cr_assert_lt(fabs(leftward_ink(VASE "light: -90, shadow: 0}", &plain_mm2)), 0.01);
    const double plain = leftward_ink(VASE "light: -90, shadow: 0}", &plain_mm2) * plain_mm2;
    const double crossed = leftward_ink(VASE "light: -90, shadow: 0, crossed: true}", &crossed_mm2) * crossed_mm2;
    cr_assert_gt(crossed_mm2, 1.15 * plain_mm2);
    cr_assert_gt(plain - crossed, 0.6 * (crossed_mm2 - plain_mm2),
                 "four fifths of the crossing lines must lie on the right");
}

Test(shading, a_plane_has_one_tone_in_perspective_and_when_stretched) {
    static const char *const VIEWS[] = {"camera: {turn: 0, tilt: 50}", "camera: {turn: 0, tilt: 50, distance: 1.5}",
                                        "camera: {turn: 0, tilt: 50}, fit: stretch"};
    for (size_t i = 0; i < FL_COUNT(VIEWS); i++) {
        /* The first light is square to the plane, so nothing swells. The second is beneath it, so all lines do. */
        for (int lit = 0; lit < 2; lit++) {
            char *layer = g_strdup_printf(
                "- {name: a, kind: surface, heights: [&r [0, 0, 0, 0], *r, *r, *r], lines: 8, variety: 0, "
                "contour: none, light: {from: %d, height: %d}, %s}",
                lit ? 0 : 180, lit ? 50 : -50, VIEWS[i]);
            const dots found = draw_layers(0, layer, 5);
            cr_assert_gt(found.count, 8);
            for (size_t n = 0; n < found.count; n++) {
                cr_assert_float_eq(found.items[n].width_mm, lit ? 0.06 : 0.5, lit ? 1e-4 : 0.01, "%s", layer);
            }
            free(found.items);
            g_free(layer);
        }
    }
}

Test(shading, widths_swell_smoothly_between_their_limits_on_every_motif) {
    static const char *const MOTIFS[] = {"dunes", "drape",    "ribbon", "torus", "vase",
                                         "shell", "nautilus", "dome",   "knot"};
    for (unsigned i = 0; i < FL_COUNT(MOTIFS); i++) {
        char *layer = g_strdup_printf("- {name: a, kind: surface, motif: %s, size: [60, 40], pitch: 1, width: 0.02, "
                                      "thinnest: 0.07, thickest: 0.4, contour: none}",
                                      MOTIFS[i]);
        const dots found = draw_layers(i, layer, 0.1);
        double least = INFINITY, most = 0;
        size_t steps = 0, steep = 0;
        for (size_t n = 1; n < found.count; n++) {
            const dot *here = &found.items[n];
            least = fl_min(least, here->width_mm);
            most = fl_max(most, here->width_mm);
            const double change = here->continues ? fabs(here->width_mm - here[-1].width_mm) : 0;
            const double run = fl_apart(here->at_mm, here[-1].at_mm);
            steps += run < 1e-9 && change > 1e-3;
            steep += run >= 1e-9 && change > 0.05;
        }
        cr_expect(least > 0.07 - 1e-6 && least < 0.1, "%s: thinnest %f", MOTIFS[i], least);
        cr_expect(most > 0.25 && most < 0.41, "%s: thickest %f", MOTIFS[i], most);
        cr_expect_eq(steps, 0, "%s: the width jumps between pieces", MOTIFS[i]);
        /* A line does taper quickly where it runs round a silhouette. */
        cr_expect_lt(steep, found.count / 100, "%s: %zu of %zu", MOTIFS[i], steep, found.count);
        free(found.items);
        g_free(layer);
    }
}
