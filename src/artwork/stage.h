/* One layer on one side, ready to draw: its sketch, and the masks and modifiers of each copy. */
#ifndef FL_ARTWORK_STAGE_H
#define FL_ARTWORK_STAGE_H

#include "artwork/areas/fence.h"
#include "artwork/sketch.h"

typedef struct fl_copy {
    fl_motion motion;
    fl_fence *masks; /* the layer's clip, knock-outs and see-through split */
    size_t mask_count;
    fl_fence boundary, latent, pantograph; /* each has a region only if it applies */
    fl_map relief, tone;
    fleuron_point lift_mm; /* at full relief */
    bool doubtful_relief, doubtful_tone;
} fl_copy;

typedef struct fl_stage {
    fl_arena arena;
    size_t index;
    const fl_layer *layer;
    uint32_t side;
    fl_sketch sketch;
    fl_copy *copies;
    size_t copy_count;
    fl_outline footprint; /* on the page, of every copy; empty with no halo */
    fl_fence halo;        /* for the layers beneath; it has a region only if it cuts them */
} fl_stage;

/* Sets up a stage whose index, layer and side are given. Release it even after a failure. */
bool fl_stage_init(const fl_workshop *shop, const fl_seed *shape, fl_stage *stage);
void fl_stage_release(fl_stage *stage);

#endif
