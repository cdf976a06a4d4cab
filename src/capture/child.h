/* One run of the decoding program, which is trusted no more than the picture that it reads. */
#ifndef FL_CAPTURE_CHILD_H
#define FL_CAPTURE_CHILD_H

#include <fleuron/error.h>

#include <stdint.h>
#include <sys/types.h>

typedef struct fl_child {
    pid_t id; /* 0 once it has been waited for */
    int output;
    int seconds;
    int64_t deadline_ms;
} fl_child;

/* Runs arguments[0] in a session of its own, with no environment, and no descriptor but `input` and its output. */
bool fl_child_start(fl_child *child, const char *const *arguments, int input, int seconds, fleuron_error *error);

/* Exactly `size` bytes. Fails if the process ends first or its time is up. */
bool fl_child_read(fl_child *child, void *data, size_t size, fleuron_error *error);

/* Ends the process and whatever it started. */
void fl_child_stop(fl_child *child);

#endif
