/* Checking every row before anything is written. */
#include "base/parallel.h"
#include "batch/job.h"
#include "table/repeats.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

typedef struct review {
    fl_batch *batch;
    bool *refused; /* for each row */
} review;

static bool accepts(const fl_batch *batch, size_t row, fleuron_error *refusal) {
    fleuron_document *document = fleuron_table_document(batch->table, row, refusal);
    /* Any other failure to make the document is among the table's own faults. */
    const bool accepted = document == NULL ? refusal->status != FLEURON_ERROR_MEMORY
                                           : fleuron_layout_accepts(batch->layout, document, refusal);
    fleuron_document_free(document);
    return accepted;
}

static bool try_row(void *context, size_t row, fleuron_error *error) {
    review *state = context;
    state->refused[row] = !accepts(state->batch, row, error);
    return !(state->refused[row] && error->status == FLEURON_ERROR_MEMORY) && fl_batch_advance(state->batch, 1, error);
}

/* Refused rows are tried again for their message, so that the messages come in order. */
static bool review_text(fl_batch *batch, fleuron_error *error) {
    const size_t count = batch->plan.row_count;
    review state = {batch, calloc(count, sizeof(bool))};
    if (state.refused == NULL) {
        return fl_fail_memory(error);
    }
    const bool good = fl_parallel(batch->options.threads, count, try_row, &state, error);
    for (size_t row = 0; good && row < count; row++) {
        fleuron_error refusal = {0};
        if (state.refused[row] && (batch->fault_count >= FL_MOST_FAULTS || !accepts(batch, row, &refusal))) {
            fl_batch_fault(batch, "%s%s", fl_table_place(batch->table, row).text, refusal.message);
        }
    }
    free(state.refused);
    return good;
}

static bool is_too_long(const char *path) {
    bool too_long = strlen(path) >= PATH_MAX;
    while (*path != '\0') {
        const size_t length = strcspn(path, "/");
        too_long = too_long || length > NAME_MAX;
        path += length + (path[length] == '/');
    }
    return too_long;
}

static bool review_name(fl_batch *batch, size_t row, fl_repeats *names, fleuron_error *error) {
    char *path = fl_names_path(&batch->names, &batch->plan, row, error);
    char **files = path == NULL ? NULL : fleuron_writer_files(batch->writer, path, error);
    bool good = files != NULL;
    for (size_t i = 0; good && files[i] != NULL; i++) {
        struct stat status;
        if (is_too_long(files[i])) {
            fl_batch_fault(batch, "%sits file name is past the limit of %d bytes; name the files by {serial}",
                           fl_table_place(batch->table, row).text, NAME_MAX);
            break;
        }
        if (stat(files[i], &status) == 0 && !S_ISREG(status.st_mode)) {
            fl_batch_fault(batch, "%s%s is there already, and is not a file; move it away",
                           fl_table_place(batch->table, row).text, files[i]);
        }
        good = fl_repeats_add(names, files[i], row, error);
    }
    free((void *)files);
    free(path);
    return good;
}

/* Names that differ only in case or in the spelling of an accent collide too, as they would on most desktops. */
static bool review_names(fl_batch *batch, fleuron_error *error) {
    fl_repeats names = {0};
    bool good = true;
    for (size_t row = 0; good && row < batch->plan.row_count; row++) {
        good = review_name(batch, row, &names, error) && fl_batch_advance(batch, 0, error);
    }
    fl_repeats_sift(&names);
    for (size_t i = 0; good && i < names.count; i++) {
        const fl_repeat *repeat = &names.items[i];
        char *path = fl_names_path(&batch->names, &batch->plan, repeat->owner, error);
        good = path != NULL;
        if (good) {
            fl_batch_fault(batch, "%sits file name, %s, collides with that of row %zu; make the names differ",
                           fl_table_place(batch->table, repeat->owner).text, path,
                           fleuron_table_row_number(batch->table, repeat->earlier));
        }
        free(path);
    }
    free(names.items);
    return good;
}

bool fl_batch_review(fl_batch *batch, fleuron_error *error) {
    const fleuron_table *table = batch->table;
    for (size_t i = 0; i < table->faults.count; i++) {
        fl_batch_fault(batch, "%s", table->faults.items[i]);
    }
    batch->fault_count = table->fault_count;
    batch->progress = (fleuron_batch_progress){.stage = FLEURON_BATCH_CHECKING, .total = batch->plan.row_count};
    return (!batch->names.per_document || review_names(batch, error)) && review_text(batch, error) &&
           fl_batch_is_faultless(batch, error);
}
