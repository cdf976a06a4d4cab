/* The bicubic patch that four boundary curves fix. */
#include "base/error.h"
#include "spline/vector.h"

#include <fleuron/basis.h>

/* As a share of the boundary's size: corners typed to four decimal places still meet. */
static const double CORNER_TOLERANCE = 1e-4;

/* A way round the boundary: which curve comes first to fourth, and whether it is walked backwards. */
typedef struct walk {
    size_t curves[4];
    bool backwards[4];
    double widest_gap, all_gaps;
    size_t widest_after;
} walk;

static fleuron_vector walked(const fleuron_vector boundary[16], const walk *way, size_t side, size_t index) {
    return boundary[4 * way->curves[side] + (way->backwards[side] ? 3 - index : index)];
}

static walk closest_walk(const fleuron_vector boundary[16]) {
    static const size_t orders[6][3] = {{1, 2, 3}, {1, 3, 2}, {2, 1, 3}, {2, 3, 1}, {3, 1, 2}, {3, 2, 1}};
    walk best = {0};
    for (size_t n = 0; n < 48; n++) {
        const size_t *order = orders[n / 8];
        walk way = {.curves = {0, order[0], order[1], order[2]}, .backwards = {false, n & 1, n & 2, n & 4}};
        for (size_t side = 0; side < 4; side++) {
            const double gap = fl_vector_length(
                fl_vector_subtract(walked(boundary, &way, side, 3), walked(boundary, &way, (side + 1) % 4, 0)));
            way.all_gaps += gap;
            if (gap > way.widest_gap) {
                way.widest_gap = gap;
                way.widest_after = side;
            }
        }
        if (n == 0 || way.all_gaps < best.all_gaps) {
            best = way;
        }
    }
    return best;
}

static bool check_corners(const fleuron_vector boundary[16], const walk *way, fleuron_error *error) {
    fleuron_interval box = fl_interval_empty();
    for (size_t i = 0; i < 16; i++) {
        fl_interval_widen(&box, boundary[i]);
    }
    const size_t side = way->widest_after, next = (side + 1) % 4;
    return way->widest_gap <= CORNER_TOLERANCE * fl_vector_length(fl_vector_subtract(box.high, box.low)) ||
           fl_fail(error, FLEURON_ERROR_ARGUMENT,
                   "the boundary curves don't meet at the corners: make the %s point of curve %zu the same as the %s "
                   "point of curve %zu",
                   way->backwards[side] ? "first" : "last", way->curves[side] + 1,
                   way->backwards[next] ? "last" : "first", way->curves[next] + 1);
}

/* The fourth derivatives in u alone and v alone vanish, which leaves X_uuvv = 0: four equations, solved here. */
static fleuron_vector inner_point(const fleuron_vector b[16], size_t i, size_t j) {
    const fleuron_vector edges = fl_vector_add(fl_vector_add(b[j], b[12 + j]), fl_vector_add(b[4 * i], b[4 * i + 3]));
    const fleuron_vector corners = fl_vector_add(fl_vector_add(b[0], b[3]), fl_vector_add(b[12], b[15]));
    return fl_vector_subtract(fl_vector_scale(edges, 0.5), fl_vector_scale(corners, 0.25));
}

fleuron_net *fleuron_net_biharmonic(fleuron_basis basis, const fleuron_vector boundary[16], fleuron_error *error) {
    static const size_t round_the_net[12] = {0, 4, 8, 12, 13, 14, 15, 11, 7, 3, 2, 1};
    if (basis != FLEURON_BASIS_BEZIER && basis != FLEURON_BASIS_SAID_BALL) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "boundary curves take the Said-Ball or the Bezier basis");
        return NULL;
    }
    const walk way = closest_walk(boundary);
    if (!check_corners(boundary, &way, error)) {
        return NULL;
    }
    fleuron_vector points[16] = {0};
    for (size_t side = 0; side < 4; side++) {
        fleuron_vector curve[4];
        for (size_t i = 0; i < 4; i++) {
            curve[i] = walked(boundary, &way, side, i);
        }
        if (basis == FLEURON_BASIS_BEZIER) {
            fleuron_said_ball_from_bezier(4, curve, curve, error);
        }
        for (size_t i = 0; i < 3; i++) {
            points[round_the_net[3 * side + i]] = curve[i];
        }
    }
    for (size_t i = 1; i <= 2; i++) {
        for (size_t j = 1; j <= 2; j++) {
            points[4 * i + j] = inner_point(points, i, j);
        }
    }
    const fleuron_axis axis = {.basis = FLEURON_BASIS_SAID_BALL, .point_count = 4};
    return fleuron_net_new(&axis, &axis, points, NULL, error);
}
