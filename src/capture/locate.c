#include "capture/locate.h"

#include "base/error.h"
#include "base/list.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* From the folders of a build, of bin or lib, and of lib/TRIPLET. */
static const char relative_places[][40] = {"fleuron-decode", "../libexec/fleuron/fleuron-decode",
                                           "../../libexec/fleuron/fleuron-decode"};

static bool runnable(const char *candidate, char path[PATH_MAX]) {
    return snprintf(path, PATH_MAX, "%s", candidate) < PATH_MAX && access(path, X_OK) == 0;
}

static bool find_near(const char *file, char path[PATH_MAX]) {
    char folder[PATH_MAX];
    struct stat origin;
    if (realpath(file, folder) == NULL || stat(folder, &origin) != 0) {
        return false;
    }
    *strrchr(folder, '/') = '\0';
    for (size_t i = 0; i < FL_COUNT(relative_places); i++) {
        struct stat found;
        /* In a shared folder such as /tmp, another user could have left a program of this name. */
        if (snprintf(path, PATH_MAX, "%s/%s", folder, relative_places[i]) < PATH_MAX && stat(path, &found) == 0 &&
            found.st_uid == origin.st_uid && access(path, X_OK) == 0) {
            return true;
        }
    }
    return false;
}

bool fl_decoder_locate(char path[PATH_MAX], fleuron_error *error) {
    const char *named = secure_getenv("FLEURON_DECODER");
    if (named != NULL && named[0] != '\0') {
        return runnable(named, path) ||
               fl_fail(error, FLEURON_ERROR_TOOL, "FLEURON_DECODER names %s, which can't be run; correct or unset it",
                       named);
    }
    Dl_info library;
    return runnable(FL_DECODER_PATH, path) ||
           (dladdr(relative_places, &library) != 0 && library.dli_fname[0] == '/' &&
            find_near(library.dli_fname, path)) ||
           find_near("/proc/self/exe", path) ||
           fl_fail(error, FLEURON_ERROR_TOOL,
                   "the decoding program %s is missing; install Fleuron again, or set FLEURON_DECODER to its path",
                   FL_DECODER_PATH);
}
