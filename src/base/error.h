/* Filling in a fleuron_error. Each returns false, so that a caller can return its result. */
#ifndef FL_BASE_ERROR_H
#define FL_BASE_ERROR_H

#include <fleuron/error.h>

#define FL_PRINTF(format_at, arguments_at) __attribute__((format(printf, format_at, arguments_at)))

void fl_error_set(fleuron_error *error, fleuron_status status, const char *format, ...) FL_PRINTF(3, 4);

/* Puts a place, such as "rows.csv:12: ", before the message that is already there. */
void fl_error_prefix(fleuron_error *error, const char *format, ...) FL_PRINTF(2, 3);

static inline bool fl_false(void) {
    return false;
}

/* A macro, so that static analysis sees the false. */
#define fl_fail(...) (fl_error_set(__VA_ARGS__), fl_false())

static inline bool fl_fail_memory(fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_MEMORY, "out of memory; close other programs or make the job smaller");
}

#endif
