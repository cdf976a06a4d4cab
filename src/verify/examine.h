/* Registers a picture, measures it, and only then sets the measurements against the mark. */
#ifndef FL_VERIFY_EXAMINE_H
#define FL_VERIFY_EXAMINE_H

#include "verify/evidence.h"
#include "verify/locate.h"

/* A match needs a false-accept bound of at most ten to this power. */
#define FL_MATCH_LOG10 (-9.0)

/* What the picture says of one print. */
typedef struct fl_account {
    fl_mesh mesh;
    fl_evidence *cells;
    fl_evidence total;
    size_t segments;
    double tries; /* how many scores this one could have been the best of */
} fl_account;

typedef struct fl_examination {
    fl_location location;                /* its mesh has passed to an account */
    fl_account accounts[FL_MOST_PASSES]; /* one for each print of location.model, if there is one */
    size_t document;                     /* the claim that fits best */
    double blur_mm, pixels_per_mm;
} fl_examination;

static inline double fl_account_log10(const fl_account *account) {
    return fl_log10_false_accept(fl_evidence_score(account->total), account->tries);
}

/* The better of the prints' bounds. */
double fl_examination_log10(const fl_examination *examination);

/* The models are the sides of one sheet. Release the result whether or not it succeeds. */
bool fl_examine(const fl_picture *picture, const fl_model *models, size_t model_count, const fl_claims *claims,
                fl_examination *examination, fleuron_error *error);

/* Measures again for the document that was found, with a model of the same side that holds that document's own
 * layers too. That model must have the same passes. */
bool fl_examine_again(const fl_picture *picture, const fl_model *model, const fl_claims *claims,
                      fl_examination *examination, fleuron_error *error);

void fl_examination_release(fl_examination *examination);

#endif
