/* Offsets set against the mark's signs. This is the only part of the verifier that sees them. */
#ifndef FL_VERIFY_EVIDENCE_H
#define FL_VERIFY_EVIDENCE_H

#include "verify/gauge.h"

#include <math.h>

/* Sums over some nodes, with m the offset and s the sign. */
typedef struct fl_evidence {
    double agreed;   /* of s m */
    double expected; /* what that would be with the whole mark */
    double squares;  /* of m squared */
} fl_evidence;

static inline fl_evidence fl_evidence_plus(fl_evidence a, fl_evidence b) {
    return (fl_evidence){a.agreed + b.agreed, a.expected + b.expected, a.squares + b.squares};
}

/* Without the mark, it exceeds x with a chance of at most exp(-x^2 / 2), by Hoeffding's inequality. */
static inline double fl_evidence_score(fl_evidence sum) {
    return sum.squares > 0 ? sum.agreed / sqrt(sum.squares) : 0;
}

/* The standard deviation of `agreed`, cautiously: offsets can be small because the picture has lost them. */
static inline double fl_evidence_deviation(fl_evidence sum) {
    return sqrt(fmax(fmax(sum.squares, sum.expected), 1e-9));
}

/* The score that a genuine sheet would give in a picture like this. It doesn't depend on the signs. */
static inline double fl_evidence_expected_score(fl_evidence sum) {
    return sum.expected / fl_evidence_deviation(sum);
}

/* The size of the mark that was seen, as a share of its true size. */
static inline double fl_evidence_strength(fl_evidence sum) {
    return sum.expected > 0 ? sum.agreed / sum.expected : 0;
}

/* The bound on the best of `tries` scores. */
static inline double fl_log10_false_accept(double score, double tries) {
    return score > 0 ? fmin(0, log10(tries) - score * score / (2 * M_LN10)) : 0;
}

/* The documents that a sheet might be. */
typedef struct fl_claims {
    const fleuron_layout *layout;
    const fleuron_document *const *documents;
    size_t count;
    unsigned threads;
} fl_claims;

typedef struct fl_best_claim {
    size_t document, reading;
    double score;
} fl_best_claim;

/* Tests every document against every one of the print's readings. */
bool fl_evidence_search(const fl_claims *claims, const fl_print *print, const fl_offsets *readings,
                        size_t reading_count, fl_best_claim *best, fleuron_error *error);

/* Adds one document's evidence to each cell's. */
bool fl_evidence_gather(const fl_claims *claims, size_t document, const fl_print *print, const fl_offsets *reading,
                        fl_evidence *cells, fleuron_error *error);

#endif
