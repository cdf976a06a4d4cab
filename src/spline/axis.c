#include "spline/axis.h"

#include <math.h>
#include <string.h>

static double given_knot(const fleuron_axis *axis, size_t index) {
    return axis->knot_count > 0 ? axis->knots[index] : (double)index;
}

/* Knot `index - 2`, so that span k starts at index k + 2. */
static double bspline_knot(const fleuron_axis *axis, size_t index) {
    const size_t count = axis->point_count;
    if (axis->ends == FLEURON_ENDS_CLOSED) {
        const double turn = given_knot(axis, count) - given_knot(axis, 0);
        if (index < 2) {
            return given_knot(axis, 0) - (given_knot(axis, count) - given_knot(axis, index + count - 2));
        }
        return index - 2 <= count ? given_knot(axis, index - 2) : given_knot(axis, index - 2 - count) + turn;
    }
    if (axis->knot_count > 0) {
        return axis->knots[index + (axis->knot_count == count + 4)];
    }
    const double uniform = (double)index - 2;
    return axis->ends == FLEURON_ENDS_CLAMPED ? fmin(fmax(uniform, 0), (double)count - 3) : uniform;
}

/* A Bezier segment is a B-spline span whose ends are triple knots. */
static fl_knot_span span_at(const fleuron_axis *axis, size_t index) {
    const bool bspline = axis->basis == FLEURON_BASIS_BSPLINE;
    const size_t shift = axis->ends == FLEURON_ENDS_CLOSED ? axis->point_count - 1 : 0;
    fl_knot_span span;
    for (size_t i = 0; i < 6; i++) {
        span.knots[i] = bspline ? bspline_knot(axis, index + i) : given_knot(axis, index + i / 3);
    }
    for (size_t i = 0; i < 4; i++) {
        span.points[i] = ((bspline ? index + shift : 3 * index) + i) % axis->point_count;
    }
    return span;
}

/* The inner Said-Ball points are blossom values too: f(0, 0, 3/2) and f(-1/2, 1, 1). */
static fl_home home_in(const fl_axis *axis, size_t span, size_t slot) {
    const double *knots = axis->spans[span].knots;
    fl_home home = {span, {knots[slot], knots[slot + 1], knots[slot + 2]}};
    const double half = axis->basis == FLEURON_BASIS_SAID_BALL ? (knots[3] - knots[2]) / 2 : 0;
    if (slot == 1) {
        home.arguments[2] += half;
    } else if (slot == 2) {
        home.arguments[0] -= half;
    }
    return home;
}

/* A point's home is the segment that starts at its middle knot or, where there is none, the nearest that uses it. */
static void find_homes(const fl_axis *axis, fl_home *homes) {
    static const size_t slots_worst_first[4] = {3, 0, 2, 1};
    for (size_t rank = 0; rank < 4; rank++) {
        const size_t slot = slots_worst_first[rank];
        for (size_t span = 0; span < axis->span_count; span++) {
            homes[axis->spans[span].points[slot]] = home_in(axis, span, slot);
        }
    }
}

bool fl_axis_prepare(const fleuron_axis *given, fl_arena *arena, fl_axis *axis, fleuron_error *error) {
    static const fl_knot_span only_span = {{0, 0, 0, 1, 1, 1}, {0}};
    static const fl_home only_home = {0};
    if (!given) {
        *axis = (fl_axis){FLEURON_BASIS_BEZIER, false, 1, 1, &only_span, &only_home};
        return true;
    }
    if (!fleuron_axis_check(given, error)) {
        return false;
    }
    const bool closed = given->ends == FLEURON_ENDS_CLOSED;
    const size_t count = given->point_count;
    const size_t most = given->basis != FLEURON_BASIS_BSPLINE ? count / 3 : closed ? count : count - 3;
    fl_knot_span *spans = fl_arena_new(arena, most, sizeof *spans);
    fl_home *homes = fl_arena_new(arena, count, sizeof *homes);
    if (!spans || !homes) {
        return fl_fail_memory(error);
    }
    *axis = (fl_axis){given->basis, closed, count, 0, spans, homes};
    for (size_t i = 0; i < most; i++) {
        const fl_knot_span span = span_at(given, i);
        if (span.knots[2] < span.knots[3]) {
            spans[axis->span_count++] = span;
        }
    }
    find_homes(axis, homes);
    return true;
}

bool fl_axis_copy(const fl_axis *from, fl_arena *arena, fl_axis *to, fleuron_error *error) {
    *to = *from;
    to->spans = fl_arena_copy(arena, from->spans, from->span_count, sizeof *from->spans);
    to->homes = fl_arena_copy(arena, from->homes, from->point_count, sizeof *from->homes);
    return (to->spans && to->homes) || fl_fail_memory(error);
}

fl_blend fl_axis_blend(const fl_axis *axis, size_t span, const double arguments[3], const fleuron_steps *steps) {
    fl_blend blend = {{0}, {1, 0, 0, 0}};
    if (axis->point_count == 1) {
        return blend;
    }
    memcpy(blend.points, axis->spans[span].points, sizeof blend.points);
    double *weights = blend.weights;
    fl_de_boor(axis->spans[span].knots, arguments, steps, weights);
    if (axis->basis == FLEURON_BASIS_SAID_BALL) {
        /* The inner Bezier points are (b0 + 2 b1) / 3 and (2 b2 + b3) / 3. */
        weights[0] += weights[1] / 3;
        weights[3] += weights[2] / 3;
        weights[1] = 2 * weights[1] / 3;
        weights[2] = 2 * weights[2] / 3;
    }
    return blend;
}

fl_blend fl_axis_joined(const fl_axis *axis, size_t point, const double offsets[3]) {
    const fl_home *home = &axis->homes[point];
    const fleuron_steps steps = {.arguments = {offsets[0], offsets[1], offsets[2]}};
    return fl_axis_blend(axis, home->span, home->arguments, &steps);
}

/* Steps make the recurrence lopsided, and the blossom of its diagonal is then its mean over the orders of arguments. */
fl_blend fl_axis_bezier(const fl_axis *axis, size_t span, int index, const fleuron_steps *steps) {
    const double *knots = axis->spans[span].knots;
    const int orders = steps ? 3 : 1;
    fl_blend mean = {0};
    for (int turn = 0; turn < orders; turn++) {
        double arguments[3];
        for (int i = 0; i < 3; i++) {
            arguments[(i + turn) % 3] = i + index < 3 ? knots[2] : knots[3];
        }
        const fl_blend blend = fl_axis_blend(axis, span, arguments, steps);
        for (int i = 0; i < 4; i++) {
            mean.points[i] = blend.points[i];
            mean.weights[i] += blend.weights[i] / orders;
        }
    }
    return mean;
}

size_t fl_axis_locate(const fl_axis *axis, double parameter, double *place) {
    size_t low = 0, high = axis->span_count - 1;
    if (axis->closed) {
        const double start = axis->spans[low].knots[2], turn = axis->spans[high].knots[3] - start;
        parameter -= turn * floor((parameter - start) / turn);
    }
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (parameter < axis->spans[middle].knots[3]) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    const double *knots = axis->spans[low].knots;
    *place = (parameter - knots[2]) / (knots[3] - knots[2]);
    return low;
}
