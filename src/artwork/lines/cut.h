/* Which stretches of a span show. */
#ifndef FL_ARTWORK_CUT_H
#define FL_ARTWORK_CUT_H

#include "artwork/stage.h"

typedef struct fl_cutter {
    const fl_fence *const *fences;
    const fl_fence **near; /* room for as many */
    size_t fence_count;
    const fl_family *family;
    bool ends_in_t, ends_in_s; /* the lines overshoot the carrier that way */
    double camouflage_mm;      /* the size of a pantograph's tracery, or 0 */
} fl_cutter;

enum {
    FL_MOST_STRETCHES = 32
};

typedef struct fl_stretch {
    double from, to;
} fl_stretch;

/* Returns how many there are. */
size_t fl_cut_span(const fl_cutter *cutter, const fl_span *span, fl_stretch stretches[FL_MOST_STRETCHES]);

#endif
