#include "output/path_text.h"

enum {
    KEPT_DECIMALS = 3
};

static bool is_command(char byte) {
    return byte >= 'A' && byte <= 'Z';
}

/* Copies up to the next command, and moves past what it read. */
static char *copy_numbers(const char **from, const char *end, char *to) {
    const char *at = *from;
    for (int decimals = -1; at < end && !is_command(*at); at++) {
        decimals = *at == '.' ? 0 : decimals >= 0 && *at >= '0' ? decimals + 1 : -1;
        *to = *at;
        to += decimals <= KEPT_DECIMALS;
    }
    *from = at;
    return to;
}

/* SVG puts a command before its numbers, and PDF its operator after them. */
static void rewrite(const char *data, size_t size, bool for_pdf, fl_buffer *text) {
    const char *end = data + size;
    char *const start = fl_buffer_room(text, 2 * size);
    char *to = start;
    for (const char *at = data; start != NULL && at < end;) {
        char *const before = to;
        const char command = *at++;
        at += at < end && *at == ' ';
        if (!for_pdf) {
            *to++ = command;
        }
        to = copy_numbers(&at, end, to);
        if (command == 'M' && (at == end || *at == 'M')) {
            to = before;
        } else if (for_pdf) {
            *to++ = (char)(command == 'Z' ? 'h' : command | ('a' - 'A'));
            *to++ = '\n';
        }
    }
    text->size += (size_t)(to - start);
}

void fl_path_text_svg(const char *data, size_t size, fl_buffer *text) {
    rewrite(data, size, false, text);
}

void fl_path_text_pdf(const char *data, size_t size, fl_buffer *text) {
    rewrite(data, size, true, text);
}
