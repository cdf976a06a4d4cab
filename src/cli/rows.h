/* The documents that a sheet may be: the one that was typed, or the rows of any number of tables. */
#ifndef CLI_ROWS_H
#define CLI_ROWS_H

#include "command.h"

/* --data, as often as there are tables. */
extern const cli_option cli_option_tables;

typedef struct cli_row_place {
    const char *file; /* NULL for a typed document */
    size_t number;    /* as a spreadsheet shows it */
} cli_row_place;

typedef struct cli_rows {
    fleuron_document **documents;
    cli_row_place *places;
    size_t count;
} cli_rows;

/* Prints its own errors and warnings. Release the rows whether or not it succeeds. */
bool cli_rows_read(const cli_arguments *arguments, const fleuron_design *design, cli_rows *rows);
void cli_rows_release(cli_rows *rows);

#endif
