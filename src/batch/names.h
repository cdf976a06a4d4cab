/* The paths that a batch writes to. */
#ifndef FL_BATCH_NAMES_H
#define FL_BATCH_NAMES_H

#include "batch/plan.h"

#include <fleuron/table.h>

typedef struct fl_names {
    const char *template;
    const fleuron_table *table;
    char *numbered; /* the template, when -{volume} had to be added to it */
    char *folder;   /* what comes before the first name that varies, ending in a slash, or "" */
    bool has_volumes;
    bool per_document;              /* the template names a column */
    bool names_volume, names_shard; /* it has {volume}, {shard} */
} fl_names;

/* Checks the template against the table, and fills in the rest of `names`. */
bool fl_names_read(fl_names *names, fleuron_error *error);

/* Puts -{volume} before the extension of a template that needs it. */
bool fl_names_number_volumes(fl_names *names, fleuron_error *error);

void fl_names_release(fl_names *names);

/* The path for a volume, which with a file a document is a row. No value can add a folder or leave one.
 * {ink} stays, for the writer. Release it with free(). */
char *fl_names_path(const fl_names *names, const fl_batch_plan *plan, size_t volume, fleuron_error *error);

/* Makes the folders that a path lies in. */
bool fl_make_folders(const char *path, fleuron_error *error);

#endif
