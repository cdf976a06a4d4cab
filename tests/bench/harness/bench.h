/* What every benchmark needs. Each runs in an empty folder, and exits at once if anything fails. */
#ifndef TESTS_BENCH_HARNESS_BENCH_H
#define TESTS_BENCH_HARNESS_BENCH_H

#include <fleuron/fleuron.h>

#define FLEURON_COMMAND (BUILD_FOLDER "/fleuron")
#define DEMO_KEY (SOURCE_FOLDER "/keys/demo.key")

typedef struct cost {
    double wall_s, cpu_s;
    double peak_mb; /* never less than the caller's own, so measure a command before building anything large */
} cost;

/* The least of each figure over several runs, each in a process of its own. */
cost measure(void (*work)(const void *context), const void *context, int runs);
cost measure_command(const char *const *arguments, int runs);
#define MEASURE_FLEURON(runs, ...) measure_command((const char *const[]){FLEURON_COMMAND, __VA_ARGS__, NULL}, runs)

/* The least of each figure. */
cost cheaper(cost a, cost b);

void require(bool succeeded, const fleuron_error *error);
double file_size_mb(const char *path);

/* A built-in design's artwork under the demo key, with the serial A0001. */
fleuron_artwork *demo_artwork(const char *design_name);

/* The baseline, as work for measure(), given an artwork: plain cairo on one thread, with one stroke or fill call for
 * each line, and its own writers. They write plain.pdf, or plain.png (and plain-back.png) at 600 dpi. */
void plain_cairo_pdf(const void *artwork);
void plain_cairo_png(const void *artwork);

typedef enum bound {
    AT_LEAST,
    AT_MOST,
    NO_TARGET
} bound;

/* The two designs that the targets are set for, which are the table's columns. */
enum {
    BENCH_DESIGN_COUNT = 2
};
extern const char *const BENCH_DESIGNS[BENCH_DESIGN_COUNT];

void print_heading(void);

/* Prints a figure for each design, with its unit, and marks one that misses its target. */
void print_row(const char *work, const double figures[BENCH_DESIGN_COUNT], const char *unit, bound kind, double target);

/* What main() returns: 1 once a row has missed its target. */
int bench_status(void);

#endif
