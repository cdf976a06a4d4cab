#include "print.h"

#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    REPLACEMENT = 0xFFFD
};

/* Steps over one letter of UTF-8, or over one invalid byte, which reads as REPLACEMENT. */
static uint32_t next_letter(const char **text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)(*text)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4) {
        return REPLACEMENT;
    }
    const unsigned more = bytes[0] < 0xE0 ? 1 : bytes[0] < 0xF0 ? 2 : 3;
    uint32_t letter = bytes[0] & (0x3FU >> more);
    for (unsigned i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return REPLACEMENT;
        }
        letter = letter << 6 | (bytes[i] & 0x3FU);
    }
    if (letter < least[more] || letter > 0x10FFFF || (letter >= 0xD800 && letter <= 0xDFFF)) {
        return REPLACEMENT;
    }
    *text += more;
    return letter;
}

/* The overrides of writing direction count too, since they can make a line read as something else. */
static bool is_control(uint32_t letter) {
    return letter < 0x20 || (letter >= 0x7F && letter < 0xA0) || (letter >= 0x2028 && letter <= 0x202E) ||
           (letter >= 0x2066 && letter <= 0x2069);
}

static void put_printable(FILE *stream, const char *text, const char *line_break) {
    while (*text != '\0') {
        const char *start = text;
        const uint32_t letter = next_letter(&text);
        if (letter == REPLACEMENT || is_control(letter)) {
            fputs(letter == '\n' ? line_break : letter == '\t' ? " " : "?", stream);
        } else {
            fwrite(start, 1, (size_t)(text - start), stream);
        }
    }
}

void cli_put_text(FILE *stream, const char *text) {
    put_printable(stream, text, " ");
}

bool cli_is_terminal(FILE *stream) {
    const char *kind = getenv("TERM");
    return isatty(fileno(stream)) && (kind == NULL || strcmp(kind, "dumb") != 0);
}

void cli_put_coloured(FILE *stream, cli_colour colour, const char *text) {
    const char *refusal = getenv("NO_COLOR");
    const bool coloured = cli_is_terminal(stream) && (refusal == NULL || refusal[0] == '\0');
    if (coloured) {
        fprintf(stream, "\033[1;%dm", (int)colour);
    }
    cli_put_text(stream, text);
    if (coloured) {
        fputs("\033[0m", stream);
    }
}

__attribute__((format(printf, 3, 0))) static void put_message(cli_colour colour, const char *kind, const char *format,
                                                              va_list arguments) {
    char message[2 * FLEURON_MESSAGE_SIZE];
    vsnprintf(message, sizeof message, format, arguments);
    fflush(stdout);
    if (kind != NULL) {
        fputs("fleuron: ", stderr);
        cli_put_coloured(stderr, colour, kind);
        fputs(": ", stderr);
    }
    put_printable(stderr, message, "\n  ");
    fputc('\n', stderr);
}

void cli_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    put_message(CLI_RED, "error", format, arguments);
    va_end(arguments);
}

void cli_warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    put_message(CLI_YELLOW, "warning", format, arguments);
    va_end(arguments);
}

void cli_note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    put_message(CLI_BOLD, NULL, format, arguments);
    va_end(arguments);
}

static void put_string(const char *text) {
    putchar('"');
    while (*text != '\0') {
        const char *start = text;
        const uint32_t letter = next_letter(&text);
        if (letter == REPLACEMENT || is_control(letter)) {
            printf("\\u%04x", (unsigned)letter);
        } else {
            printf("%s%.*s", letter == '"' || letter == '\\' ? "\\" : "", (int)(text - start), start);
        }
    }
    putchar('"');
}

static void start_value(cli_json *json, const char *name) {
    if (json->needs_comma) {
        putchar(',');
    }
    json->needs_comma = true;
    if (name != NULL) {
        put_string(name);
        putchar(':');
    }
}

void cli_json_open(cli_json *json, const char *name, char bracket) {
    start_value(json, name);
    putchar(bracket);
    json->depth++;
    json->needs_comma = false;
}

void cli_json_close(cli_json *json, char bracket) {
    putchar(bracket);
    json->needs_comma = --json->depth > 0;
    if (json->depth == 0) {
        putchar('\n');
        fflush(stdout);
    }
}

void cli_json_text(cli_json *json, const char *name, const char *text) {
    start_value(json, name);
    if (text == NULL) {
        fputs("null", stdout);
    } else {
        put_string(text);
    }
}

/* The command never calls setlocale(), so the point is a point. */
void cli_json_number(cli_json *json, const char *name, double value, int decimals) {
    start_value(json, name);
    if (isfinite(value)) {
        printf("%.*f", decimals, value);
    } else {
        fputs("null", stdout);
    }
}

void cli_json_bool(cli_json *json, const char *name, bool value) {
    start_value(json, name);
    fputs(value ? "true" : "false", stdout);
}
