#include "batch/journal.h"

#include "base/error.h"
#include "base/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define NAME_START ".fleuron-journal-"

enum {
    LINE_SIZE = 256,
    BLOCK_SIZE = 65536
};

struct fl_journal {
    int descriptor;
    char path[PATH_MAX];
};

fl_journal *fl_journal_open(const char *folder, size_t shard, fleuron_error *error) {
    fl_journal *journal = malloc(sizeof *journal);
    if (journal == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    errno = ENAMETOOLONG;
    const bool fits = snprintf(journal->path, sizeof journal->path, "%s" NAME_START "%zu", folder, shard) < PATH_MAX;
    journal->descriptor = fits ? open(journal->path, O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW | O_CLOEXEC, 0666) : -1;
    if (journal->descriptor < 0) {
        fl_fail_file(error, journal->path, "write the run's journal", errno);
        free(journal);
        return NULL;
    }
    return journal;
}

/* A file system with no locks goes without. */
fl_journal *fl_journal_hold(const char *folder, fleuron_error *error) {
    fl_journal *journal = fl_journal_open(folder, 1, error);
    if (journal != NULL) {
        flock(journal->descriptor, LOCK_EX);
    }
    return journal;
}

/* The line break comes first, so that a line which was cut short never spoils the next. */
bool fl_journal_add(const fl_journal *journal, const fl_journal_entry *entry, fleuron_error *error) {
    char line[LINE_SIZE];
    const int length = snprintf(line, sizeof line, "\n%s %s %s %s %s", entry->files.hex, entry->origin.key.hex,
                                entry->origin.design.hex, entry->origin.options.hex, entry->origin.rows.hex);
    const ssize_t written = write(journal->descriptor, line, (size_t)length);
    return written == length ||
           fl_fail_file(error, journal->path, "write the run's journal", written < 0 ? errno : ENOSPC);
}

void fl_journal_close(fl_journal *journal) {
    if (journal != NULL) {
        close(journal->descriptor);
        free(journal);
    }
}

static bool read_entries(const char *path, fl_journal_entries *entries, fleuron_error *error) {
    FILE *file = fopen(path, "re");
    if (file == NULL) {
        return fl_fail_file(error, path, "read the run's journal", errno);
    }
    bool good = true;
    for (char line[LINE_SIZE]; good && fgets(line, sizeof line, file) != NULL;) {
        fl_journal_entry entry = {0};
        fl_origin *origin = &entry.origin;
        const bool whole = sscanf(line, "%32s %32s %32s %32s %32s", entry.files.hex, origin->key.hex,
                                  origin->design.hex, origin->options.hex, origin->rows.hex) == 5 &&
                           strlen(origin->rows.hex) == sizeof origin->rows.hex - 1;
        good = !whole || FL_APPEND(*entries, entry) || fl_fail_memory(error);
    }
    fclose(file);
    return good;
}

static int by_files(const void *a, const void *b) {
    return memcmp(a, b, sizeof(fl_digest));
}

static int by_everything(const void *a, const void *b) {
    return memcmp(a, b, sizeof(fl_journal_entry));
}

bool fl_journal_read(const char *folder, fl_journal_entries *entries, fleuron_error *error) {
    DIR *listing = opendir(folder[0] == '\0' ? "." : folder);
    if (listing == NULL) {
        return errno == ENOENT || fl_fail_file(error, folder, "read the folder", errno);
    }
    bool good = true;
    for (const struct dirent *file = NULL; good && (file = readdir(listing)) != NULL;) {
        char path[PATH_MAX + NAME_MAX + 1];
        snprintf(path, sizeof path, "%s%s", folder, file->d_name);
        good = strncmp(file->d_name, NAME_START, strlen(NAME_START)) != 0 || read_entries(path, entries, error);
    }
    closedir(listing);
    if (entries->count > 0) {
        qsort(entries->items, entries->count, sizeof *entries->items, by_everything);
    }
    return good;
}

const fl_journal_entry *fl_journal_find(const fl_journal_entries *entries, const fl_journal_entry *wanted) {
    if (entries->count == 0) {
        return NULL;
    }
    const fl_journal_entry *same = bsearch(wanted, entries->items, entries->count, sizeof *wanted, by_everything);
    return same != NULL ? same : bsearch(wanted, entries->items, entries->count, sizeof *wanted, by_files);
}

bool fl_digest_file(fl_digest *digest, const char *path) {
    struct stat status;
    errno = EINVAL;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (file == NULL) {
        return false;
    }
    char block[BLOCK_SIZE];
    for (size_t size = 0; (size = fread(block, 1, sizeof block, file)) > 0;) {
        *digest = fl_digest_add(*digest, block, size);
    }
    const bool complete = ferror(file) == 0;
    fclose(file);
    return complete;
}
