#include "design/tree.h"

#include "base/list.h"
#include "base/misreading.h"
#include "base/text.h"
#include "design/limits.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

typedef struct anchor {
    const char *name;
    const fl_yaml *value;
} anchor;

typedef struct builder {
    fl_arena *arena;
    const char *path, *text;
    fleuron_error *error;
    yaml_parser_t parser;
    yaml_event_t event;
    size_t values;
    const char *place; /* in `text`, at `place_mark`; it only moves forwards */
    yaml_mark_t place_mark;
    FL_LIST(anchor) anchors;
    FL_LIST(const fl_yaml *) pending; /* the items of every open list and map */
} builder;

static const char *skip_name_part(const char *text, const char *spelling, const char *other) {
    if (g_ascii_strncasecmp(text, spelling, strlen(spelling)) == 0) {
        return text + strlen(spelling);
    }
    return g_ascii_strncasecmp(text, other, strlen(other)) == 0 ? text + strlen(other) : NULL;
}

static int name_letter(char letter) {
    return letter == '_' || letter == ' ' ? '-' : g_ascii_tolower(letter);
}

bool fl_yaml_same_name(const char *typed, const char *name) {
    static const char *const SPELLINGS[][2] = {{"colour", "color"}, {"centre", "center"}};
    while (name_letter(*typed) == name_letter(*name) && *name != '\0') {
        size_t i = 0;
        for (; i < FL_COUNT(SPELLINGS) && name_letter(*name) == 'c'; i++) {
            const char *typed_rest = skip_name_part(typed, SPELLINGS[i][0], SPELLINGS[i][1]);
            const char *name_rest = skip_name_part(name, SPELLINGS[i][0], SPELLINGS[i][1]);
            if (typed_rest != NULL && name_rest != NULL) {
                typed = typed_rest - 1;
                name = name_rest - 1;
                break;
            }
        }
        typed++;
        name++;
    }
    return *typed == '\0' && *name == '\0';
}

const fl_yaml *fl_yaml_find(const fl_yaml *map, const char *name) {
    for (size_t i = 0; map != NULL && map->kind == FL_YAML_MAP && i < map->count; i += 2) {
        if (fl_yaml_same_name(map->items[i]->text, name)) {
            return map->items[i + 1];
        }
    }
    return NULL;
}

static bool refuse(builder *b, size_t line, const char *problem) {
    return fl_fail(b->error, FLEURON_ERROR_DESIGN, "%s:%zu: %s", b->path, line, problem);
}

static bool refuse_limit(builder *b, int limit, const char *what) {
    return fl_fail(b->error, FLEURON_ERROR_LIMIT, "%s:%zu: past the limit of %d %s; simplify the design", b->path,
                   b->event.start_mark.line + 1, limit, what);
}

static const char *line_start(const char *text, size_t line) {
    for (; line > 1 && strchr(text, '\n') != NULL; line--) {
        text = strchr(text, '\n') + 1;
    }
    return text;
}

static size_t line_at(const char *text, size_t offset) {
    size_t line = 1;
    for (size_t i = 0; i < offset && text[i] != '\0'; i++) {
        line += text[i] == '\n';
    }
    return line;
}

static const char *syntax_remedy(const char *line) {
    const char *after_spaces = line + strspn(line, " ");
    if (*after_spaces == '\t') {
        return "this line is indented with a tab; YAML needs spaces";
    }
    if (g_str_has_prefix(after_spaces, "```")) {
        return "this line is a Markdown fence; delete it, and the one at the end";
    }
    if (g_strstr_len(line, (gssize)strcspn(line, "\n"), "\u201c") != NULL) {
        return "this line has curly quotes, as a word processor makes; retype them as straight \"quotes\"";
    }
    return "check the indentation and the brackets, and put text that holds : # { or % in \"quotes\"";
}

static bool refuse_syntax(builder *b) {
    if (b->parser.error == YAML_MEMORY_ERROR) {
        return fl_fail_memory(b->error);
    }
    size_t line = b->parser.problem_mark.line + 1;
    if (b->parser.error == YAML_READER_ERROR) { /* libyaml gives these an offset and no line */
        return refuse(b, line_at(b->text, b->parser.problem_offset),
                      "this line holds a control character; save the design as plain text");
    }
    /* One of these in place of a space upsets its own line or the next. */
    const char *hard_space = strstr(line_start(b->text, line - 1), "\u00a0");
    if (hard_space != NULL && line_at(b->text, (size_t)(hard_space - b->text)) <= line) {
        return refuse(b, line_at(b->text, (size_t)(hard_space - b->text)), FL_HARD_SPACE_REMEDY);
    }
    char begun[80] = "";
    if (b->parser.context != NULL && b->parser.context_mark.line + 1 != line) {
        g_snprintf(begun, sizeof begun, ", in what begins on line %zu", b->parser.context_mark.line + 1);
    }
    return fl_fail(b->error, FLEURON_ERROR_DESIGN, "%s:%zu: not valid YAML (%s%s): %s", b->path, line,
                   b->parser.problem, begun, syntax_remedy(line_start(b->text, line)));
}

static bool advance(builder *b) {
    yaml_event_delete(&b->event);
    return yaml_parser_parse(&b->parser, &b->event) || refuse_syntax(b);
}

static const fl_yaml *follow_alias(builder *b, size_t depth) {
    for (size_t i = b->anchors.count; i-- > 0;) {
        const fl_yaml *value = b->anchors.items[i].value;
        if (strcmp(b->anchors.items[i].name, (const char *)b->event.data.alias.anchor) == 0) {
            b->values += value->weight;
            const bool fits =
                (b->values <= FL_MOST_VALUES || refuse_limit(b, FL_MOST_VALUES, "values, with aliases expanded")) &&
                (depth + value->depth <= FL_MOST_NESTING || refuse_limit(b, FL_MOST_NESTING, "levels of nesting"));
            return fits ? value : NULL;
        }
    }
    refuse(b, b->event.start_mark.line + 1, "this *alias has no finished &anchor above it; define the anchor first");
    return NULL;
}

static bool has_key(const builder *b, size_t first, const char *name) {
    for (size_t i = first; i < b->pending.count; i += 2) {
        if (fl_yaml_same_name(b->pending.items[i]->text, name)) {
            return true;
        }
    }
    return false;
}

static bool add_entry(builder *b, size_t first, const fl_yaml *key, const fl_yaml *value) {
    if (b->pending.count - first >= 2 * (size_t)FL_MOST_KEYS) {
        return refuse_limit(b, FL_MOST_KEYS, "names in one map");
    }
    return (FL_APPEND(b->pending, key) && FL_APPEND(b->pending, value)) || fl_fail_memory(b->error);
}

static bool merge(builder *b, size_t first, const fl_yaml *source) {
    if (source->kind == FL_YAML_TEXT) {
        return refuse(b, source->line, "<< takes an *alias of a map, or a list of them");
    }
    bool ok = true;
    for (size_t i = 0; ok && i < source->count; i += source->kind == FL_YAML_MAP ? 2 : 1) {
        ok = source->kind == FL_YAML_LIST ? merge(b, first, source->items[i])
                                          : has_key(b, first, source->items[i]->text) ||
                                                add_entry(b, first, source->items[i], source->items[i + 1]);
    }
    return ok;
}

static const fl_yaml *read_value(builder *b, size_t depth);

static bool read_entries(builder *b, size_t first, size_t depth) {
    const fl_yaml *merged = NULL;
    while (advance(b)) {
        if (b->event.type == YAML_MAPPING_END_EVENT) {
            return merged == NULL || merge(b, first, merged);
        }
        const fl_yaml *key = read_value(b, depth + 1);
        const fl_yaml *value = key != NULL && advance(b) ? read_value(b, depth + 1) : NULL;
        if (value == NULL) {
            return false;
        }
        if (key->kind != FL_YAML_TEXT) {
            return refuse(b, key->line, "a name must be text; put text that starts with { or [ in \"quotes\"");
        }
        const bool merges = key->plain && strcmp(key->text, "<<") == 0;
        if (merges ? merged != NULL : has_key(b, first, key->text)) {
            return fl_fail(b->error, FLEURON_ERROR_DESIGN, "%s:%zu: \"%s\" is given twice; remove one", b->path,
                           key->line, key->text);
        }
        if (merges) {
            merged = value;
        } else if (!add_entry(b, first, key, value)) {
            return false;
        }
    }
    return false;
}

static bool ends_in_whole_number(const fl_yaml *item) {
    return item->kind == FL_YAML_TEXT && item->plain && item->text[0] != '\0' &&
           g_ascii_isdigit(item->text[strlen(item->text) - 1]) && strchr(item->text, '.') == NULL;
}

/* YAML reads [85,6, 54] as three numbers. Commas both with and without a space give the decimal comma away. */
static bool read_items(builder *b, size_t first, size_t depth) {
    size_t last_end = 0;
    size_t tight_line = 0;
    bool spaced = false;
    while (advance(b)) {
        if (b->event.type == YAML_SEQUENCE_END_EVENT) {
            return tight_line == 0 || !spaced ||
                   refuse(b, tight_line,
                          "a comma between digits inside [ ] may be a decimal comma; write 0.5 with a point, "
                          "and put a space after every comma between numbers");
        }
        const fl_yaml *item = read_value(b, depth + 1);
        if (item == NULL) {
            return false;
        }
        if (b->pending.count > first && item->kind == FL_YAML_TEXT) {
            const bool tight = b->event.start_mark.index == last_end + 1;
            spaced = spaced || (!tight && item->line == b->pending.items[b->pending.count - 1]->line);
            if (tight && g_ascii_isdigit(item->text[0]) &&
                ends_in_whole_number(b->pending.items[b->pending.count - 1])) {
                tight_line = item->line;
            }
        }
        last_end = b->event.end_mark.index;
        if (!FL_APPEND(b->pending, item)) {
            return fl_fail_memory(b->error);
        }
    }
    return false;
}

static bool read_collection(builder *b, fl_yaml *value, size_t depth) {
    if (depth >= FL_MOST_NESTING) {
        return refuse_limit(b, FL_MOST_NESTING, "levels of nesting");
    }
    const size_t first = b->pending.count;
    value->kind = b->event.type == YAML_MAPPING_START_EVENT ? FL_YAML_MAP : FL_YAML_LIST;
    if (!(value->kind == FL_YAML_MAP ? read_entries(b, first, depth) : read_items(b, first, depth))) {
        return false;
    }
    value->count = b->pending.count - first;
    value->items = fl_arena_new(b->arena, value->count, sizeof(void *));
    for (size_t i = 0; value->items != NULL && i < value->count; i++) {
        value->items[i] = b->pending.items[first + i];
        value->weight += value->items[i]->weight;
        value->depth = MAX(value->depth, value->items[i]->depth + 1);
    }
    b->pending.count = first;
    return value->items != NULL || fl_fail_memory(b->error);
}

static const char *text_after_event(builder *b) {
    const yaml_mark_t end = b->event.end_mark;
    while (*b->place != '\0' &&
           (b->place_mark.line < end.line || (b->place_mark.line == end.line && b->place_mark.column < end.column))) {
        b->place_mark.line += *b->place == '\n';
        b->place_mark.column = *b->place == '\n' ? 0 : b->place_mark.column + 1;
        b->place = g_utf8_next_char(b->place);
    }
    return b->place;
}

static bool read_text(builder *b, fl_yaml *value) {
    const char *text = (const char *)b->event.data.scalar.value;
    if (b->event.data.scalar.length > FL_MOST_VALUE_BYTES) {
        return refuse_limit(b, FL_MOST_VALUE_BYTES, "bytes in one value");
    }
    if (strlen(text) != b->event.data.scalar.length || !g_utf8_validate(text, -1, NULL)) {
        return refuse(b, value->line, "this text has an escape that is no character; remove it");
    }
    value->plain = b->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    const char *after = text_after_event(b);
    value->meets_hash = value->plain && g_str_has_prefix(after, " #") && strchr(" \t\n#", after[2]) == NULL;
    /* A block keeps its last line end, which would be set as an empty line. */
    size_t length = strlen(text);
    while (b->event.data.scalar.style >= YAML_LITERAL_SCALAR_STYLE && length > 0 && text[length - 1] == '\n') {
        length--;
    }
    value->text = fl_arena_format(b->arena, "%.*s", (int)length, text);
    return value->text != NULL || fl_fail_memory(b->error);
}

static const char *anchor_name(const yaml_event_t *event) {
    return (const char *)(event->type == YAML_SCALAR_EVENT           ? event->data.scalar.anchor
                          : event->type == YAML_SEQUENCE_START_EVENT ? event->data.sequence_start.anchor
                                                                     : event->data.mapping_start.anchor);
}

static const fl_yaml *read_value(builder *b, size_t depth) {
    if (b->event.type == YAML_ALIAS_EVENT) {
        return follow_alias(b, depth);
    }
    fl_yaml *value = fl_arena_new(b->arena, 1, sizeof *value);
    const char *given = anchor_name(&b->event);
    const char *name = given != NULL ? fl_arena_string(b->arena, given) : "";
    if (value == NULL || name == NULL) {
        fl_fail_memory(b->error);
        return NULL;
    }
    *value = (fl_yaml){.line = b->event.start_mark.line + 1, .text = "", .weight = 1};
    const bool ok =
        (++b->values <= FL_MOST_VALUES || refuse_limit(b, FL_MOST_VALUES, "values")) &&
        (b->event.type == YAML_SCALAR_EVENT ? read_text(b, value) : read_collection(b, value, depth)) &&
        (*name == '\0' || ((b->anchors.count < FL_MOST_ANCHORS || refuse_limit(b, FL_MOST_ANCHORS, "anchors")) &&
                           (FL_APPEND(b->anchors, (anchor){name, value}) || fl_fail_memory(b->error))));
    return ok ? value : NULL;
}

/* A closing "---" starts a second, empty document, which is harmless. */
static bool expect_end(builder *b) {
    while (advance(b)) {
        if (b->event.type == YAML_STREAM_END_EVENT) {
            return true;
        }
        const bool blank = b->event.type == YAML_SCALAR_EVENT && b->event.data.scalar.length == 0;
        if (!blank && b->event.type != YAML_DOCUMENT_START_EVENT && b->event.type != YAML_DOCUMENT_END_EVENT) {
            return refuse(b, b->event.start_mark.line + 1, "a second document starts here; keep one design a file");
        }
    }
    return false;
}

static const fl_yaml *read_document(builder *b) {
    do {
        if (!advance(b)) {
            return NULL;
        }
    } while (b->event.type == YAML_STREAM_START_EVENT || b->event.type == YAML_DOCUMENT_START_EVENT);
    if (b->event.type == YAML_STREAM_END_EVENT) {
        refuse(b, 1, "the design is empty; start from `fleuron patterns certificate`");
        return NULL;
    }
    const fl_yaml *root = read_value(b, 0);
    return root != NULL && expect_end(b) ? root : NULL;
}

/* A comment is never printed, so it may be in any code page. */
static bool check_assumed_encoding(const char *text, const char *path, fleuron_error *error) {
    g_autoptr(GRegex) nonsense = fl_nonsense_new();
    for (size_t line = 1; *text != '\0'; line++) {
        text += strspn(text, " \t");
        const size_t length = strcspn(text, "\n");
        const char *comment = text[0] == '#' ? text : g_strstr_len(text, (gssize)length, " # ");
        const size_t size = comment == NULL ? length : (size_t)(comment - text);
        if (fl_holds_nonsense(nonsense, text, size)) {
            return fl_fail(error, FLEURON_ERROR_DESIGN,
                           "%s:%zu: the file is not UTF-8, and in the encoding Windows-1252 this line reads `%.*s`; "
                           "save it as UTF-8",
                           path, line, (int)MIN(size, 200), text);
        }
        text += length + (text[length] == '\n');
    }
    return true;
}

const fl_yaml *fl_yaml_read(fl_arena *arena, fl_bytes saved, const char *path, fleuron_error *error) {
    char *text = fl_text_decode(saved, path, error);
    if (text == NULL || (fl_text_is_legacy(saved) && !check_assumed_encoding(text, path, error))) {
        free(text);
        return NULL;
    }
    builder b = {.arena = arena, .path = path, .text = text, .place = text, .error = error};
    const fl_yaml *root = NULL;
    if (yaml_parser_initialize(&b.parser)) {
        yaml_parser_set_input_string(&b.parser, (const unsigned char *)text, strlen(text));
        root = read_document(&b);
        yaml_event_delete(&b.event);
        yaml_parser_delete(&b.parser);
    } else {
        fl_fail_memory(error);
    }
    free(b.anchors.items);
    free((void *)b.pending.items);
    free(text);
    return root;
}
