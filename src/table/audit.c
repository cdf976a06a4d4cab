/* What spreadsheets, and the people who fill them in, do to rows. */
#include "table/register.h"
#include "table/repeats.h"

#include <glib.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_WARNINGS = 20,
    SUSPECT_RUN = 4 /* accented letters in a row, which no language of Windows-1252 has */
};

typedef struct audit {
    fleuron_table *table;
    size_t index;
    size_t warning_count;
    bool encoding_noted, encoding_doubted;
    bool out_of_memory;
} audit;

typedef enum severity {
    WARNING,
    FAULT
} severity;

bool fl_table_keep(fleuron_table *table, fl_messages *list, const char *place, const char *text) {
    fleuron_error printable;
    fl_error_set(&printable, FLEURON_ERROR_INPUT, "%s%s", place, text);
    const char *message = fl_arena_string(&table->arena, printable.message);
    return message != NULL && FL_APPEND(*list, message);
}

static void keep(audit *state, fl_messages *list, const char *place, const char *text) {
    state->out_of_memory |= !fl_table_keep(state->table, list, place, text);
}

FL_PRINTF(3, 4) static void note(audit *state, severity kind, const char *format, ...) {
    fleuron_table *table = state->table;
    if (kind == FAULT ? table->fault_count++ >= FL_MOST_FAULTS : state->warning_count++ >= MOST_WARNINGS) {
        return;
    }
    fl_phrase text;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text.text, sizeof text.text, format, arguments);
    va_end(arguments);
    keep(state, kind == FAULT ? &table->faults : &table->warnings, fl_table_place(table, state->index).text, text.text);
}

/* 1.2E+11, 1,2e+11 or 1E+11, but not a code such as 12E5. */
static bool is_scientific(const char *text) {
    if (!g_ascii_isdigit(text[0])) {
        return false;
    }
    const bool has_point = text[1] == '.' || text[1] == ',';
    const char *at = has_point ? text + 2 + strspn(text + 2, "0123456789") : text + 1;
    if (g_ascii_tolower(*at) != 'e' || (at[1] != '+' && !has_point)) {
        return false;
    }
    at += at[1] == '+' ? 2 : 1;
    return *at != '\0' && at[strspn(at, "0123456789")] == '\0';
}

static bool is_failed_formula(const char *text) {
    static const char *const marks[] = {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!"};
    for (size_t i = 0; text[0] == '#' && i < FL_COUNT(marks); i++) {
        if (strcmp(text, marks[i]) == 0) {
            return true;
        }
    }
    return strncmp(text, "###", 3) == 0 && text[strspn(text, "#")] == '\0';
}

/* Read as Windows-1252, other code pages give a sign against a letter, a capital inside a word, or a run of accents. */
static bool looks_misread(const char *text) {
    size_t run = 0;
    gunichar previous = ' ';
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        const gunichar letter = g_utf8_get_char(text);
        const gunichar next = g_utf8_get_char(g_utf8_next_char(text));
        run = letter >= 0x80 && g_unichar_isalpha(letter) ? run + 1 : 0;
        const bool stray =
            letter >= 0x80 && run == 0 && g_utf8_strchr("\u00A0\u00AD’‘´–—·“”«»°®™©…¡¿€£¥×", -1, letter) == NULL;
        if ((stray && (g_unichar_isalpha(previous) || g_unichar_isalpha(next))) || run >= SUSPECT_RUN ||
            (run > 0 && g_unichar_isupper(letter) && g_unichar_islower(previous) && !g_unichar_islower(next))) {
            return true;
        }
        previous = letter;
    }
    return false;
}

static void audit_encoding(audit *state, const char *value) {
    if (!state->table->encoding_assumed || state->encoding_doubted || g_str_is_ascii(value)) {
        return;
    }
    if (looks_misread(value)) {
        state->encoding_doubted = true;
        note(state, FAULT,
             "the file is not UTF-8, and in the encoding Windows-1252 a value reads \"%.200s\"; save it as CSV UTF-8, "
             "or "
             "name its encoding with --encoding",
             value);
    } else if (!state->encoding_noted) {
        state->encoding_noted = true;
        note(state, WARNING,
             "the file is not UTF-8, so the encoding Windows-1252 is assumed, in which a value reads \"%.200s\"; if "
             "that "
             "is wrong, save it as CSV UTF-8, or use --encoding",
             value);
    }
}

static void audit_value(audit *state, const char *name, const char *value, severity kind) {
    if (is_scientific(value)) {
        note(state, kind,
             "the %.100s \"%.100s\" is a number that a spreadsheet cut to scientific notation; format the column as "
             "Text, and enter it again",
             name, value);
    } else if (is_failed_formula(value)) {
        note(state, kind, "the %.100s \"%.100s\" is a spreadsheet's error mark; mend the cell", name, value);
    } else if (strstr(value, "\uFFFD") != NULL) {
        note(state, kind, "the %.100s \"%.100s\" has lost a letter to a wrong encoding; type it again", name, value);
    }
    audit_encoding(state, value);
}

static void audit_fields(audit *state) {
    const fleuron_table *table = state->table;
    size_t printed = 0;
    size_t empty = 0;
    const char *first_empty = NULL;
    for (size_t i = 0; i < table->bindings.count; i++) {
        const fl_binding *binding = &table->bindings.items[i];
        const char *value = fl_table_value(table, state->index, binding);
        if (binding->column != FL_NO_COLUMN) {
            audit_value(state, binding->name, value, WARNING);
        }
        printed += binding->printed;
        if (binding->printed && value[0] == '\0' && empty++ == 0) {
            first_empty = binding->name;
        }
    }
    if (empty > 1 && empty == printed) {
        note(state, FAULT, "every field that the design prints is empty; fill the row in, or delete it");
    } else if (empty > 0) {
        note(state, WARNING, "the field \"%.100s\", which the design prints, is empty", first_empty);
    }
}

static bool starts_as_total(const char *serial) {
    static const char *const words[] = {"total", "totals", "grand total", "subtotal", "sum",
                                        "count", "totale", "summe",       "gesamt"};
    for (size_t i = 0; i < FL_COUNT(words); i++) {
        const size_t length = strlen(words[i]);
        if (g_ascii_strncasecmp(serial, words[i], length) == 0 && strchr(" :", serial[length]) != NULL) {
            return true;
        }
    }
    return false;
}

/* A total, a note or a rule under the rows would otherwise be issued as a document. */
static void audit_footer(audit *state, const char *serial) {
    const fleuron_table *table = state->table;
    const char *first = fl_table_cell(table, 0, table->serial_column);
    if (table->path == NULL || table->check_column != FL_NO_COLUMN || state->index == 0 || starts_as_total(first)) {
        return;
    }
    if (starts_as_total(serial) || serial[strspn(serial, "`-=_*~.: ")] == '\0') {
        note(state, FAULT, "\"%.100s\" is a total or a rule, not a serial; delete the row", serial);
    } else if (state->index + 1 == table->rows.count && strpbrk(first, "0123456789") != NULL &&
               (strpbrk(serial, "0123456789") == NULL || (strchr(serial, ' ') != NULL && strchr(first, ' ') == NULL))) {
        note(state, WARNING, "the last serial, \"%.100s\", is unlike the first; if it is a note, delete the row",
             serial);
    }
}

static void audit_register(audit *state, const fleuron_document *document) {
    const char *check = fl_table_cell(state->table, state->index, state->table->check_column);
    if (check[0] != '\0' && g_ascii_strcasecmp(check, fl_register_check(document).hex) != 0) {
        note(state, FAULT,
             "this row has changed since the register was written, as when a spreadsheet saves 007 as 7 or respells a "
             "date; use the original register, or empty the row's last cell if the change is meant");
    }
}

static void audit_row(audit *state, fl_repeats *serials) {
    fleuron_table *table = state->table;
    const size_t count = table->rows.items[state->index].count;
    if (count > table->width) {
        note(state, FAULT, "it has %zu cells, and the header %zu; put quotes around a value that holds the separator",
             count, table->width);
    }
    fleuron_error failure;
    fleuron_document *document = fleuron_table_document(table, state->index, &failure);
    if (document == NULL) {
        state->out_of_memory |= failure.status == FLEURON_ERROR_MEMORY;
        if (table->fault_count++ < FL_MOST_FAULTS) {
            keep(state, &table->faults, "", failure.message);
        }
        return;
    }
    const char *serial = fleuron_document_serial(document);
    if (serial[0] == '\0') {
        note(state, FAULT, "the serial is empty; give it one, or delete the row");
    } else {
        audit_value(state, "serial", serial, FAULT);
        audit_footer(state, serial);
        audit_fields(state);
        audit_register(state, document);
        state->out_of_memory |= !fl_repeats_add(serials, serial, state->index, NULL);
    }
    fleuron_document_free(document);
}

bool fl_table_audit(fleuron_table *table, fleuron_error *error) {
    audit state = {.table = table};
    fl_repeats serials = {0};
    for (; state.index < table->rows.count && !state.out_of_memory; state.index++) {
        audit_row(&state, &serials);
    }
    fl_repeats_sift(&serials);
    for (size_t i = 0; i < serials.count; i++) {
        state.index = serials.items[i].owner;
        if (table->path == NULL) {
            note(&state, FAULT, "it is a duplicate, since two ranges overlap; change one");
        } else {
            note(&state, FAULT, "the serial \"%.100s\" is a duplicate of row %zu's; give each row its own",
                 fl_table_cell(table, state.index, table->serial_column),
                 fleuron_table_row_number(table, serials.items[i].earlier));
        }
    }
    free(serials.items);
    if (state.warning_count > MOST_WARNINGS) {
        fl_phrase rest;
        snprintf(rest.text, sizeof rest.text, ": %zu more warnings are not shown", state.warning_count - MOST_WARNINGS);
        keep(&state, &table->warnings, table->path, rest.text);
    }
    return !state.out_of_memory || fl_fail_memory(error);
}
