/* What the bases of any order share. */
#ifndef FL_SPLINE_BASIS_H
#define FL_SPLINE_BASIS_H

#include <fleuron/basis.h>

#include <stdint.h>

bool fl_check_order(size_t order, fleuron_error *error);

/* Exact for n up to FLEURON_MOST_ORDER, and 0 for k past n. */
uint64_t fl_binomial(size_t n, size_t k);

/* The share of Said-Ball point `from` in Bezier point `to`. */
double fl_said_ball_share(size_t order, size_t from, size_t to);

#endif
