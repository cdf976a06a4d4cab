/* The solid and clear layers. */
#include "artwork/areas/figure.h"
#include "artwork/areas/rim.h"
#include "artwork/sketch.h"
#include "design/type.h"

bool fl_sketch_solid(const fl_workshop *shop, fl_sketch *sketch) {
    const fl_figure_layer *layer = (const fl_figure_layer *)shop->layer;
    const fl_figure_place place = {layer->layer.at_mm, fl_placing(fl_times(layer->layer.at_mm, -1), 0, 1)};
    sketch->reads_forwards = layer->figure.kind == FL_FIGURE_TEXT;
    if (!fl_figure_outline(shop, &layer->figure, place, &sketch->footprint, &sketch->doubtful)) {
        return false;
    }
    if (layer->layer.kind == FL_LAYER_CLEAR) {
        return true;
    }
    fl_flat *flat = fl_sketch_flat(shop, sketch, layer->ink, FLEURON_ROLE_SOLID);
    if (flat == NULL) {
        return false;
    }
    flat->stroke_mm = layer->stroke_mm;
    if (layer->stroke_mm > 0 && fl_figure_may_overlap(&layer->figure)) {
        return fl_outline_rim(shop, &sketch->footprint, &flat->outline);
    }
    fl_outline_add(&flat->outline, &sketch->footprint, FL_STILL);
    return true;
}
