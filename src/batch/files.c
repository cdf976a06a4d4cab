/* Checking the places that the files will go to, before anything is written. */
#include "batch/job.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* One probe does for a run of new files in the same folder. `probed` is the latest such folder. */
static bool check_file(const char *path, char probed[PATH_MAX], fleuron_error *error) {
    const char *slash = strrchr(path, '/');
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s/", slash == NULL ? 1 : (int)(slash - path), slash == NULL ? "." : path);
    if (strcmp(folder, probed) == 0 && access(path, F_OK) != 0) {
        return true;
    }
    memcpy(probed, folder, strlen(folder) + 1);
    return fl_draft_probe(path, error);
}

static bool check_part(fl_batch *batch, size_t index, char probed[PATH_MAX], fleuron_error *error) {
    char *path = fl_names_path(&batch->names, &batch->plan, fl_part_at(&batch->plan, index).volume, error);
    char **files = path == NULL ? NULL : fleuron_writer_files(batch->writer, path, error);
    bool good = files != NULL;
    for (size_t i = 0; good && files[i] != NULL; i++) {
        good = check_file(files[i], probed, error);
    }
    good = good && (!fl_batch_may_share_name(batch) || fl_batch_check_shard(batch, path, error));
    free((void *)files);
    free(path);
    return good && fl_batch_advance(batch, 0, error);
}

static bool warn_of_later_volumes(fl_batch *batch, fleuron_error *error) {
    const size_t count = fl_batch_volume_count(&batch->plan);
    char *next = fl_names_path(&batch->names, &batch->plan, count, error);
    if (next == NULL) {
        return false;
    }
    if (access(next, F_OK) == 0) {
        fl_batch_warn(batch,
                      "%s is left from an earlier run, since this one ends at volume %zu; move it and any later "
                      "volumes away before printing",
                      next, count);
    }
    free(next);
    return true;
}

bool fl_batch_check_files(fl_batch *batch, fleuron_error *error) {
    char probed[PATH_MAX] = "";
    bool good = true;
    for (size_t i = 0; good && i < fl_part_count(&batch->plan); i++) {
        good = (batch->kept != NULL && batch->kept[i]) || check_part(batch, i, probed, error);
    }
    return good && (!batch->names.has_volumes || warn_of_later_volumes(batch, error));
}
