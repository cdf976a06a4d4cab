/* One run of the decoding program, which is trusted no more than the picture that it reads. */
#ifndef FL_CAPTURE_PROCESS_H
#define FL_CAPTURE_PROCESS_H

#include <fleuron/error.h>

#include <stdint.h>
#include <sys/types.h>

typedef struct fl_process {
    pid_t id; /* 0 once it has been waited for */
    int output;
    int seconds;
    int64_t deadline_ms;
} fl_process;

/* Runs arguments[0] in a session of its own, with no environment, and no descriptor but `input` and its output. */
bool fl_process_start(fl_process *process, const char *const *arguments, int input, int seconds, fleuron_error *error);

/* Exactly `size` bytes. Fails if the process ends first or its time is up. */
bool fl_process_read(fl_process *process, void *data, size_t size, fleuron_error *error);

/* Ends the process and whatever it started. */
void fl_process_stop(fl_process *process);

#endif
