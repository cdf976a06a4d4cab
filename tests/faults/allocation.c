#include "faults/allocation.h"

#include <criterion/criterion.h>
#include <dirent.h>
#include <errno.h>
#include <execinfo.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <zlib.h>

enum {
    /* A place is a call and its callers, so that each user of a list or an arena is a place of its own. */
    PLACE_FRAMES = 6,
    MOST_PLACES = 4096
};

typedef struct place {
    void *frames[PLACE_FRAMES];
} place;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static atomic_bool armed;
static place places[MOST_PLACES];
static size_t place_count;
static bool has_result;
static unsigned long result;

__attribute__((noinline)) static bool should_fail(void) {
    if (!armed) {
        return false;
    }
    place here = {0};
    backtrace(here.frames, PLACE_FRAMES);
    pthread_mutex_lock(&lock);
    bool fresh = armed && place_count < MOST_PLACES;
    for (size_t i = place_count; fresh && i-- > 0;) {
        for (size_t frame = PLACE_FRAMES; frame-- > 0 && places[i].frames[frame] == here.frames[frame];) {
            fresh = frame > 0;
        }
    }
    if (fresh) {
        places[place_count++] = here;
        armed = false;
        errno = ENOMEM;
    }
    pthread_mutex_unlock(&lock);
    return fresh;
}

/* The linker chooses these names. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,bugprone-macro-parentheses) */
#define WRAP(type, name, parameters, arguments)                                                                        \
    type *__real_##name parameters;                                                                                    \
    type *__wrap_##name parameters {                                                                                   \
        return should_fail() ? NULL : __real_##name arguments;                                                         \
    }

WRAP(void, malloc, (size_t size), (size))
WRAP(void, calloc, (size_t count, size_t size), (count, size))
WRAP(void, realloc, (void *old, size_t size), (old, size))
WRAP(char, strdup, (const char *text), (text))
WRAP(char, strndup, (const char *text, size_t most), (text, most))
WRAP(void, sodium_malloc, (size_t size), (size))

int __wrap_asprintf(char **text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = should_fail() ? -1 : vasprintf(text, format, arguments);
    va_end(arguments);
    return length;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,bugprone-macro-parentheses) */

/* For addr2line. */
static void show_last_place(void) {
    backtrace_symbols_fd(places[place_count - 1].frames, PLACE_FRAMES, fileno(stderr));
}

void note_result(const void *data, size_t size) {
    const unsigned long checksum = crc32_z(0, data, size);
    if (has_result && checksum != result) {
        show_last_place();
        cr_expect_fail("a failed allocation changed the result, at place %zu", place_count);
        return;
    }
    result = checksum;
    has_result = true;
}

static size_t entry_count(const char *path) {
    DIR *folder = opendir(path);
    cr_assert_not_null(folder);
    size_t count = 0;
    while (readdir(folder) != NULL) {
        count++;
    }
    closedir(folder);
    return count;
}

size_t fail_each_allocation(operation run) {
    fleuron_error error = {0};
    place_count = 0;
    has_result = false;
    cr_assert(run(&error), "with no failure: %s", error.message);
    for (;;) {
        const size_t descriptors = entry_count("/proc/self/fd");
        const size_t files = entry_count(".");
        error = (fleuron_error){0};
        armed = true;
        const bool succeeded = run(&error);
        if (atomic_exchange(&armed, false)) {
            cr_assert(succeeded && place_count < MOST_PLACES, "after every failure: %s", error.message);
            return place_count;
        }
        const bool reported = succeeded || error.status == FLEURON_ERROR_MEMORY;
        const bool tidy = entry_count("/proc/self/fd") == descriptors && entry_count(".") == files;
        if (!reported || !tidy) {
            show_last_place();
        }
        cr_expect(reported, "place %zu gave status %d: \"%s\"", place_count, error.status, error.message);
        cr_expect(tidy, "place %zu left a descriptor or a file", place_count);
    }
}
