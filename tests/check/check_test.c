#include "artwork/geometry.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <fleuron/fleuron.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>

#define DESIGNS SOURCE_FOLDER "/tests/check/designs/"
#define HEAD "format: 1\nid: trial\npage: 30 x 20 mm\n"

static fleuron_report *report;

static void tear_down(void) {
    fleuron_report_free(report);
    leave_scratch();
}

TestSuite(check, .init = enter_scratch, .fini = tear_down, .timeout = 300);

static void run_check(const char *path, fleuron_process process) {
    fleuron_error error = {0};
    fleuron_check_options options = FLEURON_CHECK_OPTIONS;
    options.process = process;
    fleuron_design *design = fleuron_design_load(path, &error);
    fleuron_report_free(report);
    report = design != NULL ? fleuron_check(design, &options, &error) : NULL;
    fleuron_design_free(design);
    cr_assert_not_null(report, "%s", error.message);
}

static const fleuron_problem *find(const char *kind) {
    const fleuron_problem *problem = NULL;
    for (size_t i = 0; (problem = fleuron_report_problem(report, i)) != NULL && strcmp(problem->kind, kind) != 0; i++) {
    }
    return problem;
}

static bool finds(const char *yaml, fleuron_process process, const char *kind) {
    write_text("trial.yaml", yaml);
    run_check("trial.yaml", process);
    return find(kind) != NULL;
}

typedef struct expectation {
    const char *design, *kind;
    double measured, tolerance;
    fleuron_box within_mm;
} expectation;

#define PATCH                                                                                                          \
    { 15, 10, 25, 20 }

/* The design has this fault and no other. */
static void expect_fault(expectation wanted) {
    g_autofree char *path = g_strconcat(DESIGNS, wanted.design, ".yaml", NULL);
    run_check(path, FLEURON_PROCESS_OFFSET);
    const fleuron_problem *found = fleuron_report_problem(report, 0);
    const fleuron_problem *next = fleuron_report_problem(report, 1);
    cr_assert(found != NULL && found->is_fault && !fleuron_report_passes(report), "%s passes", wanted.design);
    cr_expect(next == NULL || !next->is_fault, "%s has a second fault", wanted.design);
    cr_expect_str_eq(found->kind, wanted.kind);
    const bool of_whole_side = strncmp(wanted.kind, "too-", 4) == 0;
    cr_expect(of_whole_side ? found->layer == NULL : strcmp(found->layer, "culprit") == 0, "%s", wanted.design);
    cr_expect(isnan(wanted.measured) ? isnan(found->measured)
                                     : fabs(found->measured - wanted.measured) <= wanted.tolerance,
              "%s measured %g", wanted.design, found->measured);
    cr_expect(fl_boxes_meet(wanted.within_mm, fl_box_about(found->place_mm, (fleuron_point){0.01, 0.01})),
              "%s is at %g, %g", wanted.design, found->place_mm.x, found->place_mm.y);
    cr_expect(strlen(found->remedy) > 20 && strchr(found->message, '{') == NULL);
}

Test(check, fine_lines_and_letters) {
    expect_fault((expectation){"thin-line", "thin-line", 0.02, 1e-6, PATCH});
    expect_fault((expectation){"thin-screen", "thin-line", 0.03, 0.003, PATCH});
    expect_fault((expectation){"thin-reversed-line", "thin-reversed-line", 0.06, 1e-6, PATCH});
    expect_fault((expectation){"small-microtext", "small-microtext", 0.12, 0.012, PATCH});
    expect_fault((expectation){"small-type", "small-type", 0.155, 0.02, PATCH});
}

Test(check, too_much_ink) {
    expect_fault((expectation){"fill-in", "fill-in", 100, 5, PATCH});
    expect_fault((expectation){"blot", "blot", 100, 5, PATCH});
    expect_fault((expectation){"ink-coverage", "ink-coverage", 400, 0.5, {17, 12, 23, 18}});
    expect_fault((expectation){"heavy-ink", "ink-coverage", 340, 0.01, PATCH});
}

Test(check, a_pale_ink_is_lost_on_a_dark_solid_unless_it_clears_it) {
    expect_fault((expectation){"pale-on-dark", "pale-on-dark", NAN, 0, PATCH});
    cr_expect_not(finds(HEAD "inks: {navy: '#14306a', gold: '#e8c060'}\nlayers:\n- {name: a, kind: solid}\n"
                             "- {name: b, kind: text, text: '50', ink: gold, halo: 0}\n",
                        FLEURON_PROCESS_OFFSET, "pale-on-dark"));
}

Test(check, edges) {
    expect_fault((expectation){"short-of-bleed", "short-of-bleed", 0, 0.01, {0, 12, 0, 18}});
    expect_fault((expectation){"text-near-trim", "text-near-trim", 1.4, 0.1, {1, 10, 2, 20}});
}

Test(check, under_any_key) {
    expect_fault((expectation){"may-cusp", "may-cusp", NAN, 0, {18, 14, 23, 16}});
    expect_fault((expectation){"may-leave-area", "may-leave-area", 3, 3, {-6, 0, 0, 40}});
}

Test(check, too_little_or_too_large_to_verify) {
    expect_fault((expectation){"too-little-mark", "too-little-mark", 150, 149, {30, 20, 30, 20}});
    expect_fault((expectation){"too-large-to-verify", "too-large-to-verify", 0.2704, 1e-9, {0, 0, 520, 520}});
}

Test(check, a_sound_design_has_no_finding_and_notes_do_not_fail_one) {
    run_check(DESIGNS "sound.yaml", FLEURON_PROCESS_OFFSET);
    cr_expect(fleuron_report_passes(report) && fleuron_report_problem(report, 0) == NULL);
    run_check(DESIGNS "ghent-exemption.yaml", FLEURON_PROCESS_OFFSET);
    cr_expect(fleuron_report_passes(report) && find("ghent-exemption") != NULL);
    run_check(DESIGNS "unmarked-side.yaml", FLEURON_PROCESS_OFFSET);
    cr_expect(fleuron_report_passes(report) && find("unmarked-side")->side == 1);
    run_check(DESIGNS "unprintable-edge.yaml", FLEURON_PROCESS_LASER);
    cr_expect(fleuron_report_passes(report) && find("unprintable-edge") != NULL);
}

/* Straight lines at a slant, on both sides of each process's limit. */
Test(check, gaps_and_widths_follow_the_process) {
    static const double gaps_mm[] = {0.04, 0.06, 0.1};
    static const double lines_mm[] = {0.04, 0.05, 0.08};
    for (int process = 0; process < 3; process++) {
        for (int enough = 0; enough < 2; enough++) {
            g_autofree char *yaml = g_strdup_printf(
                HEAD
                "layers:\n- {name: a, kind: field, size: [5, 5], at: [9, 10], weave: parallel, warp: 0, pitch: 0.5, "
                "width: %d um, families: [{angle: 20}]}\n- {name: b, kind: rosette, at: [21, 10], size: 8, width: %d "
                "um}\n",
                (int)lround(500 - 1000 * gaps_mm[process] * (enough ? 1.3 : 0.6)),
                (int)lround(1000 * lines_mm[process]) - !enough);
            cr_expect_eq(finds(yaml, (fleuron_process)process, "fill-in"), !enough, "%s", yaml);
            cr_expect_eq(find("thin-line") != NULL, !enough, "%s", yaml);
        }
    }
}

Test(check, solids_and_bold_lines_are_not_blots) {
    cr_expect_not(finds(HEAD "layers:\n- {name: a, kind: rosette, size: 16, ground: teal, contour: 1.5 mm}\n"
                             "- {name: b, kind: text, text: I, size: 30 pt}\n",
                        FLEURON_PROCESS_OFFSET, "blot"));
    cr_expect_null(find("fill-in"));
}

Test(check, a_design_with_no_bleed_stops_short) {
    cr_expect(finds(HEAD "bleed: 0\nlayers: [{name: a, kind: field}]", FLEURON_PROCESS_OFFSET, "short-of-bleed"));
    cr_expect_not(finds(HEAD "layers: [{name: a, kind: field}]", FLEURON_PROCESS_OFFSET, "short-of-bleed"));
}

Test(check, a_layer_that_a_halo_cuts_back_is_not_leaving_its_area) {
    cr_expect_not(finds(HEAD "layers: [{name: a, kind: field}, {name: b, kind: solid, size: [40, 10], at: [15, 0]}]",
                        FLEURON_PROCESS_OFFSET, "may-leave-area"));
}

Test(check, pale_ink_and_each_pass_need_enough_mark) {
#define GROUND "format: 1\nid: trial\npage: 60 x 40 mm\nlayers:\n- {name: a, kind: field, pitch: 0.5, period: 4"
    cr_expect_not(finds(GROUND "}\n", FLEURON_PROCESS_OFFSET, "too-little-mark"));
    cr_expect(finds(GROUND "}\ninks: {pale: \"#f8f8f0\"}\n", FLEURON_PROCESS_OFFSET, "too-little-mark"));
    cr_expect(finds(GROUND ", mark: design}\n- {name: b, kind: rosette, size: 8}\n", FLEURON_PROCESS_OFFSET,
                    "too-little-mark"));
}

Test(check, coverage_is_the_share_of_the_page) {
    cr_expect(
        finds(HEAD "layers: [{name: a, kind: solid, size: [15, 10]}]", FLEURON_PROCESS_OFFSET, "too-little-mark"));
    cr_expect_float_eq(fleuron_report_coverage(report, 0, 0), 0.25, 0.002);
}

Test(check, the_command_reports_in_words_and_json) {
    const char *faulty = DESIGNS "thin-line.yaml";
    const outcome words = FLEURON("check", faulty);
    cr_expect(words.status == 1 && strstr(words.out, "thin-line, layer \"culprit\", at [") != NULL, "%s", words.out);
    const outcome json = FLEURON("check", faulty, "--json", "--process", "laser", "-j", "1");
    cr_expect(json.status == 1 && strstr(json.out, "\"measured\":0.020,\"limit\":0.080,") != NULL, "%s", json.out);
    cr_expect_str_eq(json.out, FLEURON("check", faulty, "--json", "--process", "laser", "-j", "3").out);
    cr_expect_eq(FLEURON("check", faulty, "--process", "gravure").status, 2);
    cr_expect_eq(FLEURON("check", "missing.yaml").status, 2);
}

Test(check, the_command_sets_the_text_that_it_is_given) {
    write_text("a.yaml", HEAD "layers: [{name: a, kind: text, text: \"{name}\", size: 5 pt, box: [29, 4]}]");
    cr_expect_null(strstr(FLEURON("check", "a.yaml").out, "text-near-trim"));
    cr_expect_not_null(strstr(FLEURON("check", "a.yaml", "--field", "name=A name that is long enough to fill it").out,
                              "text-near-trim"));
}

/* In two halves, for two cores. */
static void expect_built_ins_to_pass(size_t first) {
    for (size_t i = first; fleuron_pattern_at(i) != NULL; i += 2) {
        const outcome result = FLEURON("check", fleuron_pattern_at(i)->name);
        cr_expect_eq(result.status, 0, "%s%s", result.out, result.err);
    }
}

Test(check, even_built_ins_pass_for_offset) {
    expect_built_ins_to_pass(0);
}

Test(check, odd_built_ins_pass_for_offset) {
    expect_built_ins_to_pass(1);
}
