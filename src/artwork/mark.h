/* The mark's bits. Code that registers or measures a picture must never include this. */
#ifndef FL_ARTWORK_MARK_H
#define FL_ARTWORK_MARK_H

#include "artwork/drawing.h"

/* Holds one document's seed at a time. One for each thread. */
typedef struct fl_marker fl_marker;

fl_marker *fl_marker_new(const fleuron_layout *layout, fleuron_error *error);
void fl_marker_free(fl_marker *marker);

void fl_marker_select(fl_marker *marker, const fleuron_document *document);

/* Fills nodes.count / 8 bytes. Node n has bit (bits[n / 8] >> n % 8) & 1. */
void fl_marker_bits(fl_marker *marker, const fl_drawing *drawing, uint8_t *bits);

#endif
