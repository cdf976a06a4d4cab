/* Where a fixed net can go on the page under any key. */
#ifndef FL_ARTWORK_REACHED_H
#define FL_ARTWORK_REACHED_H

#include "artwork/sketch.h"

/* Returns false only when memory runs out. */
typedef bool (*fl_cell_visitor)(void *context, fleuron_box cell_mm);

/* Visits boxes about the layer's origin that together hold the net's every joined form. */
bool fl_each_reached_cell(const fl_workshop *shop, const fl_keyed_net *fixed, fl_cell_visitor visit, void *context);

/* Sets `*found`, and a place, if one of the net's tangents can vanish. Otherwise it leaves them as they are. */
bool fl_find_stall(const fl_workshop *shop, const fl_keyed_net *fixed, bool *found, fleuron_point *place_mm);

#endif
