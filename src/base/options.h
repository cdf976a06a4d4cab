/* Reading a caller's options, whose struct may come from an older or a newer header. */
#ifndef FL_BASE_OPTIONS_H
#define FL_BASE_OPTIONS_H

#include "base/error.h"

#include <string.h>

/* Copies what `given` has over the defaults in `chosen`. Both start with their size. `given` may be NULL. */
static inline bool fl_options_take(void *chosen, size_t size, const void *given, fleuron_error *error) {
    size_t given_size = 0;
    if (given == NULL) {
        return true;
    }
    memcpy(&given_size, given, sizeof given_size);
    if (given_size < sizeof given_size) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "options must start from their FLEURON_*_OPTIONS initialiser");
    }
    memcpy(chosen, given, given_size < size ? given_size : size);
    memcpy(chosen, &size, sizeof size);
    return true;
}

#endif
