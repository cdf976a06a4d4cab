/* Bounds on every joined form of a net whose offsets stay within their boxes. */
#ifndef FL_SPLINE_BOUNDS_H
#define FL_SPLINE_BOUNDS_H

#include "spline/net.h"

typedef struct fl_offset_box {
    fleuron_offsets low, high;
} fl_offset_box;

/* One patch's sixteen interval control points, each kept as the corners of its hull. */
typedef struct fl_interval_patch {
    const fleuron_net *net;
    size_t i, j;
    bool rational;
    fleuron_homogeneous corners[16][FL_MOST_CORNERS];
    size_t corner_counts[16];
} fl_interval_patch;

/* Part of a patch, from 0 to 1 each way. */
typedef struct fl_cell {
    double u_from, u_to, v_from, v_to;
} fl_cell;

/* `boxes` has one box for each point of the net, which must outlive the patch. Fails with FLEURON_ERROR_ARGUMENT if
 * some offsets take a weight to zero or less. */
bool fl_interval_patch_init(fl_interval_patch *patch, const fleuron_net *net, const fl_offset_box *boxes, size_t i,
                            size_t j, fleuron_error *error);

/* The same patch under a projective map. Fails likewise if a corner falls at or behind the camera. */
bool fl_interval_patch_project(fl_interval_patch *patch, const fleuron_projection *projection, fleuron_error *error);

/* Holds the cell under all offsets. Smaller cells give closer bounds. */
fleuron_interval fl_interval_patch_box(const fl_interval_patch *patch, fl_cell cell);

typedef enum fl_tangents {
    FL_TANGENTS_ALL, /* in any direction on the patch: one vanishes where it folds or pinches */
    FL_TANGENTS_ALONG_T,
    /* For a net of straight rungs in s, whose points are known to keep their order on each rung. Boxes can't
     * say that, so it is enough that the t tangent always crosses the rungs. */
    FL_TANGENTS_ACROSS_RUNGS
} fl_tangents;

/* False proves that none of those tangents vanishes in the patch. True also gives a place where one may. */
bool fl_interval_patch_can_stall(const fl_interval_patch *patch, fl_tangents tangents, fleuron_vector *place);

#endif
