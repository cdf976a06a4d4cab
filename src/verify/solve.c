#include "verify/solve.h"

#include <math.h>
#include <string.h>

void fl_equations_start(fl_equations *equations, int count) {
    equations->count = count;
    memset(equations->matrix, 0, (size_t)count * sizeof equations->matrix[0]);
    memset(equations->right, 0, sizeof equations->right);
}

void fl_equations_add(fl_equations *equations, const double *terms, double value, double weight) {
    for (int row = 0; row < equations->count; row++) {
        const double weighted = weight * terms[row];
        for (int column = 0; column <= row; column++) {
            equations->matrix[row][column] += weighted * terms[column];
        }
        equations->right[row] += weighted * value;
    }
}

/* Cholesky's factor, in place. */
static bool factorise(fl_equations *equations) {
    double(*matrix)[FL_MOST_UNKNOWNS] = equations->matrix;
    for (int row = 0; row < equations->count; row++) {
        for (int column = 0; column <= row; column++) {
            double rest = matrix[row][column];
            for (int k = 0; k < column; k++) {
                rest -= matrix[row][k] * matrix[column][k];
            }
            if (column == row && !(rest > 1e-13 * matrix[row][row] && rest > 0)) {
                return false;
            }
            matrix[row][column] = column == row ? sqrt(rest) : rest / matrix[column][column];
        }
    }
    return true;
}

bool fl_equations_solve(fl_equations *equations, double *unknowns) {
    if (!factorise(equations)) {
        return false;
    }
    double *right = equations->right;
    for (int row = 0; row < equations->count; row++) {
        for (int k = 0; k < row; k++) {
            right[row] -= equations->matrix[row][k] * right[k];
        }
        right[row] /= equations->matrix[row][row];
    }
    for (int row = equations->count - 1; row >= 0; row--) {
        for (int k = row + 1; k < equations->count; k++) {
            right[row] -= equations->matrix[k][row] * right[k];
        }
        right[row] /= equations->matrix[row][row];
    }
    memcpy(unknowns, right, (size_t)equations->count * sizeof *unknowns);
    return true;
}
