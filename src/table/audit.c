/* What spreadsheets, and the people who fill them in, do to rows. */
#include "table/damage.h"
#include "table/register.h"
#include "table/repeats.h"

#include <glib.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_WARNINGS = 20
};

typedef struct audit {
    fleuron_table *table;
    size_t index;
    size_t warning_count;
    size_t overhang_count, first_overhang; /* rows with a cell past the last named column */
    bool out_of_memory;
} audit;

typedef enum severity {
    WARNING,
    FAULT
} severity;

FL_PRINTF(3, 4) static void note(audit *state, severity kind, const char *format, ...) {
    if (kind == WARNING && state->warning_count++ >= MOST_WARNINGS) {
        return;
    }
    fl_phrase text;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text.text, sizeof text.text, format, arguments);
    va_end(arguments);
    state->out_of_memory |= !(kind == FAULT ? fl_table_fault : fl_table_warn)(
        state->table, "%s%s", fl_table_place(state->table, state->index).text, text.text);
}

static void audit_value(audit *state, const char *name, const char *value, severity if_certain) {
    const fl_damage damage = fl_damage_of(value);
    if (damage.text != NULL) {
        note(state, damage.certain ? if_certain : WARNING, "the %.100s \"%.100s\" %s", name, value, damage.text);
    }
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

/* What follows the word, or NULL when the serial starts with no word for a total. */
static const char *after_total(const char *serial) {
    static const char *const words[] = {"total", "totals", "grand total", "subtotal", "sum",
                                        "count", "totale", "summe",       "gesamt"};
    for (size_t i = 0; i < FL_COUNT(words); i++) {
        const size_t length = strlen(words[i]);
        if (g_ascii_strncasecmp(serial, words[i], length) == 0 && strchr(" :", serial[length]) != NULL) {
            return serial + length + strspn(serial + length, " ");
        }
    }
    return NULL;
}

/* A total, a note or a rule under the rows would otherwise be issued as a document. */
static void audit_footer(audit *state, const char *serial) {
    const fleuron_table *table = state->table;
    const char *first = fl_table_cell(table, 0, table->serial_column);
    if (table->path == NULL || table->check_column != FL_NO_COLUMN || state->index == 0 || after_total(first) != NULL) {
        return;
    }
    const char *rest = after_total(serial);
    /* SUM 001, or SUM 12 after WIN 11, is a serial of another series. */
    const bool is_series = rest != NULL && strchr(rest, ':') == NULL && strpbrk(rest, "0123456789") != NULL &&
                           (rest[0] == '0' || strchr(first, ' ') != NULL);
    if ((rest != NULL && !is_series) || serial[strspn(serial, "`-=_*~.: ")] == '\0') {
        note(state, FAULT, "\"%.100s\" is a total or a rule, not a serial; delete the row", serial);
        return;
    }
    if (state->index + 1 < table->rows.count || strpbrk(first, "0123456789") == NULL) {
        return;
    }
    const char *previous = fl_table_cell(table, state->index - 1, table->serial_column);
    if (strpbrk(serial, "0123456789") == NULL || (strchr(serial, ' ') != NULL && strchr(first, ' ') == NULL) ||
        (is_series && rest[0] != '0' && strlen(serial) != strlen(previous))) {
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
    } else if (count > table->columns.count && table->check_column == FL_NO_COLUMN && state->overhang_count++ == 0) {
        state->first_overhang = state->index;
    }
    fleuron_error failure;
    fleuron_document *document = fleuron_table_document(table, state->index, &failure);
    if (document == NULL) {
        state->out_of_memory |= failure.status == FLEURON_ERROR_MEMORY || !fl_table_fault(table, "%s", failure.message);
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

/* A note beside the rows looks the same as the end of a value that was split at its separator. */
static bool warn_of_overhang(const audit *state) {
    fleuron_table *table = state->table;
    const size_t row = state->first_overhang;
    return fl_table_warn(table,
                         "%s\"%.100s\" is ignored, since its column has no name (%zu such row%s); if it belongs to the "
                         "value before it, put quotes around the whole value, and if not, name the column",
                         fl_table_place(table, row).text, fl_table_cell(table, row, table->rows.items[row].count - 1),
                         state->overhang_count, state->overhang_count == 1 ? "" : "s");
}

bool fl_table_audit(fleuron_table *table, fleuron_error *error) {
    audit state = {.table = table, .out_of_memory = table->encoding_assumed && !fl_table_audit_encoding(table)};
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
    const bool noted =
        !state.out_of_memory && (state.overhang_count == 0 || warn_of_overhang(&state)) &&
        (state.warning_count <= MOST_WARNINGS ||
         fl_table_warn(table, "%s: %zu more warnings are not shown", table->path == NULL ? "the serials" : table->path,
                       state.warning_count - MOST_WARNINGS));
    return noted || fl_fail_memory(error);
}
