/* Judging a picture that is already in memory. */
#ifndef FL_VERIFY_VERIFIER_H
#define FL_VERIFY_VERIFIER_H

#include "verify/picture.h"

#include <fleuron/verify.h>

/* Whether a 300 dpi drawing of the artwork would show false patterns between its lines. */
bool fl_verifier_has_close_lines(const fleuron_verifier *verifier);

fleuron_finding *fl_verifier_judge_picture(const fleuron_verifier *verifier, const fl_picture *picture,
                                           fleuron_error *error);

#endif
