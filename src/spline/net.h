/* The inside of a fleuron_net. */
#ifndef FL_SPLINE_NET_H
#define FL_SPLINE_NET_H

#include "spline/axis.h"
#include "spline/vector.h"

struct fleuron_net {
    fl_arena arena;
    fl_axis t, s;
    fleuron_homogeneous *points;
    bool rational; /* if not, every weight is exactly 1 */
};

/* A net with the same axes, and points for the caller to fill in before fl_net_finish(). */
fleuron_net *fl_net_like(const fleuron_net *net, fleuron_error *error);

/* Fails if a point is out of range. `bad_weight` ends the message for a weight of zero or less. */
bool fl_check_point(fleuron_homogeneous point, size_t index, const char *bad_weight, fleuron_error *error);

/* Returns the net, or frees it if a point fails that check. */
fleuron_net *fl_net_finish(fleuron_net *net, const char *bad_weight, fleuron_error *error);

/* w(t) P w(s)' */
fleuron_homogeneous fl_net_blend(const fleuron_net *net, const fl_blend *t, const fl_blend *s);

/* Point (i, j) of the joined form. */
fleuron_homogeneous fl_net_joined(const fleuron_net *net, size_t i, size_t j, const fleuron_offsets *offsets);

enum {
    FL_MOST_CORNERS = 64
};

/* That point at each distinct corner of a box of offsets, and how many there are. Their convex hull holds it for
 * every offset in the box, since it is affine in each. 0 if one of them fails fl_check_point(). */
size_t fl_net_corners(const fleuron_net *net, size_t i, size_t j, const fleuron_offsets *low,
                      const fleuron_offsets *high, fleuron_homogeneous corners[FL_MOST_CORNERS], fleuron_error *error);

/* The index, or the last if it is past the end. */
static inline size_t fl_index_within(size_t index, size_t count) {
    return index < count ? index : count - 1;
}

#endif
