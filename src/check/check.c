#include "base/options.h"
#include "check/checks.h"
#include "key/sample.h"

#include <stdlib.h>

void fl_visit_parts(const fl_inspection *inspection, fl_part_visitor visit) {
    for (size_t i = 0; i < inspection->plan->drawing_count; i++) {
        const fl_drawing *drawing = inspection->plan->drawings[i];
        for (size_t j = 0; j < drawing->parts.count; j++) {
            visit(inspection, drawing, &drawing->parts.items[j]);
        }
    }
}

static fleuron_document *sample_document(const fleuron_design *design, const char *value, fleuron_error *error) {
    fleuron_document *document = fleuron_document_new(value, error);
    for (size_t i = 0; document != NULL && fleuron_design_field(design, i) != NULL; i++) {
        if (!fleuron_document_add_field(document, fleuron_design_field(design, i), value, error)) {
            fleuron_document_free(document);
            return NULL;
        }
    }
    return document;
}

/* With the longest sample text that the design has room for. */
static fleuron_document *fitting_sample(const fleuron_design *design, const fleuron_layout *layout,
                                        fleuron_error *error) {
    static const char *const values[] = {"SAMPLE 01234", "0123", ""};
    fleuron_error failure = {.status = FLEURON_ERROR_INPUT};
    for (size_t i = 0; i < FL_COUNT(values) && failure.status == FLEURON_ERROR_INPUT; i++) {
        fleuron_document *document = sample_document(design, values[i], &failure);
        if (document != NULL && fleuron_layout_accepts(layout, document, &failure)) {
            return document;
        }
        fleuron_document_free(document);
    }
    fl_error_set(error, failure.status, "%s", failure.message);
    return NULL;
}

/* Only a plan with a `trial` is verified, since that takes as long as all the rest. */
static bool inspect_plan(fl_inspection *inspection, const fl_plan *plan, const fl_claims *trial, fleuron_error *error) {
    fleuron_artwork *artwork = fl_plan_unmarked_artwork(plan, inspection->threads, error);
    if (artwork == NULL) {
        return false;
    }
    inspection->plan = plan;
    inspection->artwork = artwork;
    fl_check_widths(inspection);
    fl_check_letters(inspection);
    fl_check_mark(inspection);
    fl_check_edges(inspection);
    const bool inspected = fl_check_ink(inspection, error) && fl_check_gaps(inspection, error) &&
                           (trial == NULL || fl_check_trial(inspection, trial, error));
    fleuron_artwork_free(artwork);
    return inspected;
}

static bool inspect_key(fl_inspection *inspection, uint8_t number, const fleuron_document *document,
                        fleuron_error *error) {
    fleuron_key *key = fl_key_sample(number, error);
    fleuron_layout *layout =
        key != NULL ? fleuron_layout_new(inspection->design, key, inspection->threads, error) : NULL;
    fleuron_key_free(key);
    if (layout == NULL) {
        return false;
    }
    fleuron_document *sample = document == NULL ? fitting_sample(inspection->design, layout, error) : NULL;
    document = document != NULL ? document : sample;
    const fl_claims trial = {layout, &document, 1, inspection->threads};
    fl_plan *plan = document != NULL ? fl_plan_new(layout, document, inspection->threads, error) : NULL;
    const bool inspected =
        plan != NULL && inspect_plan(inspection, plan, number == FL_SAMPLE_KEY_COUNT ? &trial : NULL, error);
    fl_plan_free(plan);
    fleuron_document_free(sample);
    fleuron_layout_free(layout);
    return inspected;
}

static bool inspect(fl_inspection *inspection, const fleuron_document *document, fleuron_error *error) {
    for (int number = 1; number <= FL_SAMPLE_KEY_COUNT; number++) {
        if (!inspect_key(inspection, (uint8_t)number, document, error)) {
            return false;
        }
    }
    return fl_check_reach(inspection, error) &&
           fl_report_finish(inspection->report, inspection->design, inspection->limits, error);
}

fleuron_report *fleuron_check(const fleuron_design *design, const fleuron_check_options *options,
                              fleuron_error *error) {
    fleuron_check_options chosen = FLEURON_CHECK_OPTIONS;
    if (!fl_options_take(&chosen, sizeof chosen, options, error)) {
        return NULL;
    }
    const fl_process_limits *limits = fl_process_limits_of(chosen.process);
    if (limits == NULL) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "the process must be offset, digital or laser");
        return NULL;
    }
    fl_inspection inspection = {
        .design = design, .limits = limits, .threads = chosen.threads, .report = calloc(1, sizeof(fleuron_report))};
    if (inspection.report != NULL ? inspect(&inspection, chosen.document, error) : fl_fail_memory(error)) {
        return inspection.report;
    }
    fleuron_report_free(inspection.report);
    return NULL;
}
