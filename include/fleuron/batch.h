/* Issuing every document of a table. */
#ifndef FLEURON_BATCH_H
#define FLEURON_BATCH_H

#include <fleuron/output.h>
#include <fleuron/table.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum fleuron_batch_stage {
    FLEURON_BATCH_CHECKING, /* every row, before anything is written */
    FLEURON_BATCH_WRITING
} fleuron_batch_stage;

/* Counted in documents. While writing, these are the shard's own. */
typedef struct fleuron_batch_progress {
    fleuron_batch_stage stage;
    size_t done, total;
    size_t kept; /* of those done, how many an earlier run wrote */
    /* These are set while writing. */
    const char *path; /* the run's, with -{volume} if that had to be added; valid during the call */
    bool is_one_pdf;  /* so a stop leaves nothing to resume */
} fleuron_batch_progress;

typedef struct fleuron_batch_options {
    size_t size;
    unsigned threads;          /* 0 for every core */
    size_t shard, shard_count; /* this run's share, from 1 to shard_count; both 0 for the whole */
    size_t volume_size;        /* documents in each PDF, rounded up to whole sheets; 0 for one PDF of at most 2 GB */
    const char *sheet;         /* "SRA3", "A4 landscape", "12x18in"; NULL for the output's own */
    bool cut_and_stack;        /* documents run down through the pile of sheets, not across each sheet */
    bool resume;               /* keep the files that an earlier run of this same job finished */
    bool check_only;           /* check the rows and the places of the files, and write nothing */
    const char *register_path; /* a .csv file for exactly what every row binds, or NULL */
    /* Either may be NULL. They are called from any thread, one call at a time. */
    bool (*on_progress)(void *context, const fleuron_batch_progress *progress); /* false stops the run */
    void (*on_message)(void *context, bool is_fault, const char *message);      /* a fault, or a warning */
    void *context;
} fleuron_batch_options;

#define FLEURON_BATCH_OPTIONS                                                                                          \
    { sizeof(fleuron_batch_options), 0, 0, 0, 0, NULL, false, false, false, NULL, NULL, NULL, NULL }

/* Checks every row, and then writes the documents. With {serial} or another {column} in `path`, each has its own file;
 * otherwise they fill one PDF. {volume} and {shard} stand for those numbers, and {ink} is the writer's. Folders are
 * made as needed. A run of several files lists them in a hidden file in their folder, for `resume`.
 * `output` and `options` may be NULL. Fails with FLEURON_ERROR_INPUT after reporting each fault, with
 * FLEURON_ERROR_LIMIT when one PDF would be too large, with FLEURON_ERROR_CANCELLED, or as a layout or a writer does.
 * Files that were finished before a failure stay. */
bool fleuron_batch_run(const fleuron_design *design, const fleuron_key *key, const fleuron_table *table,
                       const char *path, const fleuron_output_options *output, const fleuron_batch_options *options,
                       fleuron_error *error);

#ifdef __cplusplus
}
#endif

#endif
