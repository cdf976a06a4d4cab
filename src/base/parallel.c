#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdint.h>
#include <unistd.h>

enum {
    MOST_THREADS = 256
};

typedef struct pool {
    fl_job job;
    void *context;
    size_t count;
    pthread_mutex_t lock; /* guards what follows */
    size_t next;
    size_t first_failure; /* SIZE_MAX while there is none */
    fleuron_error *error;
} pool;

unsigned fl_thread_count(unsigned threads) {
    long count = threads;
    if (count == 0) {
        cpu_set_t allowed;
        count =
            sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : sysconf(_SC_NPROCESSORS_ONLN);
    }
    return count < 1 ? 1 : count > MOST_THREADS ? MOST_THREADS : (unsigned)count;
}

static bool take_job(pool *work, size_t *index) {
    pthread_mutex_lock(&work->lock);
    const bool taken = work->next < work->count && work->first_failure == SIZE_MAX;
    if (taken) {
        *index = work->next++;
    }
    pthread_mutex_unlock(&work->lock);
    return taken;
}

static void note_failure(pool *work, size_t index, const fleuron_error *failure) {
    pthread_mutex_lock(&work->lock);
    if (index < work->first_failure) {
        work->first_failure = index;
        if (work->error != NULL) {
            *work->error = *failure;
        }
    }
    pthread_mutex_unlock(&work->lock);
}

static void *run_jobs(void *shared) {
    pool *work = shared;
    fleuron_error failure = {0};
    for (size_t index = 0; take_job(work, &index);) {
        if (!work->job(work->context, index, &failure)) {
            note_failure(work, index, &failure);
        }
    }
    return NULL;
}

bool fl_parallel(unsigned threads, size_t count, fl_job job, void *context, fleuron_error *error) {
    pool work = {job, context, count, PTHREAD_MUTEX_INITIALIZER, 0, SIZE_MAX, error};
    const size_t allowed = fl_thread_count(threads);
    const size_t wanted = count < allowed ? count : allowed;
    pthread_t helpers[MOST_THREADS];
    size_t started = 0;
    /* A thread that can't start only leaves more for the others. */
    while (started + 1 < wanted && pthread_create(&helpers[started], NULL, run_jobs, &work) == 0) {
        started++;
    }
    run_jobs(&work);
    for (size_t i = 0; i < started; i++) {
        pthread_join(helpers[i], NULL);
    }
    pthread_mutex_destroy(&work.lock);
    return work.first_failure == SIZE_MAX;
}
