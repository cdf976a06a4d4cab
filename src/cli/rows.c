#include "rows.h"

#include "inputs.h"
#include "print.h"

#include <stdlib.h>

enum {
    MOST_FAULTS_SHOWN = 10
};

const cli_option cli_option_tables = {
    .name = "data",
    .value = "ROWS.csv",
    .repeats = true,
    .offer = CLI_OFFER_FILE,
    .help =
        "A register, or a spreadsheet saved as CSV, in which to find the sheet's row. Repeat it to search several."};

static bool make_room(cli_rows *rows, size_t more) {
    fleuron_document **documents = realloc((void *)rows->documents, (rows->count + more) * sizeof(fleuron_document *));
    rows->documents = documents != NULL ? documents : rows->documents;
    cli_row_place *places = realloc(rows->places, (rows->count + more) * sizeof *places);
    rows->places = places != NULL ? places : rows->places;
    return (documents != NULL && places != NULL) || cli_fail("out of memory");
}

static bool add_row(cli_rows *rows, fleuron_document *document, cli_row_place place) {
    if (document == NULL) {
        return false;
    }
    rows->documents[rows->count] = document;
    rows->places[rows->count++] = place;
    return true;
}

static bool add_table(const cli_arguments *arguments, const char *path, const fleuron_design *design, cli_rows *rows) {
    fleuron_table *table = cli_load_table(arguments, path, design);
    bool added = table != NULL && make_room(rows, fleuron_table_count(table));
    for (size_t i = 0; added && i < fleuron_table_count(table); i++) {
        fleuron_error error;
        const cli_row_place place = {path, fleuron_table_row_number(table, i)};
        added = add_row(rows, fleuron_table_document(table, i, &error), place) || cli_report(&error);
    }
    for (size_t i = 0; added && i < MOST_FAULTS_SHOWN && fleuron_table_fault(table, i) != NULL; i++) {
        cli_warn("%s", fleuron_table_fault(table, i));
    }
    fleuron_table_free(table);
    return added;
}

bool cli_rows_read(const cli_arguments *arguments, const fleuron_design *design, cli_rows *rows) {
    *rows = (cli_rows){0};
    if (!cli_has(arguments, &cli_option_tables)) {
        return make_room(rows, 1) && add_row(rows, cli_read_document(arguments), (cli_row_place){NULL, 0});
    }
    bool read = true;
    for (size_t i = 0; read && cli_value_at(arguments, &cli_option_tables, i) != NULL; i++) {
        read = add_table(arguments, cli_value_at(arguments, &cli_option_tables, i), design, rows);
    }
    return read;
}

void cli_rows_release(cli_rows *rows) {
    for (size_t i = 0; i < rows->count; i++) {
        fleuron_document_free(rows->documents[i]);
    }
    free((void *)rows->documents);
    free(rows->places);
    *rows = (cli_rows){0};
}
