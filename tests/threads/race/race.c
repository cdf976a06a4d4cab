/* A race on purpose, to show that the sanitizer and its settings would report one. */
#include "base/parallel.h"

#include <unistd.h>

static bool count_unguarded(void *context, size_t index, fleuron_error *error) {
    (void)index, (void)error;
    usleep(50000);
    ++*(volatile int *)context;
    usleep(50000);
    return true;
}

int main(void) {
    int count = 0;
    return !fl_parallel(4, 8, count_unguarded, &count, NULL);
}
