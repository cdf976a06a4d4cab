#include "artwork/layout.h"

#include "artwork/copies.h"
#include "artwork/forecast.h"
#include "artwork/type/fonts.h"
#include "artwork/type/microtext.h"
#include "base/parallel.h"

#include <stdlib.h>

typedef struct job {
    fleuron_layout *layout;
    atomic_size_t spent, foreseen;
} job;

static fl_workshop workshop_for(job *j, const fl_layer *layer, fleuron_error *error) {
    return (fl_workshop){j->layout->design, NULL, j->layout->fonts, &j->spent, layer, error};
}

bool fl_layout_stage(const fleuron_layout *layout, const fl_workshop *shop, fl_stage *stage) {
    const fl_layer *layer = stage->layer;
    if (layer->modifiers == NULL) {
        return fl_stage_init(shop, NULL, stage);
    }
    fl_seed *parent = fl_seed_new(shop->error);
    fl_seed *shape = parent != NULL ? fl_seed_new(shop->error) : NULL;
    bool ok = shape != NULL;
    if (ok) {
        if (layer->shaped_by == FL_SCOPE_DOCUMENT) {
            fl_derive_document(layout->design_seed, shop->document, parent);
        } else {
            fl_derive_shape_root(layout->design_seed, parent);
        }
        fl_derive_shape(parent, layer->see_through != NULL ? 0 : stage->side, layer->bound_name, shape);
        ok = fl_stage_init(shop, shape, stage);
    }
    fl_seed_free(parent);
    fl_seed_free(shape);
    return ok;
}

/* Microtext that waits for a document is tried now, so that its font is checked with the others. */
static bool try_microtext(const fl_workshop *shop, const fl_sketch *sketch) {
    bool ok = true;
    for (size_t i = 0; ok && i < sketch->families.count; i++) {
        const fl_microtext *settings = sketch->families.items[i].lines.microtext;
        if (settings != NULL) {
            fl_tiny_text text;
            ok = fl_tiny_text_init(shop, settings, &text);
            fl_lettering_release(&text.lettering);
        }
    }
    return ok;
}

static bool stage_slot(void *context, size_t index, fleuron_error *error) {
    job *j = context;
    fl_stage *stage = &j->layout->slots[index].stage;
    const fl_workshop shop = workshop_for(j, stage->layer, error);
    fl_workshop ahead = shop;
    ahead.spent = &j->foreseen;
    return fl_layout_stage(j->layout, &shop, stage) && fl_forecast_stage(&ahead, stage) &&
           try_microtext(&shop, &stage->sketch);
}

static bool draw_slot(void *context, size_t index, fleuron_error *error) {
    job *j = context;
    fl_slot *slot = &j->layout->slots[index];
    const fl_workshop shop = workshop_for(j, slot->stage.layer, error);
    return slot->stage.layer->varies || fl_draw_stage(&shop, &slot->stage, slot->around, FL_SHARED, &slot->shared);
}

static bool list_slots(fleuron_layout *layout) {
    const fleuron_design *design = layout->design;
    layout->slots = fl_arena_new(&layout->arena, design->layers.count * design->page.side_count, sizeof *layout->slots);
    for (uint32_t side = 0; layout->slots != NULL && side < design->page.side_count; side++) {
        for (size_t i = 0; i < design->layers.count; i++) {
            if (fl_is_on_side(design->layers.items[i], side)) {
                layout->slots[layout->slot_count++].stage =
                    (fl_stage){.index = i, .layer = design->layers.items[i], .side = side};
            }
        }
    }
    return layout->slots != NULL;
}

static bool fence_paper(job *j, fleuron_error *error) {
    fleuron_layout *layout = j->layout;
    const fleuron_page *page = &layout->design->page;
    const fl_workshop shop = workshop_for(j, layout->design->layers.items[0], error);
    fl_outline edge = {0};
    fl_outline_box(&edge, fl_box_grown((fleuron_box){0, 0, page->width_mm, page->height_mm}, page->bleed_mm), 0);
    layout->paper = (fl_fence){.keep = FL_KEEP_INSIDE, .overrun = 1};
    const bool ok =
        fl_fence_init(&shop, &layout->arena, fl_region_new(&shop, &layout->arena, &edge), 0, &layout->paper);
    fl_outline_release(&edge);
    return ok;
}

static bool has_flat_ink_in(const fl_stage *stage, fleuron_box box) {
    bool found = stage->layer->varies && stage->layer->kind != FL_LAYER_CLEAR &&
                 (stage->layer->modifiers == NULL || stage->sketch.flats.count > 0);
    for (size_t i = 0; !found && i < stage->copy_count * stage->sketch.flats.count; i++) {
        const fl_flat *flat = &stage->sketch.flats.items[i / stage->copy_count];
        const fleuron_box own = fl_box_grown(fl_outline_bounds(&flat->outline), flat->stroke_mm);
        fleuron_box placed = FL_EMPTY_BOX;
        for (size_t k = 0; !fl_box_is_empty(own) && k < 4; k++) {
            const fleuron_point corner = {k % 2 == 0 ? own.left : own.right, k < 2 ? own.top : own.bottom};
            placed = fl_box_with(placed, fl_moved(&stage->copies[i % stage->copy_count].motion, corner));
        }
        found = fl_boxes_meet(placed, box);
    }
    return found;
}

static bool surround(fleuron_layout *layout, size_t index) {
    fl_slot *slot = &layout->slots[index];
    const fl_fence **fences = fl_arena_new(&layout->arena, layout->slot_count - index, sizeof(void *));
    if (fences == NULL) {
        return false;
    }
    const fleuron_box halo = fl_box_grown(fl_outline_bounds(&slot->stage.footprint), slot->stage.layer->halo_mm);
    slot->around = (fl_surroundings){.fences = fences, .fence_count = 1};
    fences[0] = &layout->paper;
    for (size_t i = 0; i < layout->slot_count; i++) {
        const fl_stage *other = &layout->slots[i].stage;
        if (other->side == slot->stage.side && i > index && other->halo.region != NULL) {
            fences[slot->around.fence_count++] = &other->halo;
        } else if (other->side == slot->stage.side && i < index && !slot->around.over_flat_ink) {
            slot->around.over_flat_ink = has_flat_ink_in(other, halo);
        }
    }
    return true;
}

static bool connect_slots(fleuron_layout *layout) {
    layout->common = (fl_plan){layout->design, fl_arena_new(&layout->arena, layout->slot_count, sizeof(void *)), 0};
    bool ok = layout->common.drawings != NULL;
    for (size_t i = 0; ok && i < layout->slot_count; i++) {
        ok = surround(layout, i);
        if (!layout->slots[i].stage.layer->varies) {
            layout->common.drawings[layout->common.drawing_count++] = &layout->slots[i].shared;
        }
    }
    return ok;
}

static bool prepare(fleuron_layout *layout, const fleuron_key *key, unsigned threads, fleuron_error *error) {
    layout->key_id = fl_arena_string(&layout->arena, fleuron_key_id(key));
    layout->design_seed = fl_seed_new(error);
    layout->fonts = layout->design_seed != NULL ? fl_fonts_new(error) : NULL;
    if (layout->fonts == NULL || !((layout->key_id != NULL && list_slots(layout)) || fl_fail_memory(error))) {
        return false;
    }
    fl_derive_design(key, layout->design->bound_id, layout->design_seed);
    job j = {.layout = layout};
    const bool ok = fence_paper(&j, error) && fl_parallel(threads, layout->slot_count, stage_slot, &j, error) &&
                    (connect_slots(layout) || fl_fail_memory(error)) &&
                    fl_parallel(threads, layout->slot_count, draw_slot, &j, error);
    layout->spent = j.spent;
    return ok;
}

fleuron_layout *fleuron_layout_new(const fleuron_design *design, const fleuron_key *key, unsigned threads,
                                   fleuron_error *error) {
    if (design == NULL || key == NULL) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "a layout needs a design and a key; load them first");
        return NULL;
    }
    fleuron_layout *layout = calloc(1, sizeof *layout);
    if (layout == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    layout->design = design;
    if (!prepare(layout, key, threads, error)) {
        fleuron_layout_free(layout);
        return NULL;
    }
    return layout;
}

void fleuron_layout_free(fleuron_layout *layout) {
    if (layout == NULL) {
        return;
    }
    for (size_t i = 0; i < layout->slot_count; i++) {
        fl_drawing_release(&layout->slots[i].shared);
        fl_stage_release(&layout->slots[i].stage);
    }
    fl_fonts_free(layout->fonts);
    fl_seed_free(layout->design_seed);
    fl_arena_release(&layout->arena);
    free(layout);
}

const char *fleuron_layout_warning(const fleuron_layout *layout, size_t index) {
    return fl_fonts_warning(layout->fonts, index);
}

bool fleuron_layout_accepts(const fleuron_layout *layout, const fleuron_document *document, fleuron_error *error) {
    atomic_size_t spent = layout->spent;
    bool ok = true;
    for (size_t i = 0; ok && i < layout->slot_count; i++) {
        const fl_stage *trial = &layout->slots[i].stage;
        const fl_workshop shop = {layout->design, document, layout->fonts, &spent, trial->layer, error};
        fl_stage stage = {.index = trial->index, .layer = trial->layer, .side = trial->side};
        ok = (!trial->layer->prints_values || fl_stage_init(&shop, NULL, &stage)) &&
             (!fl_has_varying_microtext(&trial->sketch) || try_microtext(&shop, &trial->sketch));
        fl_stage_release(&stage);
    }
    return ok;
}

const fl_plan *fl_layout_common_plan(const fleuron_layout *layout) {
    return &layout->common;
}

const fleuron_design *fl_layout_design(const fleuron_layout *layout) {
    return layout->design;
}

const char *fl_layout_key_id(const fleuron_layout *layout) {
    return layout->key_id;
}
