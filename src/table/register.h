/* The register: CSV that holds exactly what each row binds. docs/format.md specifies it. */
#ifndef FL_TABLE_REGISTER_H
#define FL_TABLE_REGISTER_H

#include "base/file.h"
#include "key/digest.h"
#include "table/table.h"

/* The column that marks a table as a register. It holds each row's check, and those before it are bound. */
#define FL_REGISTER_COLUMN "fleuron_check"
#define FL_REGISTER_COLUMN_FOLDED "fleuroncheck"

/* It starts with a letter, so that no spreadsheet takes it for a number. */
fl_digest fl_register_check(const fleuron_document *document);

/* The cell without the apostrophe that kept it from being a formula. */
const char *fl_register_unescape(const char *cell);

bool fl_register_text(const fleuron_table *table, fl_bytes *text, fleuron_error *error);

#endif
