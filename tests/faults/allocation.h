/* Failing the library's own allocations, one place at a time. */
#ifndef TESTS_FAULTS_ALLOCATION_H
#define TESTS_FAULTS_ALLOCATION_H

#include <fleuron/error.h>

/* Frees whatever it makes, so that LeakSanitizer can judge the library. */
typedef bool (*operation)(fleuron_error *error);

/* Runs the operation again and again. Each run fails the first allocation that is made from a place not failed before,
 * until there is none. Every run must report FLEURON_ERROR_MEMORY or succeed, and leave no descriptor open, and a
 * failed one must leave no file. Returns the number of places. */
size_t fail_each_allocation(operation run);

/* For an operation to call once it has its result: every run that gets this far must get the same. */
void note_result(const void *data, size_t size);

#endif
