#include "table/table.h"

#include "base/text.h"
#include "key/document.h"
#include "table/register.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static bool share_fields(fleuron_table *table, const fleuron_document *shared) {
    for (size_t i = 0; i < fleuron_document_field_count(shared); i++) {
        const char *name = fleuron_document_field_name(shared, i);
        const char *value = fleuron_document_field(shared, name);
        const fl_binding binding = {fl_arena_string(&table->arena, name), FL_NO_COLUMN,
                                    value == NULL ? NULL : fl_arena_string(&table->arena, value), false};
        if (binding.name == NULL || binding.value == NULL || !FL_APPEND(table->bindings, binding)) {
            return false;
        }
    }
    return true;
}

fleuron_table *fl_table_new(const char *path, const fleuron_document *shared, fleuron_error *error) {
    fleuron_table *table = calloc(1, sizeof *table);
    if (table != NULL) {
        table->check_column = FL_NO_COLUMN;
        table->path = path == NULL ? NULL : fl_arena_string(&table->arena, path);
    }
    if (table == NULL || (path != NULL && table->path == NULL) || !share_fields(table, shared)) {
        fl_fail_memory(error);
        fleuron_table_free(table);
        return NULL;
    }
    return table;
}

bool fl_table_add_column(fleuron_table *table, const char *name, fleuron_error *error) {
    char *folded = fl_table_fold_name(name);
    const fl_column column = {fl_arena_string(&table->arena, name),
                              folded == NULL ? NULL : fl_arena_string(&table->arena, folded)};
    free(folded);
    return (column.name != NULL && column.folded != NULL && FL_APPEND(table->columns, column)) || fl_fail_memory(error);
}

bool fl_table_add_row(fleuron_table *table, const fl_csv_record *record, fleuron_error *error) {
    if (table->rows.count == FL_MOST_ROWS) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "%s:%zu: the table is past the limit of %d rows; split it",
                       table->path, record->line, FL_MOST_ROWS);
    }
    const fl_row row = {(uint32_t)table->cells.count, (uint32_t)record->count, (uint32_t)record->row,
                        (uint32_t)record->line};
    if (!FL_RESERVE(table->cells, record->size) || !FL_APPEND(table->rows, row)) {
        return fl_fail_memory(error);
    }
    memcpy(table->cells.items + table->cells.count, record->cells, record->size);
    table->cells.count += record->size;
    return true;
}

const char *fl_table_cell(const fleuron_table *table, size_t index, size_t column) {
    const fl_row *row = &table->rows.items[index];
    if (column >= row->count) {
        return "";
    }
    const char *cell = table->cells.items + row->offset;
    while (column-- > 0) {
        cell = fl_next_cell(cell);
    }
    return table->check_column == FL_NO_COLUMN ? cell : fl_register_unescape(cell);
}

char *fl_table_fold_name(const char *name) {
    return fl_text_fold_name(strnlen(name, FL_MOST_TEXT_BYTES + 1) > FL_MOST_TEXT_BYTES ? "" : name);
}

bool fl_table_find_column(const fleuron_table *table, const char *name, size_t *column, fleuron_error *error) {
    char *folded = fl_table_fold_name(name);
    bool good = folded != NULL || fl_fail_memory(error);
    *column = FL_NO_COLUMN;
    for (size_t i = 0; good && folded[0] != '\0' && i < table->columns.count; i++) {
        if (strcmp(table->columns.items[i].folded, folded) == 0) {
            good = *column == FL_NO_COLUMN ||
                   fl_fail(error, FLEURON_ERROR_INPUT, "%s:%zu: columns %zu and %zu are both named \"%s\"; rename one",
                           table->path, table->header_line, *column + 1, i + 1, name);
            *column = i;
        }
    }
    free(folded);
    return good;
}

bool fl_table_find_binding(const fleuron_table *table, const char *name, const fl_binding **binding,
                           fleuron_error *error) {
    char *wanted = fl_table_fold_name(name);
    bool good = wanted != NULL;
    *binding = NULL;
    for (size_t i = 0; good && i < table->bindings.count; i++) {
        char *folded = fl_table_fold_name(table->bindings.items[i].name);
        good = folded != NULL;
        if (good && strcmp(folded, wanted) == 0) {
            *binding = &table->bindings.items[i];
        }
        free(folded);
    }
    free(wanted);
    return good || fl_fail_memory(error);
}

const char *fl_table_value(const fleuron_table *table, size_t index, const fl_binding *binding) {
    return binding->column == FL_NO_COLUMN ? binding->value : fl_table_cell(table, index, binding->column);
}

fl_phrase fl_table_place(const fleuron_table *table, size_t index) {
    fl_phrase place;
    if (table->path == NULL) {
        snprintf(place.text, sizeof place.text, "serial %s: ", fl_table_cell(table, index, table->serial_column));
    } else {
        const fl_row *row = &table->rows.items[index];
        snprintf(place.text, sizeof place.text, "%s:%u: row %u: ", table->path, row->line, row->number);
    }
    return place;
}

fl_phrase fl_table_column_list(const fleuron_table *table) {
    fl_phrase list = {""};
    for (size_t i = 0; i < table->columns.count; i++) {
        if (table->columns.items[i].name[0] != '\0') {
            const size_t length = strlen(list.text);
            snprintf(list.text + length, sizeof list.text - length, "%s\"%.60s\"", length == 0 ? "" : ", ",
                     table->columns.items[i].name);
        }
    }
    return list;
}

FL_PRINTF(3, 0) static bool keep(fleuron_table *table, fl_messages *list, const char *format, va_list arguments) {
    char text[FLEURON_MESSAGE_SIZE];
    vsnprintf(text, sizeof text, format, arguments);
    fleuron_error printable;
    fl_error_set(&printable, FLEURON_ERROR_INPUT, "%s", text);
    const char *message = fl_arena_string(&table->arena, printable.message);
    return message != NULL && FL_APPEND(*list, message);
}

bool fl_table_fault(fleuron_table *table, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const bool kept = table->fault_count++ >= FL_MOST_FAULTS || keep(table, &table->faults, format, arguments);
    va_end(arguments);
    return kept;
}

bool fl_table_warn(fleuron_table *table, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const bool kept = keep(table, &table->warnings, format, arguments);
    va_end(arguments);
    return kept;
}

size_t fleuron_table_count(const fleuron_table *table) {
    return table->rows.count;
}

fleuron_document *fleuron_table_document(const fleuron_table *table, size_t index, fleuron_error *error) {
    if (index >= table->rows.count) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "the table has no row at index %zu", index);
        return NULL;
    }
    fleuron_document *document = fleuron_document_new(fl_table_cell(table, index, table->serial_column), error);
    for (size_t i = 0; document != NULL && i < table->bindings.count; i++) {
        const fl_binding *binding = &table->bindings.items[i];
        if (!fleuron_document_add_field(document, binding->name, fl_table_value(table, index, binding), error)) {
            fleuron_document_free(document);
            document = NULL;
        }
    }
    if (document == NULL) {
        fl_error_prefix(error, "%s", fl_table_place(table, index).text);
    }
    return document;
}

size_t fleuron_table_row_number(const fleuron_table *table, size_t index) {
    return index < table->rows.count ? table->rows.items[index].number : 0;
}

const char *fleuron_table_fault(const fleuron_table *table, size_t index) {
    return index < table->faults.count ? table->faults.items[index] : NULL;
}

const char *fleuron_table_warning(const fleuron_table *table, size_t index) {
    return index < table->warnings.count ? table->warnings.items[index] : NULL;
}

void fleuron_table_free(fleuron_table *table) {
    if (table == NULL) {
        return;
    }
    fl_arena_release(&table->arena);
    free(table->cells.items);
    free(table->rows.items);
    free(table->columns.items);
    free(table->bindings.items);
    free((void *)table->faults.items);
    free((void *)table->warnings.items);
    free(table);
}
