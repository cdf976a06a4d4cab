/* Where a layer goes on the page: its place, turn, repeats and mirror images. */
#ifndef FL_ARTWORK_COPIES_H
#define FL_ARTWORK_COPIES_H

#include "artwork/geometry.h"
#include "design/design.h"

size_t fl_copy_count(const fl_layer *layer);

/* From the layer to its side of the page. With `reads_forwards`, a mirror image is moved and not reflected. */
fl_motion fl_copy_motion(const fleuron_design *design, const fl_layer *layer, uint32_t side, size_t copy,
                         bool reads_forwards);

/* From the front to the side: the back of a see-through layer is the front, seen through the sheet. */
fl_motion fl_side_motion(const fleuron_design *design, const fl_layer *layer, uint32_t side);

static inline bool fl_is_on_side(const fl_layer *layer, uint32_t side) {
    return layer->sides == FL_BOTH || (uint32_t)layer->sides == side;
}

#endif
