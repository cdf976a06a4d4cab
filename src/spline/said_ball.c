/* The Said-Ball basis of any degree. */
#include "spline/basis.h"
#include "spline/vector.h"

#include <string.h>

static double power_of(double base, size_t exponent) {
    double value = 1;
    for (size_t i = 0; i < exponent; i++) {
        value *= base;
    }
    return value;
}

bool fleuron_said_ball_weights(size_t order, double u, double *weights, fleuron_error *error) {
    if (!fl_check_order(order, error)) {
        return false;
    }
    const size_t degree = order - 1, half = degree / 2;
    for (size_t i = 0; i <= half; i++) {
        const double ways = (double)fl_binomial(half + i, i);
        const size_t far = 2 * i == degree ? half : half + 1;
        weights[degree - i] = ways * power_of(1 - u, i) * power_of(u, far);
        weights[i] = ways * power_of(u, i) * power_of(1 - u, far);
    }
    return true;
}

/* Raises function `from` to the full degree by multiplying it with a power of u + (1 - u). */
double fl_said_ball_share(size_t order, size_t from, size_t to) {
    const size_t degree = order - 1, half = degree / 2;
    if (2 * from == degree) {
        return to == from;
    }
    if (from > half) {
        from = degree - from;
        to = degree - to;
    }
    if (to < from) {
        return 0;
    }
    return (double)fl_binomial(half + from, from) * (double)fl_binomial(degree - half - 1 - from, to - from) /
           (double)fl_binomial(degree, to);
}

/* What the Said-Ball points other than `to` give to Bezier point `to`. They all lie nearer the same end. */
static fleuron_vector from_outer_points(size_t order, const fleuron_vector *said_ball, size_t to) {
    fleuron_vector sum = {0};
    for (size_t from = 0; from < order; from++) {
        const double share = from == to ? 0 : fl_said_ball_share(order, from, to);
        if (share != 0) {
            sum = fl_vector_add(sum, fl_vector_scale(said_ball[from], share));
        }
    }
    return sum;
}

bool fleuron_said_ball_to_bezier(size_t order, const fleuron_vector *said_ball, fleuron_vector *bezier,
                                 fleuron_error *error) {
    if (!fl_check_order(order, error)) {
        return false;
    }
    fleuron_vector points[FLEURON_MOST_ORDER];
    for (size_t i = 0; i < order; i++) {
        points[i] = fl_vector_add(from_outer_points(order, said_ball, i),
                                  fl_vector_scale(said_ball[i], fl_said_ball_share(order, i, i)));
    }
    memcpy(bezier, points, order * sizeof *points);
    return true;
}

bool fleuron_said_ball_from_bezier(size_t order, const fleuron_vector *bezier, fleuron_vector *said_ball,
                                   fleuron_error *error) {
    if (!fl_check_order(order, error)) {
        return false;
    }
    for (size_t step = 0; step < order; step++) {
        const size_t i = step % 2 ? order - 1 - step / 2 : step / 2;
        said_ball[i] = fl_vector_scale(fl_vector_subtract(bezier[i], from_outer_points(order, said_ball, i)),
                                       1 / fl_said_ball_share(order, i, i));
    }
    return true;
}
