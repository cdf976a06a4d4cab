/* Art and text at the edge of the page: as drawn, and as any key could draw them. */
#include "artwork/reach.h"
#include "check/checks.h"
#include "design/design.h"

#include <math.h>

/* How far a guillotine may miss. Art that comes this near is meant to run off the page. */
#define CUT_TOLERANCE_MM 1.0
/* Outlines are only sampled. */
#define SLACK_MM 0.05

fl_margins fl_margins_empty(void) {
    return (fl_margins){.gap_mm = {INFINITY, INFINITY, INFINITY, INFINITY}};
}

static void include_gap(fl_margins *margins, size_t edge, double gap_mm, fleuron_point place_mm) {
    if (gap_mm < margins->gap_mm[edge]) {
        margins->gap_mm[edge] = gap_mm;
        margins->place_mm[edge] = place_mm;
    }
}

static void include_disc(fl_margins *margins, const fleuron_page *page, fleuron_point centre, double radius_mm) {
    const double gaps_mm[] = {centre.x, centre.y, page->width_mm - centre.x, page->height_mm - centre.y};
    for (size_t edge = 0; edge < FL_EDGE_COUNT; edge++) {
        include_gap(margins, edge, gaps_mm[edge] - radius_mm, centre);
    }
}

static void include_paint(fl_margins *margins, const fleuron_page *page, const fleuron_paint *paint) {
    for (size_t i = 0; i < paint->path_count; i++) {
        const fleuron_path *path = &paint->paths[i];
        include_disc(margins, page, path->points_mm[0], paint->stroke_width_mm / 2);
        for (size_t j = 0; j < path->segment_count; j++) {
            include_disc(margins, page, fl_cubic_at(&path->points_mm[3 * j], 0.5), paint->stroke_width_mm / 2);
            include_disc(margins, page, path->points_mm[3 * j + 3], paint->stroke_width_mm / 2);
        }
    }
}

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
    } else if (!is_text && gap_mm < CUT_TOLERANCE_MM && past_trim_mm < limits->bleed_mm - SLACK_MM) {
        seen.flaw = FL_FLAW_SHORT_OF_BLEED;
        seen.measured = fmax(0, past_trim_mm);
        seen.limit = limits->bleed_mm;
    } else {
        return;
    }
    fl_report_add(inspection->report, seen);
}

static void check_layer(fl_inspection *inspection, size_t side, size_t layer) {
    const fleuron_artwork *artwork = inspection->artwork;
    const fl_layer_kind kind = inspection->design->layers.items[layer]->kind;
    const bool is_text = kind == FL_LAYER_TEXT || kind == FL_LAYER_CODE;
    fl_margins margins = fl_margins_empty();
    for (size_t i = 0; i < artwork->sides[side].count; i++) {
        const fleuron_paint *paint = &artwork->sides[side].items[i].paint;
        const bool shows = paint->ink != FLEURON_PAPER || paint->role == FLEURON_ROLE_TYPE;
        if (paint->layer == layer && shows) {
            include_paint(&margins, &artwork->page, paint);
        }
    }
    for (size_t edge = 0; edge < FL_EDGE_COUNT; edge++) {
        include_gap(&inspection->layer_margins[layer], edge, margins.gap_mm[edge], margins.place_mm[edge]);
        judge_edge(
            inspection,
            (fl_sighting){
                .layer = layer, .side = side, .place_mm = margins.place_mm[edge], .measured = margins.gap_mm[edge]},
            is_text);
    }
}

void fl_check_edges(fl_inspection *inspection) {
    for (size_t side = 0; side < inspection->artwork->page.side_count; side++) {
        for (size_t layer = 0; layer < inspection->design->layers.count; layer++) {
            check_layer(inspection, side, layer);
        }
    }
}

/* A layer that the sample keys keep clear of an edge is meant to stay clear of it. */
static void judge_reach(const fl_inspection *inspection, size_t layer, const fl_reach *reach) {
    const fl_layer *settings = inspection->design->layers.items[layer];
    const size_t side = settings->sides == FL_BACK;
    if (reach->tangent_can_vanish) {
        fl_report_add(inspection->report, (fl_sighting){FL_FLAW_MAY_CUSP, layer, side, reach->cusp_mm, NAN, NAN});
    }
    /* The bounds know nothing of masks. */
    if (settings->clip != NULL || settings->knock_outs.count > 0) {
        return;
    }
    fl_margins margins = fl_margins_empty();
    for (size_t i = 0; i < reach->cells_mm.count; i++) {
        const fleuron_box cell = reach->cells_mm.items[i];
        include_disc(&margins, &inspection->design->page, (fleuron_point){cell.left, cell.top}, 0);
        include_disc(&margins, &inspection->design->page, (fleuron_point){cell.right, cell.bottom}, 0);
    }
    for (size_t edge = 0; edge < FL_EDGE_COUNT; edge++) {
        const double drawn_gap_mm = inspection->layer_margins[layer].gap_mm[edge];
        if (margins.gap_mm[edge] < 0 && drawn_gap_mm >= CUT_TOLERANCE_MM && isfinite(drawn_gap_mm)) {
            fl_report_add(inspection->report, (fl_sighting){FL_FLAW_MAY_LEAVE_PAGE, layer, side, margins.place_mm[edge],
                                                            -margins.gap_mm[edge], 0});
        }
    }
}

bool fl_check_reach(const fl_inspection *inspection, fleuron_error *error) {
    bool bounded = true;
    for (size_t layer = 0; bounded && layer < inspection->design->layers.count; layer++) {
        fl_reach reach = {0};
        bounded = fl_layer_reach(inspection->design, layer, &reach, error);
        if (bounded) {
            judge_reach(inspection, layer, &reach);
        }
        fl_reach_release(&reach);
    }
    return bounded;
}
