/* Reads a map of settings by its table. */
#include "base/text.h"
#include "design/design.h"
#include "design/limits.h"

#include <glib.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Where a setting is looked for: the map, then the map that it inherits from, then the defaults of the layer's kind. */
typedef struct scope {
    const fl_yaml *map, *outer;
    const char *const *defaults;
    bool inherits;
} scope;

typedef struct array {
    void *items;
    size_t count;
} array;

typedef struct names {
    const char *items[128];
    size_t count;
} names;

void fl_reader_refuse(fl_reader *reader, size_t line, const char *format, ...) {
    char problem[FLEURON_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem, sizeof problem, format, arguments);
    va_end(arguments);
    fl_error_set(reader->error, FLEURON_ERROR_DESIGN, "%s:%zu: %s", reader->design->path, line, problem);
}

size_t fl_line_of(const fl_yaml *map, const char *name) {
    const fl_yaml *value = fl_yaml_find(map, name);
    return value != NULL ? value->line : map->line;
}

bool fl_lacks(fl_reader *reader, const fl_yaml *map, const char *const *settings, const char *source) {
    for (const char *const *name = settings; *name != NULL; name++) {
        if (fl_yaml_find(map, *name) != NULL) {
            return fl_refuse(reader, fl_line_of(map, *name), "`%s` doesn't go with %s; remove it", *name, source);
        }
    }
    return true;
}

bool fl_refuse_unknown(fl_reader *reader, const fl_yaml *typed, const char *what, const char *const *known,
                       size_t count) {
    const char *nearest = fl_text_nearest(typed->text, known, count);
    if (nearest != NULL) {
        return fl_refuse(reader, typed->line, "unknown %s \"%s\"; did you mean \"%s\"?", what, typed->text, nearest);
    }
    char list[1200] = "";
    for (size_t i = 0; i < count; i++) {
        g_strlcat(list, i > 0 ? ", " : "", sizeof list);
        g_strlcat(list, known[i], sizeof list);
    }
    return fl_refuse(reader, typed->line, "unknown %s \"%s\"; use one of: %s", what, typed->text, list);
}

static void list_names(const fl_group *group, names *known) {
    for (size_t i = 0; i < group->count; i++) {
        if (group->settings[i].type == FL_INCLUDE) {
            list_names(group->settings[i].group, known);
        } else if (known->count < FL_COUNT(known->items)) {
            known->items[known->count++] = group->settings[i].name;
        }
    }
}

static bool refuse_stranger(fl_reader *reader, const fl_yaml *const *entry, const names *known) {
    const fl_yaml *key = entry[0];
    const bool bare = entry[1]->kind == FL_YAML_TEXT && entry[1]->text[0] == '\0';
    if (bare && g_ascii_isdigit(key->text[0])) {
        return fl_refuse(reader, key->line,
                         "inside { } a comma ends a value, so \"%s\" is left over; write decimals with a point",
                         key->text);
    }
    if (strstr(key->text, "\u00a0") != NULL) {
        return fl_refuse(reader, key->line, FL_HARD_SPACE_REMEDY);
    }
    if (bare && strchr(key->text, ':') != NULL) {
        return fl_refuse(reader, key->line, "\"%s\" needs a space after its colon", key->text);
    }
    return fl_refuse_unknown(reader, key, bare ? "setting (inside { }, text with a comma needs quotes)" : "setting",
                             known->items, known->count);
}

static bool knows_every_key(fl_reader *reader, const fl_group *group, const fl_yaml *map, bool has_kind) {
    names known = {.items = {"kind"}, .count = has_kind};
    list_names(group, &known);
    for (size_t i = 0; i < map->count; i += 2) {
        size_t k = 0;
        while (k < known.count && !fl_yaml_same_name(map->items[i]->text, known.items[k])) {
            k++;
        }
        if (k == known.count) {
            return refuse_stranger(reader, map->items + i, &known);
        }
    }
    return true;
}

static bool read_settings(fl_reader *reader, const fl_group *group, scope where, void *value);

static bool read_variant(fl_reader *reader, const fl_group *group, const fl_yaml *map, void **slot) {
    const fl_yaml *kind = fl_yaml_find(map, "kind");
    if (kind == NULL) {
        return fl_refuse(reader, map->line, "a layer is a map with a `name` and a `kind`, such as `kind: rosette`");
    }
    if (reader->design->inks.count == 0) {
        return fl_refuse(reader, map->line, "every ink is white, which prints nothing; add another to `inks`");
    }
    names known = {0};
    for (const fl_group *const *variant = group->variants; *variant != NULL; variant++) {
        if (fl_yaml_same_name(kind->text, (*variant)->name)) {
            fl_digest *fingerprint = &reader->design->fingerprint;
            *fingerprint = fl_digest_add(*fingerprint, (*variant)->name, strlen((*variant)->name));
            *slot = fl_arena_new(reader->arena, 1, (*variant)->size);
            return (*slot != NULL || fl_fail_memory(reader->error)) && knows_every_key(reader, *variant, map, true) &&
                   read_settings(reader, *variant, (scope){.map = map, .defaults = (*variant)->defaults}, *slot);
        }
        known.items[known.count++] = (*variant)->name;
    }
    return fl_refuse_unknown(reader, kind, "kind of layer", known.items, known.count);
}

static bool read_item(fl_reader *reader, const fl_setting *setting, scope around, const fl_yaml *given, void *value) {
    const fl_group *group = setting->group;
    if (setting->type != FL_GROUP) {
        return fl_read_value(reader, setting, given, value);
    }
    if (group->variants != NULL) {
        return read_variant(reader, group, given, value);
    }
    const fl_yaml key = {.text = group->shorthand, .line = given->line};
    const fl_yaml *entry[] = {&key, given};
    const fl_yaml longhand = {.kind = FL_YAML_MAP, .line = given->line, .text = "", .items = entry, .count = 2};
    const fl_yaml *map = given->kind != FL_YAML_MAP && group->shorthand != NULL ? &longhand : given;
    if (map->kind != FL_YAML_MAP) {
        return fl_refuse(reader, given->line, "`%s` takes a map of settings: {name: value, ...}", setting->name);
    }
    const scope where = {map, around.map, around.defaults, setting->inherits};
    return knows_every_key(reader, group, map, false) && read_settings(reader, group, where, value);
}

static bool allocate(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, size_t count, array *list) {
    const size_t most = setting->most_items > 0 ? setting->most_items : FL_MOST_ITEMS;
    if (count > most) {
        return fl_fail(reader->error, FLEURON_ERROR_LIMIT, "%s:%zu: past the limit of %zu items in `%s`; give fewer",
                       reader->design->path, given->line, most, setting->name);
    }
    *list = (array){fl_arena_new(reader->arena, count, fl_value_size(setting)), count};
    return list->items != NULL || fl_fail_memory(reader->error);
}

/* A point is itself a list, so a list of points starts with a list. */
static bool is_list_of(const fl_setting *setting, const fl_yaml *given) {
    const bool of_points = setting->type == FL_POINT || setting->type == FL_VECTOR;
    return given->kind == FL_YAML_LIST && (!of_points || given->count == 0 || given->items[0]->kind == FL_YAML_LIST);
}

static bool read_run(fl_reader *reader, const fl_setting *setting, scope where, const fl_yaml *given, char *items) {
    if (!is_list_of(setting, given)) {
        return read_item(reader, setting, where, given, items);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < given->count; i++) {
        ok = read_item(reader, setting, where, given->items[i], items + i * fl_value_size(setting));
    }
    return ok;
}

static size_t run_length(const fl_setting *setting, const fl_yaml *given) {
    return is_list_of(setting, given) ? given->count : 1;
}

static bool read_rows(fl_reader *reader, const fl_setting *setting, scope where, const fl_yaml *given, char *value) {
    const bool nested = given->kind == FL_YAML_LIST && given->count > 0 && is_list_of(setting, given->items[0]);
    const size_t rows = nested ? given->count : 1;
    const size_t columns = run_length(setting, nested ? given->items[0] : given);
    array grid;
    if (!allocate(reader, setting, given, rows * columns, &grid)) {
        return false;
    }
    for (size_t i = 0; i < rows; i++) {
        const fl_yaml *row = nested ? given->items[i] : given;
        if (run_length(setting, row) != columns) {
            return fl_refuse(reader, row->line,
                             "`%s` is ragged: row %zu has %zu items and the first has %zu; make every row as long",
                             setting->name, i + 1, run_length(setting, row), columns);
        }
        if (!read_run(reader, setting, where, row, (char *)grid.items + i * columns * fl_value_size(setting))) {
            return false;
        }
    }
    grid.count = rows;
    reader->design->fingerprint = fl_digest_add(reader->design->fingerprint, &rows, sizeof rows);
    memcpy(value, &grid, sizeof grid);
    memcpy(value + sizeof grid, &columns, sizeof columns);
    return true;
}

static bool read_named(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, void *value) {
    if (given->kind != FL_YAML_MAP || given->count == 0) {
        return fl_refuse(reader, given->line, "`%s` takes a map, with a `name: value` line for each", setting->name);
    }
    array list;
    bool ok = allocate(reader, setting, given, given->count / 2, &list);
    for (size_t i = 0; ok && i < list.count; i++) {
        fl_named *item = (void *)((char *)list.items + i * fl_value_size(setting));
        item->name = fl_arena_string(reader->arena, given->items[2 * i]->text);
        /* What a name stands for counts where it is used, so the order of these doesn't matter. */
        const fl_digest before = reader->design->fingerprint;
        ok = (item->name != NULL || fl_fail_memory(reader->error)) &&
             read_item(reader, setting, (scope){0}, given->items[2 * i + 1], item);
        reader->design->fingerprint = before;
    }
    if (ok) {
        memcpy(value, &list, sizeof list);
    }
    return ok;
}

static bool read_given(fl_reader *reader, const fl_setting *setting, scope where, const fl_yaml *given, char *value) {
    array list;
    switch (setting->arity) {
    case FL_MAYBE:
        if (given->plain && fl_yaml_same_name(given->text, "none")) {
            return true;
        }
        if (!allocate(reader, setting, given, 1, &list)) {
            return false;
        }
        memcpy(value, &list.items, sizeof list.items);
        return read_item(reader, setting, where, given, list.items);
    case FL_MANY:
        if (!allocate(reader, setting, given, run_length(setting, given), &list)) {
            return false;
        }
        memcpy(value, &list, sizeof list);
        return read_run(reader, setting, where, given, list.items);
    case FL_ROWS:
        return read_rows(reader, setting, where, given, value);
    case FL_NAMED:
        return read_named(reader, setting, given, value);
    default:
        return read_item(reader, setting, where, given, value);
    }
}

static const char *fallback_of(const fl_setting *setting, scope where) {
    for (const char *const *pair = where.defaults; pair != NULL && *pair != NULL; pair += 2) {
        if (strcmp(pair[0], setting->name) == 0) {
            return pair[1];
        }
    }
    return setting->fallback;
}

static bool read_fallback(fl_reader *reader, const fl_setting *setting, scope where, const char *text, char *value) {
    const fl_yaml plain = {.line = where.map->line, .text = text, .plain = true};
    fl_arena scratch = {0};
    const fl_yaml *given = strchr("[{\"", text[0]) == NULL
                               ? &plain
                               : fl_yaml_read(&scratch, (fl_bytes){(uint8_t *)text, strlen(text)}, "", reader->error);
    const bool ok = given != NULL && read_given(reader, setting, where, given, value);
    fl_arena_release(&scratch);
    return ok;
}

static bool read_setting(fl_reader *reader, const fl_setting *setting, scope where, char *value) {
    if (setting->type == FL_INCLUDE) {
        where.inherits = where.inherits || setting->inherits;
        return read_settings(reader, setting->group, where, value);
    }
    const fl_yaml *given = fl_yaml_find(where.map, setting->name);
    if (given == NULL && where.inherits) {
        given = fl_yaml_find(where.outer, setting->name);
    }
    const char *fallback = where.outer == NULL || where.inherits ? fallback_of(setting, where) : setting->fallback;
    if (given == NULL && setting->required) {
        return fl_refuse(reader, where.map->line, "`%s` is missing here; add it. %s", setting->name, setting->help);
    }
    if (given == NULL && fallback == NULL && setting->type != FL_INK) {
        return true;
    }
    reader->design->fingerprint = fl_digest_add(reader->design->fingerprint, setting->name, strlen(setting->name));
    if (given == NULL && fallback == NULL) {
        const fl_yaml first_ink = {.line = where.map->line, .text = reader->design->inks.items[0].name};
        return fl_read_value(reader, setting, &first_ink, value);
    }
    return given != NULL ? read_given(reader, setting, where, given, value)
                         : read_fallback(reader, setting, where, fallback, value);
}

static bool read_settings(fl_reader *reader, const fl_group *group, scope where, void *value) {
    *(size_t *)value = where.map->line;
    for (size_t i = 0; i < group->count; i++) {
        if (!read_setting(reader, &group->settings[i], where, (char *)value + group->settings[i].offset)) {
            return false;
        }
    }
    return group->finish == NULL || group->finish(reader, where.map, value);
}

bool fl_read_group(fl_reader *reader, const fl_group *group, const fl_yaml *map, void *value) {
    return knows_every_key(reader, group, map, false) && read_settings(reader, group, (scope){.map = map}, value);
}
