#include "base/file.h"

#include "base/error.h"
#include "base/list.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    FIRST_READ_SIZE = 16384,
    KEY_ID_DIGITS = 16
};

static const char *remedy_for(int number) {
    switch (number) {
    case ENOENT:
    case ENOTDIR:
        return "; check the path, and that its folder exists";
    case EACCES:
    case EPERM:
    case EROFS:
        return "; check the permissions, or choose another place";
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        return "; free some space, or choose another disk";
    case EISDIR:
        return "; name a file";
    case ENAMETOOLONG:
        return "; choose a shorter name";
    default:
        return "";
    }
}

bool fl_fail_file(fleuron_error *error, const char *path, const char *action, int number) {
    char reason[128];
    return fl_fail(error, number == ENOMEM ? FLEURON_ERROR_MEMORY : FLEURON_ERROR_FILE, "%s: can't %s: %s%s", path,
                   action, strerror_r(number, reason, sizeof reason), remedy_for(number));
}

/* Returns an errno, and EFBIG past the limit. */
static int read_all(int descriptor, size_t limit, fl_bytes *contents) {
    struct stat status;
    const size_t expected = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    if (expected > limit) {
        return EFBIG;
    }
    FL_LIST(uint8_t) bytes = {0};
    int failure = FL_RESERVE(bytes, expected + FIRST_READ_SIZE) ? 0 : ENOMEM;
    while (failure == 0) {
        const ssize_t got = read(descriptor, bytes.items + bytes.count, bytes.capacity - bytes.count - 1);
        if (got == 0) {
            bytes.items[bytes.count] = '\0';
            *contents = (fl_bytes){bytes.items, bytes.count};
            return 0;
        }
        if (got < 0) {
            failure = errno == EINTR ? 0 : errno;
        } else {
            bytes.count += (size_t)got;
            failure = bytes.count > limit ? EFBIG : FL_RESERVE(bytes, 2) ? 0 : ENOMEM;
        }
    }
    free(bytes.items);
    return failure;
}

bool fl_file_read(const char *path, const char *what, size_t limit, fl_bytes *contents, fleuron_error *error) {
    *contents = (fl_bytes){0};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    const int failure = descriptor < 0 ? errno : read_all(descriptor, limit, contents);
    if (descriptor >= 0) {
        close(descriptor);
    }
    if (failure == EFBIG) {
        const bool small = limit < (1U << 20);
        return fl_fail(error, FLEURON_ERROR_LIMIT,
                       "%s: the %s is larger than the limit of %zu %s; is it the right file?", path, what,
                       limit >> (small ? 10 : 20), small ? "KiB" : "MiB");
    }
    if (failure != 0) {
        char action[128];
        snprintf(action, sizeof action, "read the %s", what);
        fl_fail_file(error, path, action, failure);
    }
    return failure == 0;
}

char fl_key_letter(char letter) {
    const char lower = g_ascii_tolower(letter);
    if (lower == 'o' || lower == 'i' || lower == 'l') {
        return lower == 'o' ? '0' : '1';
    }
    return g_ascii_isalnum(lower) || lower == ':' ? lower : (char)'\0';
}

static bool starts_with_hex(const char *text) {
    return strspn(text, "0123456789abcdef") >= KEY_ID_DIGITS;
}

/* Looks for the line's opening, or for that of its secret, in the letters that the key reader sees. */
bool fl_holds_key(fl_bytes contents) {
    static const char opening[] = "f1eur0nkey";
    static const char secret[] = ":p1a1n:";
    char text[FIRST_READ_SIZE + 1];
    size_t kept = 0;
    for (size_t i = 0; i < MIN(contents.size, FIRST_READ_SIZE); i++) {
        text[kept] = fl_key_letter((char)contents.data[i]);
        kept += text[kept] != '\0';
    }
    text[kept] = '\0';
    const char *kind = strstr(text, secret);
    bool found = kind != NULL && starts_with_hex(kind + strlen(secret));
    for (const char *at = text; !found && (at = strstr(at, opening)) != NULL;) {
        at += strlen(opening);
        const size_t digits = strspn(at, "0123456789");
        found = digits > 0 && at[digits] == ':' && starts_with_hex(at + digits + 1);
    }
    explicit_bzero(text, kept);
    return found;
}
