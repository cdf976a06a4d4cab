/* A surface S(t, s) on the page, which carries families of lines. */
#ifndef FL_ARTWORK_CARRIER_H
#define FL_ARTWORK_CARRIER_H

#include "artwork/areas/outline.h"
#include "artwork/drawing.h"

#include <fleuron/spline.h>

/* A place on a carrier. Each runs from 0 to 1 over the whole of its knots. */
typedef struct fl_ts {
    double t, s;
} fl_ts;

typedef struct fl_carrier_axis {
    size_t patch_count;
    const double *breaks; /* from 0 to 1 */
    bool closed;
} fl_carrier_axis;

/* A point on the page times its weight, and the weight. */
typedef struct fl_weighted {
    double x, y, w;
} fl_weighted;

typedef struct fl_carrier {
    fl_carrier_axis t, s;
    const fl_weighted (*patches)[4][4]; /* Bezier; patch (i, j) is at i * s.patch_count + j */
} fl_carrier;

/* The net's x and y; z is dropped. NULL when memory runs out. */
const fl_carrier *fl_carrier_new(fl_arena *arena, const fleuron_net *net, bool closed_t, bool closed_s);

/* A closed axis repeats, and an open one runs straight on past its ends. */
fleuron_point fl_carrier_point(const fl_carrier *carrier, fl_ts place);

/* How far the point moves for a unit of t, and of s. */
fl_ts fl_carrier_speeds(const fl_carrier *carrier, fl_ts place);

/* What the blossom f(t + dt, t, t; s + ds, s, s) gains over the point, for the offsets that move it by `shift_mm`
 * (bit 1) and for their negatives (bit 0). Where the carrier is seen edge on, the offsets are kept small. */
fl_node fl_carrier_node(const fl_carrier *carrier, fl_ts place, fleuron_point shift_mm);

/* The area between two rows of patch edges, of a carrier whose weights are all 1. */
void fl_carrier_strip(const fl_carrier *carrier, size_t from_row, size_t to_row, fl_outline *outline);

/* The area within the first row of a closed one. */
void fl_carrier_disc(const fl_carrier *carrier, fl_outline *outline);

#endif
