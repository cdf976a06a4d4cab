#include "artwork/stage.h"

#include "artwork/areas/figure.h"
#include "artwork/copies.h"
#include "artwork/lines/bend.h"
#include "design/type.h"

typedef struct setup {
    const fl_workshop *shop;
    fl_stage *stage;
    fl_copy *copy;
    fl_figure_place place;
} setup;

static bool fence_outline(const setup *s, fl_outline *outline, fl_fence *fence) {
    const bool ok =
        fl_fence_init(s->shop, &s->stage->arena, fl_region_new(s->shop, &s->stage->arena, outline), 0, fence);
    fl_outline_release(outline);
    return ok;
}

static bool fence_figure(const setup *s, const fl_figure *figure, double fade_mm, fl_fence *fence) {
    const fl_region *region = fl_figure_region(s->shop, &s->stage->arena, figure, s->place, &fence->doubtful);
    return fl_fence_init(s->shop, &s->stage->arena, region, fade_mm, fence);
}

static bool add_mask(const setup *s, const fl_mask *mask, fl_keep keep) {
    fl_fence *fence = &s->copy->masks[s->copy->mask_count++];
    *fence = (fl_fence){.keep = keep, .margin_mm = mask->halo_mm};
    return fence_figure(s, &mask->figure, mask->fade_mm, fence);
}

/* The front keeps every other sector or stripe, and the back the rest. */
static bool add_split(const setup *s) {
    const fl_see_through *split = s->stage->layer->see_through;
    const fleuron_box box = fl_outline_bounds(&s->stage->sketch.footprint);
    if (fl_box_is_empty(box)) {
        return true;
    }
    const double radius_mm = 1.5 * fl_max(fl_max(-box.left, box.right), fl_max(-box.top, box.bottom)) + 1;
    const double stripe_mm = fl_box_size(box).y / (2 * split->parts);
    fl_outline parts = {0};
    for (unsigned i = s->stage->side; i < 2 * split->parts; i += 2) {
        if (split->split == FL_SPLIT_STRIPES) {
            const double top = i == 0 ? -radius_mm : box.top + i * stripe_mm;
            const double bottom = i + 1 == 2 * split->parts ? radius_mm : box.top + (i + 1) * stripe_mm;
            fl_outline_box(&parts, (fleuron_box){-radius_mm, top, radius_mm, bottom}, 0);
            continue;
        }
        fleuron_point corners[10] = {{0}};
        for (size_t k = 1; k < FL_COUNT(corners); k++) {
            corners[k] = fl_times(fl_direction((i + (double)(k - 1) / 8) / (2 * split->parts) - 0.25), radius_mm);
        }
        fl_outline_polygon(&parts, corners, FL_COUNT(corners));
    }
    fl_outline placed = {0};
    fl_outline_add(&placed, &parts, s->copy->motion);
    fl_outline_release(&parts);
    fl_fence *fence = &s->copy->masks[s->copy->mask_count++];
    *fence = (fl_fence){.keep = FL_KEEP_INSIDE, .overrun = 1};
    return fence_outline(s, &placed, fence);
}

static bool add_masks(const setup *s) {
    const fl_layer *layer = s->stage->layer;
    s->copy->masks = fl_arena_new(&s->stage->arena, layer->knock_outs.count + 2, sizeof *s->copy->masks);
    bool ok = (s->copy->masks != NULL || fl_fail_memory(s->shop->error)) &&
              (layer->clip == NULL || add_mask(s, layer->clip, FL_KEEP_INSIDE));
    for (size_t i = 0; ok && i < layer->knock_outs.count; i++) {
        ok = add_mask(s, &layer->knock_outs.items[i], FL_KEEP_OUTSIDE);
    }
    if (ok && s->stage->sketch.boundary.contours.count > 0) {
        fl_outline boundary = {0};
        fl_outline_add(&boundary, &s->stage->sketch.boundary, s->copy->motion);
        s->copy->boundary = (fl_fence){.keep = FL_KEEP_INSIDE, .overrun = 1};
        ok = fence_outline(s, &boundary, &s->copy->boundary);
    }
    return ok && (layer->see_through == NULL || add_split(s));
}

static bool add_modifiers(const setup *s, const fl_modifiers *modifiers) {
    fl_copy *copy = s->copy;
    const fl_relief *relief = modifiers->relief;
    const fl_modulation *tone = modifiers->modulation;
    /* At this, the round ends of the lines on both sides make up for the gap, and no outline gives the word away. */
    copy->latent.overrun = copy->pantograph.overrun = 0.5;
    if (relief != NULL) {
        const fleuron_point up = fl_direction(relief->direction_degrees / 360 - 0.25);
        copy->lift_mm = fl_turned(&s->place.motion, fl_times(up, relief->height_mm));
    }
    return (relief == NULL || fl_figure_map(s->shop, &s->stage->arena, &relief->figure, s->place, relief->bevel_mm,
                                            &copy->relief, &copy->doubtful_relief)) &&
           (tone == NULL || fl_figure_map(s->shop, &s->stage->arena, &tone->figure, s->place, tone->bevel_mm,
                                          &copy->tone, &copy->doubtful_tone)) &&
           (modifiers->latent == NULL || fence_figure(s, modifiers->latent, 0, &copy->latent)) &&
           (modifiers->pantograph == NULL || fence_figure(s, &modifiers->pantograph->figure, 0, &copy->pantograph));
}

/* A clipped layer clears only what it covers. A clear area is nothing but its footprint, so every mask cuts that. */
static bool add_footprint(const setup *s) {
    fl_stage *stage = s->stage;
    const size_t mask_count = stage->layer->kind == FL_LAYER_CLEAR ? s->copy->mask_count : stage->layer->clip != NULL;
    stage->halo.doubtful = stage->halo.doubtful || s->copy->doubtful_relief;
    if (mask_count == 0) {
        fl_place_outline(stage, s->copy, &stage->sketch.footprint, &stage->footprint);
        return true;
    }
    fl_outline whole = {0};
    fl_place_outline(stage, s->copy, &stage->sketch.footprint, &whole);
    for (size_t i = 0; i < mask_count; i++) {
        stage->halo.doubtful = stage->halo.doubtful || s->copy->masks[i].doubtful;
    }
    const bool ok = fl_fence_cut(s->shop, &whole, 0, s->copy->masks, mask_count, &stage->footprint);
    fl_outline_release(&whole);
    return ok;
}

bool fl_stage_init(const fl_workshop *shop, const fl_seed *shape, fl_stage *stage) {
    const fl_layer *layer = stage->layer;
    if (!fl_sketch_layer(shop, shape, &stage->sketch)) {
        return false;
    }
    stage->copy_count = fl_copy_count(layer);
    stage->copies = fl_arena_new(&stage->arena, stage->copy_count, sizeof *stage->copies);
    stage->halo = (fl_fence){.margin_mm = layer->halo_mm, .doubtful = stage->sketch.doubtful};
    bool ok = stage->copies != NULL || fl_fail_memory(shop->error);
    for (size_t i = 0; ok && i < stage->copy_count; i++) {
        const fleuron_point centre = fl_copy_motion(shop->design, layer, 0, i, false).origin;
        const setup s = {shop, stage, &stage->copies[i], {centre, fl_side_motion(shop->design, layer, stage->side)}};
        s.copy->motion = fl_copy_motion(shop->design, layer, stage->side, i, stage->sketch.reads_forwards);
        ok = fl_spend(shop, 10 + (double)stage->sketch.footprint.points.count) && add_masks(&s) &&
             (layer->modifiers == NULL || add_modifiers(&s, layer->modifiers)) &&
             (layer->halo_mm == FL_NONE || add_footprint(&s));
    }
    if (layer->kind == FL_LAYER_CLEAR && ((const fl_figure_layer *)layer)->leave == FL_LEAVE_HAIRLINES) {
        stage->halo.keep = FL_KEEP_THIN;
    }
    /* Lines that every document shares can't be cut by one that differs, so its halo is painted instead.
     * A code's square never differs. */
    const bool cuts = layer->halo_mm != FL_NONE && (!layer->varies || layer->kind == FL_LAYER_CODE);
    return ok && (!stage->footprint.failed || fl_fail_memory(shop->error)) &&
           (!cuts || fl_fence_init(shop, &stage->arena, fl_region_new(shop, &stage->arena, &stage->footprint),
                                   layer->halo_fade_mm, &stage->halo));
}

void fl_stage_release(fl_stage *stage) {
    fl_sketch_release(&stage->sketch);
    fl_outline_release(&stage->footprint);
    fl_arena_release(&stage->arena);
}
