/* The score and its bound, in the library and under the sanitizers. */
#include "artwork/plan.h"
#include "output/raster.h"
#include "specimen.h"
#include "verify/examine.h"
#include "verify/measure.h"
#include "verify/verifier.h"

#include <glib.h>

static struct {
    fleuron_design *design;
    fleuron_key *key;
    fleuron_document *documents[1001]; /* the first is the one that is printed */
    fleuron_error error;
} given;

static void open_given(void) {
    enter_specimen();
    write_text("design.yaml",
               DESIGN_HEAD("60 x 42 mm") "  - {name: ground, kind: field, ink: mist}\n"
                                         "  - {name: seal, kind: rosette, size: 24, at: [18, 22], ink: plum}\n");
    given.design = fleuron_design_load("design.yaml", &given.error);
    given.key = fleuron_key_load(DEMO_KEY, NULL, &given.error);
    cr_assert(given.design != NULL && given.key != NULL, "%s", given.error.message);
    for (size_t i = 0; i < FL_COUNT(given.documents); i++) {
        g_autofree char *serial = g_strdup_printf("%zu", i);
        given.documents[i] = fleuron_document_new(serial, NULL);
    }
}

static void close_given(void) {
    for (size_t i = 0; i < FL_COUNT(given.documents); i++) {
        fleuron_document_free(given.documents[i]);
    }
    fleuron_key_free(given.key);
    fleuron_design_free(given.design);
    leave_scratch();
}

TestSuite(statistic, .init = open_given, .fini = close_given, .timeout = 900);

static fl_picture picture_of(fl_image image) {
    fl_picture picture;
    cr_assert(fl_picture_make(&image, &picture));
    free(image.pixels);
    return picture;
}

static fl_picture scanned(void) {
    const paper sheet = print_specimen("0", 0);
    const fl_picture picture = picture_of(take_shot(sheet, plain_scan()));
    free(sheet.light.values);
    return picture;
}

static fl_picture rendered(fleuron_artwork *artwork) {
    const fl_raster_view view = {0, {0, 0}, 16, 60 * 16, 42 * 16};
    const fl_image image = {view.width, view.height, 3, malloc(3 * view.width * view.height), false};
    cr_assert(artwork != NULL && fl_raster_rgb(artwork, view, 1, image.pixels, NULL));
    fleuron_artwork_free(artwork);
    return picture_of(image);
}

static fleuron_finding *judge(const fl_picture *picture, size_t document_count, unsigned threads) {
    fleuron_verifier *verifier =
        fleuron_verifier_new(given.design, given.key, (const fleuron_document *const *)given.documents, document_count,
                             threads, &given.error);
    cr_assert_not_null(verifier, "%s", given.error.message);
    fleuron_finding *finding = fl_verifier_judge_picture(verifier, picture, &given.error);
    cr_assert_not_null(finding, "%s", given.error.message);
    fleuron_verifier_free(verifier);
    return finding;
}

Test(statistic, a_thousand_wrong_serials_score_as_a_standard_normal) {
    fl_picture picture = scanned();
    fleuron_layout *layout = fleuron_layout_new(given.design, given.key, 1, NULL);
    fl_model model;
    fl_location location;
    fl_offsets reading = {0};
    cr_assert(fl_model_make(fl_layout_common_plan(layout), 0, 1, &model, NULL));
    cr_assert(fl_locate(&picture, &model, 1, 1, &location, NULL) && location.model == &model);
    fl_scene scene = {.picture = &picture, .model = &model, .meshes = {&location.mesh}, .threads = 1};
    cr_assert(fl_measure_blur(&scene, 0, NULL) && fl_measure(&scene, 0, SIZE_MAX, &reading, NULL));
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < FL_COUNT(given.documents); i++) {
        const fl_claims claim = {layout, (const fleuron_document *const *)&given.documents[i], 1, 1};
        fl_best_claim best;
        cr_assert(fl_evidence_search(&claim, &model.prints[0], &reading, 1, &best, NULL));
        cr_assert(i == 0 ? best.score > 20 : fabs(best.score) < 5, "serial %zu scores %f", i, best.score);
        sum += i == 0 ? 0 : best.score;
        squares += i == 0 ? 0 : best.score * best.score;
    }
    /* Three standard errors of each. */
    cr_expect_float_eq(sum / 1000, 0, 0.095);
    cr_expect_float_eq(sqrt(squares / 1000 - sum * sum / 1e6), 1, 0.067);
    free(reading.items);
    free(location.mesh.pins);
    fl_model_release(&model);
    fleuron_layout_free(layout);
    fl_picture_release(&picture);
}

Test(statistic, the_unmarked_artwork_is_no_match) {
    fleuron_layout *layout = fleuron_layout_new(given.design, given.key, 1, NULL);
    fl_picture picture = rendered(fl_plan_unmarked_artwork(fl_layout_common_plan(layout), 1, NULL));
    fleuron_finding *finding = judge(&picture, 1, 1);
    cr_expect_eq(finding->verdict, FLEURON_VERDICT_NO_MATCH, "%s", finding->reason);
    cr_expect(finding->artwork_found && finding->coverage > 0.9 && fabs(finding->score) < 4);
    cr_expect(fleuron_finding_write_map(finding, "map.png", NULL));
    fleuron_finding_free(finding);
    fl_picture_release(&picture);
    fleuron_layout_free(layout);
}

Test(statistic, the_bound_counts_every_row_and_threads_change_nothing) {
    fl_picture picture = rendered(build_specimen("0"));
    fleuron_finding *alone = judge(&picture, 1, 1);
    fleuron_finding *listed = judge(&picture, 1000, 3);
    cr_expect(alone->verdict == FLEURON_VERDICT_MATCH && listed->verdict == FLEURON_VERDICT_MATCH);
    cr_expect_eq(listed->document, given.documents[0]);
    cr_expect_eq(alone->score, listed->score);
    cr_expect_float_eq(alone->log10_false_accept, log10(2) - alone->score * alone->score / 2 / log(10), 1e-6);
    cr_expect_float_eq(listed->log10_false_accept - alone->log10_false_accept, 3, 1e-6);
    cr_expect_leq(alone->score, sqrt((double)alone->segments));
    fleuron_finding_free(alone);
    fleuron_finding_free(listed);
    fl_picture_release(&picture);
}

Test(statistic, forty_two_right_signs_reach_the_bound_and_forty_one_do_not) {
    cr_expect_leq(fl_log10_false_accept(fl_evidence_score((fl_evidence){42, 42, 42}), 1), FL_MATCH_LOG10);
    cr_expect_gt(fl_log10_false_accept(fl_evidence_score((fl_evidence){41, 41, 41}), 1), FL_MATCH_LOG10);
    cr_expect_eq(fl_log10_false_accept(-50, 1), 0);
}

Test(statistic, only_the_evidence_can_see_the_signs) {
    const char *folder = SOURCE_FOLDER "/src/verify";
    cr_expect_str_eq(RUN("grep", "-rl", "artwork/mark.h", folder).out, SOURCE_FOLDER "/src/verify/evidence.c\n");
}

Test(statistic, pictures_of_any_shape_and_of_nothing_get_a_verdict) {
    static const size_t sizes[][2] = {{1, 1}, {3, 5000}, {5000, 2}, {17, 17}, {600, 420}, {333, 700}};
    uint64_t seed = 5;
    fleuron_verifier *verifier =
        fleuron_verifier_new(given.design, given.key, &(const fleuron_document *){NULL}, 1, 0, NULL);
    for (size_t i = 0; i < FL_COUNT(sizes); i++) {
        const fl_image image = {sizes[i][0], sizes[i][1], 1, calloc(sizes[i][0], sizes[i][1]), false};
        for (size_t at = 0; i != 5 && at < image.width * image.height; at++) {
            image.pixels[at] = (uint8_t)chance(&seed, 0, 256);
        }
        fl_picture picture = picture_of(image);
        fleuron_finding *finding = fl_verifier_judge_picture(verifier, &picture, NULL);
        cr_assert_not_null(finding);
        cr_expect_eq(finding->verdict, FLEURON_VERDICT_INCONCLUSIVE, "%zu: %s", i, finding->reason);
        cr_expect(fleuron_finding_write_map(finding, "map.png", NULL));
        fleuron_finding_free(finding);
        fl_picture_release(&picture);
    }
    fleuron_verifier_free(verifier);
}

Test(statistic, the_library_writes_a_file_and_verifies_it) {
    fleuron_artwork *artwork = build_specimen("7");
    cr_assert(fleuron_artwork_write(artwork, "a.pdf", NULL, NULL));
    fleuron_finding *finding = fleuron_verify(given.design, given.key, given.documents[7], "a.pdf", &given.error);
    cr_assert_not_null(finding, "%s", given.error.message);
    cr_expect_str_eq(fleuron_verdict_name(finding->verdict), "match");
    cr_expect(finding->proves_document && fleuron_finding_region(finding, 0) == NULL);
    cr_expect_null(fleuron_verify(given.design, given.key, NULL, "absent.png", &given.error));
    cr_expect_eq(given.error.status, FLEURON_ERROR_FILE);
    cr_expect_null(fleuron_verifier_new(given.design, given.key, NULL, 0, 0, &given.error));
    cr_expect_eq(given.error.status, FLEURON_ERROR_ARGUMENT);
    fleuron_finding_free(finding);
    fleuron_artwork_free(artwork);
}
