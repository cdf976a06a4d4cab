/* The whole run of one line, before any mask or modifier. */
#ifndef FL_ARTWORK_COURSE_H
#define FL_ARTWORK_COURSE_H

#include "artwork/lines/carrier.h"

/* How far the mark moves a control point, and how far apart those points are. */
#define FL_MARK_MM 0.035
#define FL_LEAST_MARK_MM 0.022
#define FL_NODE_SPACING_MM 1.8

typedef struct fl_span {
    fleuron_point points_mm[4]; /* Bezier */
    double widths_mm[4];        /* Bezier too */
    fl_ts from, to;             /* where its ends are on the carrier */
    bool after_gap;             /* it doesn't start where the span before it ends */
} fl_span;

/* Each segment of the mark covers `spans_per_node` spans, and segment k is moved by nodes k to k + 3, of which
 * node k + 1 is at its start. A closed course has one node for each segment, and wraps; an open one has three more. */
typedef struct fl_course {
    FL_LIST(fl_span) spans;
    FL_LIST(fl_node) nodes;
    size_t spans_per_node;
    bool closed;
} fl_course;

#endif
