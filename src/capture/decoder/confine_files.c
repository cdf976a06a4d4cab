/* Landlock: which files can be opened. */
#include "confine.h"

#include "base/list.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/landlock.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <unistd.h>

#define READ_FILE LANDLOCK_ACCESS_FS_READ_FILE
#define READ_FOLDER (LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR)
#define RUN (LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_EXECUTE)

/* Not the whole of /usr or /etc: keys are kept in places such as /usr/src/app and /etc/fleuron. */
static const struct {
    const char *path;
    uint64_t access;
} system_places[] = {
    {"/lib", RUN},
    {"/lib64", RUN},
    {"/usr/lib", RUN},
    {"/usr/lib64", RUN},
    {"/usr/local/lib", READ_FILE},
    {"/etc/ld.so.cache", READ_FILE},
    {"/etc/fonts", READ_FOLDER},
    {"/usr/share/fonts", READ_FOLDER},
    {"/usr/share/fontconfig", READ_FOLDER},
    {"/usr/share/texmf/fonts", READ_FOLDER},
    {"/usr/local/share/fonts", READ_FOLDER},
    {"/var/cache/fontconfig", READ_FOLDER},
    {"/usr/share/poppler", READ_FOLDER},
    {"/usr/share/mime", READ_FOLDER},
};

/* Every right over files that a version of Landlock knows. Each of versions 2, 3 and 5 added one bit. */
static uint64_t known_rights(long version) {
    const int added = (version >= 2) + (version >= 3) + (version >= 5);
    return (LANDLOCK_ACCESS_FS_MAKE_SYM << (1 + added)) - 1;
}

/* A rule that can't be added only leaves the place shut. */
static void allow_descriptor(int rules, int descriptor, uint64_t access) {
    const struct landlock_path_beneath_attr rule = {.allowed_access = access, .parent_fd = descriptor};
    syscall(SYS_landlock_add_rule, rules, LANDLOCK_RULE_PATH_BENEATH, &rule, 0);
}

static void allow_path(int rules, const char *path, uint64_t access) {
    const int descriptor = open(path, O_PATH | O_CLOEXEC);
    if (descriptor >= 0) {
        allow_descriptor(rules, descriptor, access);
        close(descriptor);
    }
}

int confine_files(const toolbox *tools) {
    const long version = syscall(SYS_landlock_create_ruleset, NULL, 0, LANDLOCK_CREATE_RULESET_VERSION);
    if (version < 1) {
        return ENOSYS;
    }
    const struct landlock_ruleset_attr handled = {.handled_access_fs = known_rights(version)};
    const int rules = (int)syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0);
    if (rules < 0) {
        return errno;
    }
    if (tools->count > 0) {
        allow_descriptor(rules, STDIN_FILENO, READ_FILE);
        for (size_t i = 0; i < FL_COUNT(system_places); i++) {
            allow_path(rules, system_places[i].path, system_places[i].access);
        }
        for (size_t i = 0; i < tools->count; i++) {
            allow_path(rules, tools->paths[i], RUN);
        }
    }
    const int failure = syscall(SYS_landlock_restrict_self, rules, 0) == 0 ? 0 : errno;
    close(rules);
    return failure;
}
