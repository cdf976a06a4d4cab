/* The rules that an axis must keep. Messages count knots from 1. */
#include "base/error.h"

#include <fleuron/spline.h>
#include <math.h>

/* Far enough inside the range of a double that no product or ratio of the recurrence overflows. */
static const double LARGEST_KNOT = 1e12, SHORTEST_SPAN = 1e-12;

static bool check_point_count(const fleuron_axis *axis, fleuron_error *error) {
    const bool closed = axis->ends == FLEURON_ENDS_CLOSED;
    const size_t count = axis->point_count, least = closed ? 3 : 4;
    if (count < least) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s cubic takes at least %zu points, not %zu; add more",
                       closed ? "a closed" : "an open", least, count);
    }
    if (axis->basis != FLEURON_BASIS_BSPLINE && count % 3 != least % 3) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                       "%s segments take %s points, not %zu; add or remove points, or use the B-spline basis",
                       axis->basis == FLEURON_BASIS_BEZIER ? "Bezier" : "Said-Ball",
                       closed ? "3, 6, 9, ... (closed)" : "4, 7, 10, ...", count);
    }
    return true;
}

static bool check_knot_count(const fleuron_axis *axis, fleuron_error *error) {
    const size_t points = axis->point_count, given = axis->knot_count;
    if (axis->basis == FLEURON_BASIS_BSPLINE && axis->ends != FLEURON_ENDS_CLOSED) {
        return given == points + 4 || given == points + 2 ||
               fl_fail(error, FLEURON_ERROR_ARGUMENT,
                       "wrong number of knots: %zu points take %zu knots (or %zu, without the outer two), not %zu",
                       points, points + 4, points + 2, given);
    }
    const size_t wanted = (axis->basis == FLEURON_BASIS_BSPLINE ? points : points / 3) + 1;
    return given == wanted || fl_fail(error, FLEURON_ERROR_ARGUMENT,
                                      "wrong number of knots: these %zu points take %zu knots, the ends of their "
                                      "segments, not %zu",
                                      points, wanted, given);
}

static bool check_order(const double *knots, size_t count, fleuron_error *error) {
    for (size_t i = 0; i < count; i++) {
        if (!(fabs(knots[i]) <= LARGEST_KNOT)) {
            return fl_fail(error, FLEURON_ERROR_ARGUMENT, "knot %zu is out of range; keep knots within 1e12 of zero",
                           i + 1);
        }
        const double span = i > 0 ? knots[i] - knots[i - 1] : 0;
        if (span < 0) {
            return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                           "the knots decrease: knot %zu is less than knot %zu; put them in rising order", i + 1, i);
        }
        if (span > 0 && span < SHORTEST_SPAN) {
            return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                           "knots %zu and %zu are less than 1e-12 apart; make them equal or move them apart", i, i + 1);
        }
    }
    return true;
}

static bool check_differ(const double *knots, size_t first, size_t second, fleuron_error *error) {
    return knots[first] != knots[second] ||
           fl_fail(error, FLEURON_ERROR_ARGUMENT,
                   "the knots are not progressive: knots %zu to %zu are equal, which would break the curve or leave "
                   "a point unused; move them apart",
                   first + 1, second + 1);
}

/* No two of the knots from `first` to `last` that are `gap` places apart may be equal. */
static bool check_repeats(const double *knots, size_t first, size_t last, size_t gap, fleuron_error *error) {
    for (size_t i = first; i + gap <= last; i++) {
        if (!check_differ(knots, i, i + gap, error)) {
            return false;
        }
    }
    return true;
}

static bool check_closed(const double *knots, size_t last, fleuron_error *error) {
    size_t at_seam = 0;
    for (size_t i = 0; i < last; i++) {
        at_seam += knots[i] == knots[0] || knots[i] == knots[last];
    }
    return check_repeats(knots, 0, last, 3, error) &&
           (at_seam <= 3 || fl_fail(error, FLEURON_ERROR_ARGUMENT,
                                    "the knots are not progressive: more than three fall where the curve closes, "
                                    "which would break it; move them apart"));
}

static bool check_open(const fleuron_axis *axis, fleuron_error *error) {
    const double *knots = axis->knots;
    const size_t first = axis->knot_count == axis->point_count + 4, last = axis->knot_count - 1 - first;
    if (!check_repeats(knots, first, last, 3, error) || !check_differ(knots, first + 2, first + 3, error) ||
        !check_differ(knots, last - 3, last - 2, error)) {
        return false;
    }
    if (axis->ends == FLEURON_ENDS_CLAMPED && (knots[first] != knots[first + 2] || knots[last - 2] != knots[last])) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                       "clamped knots start and end with %s equal values; repeat the end knots, or make the ends open",
                       first ? "four" : "three");
    }
    return true;
}

bool fleuron_axis_check(const fleuron_axis *axis, fleuron_error *error) {
    if (!axis || axis->basis > FLEURON_BASIS_SAID_BALL || axis->ends > FLEURON_ENDS_CLOSED ||
        (axis->knot_count > 0 && !axis->knots)) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "an axis or its knots are missing, or its kind is unknown");
    }
    if (!check_point_count(axis, error)) {
        return false;
    }
    if (axis->knot_count == 0) {
        return true;
    }
    if (!check_knot_count(axis, error) || !check_order(axis->knots, axis->knot_count, error)) {
        return false;
    }
    if (axis->basis != FLEURON_BASIS_BSPLINE) {
        return check_repeats(axis->knots, 0, axis->knot_count - 1, 1, error);
    }
    return axis->ends == FLEURON_ENDS_CLOSED ? check_closed(axis->knots, axis->point_count, error)
                                             : check_open(axis, error);
}
