/* The serial and fields that make one document differ from the next. */
#ifndef FLEURON_DOCUMENT_H
#define FLEURON_DOCUMENT_H

#include <fleuron/error.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Text is printed as given, and bound as a person reads it: Unicode-normalised, case-folded, spaces collapsed.
 * An empty serial or value is the same as none. Wherever a document is asked for, NULL stands for an empty one. */
typedef struct fleuron_document fleuron_document;

/* `serial` is UTF-8, or NULL for none. Free the result with fleuron_document_free(). */
fleuron_document *fleuron_document_new(const char *serial, fleuron_error *error);

/* Copies both strings. Fails with FLEURON_ERROR_INPUT on a repeated or empty name, or on text that is not UTF-8 or
 * holds a control character, and with FLEURON_ERROR_LIMIT past 4,096 bytes in a string or 256 fields. */
bool fleuron_document_add_field(fleuron_document *document, const char *name, const char *value, fleuron_error *error);

/* The serial as given, or "". */
const char *fleuron_document_serial(const fleuron_document *document);

/* The value as given, or NULL. Names are compared as bound text is, but without their spaces, hyphens and
 * underscores. "serial" names the serial. */
const char *fleuron_document_field(const fleuron_document *document, const char *name);

/* The fields that have a value, in order of name. The name is as given, and NULL past the last. */
size_t fleuron_document_field_count(const fleuron_document *document);
const char *fleuron_document_field_name(const fleuron_document *document, size_t index);

void fleuron_document_free(fleuron_document *document);

#ifdef __cplusplus
}
#endif

#endif
