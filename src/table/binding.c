#include "table/binding.h"

#include "key/document.h"
#include "table/register.h"

#include <glib.h>
#include <stdio.h>
#include <stdlib.h>

static bool want(fl_wanted *wanted, const char *start, size_t length, fleuron_error *error) {
    char *name = fl_arena_format(&wanted->arena, "%.*s", (int)MIN(length, FL_MOST_TEXT_BYTES), start);
    char *folded = name == NULL ? NULL : fl_table_fold_name(g_strstrip(name));
    const fl_column column = {name, folded == NULL ? NULL : fl_arena_string(&wanted->arena, folded)};
    free(folded);
    if (column.folded == NULL) {
        return fl_fail_memory(error);
    }
    bool is_new = column.folded[0] != '\0' && strcmp(column.folded, "serial") != 0;
    for (size_t i = 0; i < wanted->names.count; i++) {
        is_new = is_new && strcmp(column.folded, wanted->names.items[i].folded) != 0;
    }
    if (is_new && wanted->names.count == FL_MOST_FIELDS) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "the bound columns are past the limit of %d", FL_MOST_FIELDS);
    }
    return !is_new || FL_APPEND(wanted->names, column) || fl_fail_memory(error);
}

bool fl_wanted_list(fl_wanted *wanted, const fleuron_design *design, const char *bind, fleuron_error *error) {
    bool good = true;
    for (size_t i = 0; good && design != NULL && fleuron_design_field(design, i) != NULL; i++) {
        good = want(wanted, fleuron_design_field(design, i), strlen(fleuron_design_field(design, i)), error);
    }
    wanted->printed_count = wanted->names.count;
    for (const char *at = bind == NULL ? "" : bind; good && *at != '\0';) {
        const size_t length = strcspn(at, ",");
        good = want(wanted, at, length, error);
        at += length + (at[length] == ',');
    }
    return good;
}

void fl_wanted_release(fl_wanted *wanted) {
    fl_arena_release(&wanted->arena);
    free(wanted->names.items);
}

static bool refuse_missing(const fleuron_table *table, const char *names, size_t count, fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_INPUT,
                   "%s:%zu: the header is missing the column%s %s; add or rename %s. Its columns are %s", table->path,
                   table->header_line, count == 1 ? "" : "s", names, count == 1 ? "one" : "them",
                   fl_table_column_list(table).text);
}

/* `found` is false when neither a column nor a shared field has that name. */
static bool bind_column(fleuron_table *table, const char *name, bool printed, bool *found, fleuron_error *error) {
    size_t column = FL_NO_COLUMN;
    const fl_binding *shared = NULL;
    if (!fl_table_find_column(table, name, &column, error) || !fl_table_find_binding(table, name, &shared, error)) {
        return false;
    }
    *found = column != FL_NO_COLUMN || shared != NULL;
    if (column == FL_NO_COLUMN) {
        return true;
    }
    if (shared != NULL) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "%s:%zu: \"%s\" is given both as a column and as a field; keep one",
                       table->path, table->header_line, name);
    }
    const fl_binding binding = {fl_arena_string(&table->arena, name), column, NULL, printed};
    return (binding.name != NULL && FL_APPEND(table->bindings, binding)) || fl_fail_memory(error);
}

/* Columns after the check are the keeper's own notes. */
static bool bind_register(fleuron_table *table, fleuron_error *error) {
    if (table->check_column > FL_MOST_FIELDS + 1) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "%s:%zu: the bound columns are past the limit of %d", table->path,
                       table->header_line, FL_MOST_FIELDS);
    }
    bool good = table->serial_column != FL_NO_COLUMN || refuse_missing(table, "\"serial\"", 1, error);
    for (size_t i = 0; good && i < table->check_column; i++) {
        bool found = false;
        good = i == table->serial_column ||
               bind_column(table, fl_register_unescape(table->columns.items[i].name), false, &found, error);
    }
    return good;
}

/* A register binds what it holds, whatever is asked of it. */
static bool warn_of_unregistered(fleuron_table *table, const fl_wanted *wanted, fleuron_error *error) {
    for (size_t i = 0; i < wanted->names.count; i++) {
        const fl_binding *binding = NULL;
        if (!fl_table_find_binding(table, wanted->names.items[i].name, &binding, error)) {
            return false;
        }
        if (binding == NULL &&
            !fl_table_warn(table, "%s: this register has no field \"%s\", so none is bound or printed", table->path,
                           wanted->names.items[i].name)) {
            return fl_fail_memory(error);
        }
    }
    return true;
}

static bool bind_wanted(fleuron_table *table, const fl_wanted *wanted, fleuron_error *error) {
    size_t missing_count = table->serial_column == FL_NO_COLUMN;
    fl_phrase missing = {""};
    g_strlcpy(missing.text, missing_count > 0 ? "\"serial\"" : "", sizeof missing.text);
    for (size_t i = 0; i < wanted->names.count; i++) {
        bool found = false;
        if (!bind_column(table, wanted->names.items[i].name, i < wanted->printed_count, &found, error)) {
            return false;
        }
        if (!found) {
            const size_t length = strlen(missing.text);
            snprintf(missing.text + length, sizeof missing.text - length, "%s\"%s\"", missing_count++ == 0 ? "" : ", ",
                     wanted->names.items[i].name);
        }
    }
    return missing_count == 0 || refuse_missing(table, missing.text, missing_count, error);
}

bool fl_table_bind(fleuron_table *table, const fl_csv_record *header, const fl_wanted *wanted, fleuron_error *error) {
    table->header_line = header->line;
    table->width = header->width;
    const char *cell = header->cells;
    for (size_t i = 0; i < header->count; i++, cell = fl_next_cell(cell)) {
        if (!fl_table_add_column(table, cell, error)) {
            return false;
        }
    }
    if (!fl_table_find_column(table, "serial", &table->serial_column, error) ||
        !fl_table_find_column(table, FL_REGISTER_COLUMN, &table->check_column, error)) {
        return false;
    }
    if (table->check_column == FL_NO_COLUMN) {
        return bind_wanted(table, wanted, error);
    }
    for (size_t i = 0; i < table->check_column; i++) {
        fl_column *column = &table->columns.items[i];
        column->folded += fl_register_unescape(column->name) != column->name && column->folded[0] == '\'';
    }
    return bind_register(table, error) && warn_of_unregistered(table, wanted, error);
}

bool fl_table_uses_column(const fleuron_table *table, size_t column) {
    bool used = column == table->serial_column || column == table->check_column;
    for (size_t i = 0; i < table->bindings.count; i++) {
        used = used || table->bindings.items[i].column == column;
    }
    return used;
}

bool fl_table_warn_of_constants(fleuron_table *table, const fleuron_design *design, fleuron_error *error) {
    for (size_t i = 0; design != NULL && fleuron_design_constant(design, i) != NULL; i++) {
        const char *name = fleuron_design_constant(design, i);
        size_t column = FL_NO_COLUMN;
        fleuron_error failure = {0};
        fl_table_find_column(table, name, &column, &failure);
        if (failure.status == FLEURON_ERROR_MEMORY ||
            (column != FL_NO_COLUMN && !fl_table_uses_column(table, column) &&
             !fl_table_warn(
                 table,
                 "%s:%zu: the column \"%s\" is not printed, since the design has a constant of that name; to "
                 "print the column, delete the name from `constants:` in a copy of the design",
                 table->path, table->header_line, name))) {
            return fl_fail_memory(error);
        }
    }
    return true;
}
