/* Text with {name} places in it. {{ and }} stand for braces, and values are never read again. */
#ifndef FL_BASE_TEMPLATE_H
#define FL_BASE_TEMPLATE_H

#include <fleuron/error.h>

/* The value for a name, which stays the lookup's own. NULL, with the error set, refuses the name. */
typedef const char *(*fl_template_lookup)(void *context, const char *name, fleuron_error *error);

/* Release the result with free(). An unmatched brace is FLEURON_ERROR_INPUT. */
char *fl_template_fill(const char *text, fl_template_lookup lookup, void *context, fleuron_error *error);

#endif
