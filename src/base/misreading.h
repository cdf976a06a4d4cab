/* Telling whether text that was assumed to be Windows-1252 was really saved in another code page. */
#ifndef FL_BASE_MISREADING_H
#define FL_BASE_MISREADING_H

#include <glib.h>
#include <stdbool.h>

/* What no language of Windows-1252 writes. Release it with g_regex_unref(). */
GRegex *fl_nonsense_new(void);

/* Whether the first `size` bytes of a text hold any. */
bool fl_holds_nonsense(const GRegex *nonsense, const char *text, size_t size);

/* Whether the letter's byte is another letter in a likely code page, so that only a person can tell which is meant. */
bool fl_is_doubtful_letter(gunichar letter);

#endif
