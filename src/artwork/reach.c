#include "artwork/reach.h"

#include "artwork/copies.h"
#include "artwork/reached.h"

#include <stdlib.h>

typedef struct survey {
    fleuron_box boundary_mm; /* the lines are cut to it */
    FL_LIST(fleuron_box) cells_mm;
} survey;

static bool keep_cell(void *context, fleuron_box cell_mm) {
    survey *found = context;
    const fleuron_box within = fl_box_common(cell_mm, found->boundary_mm);
    return fl_box_is_empty(within) || FL_APPEND(found->cells_mm, within);
}

/* How far ink can lie from the carrier: half the widest line or letter, the mark and the relief. */
static double spill_mm(const fl_layer *layer, const fl_sketch *sketch) {
    const fl_modifiers *modifiers = layer->modifiers;
    double widest_mm = modifiers->modulation != NULL ? modifiers->modulation->thickest_mm : 0;
    for (size_t n = 0; n < sketch->families.count; n++) {
        const fl_family *family = &sketch->families.items[n];
        const fl_pantograph *screen = modifiers->pantograph;
        /* A void word has whole lines, so rounding can take them half as wide again. */
        const double coarse = screen != NULL ? 1.5 * screen->coarseness * screen->balance : 1;
        const double letters_mm = family->lines.microtext != NULL ? 2 * family->lines.microtext->height_mm : 0;
        const double width_mm = fl_max(coarse * family->lines.width_mm, fl_max(family->widest_mm, letters_mm));
        widest_mm = fl_max(widest_mm, modifiers->latent != NULL ? 2 * width_mm : width_mm);
    }
    return widest_mm / 2 + FL_MARK_MM + (modifiers->relief != NULL ? fabs(modifiers->relief->height_mm) : 0);
}

static bool add_copy(const survey *found, const fl_motion *motion, double margin_mm, fl_reach *reach) {
    if (!FL_RESERVE(reach->cells_mm, found->cells_mm.count)) {
        return false;
    }
    for (size_t n = 0; n < found->cells_mm.count; n++) {
        const fleuron_box *cell = &found->cells_mm.items[n];
        const fleuron_point size = fl_box_size(*cell);
        const fleuron_point turned = {fabs(motion->x.x) * size.x + fabs(motion->y.x) * size.y,
                                      fabs(motion->x.y) * size.x + fabs(motion->y.y) * size.y};
        const fleuron_box box = fl_box_grown(fl_box_about(fl_moved(motion, fl_box_centre(*cell)), turned), margin_mm);
        reach->cells_mm.items[reach->cells_mm.count++] = box;
        reach->box_mm = fl_box_with(fl_box_with(reach->box_mm, (fleuron_point){box.left, box.top}),
                                    (fleuron_point){box.right, box.bottom});
    }
    return true;
}

static bool survey_sketch(const fl_workshop *shop, const fl_sketch *sketch, fl_reach *reach) {
    const fl_layer *layer = shop->layer;
    const uint32_t side = layer->sides == FL_BACK;
    survey found = {.boundary_mm = sketch->boundary.contours.count > 0
                                       ? fl_outline_bounds(&sketch->boundary)
                                       : (fleuron_box){-INFINITY, -INFINITY, INFINITY, INFINITY}};
    bool ok = true;
    for (size_t n = 0; ok && n < sketch->nets.count; n++) {
        ok = fl_each_reached_cell(shop, &sketch->nets.items[n], keep_cell, &found) &&
             fl_find_stall(shop, &sketch->nets.items[n], &reach->tangent_can_vanish, &reach->cusp_mm);
    }
    ok = ok && fl_spend(shop, (double)fl_copy_count(layer) * (double)found.cells_mm.count / 4);
    const double margin_mm = spill_mm(layer, sketch);
    for (size_t copy = 0; ok && copy < fl_copy_count(layer); copy++) {
        const fl_motion motion = fl_copy_motion(shop->design, layer, side, copy, false);
        reach->cusp_mm = copy == 0 ? fl_moved(&motion, reach->cusp_mm) : reach->cusp_mm;
        ok = add_copy(&found, &motion, margin_mm, reach) || fl_fail_memory(shop->error);
    }
    free(found.cells_mm.items);
    return ok;
}

bool fl_layer_reach(const fleuron_design *design, size_t layer, fl_reach *reach, fleuron_error *error) {
    *reach = (fl_reach){.box_mm = FL_EMPTY_BOX};
    atomic_size_t spent = 0;
    const fl_workshop shop = {.design = design, .spent = &spent, .layer = design->layers.items[layer], .error = error};
    if (shop.layer->modifiers == NULL) {
        return true;
    }
    fl_sketch sketch = {0};
    const bool ok = fl_sketch_layer(&shop, NULL, &sketch) && survey_sketch(&shop, &sketch, reach);
    fl_sketch_release(&sketch);
    return ok;
}

void fl_reach_release(fl_reach *reach) {
    free(reach->cells_mm.items);
    *reach = (fl_reach){0};
}
