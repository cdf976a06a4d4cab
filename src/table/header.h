/* Finding a table's header and separator, and binding its columns. */
#ifndef FL_TABLE_HEADER_H
#define FL_TABLE_HEADER_H

#include "table/table.h"

/* The names of the columns to bind: first those that the design prints. */
typedef struct fl_wanted {
    fl_arena arena;
    FL_LIST(fl_column) names;
    size_t printed_count;
} fl_wanted;

bool fl_wanted_list(fl_wanted *wanted, const fleuron_design *design, const char *bind, fleuron_error *error);
void fl_wanted_release(fl_wanted *wanted);

/* Steps over a sep= line, sets the separator, and gives the number of the header's row. */
bool fl_header_find(fl_csv_source *source, const fl_wanted *wanted, size_t *row, fleuron_error *error);

/* Gives the table its columns and bindings. */
bool fl_header_bind(fleuron_table *table, const fl_csv_record *header, const fl_wanted *wanted, fleuron_error *error);

/* Whether a later record is the header again, as in files joined end to end. Another order of columns is an error. */
bool fl_header_repeats(const fleuron_table *table, const fl_csv_record *record, bool *repeats, fleuron_error *error);

/* Warns of each ignored column that has the name of a constant, and so looks as if it were printed. */
bool fl_header_warn_of_constants(fleuron_table *table, const fleuron_design *design, fleuron_error *error);

#endif
