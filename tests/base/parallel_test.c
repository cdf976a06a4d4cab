#include "base/error.h"
#include "base/parallel.h"

#include <criterion/criterion.h>

enum {
    JOB_COUNT = 1000
};

TestSuite(parallel, .timeout = 60);

static bool count_run(void *context, size_t index, fleuron_error *error) {
    (void)error;
    ((int *)context)[index]++;
    return true;
}

static bool fail_from_ten(void *context, size_t index, fleuron_error *error) {
    return count_run(context, index, error) && (index < 10 || fl_fail(error, FLEURON_ERROR_INPUT, "job %zu", index));
}

Test(parallel, each_job_runs_once) {
    for (unsigned threads = 0; threads < 6; threads++) {
        int runs[JOB_COUNT] = {0};
        cr_assert(fl_parallel(threads, JOB_COUNT, count_run, runs, NULL));
        for (size_t i = 0; i < JOB_COUNT; i++) {
            cr_assert_eq(runs[i], 1);
        }
    }
}

Test(parallel, the_earliest_failure_is_reported_and_stops_the_rest) {
    for (unsigned threads = 1; threads < 6; threads++) {
        int runs[JOB_COUNT] = {0};
        fleuron_error error;
        cr_assert_not(fl_parallel(threads, JOB_COUNT, fail_from_ten, runs, &error));
        cr_expect_str_eq(error.message, "job 10");
        cr_expect_eq(runs[10 + threads], 0);
    }
}
