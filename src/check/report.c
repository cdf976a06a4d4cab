#include "check/report.h"

#include "base/template.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The texts are templates of {measured}, {limit} and {process}. */
typedef struct wording {
    const char *kind;
    const char *message, *remedy;
    int decimals;
} wording;

static const wording wordings[FL_FLAW_COUNT] = {
    [FL_FLAW_THIN_LINE] = {"thin-line", "Lines are {measured} mm wide, and may break up: {process} needs {limit} mm.",
                           "Raise the layer's `width`, or `thinnest` where the width varies, to {limit} mm.", 3},
    [FL_FLAW_THIN_REVERSED_LINE] = {"thin-reversed-line",
                                    "White lines are {measured} mm wide, and may close up: {process} needs {limit} mm.",
                                    "Raise their `width` to {limit} mm, or take away their `ground`.", 3},
    [FL_FLAW_FILL_IN] =
        {"fill-in", "Over {measured} square mm the gaps between lines are under {limit} mm, which {process} fills in.",
         "Use fewer or thinner lines there, or give them more room.", 2},
    [FL_FLAW_BLOT] = {"blot", "Lines run together into solid ink over {measured} square mm.",
                      "Use fewer or thinner lines there, or widen the `hole` where they meet in a centre.", 2},
    [FL_FLAW_HEAVY_INK] = {"ink-coverage", "Its ink's CMYK adds up to {measured}%, and {process} holds {limit}%.",
                           "Lower the ink's `cmyk`, with black in place of the other three.", 0},
    [FL_FLAW_OVERPRINT] = {"ink-coverage", "Inks print over each other to {measured}%, and {process} holds {limit}%.",
                           "Give the upper layers a `halo`, so that they clear what lies beneath.", 0},
    [FL_FLAW_PALE_ON_DARK] = {"pale-on-dark",
                              "A pale ink overprints a darker solid. A screen shows it, but spot inks would lose it.",
                              "Give the layer `halo: 0`, so that it clears the solid beneath.", 0},
    [FL_FLAW_SMALL_MICROTEXT] = {"small-microtext",
                                 "Microtext is {measured} mm high, and {process} needs {limit} mm to keep it legible.",
                                 "Raise its `height` to {limit} mm, or choose a finer process.", 2},
    [FL_FLAW_SMALL_TYPE] = {"small-type",
                            "Type is about {measured} mm high, and {process} needs {limit} mm to keep it legible.",
                            "Raise its `size`, or enlarge its `box` if it was shrunk to fit.", 2},
    [FL_FLAW_SHORT_OF_BLEED] =
        {"short-of-bleed",
         "Art comes to the trim but runs only {measured} mm past it, so a cut may leave a white sliver.",
         "Run it {limit} mm or more past the trim, with a `bleed` to match, or keep it over 1 mm inside.", 1},
    [FL_FLAW_TEXT_NEAR_TRIM] =
        {"text-near-trim", "Text or a code comes within {measured} mm of the edge, and {process} needs {limit} mm.",
         "Move it inwards with `at`, or make it smaller.", 1},
    [FL_FLAW_MAY_LEAVE_PAGE] =
        {"may-leave-area",
         "The sample keys keep these lines on the page, but another may take them up to {measured} mm past the trim.",
         "Lower the layer's `variety` or range of offsets, move it inwards, or give it a `clip`.", 1},
    [FL_FLAW_MAY_CUSP] = {"may-cusp", "Under some key a line may stop dead and form a cusp.",
                          "Lower the layer's `variety` or range of offsets, or spread out the control points there.",
                          0},
    [FL_FLAW_LITTLE_MARK] =
        {"too-little-mark",
         "The document's mark rides on the equal of {measured} clear segments, and verifying a scan needs {limit}.",
         "Add line work, such as a `field`, or make its lines darker or wider.", 0},
    [FL_FLAW_LITTLE_STOCK_MARK] =
        {"too-little-mark",
         "The stock's mark rides on the equal of {measured} clear segments, and verifying a scan needs {limit}.",
         "Add line work with `mark: design`, or make its lines darker or wider.", 0},
    [FL_FLAW_HUGE_PAGE] = {"too-large-to-verify",
                           "The page is {measured} square metres, and `verify` takes at most {limit}.",
                           "Use a page no larger than A2.", 2},
    [FL_FLAW_TOO_CLOSE] = {"unverifiable", "Most lines lie too close for a 300 dpi scan to show their mark.",
                           "Raise their `pitch` to 0.4 mm or more, or keep them to a small part of the page.", 0},
    [FL_FLAW_TOO_EVEN] = {"unverifiable", "The lines repeat so evenly that in a scan one can't be told from the next.",
                          "Cross them with a second family of lines, or give a border or a rosette more of the page.",
                          0},
    [FL_FLAW_UNREADABLE] = {"unverifiable", "A simulated 300 dpi scan of this side doesn't verify.",
                            "Give more of the page to thin, dark lines that stand 0.4 mm or more apart.", 0},
    [FL_FLAW_UNMARKED_SIDE] = {"unmarked-side", "This side has no marked lines, so it can't be verified.",
                               "Scan the other side, or add line work to this one.", 0},
    [FL_FLAW_UNPRINTABLE_EDGE] = {"unprintable-edge",
                                  "Art lies within {limit} mm of the edge, which an office printer leaves blank.",
                                  "Accept a white margin, or print on a larger sheet and trim it.", 1},
    [FL_FLAW_GHENT_EXEMPTION] =
        {"ghent-exemption", "Security line work and microtext are finer than the Ghent Workgroup's sizes on purpose.",
         "Ask the shop to exempt them from its preflight, and to print spot inks: CMYK screens fine lines into dots.",
         0},
};

static bool is_note(fl_flaw flaw) {
    return flaw >= FL_FLAW_UNMARKED_SIDE;
}

static double excess(const fl_sighting *sighting) {
    return fabs(sighting->measured - sighting->limit);
}

void fl_report_add(fleuron_report *report, fl_sighting sighting) {
    for (size_t i = report->sightings.count; i-- > 0;) {
        fl_sighting *known = &report->sightings.items[i];
        if (known->flaw == sighting.flaw && known->layer == sighting.layer && known->side == sighting.side) {
            *known = excess(&sighting) > excess(known) ? sighting : *known;
            return;
        }
    }
    if (!FL_APPEND(report->sightings, sighting)) {
        report->out_of_memory = true;
    }
}

static int compare_sightings(const void *first, const void *second) {
    const fl_sighting *a = first;
    const fl_sighting *b = second;
    const size_t keys[][2] = {
        {is_note(a->flaw), is_note(b->flaw)}, {a->side, b->side}, {a->layer, b->layer}, {a->flaw, b->flaw}};
    for (size_t i = 0; i < FL_COUNT(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? -1 : 1;
        }
    }
    return 0;
}

typedef struct figures {
    fl_digits measured, limit;
    const char *process;
} figures;

static const char *look_up(void *context, const char *name, fleuron_error *error) {
    (void)error;
    const figures *values = context;
    if (strcmp(name, "process") == 0) {
        return values->process;
    }
    return strcmp(name, "limit") == 0 ? values->limit.text : values->measured.text;
}

static const char *fill(fl_arena *arena, const char *template, figures *values) {
    char *filled = fl_template_fill(template, look_up, values, NULL);
    const char *kept = filled != NULL ? fl_arena_string(arena, filled) : NULL;
    free(filled);
    return kept;
}

static fl_digits spell(double value, int decimals) {
    return fl_decimal(isnan(value) ? 0 : value, decimals);
}

bool fl_report_finish(fleuron_report *report, const fleuron_design *design, const fl_process_limits *limits,
                      fleuron_error *error) {
    const size_t count = report->sightings.count;
    report->problems = fl_arena_new(&report->arena, count + 1, sizeof *report->problems);
    if (report->out_of_memory || report->problems == NULL) {
        return fl_fail_memory(error);
    }
    if (count > 0) {
        qsort(report->sightings.items, count, sizeof *report->sightings.items, compare_sightings);
    }
    for (size_t i = 0; i < count; i++) {
        const fl_sighting *seen = &report->sightings.items[i];
        const wording *words = &wordings[seen->flaw];
        const char *layer = fleuron_design_layer_name(design, seen->layer);
        figures values = {spell(seen->measured, words->decimals), spell(seen->limit, words->decimals), limits->name};
        fleuron_problem *problem = &report->problems[i];
        *problem = (fleuron_problem){.kind = words->kind,
                                     .is_fault = !is_note(seen->flaw),
                                     .layer = layer != NULL ? fl_arena_string(&report->arena, layer) : NULL,
                                     .side = seen->side,
                                     .place_mm = seen->place_mm,
                                     .measured = seen->measured,
                                     .limit = seen->limit,
                                     .message = fill(&report->arena, words->message, &values),
                                     .remedy = fill(&report->arena, words->remedy, &values)};
        if (problem->message == NULL || problem->remedy == NULL || (layer != NULL && problem->layer == NULL)) {
            return fl_fail_memory(error);
        }
    }
    return true;
}

bool fleuron_report_passes(const fleuron_report *report) {
    return report->sightings.count == 0 || !report->problems[0].is_fault;
}

const fleuron_problem *fleuron_report_problem(const fleuron_report *report, size_t index) {
    return index < report->sightings.count ? &report->problems[index] : NULL;
}

double fleuron_report_coverage(const fleuron_report *report, size_t side, size_t ink) {
    return side < FL_MOST_SIDES && ink < FL_MOST_INKS ? report->coverage[side][ink] : 0;
}

void fleuron_report_free(fleuron_report *report) {
    if (report != NULL) {
        fl_arena_release(&report->arena);
        free(report->sightings.items);
        free(report);
    }
}
