/* Puts the mark into a drawing, and makes paints of it. */
#ifndef FL_ARTWORK_FINISH_H
#define FL_ARTWORK_FINISH_H

#include "artwork/drawing.h"

typedef struct fl_finished {
    fl_arena arena;
    FL_LIST(fl_paint) paints;
} fl_finished;

/* `bits` is NULL to leave every node where it is. False when memory runs out. The paints hold references to the faces
 * of their glyph runs, even then. */
bool fl_finish_drawing(const fl_drawing *drawing, const uint8_t *bits, fl_finished *finished);

#endif
