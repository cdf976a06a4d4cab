#include "command.h"
#include "print.h"

#include <string.h>

static void put_choices(const char *choices) {
    for (; *choices != '\0'; choices++) {
        putchar(*choices == '|' ? ' ' : *choices);
    }
}

static void put_pattern_names(void) {
    for (size_t i = 0; fleuron_pattern_at(i) != NULL; i++) {
        printf("%s%s", i == 0 ? "" : " ", fleuron_pattern_at(i)->name);
    }
}

static void put_bash_offer(cli_offer offer, const char *choices) {
    fputs("words='", stdout);
    if (offer == CLI_OFFER_CHOICE) {
        put_choices(choices);
    } else if (offer == CLI_OFFER_DESIGN || offer == CLI_OFFER_PATTERN) {
        put_pattern_names();
    }
    printf("' files=%s ;;\n", offer == CLI_OFFER_FILE || offer == CLI_OFFER_DESIGN ? "yes" : "");
}

static void put_bash_command(const cli_command *command) {
    printf("    %s)\n        case $previous/$current in\n", command->name);
    for (const cli_option *const *option = command->options; *option != NULL; option++) {
        if ((*option)->value != NULL) {
            printf("        --%s/*", (*option)->name);
            if ((*option)->letter != 0) {
                printf(" | -%c/*", (*option)->letter);
            }
            fputs(") ", stdout);
            put_bash_offer((*option)->offer, (*option)->value);
        }
    }
    fputs("        */-*) words='--help", stdout);
    for (const cli_option *const *option = command->options; *option != NULL; option++) {
        printf(" --%s", (*option)->name);
    }
    fputs("' ;;\n        *) ", stdout);
    put_bash_offer(command->first_operand, command->usage);
    puts("        esac ;;");
}

static void put_bash(void) {
    puts("# Bash completion for fleuron.\n"
         "_fleuron() {\n"
         "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words= files=\n"
         "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
         "    [[ $current == = ]] && current=\n"
         "    local command=\n"
         "    ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}\n"
         "    case $command in");
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        put_bash_command(*command);
    }
    fputs("    *) words='--help --version", stdout);
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        printf(" %s", (*command)->name);
    }
    puts("' ;;\n"
         "    esac\n"
         "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\"; [[ $files ]] && compgen -f -- "
         "\"$current\")\n"
         "    [[ $files ]] && compopt -o filenames 2>/dev/null\n"
         "    return 0\n"
         "}\n"
         "complete -F _fleuron fleuron");
}

/* The first sentence, inside single quotes and _arguments' brackets. */
static void put_zsh_text(const char *text) {
    for (; *text != '\0' && !(text[0] == '.' && (text[1] == ' ' || text[1] == '\0')); text++) {
        if (*text == '\'') {
            fputs("'\\''", stdout);
        } else {
            printf("%s%c", strchr("[]:\\`$", *text) != NULL ? "\\" : "", *text);
        }
    }
}

static void put_zsh_offer(cli_offer offer, const char *choices) {
    if (offer == CLI_OFFER_CHOICE) {
        putchar('(');
        put_choices(choices);
        putchar(')');
    } else {
        static const char *const actions[] = {[CLI_OFFER_NOTHING] = " ",
                                              [CLI_OFFER_FILE] = "_files",
                                              [CLI_OFFER_DESIGN] = "{compadd -a patterns; _files}",
                                              [CLI_OFFER_PATTERN] = "{compadd -a patterns}"};
        fputs(actions[offer], stdout);
    }
}

static void put_zsh_option(const cli_option *option, bool by_letter) {
    printf(" \\\n            '%s", option->repeats ? "*" : "");
    if (by_letter) {
        printf("-%c%s[", option->letter, option->value == NULL ? "" : "+");
    } else {
        printf("--%s%s[", option->name, option->value == NULL ? "" : "=");
    }
    put_zsh_text(option->help);
    putchar(']');
    if (option->value != NULL) {
        printf(":%s:", option->value);
        put_zsh_offer(option->offer, option->value);
    }
    putchar('\'');
}

static void put_zsh_command(const cli_command *command) {
    printf("    %s)\n        _arguments '--help[Show help]'", command->name);
    for (const cli_option *const *option = command->options; *option != NULL; option++) {
        put_zsh_option(*option, false);
        if ((*option)->letter != 0) {
            put_zsh_option(*option, true);
        }
    }
    if (command->most_operands > 0) {
        fputs(" \\\n            '1:argument:", stdout);
        put_zsh_offer(command->first_operand, command->usage);
        fputs(command->most_operands > 1 ? "' '*:file:_files'" : "'", stdout);
    }
    puts(" ;;");
}

static void put_zsh(void) {
    fputs("#compdef fleuron\n\nlocal -a patterns subcommands\npatterns=(", stdout);
    put_pattern_names();
    puts(")\nsubcommands=(");
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        printf("    '%s:", (*command)->name);
        put_zsh_text((*command)->summary);
        puts("'");
    }
    puts(")\nif ((CURRENT == 2)); then\n    _describe command subcommands\nelse\n"
         "    shift words\n    ((CURRENT--))\n    case $words[1] in");
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        put_zsh_command(*command);
    }
    puts("    esac\nfi");
}

static int run(const cli_arguments *arguments) {
    const char *shell = arguments->operands[0];
    if (strcmp(shell, "bash") == 0) {
        put_bash();
    } else if (strcmp(shell, "zsh") == 0) {
        put_zsh();
    } else {
        cli_error("completion takes bash or zsh, not \"%s\"", shell);
        return CLI_EXIT_ERROR;
    }
    return CLI_EXIT_SUCCESS;
}

const cli_command cli_completion = {
    .name = "completion",
    .usage = "bash|zsh",
    .summary = "Print a shell's completion script",
    .description = "Prints the completion script for bash or zsh. `make install` puts both in place.",
    .example = "source <(fleuron completion bash)",
    .options = (const cli_option *const[]){NULL},
    .least_operands = 1,
    .most_operands = 1,
    .first_operand = CLI_OFFER_CHOICE,
    .run = run,
};
