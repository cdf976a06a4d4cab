/* A hidden list, beside a run's files, of what each was made from. It is keyed by the files' names and contents, so a
 * file that was since replaced or damaged is simply not in it. */
#ifndef FL_BATCH_JOURNAL_H
#define FL_BATCH_JOURNAL_H

#include "base/list.h"
#include "key/digest.h"

#include <fleuron/error.h>

typedef struct fl_origin {
    fl_digest key, design, options, rows;
} fl_origin;

typedef struct fl_journal_entry {
    fl_digest files;
    fl_origin origin;
} fl_journal_entry;

typedef FL_LIST(fl_journal_entry) fl_journal_entries;

/* Each shard appends to its own, since appending is not atomic on a network's file system. */
typedef struct fl_journal fl_journal;

/* `folder` is "" or ends in a slash. */
fl_journal *fl_journal_open(const char *folder, size_t shard, fleuron_error *error);

/* Threads may call it at once. */
bool fl_journal_add(const fl_journal *journal, const fl_journal_entry *entry, fleuron_error *error);

/* Waits until no other process holds the folder's first journal, and holds it until it is closed. */
fl_journal *fl_journal_hold(const char *folder, fleuron_error *error);

void fl_journal_close(fl_journal *journal);

/* The entries of every shard, sorted. Release their items with free(), even after a failure. */
bool fl_journal_read(const char *folder, fl_journal_entries *entries, fleuron_error *error);

/* An entry for the same files, with the same origin if there is such a one; or NULL. */
const fl_journal_entry *fl_journal_find(const fl_journal_entries *entries, const fl_journal_entry *wanted);

/* Adds a regular file's contents to a digest. False, with errno set, when it can't be read. */
bool fl_digest_file(fl_digest *digest, const char *path);

#endif
