/* The rows of a spreadsheet, or a range of serials, as documents. */
#ifndef FLEURON_TABLE_H
#define FLEURON_TABLE_H

#include <fleuron/design.h>
#include <fleuron/document.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A table never changes once made, so threads may share it. It needs nothing else to stay alive. */
typedef struct fleuron_table fleuron_table;

typedef struct fleuron_table_options {
    size_t size;
    const char *bind;               /* more columns to bind, with commas between them, or NULL */
    const char *encoding;           /* iconv's name for that of a file which is not Unicode; NULL for Windows-1252 */
    const fleuron_document *shared; /* fields that every row gets, or NULL */
} fleuron_table_options;

#define FLEURON_TABLE_OPTIONS                                                                                          \
    { sizeof(fleuron_table_options), NULL, NULL, NULL }

/* Reads CSV as spreadsheets save it. It binds the `serial` column, the columns that the design prints and those of
 * `bind`; in a register, it binds what was bound when that was written. `design` and `options` may be NULL.
 * Fails with FLEURON_ERROR_FILE, FLEURON_ERROR_INPUT (not CSV, a missing column, no rows) or FLEURON_ERROR_LIMIT. */
fleuron_table *fleuron_table_load(const char *path, const fleuron_design *design, const fleuron_table_options *options,
                                  fleuron_error *error);

/* One row for each serial of "A0001..A5000", which keeps its prefix, suffix and zeros. Commas join ranges and single
 * serials. `shared` gives every row its fields, and may be NULL. Fails with FLEURON_ERROR_INPUT or _LIMIT. */
fleuron_table *fleuron_table_from_serials(const char *ranges, const fleuron_document *shared, fleuron_error *error);

/* At least 1. */
size_t fleuron_table_count(const fleuron_table *table);

/* The serial and bound fields of a row, counted from 0. Free the result with fleuron_document_free(). */
fleuron_document *fleuron_table_document(const fleuron_table *table, size_t index, fleuron_error *error);

/* The number that a spreadsheet shows beside that row. */
size_t fleuron_table_row_number(const fleuron_table *table, size_t index);

/* What makes rows unfit to issue, such as a repeated serial, or one that a spreadsheet turned into 1.2E+11.
 * Each message names its row. Only the first 1,000 are kept. NULL past the last. */
const char *fleuron_table_fault(const fleuron_table *table, size_t index);

/* Such as an encoding that had to be assumed. NULL past the last. */
const char *fleuron_table_warning(const fleuron_table *table, size_t index);

void fleuron_table_free(fleuron_table *table);

#ifdef __cplusplus
}
#endif

#endif
