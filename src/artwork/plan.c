#include "artwork/plan.h"

#include "artwork/layout.h"
#include "base/parallel.h"

#include <stdlib.h>

typedef struct own_plan {
    fl_plan plan; /* first, so that the caller's pointer is also this one */
    const fleuron_layout *layout;
    const fleuron_document *document;
    atomic_size_t spent;
    fl_drawing drawings[]; /* one for each of the layout's slots, and empty for most */
} own_plan;

static bool needs_drawing(const fl_slot *slot) {
    return slot->stage.layer->varies || fl_has_varying_microtext(&slot->stage.sketch);
}

static bool draw_slot(void *context, size_t index, fleuron_error *error) {
    own_plan *own = context;
    const fleuron_layout *layout = own->layout;
    const fl_slot *slot = &layout->slots[index];
    const fl_workshop shop = {layout->design, own->document, layout->fonts, &own->spent, slot->stage.layer, error};
    if (!slot->stage.layer->varies) {
        return !needs_drawing(slot) ||
               fl_draw_stage(&shop, &slot->stage, slot->around, FL_VARYING_MICROTEXT, &own->drawings[index]);
    }
    fl_stage stage = {.index = slot->stage.index, .layer = slot->stage.layer, .side = slot->stage.side};
    const bool ok = fl_layout_stage(layout, &shop, &stage) &&
                    fl_draw_stage(&shop, &stage, slot->around, FL_ALL, &own->drawings[index]);
    fl_stage_release(&stage);
    return ok;
}

fl_plan *fl_plan_new(const fleuron_layout *layout, const fleuron_document *document, unsigned threads,
                     fleuron_error *error) {
    own_plan *own = calloc(1, sizeof *own + layout->slot_count * sizeof own->drawings[0]);
    const fl_drawing **drawings = calloc(2 * layout->slot_count, sizeof(void *));
    if (own == NULL || drawings == NULL) {
        free(own);
        free((void *)drawings);
        fl_fail_memory(error);
        return NULL;
    }
    own->plan = (fl_plan){layout->design, drawings, 0};
    own->layout = layout;
    own->document = document;
    own->spent = layout->spent;
    for (size_t i = 0; i < layout->slot_count; i++) {
        if (!layout->slots[i].stage.layer->varies) {
            drawings[own->plan.drawing_count++] = &layout->slots[i].shared;
        }
        if (needs_drawing(&layout->slots[i])) {
            drawings[own->plan.drawing_count++] = &own->drawings[i];
        }
    }
    if (!fl_parallel(threads, layout->slot_count, draw_slot, own, error)) {
        fl_plan_free(&own->plan);
        return NULL;
    }
    return &own->plan;
}

void fl_plan_free(fl_plan *plan) {
    own_plan *own = (own_plan *)plan;
    if (own == NULL) {
        return;
    }
    for (size_t i = 0; i < own->layout->slot_count; i++) {
        fl_drawing_release(&own->drawings[i]);
    }
    free((void *)plan->drawings);
    free(own);
}
