#include "bench/harness/bench.h"

#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

const char *const BENCH_DESIGNS[BENCH_DESIGN_COUNT] = {"certificate", "banknote"};

static bool missed;

void require(bool succeeded, const fleuron_error *error) {
    if (!succeeded) {
        fprintf(stderr, "bench: %s\n", error != NULL ? error->message : "a step failed");
        exit(2);
    }
}

static double now_s(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

cost cheaper(cost a, cost b) {
    return (cost){fmin(a.wall_s, b.wall_s), fmin(a.cpu_s, b.cpu_s), fmin(a.peak_mb, b.peak_mb)};
}

cost measure(void (*work)(const void *context), const void *context, int runs) {
    cost least = {INFINITY, INFINITY, INFINITY};
    for (int run = 0; run < runs; run++) {
        fflush(stdout);
        const double start_s = now_s();
        const pid_t child = fork();
        if (child == 0) {
            work(context);
            _exit(0);
        }
        int status = 0;
        struct rusage used;
        require(child > 0 && wait4(child, &status, 0, &used) == child && status == 0, NULL);
        least = cheaper(least, (cost){now_s() - start_s, seconds(used.ru_utime) + seconds(used.ru_stime),
                                      (double)used.ru_maxrss * 1024 / 1e6});
    }
    return least;
}

/* Every run would otherwise warn of the demo key in the middle of the table. */
static void run_quietly(const void *context) {
    char *const *arguments = context;
    const int sink = open("/dev/null", O_WRONLY);
    dup2(sink, STDOUT_FILENO);
    dup2(sink, STDERR_FILENO);
    execv(arguments[0], arguments);
    _exit(127);
}

cost measure_command(const char *const *arguments, int runs) {
    return measure(run_quietly, arguments, runs);
}

double file_size_mb(const char *path) {
    struct stat file;
    return stat(path, &file) == 0 ? (double)file.st_size / 1e6 : 0;
}

fleuron_artwork *demo_artwork(const char *design_name) {
    fleuron_error error;
    fleuron_design *design = fleuron_design_load(design_name, &error);
    fleuron_key *key = design != NULL ? fleuron_key_load(DEMO_KEY, NULL, &error) : NULL;
    fleuron_document *document = key != NULL ? fleuron_document_new("A0001", &error) : NULL;
    fleuron_artwork *artwork = document != NULL ? fleuron_artwork_build(design, key, document, &error) : NULL;
    require(artwork != NULL, &error);
    fleuron_document_free(document);
    fleuron_key_free(key);
    fleuron_design_free(design);
    return artwork;
}

void print_heading(void) {
    printf("| Work | `%s` | `%s` | Target |\n|---|---|---|---|\n", BENCH_DESIGNS[0], BENCH_DESIGNS[1]);
}

void print_row(const char *work, const double figures[BENCH_DESIGN_COUNT], const char *unit, bound kind,
               double target) {
    printf("| %s |", work);
    for (size_t i = 0; i < BENCH_DESIGN_COUNT; i++) {
        const bool holds = kind == NO_TARGET || (kind == AT_LEAST ? figures[i] >= target : figures[i] <= target);
        printf(" %.*f%s%s |", figures[i] < 20 ? 2 : 0, figures[i], unit, holds ? "" : " (missed)");
        missed |= !holds;
    }
    if (kind != NO_TARGET) {
        printf(" %s %g%s", kind == AT_LEAST ? "at least" : "at most", target, unit);
    }
    printf(" |\n");
    fflush(stdout);
}

int bench_status(void) {
    return missed ? 1 : 0;
}
