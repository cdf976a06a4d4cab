/* Messages for people and JSON for programs. Users' text never steers a terminal or breaks a string. */
#ifndef CLI_PRINT_H
#define CLI_PRINT_H

#include <fleuron/error.h>

#include <stdio.h>

#define CLI_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* Each writes one line to stderr. */
void cli_error(const char *format, ...) CLI_PRINTF(1);
void cli_warn(const char *format, ...) CLI_PRINTF(1);
void cli_note(const char *format, ...) CLI_PRINTF(1);

static inline bool cli_false(void) {
    return false;
}

/* These print an error and are false, so that a caller can return them. */
#define cli_fail(...) (cli_error(__VA_ARGS__), cli_false())

static inline bool cli_report(const fleuron_error *error) {
    return cli_fail("%s", error->message);
}

/* Writes text with control characters, line breaks among them, and invalid UTF-8 replaced. */
void cli_put_text(FILE *stream, const char *text);

typedef enum cli_colour {
    CLI_BOLD = 1,
    CLI_RED = 31,
    CLI_GREEN = 32,
    CLI_YELLOW = 33
} cli_colour;

/* Whether the stream is a terminal that can redraw a line. */
bool cli_is_terminal(FILE *stream);

/* In colour only on a terminal, and only without NO_COLOR. */
void cli_put_coloured(FILE *stream, cli_colour colour, const char *text);

/* JSON on stdout. Zeroed, it is ready; closing the outermost value ends the line.
 * `name` is NULL for that value and inside arrays. */
typedef struct cli_json {
    unsigned depth;
    bool needs_comma;
} cli_json;

void cli_json_open(cli_json *json, const char *name, char bracket);                 /* '{' or '[' */
void cli_json_close(cli_json *json, char bracket);                                  /* '}' or ']' */
void cli_json_text(cli_json *json, const char *name, const char *text);             /* NULL gives null */
void cli_json_number(cli_json *json, const char *name, double value, int decimals); /* null unless finite */
void cli_json_bool(cli_json *json, const char *name, bool value);

#endif
