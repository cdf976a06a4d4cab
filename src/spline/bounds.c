/* A Bezier coefficient of a cell, or of its derivative, is a weighted sum of control points that vary independently.
 * So its true range along any direction comes from each point's range along it, and the cell lies between the least
 * and the greatest of its coefficients. */
#include "spline/bounds.h"

#include "base/error.h"

enum {
    MOST_HALVINGS = 4
};

typedef struct range {
    double low, high;
} range;

static range range_hull(range a, range b) {
    return (range){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high};
}

static range range_scale(range a, double factor) {
    return factor < 0 ? (range){a.high * factor, a.low * factor} : (range){a.low * factor, a.high * factor};
}

static range range_multiply(range a, range b) {
    return range_hull(range_scale(a, b.low), range_scale(a, b.high));
}

static range range_subtract(range a, range b) {
    return (range){a.low - b.high, a.high - b.low};
}

bool fl_interval_patch_init(fl_interval_patch *patch, const fleuron_net *net, const fl_offset_box *boxes, size_t i,
                            size_t j, fleuron_error *error) {
    patch->net = net;
    patch->i = i;
    patch->j = j;
    patch->rational = net->rational;
    for (size_t n = 0; n < 16; n++) {
        const size_t row = net->t.spans[i].points[n / 4], column = net->s.spans[j].points[n % 4];
        const fl_offset_box *box = &boxes[row * net->s.point_count + column];
        patch->corner_counts[n] = fl_net_corners(net, row, column, &box->low, &box->high, patch->corners[n], error);
        if (patch->corner_counts[n] == 0) {
            return false;
        }
    }
    return true;
}

bool fl_interval_patch_project(fl_interval_patch *patch, const fleuron_projection *projection, fleuron_error *error) {
    for (size_t n = 0; n < 16; n++) {
        for (size_t k = 0; k < patch->corner_counts[n]; k++) {
            fleuron_homogeneous *corner = &patch->corners[n][k];
            *corner = fl_project(projection, *corner);
            patch->rational |= corner->w != 1;
            if (!(corner->w > 0)) {
                return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                               "the offsets can take the surface behind the camera; move the camera back");
            }
        }
    }
    return true;
}

/* The weights of four control points in each of `count` Bezier coefficients. */
typedef struct coefficients {
    double weights[4][4];
    int count;
} coefficients;

static coefficients coefficients_of(const fl_axis *axis, size_t span, double from, double to) {
    const double start = axis->spans[span].knots[2], length = axis->spans[span].knots[3] - start;
    coefficients result = {.count = 4};
    for (int n = 0; n < 4; n++) {
        double arguments[3];
        for (int k = 0; k < 3; k++) {
            arguments[k] = start + length * (k + n < 3 ? from : to);
        }
        const fl_blend blend = fl_axis_blend(axis, span, arguments, NULL);
        for (int k = 0; k < 4; k++) {
            result.weights[n][k] = blend.weights[k];
        }
    }
    return result;
}

/* Those of the derivative by the patch's own parameter. */
static coefficients slopes_of(const coefficients *values, double length) {
    coefficients result = {.count = 3};
    for (int n = 0; n < 12; n++) {
        result.weights[n / 4][n % 4] = 3 * (values->weights[n / 4 + 1][n % 4] - values->weights[n / 4][n % 4]) / length;
    }
    return result;
}

typedef struct cell_view {
    const fl_interval_patch *patch;
    coefficients values[2], slopes[2]; /* by fleuron_direction */
    fleuron_frame middle;              /* of the cell, with each point at the mean of its corners */
    range weights[16];
} cell_view;

/* Each point's range of a x + b y + c z + d w. */
static void point_ranges(const fl_interval_patch *patch, fleuron_vector abc, double d, range ranges[16]) {
    for (size_t n = 0; n < 16; n++) {
        ranges[n] = (range){INFINITY, -INFINITY};
        for (size_t k = 0; k < patch->corner_counts[n]; k++) {
            const fleuron_homogeneous *corner = &patch->corners[n][k];
            const double value = abc.x * corner->x + abc.y * corner->y + abc.z * corner->z + d * corner->w;
            ranges[n] = range_hull(ranges[n], (range){value, value});
        }
    }
}

static range cell_range(const range points[16], const coefficients *t, const coefficients *s) {
    range result = {INFINITY, -INFINITY};
    for (int n = 0; n < t->count * s->count; n++) {
        range sum = {0, 0};
        for (int k = 0; k < 16; k++) {
            const range term =
                range_scale(points[k], t->weights[n / s->count][k / 4] * s->weights[n % s->count][k % 4]);
            sum = (range){sum.low + term.low, sum.high + term.high};
        }
        result = range_hull(result, sum);
    }
    return result;
}

static fleuron_frame middle_frame(const cell_view *view) {
    fleuron_patch mean = {0};
    for (size_t k = 0; k < 16; k++) {
        const size_t count = view->patch->corner_counts[k];
        fleuron_homogeneous point = {0};
        for (size_t corner = 0; corner < count; corner++) {
            point = fl_accumulate(point, 1 / (double)count, view->patch->corners[k][corner]);
        }
        for (size_t n = 0; n < 16; n++) {
            const double weight = view->values[0].weights[n / 4][k / 4] * view->values[1].weights[n % 4][k % 4];
            mean.points[n / 4][n % 4] = fl_accumulate(mean.points[n / 4][n % 4], weight, point);
        }
    }
    return fleuron_patch_frame(&mean, 0.5, 0.5);
}

static void view_cell(const fl_interval_patch *patch, fl_cell cell, cell_view *view) {
    view->patch = patch;
    view->values[0] = coefficients_of(&patch->net->t, patch->i, cell.u_from, cell.u_to);
    view->values[1] = coefficients_of(&patch->net->s, patch->j, cell.v_from, cell.v_to);
    view->slopes[0] = slopes_of(&view->values[0], cell.u_to - cell.u_from);
    view->slopes[1] = slopes_of(&view->values[1], cell.v_to - cell.v_from);
    view->middle = middle_frame(view);
    point_ranges(patch, (fleuron_vector){0}, 1, view->weights);
}

static range value_range(const cell_view *view, const range points[16]) {
    return cell_range(points, &view->values[0], &view->values[1]);
}

/* Measuring from the cell's middle keeps the spread of the weights from being multiplied by a large coordinate. */
static void ranges_along(const cell_view *view, fleuron_vector direction, range ranges[16]) {
    point_ranges(view->patch, direction, -fl_vector_dot(direction, view->middle.point), ranges);
}

fleuron_interval fl_interval_patch_box(const fl_interval_patch *patch, fl_cell cell) {
    cell_view view;
    view_cell(patch, cell, &view);
    const range weight = value_range(&view, view.weights);
    range spread[3];
    for (int k = 0; k < 3; k++) {
        range points[16];
        ranges_along(&view, (fleuron_vector){k == 0, k == 1, k == 2}, points);
        spread[k] = range_multiply(value_range(&view, points), (range){1 / weight.high, 1 / weight.low});
    }
    return (fleuron_interval){
        fl_vector_add(view.middle.point, (fleuron_vector){spread[0].low, spread[1].low, spread[2].low}),
        fl_vector_add(view.middle.point, (fleuron_vector){spread[0].high, spread[1].high, spread[2].high})};
}

/* The tangent's share along a direction, times w squared: X' w - X w'. */
static range tangent_range(const cell_view *view, fleuron_direction way, fleuron_vector direction) {
    const coefficients *t = way == FLEURON_ALONG_T ? &view->slopes[0] : &view->values[0];
    const coefficients *s = way == FLEURON_ALONG_T ? &view->values[1] : &view->slopes[1];
    range points[16];
    ranges_along(view, fl_vector_unit(direction), points);
    const range slope = cell_range(points, t, s);
    if (!view->patch->rational) {
        return slope;
    }
    return range_subtract(range_multiply(slope, value_range(view, view->weights)),
                          range_multiply(value_range(view, points), cell_range(view->weights, t, s)));
}

static double noise_of(const cell_view *view) {
    return 1e-10 * (1 + fl_vector_length(view->middle.point)) * view->weights[0].high * view->weights[0].high;
}

/* A patch can't fold or pinch if its picture from some direction doesn't. In the duals of the middle's tangents that
 * picture's Jacobian is nearly diagonal, which keeps its interval determinant tight. */
static bool stays_open_from(const cell_view *view, fleuron_vector direction) {
    const fleuron_frame *middle = &view->middle;
    const fleuron_vector sight = fl_vector_scale(direction, fl_vector_dot(direction, middle->normal));
    const fleuron_vector dual_t = fl_vector_cross(middle->along_s, sight),
                         dual_s = fl_vector_cross(sight, middle->along_t);
    const range tt = tangent_range(view, FLEURON_ALONG_T, dual_t), ss = tangent_range(view, FLEURON_ALONG_S, dual_s);
    const range mixed =
        range_multiply(tangent_range(view, FLEURON_ALONG_T, dual_s), tangent_range(view, FLEURON_ALONG_S, dual_t));
    return tt.low > noise_of(view) && ss.low > noise_of(view) && tt.low * ss.low > mixed.high;
}

/* The way that the offsets mostly move the patch's inner points. Seen from there, they hardly move. */
static fleuron_vector main_swing(const fl_interval_patch *patch) {
    static const size_t INNER[4] = {5, 6, 9, 10};
    fleuron_vector sum = {0};
    for (size_t n = 0; n < 4; n++) {
        const fleuron_homogeneous *corners = patch->corners[INNER[n]];
        const fleuron_vector swing = fl_vector_unit(
            fl_vector_subtract(fl_cartesian(corners[patch->corner_counts[INNER[n]] - 1]), fl_cartesian(corners[0])));
        sum = fl_vector_add(sum, fl_vector_scale(swing, fl_vector_dot(sum, swing) < 0 ? -1 : 1));
    }
    return sum;
}

static bool keeps_moving(const cell_view *view, fl_cell cell, fl_tangents tangents) {
    fleuron_vector ahead = view->middle.along_t;
    if (tangents == FL_TANGENTS_ACROSS_RUNGS) {
        const fleuron_patch fixed = fleuron_net_patch(view->patch->net, view->patch->i, view->patch->j);
        const fleuron_vector rung = fl_vector_unit(
            fleuron_patch_frame(&fixed, (cell.u_from + cell.u_to) / 2, (cell.v_from + cell.v_to) / 2).along_s);
        ahead = fl_vector_subtract(ahead, fl_vector_scale(rung, fl_vector_dot(ahead, rung)));
    }
    return (tangents != FL_TANGENTS_ALL && tangent_range(view, FLEURON_ALONG_T, ahead).low > noise_of(view)) ||
           stays_open_from(view, view->middle.normal) || stays_open_from(view, main_swing(view->patch));
}

static bool can_stall(const fl_interval_patch *patch, fl_tangents tangents, fl_cell cell, int halvings,
                      fleuron_vector *place) {
    cell_view view;
    view_cell(patch, cell, &view);
    if (keeps_moving(&view, cell, tangents)) {
        return false;
    }
    if (halvings == MOST_HALVINGS) {
        *place = view.middle.point;
        return true;
    }
    const double u[3] = {cell.u_from, (cell.u_from + cell.u_to) / 2, cell.u_to};
    const double v[3] = {cell.v_from, (cell.v_from + cell.v_to) / 2, cell.v_to};
    for (int n = 0; n < (patch->net->s.point_count == 1 ? 2 : 4); n++) {
        if (can_stall(patch, tangents, (fl_cell){u[n % 2], u[n % 2 + 1], v[n / 2], v[n / 2 + 1]}, halvings + 1,
                      place)) {
            return true;
        }
    }
    return false;
}

bool fl_interval_patch_can_stall(const fl_interval_patch *patch, fl_tangents tangents, fleuron_vector *place) {
    return can_stall(patch, tangents, (fl_cell){0, 1, 0, 1}, 0, place);
}
