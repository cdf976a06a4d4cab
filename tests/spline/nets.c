#include "nets.h"

const fleuron_vector PAPER_POINTS[4] = {{100, 300, 0}, {100, 50, 0}, {300, 50, 0}, {300, 300, 0}};
const double UNIFORM_KNOTS[6] = {-2, -1, 0, 1, 2, 3}, UNEVEN_KNOTS[6] = {0, 1, 3, 4, 7, 9};

fleuron_net *new_net(const fleuron_axis *t, const fleuron_axis *s, const fleuron_vector *points,
                     const double *weights) {
    fleuron_error error;
    fleuron_net *net = fleuron_net_new(t, s, points, weights, &error);
    cr_assert_not_null(net, "%s", error.message);
    return net;
}

fleuron_net *paper_curve(const double knots[6]) {
    return new_net(&(fleuron_axis){.point_count = 4, .knots = knots, .knot_count = 6}, NULL, PAPER_POINTS, NULL);
}

fleuron_vector random_vector(uint64_t *seed, double size) {
    const double x = random_between(seed, -size, size), y = random_between(seed, -size, size);
    return XYZ(x, y, random_between(seed, -size, size));
}

fleuron_offsets random_offsets(uint64_t *seed, double size) {
    const fleuron_vector t = random_vector(seed, size), s = random_vector(seed, size);
    return (fleuron_offsets){{t.x, t.y, t.z}, {s.x, s.y, s.z}};
}

static fleuron_axis random_axis(uint64_t *seed, unsigned kind, double knots[14]) {
    fleuron_axis axis = {.basis = kind % 3, .ends = kind / 3 % 3, .knots = knots};
    const bool closed = axis.ends == FLEURON_ENDS_CLOSED, bspline = axis.basis == FLEURON_BASIS_BSPLINE;
    axis.point_count = closed ? 9 : 10;
    axis.knot_count = !bspline ? 4 : closed ? 10 : 14;
    knots[0] = random_between(seed, -2, 2);
    for (size_t i = 1; i < axis.knot_count; i++) {
        const bool repeats = bspline && axis.ends == FLEURON_ENDS_CLAMPED && (i < 4 || i > 10);
        knots[i] = knots[i - 1] + (repeats ? 0 : random_between(seed, 0.5, 2));
    }
    return axis;
}

fleuron_net *random_net(uint64_t *seed, unsigned kind, bool surface) {
    double t_knots[14], s_knots[14], weights[MOST_RANDOM_POINTS];
    fleuron_vector points[MOST_RANDOM_POINTS];
    const fleuron_axis t = random_axis(seed, kind, t_knots), s = random_axis(seed, kind + kind / 9, s_knots);
    for (size_t i = 0; i < MOST_RANDOM_POINTS; i++) {
        points[i] = random_vector(seed, 10);
        weights[i] = random_between(seed, 0.9, 1.1);
    }
    return new_net(&t, surface ? &s : NULL, points, kind % 2 ? weights : NULL);
}

double distance(fleuron_vector a, fleuron_vector b) {
    return fl_vector_length(fl_vector_subtract(a, b));
}

bool holds(fleuron_interval box, fleuron_vector point) {
    fleuron_interval wider = box;
    fl_interval_widen(&wider, point);
    return isfinite(point.x + point.y + point.z) &&
           distance(wider.low, box.low) + distance(wider.high, box.high) < 1e-9;
}
