/* Finding a table's header and separator. */
#ifndef FL_TABLE_HEADER_H
#define FL_TABLE_HEADER_H

#include "table/binding.h"

/* Steps over a sep= line, sets the separator, and gives the number of the header's row. */
bool fl_header_find(fl_csv_source *source, const fl_wanted *wanted, size_t *row, fleuron_error *error);

/* Whether a later record is the header again, as in files joined end to end. Another order of columns is an error. */
bool fl_header_repeats(const fleuron_table *table, const fl_csv_record *record, bool *repeats, fleuron_error *error);

#endif
