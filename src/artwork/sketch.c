#include "artwork/sketch.h"

#include <stdlib.h>
#include <string.h>

void fl_shape_units(const fl_seed *shape, fl_place place, double *units, size_t count) {
    if (shape != NULL) {
        fl_stream_units(shape, place, units, count);
    } else {
        memset(units, 0, count * sizeof *units);
    }
}

const fl_carrier *fl_sketch_carrier(const fl_workshop *shop, fl_sketch *sketch, fl_keyed_net fixed,
                                    const fleuron_offsets *offsets, bool closed_t) {
    if (fixed.net != NULL && !FL_APPEND(sketch->nets, fixed)) {
        fleuron_net_free(fixed.net);
        fl_fail_memory(shop->error);
        return NULL;
    }
    fleuron_net *joined = fixed.net != NULL ? fleuron_net_join(fixed.net, offsets, shop->error) : NULL;
    if (joined == NULL) {
        fl_blame(shop, shop->layer->line);
        return NULL;
    }
    const fl_carrier *carrier = fl_carrier_new(&sketch->arena, joined, closed_t, false);
    fleuron_net_free(joined);
    if (carrier == NULL) {
        fl_fail_memory(shop->error);
    }
    return carrier;
}

fl_flat *fl_sketch_flat(const fl_workshop *shop, fl_sketch *sketch, size_t ink, fleuron_role role) {
    if (!FL_APPEND(sketch->flats, (fl_flat){.ink = ink, .role = role})) {
        fl_fail_memory(shop->error);
        return NULL;
    }
    return &sketch->flats.items[sketch->flats.count - 1];
}

static bool sketch_kind(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch) {
    switch (shop->layer->kind) {
    case FL_LAYER_ROSETTE:
        return fl_sketch_rosette(shop, shape, sketch);
    case FL_LAYER_BORDER:
        return fl_sketch_border(shop, shape, sketch);
    case FL_LAYER_FIELD:
        return fl_sketch_field(shop, shape, sketch);
    case FL_LAYER_SURFACE:
        return fl_sketch_surface(shop, shape, sketch);
    case FL_LAYER_CURVE:
        return fl_sketch_curve(shop, shape, sketch);
    case FL_LAYER_TEXT:
        return fl_sketch_text(shop, sketch);
    case FL_LAYER_CODE:
        return fl_sketch_code(shop, sketch);
    default:
        return fl_sketch_solid(shop, sketch);
    }
}

bool fl_sketch_layer(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch) {
    double unit = 0;
    fl_shape_units(shape, (fl_place){FL_MOST_FAMILIES, 0}, &unit, 1);
    sketch->flaw_place = 0.5 + 0.45 * unit;
    if (!sketch_kind(shop, shape, sketch)) {
        return false;
    }
    bool failed = sketch->footprint.failed || sketch->boundary.failed;
    for (size_t i = 0; i < sketch->flats.count; i++) {
        failed = failed || sketch->flats.items[i].outline.failed;
    }
    return !failed || fl_fail_memory(shop->error);
}

void fl_sketch_release(fl_sketch *sketch) {
    for (size_t i = 0; i < sketch->flats.count; i++) {
        fl_flat *flat = &sketch->flats.items[i];
        fl_release_faces(flat->runs.items, flat->runs.count);
        free(flat->runs.items);
        fl_outline_release(&flat->outline);
    }
    for (size_t i = 0; i < sketch->nets.count; i++) {
        fleuron_net_free(sketch->nets.items[i].net);
    }
    if (sketch->release_context != NULL) {
        sketch->release_context(sketch->context);
    }
    free(sketch->flats.items);
    free(sketch->families.items);
    free(sketch->nets.items);
    fl_outline_release(&sketch->footprint);
    fl_outline_release(&sketch->boundary);
    fl_arena_release(&sketch->arena);
    *sketch = (fl_sketch){0};
}
