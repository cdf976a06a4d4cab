#include "base/text.h"

#include "base/error.h"

#include <glib.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

enum {
    SAMPLE_SIZE = 4096,
    MOST_GROWTH = 4 /* bytes of UTF-8 for one byte of any encoding */
};

static bool starts_with(fl_bytes saved, const char *mark, size_t size) {
    return saved.size >= size && memcmp(saved.data, mark, size) == 0;
}

static const char *marked_encoding(fl_bytes saved) {
    return starts_with(saved, "\xEF\xBB\xBF", 3)   ? "UTF-8"
           : starts_with(saved, "\xFF\xFE\0\0", 4) ? "UTF-32LE"
           : starts_with(saved, "\0\0\xFE\xFF", 4) ? "UTF-32BE"
           : starts_with(saved, "\xFF\xFE", 2)     ? "UTF-16LE"
           : starts_with(saved, "\xFE\xFF", 2)     ? "UTF-16BE"
                                                   : NULL;
}

/* Without a mark, the zero bytes of spaces, digits and separators give a wide encoding away. */
static const char *wide_encoding(fl_bytes saved) {
    const size_t size = MIN(saved.size, SAMPLE_SIZE);
    size_t zeros[4] = {0};
    for (size_t i = 0; i < size; i++) {
        zeros[i % 4] += saved.data[i] == 0;
    }
    if (size >= 4 && zeros[3] == size / 4 && zeros[2] * 2 > size / 4 && zeros[0] * 2 < size / 4) {
        return "UTF-32LE";
    }
    if (size >= 4 && zeros[0] == size / 4 && zeros[1] * 2 > size / 4 && zeros[3] * 2 < size / 4) {
        return "UTF-32BE";
    }
    const size_t even = zeros[0] + zeros[2];
    const size_t odd = zeros[1] + zeros[3];
    if (MAX(even, odd) * 32 < size || MIN(even, odd) * 4 >= MAX(even, odd)) {
        return NULL;
    }
    return odd > even ? "UTF-16LE" : "UTF-16BE";
}

/* A code page now and then spells a valid UTF-8 sequence by chance, but never many of them. */
static bool is_mostly_utf8(fl_bytes saved) {
    size_t sequences = 0;
    size_t strays = 0;
    for (size_t i = 0; i < saved.size; i++) {
        const char *at = (const char *)saved.data + i;
        if (saved.data[i] < 0x80) {
            continue;
        }
        if (g_utf8_get_char_validated(at, (gssize)(saved.size - i)) < (gunichar)-2) {
            sequences++;
            i += (size_t)(g_utf8_next_char(at) - at) - 1;
        } else {
            strays++;
        }
    }
    return sequences * 2 >= strays;
}

static const char *unicode_encoding(fl_bytes saved) {
    const char *encoding = marked_encoding(saved);
    encoding = encoding != NULL ? encoding : wide_encoding(saved);
    return encoding != NULL ? encoding : is_mostly_utf8(saved) ? "UTF-8" : NULL;
}

bool fl_text_is_legacy(fl_bytes saved) {
    return unicode_encoding(saved) == NULL;
}

/* Drops byte-order marks and DOS's end-of-file mark, and returns the number of the last line. */
static size_t tidy(char *text) {
    size_t line = 1;
    char *to = text;
    for (const char *from = text; *from != '\0'; from++) {
        if (from[0] == '\xEF' && from[1] == '\xBB' && from[2] == '\xBF') {
            from += 2;
        } else if (from[0] == '\r' || from[0] == '\n') {
            /* A file converted to CRLF twice has CR CR LF. */
            from += strncmp(from, "\r\r\n", 3) == 0 ? 2 : strncmp(from, "\r\n", 2) == 0;
            *to++ = '\n';
            line++;
        } else if (from[0] != '\x1A' || from[1] != '\0') {
            *to++ = *from;
        }
    }
    *to = '\0';
    return line;
}

static bool convert(iconv_t converter, fl_bytes saved, char *text, const char *encoding, const char *path,
                    fleuron_error *error) {
    char *from = (char *)saved.data;
    char *to = text;
    size_t room = saved.size * MOST_GROWTH;
    const bool whole = saved.size == 0 || (iconv(converter, &from, &saved.size, &to, &room) != (size_t)-1 &&
                                           iconv(converter, NULL, NULL, &to, &room) != (size_t)-1);
    *to = '\0';
    const bool binary = text + strlen(text) != to;
    const char *invalid = NULL;
    const bool valid = g_utf8_validate(text, -1, &invalid);
    text[invalid - text] = '\0';
    const size_t line = tidy(text);
    if (binary) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "%s:%zu: this is not a text file; save it as plain text in UTF-8",
                       path, line);
    }
    return (whole && valid) ||
           fl_fail(error, FLEURON_ERROR_INPUT,
                   "%s:%zu: this line is not in the encoding %s; save the whole file again as UTF-8", path, line,
                   encoding);
}

char *fl_text_decode_from(fl_bytes saved, const char *encoding, const char *path, fleuron_error *error) {
    /* Messages about a text quote it. */
    if (fl_holds_key(saved)) {
        fl_error_set(error, FLEURON_ERROR_INPUT,
                     "%s holds a secret key, which doesn't belong here; check the order of the files", path);
        return NULL;
    }
    const char *unicode = unicode_encoding(saved);
    /* Double-byte code pages spell much valid UTF-8, so the caller's name yields only to a flawless file. */
    const bool plain = unicode != NULL && (marked_encoding(saved) != NULL || strcmp(unicode, "UTF-8") != 0 ||
                                           g_utf8_validate_len((const char *)saved.data, saved.size, NULL));
    encoding = plain ? unicode : encoding;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "%s: the encoding \"%s\" is unknown; `iconv -l` lists them", path,
                     encoding);
        return NULL;
    }
    char *text = malloc(saved.size * MOST_GROWTH + 1);
    if (text == NULL) {
        fl_fail_memory(error);
    } else if (!convert(converter, saved, text, encoding, path, error)) {
        free(text);
        text = NULL;
    }
    iconv_close(converter);
    return text;
}

char *fl_text_decode(fl_bytes saved, const char *path, fleuron_error *error) {
    return fl_text_decode_from(saved, fl_text_is_legacy(saved) ? "Windows-1252" : "UTF-8", path, error);
}
