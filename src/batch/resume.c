/* Recording what each file was made from, and finding what an earlier run finished. */
#include "base/parallel.h"
#include "batch/job.h"
#include "key/document.h"

#include <errno.h>
#include <stdlib.h>

typedef enum finding {
    ABSENT,
    FINISHED,
    UNKNOWN,
    OTHER_ROWS
} finding;

typedef struct search {
    fl_batch *batch;
    fl_journal_entries entries;
    finding *findings;
} search;

static bool digest_rows(const fl_batch *batch, const fl_part *part, fl_digest *digest, fleuron_error *error) {
    for (size_t slot = 0; slot < part->sheet_count * batch->plan.places; slot++) {
        const size_t row = fl_part_row(&batch->plan, part, slot);
        fleuron_document *document = row == FL_EMPTY_PLACE ? NULL : fleuron_table_document(batch->table, row, error);
        if (row != FL_EMPTY_PLACE && document == NULL) {
            return false;
        }
        *digest = fl_digest_text(*digest, document == NULL ? "" : fl_document_digest(document, true).hex);
        fleuron_document_free(document);
    }
    return true;
}

/* `unread` is the errno of a file that could not be read, or 0. Names count without their folder, which may move. */
static bool describe(const fl_batch *batch, const fl_part *part, const char *path, fl_journal_entry *entry, int *unread,
                     fleuron_error *error) {
    *entry = (fl_journal_entry){.origin = batch->origin};
    *unread = 0;
    char **files = fleuron_writer_files(batch->writer, path, error);
    if (files == NULL) {
        return false;
    }
    for (size_t i = 0; files[i] != NULL && *unread == 0; i++) {
        const char *slash = strrchr(files[i], '/');
        entry->files = fl_digest_text(entry->files, slash == NULL ? files[i] : slash + 1);
        *unread = fl_digest_file(&entry->files, files[i]) ? 0 : errno;
    }
    free((void *)files);
    return digest_rows(batch, part, &entry->origin.rows, error);
}

bool fl_batch_record(const fl_batch *batch, const fl_part *part, const char *path, fleuron_error *error) {
    fl_journal_entry entry;
    int unread = 0;
    if (batch->journal == NULL) {
        return true;
    }
    /* A file that is gone was taken by a printer's hot folder, and needs no entry. */
    return describe(batch, part, path, &entry, &unread, error) &&
           (unread != 0 || fl_journal_add(batch->journal, &entry, error));
}

static bool judge(const fl_origin *found, const fl_origin *wanted, const char *path, finding *result,
                  fleuron_error *error) {
    const char *other = strcmp(found->key.hex, wanted->key.hex) != 0           ? "another key"
                        : strcmp(found->design.hex, wanted->design.hex) != 0   ? "another design"
                        : strcmp(found->options.hex, wanted->options.hex) != 0 ? "other options"
                                                                               : NULL;
    *result = strcmp(found->rows.hex, wanted->rows.hex) == 0 ? FINISHED : OTHER_ROWS;
    return other == NULL || fl_fail(error, FLEURON_ERROR_INPUT,
                                    "%s was made with %s, so this run can't resume it; repeat the first run's command, "
                                    "choose another folder, or leave out --resume to replace the files",
                                    path, other);
}

static bool examine(void *context, size_t index, fleuron_error *error) {
    search *state = context;
    fl_batch *batch = state->batch;
    const fl_part part = fl_part_at(&batch->plan, index);
    char *path = fl_names_path(&batch->names, &batch->plan, part.volume, error);
    fl_journal_entry wanted;
    int unread = 0;
    bool good = path != NULL && describe(batch, &part, path, &wanted, &unread, error);
    if (good && unread == 0) {
        const fl_journal_entry *found = fl_journal_find(&state->entries, &wanted);
        state->findings[index] = UNKNOWN;
        /* One PDF is there only if its run finished, and that run may have kept no journal. */
        good =
            found != NULL
                ? judge(&found->origin, &wanted.origin, path, &state->findings[index], error)
                : batch->plan.volume_size > 0 ||
                      fl_fail(
                          error, FLEURON_ERROR_INPUT,
                          "%s is there already, from a finished run that can't be traced to this job; choose another "
                          "name, or leave out --resume to replace it",
                          path);
    }
    free(path);
    return good && fl_batch_advance(batch, 0, error);
}

static bool report(fl_batch *batch, const finding *findings, fleuron_error *error) {
    size_t unknown = 0;
    for (size_t i = 0; i < fl_part_count(&batch->plan); i++) {
        batch->kept[i] = findings[i] == FINISHED;
        unknown += findings[i] == UNKNOWN;
        if (findings[i] == OTHER_ROWS) {
            const fl_part part = fl_part_at(&batch->plan, i);
            char *path = fl_names_path(&batch->names, &batch->plan, part.volume, error);
            if (path == NULL) {
                return false;
            }
            fl_batch_fault(batch, "%s%s was made from %s; delete it to have it made again",
                           batch->names.per_document ? fl_table_place(batch->table, part.volume).text : "", path,
                           batch->names.per_document ? "another row, or before this one changed" : "other rows");
            free(path);
        }
    }
    if (unknown > 0 && batch->fault_count == 0) {
        fl_batch_warn(batch, "%zu of the files already there can't be traced to this job, and will be made again",
                      unknown);
    }
    return fl_batch_is_faultless(batch, error);
}

bool fl_batch_find_finished(fl_batch *batch, fleuron_error *error) {
    const size_t count = fl_part_count(&batch->plan);
    search state = {.batch = batch, .findings = calloc(count + 1, sizeof(finding))};
    batch->kept = calloc(count + 1, sizeof(bool));
    const bool good = ((state.findings != NULL && batch->kept != NULL) || fl_fail_memory(error)) &&
                      fl_journal_read(batch->names.folder, &state.entries, error) &&
                      fl_parallel(batch->options.threads, count, examine, &state, error) &&
                      report(batch, state.findings, error);
    free(state.findings);
    free(state.entries.items);
    return good;
}

bool fl_batch_may_share_name(const fl_batch *batch) {
    return batch->plan.shard_count > 1 && batch->plan.volume_size == 0 && !batch->names.names_shard;
}

static bool refuse_other_shards(const fl_batch *batch, const fl_origin *found, const char *path, fleuron_error *error) {
    fl_batch_plan other = batch->plan;
    bool good = true;
    for (other.shard = 1; good && other.shard <= other.shard_count; other.shard++) {
        const fl_part part = fl_part_at(&other, 0);
        fl_origin origin = batch->origin;
        good = other.shard == batch->plan.shard ||
               (digest_rows(batch, &part, &origin.rows, error) &&
                (memcmp(&origin, found, sizeof origin) != 0 ||
                 fl_fail(error, FLEURON_ERROR_INPUT,
                         "%s holds shard %zu of this job, which shard %zu would replace; put {shard} in the name, or "
                         "give each shard its own",
                         path, other.shard, batch->plan.shard)));
    }
    return good;
}

bool fl_batch_check_shard(const fl_batch *batch, const char *path, fleuron_error *error) {
    const fl_part part = fl_part_at(&batch->plan, 0);
    fl_journal_entry wanted;
    fl_journal_entries entries = {0};
    int unread = 0;
    bool good = describe(batch, &part, path, &wanted, &unread, error) &&
                (unread != 0 || fl_journal_read(batch->names.folder, &entries, error));
    const fl_journal_entry *found = good ? fl_journal_find(&entries, &wanted) : NULL;
    good = good && (found == NULL || refuse_other_shards(batch, &found->origin, path, error));
    free(entries.items);
    return good;
}
