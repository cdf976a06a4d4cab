/* Commands and their options, described once for the parser, --help, the manual and the completions. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <fleuron/fleuron.h>

#include <stdio.h>

typedef enum cli_exit {
    CLI_EXIT_SUCCESS = 0,
    CLI_EXIT_NEGATIVE = 1, /* no match, altered, or a design that would print badly */
    CLI_EXIT_ERROR = 2,
    CLI_EXIT_INCONCLUSIVE = 3
} cli_exit;

/* What a shell offers for a value. */
typedef enum cli_offer {
    CLI_OFFER_NOTHING,
    CLI_OFFER_FILE,
    CLI_OFFER_DESIGN,  /* a built-in design or a file */
    CLI_OFFER_PATTERN, /* a built-in design */
    CLI_OFFER_CHOICE   /* the words of the value's name, as in "spot|cmyk" */
} cli_offer;

typedef struct cli_option {
    const char *name;  /* without its dashes */
    char letter;       /* or 0 */
    const char *value; /* the name of its value, or NULL for a flag */
    cli_offer offer;
    bool repeats;
    bool holds_passphrase; /* its file does */
    const char *help;
} cli_option;

typedef struct cli_arguments cli_arguments;

typedef struct cli_command {
    const char *name;
    const char *usage;   /* what follows the name */
    const char *summary; /* a short line with no full stop */
    const char *description;
    const char *example;              /* one command a line */
    const cli_option *const *options; /* ending in NULL; --help is implied */
    size_t least_operands, most_operands;
    cli_offer first_operand; /* any others are files */
    int (*run)(const cli_arguments *arguments);
} cli_command;

/* In the order of the manual, ending in NULL. */
extern const cli_command *const cli_commands[];

extern const cli_command cli_keygen, cli_key, cli_patterns, cli_render, cli_batch, cli_verify, cli_check, cli_schema,
    cli_manual, cli_completion;

typedef struct cli_given {
    const cli_option *option;
    const char *value; /* "" for a flag */
} cli_given;

struct cli_arguments {
    const cli_command *command;
    const char **operands;
    size_t operand_count;
    cli_given *given;
    size_t given_count;
};

/* Parses the words after the command's name, and runs it or prints its help. Returns the exit status. */
int cli_run(const cli_command *command, size_t count, char *const *words);

/* The option's value, or NULL when it is absent. */
const char *cli_value(const cli_arguments *arguments, const cli_option *option);
const char *cli_value_at(const cli_arguments *arguments, const cli_option *option, size_t index);
bool cli_has(const cli_arguments *arguments, const cli_option *option);

/* These leave their result alone when the option is absent. They print the error when they return false. */
bool cli_read_count(const cli_arguments *arguments, const cli_option *option, size_t most, size_t *count);
bool cli_read_choice(const cli_arguments *arguments, const cli_option *option, size_t *index);
bool cli_require(const cli_arguments *arguments, const cli_option *option);
/* Whether `option` is absent or comes with `needed`, and whether at most one of two is there. */
bool cli_needs(const cli_arguments *arguments, const cli_option *option, const cli_option *needed);
bool cli_excludes(const cli_arguments *arguments, const cli_option *option, const cli_option *other);

/* Whether `typed` starts `name`, or is one slip of the fingers from it. */
bool cli_resembles(const char *typed, const char *name);

/* "-k, --key KEY" */
typedef struct cli_label {
    char text[80];
} cli_label;

cli_label cli_option_label(const cli_option *option);

void cli_print_overview(FILE *stream);
void cli_print_help(const cli_command *command);

#endif
