#include "base/error.h"
#include "spline/vector.h"

#include <fleuron/basis.h>

/* A quarter circle is the rational quadratic with weights 1, 1 / sqrt(2), 1. This is that curve raised to a cubic. */
fleuron_net *fleuron_net_circle(fleuron_vector centre, double radius, fleuron_error *error) {
    if (!(radius > 0)) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "a circle needs a radius above zero");
        return NULL;
    }
    const double handle = (2 - sqrt(2)) * radius;
    fleuron_vector quarter[3] = {{radius, 0, 0}, {radius, handle, 0}, {handle, radius, 0}};
    fleuron_vector points[12];
    double weights[12];
    for (size_t i = 0; i < 12; i++) {
        fleuron_vector *point = &quarter[i % 3];
        points[i] = fl_vector_add(centre, *point);
        weights[i] = i % 3 == 0 ? 1 : (1 + sqrt(2)) / 3;
        *point = (fleuron_vector){-point->y, point->x, 0};
    }
    const fleuron_axis axis = {.basis = FLEURON_BASIS_BEZIER, .ends = FLEURON_ENDS_CLOSED, .point_count = 12};
    return fleuron_net_new(&axis, NULL, points, weights, error);
}
