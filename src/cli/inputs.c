#include "inputs.h"

#include "print.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_THREADS = 4096
};

const cli_option cli_option_serial = {
    .name = "serial", .value = "TEXT", .help = "The document's serial, which is bound into the pattern."};
const cli_option cli_option_field = {
    .name = "field",
    .value = "NAME=VALUE",
    .repeats = true,
    .help = "A value to bind into the pattern, and to print where the design has {NAME}. Repeat it for each field."};
const cli_option cli_option_data = {
    .name = "data",
    .value = "ROWS.csv",
    .offer = CLI_OFFER_FILE,
    .help = "A spreadsheet saved as CSV, with a serial column and one for each field that the design prints."};
const cli_option cli_option_bind = {.name = "bind",
                                    .value = "COLUMN,...",
                                    .repeats = true,
                                    .help = "Bind these columns too, though the design doesn't print them."};
const cli_option cli_option_encoding = {
    .name = "encoding",
    .value = "NAME",
    .help = "The encoding of a CSV file that is neither Unicode nor Windows-1252, such as windows-1250 or macintosh."};
const cli_option cli_option_threads = {
    .name = "jobs",
    .letter = 'j',
    .value = "N",
    .help = "How many threads to use. The default is every core. The output doesn't depend on it."};
const cli_option cli_option_json = {.name = "json", .help = "Print JSON, one object a line."};

static bool add_field(fleuron_document *document, const char *assignment) {
    const char *equals = strchr(assignment, '=');
    if (equals == NULL) {
        return cli_fail("--field takes NAME=VALUE, and \"%s\" has no =", assignment);
    }
    char *name = strndup(assignment, (size_t)(equals - assignment));
    if (name == NULL) {
        return cli_fail("out of memory");
    }
    fleuron_error error;
    const bool added = fleuron_document_add_field(document, name, equals + 1, &error);
    free(name);
    return added || cli_report(&error);
}

fleuron_document *cli_read_document(const cli_arguments *arguments) {
    fleuron_error error;
    fleuron_document *document = fleuron_document_new(cli_value(arguments, &cli_option_serial), &error);
    bool good = document != NULL || cli_report(&error);
    for (size_t i = 0; good && cli_value_at(arguments, &cli_option_field, i) != NULL; i++) {
        good = add_field(document, cli_value_at(arguments, &cli_option_field, i));
    }
    if (!good) {
        fleuron_document_free(document);
        return NULL;
    }
    return document;
}

void cli_warn_of_table(const fleuron_table *table) {
    for (size_t i = 0; fleuron_table_warning(table, i) != NULL; i++) {
        cli_warn("%s", fleuron_table_warning(table, i));
    }
}

/* Every --bind as one list. Release it with free(). */
static char *join_bound_columns(const cli_arguments *arguments) {
    char *list = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&list, &size);
    for (size_t i = 0; stream != NULL && cli_value_at(arguments, &cli_option_bind, i) != NULL; i++) {
        fprintf(stream, "%s,", cli_value_at(arguments, &cli_option_bind, i));
    }
    if (stream == NULL || fclose(stream) != 0 || list == NULL) {
        cli_error("out of memory");
        free(list);
        return NULL;
    }
    return list;
}

fleuron_table *cli_load_table(const cli_arguments *arguments, const char *path, const fleuron_design *design) {
    fleuron_document *shared = cli_read_document(arguments);
    char *bind = shared == NULL ? NULL : join_bound_columns(arguments);
    fleuron_table *table = NULL;
    if (bind != NULL) {
        fleuron_table_options options = FLEURON_TABLE_OPTIONS;
        options.bind = bind;
        options.encoding = cli_value(arguments, &cli_option_encoding);
        options.shared = shared;
        fleuron_error error;
        table = fleuron_table_load(path, design, &options, &error);
        if (table == NULL) {
            cli_report(&error);
        } else {
            cli_warn_of_table(table);
        }
    }
    free(bind);
    fleuron_document_free(shared);
    return table;
}

bool cli_read_threads(const cli_arguments *arguments, unsigned *threads) {
    size_t count = 0;
    const bool good = cli_read_count(arguments, &cli_option_threads, MOST_THREADS, &count);
    *threads = (unsigned)count;
    return good;
}

fleuron_layout *cli_lay_out(const fleuron_design *design, const fleuron_key *key, unsigned threads) {
    fleuron_error error;
    fleuron_layout *layout = fleuron_layout_new(design, key, threads, &error);
    if (layout == NULL) {
        cli_report(&error);
    }
    for (size_t i = 0; layout != NULL && fleuron_layout_warning(layout, i) != NULL; i++) {
        cli_warn("%s", fleuron_layout_warning(layout, i));
    }
    return layout;
}

void cli_warn_of_missing_fields(const fleuron_design *design, const fleuron_document *document) {
    for (size_t i = 0; fleuron_design_field(design, i) != NULL; i++) {
        const char *name = fleuron_design_field(design, i);
        if (fleuron_document_field(document, name) == NULL) {
            cli_warn("the design prints the field \"%s\", which has no value; give it with --field %s=...", name, name);
        }
    }
}
