#include "command.h"

static const cli_option markdown = {.name = "markdown", .help = "Print it as Markdown."};

typedef struct entry {
    const char *term, *meaning;
} entry;

static const char introduction[] =
    "Fleuron turns a secret key into guilloche artwork, and later tells whether a file, a scan or a photo carries that "
    "key's pattern. Results go to standard output, and messages and progress to standard error. Each command takes "
    "--help, and `fleuron --version` prints the version.";

static const entry exit_statuses[] = {
    {"0", "Success. For verify, every page is a match."},
    {"1", "For verify, a page is no-match or altered. For check, the design would print badly."},
    {"2", "An error, such as wrong usage, an unreadable file, a bad design or a bad key. It outranks 1 and 3."},
    {"3", "For verify, a page is inconclusive, and none is worse."},
    {"130, 143", "For batch, a clean stop after Ctrl-C or SIGTERM."},
    {NULL, NULL}};

static const entry environment[] = {{"FLEURON_KEY", "The name of the key file, when -k is absent."},
                                    {"NO_COLOR", "Turns colour off, unless it is empty."},
                                    {"SOURCE_DATE_EPOCH", "The date to write in a PDF, so that its bytes repeat."},
                                    {NULL, NULL}};

/* What stands before and after each part of a page. */
typedef struct wrapping {
    const char *before, *after;
} wrapping;

typedef struct markup {
    const char *opening;
    wrapping section, command, code, paragraph, list, term, meaning;
    void (*put_letter)(const char *text, const char *at, bool in_list);
} markup;

static void put_roff_letter(const char *text, const char *at, bool in_list) {
    (void)in_list;
    if (*at == '.' && (at == text || at[-1] == '\n')) {
        fputs("\\&", stdout);
    }
    const char *escape = *at == '-' ? "\\-" : *at == '\\' ? "\\e" : *at == '\'' ? "\\(aq" : *at == '`' ? "\\(ga" : NULL;
    if (escape != NULL) {
        fputs(escape, stdout);
    } else {
        putchar(*at);
    }
}

static void put_markdown_letter(const char *text, const char *at, bool in_list) {
    (void)text;
    if (in_list && (*at == '|' || *at == '\n')) {
        fputs(*at == '|' ? "\\|" : " ", stdout);
    } else {
        putchar(*at);
    }
}

static const markup roff_markup = {
    .opening = ".TH FLEURON 1 \"\" \"Fleuron " FLEURON_VERSION "\" \"User Commands\"\n.nh\n.ad l\n"
               ".SH NAME\nfleuron \\- keyed security printing\n"
               ".SH SYNOPSIS\n.B fleuron\n.I COMMAND\n.RI [ OPTIONS ]\n.SH DESCRIPTION\n",
    .section = {".SH \"", "\"\n"},
    .command = {".SS \"fleuron ", "\"\n"},
    .code = {".PP\n.RS 2\n.EX\n", "\n.EE\n.RE\n"},
    .paragraph = {".PP\n", "\n"},
    .list = {"", ""},
    .term = {".TP\n\\fB", "\\fR\n"},
    .meaning = {"", "\n"},
    .put_letter = put_roff_letter};

static const markup markdown_markup = {
    .opening = "# The command line\n\n<!-- Made from the tables in src/cli by `make command-docs`. -->\n",
    .section = {"\n## ", "\n"},
    .command = {"\n### ", "\n"},
    .code = {"\n```\n", "\n```\n"},
    .paragraph = {"\n", "\n"},
    .list = {"\n| Name | Meaning |\n|---|---|\n", ""},
    .term = {"| `", "` | "},
    .meaning = {"", " |\n"},
    .put_letter = put_markdown_letter};

static void put(const markup *style, const wrapping *part, const char *text) {
    fputs(part->before, stdout);
    for (const char *at = text; *at != '\0'; at++) {
        style->put_letter(text, at, part == &style->term || part == &style->meaning);
    }
    fputs(part->after, stdout);
}

static void put_command(const markup *style, const cli_command *command) {
    char usage[512];
    snprintf(usage, sizeof usage, "fleuron %s %s", command->name, command->usage);
    put(style, &style->command, command->name);
    put(style, &style->code, usage);
    put(style, &style->paragraph, command->description);
    if (command->options[0] != NULL) {
        put(style, &style->list, "");
    }
    for (const cli_option *const *option = command->options; *option != NULL; option++) {
        put(style, &style->term, cli_option_label(*option).text);
        put(style, &style->meaning, (*option)->help);
    }
    put(style, &style->paragraph, "Example:");
    put(style, &style->code, command->example);
}

static void put_entries(const markup *style, const char *title, const entry *entries) {
    put(style, &style->section, title);
    put(style, &style->list, "");
    for (; entries->term != NULL; entries++) {
        put(style, &style->term, entries->term);
        put(style, &style->meaning, entries->meaning);
    }
}

static int run(const cli_arguments *arguments) {
    const bool is_markdown = cli_has(arguments, &markdown);
    const markup *style = is_markdown ? &markdown_markup : &roff_markup;
    fputs(style->opening, stdout);
    put(style, &(wrapping){is_markdown ? "\n" : "", "\n"}, introduction);
    put(style, &style->section, is_markdown ? "Commands" : "COMMANDS");
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        put_command(style, *command);
    }
    put_entries(style, is_markdown ? "Exit status" : "EXIT STATUS", exit_statuses);
    put_entries(style, is_markdown ? "Environment" : "ENVIRONMENT", environment);
    return CLI_EXIT_SUCCESS;
}

const cli_command cli_manual = {
    .name = "manual",
    .usage = "[--markdown]",
    .summary = "Print the man page",
    .description = "Prints the manual of every command, as a man page.",
    .example = "fleuron manual | man -l -",
    .options = (const cli_option *const[]){&markdown, NULL},
    .run = run,
};
