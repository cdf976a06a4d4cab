/* Lays a family's lines on the page: plots, bends and cuts each, and numbers the nodes of its mark. */
#ifndef FL_ARTWORK_LAY_H
#define FL_ARTWORK_LAY_H

#include "artwork/lines/weave.h"
#include "artwork/stage.h"

/* A family can give three: itself, and what takes its place in a latent image and in a void word. */
typedef enum fl_zone {
    FL_ZONE_GROUND,
    FL_ZONE_LATENT,
    FL_ZONE_VOID
} fl_zone;

typedef struct fl_laying {
    const fl_workshop *shop;
    const fl_stage *stage;
    size_t copy;
    const fl_fence *const *outer; /* the edge of the paper, and the halos of the layers above */
    size_t outer_count;
    const fl_family *family;
    const fl_weave *weave; /* NULL for a family that plots its own lines */
    fl_zone zone;
} fl_laying;

/* Adds the lines from `first`, in steps of `every` (or, with `others`, all the rest), to the drawing's last part. */
typedef struct fl_selection {
    size_t first, every;
    bool others;
} fl_selection;

bool fl_lay_lines(const fl_laying *laying, fl_selection selection, fl_drawing *drawing);

#endif
