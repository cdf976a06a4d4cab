/* Drawing the documents, into files of their own or into books. */
#include "base/parallel.h"
#include "base/text.h"
#include "batch/job.h"

#include <stdlib.h>

enum {
    FEWEST_WORTH_SIZING = 16
};

/* Many programs that open PDF stop at 2 GB. A volume of a stated size may go on to the writer's own limit. */
static const double handy_bytes = 2e9;
static const double most_bytes = 9e9;

/* Threads draw at once, and take turns to add, so each holds one leaf at most. */
typedef struct binding {
    fl_batch *batch;
    fl_part part;
    fleuron_book *book;
    pthread_mutex_t lock; /* guards what follows */
    pthread_cond_t turn_passed;
    size_t turn;
    bool broken;
} binding;

static fleuron_artwork *draw(const fl_batch *batch, size_t row, fleuron_error *error) {
    fleuron_document *document = fleuron_table_document(batch->table, row, error);
    if (document == NULL) {
        return NULL;
    }
    fleuron_artwork *artwork = fleuron_layout_artwork(batch->layout, document, batch->document_threads, error);
    fleuron_document_free(document);
    if (artwork == NULL) {
        fl_error_prefix(error, "%s", fl_table_place(batch->table, row).text);
    }
    return artwork;
}

static fleuron_leaf *draw_leaf(const fl_batch *batch, size_t row, fleuron_error *error) {
    fleuron_artwork *artwork = draw(batch, row, error);
    fleuron_leaf *leaf = artwork == NULL ? NULL : fleuron_leaf_new(batch->writer, artwork, error);
    fleuron_artwork_free(artwork);
    return leaf;
}

/* A round number of documents that fill at most half of what is handy. */
static size_t suggest_volume(double leaf_bytes) {
    const double fitting = handy_bytes / 2 / leaf_bytes;
    size_t power = 1;
    while ((double)power * 10 <= fitting) {
        power *= 10;
    }
    return fitting < 1 ? 1 : (size_t)(fitting / (double)power) * power;
}

bool fl_batch_check_size(const fl_batch *batch, fleuron_error *error) {
    if (batch->names.per_document || fl_part_count(&batch->plan) == 0) {
        return true;
    }
    const fl_part part = fl_part_at(&batch->plan, 0);
    const size_t count = fl_part_document_count(&batch->plan, &part);
    if (count < FEWEST_WORTH_SIZING) {
        return true;
    }
    fleuron_leaf *leaf = draw_leaf(batch, 0, error);
    if (leaf == NULL) {
        return false;
    }
    const double leaf_bytes = (double)fleuron_leaf_size(leaf);
    fleuron_leaf_free(leaf);
    const double limit = batch->options.volume_size == 0 ? handy_bytes : most_bytes;
    return leaf_bytes * (double)count <= limit ||
           fl_fail(error, FLEURON_ERROR_LIMIT,
                   "%s: %zu documents would make one PDF of about %s GB, past the limit of %s GB; split it into "
                   "volumes with --volume %zu, or put {serial} in the name for a file each",
                   batch->names.template, count, fl_decimal(leaf_bytes * (double)count / 1e9, 1).text,
                   fl_decimal(limit / 1e9, 0).text, suggest_volume(leaf_bytes));
}

/* A slot after the one that broke the book reports no failure of its own, which leaves the first to be told. */
static bool fill_slot(void *context, size_t slot, fleuron_error *error) {
    binding *state = context;
    const size_t row = fl_part_row(&state->batch->plan, &state->part, slot);
    fleuron_leaf *leaf = row == FL_EMPTY_PLACE ? NULL : draw_leaf(state->batch, row, error);
    bool good = row == FL_EMPTY_PLACE || leaf != NULL;
    pthread_mutex_lock(&state->lock);
    while (state->turn != slot) {
        pthread_cond_wait(&state->turn_passed, &state->lock);
    }
    if (good && !state->broken) {
        good = fleuron_book_add(state->book, leaf, error) && fl_batch_advance(state->batch, leaf != NULL, error);
    }
    state->broken = state->broken || !good;
    state->turn++;
    pthread_cond_broadcast(&state->turn_passed);
    pthread_mutex_unlock(&state->lock);
    fleuron_leaf_free(leaf);
    return good;
}

/* Shards that run at once take turns here, so that the later one finds the earlier one's file in the journal. */
static bool publish_book(fl_batch *batch, const fl_part *part, fleuron_book *book, const char *path,
                         fleuron_error *error) {
    const bool contested = fl_batch_may_share_name(batch);
    fl_journal *held = contested ? fl_journal_hold(batch->names.folder, error) : NULL;
    const bool ready = (!contested || (held != NULL && fl_batch_check_shard(batch, path, error))) &&
                       fl_batch_write_register(batch, error);
    if (!ready) {
        fleuron_book_discard(book);
    }
    const bool published = ready && fleuron_book_publish(book, error) && fl_batch_record(batch, part, path, error);
    fl_journal_close(held);
    return published;
}

static bool write_book(fl_batch *batch, const fl_part *part, const char *path, fleuron_error *error) {
    binding state = {batch,
                     *part,
                     fleuron_book_open(batch->writer, path, error),
                     PTHREAD_MUTEX_INITIALIZER,
                     PTHREAD_COND_INITIALIZER,
                     0,
                     false};
    const bool filled =
        state.book != NULL &&
        fl_parallel(batch->options.threads, part->sheet_count * batch->plan.places, fill_slot, &state, error);
    pthread_cond_destroy(&state.turn_passed);
    pthread_mutex_destroy(&state.lock);
    if (!filled) {
        fleuron_book_discard(state.book);
    }
    return filled && publish_book(batch, part, state.book, path, error);
}

static bool write_document(fl_batch *batch, const fl_part *part, const char *path, fleuron_error *error) {
    fleuron_artwork *artwork = draw(batch, part->volume, error);
    const bool written = artwork != NULL && fleuron_writer_write(batch->writer, artwork, path, error);
    fleuron_artwork_free(artwork);
    return written && fl_batch_record(batch, part, path, error) && fl_batch_advance(batch, 1, error);
}

/* {ink} may name a folder, so the folders come from the files' own names. */
static bool make_folders(const fl_batch *batch, const char *path, fleuron_error *error) {
    char **files = fleuron_writer_files(batch->writer, path, error);
    bool good = files != NULL;
    for (size_t i = 0; good && files[i] != NULL; i++) {
        good = fl_make_folders(files[i], error);
    }
    free((void *)files);
    return good;
}

static bool write_part(void *context, size_t index, fleuron_error *error) {
    fl_batch *batch = context;
    if (batch->kept != NULL && batch->kept[index]) {
        return true;
    }
    const fl_part part = fl_part_at(&batch->plan, index);
    char *path = fl_names_path(&batch->names, &batch->plan, part.volume, error);
    const bool written = path != NULL && make_folders(batch, path, error) &&
                         (batch->names.per_document ? write_document : write_book)(batch, &part, path, error);
    free(path);
    return written;
}

bool fl_batch_issue(fl_batch *batch, fleuron_error *error) {
    const size_t count = fl_part_count(&batch->plan);
    fleuron_batch_progress progress = {.stage = FLEURON_BATCH_WRITING,
                                       .path = batch->names.template,
                                       .is_one_pdf = !batch->names.per_document && count == 1};
    for (size_t i = 0; i < count; i++) {
        const fl_part part = fl_part_at(&batch->plan, i);
        const size_t documents = fl_part_document_count(&batch->plan, &part);
        progress.total += documents;
        progress.kept += batch->kept != NULL && batch->kept[i] ? documents : 0;
    }
    batch->progress = progress;
    const bool alone = batch->names.per_document;
    /* A book spreads its own documents over the threads, and leaves the register until it is complete. */
    return fl_batch_advance(batch, progress.kept, error) && (!alone || fl_batch_write_register(batch, error)) &&
           fl_parallel(alone ? batch->options.threads : 1, count, write_part, batch, error) &&
           fl_batch_write_register(batch, error);
}
