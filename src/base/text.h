/* Text as people save and type it. */
#ifndef FL_BASE_TEXT_H
#define FL_BASE_TEXT_H

#include "base/file.h"

/* To UTF-8 with "\n" line ends, from UTF-8, UTF-16 or UTF-32 (with or without a byte-order mark) or Windows-1252.
 * An error names `path` and the line. A key file is refused. Release the result with free(). */
char *fl_text_decode(fl_bytes saved, const char *path, fleuron_error *error);

/* The same from an encoding that iconv knows by name. A file that is plainly Unicode is read as that. */
char *fl_text_decode_from(fl_bytes saved, const char *encoding, const char *path, fleuron_error *error);

/* Whether fl_text_decode() has to assume Windows-1252. */
bool fl_text_is_legacy(fl_bytes saved);

/* Valid UTF-8 as a person reads it: normalised, case-folded, spaces trimmed and collapsed. Release it with free().
 * NULL when memory runs out. */
char *fl_text_fold(const char *text);

/* The same for the name of a field or column, in which spaces, hyphens and underscores don't count either. */
char *fl_text_fold_name(const char *name);

/* The same, for a caller that has no way to report a failed allocation. False when the name does not fit. */
bool fl_text_fold_name_into(const char *name, char *folded, size_t size);

/* The one of `count` names that `typed` most likely meant, or NULL when none is near. */
const char *fl_text_nearest(const char *typed, const char *const *names, size_t count);

/* A number with a decimal point in any locale and no trailing zeros: printf("%s", fl_decimal(x, 3).text). */
typedef struct fl_digits {
    char text[40];
} fl_digits;

fl_digits fl_decimal(double value, int most_decimals);

#endif
