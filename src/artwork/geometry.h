/* Points, boxes, motions and cubic segments on the page. */
#ifndef FL_ARTWORK_GEOMETRY_H
#define FL_ARTWORK_GEOMETRY_H

#include "base/turn.h"

#include <math.h>

/* fmin() and fmax() are calls, for the sake of NaN, which never arises here. */
static inline double fl_min(double a, double b) {
    return a < b ? a : b;
}

static inline double fl_max(double a, double b) {
    return a > b ? a : b;
}

static inline double fl_clamp(double value, double least, double most) {
    return fl_max(least, fl_min(most, value));
}

static inline double fl_smoothstep(double value) {
    const double x = fl_clamp(value, 0, 1);
    return x * x * (3 - 2 * x);
}

/* The nearest whole number from 1 to a billion. The nudge keeps a typed half from hanging on a rounding. */
static inline size_t fl_count(double value) {
    return (size_t)fl_clamp(value + 0.500001, 1, 1e9);
}

/* Which of the `count` intervals between rising breaks holds the value, or is nearest. */
static inline size_t fl_interval_of(const double *breaks, size_t count, double value) {
    size_t low = 0;
    for (; count > 1; count -= count / 2) {
        low = value < breaks[low + count / 2] ? low : low + count / 2;
    }
    return low;
}

static inline fleuron_point fl_plus(fleuron_point a, fleuron_point b) {
    return (fleuron_point){a.x + b.x, a.y + b.y};
}

static inline fleuron_point fl_minus(fleuron_point a, fleuron_point b) {
    return (fleuron_point){a.x - b.x, a.y - b.y};
}

static inline fleuron_point fl_times(fleuron_point a, double factor) {
    return (fleuron_point){a.x * factor, a.y * factor};
}

static inline fleuron_point fl_along(fleuron_point from, fleuron_point direction, double distance) {
    return (fleuron_point){from.x + direction.x * distance, from.y + direction.y * distance};
}

static inline fleuron_point fl_between(fleuron_point a, fleuron_point b, double share) {
    return fl_along(a, fl_minus(b, a), share);
}

static inline double fl_inner(fleuron_point a, fleuron_point b) {
    return a.x * b.x + a.y * b.y;
}

static inline double fl_outer(fleuron_point a, fleuron_point b) {
    return a.x * b.y - a.y * b.x;
}

static inline double fl_norm(fleuron_point a) {
    return sqrt(fl_inner(a, a));
}

static inline double fl_apart(fleuron_point a, fleuron_point b) {
    return fl_norm(fl_minus(a, b));
}

/* Along x, for a vector too short to have a direction. */
static inline fleuron_point fl_heading(fleuron_point a) {
    const double length = fl_norm(a);
    return length > 1e-12 ? fl_times(a, 1 / length) : (fleuron_point){1, 0};
}

/* A quarter turn clockwise, as the page is seen. */
static inline fleuron_point fl_rightward(fleuron_point a) {
    return (fleuron_point){-a.y, a.x};
}

#define FL_EMPTY_BOX ((fleuron_box){1e30, 1e30, -1e30, -1e30})

static inline fleuron_box fl_box_with(fleuron_box box, fleuron_point point) {
    return (fleuron_box){fl_min(box.left, point.x), fl_min(box.top, point.y), fl_max(box.right, point.x),
                         fl_max(box.bottom, point.y)};
}

static inline fleuron_box fl_box_grown(fleuron_box box, double margin) {
    return (fleuron_box){box.left - margin, box.top - margin, box.right + margin, box.bottom + margin};
}

static inline fleuron_box fl_box_common(fleuron_box a, fleuron_box b) {
    return (fleuron_box){fl_max(a.left, b.left), fl_max(a.top, b.top), fl_min(a.right, b.right),
                         fl_min(a.bottom, b.bottom)};
}

static inline bool fl_box_is_empty(fleuron_box box) {
    return box.left > box.right || box.top > box.bottom;
}

static inline bool fl_boxes_meet(fleuron_box a, fleuron_box b) {
    return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

static inline fleuron_point fl_box_centre(fleuron_box box) {
    return (fleuron_point){(box.left + box.right) / 2, (box.top + box.bottom) / 2};
}

static inline fleuron_point fl_box_size(fleuron_box box) {
    return (fleuron_point){box.right - box.left, box.bottom - box.top};
}

static inline fleuron_box fl_box_about(fleuron_point centre, fleuron_point size) {
    return (fleuron_box){centre.x - size.x / 2, centre.y - size.y / 2, centre.x + size.x / 2, centre.y + size.y / 2};
}

/* An affine map: where the unit vectors and the origin go. */
typedef struct fl_motion {
    fleuron_point x, y, origin;
} fl_motion;

#define FL_STILL ((fl_motion){{1, 0}, {0, 1}, {0, 0}})

static inline fleuron_point fl_turned(const fl_motion *motion, fleuron_point vector) {
    return fl_along(fl_times(motion->x, vector.x), motion->y, vector.y);
}

static inline fleuron_point fl_moved(const fl_motion *motion, fleuron_point point) {
    return fl_plus(fl_turned(motion, point), motion->origin);
}

static inline fl_motion fl_then(fl_motion first, fl_motion second) {
    return (fl_motion){fl_turned(&second, first.x), fl_turned(&second, first.y), fl_moved(&second, first.origin)};
}

static inline fl_motion fl_placing(fleuron_point at, double degrees, double scale) {
    const fleuron_point x = fl_times(fl_direction(degrees / 360), scale);
    return (fl_motion){x, fl_rightward(x), at};
}

static inline bool fl_reflects(const fl_motion *motion) {
    return fl_outer(motion->x, motion->y) < 0;
}

static inline fleuron_point fl_cubic_at(const fleuron_point p[4], double u) {
    const double v = 1 - u;
    return fl_along(fl_along(fl_along(fl_times(p[0], v * v * v), p[1], 3 * v * v * u), p[2], 3 * v * u * u), p[3],
                    u * u * u);
}

static inline fleuron_point fl_cubic_slope(const fleuron_point p[4], double u) {
    const double v = 1 - u;
    return fl_along(fl_along(fl_times(fl_minus(p[1], p[0]), 3 * v * v), fl_minus(p[2], p[1]), 6 * v * u),
                    fl_minus(p[3], p[2]), 3 * u * u);
}

/* The part of a cubic from one parameter to another. `part` must not be `p`. */
static inline void fl_cubic_part(const fleuron_point p[4], double from, double to, fleuron_point part[4]) {
    part[0] = fl_cubic_at(p, from);
    part[3] = fl_cubic_at(p, to);
    part[1] = fl_along(part[0], fl_cubic_slope(p, from), (to - from) / 3);
    part[2] = fl_along(part[3], fl_cubic_slope(p, to), (from - to) / 3);
}

/* The Bezier form of the uniform B-spline segment of four points. */
static inline void fl_cubic_from_spline(const fleuron_point net[4], fleuron_point p[4]) {
    p[1] = fl_between(net[1], net[2], 1.0 / 3);
    p[2] = fl_between(net[2], net[1], 1.0 / 3);
    p[0] = fl_between(fl_between(net[1], net[0], 1.0 / 3), p[1], 0.5);
    p[3] = fl_between(p[2], fl_between(net[2], net[3], 1.0 / 3), 0.5);
}

static inline fleuron_box fl_cubic_box(const fleuron_point p[4]) {
    return fl_box_with(fl_box_with(fl_box_with((fleuron_box){p[0].x, p[0].y, p[0].x, p[0].y}, p[1]), p[2]), p[3]);
}

static inline double fl_cubic_length(const fleuron_point p[4]) {
    return (fl_apart(p[0], p[1]) + fl_apart(p[1], p[2]) + fl_apart(p[2], p[3]) + fl_apart(p[0], p[3])) / 2;
}

/* A uniform B-spline at `u`, counted in segments. A closed net has as many as points, an open one three fewer. */
static inline fleuron_point fl_spline_at(const fleuron_point *net, size_t count, bool closed, double u) {
    const double last = (double)(closed ? count - 1 : count - 4);
    const size_t segment = (size_t)fl_clamp(u, 0, last);
    const size_t first = closed ? segment + count - 1 : segment;
    const fleuron_point four[] = {net[first % count], net[(first + 1) % count], net[(first + 2) % count],
                                  net[(first + 3) % count]};
    fleuron_point p[4];
    fl_cubic_from_spline(four, p);
    return fl_cubic_at(p, u - (double)segment);
}

#endif
