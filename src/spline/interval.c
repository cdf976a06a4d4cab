/* Derivatives of a segment whose control points are boxes. */
#include "base/error.h"
#include "spline/basis.h"
#include "spline/vector.h"

#include <stdlib.h>

/* The r-th derivative's matrix, in the first order - r rows. The caller frees it. */
static double *derivative_matrix(const fleuron_interval_curve *curve, size_t r, fleuron_error *error) {
    const size_t order = curve->order;
    if (!fl_check_order(order, error)) {
        return NULL;
    }
    if (r >= order) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "a curve of order %zu has derivatives 0 to %zu only", order,
                     order - 1);
        return NULL;
    }
    for (size_t i = 0; i < order; i++) {
        const fleuron_vector size = fl_vector_subtract(curve->points[i].high, curve->points[i].low);
        if (!(size.x >= 0 && size.y >= 0 && size.z >= 0 && isfinite(size.x + size.y + size.z))) {
            fl_error_set(error, FLEURON_ERROR_ARGUMENT, "box %zu must be finite, with `low` no more than `high`",
                         i + 1);
            return NULL;
        }
    }
    double *matrix = calloc(order * order, sizeof *matrix);
    if (!matrix) {
        fl_fail_memory(error);
        return NULL;
    }
    fleuron_basis_matrix(curve->basis, order, FLEURON_FORMULA_RECURSIVE, matrix, error);
    for (size_t turn = 0; turn < r; turn++) {
        for (size_t power = 1; power < order; power++) {
            for (size_t i = 0; i < order; i++) {
                matrix[(power - 1) * order + i] = (double)power * matrix[power * order + i];
            }
        }
    }
    return matrix;
}

/* The range of a weighted sum of the points. It truly peaks where each point follows the sign of its weight. */
static fleuron_interval range_of_sum(const fleuron_interval_curve *curve, const double *weights, fleuron_range range) {
    const bool kharitonov = range == FLEURON_RANGE_KHARITONOV;
    fleuron_interval result = fl_interval_empty();
    for (size_t corner = 0; corner < (kharitonov ? 4 : 2); corner++) {
        fleuron_vector sum = {0};
        for (size_t i = 0; i < curve->order; i++) {
            const bool high = kharitonov ? (i + corner) % 4 >= 2 : (weights[i] > 0) == (corner == 1);
            sum = fl_vector_add(sum, fl_vector_scale(high ? curve->points[i].high : curve->points[i].low, weights[i]));
        }
        fl_interval_widen(&result, sum);
    }
    return result;
}

bool fleuron_interval_derivative(const fleuron_interval_curve *curve, size_t r, fleuron_range range,
                                 fleuron_interval *coefficients, fleuron_error *error) {
    double *matrix = derivative_matrix(curve, r, error);
    if (!matrix) {
        return false;
    }
    for (size_t power = 0; power < curve->order - r; power++) {
        coefficients[power] = range_of_sum(curve, matrix + power * curve->order, range);
    }
    free(matrix);
    return true;
}

bool fleuron_interval_derivative_at(const fleuron_interval_curve *curve, size_t r, fleuron_range range, double u,
                                    fleuron_interval *value, fleuron_error *error) {
    double *matrix = derivative_matrix(curve, r, error);
    if (!matrix) {
        return false;
    }
    double weights[FLEURON_MOST_ORDER] = {0};
    for (size_t power = curve->order - r; power-- > 0;) {
        for (size_t i = 0; i < curve->order; i++) {
            weights[i] = weights[i] * u + matrix[power * curve->order + i];
        }
    }
    free(matrix);
    *value = range_of_sum(curve, weights, range);
    return true;
}
