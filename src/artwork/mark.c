#include "artwork/mark.h"

#include "artwork/layout.h"

#include <stdlib.h>

struct fl_marker {
    const fleuron_layout *layout;
    fl_seed *stock, *document, *mark;
};

fl_marker *fl_marker_new(const fleuron_layout *layout, fleuron_error *error) {
    fl_marker *marker = calloc(1, sizeof *marker);
    if (marker == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    *marker = (fl_marker){layout, fl_seed_new(error), fl_seed_new(error), fl_seed_new(error)};
    if (marker->stock == NULL || marker->document == NULL || marker->mark == NULL) {
        fl_marker_free(marker);
        return NULL;
    }
    fl_derive_stock(layout->design_seed, marker->stock);
    fl_marker_select(marker, NULL);
    return marker;
}

void fl_marker_free(fl_marker *marker) {
    if (marker != NULL) {
        fl_seed_free(marker->stock);
        fl_seed_free(marker->document);
        fl_seed_free(marker->mark);
        free(marker);
    }
}

void fl_marker_select(fl_marker *marker, const fleuron_document *document) {
    fl_derive_document(marker->layout->design_seed, document, marker->document);
}

void fl_marker_bits(fl_marker *marker, const fl_drawing *drawing, uint8_t *bits) {
    const fl_seed *parent = drawing->pass == FLEURON_PASS_STOCK ? marker->stock : marker->document;
    const char *layer = marker->layout->design->layers.items[drawing->layer]->bound_name;
    for (size_t i = 0; i < drawing->lines.count; i++) {
        const fl_line *line = &drawing->lines.items[i];
        if (i == 0 || line->copy != line[-1].copy) {
            fl_derive_mark(parent, drawing->side, layer, line->copy, marker->mark);
        }
        fl_stream_bytes(marker->mark, line->place, bits + line->first_node / 8, (line->node_count + 7) / 8);
    }
}
