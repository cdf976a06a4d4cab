#include "support/support.h"

#include <criterion/criterion.h>
#include <fcntl.h>
#include <ftw.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static char *scratch;
static GPtrArray *kept;

static char *keep(char *text) {
    if (kept == NULL) {
        kept = g_ptr_array_new_with_free_func(g_free);
    }
    g_ptr_array_add(kept, text);
    return text;
}

void enter_scratch(void) {
    scratch = keep(g_dir_make_tmp("fleuron-test-XXXXXX", NULL));
    cr_assert(scratch != NULL && chdir(scratch) == 0);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

void leave_scratch(void) {
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    g_ptr_array_free(kept, TRUE);
    kept = NULL;
}

void write_file(const char *path, const void *data, size_t size) {
    const int file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    cr_assert(file >= 0 && write(file, data, size) == (ssize_t)size && close(file) == 0, "can't write %s", path);
}

void write_text(const char *path, const char *text) {
    write_file(path, text, strlen(text));
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

char *read_file(const char *path, size_t *size) {
    char *contents = NULL;
    cr_assert(g_file_get_contents(path, &contents, size, NULL), "can't read %s", path);
    return keep(contents);
}

outcome run_program(const char *const *arguments) {
    char *out = NULL;
    char *err = NULL;
    int status = 0;
    cr_assert(g_spawn_sync(NULL, (char **)arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &out, &err, &status, NULL),
              "can't run %s", arguments[0]);
    return (outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), keep(out), keep(err)};
}

double random_between(uint64_t *state, double low, double high) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (double)(*state >> 11) / (double)(1ULL << 53);
}
