/* The inside of a fleuron_table. */
#ifndef FL_TABLE_TABLE_H
#define FL_TABLE_TABLE_H

#include "base/arena.h"
#include "base/error.h"
#include "base/list.h"
#include "table/records.h"

#include <fleuron/table.h>

#include <stdint.h>

enum {
    FL_MOST_ROWS = 1000000,
    FL_MOST_TABLE_MIB = 32,
    FL_MOST_FAULTS = 1000
};

#define FL_NO_COLUMN SIZE_MAX

typedef struct fl_row {
    uint32_t offset, count; /* of its cells */
    uint32_t number, line;
} fl_row;

typedef struct fl_column {
    const char *name, *folded;
} fl_column;

typedef struct fl_binding {
    const char *name;
    size_t column;     /* or FL_NO_COLUMN */
    const char *value; /* every row's, when there is no column */
    bool printed;
} fl_binding;

typedef FL_LIST(const char *) fl_messages;

struct fleuron_table {
    fl_arena arena;
    const char *path; /* NULL for a range of serials */
    FL_LIST(char) cells;
    FL_LIST(fl_row) rows;
    FL_LIST(fl_column) columns;
    size_t serial_column;
    size_t check_column; /* a register's, or FL_NO_COLUMN */
    size_t header_line;
    size_t width; /* of the header, with its empty cells */
    bool encoding_assumed;
    FL_LIST(fl_binding) bindings;
    fl_messages faults, warnings;
    size_t fault_count; /* with those that were not kept */
};

/* With no rows or columns yet, and the fields of `shared` bound. */
fleuron_table *fl_table_new(const char *path, const fleuron_document *shared, fleuron_error *error);

bool fl_table_add_column(fleuron_table *table, const char *name, fleuron_error *error);
bool fl_table_add_row(fleuron_table *table, const fl_csv_record *record, fleuron_error *error);

/* "" where the row stops short. */
const char *fl_table_cell(const fleuron_table *table, size_t index, size_t column);

const char *fl_table_value(const fleuron_table *table, size_t index, const fl_binding *binding);

/* As fl_text_fold_name(), but "" for a cell that is too long to be a name. */
char *fl_table_fold_name(const char *name);

/* The column of that name, or FL_NO_COLUMN if there is none. Two of that name are an error. */
bool fl_table_find_column(const fleuron_table *table, const char *name, size_t *column, fleuron_error *error);

/* The binding of that name, or NULL if there is none. */
bool fl_table_find_binding(const fleuron_table *table, const char *name, const fl_binding **binding,
                           fleuron_error *error);

/* Part of a message. */
typedef struct fl_phrase {
    char text[FLEURON_MESSAGE_SIZE / 2];
} fl_phrase;

/* How a message about a row starts: "rows.csv:7: row 5: ", or "serial A7: ". */
fl_phrase fl_table_place(const fleuron_table *table, size_t index);

/* The columns' names with commas between them, cut short if need be. */
fl_phrase fl_table_column_list(const fleuron_table *table);

/* These add a message to the table's own. False only when memory runs out. */
bool fl_table_fault(fleuron_table *table, const char *format, ...) FL_PRINTF(2, 3);
bool fl_table_warn(fleuron_table *table, const char *format, ...) FL_PRINTF(2, 3);

/* Finds the fault in reading the bound values as Windows-1252, or warns with those most in doubt. False likewise. */
bool fl_table_audit_encoding(fleuron_table *table);

/* Lists the faults and warnings of a table that has all its rows. False only when memory runs out. */
bool fl_table_audit(fleuron_table *table, fleuron_error *error);

/* The table that a file's text holds. `path` names it in messages. */
fleuron_table *fl_table_parse(const void *saved, size_t size, const char *path, const fleuron_design *design,
                              const fleuron_table_options *options, fleuron_error *error);

#endif
