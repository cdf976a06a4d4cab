/* What follows from a cause alone. */
#ifndef FL_VERIFY_CAUSE_H
#define FL_VERIFY_CAUSE_H

#include <fleuron/verify.h>

fleuron_verdict fl_cause_verdict(fleuron_cause cause);
const char *fl_cause_words(fleuron_cause cause);

#endif
