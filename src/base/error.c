#include "base/error.h"

#include <glib.h>
#include <stdarg.h>
#include <stdio.h>

/* Messages quote users' text, which must neither steer a terminal nor leave the message invalid UTF-8. */
static void make_printable(char *message) {
    const char *invalid = NULL;
    while (!g_utf8_validate(message, -1, &invalid)) {
        message[invalid - message] = '?';
    }
    for (char *at = message; *at != '\0'; at++) {
        if (g_ascii_iscntrl(*at) && *at != '\n') {
            *at = '?';
        }
    }
}

void fl_error_set(fleuron_error *error, fleuron_status status, const char *format, ...) {
    if (error == NULL) {
        return;
    }
    fleuron_error fresh = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, arguments);
    va_end(arguments);
    make_printable(fresh.message);
    *error = fresh;
}

void fl_error_prefix(fleuron_error *error, const char *format, ...) {
    if (error == NULL) {
        return;
    }
    char prefix[FLEURON_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(prefix, sizeof prefix, format, arguments);
    va_end(arguments);
    fl_error_set(error, error->status, "%s%s", prefix, error->message);
}
