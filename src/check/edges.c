/* Art and text at the edge of the page. */
#include "check/checks.h"
#include "check/margins.h"
#include "design/design.h"

/* Outlines are only sampled. */
#define SLACK_MM 0.05

static void judge_edge(const fl_inspection *inspection, fl_sighting seen, bool is_text) {
    const fl_process_limits *limits = inspection->limits;
    const double gap_mm = seen.measured;
    const double past_trim_mm = fmin(-gap_mm, inspection->artwork->page.bleed_mm);
    if (is_text && gap_mm < limits->text_margin_mm - SLACK_MM) {
        seen.flaw = FL_FLAW_TEXT_NEAR_TRIM;
        seen.measured = fmax(0, gap_mm);
        seen.limit = limits->text_margin_mm;
    } else if (!is_text && limits->bleed_mm == 0 && gap_mm < limits->text_margin_mm) {
        seen.flaw = FL_FLAW_UNPRINTABLE_EDGE;
        seen.measured = fmax(0, gap_mm);
        seen.limit = limits->text_margin_mm;
    } else if (!is_text && gap_mm < FL_CUT_TOLERANCE_MM && past_trim_mm < limits->bleed_mm - SLACK_MM) {
        seen.flaw = FL_FLAW_SHORT_OF_BLEED;
        seen.measured = fmax(0, past_trim_mm);
        seen.limit = limits->bleed_mm;
    } else {
        return;
    }
    fl_report_add(inspection->report, seen);
}

static void check_layer(const fl_inspection *inspection, size_t side, size_t layer) {
    const fl_layer_kind kind = inspection->design->layers.items[layer]->kind;
    const bool is_text = kind == FL_LAYER_TEXT || kind == FL_LAYER_CODE;
    fl_margins margins = fl_margins_empty();
    fl_margins_add_layer(&margins, inspection->artwork, side, layer);
    for (size_t edge = 0; edge < FL_EDGE_COUNT; edge++) {
        judge_edge(
            inspection,
            (fl_sighting){
                .layer = layer, .side = side, .place_mm = margins.place_mm[edge], .measured = margins.gap_mm[edge]},
            is_text);
    }
}

void fl_check_edges(const fl_inspection *inspection) {
    for (size_t side = 0; side < inspection->artwork->page.side_count; side++) {
        for (size_t layer = 0; layer < inspection->design->layers.count; layer++) {
            check_layer(inspection, side, layer);
        }
    }
}
