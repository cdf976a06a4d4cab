/* One run of a batch, shared by its stages. */
#ifndef FL_BATCH_JOB_H
#define FL_BATCH_JOB_H

#include "base/file.h"
#include "batch/journal.h"
#include "batch/names.h"
#include "batch/plan.h"
#include "table/table.h"

#include <fleuron/batch.h>

#include <pthread.h>

typedef struct fl_batch {
    const fleuron_table *table;
    fleuron_batch_options options;
    fleuron_output_options output;
    fl_names names;
    fl_batch_plan plan;
    fleuron_layout *layout;
    fleuron_writer *writer;
    unsigned document_threads; /* those left over for each document */
    fl_origin origin;          /* all but the rows */
    fl_journal *journal;       /* NULL when there is no need of one */
    bool *kept;                /* for each part, when resuming */
    fl_bytes register_text;    /* until it is written */

    pthread_mutex_t lock; /* guards what follows, and the caller's callbacks */
    fleuron_batch_progress progress;
    size_t fault_count;
    fleuron_error first_fault;
} fl_batch;

void fl_batch_warn(fl_batch *batch, const char *format, ...) FL_PRINTF(2, 3);
void fl_batch_fault(fl_batch *batch, const char *format, ...) FL_PRINTF(2, 3);

/* Fails if any fault was reported. */
bool fl_batch_is_faultless(const fl_batch *batch, fleuron_error *error);

/* Counts documents as done. Fails with FLEURON_ERROR_CANCELLED when the caller asks to stop. */
bool fl_batch_advance(fl_batch *batch, size_t documents, fleuron_error *error);

/* Reports every faulty row. */
bool fl_batch_review(fl_batch *batch, fleuron_error *error);

/* Refuses a PDF that would be too large to handle. */
bool fl_batch_check_size(const fl_batch *batch, fleuron_error *error);

/* Marks the parts that an earlier run of the same job finished, and refuses those of another job. */
bool fl_batch_find_finished(fl_batch *batch, fleuron_error *error);

/* Notes in the journal, if there is one, that a part's files are complete. */
bool fl_batch_record(const fl_batch *batch, const fl_part *part, const char *path, fleuron_error *error);

/* Whether this is one shard of one PDF, under a name that another shard may have been given too. */
bool fl_batch_may_share_name(const fl_batch *batch);

/* Refuses to replace the PDF of another shard of the same job. */
bool fl_batch_check_shard(const fl_batch *batch, const char *path, fleuron_error *error);

/* Refuses a file that is still to be written and can't be, and warns of volumes left from a longer run. */
bool fl_batch_check_files(fl_batch *batch, fleuron_error *error);

/* Makes the register's text, if one is asked for, and checks that it can be written. */
bool fl_batch_prepare_register(fl_batch *batch, fleuron_error *error);

/* Only the first call writes. It comes before any document has its name, so that even after a crash all are listed. */
bool fl_batch_write_register(fl_batch *batch, fleuron_error *error);

/* Writes every part that was not kept. */
bool fl_batch_issue(fl_batch *batch, fleuron_error *error);

#endif
