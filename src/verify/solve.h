/* Small least-squares problems. */
#ifndef FL_VERIFY_SOLVE_H
#define FL_VERIFY_SOLVE_H

#include <stdbool.h>

enum {
    FL_MOST_UNKNOWNS = 24
};

/* Normal equations. Only the lower triangle of the matrix is kept. */
typedef struct fl_equations {
    int count;
    double matrix[FL_MOST_UNKNOWNS][FL_MOST_UNKNOWNS];
    double right[FL_MOST_UNKNOWNS];
} fl_equations;

void fl_equations_start(fl_equations *equations, int count);

/* Asks that the sum of terms[i] times unknown i be `value`. */
void fl_equations_add(fl_equations *equations, const double *terms, double value, double weight);

/* Uses up the equations. False when they don't settle every unknown. */
bool fl_equations_solve(fl_equations *equations, double *unknowns);

#endif
