/* Writing the register, without ever losing an earlier one. */
#include "table/register.h"
#include "batch/job.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static bool write_whole(const char *path, fl_bytes text, fleuron_error *error) {
    fl_draft *draft = fl_draft_open(path, error);
    if (draft != NULL) {
        fl_draft_write(draft, text.data, text.size);
    }
    return draft != NULL && fl_draft_publish(draft, error);
}

/* The earlier register may be the only record of documents already issued. Naming its copy by its contents lets
 * shards do this at the same time. */
static bool keep_earlier(fl_batch *batch, const char *path, fl_bytes text, fleuron_error *error) {
    fl_bytes earlier = {0};
    if (access(path, F_OK) == 0 &&
        !fl_file_read(path, "earlier register", (size_t)FL_MOST_TABLE_MIB << 20, &earlier, error)) {
        return false;
    }
    bool good = true;
    if (earlier.size > 0 && (earlier.size != text.size || memcmp(earlier.data, text.data, text.size) != 0)) {
        char copy[PATH_MAX + 32];
        snprintf(copy, sizeof copy, "%s.%.8s.bak", path, fl_digest_add((fl_digest){0}, earlier.data, earlier.size).hex);
        good = write_whole(copy, earlier, error);
        if (good) {
            fl_batch_warn(batch, "%s held other rows; they are kept in %s", path, copy);
        }
    }
    free(earlier.data);
    return good;
}

bool fl_batch_write_register(fl_batch *batch, fleuron_error *error) {
    const char *path = batch->options.register_path;
    fl_bytes text = {0};
    /* Opened first, since it refuses a key file, which must not be copied either. */
    fl_draft *draft = fl_make_folders(path, error) ? fl_draft_open(path, error) : NULL;
    bool good = draft != NULL && fl_register_text(batch->table, &text, error) && keep_earlier(batch, path, text, error);
    if (good) {
        fl_draft_write(draft, text.data, text.size);
        good = fl_draft_publish(draft, error);
    } else {
        fl_draft_discard(draft);
    }
    free(text.data);
    return good;
}
