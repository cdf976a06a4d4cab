/* Rings nested within a guide: what rosettes and borders share. */
#ifndef FL_ARTWORK_NEST_H
#define FL_ARTWORK_NEST_H

#include "artwork/layers/envelope.h"

typedef struct fl_guide_point {
    fleuron_point point_mm;
    fleuron_point inward; /* a millimetre of depth */
} fl_guide_point;

/* A path that runs clockwise, or from left to right. It is the outer limit of the rings, or their middle. */
typedef struct fl_guide {
    fl_guide_point (*at)(const void *context, double share);
    const void *context;
    bool closed, is_middle;
    size_t lobes;
    double length_mm;
    double radius_mm;   /* a rosette's, whose rings shorten towards the centre; or 0 */
    double tightest_mm; /* the radius of a border's sharpest bend, past which its rings would fold; or 0 */
} fl_guide;

bool fl_sketch_nest(const fl_workshop *shop, const fl_seed *shape, const fl_guide *guide, fl_sketch *sketch);

enum {
    FL_TRACK_STEPS = 2048
};

/* A smooth curve, resampled at even distances. */
typedef struct fl_track {
    fleuron_point points[FL_TRACK_STEPS + 1];
    double length_mm;
    bool closed;
} fl_track;

/* The layer's typed net, or without one the ellipse of its size. A closed track runs clockwise. */
bool fl_track_init(const fl_workshop *shop, fl_track *track, bool closed);

/* `inward` is the normal. An open track runs straight on past its ends. */
fl_guide_point fl_track_at(const void *track, double share);

#endif
