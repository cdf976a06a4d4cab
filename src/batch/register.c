/* Writing the register, without ever losing an earlier one. */
#include "table/register.h"
#include "batch/job.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

/* `like` is the file whose permissions it takes, or NULL. */
static bool write_whole(const char *path, fl_bytes text, const struct stat *like, fleuron_error *error) {
    fl_draft *draft = fl_draft_open(path, error);
    if (draft == NULL) {
        return false;
    }
    if (like != NULL) {
        fchmod(fl_draft_descriptor(draft), like->st_mode & 0777);
    }
    fl_draft_write(draft, text.data, text.size);
    return fl_draft_publish(draft, error);
}

/* The earlier register may be the only record of documents already issued. Naming its copy by its contents lets
 * shards do this at the same time. */
static bool keep_earlier(fl_batch *batch, const char *path, fl_bytes text, fleuron_error *error) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return true;
    }
    fl_bytes earlier;
    bool good = fl_file_read(path, "earlier register", (size_t)FL_MOST_TABLE_MIB << 20, &earlier, error);
    if (earlier.size > 0 && (earlier.size != text.size || memcmp(earlier.data, text.data, text.size) != 0)) {
        char copy[PATH_MAX + 32];
        snprintf(copy, sizeof copy, "%s.%.8s.bak", path, fl_digest_add((fl_digest){0}, earlier.data, earlier.size).hex);
        good = write_whole(copy, earlier, &status, error);
        if (good) {
            fl_batch_warn(batch, "%s held other rows; they are kept in %s", path, copy);
        }
    }
    free(earlier.data);
    return good;
}

/* The probe also refuses a key file, which must not be copied either. */
bool fl_batch_prepare_register(fl_batch *batch, fleuron_error *error) {
    const char *path = batch->options.register_path;
    return path == NULL ||
           (fl_draft_probe(path, error) && fl_register_text(batch->table, &batch->register_text, error));
}

bool fl_batch_write_register(fl_batch *batch, fleuron_error *error) {
    const char *path = batch->options.register_path;
    const fl_bytes text = batch->register_text;
    batch->register_text = (fl_bytes){0};
    const bool good = text.data == NULL || (fl_make_folders(path, error) && keep_earlier(batch, path, text, error) &&
                                            write_whole(path, text, NULL, error));
    free(text.data);
    return good;
}
