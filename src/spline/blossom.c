/* The blossom of one cubic segment. */
#include "base/error.h"
#include "spline/axis.h"

#include <math.h>

/* Ratio l(n + 1) of the recurrence takes argument `stage` between two knots, and mixes rows `row` and `row + 1`. */
static const struct {
    int stage, row, from, to;
} RATIOS[6] = {{0, 0, 0, 3}, {0, 1, 1, 4}, {0, 2, 2, 5}, {1, 0, 1, 3}, {1, 1, 2, 4}, {2, 0, 2, 3}};

void fl_de_boor(const double knots[6], const double arguments[3], const fleuron_steps *steps, double weights[4]) {
    static const fleuron_steps none = {0};
    steps = steps ? steps : &none;
    /* Run backwards, the triangle hands the apex's weight of 1 down to the four points. */
    weights[0] = 1;
    weights[1] = weights[2] = weights[3] = 0;
    for (int n = 5; n >= 0; n--) {
        const int stage = RATIOS[n].stage, row = RATIOS[n].row;
        const double from = knots[RATIOS[n].from], to = knots[RATIOS[n].to];
        const double ratio = (arguments[stage] + steps->arguments[stage] - from) / (to - from) + steps->ratios[n];
        weights[row + 1] += ratio * weights[row];
        weights[row] *= 1 - ratio + steps->complements[n];
    }
}

static bool check_progressive(const double knots[6], fleuron_error *error) {
    for (int n = 0; n < 6; n++) {
        const double length = knots[RATIOS[n].to] - knots[RATIOS[n].from];
        if (!isfinite(length) || length == 0) {
            return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                           "the knots are not progressive: knots %d and %d must be finite and differ",
                           RATIOS[n].from + 1, RATIOS[n].to + 1);
        }
    }
    return true;
}

bool fleuron_blossom_weights(const double knots[6], const double arguments[3], const fleuron_steps *steps,
                             double weights[4], fleuron_error *error) {
    if (!check_progressive(knots, error)) {
        return false;
    }
    fl_de_boor(knots, arguments, steps, weights);
    return true;
}

/* The same recurrence, with each weight kept as its terms by degree: a ratio is a term of degree 1 plus a constant. */
bool fleuron_blossom_matrix(const double knots[6], const double arguments[3], double matrix[4][4],
                            fleuron_error *error) {
    if (!check_progressive(knots, error)) {
        return false;
    }
    for (int cell = 0; cell < 16; cell++) {
        matrix[cell / 4][cell % 4] = 0;
    }
    matrix[3][0] = 1;
    for (int n = 5; n >= 0; n--) {
        const double from = knots[RATIOS[n].from], length = knots[RATIOS[n].to] - from;
        const int point = RATIOS[n].row;
        for (int term = 0; term < 4; term++) {
            const double raised = term < 3 ? arguments[RATIOS[n].stage] * matrix[term + 1][point] : 0;
            const double share = (raised - from * matrix[term][point]) / length;
            matrix[term][point + 1] += share;
            matrix[term][point] -= share;
        }
    }
    return true;
}
