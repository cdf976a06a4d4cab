/* Relief, width modulation and fades, applied to a span on the page. */
#ifndef FL_ARTWORK_BEND_H
#define FL_ARTWORK_BEND_H

#include "artwork/stage.h"

typedef struct fl_bender {
    const fl_copy *copy;
    const fl_modifiers *modifiers;
    const fl_fence *const *fades;
    size_t fade_count;
} fl_bender;

/* How many parts the span must be cut into to follow the maps under it; 0 where none changes it. */
size_t fl_bend_parts(const fl_bender *bender, const fl_span *span);

/* The span from one parameter to another, bent and widened. Neighbouring parts join without a kink. */
void fl_bend_part(const fl_bender *bender, const fl_span *span, double from, double to, fl_span *part);

/* The same part as it is. */
void fl_span_part(const fl_span *span, double from, double to, fl_span *part);

/* Adds an outline of the stage's sketch, at one copy's place. Edges and grounds follow the relief as lines do. */
void fl_place_outline(const fl_stage *stage, const fl_copy *copy, const fl_outline *own, fl_outline *placed);

#endif
