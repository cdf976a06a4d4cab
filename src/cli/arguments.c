#include "command.h"
#include "guards.h"
#include "print.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *cli_value_at(const cli_arguments *arguments, const cli_option *option, size_t index) {
    for (size_t i = 0; i < arguments->given_count; i++) {
        if (arguments->given[i].option == option && index-- == 0) {
            return arguments->given[i].value;
        }
    }
    return NULL;
}

const char *cli_value(const cli_arguments *arguments, const cli_option *option) {
    return cli_value_at(arguments, option, 0);
}

bool cli_has(const cli_arguments *arguments, const cli_option *option) {
    return cli_value(arguments, option) != NULL;
}

bool cli_read_count(const cli_arguments *arguments, const cli_option *option, size_t most, size_t *count) {
    const char *text = cli_value(arguments, option);
    if (text == NULL) {
        return true;
    }
    const unsigned long long number = strtoull(text, NULL, 10);
    if (text[strspn(text, "0123456789")] != '\0' || number < 1 || number > most) {
        return cli_fail("--%s takes a whole number from 1 to the limit of %zu, not \"%s\"", option->name, most, text);
    }
    *count = (size_t)number;
    return true;
}

bool cli_read_choice(const cli_arguments *arguments, const cli_option *option, size_t *index) {
    const char *text = cli_value(arguments, option);
    if (text == NULL) {
        return true;
    }
    const char *word = option->value;
    for (size_t i = 0; *word != '\0'; i++) {
        const size_t length = strcspn(word, "|");
        if (strlen(text) == length && strncasecmp(text, word, length) == 0) {
            *index = i;
            return true;
        }
        word += length + (word[length] == '|');
    }
    return cli_fail("--%s takes %s, not \"%s\"", option->name, option->value, text);
}

bool cli_require(const cli_arguments *arguments, const cli_option *option) {
    return cli_has(arguments, option) ||
           cli_fail("%s needs %s; `fleuron %s --help` has an example", arguments->command->name,
                    cli_option_label(option).text, arguments->command->name);
}

bool cli_needs(const cli_arguments *arguments, const cli_option *option, const cli_option *needed) {
    return !cli_has(arguments, option) || cli_has(arguments, needed) ||
           cli_fail("--%s works only with --%s; add that, or leave it out", option->name, needed->name);
}

bool cli_excludes(const cli_arguments *arguments, const cli_option *option, const cli_option *other) {
    return !cli_has(arguments, option) || !cli_has(arguments, other) ||
           cli_fail("--%s and --%s don't go together; keep one", option->name, other->name);
}

bool cli_resembles(const char *typed, const char *name) {
    size_t same = 0;
    while (typed[same] != '\0' && strncasecmp(typed + same, name + same, 1) == 0) {
        same++;
    }
    const char *a = typed + same;
    const char *b = name + same;
    if (*a == '\0' || *b == '\0') {
        return same > 1;
    }
    return strcmp(a + 1, b) == 0 || strcmp(a, b + 1) == 0 || strcmp(a + 1, b + 1) == 0 ||
           (a[0] == b[1] && a[1] == b[0] && strcmp(a + 2, b + 2) == 0);
}

/* Abbreviations are not accepted: a script that used one would break when an option was added. */
static const cli_option *find_option(const cli_command *command, const char *word, const char **attached) {
    const bool is_long = word[1] == '-';
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word + 2, "="), word + 2);
    const cli_option *near = NULL;
    for (const cli_option *const *option = command->options; *option != NULL; option++) {
        if (is_long ? strcmp(name, (*option)->name) == 0 : word[1] == (*option)->letter) {
            const char *rest = word + 2 + (is_long ? strlen(name) : 0);
            *attached = *rest == '\0' ? NULL : rest + (*rest == '=');
            return *option;
        }
        if (near == NULL && cli_resembles(is_long ? name : word + 1, (*option)->name)) {
            near = *option;
        }
    }
    const int length = (int)strcspn(word, "=");
    if (near != NULL) {
        cli_error("%s has no option %.*s; did you mean --%s?", command->name, length, word, near->name);
    } else {
        cli_error("%s has no option %.*s; `fleuron %s --help` lists them", command->name, length, word, command->name);
    }
    return NULL;
}

static bool take_option(cli_arguments *arguments, size_t count, char *const *words, size_t *at) {
    const char *value = NULL;
    const cli_option *option = find_option(arguments->command, words[*at], &value);
    if (option == NULL) {
        return false;
    }
    if (option->value == NULL && value != NULL) {
        return cli_fail("--%s takes no value", option->name);
    }
    if (option->value != NULL && value == NULL) {
        if (*at + 1 == count || strncmp(words[*at + 1], "--", 2) == 0) {
            return cli_fail("--%s needs a value: %s", option->name, cli_option_label(option).text);
        }
        value = words[++*at];
    }
    if (option->value != NULL && !option->repeats && cli_has(arguments, option)) {
        return cli_fail("--%s is given twice; keep one", option->name);
    }
    arguments->given[arguments->given_count++] = (cli_given){option, value == NULL ? "" : value};
    return true;
}

static bool parse(cli_arguments *arguments, size_t count, char *const *words) {
    bool options_ended = false;
    for (size_t at = 0; at < count; at++) {
        if (options_ended || words[at][0] != '-' || words[at][1] == '\0') {
            arguments->operands[arguments->operand_count++] = words[at];
        } else if (strcmp(words[at], "--") == 0) {
            options_ended = true;
        } else if (!take_option(arguments, count, words, &at)) {
            return false;
        }
    }
    const cli_command *command = arguments->command;
    if (arguments->operand_count > command->most_operands) {
        /* The word is not repeated, since it may be a passphrase that was typed as an argument. */
        return cli_fail("too many arguments; put quotes around a value with spaces\nusage: fleuron %s %s",
                        command->name, command->usage);
    }
    return arguments->operand_count >= command->least_operands ||
           cli_fail("an argument is missing\nusage: fleuron %s %s", command->name, command->usage);
}

static bool asks_for_help(size_t count, char *const *words) {
    for (size_t at = 0; at < count && strcmp(words[at], "--") != 0; at++) {
        if (strcmp(words[at], "--help") == 0 || strcmp(words[at], "-h") == 0) {
            return true;
        }
    }
    return false;
}

int cli_run(const cli_command *command, size_t count, char *const *words) {
    if (asks_for_help(count, words)) {
        cli_print_help(command);
        return CLI_EXIT_SUCCESS;
    }
    cli_arguments arguments = {.command = command,
                               .operands = calloc(count + 1, sizeof(const char *)),
                               .given = calloc(count + 1, sizeof(cli_given))};
    int status = CLI_EXIT_ERROR;
    if (arguments.operands == NULL || arguments.given == NULL) {
        cli_error("out of memory");
    } else if (parse(&arguments, count, words) && cli_check_files(&arguments)) {
        status = command->run(&arguments);
    }
    free((void *)arguments.operands);
    free(arguments.given);
    return status;
}
