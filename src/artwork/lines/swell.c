#include "artwork/lines/swell.h"

static const double KAPPA = 0.5522847498307936;

/* One end of a segment, looking into it. */
typedef struct end {
    fleuron_point point, handle, ahead;
    double half_mm, handle_half_mm, curvature;
} end;

static end end_of(fleuron_point point, fleuron_point handle, fleuron_point further, double width_mm,
                  double handle_width_mm) {
    const fleuron_point leg = fl_minus(handle, point);
    const double length = fl_norm(leg);
    const bool has_leg = length > 1e-7;
    const fleuron_point ahead = has_leg ? fl_times(leg, 1 / length) : fl_heading(fl_minus(further, point));
    const double curvature = has_leg ? 2.0 / 3 * fl_outer(ahead, fl_minus(further, handle)) / (length * length) : 0;
    return (end){point, leg, ahead, width_mm / 2, handle_width_mm / 2, curvature};
}

/* The edge to the right (1) or the left (-1). Inside a bend it is shorter, but never runs backwards. */
static void edge_of(const end *e, double side, fleuron_point *point, fleuron_point *handle) {
    const fleuron_point out = fl_times(fl_rightward(e->ahead), side);
    *point = fl_along(e->point, out, e->half_mm);
    *handle = fl_along(fl_along(e->point, e->handle, fl_clamp(1 - side * e->curvature * e->half_mm, 0, 2.5)), out,
                       e->handle_half_mm);
}

/* The five points between the two edges, round the back of an end. */
static void cap(const end *e, fleuron_point *points) {
    const fleuron_point back = fl_times(e->ahead, -e->half_mm);
    const fleuron_point right = fl_times(fl_rightward(e->ahead), e->half_mm);
    const fleuron_point shares[] = {{KAPPA, 1}, {1, KAPPA}, {1, 0}, {1, -KAPPA}, {KAPPA, -1}};
    for (size_t i = 0; i < 5; i++) {
        points[i] = fl_along(fl_along(e->point, back, shares[i].x), right, shares[i].y);
    }
}

void fl_swell(const fleuron_point *line, const fl_piece *pieces, size_t segment_count, fleuron_point *outline) {
    fleuron_point *left = outline;
    fleuron_point *right = outline + 6 * segment_count + 6; /* it runs backwards from here */
    for (size_t i = 0; i < segment_count; i++, left += 3, right -= 3) {
        const fleuron_point *p = line + 3 * i;
        const float *w = pieces[i].widths_mm;
        const end start = end_of(p[0], p[1], p[2], w[0], w[1]);
        const end finish = end_of(p[3], p[2], p[1], w[3], w[2]);
        edge_of(&start, -1, &left[0], &left[1]);
        edge_of(&finish, 1, &left[3], &left[2]);
        edge_of(&start, 1, &right[0], &right[-1]);
        edge_of(&finish, -1, &right[-3], &right[-2]);
        if (i == 0) {
            cap(&start, right + 1);
        }
        if (i + 1 == segment_count) {
            cap(&finish, left + 4);
        }
    }
    outline[3 * fl_swell_segments(segment_count)] = outline[0];
}
