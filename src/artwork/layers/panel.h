/* A carrier that keeps its depth. x and y are on the page, in millimetres, and z grows towards the viewer. */
#ifndef FL_ARTWORK_PANEL_H
#define FL_ARTWORK_PANEL_H

#include "artwork/lines/carrier.h"

typedef struct fl_panel {
    const fl_carrier *carrier;
    fl_carrier_axis axes[2]; /* the carrier's, by fleuron_direction */
    const fleuron_patch *patches;
} fl_panel;

/* False when memory runs out. The net need not outlive the panel. */
bool fl_panel_init(fl_panel *panel, fl_arena *arena, const fleuron_net *net);

/* The derivatives are by the carrier's t and s. A place off an open end is taken at that end. */
fleuron_frame fl_panel_frame(const fl_panel *panel, fl_ts place);

/* The sizes that a family's counts come from, for lines that run one way. */
typedef struct fl_extent {
    double length_mm, depth_mm;
} fl_extent;

/* The length of a line, and the distance across them all, as they are where the panel shows most of itself. */
fl_extent fl_panel_extent(const fl_panel *panel, fleuron_direction way);

/* The distance on the page between lines that run one way, for a unit of the other parameter. */
double fl_spread_mm(const fleuron_frame *frame, fleuron_direction way);

static inline fleuron_point fl_flattened(fleuron_vector a) {
    return (fleuron_point){a.x, a.y};
}

#endif
