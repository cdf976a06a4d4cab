/* Where a family's lines run on their carrier, and how many there are. */
#ifndef FL_ARTWORK_WEAVE_H
#define FL_ARTWORK_WEAVE_H

#include "artwork/sketch.h"

typedef enum fl_arrangement {
    FL_STACKED,    /* side by side */
    FL_FANNED,     /* side by side, swelling and narrowing together */
    FL_INTERLACED, /* each spans the strip, a little further along than the last */
    FL_CROSSING    /* straight across */
} fl_arrangement;

/* "Along" and "across" are the lines' own, and run from 0 to 1 over the strip. */
typedef struct fl_weave {
    const fl_family *family;
    const fl_anti_scan *anti_scan; /* or NULL */
    fl_arrangement arrangement;
    bool swapped; /* along is s */
    bool closed, wraps_across;
    double length_mm, depth_mm;
    size_t periods, steps;       /* a period is sampled in so many steps, each a span */
    const fleuron_point *strand; /* at each step: x in periods, y from -1 to 1 */
    size_t lead_in;              /* the steps by which an open line overshoots each end */
    size_t rows, lines_per_row, bundles;
    double swing, spread;
    size_t span_count, spans_per_node;
    double mark_mm; /* how far the mark moves a node */
    double line_mm; /* roughly how long a line is */
} fl_weave;

/* The strand lives in the arena. The family and the anti-scan settings must outlive the weave. */
bool fl_weave_init(const fl_workshop *shop, fl_arena *arena, const fl_family *family, fl_weave *weave);

static inline size_t fl_weave_line_count(const fl_weave *weave) {
    return weave->rows * weave->lines_per_row;
}

/* Where a line is at `count` steps in a row. Step 0 starts its first span. */
void fl_weave_places(const fl_weave *weave, size_t line, long first_step, size_t count, fl_ts *places);

#endif
