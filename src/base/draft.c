#include "base/file.h"

#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    BUFFER_SIZE = 65536,
    NAMING_ATTEMPTS = 100,
    MOST_PATH_SUFFIX = 48
};

struct fl_draft {
    int descriptor;
    int failure; /* the first errno */
    size_t buffered;
    char shown[PATH_MAX], path[PATH_MAX], folder[PATH_MAX];
    char hidden[PATH_MAX + MOST_PATH_SUFFIX]; /* "" while the file has no name */
    uint8_t buffer[BUFFER_SIZE];
};

static bool holds_key(const char *path, uint8_t start[BUFFER_SIZE]) {
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return false;
    }
    const ssize_t size = read(descriptor, start, BUFFER_SIZE);
    close(descriptor);
    const bool found = size > 0 && fl_holds_key((fl_bytes){start, (size_t)size});
    explicit_bzero(start, BUFFER_SIZE);
    return found;
}

static bool may_replace(fl_draft *draft, const struct stat *old, fleuron_error *error) {
    if (!S_ISREG(old->st_mode)) {
        return fl_fail(error, FLEURON_ERROR_FILE, "%s: can't write it: it is %s; name a file", draft->shown,
                       S_ISDIR(old->st_mode) ? "a folder" : "a device or a pipe");
    }
    if (holds_key(draft->shown, draft->buffer)) {
        return fl_fail(error, FLEURON_ERROR_FILE, "%s holds a key, and a key is never overwritten; choose another name",
                       draft->shown);
    }
    /* A link keeps pointing where it did, and a file that was made read-only stays as it is. */
    return (realpath(draft->shown, draft->path) != NULL && access(draft->path, W_OK) == 0) ||
           fl_fail_file(error, draft->shown, "write it", errno);
}

static void choose_hidden_name(fl_draft *draft) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    snprintf(draft->hidden, sizeof draft->hidden, "%s/.fleuron-%x-%lx.part", draft->folder, (unsigned)gettid(),
             (unsigned long)now.tv_nsec);
}

static int link_to(const fl_draft *draft, const char *path) {
    char own[32];
    snprintf(own, sizeof own, "/proc/self/fd/%d", draft->descriptor);
    return linkat(AT_FDCWD, own, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0 ? 0 : errno;
}

/* Creates the file, or names the nameless one, under an unused hidden name. Returns an errno. */
static int take_hidden_name(fl_draft *draft) {
    int failure = EEXIST;
    for (int attempt = 0; attempt < NAMING_ATTEMPTS && failure == EEXIST; attempt++) {
        choose_hidden_name(draft);
        if (draft->descriptor >= 0) {
            failure = link_to(draft, draft->hidden);
        } else {
            draft->descriptor = open(draft->hidden, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            failure = draft->descriptor < 0 ? errno : 0;
        }
    }
    if (failure != 0) {
        draft->hidden[0] = '\0';
    }
    return failure;
}

/* A nameless file vanishes with the process. Network and FAT file systems have none, and naming one needs /proc. */
static bool create(fl_draft *draft, fleuron_error *error) {
    const char *slash = strrchr(draft->path, '/');
    snprintf(draft->folder, sizeof draft->folder, "%.*s", slash == NULL ? 1 : (int)(slash - draft->path) + 1,
             slash == NULL ? "." : draft->path);
    if (access("/proc/self/fd", X_OK) == 0) {
        draft->descriptor = open(draft->folder, O_RDWR | O_TMPFILE | O_CLOEXEC, 0666);
    }
    const int failure = draft->descriptor >= 0 ? 0 : take_hidden_name(draft);
    return failure == 0 || fl_fail_file(error, draft->shown, "write it", failure);
}

static bool start(fl_draft *draft, const char *path, fleuron_error *error) {
    if (path[0] == '\0' || strlen(path) >= PATH_MAX) {
        return fl_fail_file(error, path, "write it", path[0] == '\0' ? ENOENT : ENAMETOOLONG);
    }
    g_strlcpy(draft->shown, path, sizeof draft->shown);
    g_strlcpy(draft->path, path, sizeof draft->path);
    struct stat old;
    if (stat(path, &old) != 0) {
        return errno == ENOENT ? create(draft, error) : fl_fail_file(error, path, "write it", errno);
    }
    if (!may_replace(draft, &old, error) || !create(draft, error)) {
        return false;
    }
    fchmod(draft->descriptor, old.st_mode & 0777);
    return true;
}

fl_draft *fl_draft_open(const char *path, fleuron_error *error) {
    fl_draft *draft = calloc(1, sizeof *draft);
    if (draft == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    draft->descriptor = -1;
    if (!start(draft, path, error)) {
        fl_draft_discard(draft);
        return NULL;
    }
    return draft;
}

/* The first missing folder stands in for the file: where the one can be made, so can the other. */
bool fl_draft_probe(const char *path, fleuron_error *error) {
    char first[PATH_MAX + 1];
    g_strlcpy(first, path, sizeof first);
    for (char *slash = first; *slash != '\0' && (slash = strchr(slash + 1, '/')) != NULL;) {
        *slash = '\0';
        if (access(first, F_OK) != 0 && errno == ENOENT) {
            break;
        }
        *slash = '/';
    }
    fl_draft *draft = fl_draft_open(first, error);
    const bool opened = draft != NULL;
    fl_draft_discard(draft);
    return opened;
}

static void write_through(fl_draft *draft, const uint8_t *data, size_t size) {
    for (size_t done = 0; done < size && draft->failure == 0;) {
        const ssize_t written = write(draft->descriptor, data + done, size - done);
        if (written >= 0) {
            done += (size_t)written;
        } else if (errno != EINTR) {
            draft->failure = errno;
        }
    }
}

static void flush(fl_draft *draft) {
    write_through(draft, draft->buffer, draft->buffered);
    draft->buffered = 0;
}

bool fl_draft_write(fl_draft *draft, const void *data, size_t size) {
    if (size > BUFFER_SIZE - draft->buffered) {
        flush(draft);
    }
    if (size >= BUFFER_SIZE) {
        write_through(draft, data, size);
    } else if (size > 0) {
        memcpy(draft->buffer + draft->buffered, data, size);
        draft->buffered += size;
    }
    return draft->failure == 0;
}

int fl_draft_descriptor(const fl_draft *draft) {
    return draft->descriptor;
}

/* Without the sync, a power cut could leave an empty file under the final name. */
bool fl_draft_finish(fl_draft *draft, fleuron_error *error) {
    flush(draft);
    if (draft->failure == 0 && fdatasync(draft->descriptor) != 0 && errno != EINVAL) {
        draft->failure = errno;
    }
    return draft->failure == 0 || fl_fail_file(error, draft->shown, "write it", draft->failure);
}

static int take_final_name(fl_draft *draft) {
    if (draft->hidden[0] == '\0') {
        int failure = link_to(draft, draft->path);
        if (failure != EEXIST) {
            return failure;
        }
        failure = take_hidden_name(draft);
        if (failure != 0) {
            return failure;
        }
    }
    if (rename(draft->hidden, draft->path) != 0) {
        return errno;
    }
    draft->hidden[0] = '\0';
    return 0;
}

bool fl_draft_publish(fl_draft *draft, fleuron_error *error) {
    bool published = fl_draft_finish(draft, error);
    if (published) {
        const int failure = take_final_name(draft);
        published = failure == 0 || fl_fail_file(error, draft->shown, "write it", failure);
    }
    fl_draft_discard(draft);
    return published;
}

void fl_draft_discard(fl_draft *draft) {
    if (draft == NULL) {
        return;
    }
    if (draft->descriptor >= 0) {
        close(draft->descriptor);
    }
    if (draft->hidden[0] != '\0') {
        unlink(draft->hidden);
    }
    free(draft);
}
