/* Choosing which of a table's columns are bound. */
#ifndef FL_TABLE_BINDING_H
#define FL_TABLE_BINDING_H

#include "table/table.h"

/* The names of the columns to bind: first those that the design prints. */
typedef struct fl_wanted {
    fl_arena arena;
    FL_LIST(fl_column) names;
    size_t printed_count;
} fl_wanted;

bool fl_wanted_list(fl_wanted *wanted, const fleuron_design *design, const char *bind, fleuron_error *error);
void fl_wanted_release(fl_wanted *wanted);

/* Gives the table its columns and bindings. */
bool fl_table_bind(fleuron_table *table, const fl_csv_record *header, const fl_wanted *wanted, fleuron_error *error);

/* Whether it is the serial's, a register's check, or bound. */
bool fl_table_uses_column(const fleuron_table *table, size_t column);

/* Warns of each ignored column that has the name of a constant, and so looks as if it were printed. */
bool fl_table_warn_of_constants(fleuron_table *table, const fleuron_design *design, fleuron_error *error);

#endif
