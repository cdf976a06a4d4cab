#include "command.h"

#include <string.h>

enum {
    LINE_WIDTH = 80,
    HELP_COLUMN = 28
};

cli_label cli_option_label(const cli_option *option) {
    const char letter[] = {'-', option->letter, ',', ' ', '\0'};
    cli_label label;
    snprintf(label.text, sizeof label.text, "%s--%s%s%s", option->letter == 0 ? "" : letter, option->name,
             option->value == NULL ? "" : " ", option->value == NULL ? "" : option->value);
    return label;
}

/* Carries on from `column`, and starts further lines at `indent`. */
static void print_wrapped(const char *text, int column, int indent) {
    for (bool first = true; *text != '\0'; first = false) {
        const int length = (int)strcspn(text, " \n");
        if (!first && (text[-1] == '\n' || column + 1 + length > LINE_WIDTH)) {
            column = printf("\n%*s", indent, "") - 1;
        } else if (!first) {
            column += printf(" ");
        }
        column += printf("%.*s", length, text);
        text += length + (text[length] != '\0');
    }
    putchar('\n');
}

static void print_option(const cli_option *option) {
    const int column = printf("%s%s", option->letter == 0 ? "      " : "  ", cli_option_label(option).text);
    if (column + 2 > HELP_COLUMN) {
        printf("\n%*s", HELP_COLUMN, "");
    } else {
        printf("%*s", HELP_COLUMN - column, "");
    }
    print_wrapped(option->help, HELP_COLUMN, HELP_COLUMN);
}

void cli_print_help(const cli_command *command) {
    const int column = printf("Usage: fleuron %s ", command->name);
    print_wrapped(command->usage, column, column);
    putchar('\n');
    print_wrapped(command->description, 0, 0);
    puts("\nOptions:");
    for (const cli_option *const *option = command->options; *option != NULL; option++) {
        print_option(*option);
    }
    print_option(&(cli_option){.name = "help", .letter = 'h', .help = "Show this help."});
    printf("\nExample:\n  ");
    for (const char *at = command->example; *at != '\0'; at++) {
        printf(*at == '\n' ? "%c  " : "%c", *at);
    }
    putchar('\n');
}

void cli_print_overview(FILE *stream) {
    fputs("Fleuron draws security artwork from a secret key, and tells whether a file, a\n"
          "scan or a photo carries that key's pattern.\n\n"
          "Usage: fleuron COMMAND [OPTIONS]\n\nCommands:\n",
          stream);
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        fprintf(stream, "  %-12s%s\n", (*command)->name, (*command)->summary);
    }
    fputs("\nExample:\n"
          "  fleuron keygen -o my.key\n"
          "  fleuron render certificate -k my.key --serial A0001 -o a.pdf\n"
          "  fleuron verify certificate -k my.key --serial A0001 a.pdf\n\n"
          "`fleuron COMMAND --help` explains a command; `fleuron --version` gives the version.\n",
          stream);
}
