/* From a stage to a drawing. */
#ifndef FL_ARTWORK_DRAW_H
#define FL_ARTWORK_DRAW_H

#include "artwork/stage.h"

/* A layer whose microtext alone depends on the document is drawn in two halves. */
typedef enum fl_portion {
    FL_ALL,
    FL_SHARED,
    FL_VARYING_MICROTEXT
} fl_portion;

typedef struct fl_surroundings {
    const fl_fence *const *fences; /* the edge of the paper, and the halos of the layers above */
    size_t fence_count;
    bool over_flat_ink; /* which no fence cuts, so that the layer's own halo must be painted */
} fl_surroundings;

/* Fills a zeroed drawing. Release it even after a failure. */
bool fl_draw_stage(const fl_workshop *shop, const fl_stage *stage, fl_surroundings around, fl_portion portion,
                   fl_drawing *drawing);
void fl_drawing_release(fl_drawing *drawing);

bool fl_has_varying_microtext(const fl_sketch *sketch);

#endif
