/* An axis as a run of cubic segments. Every basis and kind of end comes down to six knots a segment. */
#ifndef FL_SPLINE_AXIS_H
#define FL_SPLINE_AXIS_H

#include "base/arena.h"

#include <fleuron/spline.h>

typedef struct fl_knot_span {
    double knots[6];  /* it runs from knots[2] to knots[3] */
    size_t points[4]; /* the indices of its control points */
} fl_knot_span;

/* The segment whose blossom a control point is taken from, and the arguments that give that point. */
typedef struct fl_home {
    size_t span;
    double arguments[3];
} fl_home;

typedef struct fl_axis {
    fleuron_basis basis;
    bool closed;
    size_t point_count, span_count;
    const fl_knot_span *spans;
    const fl_home *homes; /* one for each point */
} fl_axis;

/* `given` is NULL for the one-point axis across a curve. */
bool fl_axis_prepare(const fleuron_axis *given, fl_arena *arena, fl_axis *axis, fleuron_error *error);
bool fl_axis_copy(const fl_axis *from, fl_arena *arena, fl_axis *to, fleuron_error *error);

/* Some control points of an axis, and the weight of each. */
typedef struct fl_blend {
    size_t points[4];
    double weights[4];
} fl_blend;

/* The blossom of a segment. `steps` may be NULL. */
fl_blend fl_axis_blend(const fl_axis *axis, size_t span, const double arguments[3], const fleuron_steps *steps);

/* The blossom at a control point's own arguments plus offsets. */
fl_blend fl_axis_joined(const fl_axis *axis, size_t point, const double offsets[3]);

/* Bezier point `index`, 0 to 3, of a segment. `steps` may be NULL. */
fl_blend fl_axis_bezier(const fl_axis *axis, size_t span, int index, const fleuron_steps *steps);

/* The segment that holds a parameter, and the place in it from 0 to 1. */
size_t fl_axis_locate(const fl_axis *axis, double parameter, double *place);

/* De Boor's recurrence, for knots already known to be progressive. */
void fl_de_boor(const double knots[6], const double arguments[3], const fleuron_steps *steps, double weights[4]);

#endif
