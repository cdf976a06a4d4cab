/* How far the ink in one tile lies to the side of each unmarked line. */
#ifndef FL_VERIFY_GAUGE_H
#define FL_VERIFY_GAUGE_H

#include "verify/tile.h"

/* What a picture says of one node, weighted by how clearly it says it. With the mark, `offset` is about `expected`
 * where the node's bit is 1, and minus that where it is 0. */
typedef struct fl_offset {
    uint32_t node;
    int cell;
    float offset, expected;
} fl_offset;

typedef FL_LIST(fl_offset) fl_offsets;

/* Appends for a tile that has been fitted. A node may come several times. False when memory runs out. */
bool fl_gauge_tile(fl_tile *tile, const fl_print *print, int cell, fl_offsets *offsets);

#endif
