#include "base/text.h"

#include <glib.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_COMPARED_LETTERS = 64
};

/* Folding is part of format 1, so these lists are spelt out, where Unicode's own may grow. */
static bool is_unseen(gunichar letter) {
    return letter == 0xAD || letter == 0x34F || letter == 0x61C || letter == 0x180E ||
           (letter >= 0x200B && letter <= 0x200F) || (letter >= 0x202A && letter <= 0x202E) ||
           (letter >= 0x2060 && letter <= 0x206F) || (letter >= 0xFE00 && letter <= 0xFE0F) || letter == 0xFEFF;
}

static gunichar as_typed(gunichar letter) {
    static const struct {
        gunichar typed;
        gunichar alike[12]; /* ending in 0 */
    } kinds[] = {{' ', {0x85, 0x1680, 0x2028, 0x2029}},
                 {'\'', {0x2B9, 0x2BB, 0x2BC, 0x5F3, 0x2018, 0x2019, 0x201A, 0x201B, 0x2032, 0x2039, 0x203A}},
                 {'"', {0xAB, 0xBB, 0x2BA, 0x5F4, 0x201C, 0x201D, 0x201E, 0x201F}},
                 {'-', {0x5BE, 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2015, 0x2043, 0x2212}},
                 {'/', {0x2044, 0x2215}},
                 {'i', {0x131}},
                 {0x327, {0x326}}};
    if (letter < 0x80) {
        return letter >= '\t' && letter <= '\r' ? ' ' : letter == '`' ? '\'' : letter;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        for (const gunichar *alike = kinds[i].alike; *alike != 0; alike++) {
            if (letter == *alike) {
                return kinds[i].typed;
            }
        }
    }
    return letter;
}

/* NFKD has taken the acute accent and the double prime apart, each into two letters. */
static gunichar take_letter(const char **text) {
    const gunichar letter = g_utf8_get_char(*text);
    *text = g_utf8_next_char(*text);
    const gunichar pair = letter == ' ' && g_utf8_get_char(*text) == 0x301       ? '\''
                          : letter == 0x2032 && g_utf8_get_char(*text) == 0x2032 ? '"'
                                                                                 : 0;
    if (pair == 0) {
        return as_typed(letter);
    }
    *text = g_utf8_next_char(*text);
    return pair;
}

/* In place, since no letter grows. */
static void simplify(char *text) {
    char *to = text;
    for (const char *from = text; *from != '\0';) {
        const gunichar letter = take_letter(&from);
        const bool spare_space = letter == ' ' && (to == text || to[-1] == ' ');
        const bool dot_of_i = letter == 0x307 && to > text && to[-1] == 'i';
        if (spare_space || dot_of_i) {
            continue;
        }
        if (letter < 0x80) {
            *to++ = g_ascii_tolower((char)letter);
        } else if (!is_unseen(letter)) {
            to += g_unichar_to_utf8(letter, to);
        }
    }
    to[to > text && to[-1] == ' ' ? -1 : 0] = '\0';
}

/* Release the result with g_free(). */
static char *fold_unicode(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *apart = g_utf8_normalize(valid, -1, G_NORMALIZE_NFKD);
    g_autofree char *lower = g_utf8_casefold(apart, -1);
    simplify(lower);
    return g_utf8_normalize(lower, -1, G_NORMALIZE_NFKC);
}

char *fl_text_fold(const char *text) {
    g_autofree char *unicode = g_str_is_ascii(text) ? NULL : fold_unicode(text);
    char *folded = strdup(unicode != NULL ? unicode : text);
    if (folded != NULL && unicode == NULL) {
        simplify(folded);
    }
    return folded;
}

static void drop_separators(char *name) {
    char *to = name;
    for (const char *from = name; *from != '\0'; from++) {
        if (strchr(" _-", *from) == NULL) {
            *to++ = *from;
        }
    }
    *to = '\0';
}

char *fl_text_fold_name(const char *name) {
    char *folded = fl_text_fold(name);
    if (folded != NULL) {
        drop_separators(folded);
    }
    return folded;
}

bool fl_text_fold_name_into(const char *name, char *folded, size_t size) {
    g_autofree char *unicode = g_str_is_ascii(name) ? NULL : fold_unicode(name);
    if (g_strlcpy(folded, unicode != NULL ? unicode : name, size) >= size) {
        return false;
    }
    if (unicode == NULL) {
        simplify(folded);
    }
    drop_separators(folded);
    return true;
}

/* Edits between two names, with a swap of neighbours counted as one. */
static size_t distance(const char *a, const char *b) {
    const size_t rows = strnlen(a, MOST_COMPARED_LETTERS);
    const size_t columns = strnlen(b, MOST_COMPARED_LETTERS);
    uint8_t edits[MOST_COMPARED_LETTERS + 1][MOST_COMPARED_LETTERS + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            int best = (int)(i + j);
            if (i > 0 && j > 0) {
                best = edits[i - 1][j - 1] + (g_ascii_tolower(a[i - 1]) != g_ascii_tolower(b[j - 1]));
                best = MIN(best, MIN(edits[i - 1][j], edits[i][j - 1]) + 1);
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = MIN(best, edits[i - 2][j - 2] + 1);
            }
            edits[i][j] = (uint8_t)best;
        }
    }
    return edits[rows][columns];
}

const char *fl_text_nearest(const char *typed, const char *const *names, size_t count) {
    const size_t length = strnlen(typed, MOST_COMPARED_LETTERS);
    const size_t tolerated = (length + 2) / 3;
    const char *nearest = NULL;
    size_t fewest = tolerated + 1;
    for (size_t i = 0; i < count; i++) {
        const size_t shared = strnlen(names[i], length);
        size_t edits = distance(typed, names[i]);
        if (shared >= 3 && g_ascii_strncasecmp(typed, names[i], shared) == 0) {
            edits = MIN(edits, tolerated);
        }
        if (edits < fewest) {
            fewest = edits;
            nearest = names[i];
        }
    }
    return nearest;
}

fl_digits fl_decimal(double value, int most_decimals) {
    fl_digits digits;
    if (!(fabs(value) < 1e18)) {
        g_ascii_formatd(digits.text, sizeof digits.text, "%g", value);
        return digits;
    }
    char format[16];
    snprintf(format, sizeof format, "%%.%df", CLAMP(most_decimals, 0, 17));
    g_ascii_formatd(digits.text, sizeof digits.text, format, value);
    if (strchr(digits.text, '.') != NULL) {
        char *end = digits.text + strlen(digits.text);
        while (end[-1] == '0') {
            end--;
        }
        end[end[-1] == '.' ? -1 : 0] = '\0';
    }
    return strcmp(digits.text, "-0") == 0 ? (fl_digits){"0"} : digits;
}
