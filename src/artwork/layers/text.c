/* The text layer. */
#include "artwork/type/lettering.h"

bool fl_sketch_text(const fl_workshop *shop, fl_sketch *sketch) {
    const fl_text_layer *layer = (const fl_text_layer *)shop->layer;
    const fl_wording wording = {.line = layer->layer.line,
                                .template = layer->text,
                                .spelling = FL_AS_TYPED,
                                .font = layer->font,
                                .spacing = layer->spacing,
                                .box = layer->box_mm,
                                .size = layer->height_mm,
                                .smallest = layer->smallest_mm,
                                .align = layer->align};
    fl_lettering lettering = {0};
    fl_flat *flat = fl_letter_text(shop, &sketch->arena, &wording, &lettering)
                        ? fl_sketch_flat(shop, sketch, layer->ink, FLEURON_ROLE_TYPE)
                        : NULL;
    if (flat != NULL) {
        flat->outline = lettering.flat.outline;
        flat->runs = lettering.flat.runs;
        lettering.flat = (fl_flat){0};
        fl_outline_add(&sketch->footprint, &flat->outline, FL_STILL);
        sketch->reads_forwards = true;
        sketch->doubtful = lettering.doubtful;
    }
    fl_lettering_release(&lettering);
    return flat != NULL;
}
