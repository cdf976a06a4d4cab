#include "command.h"
#include "print.h"

#include <stdlib.h>

static const cli_option reference = {.name = "reference", .help = "Print a reference of every setting, in Markdown."};

static int run(const cli_arguments *arguments) {
    fleuron_error error;
    char *text = cli_has(arguments, &reference) ? fleuron_design_reference(&error) : fleuron_design_schema(&error);
    if (text == NULL) {
        cli_report(&error);
        return CLI_EXIT_ERROR;
    }
    fputs(text, stdout);
    free(text);
    return CLI_EXIT_SUCCESS;
}

const cli_command cli_schema = {
    .name = "schema",
    .usage = "[--reference]",
    .summary = "Print the JSON Schema of design files",
    .description = "Prints the JSON Schema of design files, with which an editor can complete and check them.",
    .example = "fleuron schema > fleuron.schema.json",
    .options = (const cli_option *const[]){&reference, NULL},
    .run = run,
};
