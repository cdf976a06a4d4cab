/* Preflight: whether a design would print well and verify. It needs no key. */
#ifndef FLEURON_CHECK_H
#define FLEURON_CHECK_H

#include <fleuron/design.h>
#include <fleuron/document.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum fleuron_process {
    FLEURON_PROCESS_OFFSET,
    FLEURON_PROCESS_DIGITAL, /* a production toner or inkjet press */
    FLEURON_PROCESS_LASER    /* an office printer */
} fleuron_process;

typedef struct fleuron_check_options {
    size_t size;
    fleuron_process process;
    unsigned threads;                 /* 0 for every core */
    const fleuron_document *document; /* whose text is set; NULL for a sample serial and fields */
} fleuron_check_options;

#define FLEURON_CHECK_OPTIONS                                                                                          \
    { sizeof(fleuron_check_options), FLEURON_PROCESS_OFFSET, 0, NULL }

/* The worst case of one kind, on one layer and side. */
typedef struct fleuron_problem {
    const char *kind;  /* a fixed name, such as "thin-line"; docs/check.md lists them */
    bool is_fault;     /* false for a note, which doesn't fail the design */
    const char *layer; /* NULL when it concerns the whole side */
    size_t side;       /* 0 for the front */
    fleuron_point place_mm;
    double measured, limit; /* in the kind's own unit; NaN where it has none */
    const char *message, *remedy;
} fleuron_problem;

/* It owns whatever its functions return, and needs nothing else to stay alive. */
typedef struct fleuron_report fleuron_report;

/* Draws the design with fixed sample keys, so the report is always the same. `options` may be NULL.
 * A design that would print badly still gets a report. Fails as fleuron_artwork_build() does. */
fleuron_report *fleuron_check(const fleuron_design *design, const fleuron_check_options *options, fleuron_error *error);

/* Whether no problem is a fault. */
bool fleuron_report_passes(const fleuron_report *report);

/* Faults come first. NULL past the last. */
const fleuron_problem *fleuron_report_problem(const fleuron_report *report, size_t index);

/* The share of a trimmed side that an ink covers, 0 to 1. `ink` is as for fleuron_design_ink(). */
double fleuron_report_coverage(const fleuron_report *report, size_t side, size_t ink);

void fleuron_report_free(fleuron_report *report);

#ifdef __cplusplus
}
#endif

#endif
