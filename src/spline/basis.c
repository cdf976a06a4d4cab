/* Basis matrices of any order, by recursion and in closed form. */
#include "spline/basis.h"

#include "base/error.h"

#include <string.h>

bool fl_check_order(size_t order, fleuron_error *error) {
    if (order > FLEURON_MOST_ORDER) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "an order of %zu is past the limit of %d", order,
                       FLEURON_MOST_ORDER);
    }
    return order > 0 || fl_fail(error, FLEURON_ERROR_ARGUMENT, "the order of a basis is at least 1");
}

uint64_t fl_binomial(size_t n, size_t k) {
    uint64_t value = k <= n;
    for (size_t i = 1; i <= k && value > 0; i++) {
        /* value * factor / i, split so that the product can't overflow. */
        const uint64_t factor = n - k + i;
        value = value / i * factor + value % i * factor / i;
    }
    return value;
}

/* From order k - 1 to k: each old function passes a share, linear in u, to the next point and keeps the rest. */
static void raise_order(bool bspline, size_t k, size_t stride, double *matrix) {
    const double divisor = bspline ? (double)(k - 1) : 1;
    for (size_t power = k; power-- > 0;) {
        double *row = matrix + power * stride;
        for (size_t i = k - 1; i-- > 0;) {
            const double constant = bspline ? (double)(k - 2 - i) : 0;
            const double passed = (constant * row[i] + (power > 0 ? (row - stride)[i] : 0)) / divisor;
            row[i + 1] += passed;
            row[i] -= passed;
        }
    }
}

/* A whole number in base 2^24, least digit first. The closed form's terms reach 2^440 and nearly cancel. */
enum {
    DIGITS = 20,
    BASE = 1 << 24
};

typedef struct whole {
    int64_t digits[DIGITS];
} whole;

/* Leaves every digit but the last between 0 and the base. */
static void multiply(whole *number, int64_t factor) {
    int64_t carry = 0;
    for (int i = 0; i < DIGITS; i++) {
        const int64_t value = number->digits[i] * factor + carry;
        number->digits[i] = i < DIGITS - 1 ? (value % BASE + BASE) % BASE : value;
        carry = (value - number->digits[i]) / BASE;
    }
}

static double closed_bspline(size_t order, size_t power, size_t point) {
    whole sum = {0};
    for (size_t s = point; s < order; s++) {
        const uint64_t ways = fl_binomial(order, s - point);
        whole term = {{(int64_t)(ways % BASE), (int64_t)(ways / BASE)}};
        for (size_t n = power; n < order - 1; n++) {
            multiply(&term, (int64_t)(order - 1 - s));
        }
        for (int i = 0; i < DIGITS; i++) {
            sum.digits[i] += (s - point) % 2 ? -term.digits[i] : term.digits[i];
        }
    }
    multiply(&sum, 1);
    double value = 0, factorial = 1;
    for (int i = DIGITS - 1; i >= 0; i--) {
        value = value * BASE + (double)sum.digits[i];
    }
    for (size_t n = 2; n < order; n++) {
        factorial *= (double)n;
    }
    return value * (double)fl_binomial(order - 1, power) / factorial;
}

static double closed_bezier(size_t order, size_t power, size_t point) {
    if (power < point) {
        return 0;
    }
    const double size = (double)fl_binomial(order - 1, point) * (double)fl_binomial(order - 1 - point, power - point);
    return (power - point) % 2 ? -size : size;
}

static void bezier_to_said_ball_row(size_t order, double *row) {
    double converted[FLEURON_MOST_ORDER] = {0};
    for (size_t from = 0; from < order; from++) {
        for (size_t to = 0; to < order; to++) {
            converted[from] += row[to] * fl_said_ball_share(order, from, to);
        }
    }
    memcpy(row, converted, order * sizeof *row);
}

bool fleuron_basis_matrix(fleuron_basis basis, size_t order, fleuron_formula formula, double *matrix,
                          fleuron_error *error) {
    if (!fl_check_order(order, error)) {
        return false;
    }
    const bool bspline = basis == FLEURON_BASIS_BSPLINE;
    if (formula == FLEURON_FORMULA_CLOSED) {
        for (size_t n = 0; n < order * order; n++) {
            matrix[n] = (bspline ? closed_bspline : closed_bezier)(order, n / order, n % order);
        }
    } else {
        memset(matrix, 0, order * order * sizeof *matrix);
        matrix[0] = 1;
        for (size_t k = 2; k <= order; k++) {
            raise_order(bspline, k, order, matrix);
        }
    }
    for (size_t power = 0; basis == FLEURON_BASIS_SAID_BALL && power < order; power++) {
        bezier_to_said_ball_row(order, matrix + power * order);
    }
    return true;
}
