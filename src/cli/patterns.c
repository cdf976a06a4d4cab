#include "command.h"
#include "print.h"

#include <strings.h>

static int run(const cli_arguments *arguments) {
    const char *name = arguments->operands[0];
    for (size_t i = 0; fleuron_pattern_at(i) != NULL; i++) {
        const fleuron_pattern *pattern = fleuron_pattern_at(i);
        if (name == NULL) {
            printf("%-12s %s\n", pattern->name, pattern->summary);
        } else if (strcasecmp(name, pattern->name) == 0) {
            fputs(pattern->yaml, stdout);
            return CLI_EXIT_SUCCESS;
        }
    }
    if (name != NULL) {
        cli_error("there is no built-in design \"%s\"; `fleuron patterns` lists them", name);
    }
    return name == NULL ? CLI_EXIT_SUCCESS : CLI_EXIT_ERROR;
}

const cli_command cli_patterns = {
    .name = "patterns",
    .usage = "[NAME]",
    .summary = "List the built-in designs, or print one",
    .description = "Lists the built-in designs, one a line, name first. With a name, prints that design as YAML, to "
                   "start your own from. Give the copy an id of its own.",
    .example = "fleuron patterns diploma > ours.yaml",
    .options = (const cli_option *const[]){NULL},
    .most_operands = 1,
    .first_operand = CLI_OFFER_PATTERN,
    .run = run,
};
