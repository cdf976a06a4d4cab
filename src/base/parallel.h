/* Independent jobs spread over threads. */
#ifndef FL_BASE_PARALLEL_H
#define FL_BASE_PARALLEL_H

#include <fleuron/error.h>

typedef bool (*fl_job)(void *context, size_t index, fleuron_error *error);

/* `threads`, or the number of cores that this process may use when it is 0. */
unsigned fl_thread_count(unsigned threads);

/* Starts jobs 0 to count - 1 in order, the caller's thread among the workers, and starts none after a failure.
 * Reports the failure with the lowest index, so that the message doesn't depend on the thread count. */
bool fl_parallel(unsigned threads, size_t count, fl_job job, void *context, fleuron_error *error);

#endif
