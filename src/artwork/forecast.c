#include "artwork/forecast.h"

#include "artwork/lines/weave.h"

static const double SEGMENTS_PER_LETTER = 12;

/* A line is cut finer wherever it crosses a map. */
static double parts_per_mm(const fl_map *map, const fl_family *family) {
    const fleuron_point size = fl_box_size(map->box);
    return map->values != NULL ? fl_min(1, size.x * size.y / (family->length_mm * family->depth_mm)) / map->detail_mm
                               : 0;
}

static double segments_of(const fl_stage *stage, const fl_weave *weave) {
    const fl_family *family = weave->family;
    const fl_modifiers *modifiers = stage->layer->modifiers;
    const fl_microtext *microtext = family->lines.microtext;
    const double zones = 1 + (modifiers->latent != NULL) + (modifiers->pantograph != NULL);
    const double per_mm =
        fl_max(parts_per_mm(&stage->copies[0].relief, family), parts_per_mm(&stage->copies[0].tone, family)) +
        (microtext != NULL ? SEGMENTS_PER_LETTER / microtext->height_mm / microtext->every : 0);
    return (double)stage->copy_count * (double)fl_weave_line_count(weave) *
           (zones * (double)weave->span_count + per_mm * weave->line_mm);
}

bool fl_forecast_stage(const fl_workshop *shop, const fl_stage *stage) {
    bool ok = true;
    for (size_t i = 0; ok && i < stage->sketch.families.count; i++) {
        const fl_family *family = &stage->sketch.families.items[i];
        if (family->plot == NULL && family->lines.weave != FL_WEAVE_NONE) {
            atomic_size_t own = 0;
            fl_workshop trial = *shop;
            trial.spent = &own;
            fl_arena scratch = {0};
            fl_weave weave;
            ok = fl_weave_init(&trial, &scratch, family, &weave) && fl_spend(shop, segments_of(stage, &weave));
            fl_arena_release(&scratch);
        }
    }
    return ok;
}
