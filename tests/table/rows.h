/* Tables as text, to compare. */
#ifndef TESTS_TABLE_ROWS_H
#define TESTS_TABLE_ROWS_H

#include <fleuron/table.h>

/* Reads t.csv, binding these columns. */
fleuron_table *load_rows(const char *bind, fleuron_error *error);

/* Frees the table, which must have no fault. Rows are written "A1 date=x name=y", with "; " between them. */
void expect_rows(fleuron_table *table, const char *wanted);

/* Frees the table, whose faults must hold these, in order. */
void expect_faults(fleuron_table *table, const char *const *wanted);
#define EXPECT_FAULTS(table, ...) expect_faults(table, (const char *const[]){__VA_ARGS__, NULL})

#endif
