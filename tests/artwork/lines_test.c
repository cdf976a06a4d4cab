/* What holds for all keyed lines. */
#include "artwork/lines/carrier.h"
#include "artwork/mark.h"
#include "drawn.h"

#include <glib.h>

ARTWORK_SUITE(lines);

#define ROSETTE "- {name: r, kind: rosette, size: 36, lobes: 6, pitch: 1.5"

static const char *const WEAVES[] = {"parallel", "ripple", "barleycorn", "moire", "spindle", "wave",  "zigzag",
                                     "loops",    "chain",  "arches",     "lace",  "feather", "braid", "rope"};
static const char *const MOTIFS[] = {"plain", "wave", "scallop", "star",  "petal",
                                     "ogee",  "gear", "trefoil", "crown", "heart"};

/* The first and second derivatives agree at every joint, the closing one too. */
static void expect_closed_and_c2(const fleuron_path *path, const char *what) {
    cr_assert(path->closed, "%s", what);
    const size_t last = 3 * path->segment_count;
    for (size_t i = 0; i < last; i += 3) {
        const fleuron_point *after = path->points_mm + i;
        const fleuron_point *before = path->points_mm + (i == 0 ? last : i);
        cr_assert_lt(fl_apart(fl_minus(after[1], after[0]), fl_minus(before[0], before[-1])), 1e-6, "%s", what);
        cr_assert_lt(fl_apart(fl_along(after[2], after[1], -2), fl_along(before[-2], before[-1], -2)), 1e-6, "%s",
                     what);
    }
}

Test(lines, every_weave_and_motif_closes_without_a_kink_and_stays_within_its_size) {
    const fleuron_artwork *last = NULL;
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(WEAVES); i++) {
        g_autofree char *layer = g_strdup_printf("- {name: n, weave: %s, motif: %s, pitch: 1.5, variety: 1, %s}",
                                                 WEAVES[i / 2], MOTIFS[i % G_N_ELEMENTS(MOTIFS)],
                                                 i % 2 == 0 ? "kind: rosette, size: 36, lobes: 6"
                                                            : "kind: border, size: [36, 36], depth: 6, lobe-length: 8");
        const drawn *d = draw(layer);
        cr_expect(last == NULL || !same_paints(last, 0, d->artwork, 0));
        last = d->artwork;
        const fleuron_paint *paint = NULL;
        for (size_t p = 0; (paint = fleuron_artwork_paint(d->artwork, 0, p)) != NULL; p++) {
            for (const fleuron_path *path = paint->paths; path < paint->paths + paint->path_count; path++) {
                expect_closed_and_c2(path, layer);
                for (size_t k = 0; k < path->segment_count; k++) {
                    cr_assert(is_within(path->points_mm[3 * k], (fleuron_box){11.9, 1.9, 48.1, 38.1}), "%s", layer);
                }
            }
        }
    }
}

Test(lines, the_mark_moves_them_across_by_at_most_its_size) {
    const drawn *d = draw(ROSETTE "}");
    fleuron_artwork *plain = fl_plan_unmarked_artwork(d->plan, 1, NULL);
    const fleuron_paint *unmarked = fleuron_artwork_paint(plain, 0, 0);
    const fleuron_paint *marked = fleuron_artwork_paint(d->artwork, 0, 0);
    double squares = 0;
    double across = 0;
    double count = 0;
    for (size_t i = 0; i < marked->path_count; i++) {
        for (size_t k = 0; k < 3 * marked->paths[i].segment_count; k += 3) {
            const fleuron_point *p = unmarked->paths[i].points_mm + k;
            const fleuron_point shift = fl_minus(marked->paths[i].points_mm[k], p[0]);
            cr_assert_lt(fl_norm(shift), 0.037);
            squares += fl_inner(shift, shift);
            across += pow(fl_outer(fl_heading(fl_minus(p[1], p[0])), shift), 2);
            count++;
        }
    }
    cr_expect_float_eq(sqrt(squares / count), 0.035 * sqrt(151.0 / 315),
                       0.003); /* the rms of a cubic spline of signs */
    cr_expect_gt(across / squares, 0.8);
    fleuron_artwork_free(plain);
}

/* The library's blossom is worked out by de Boor's recurrence, and the carrier's nodes by derivatives. */
Test(lines, a_node_is_the_carriers_blossom_at_an_offset) {
    uint64_t seed = 5;
    fleuron_vector points[16];
    for (size_t i = 0; i < 16; i++) {
        points[i] = (fleuron_vector){10.0 * (double)(i >> 2) + random_between(&seed, -2, 2),
                                     10.0 * (double)(i & 3) + random_between(&seed, -2, 2), 0};
    }
    const fleuron_axis axis = {.point_count = 4};
    fleuron_net *net = fleuron_net_new(&axis, &axis, points, NULL, NULL);
    fl_arena arena = {0};
    const fl_node node =
        fl_carrier_node(fl_carrier_new(&arena, net, false, false), (fl_ts){0.3, 0.6}, (fleuron_point){0.3, -0.4});
    const fleuron_frame frame = fleuron_net_frame(net, 0.3, 0.6);
    const fleuron_point along_t = {frame.along_t.x, frame.along_t.y};
    const fleuron_point along_s = {frame.along_s.x, frame.along_s.y};
    const fleuron_point odd = {(node.shift_mm[1][0] - node.shift_mm[0][0]) / 2,
                               (node.shift_mm[1][1] - node.shift_mm[0][1]) / 2};
    cr_expect_lt(fl_apart(odd, (fleuron_point){0.3, -0.4}), 0.002);
    for (size_t bit = 0; bit < 2; bit++) {
        const double scale = (bit == 1 ? 3 : -3) / fl_outer(along_t, along_s);
        const fleuron_vector blossom =
            fleuron_net_blossom(net, 0, 0, (double[]){0.3 + scale * fl_outer(odd, along_s), 0.3, 0.3},
                                (double[]){0.6 + scale * fl_outer(along_t, odd), 0.6, 0.6});
        cr_expect_float_eq(blossom.x - frame.point.x, node.shift_mm[bit][0], 1e-6);
        cr_expect_float_eq(blossom.y - frame.point.y, node.shift_mm[bit][1], 1e-6);
    }
    fl_arena_release(&arena);
    fleuron_net_free(net);
}

Test(lines, only_the_layer_and_the_document_decide_them) {
    const fleuron_artwork *alone = draw(ROSETTE "}")->artwork;
    cr_expect(same_paints(alone, 0, draw("- {name: f, kind: field}\n" ROSETTE ", ink: two}")->artwork, 1));
    cr_expect(same_paints(alone, 0, try_drawing(ROSETTE "}", " a1 ", NULL)->artwork, 0));
    cr_expect_not(same_paints(alone, 0, try_drawing(ROSETTE "}", "A2", NULL)->artwork, 0));
    cr_expect_not(same_paints(alone, 0, try_drawing(ROSETTE "}", "A1", "Sample")->artwork, 0));
    cr_expect(same_paints(draw(ROSETTE ", mark: design}")->artwork, 0,
                          try_drawing(ROSETTE ", mark: design}", "A2", NULL)->artwork, 0));
}

Test(lines, a_mask_renumbers_nothing) {
    const fleuron_paint *whole = fleuron_artwork_paint(draw(ROSETTE "}")->artwork, 0, 0);
    const fleuron_paint *cut = fleuron_artwork_paint(draw(ROSETTE ", knock-out: {size: [9, 60]}}")->artwork, 0, 0);
    cr_assert_gt(cut->path_count, whole->path_count);
    for (size_t i = 0; i < cut->path_count; i++) {
        const fleuron_point joint = cut->paths[i].points_mm[3];
        double least_mm = 1;
        for (size_t k = 0; k < whole->path_count * whole->paths[0].segment_count; k++) {
            least_mm = fl_min(
                least_mm, fl_apart(joint, whole->paths[k % whole->path_count].points_mm[3 * (k / whole->path_count)]));
        }
        cr_expect(cut->paths[i].segment_count == 1 || least_mm < 1e-7, "%g mm", least_mm);
    }
}

Test(lines, no_two_share_a_stream_on_any_copy_side_or_zone) {
    const drawn *d =
        draw("- {name: r, kind: rosette, side: both, mirror: both, at: [15, 10], size: 200, hole: 0.02, lobes: 4, "
             "rings: [{lines: 3}], "
             "latent: {size: 9}, void: {at: [40, 20], size: 9}}\n"
             "- {name: f, kind: field, side: both, angle: 0, pitch: 3, period: 200, repeat: {count: 2, step: [0, 1]}}");
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    fl_marker *marker = fl_marker_new(d->layout, NULL);
    fl_marker_select(marker, d->document);
    for (size_t i = 0; i < d->plan->drawing_count; i++) {
        const fl_drawing *drawing = d->plan->drawings[i];
        g_autofree uint8_t *bits = g_malloc(drawing->nodes.count / 8);
        fl_marker_bits(marker, drawing, bits);
        for (const fl_line *line = drawing->lines.items; line < drawing->lines.items + drawing->lines.count; line++) {
            const size_t stream[] = {drawing->side, drawing->layer, line->copy, line->place.family, line->place.line};
            cr_assert(g_hash_table_add(seen, g_bytes_new(stream, sizeof stream)));
            cr_assert(line->node_count < 40 || g_hash_table_add(seen, g_bytes_new(bits + line->first_node / 8, 5)));
        }
    }
    cr_expect_gt(g_hash_table_size(seen), 100);
    fl_marker_free(marker);
}

Test(lines, threads_change_nothing) {
    const drawn *d = draw("- {name: f, kind: field}\n" ROSETTE ", shaped-by: document}");
    fleuron_artwork *again = fleuron_artwork_build(d->design, d->key, d->document, NULL);
    cr_expect(same_paints(d->artwork, 0, again, 0) && same_paints(d->artwork, 1, again, 1));
    fleuron_artwork_free(again);
}

Test(lines, a_document_shapes_only_the_layers_that_ask) {
    const char *layers = ROSETTE "}\n- {name: own, kind: rosette, size: 30, shaped-by: document, halo: none}";
    const drawn *first = draw(layers);
    const drawn *second = try_drawing(layers, "A2", NULL);
    double moved_mm[2] = {0};
    for (size_t i = 0; i < 2; i++) {
        for (size_t k = 0; piece_at(first->plan->drawings[i], k) != NULL; k++) {
            moved_mm[i] = fl_max(moved_mm[i], fl_apart(middle_of(piece_at(first->plan->drawings[i], k)),
                                                       middle_of(piece_at(second->plan->drawings[i], k))));
        }
    }
    cr_expect_eq(moved_mm[0], 0);
    cr_expect_gt(moved_mm[1], 0.5);
}

Test(lines, a_field_reaches_every_corner_of_the_bleed) {
    for (int angle = 0; angle < 180; angle += 37) {
        g_autofree char *layer =
            g_strdup_printf("- {name: f%d, kind: field, angle: %d, pitch: 0.5, warp: 9}", angle, angle);
        const drawn *d = draw(layer);
        for (size_t k = 0; k < 4; k++) {
            cr_expect_gt(
                tone(d, 0, fl_box_about((fleuron_point){k % 2 == 0 ? -2 : 62, k < 2 ? -2 : 42}, (fleuron_point){2, 2})),
                0.08);
        }
        cr_expect_eq(tone(d, 0, (fleuron_box){-6, -6, -3.1, 46}), 0);
    }
}

Test(lines, too_many_are_refused_before_they_are_drawn) {
    const char *const greedy[] = {
        "- {name: f, kind: field, size: 3000, pitch: 0.05}",
        "- {name: f, kind: field, size: 3000, cell: 4}",
        "- {name: r, kind: rosette, size: 16, lines: 20000}",
        "- {name: f, kind: field, size: 400, pitch: 0.4, microtext: SAMPLE}",
        "- {name: r, kind: rosette, lines: 20000, repeats: 5000}",
        "- {name: r, kind: rosette, lobes: 119, rings: [{edge: {lobes: 113}}, {edge: {lobes: 109}}]}"};
    for (size_t i = 0; i < G_N_ELEMENTS(greedy); i++) {
        const drawn *d = try_drawing(greedy[i], NULL, NULL);
        cr_expect(d->artwork == NULL && d->error.status == FLEURON_ERROR_LIMIT, "%s", greedy[i]);
        expect_text(d->error.message, "3000000 segments");
    }
}
