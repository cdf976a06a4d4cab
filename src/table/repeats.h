/* Finding the texts that a person, or a file system, would take for the same. */
#ifndef FL_TABLE_REPEATS_H
#define FL_TABLE_REPEATS_H

#include "base/list.h"
#include "key/digest.h"

#include <fleuron/error.h>

#include <stdint.h>

typedef struct fl_repeat {
    fl_digest text;
    uint32_t owner;
    uint32_t earlier; /* the first owner of the same text */
} fl_repeat;

typedef FL_LIST(fl_repeat) fl_repeats;

bool fl_repeats_add(fl_repeats *repeats, const char *text, size_t owner, fleuron_error *error);

/* Leaves one entry for each owner that repeats an earlier one, in order of owner. */
void fl_repeats_sift(fl_repeats *repeats);

#endif
