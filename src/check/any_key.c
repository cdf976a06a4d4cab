/* What the interval bounds let some other key do. */
#include "artwork/reach.h"
#include "check/checks.h"
#include "check/margins.h"
#include "design/design.h"
#include "key/sample.h"

/* The bounds know nothing of the layers above, whose halos may cut this one back, so it is drawn without them. */
static bool add_layer_alone(const fl_inspection *inspection, size_t layer, uint8_t key_number, fl_margins *margins,
                            fleuron_error *error) {
    fleuron_design alone = *inspection->design;
    alone.layers.items += layer;
    alone.layers.count = 1;
    fleuron_key *key = fl_key_sample(key_number, error);
    fleuron_layout *layout = key != NULL ? fleuron_layout_new(&alone, key, inspection->threads, error) : NULL;
    fleuron_artwork *artwork = layout != NULL ? fleuron_layout_artwork(layout, NULL, inspection->threads, error) : NULL;
    if (artwork != NULL) {
        fl_margins_add_layer(margins, artwork, alone.layers.items[0]->sides == FL_BACK, 0);
    }
    fleuron_artwork_free(artwork);
    fleuron_layout_free(layout);
    fleuron_key_free(key);
    return artwork != NULL;
}

/* A layer that the sample keys keep clear of an edge is meant to stay clear of it. FL_EDGE_COUNT stands for none. */
static size_t worst_breach(const fl_margins *possible, const fl_margins *drawn) {
    size_t worst = FL_EDGE_COUNT;
    for (size_t edge = 0; edge < FL_EDGE_COUNT; edge++) {
        const double to_beat_mm = worst < FL_EDGE_COUNT ? possible->gap_mm[worst] : 0;
        if (possible->gap_mm[edge] < to_beat_mm && drawn->gap_mm[edge] >= FL_CUT_TOLERANCE_MM) {
            worst = edge;
        }
    }
    return worst;
}

static bool check_area(const fl_inspection *inspection, size_t layer, size_t side, const fl_reach *reach,
                       fleuron_error *error) {
    fl_margins possible = fl_margins_empty();
    for (size_t i = 0; i < reach->cells_mm.count; i++) {
        const fleuron_box cell = reach->cells_mm.items[i];
        fl_margins_add_disc(&possible, &inspection->design->page, (fleuron_point){cell.left, cell.top}, 0);
        fl_margins_add_disc(&possible, &inspection->design->page, (fleuron_point){cell.right, cell.bottom}, 0);
    }
    fl_margins drawn = fl_margins_empty();
    for (int key = 1; key <= FL_SAMPLE_KEY_COUNT && worst_breach(&possible, &drawn) < FL_EDGE_COUNT; key++) {
        if (!add_layer_alone(inspection, layer, (uint8_t)key, &drawn, error)) {
            return false;
        }
    }
    const size_t edge = worst_breach(&possible, &drawn);
    if (edge < FL_EDGE_COUNT) {
        fl_report_add(inspection->report, (fl_sighting){FL_FLAW_MAY_LEAVE_PAGE, layer, side, possible.place_mm[edge],
                                                        -possible.gap_mm[edge], 0});
    }
    return true;
}

static bool check_layer(const fl_inspection *inspection, size_t layer, fleuron_error *error) {
    const fl_layer *settings = inspection->design->layers.items[layer];
    fl_reach reach = {0};
    bool ok = fl_layer_reach(inspection->design, layer, &reach, error);
    const size_t side = settings->sides == FL_BACK;
    if (ok && reach.tangent_can_vanish) {
        fl_report_add(inspection->report, (fl_sighting){FL_FLAW_MAY_CUSP, layer, side, reach.cusp_mm, NAN, NAN});
    }
    /* Nor do the bounds know of a layer's own masks. */
    const bool masked = settings->clip != NULL || settings->knock_outs.count > 0 || settings->see_through != NULL;
    ok = ok && (masked || check_area(inspection, layer, side, &reach, error));
    fl_reach_release(&reach);
    return ok;
}

bool fl_check_reach(const fl_inspection *inspection, fleuron_error *error) {
    for (size_t layer = 0; layer < inspection->design->layers.count; layer++) {
        if (!check_layer(inspection, layer, error)) {
            return false;
        }
    }
    return true;
}
