/* Whole runs of the batch command, start-up included, against plain cairo writing one document's curves as PDF. */
#include "bench/harness/bench.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    BASELINE_RUNS = 3,
    FEW = 4,
    MANY = 10 * FEW,
    PAIRS = 5,
    IN_A_PAIRED_RUN = 20
};

typedef enum figure {
    EACH_S,
    EACH,
    TWO_THREADS,
    FILES_TIME,
    FILES_MEMORY,
    BOOK_TIME,
    BOOK_MEMORY,
    FIGURE_COUNT
} figure;

static double figures[FIGURE_COUNT][BENCH_DESIGN_COUNT];

static cost run_batch(size_t design, int count, const char *path, const char *threads) {
    char serials[32];
    snprintf(serials, sizeof serials, "A0001..A%04d", count);
    return MEASURE_FLEURON(1, "batch", BENCH_DESIGNS[design], "-k", DEMO_KEY, "--serials", serials, "-o", path, "-j",
                           threads);
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double values[PAIRS]) {
    qsort(values, PAIRS, sizeof *values, compare);
    return values[PAIRS / 2];
}

/* A virtual machine's speed drifts by a fifth within minutes, so each run is set against the one beside it. */
static void time_threads(size_t design) {
    double each_s[PAIRS];
    double gains[PAIRS];
    for (size_t i = 0; i < PAIRS; i++) {
        const double one_thread_s = run_batch(design, IN_A_PAIRED_RUN, "{serial}.pdf", "1").wall_s;
        each_s[i] = one_thread_s / IN_A_PAIRED_RUN;
        gains[i] = one_thread_s / run_batch(design, IN_A_PAIRED_RUN, "{serial}.pdf", "2").wall_s;
    }
    figures[EACH_S][design] = median(each_s);
    figures[TWO_THREADS][design] = median(gains);
}

static void time_batches(size_t design) {
    const cost many_files = run_batch(design, MANY, "{serial}.pdf", "2");
    const cost few_files = run_batch(design, FEW, "{serial}.pdf", "2");
    const cost thick_book = run_batch(design, MANY, "all.pdf", "2");
    const cost thin_book = run_batch(design, FEW, "all.pdf", "2");
    figures[FILES_TIME][design] = many_files.wall_s / few_files.wall_s;
    figures[FILES_MEMORY][design] = many_files.peak_mb / few_files.peak_mb;
    figures[BOOK_TIME][design] = thick_book.wall_s / thin_book.wall_s;
    figures[BOOK_MEMORY][design] = thick_book.peak_mb / thin_book.peak_mb;
}

int main(void) {
    for (size_t design = 0; design < BENCH_DESIGN_COUNT; design++) {
        time_threads(design);
        time_batches(design);
    }
    for (size_t design = 0; design < BENCH_DESIGN_COUNT; design++) {
        fleuron_artwork *artwork = demo_artwork(BENCH_DESIGNS[design]);
        figures[EACH][design] = figures[EACH_S][design] / measure(plain_cairo_pdf, artwork, BASELINE_RUNS).wall_s;
        fleuron_artwork_free(artwork);
    }
    print_heading();
    print_row("Each of 20 PDF files, on one thread", figures[EACH_S], " s", NO_TARGET, 0);
    print_row("The same, against plain cairo's PDF", figures[EACH], "×", AT_MOST, 1.2);
    print_row("Speed on two threads, against one", figures[TWO_THREADS], "×", AT_LEAST, 1.7);
    print_row("40 files against 4: time", figures[FILES_TIME], "×", AT_MOST, 11);
    print_row("40 files against 4: peak memory", figures[FILES_MEMORY], "×", AT_MOST, 1.5);
    print_row("40 documents in one PDF against 4: time", figures[BOOK_TIME], "×", AT_MOST, 11);
    print_row("40 documents in one PDF against 4: peak memory", figures[BOOK_MEMORY], "×", AT_MOST, 1.5);
    return bench_status();
}
