/* An edge that lines stop at, or thin out towards: a mask, a halo, or the end of the paper. */
#ifndef FL_ARTWORK_FENCE_H
#define FL_ARTWORK_FENCE_H

#include "artwork/areas/map.h"

typedef enum fl_keep {
    FL_KEEP_OUTSIDE,
    FL_KEEP_INSIDE,
    FL_KEEP_THIN /* lines cross it at their thinnest */
} fl_keep;

typedef struct fl_fence {
    const fl_region *region;
    fl_keep keep;
    double margin_mm; /* clear space on the side that is kept */
    double overrun;   /* the share of its half width by which a line may cross: with 1, its middle ends on the edge */
    fl_map fade;      /* 0 where lines are thinnest, 1 where they are themselves */
    bool doubtful;
} fl_fence;

/* Completes a fence whose `keep`, `margin_mm` and flags are set. It lives in the arena.
 * A NULL region is a failure that has been reported. */
bool fl_fence_init(const fl_workshop *shop, fl_arena *arena, const fl_region *region, double fade_mm, fl_fence *fence);

/* Positive where a line of that width may run. Exact up to `enough_mm`, and a lower bound on its size beyond. */
static inline double fl_fence_clearance(const fl_fence *fence, fleuron_point point, double width_mm, double enough_mm) {
    const double needed_mm = fence->margin_mm + (1 - fence->overrun) * width_mm / 2;
    const double distance_mm = fl_region_distance(fence->region, point, needed_mm + enough_mm);
    return (fence->keep == FL_KEEP_INSIDE ? -distance_mm : distance_mm) - needed_mm;
}

/* What is left of an area, or of a stroke along the outline, within the fences. Fades don't apply to flat ink. */
bool fl_fence_cut(const fl_workshop *shop, const fl_outline *outline, double stroke_mm, const fl_fence *fences,
                  size_t fence_count, fl_outline *rest);

#endif
