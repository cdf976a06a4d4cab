/* Contours of cubic segments, built up as with a pen. */
#ifndef FL_ARTWORK_OUTLINE_H
#define FL_ARTWORK_OUTLINE_H

#include "artwork/geometry.h"
#include "base/list.h"

typedef struct fl_contour {
    size_t first, segment_count; /* it has 3 * segment_count + 1 points */
    bool closed;
} fl_contour;

/* Zeroed, it is empty. Areas wind clockwise, as the page is seen, and their holes the other way.
 * A failed allocation sticks, and later calls do nothing. */
typedef struct fl_outline {
    FL_LIST(fleuron_point) points;
    FL_LIST(fl_contour) contours;
    bool failed;
} fl_outline;

void fl_outline_move(fl_outline *outline, fleuron_point to);
void fl_outline_line(fl_outline *outline, fleuron_point to);
void fl_outline_curve(fl_outline *outline, fleuron_point first, fleuron_point second, fleuron_point to);
void fl_outline_close(fl_outline *outline);

void fl_outline_box(fl_outline *outline, fleuron_box box, double corner_mm);
void fl_outline_ellipse(fl_outline *outline, fleuron_box box);
void fl_outline_polygon(fl_outline *outline, const fleuron_point *corners, size_t count);

/* A closed uniform B-spline. */
void fl_outline_spline(fl_outline *outline, const fleuron_point *net, size_t count);

/* Adds another's contours. They keep their winding even when the motion reflects them. */
void fl_outline_add(fl_outline *outline, const fl_outline *other, fl_motion motion);

/* The box of its control points. */
fleuron_box fl_outline_bounds(const fl_outline *outline);

void fl_outline_release(fl_outline *outline);

#endif
