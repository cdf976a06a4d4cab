#include "design/places.h"

#include "base/template.h"
#include "base/text.h"
#include "design/design.h"
#include "design/limits.h"

#include <stdlib.h>
#include <string.h>

typedef FL_LIST(char) characters;

static bool append(characters *out, const char *text, size_t length, bool escape) {
    bool ok = true;
    for (size_t i = 0; ok && i < length && out->count <= FL_MOST_VALUE_BYTES; i++) {
        const bool doubled = escape && (text[i] == '{' || text[i] == '}');
        ok = FL_APPEND(*out, text[i]) && (!doubled || FL_APPEND(*out, text[i]));
    }
    return ok;
}

static bool note_field(fl_reader *reader, const char *folded) {
    fleuron_design *design = reader->design;
    bool known = strcmp(folded, "serial") == 0;
    for (size_t i = 0; i < design->fields.count; i++) {
        known = known || strcmp(design->fields.items[i], folded) == 0;
    }
    const char *name = known ? NULL : fl_arena_string(reader->arena, folded);
    return known || (name != NULL && FL_APPEND(design->fields, name));
}

/* `place` includes its braces. */
static bool append_place(fl_reader *reader, characters *out, const char *place, size_t length) {
    char name[FL_MOST_VALUE_BYTES + 1];
    memcpy(name, place + 1, length - 2);
    name[length - 2] = '\0';
    for (size_t i = 0; i < reader->design->constants.count; i++) {
        const fl_constant *constant = &reader->design->constants.items[i];
        if (fl_yaml_same_name(name, constant->name)) {
            return append(out, constant->text, strlen(constant->text), true);
        }
    }
    char *folded = fl_text_fold(name);
    const bool ok = folded != NULL && note_field(reader, folded) && append(out, place, length, false);
    free(folded);
    return ok;
}

static const char *accept_any(void *context, const char *name, fleuron_error *error) {
    (void)context;
    if (name[strspn(name, " ")] == '\0') {
        fl_error_set(error, FLEURON_ERROR_INPUT, "{} names no field; write {{}} for the braces themselves");
        return NULL;
    }
    return "";
}

static bool is_well_formed(fl_reader *reader, const fl_yaml *given) {
    fleuron_error fault = {0};
    char *filled = fl_template_fill(given->text, accept_any, NULL, &fault);
    const bool ok = filled != NULL;
    free(filled);
    return ok || (fault.status == FLEURON_ERROR_MEMORY ? fl_fail_memory(reader->error)
                                                       : fl_refuse(reader, given->line, "%s", fault.message));
}

const char *fl_read_template(fl_reader *reader, const fl_yaml *given) {
    if (!is_well_formed(reader, given)) {
        return NULL;
    }
    characters out = {0};
    bool ok = true;
    for (const char *at = given->text; ok && *at != '\0';) {
        const bool place = at[0] == '{' && at[1] != '{';
        const size_t length = place ? strcspn(at, "}") + 1 : at[0] == '{' ? 2 : 1;
        ok = place ? append_place(reader, &out, at, length) : append(&out, at, length, false);
        at += length;
    }
    const char *text = ok && FL_APPEND(out, '\0') ? fl_arena_string(reader->arena, out.items) : NULL;
    free(out.items);
    if (text == NULL) {
        fl_fail_memory(reader->error);
    } else if (out.count > FL_MOST_VALUE_BYTES + 1 || reader->design->fields.count > FL_MOST_KEYS) {
        fl_error_set(reader->error, FLEURON_ERROR_LIMIT,
                     "%s:%zu: past the limit of %d bytes in one value, or of %d fields; shorten the text",
                     reader->design->path, given->line, FL_MOST_VALUE_BYTES, FL_MOST_KEYS);
        return NULL;
    } else {
        reader->places += fl_has_places(text);
    }
    return text;
}

bool fl_has_places(const char *template) {
    for (const char *at = strchr(template, '{'); at != NULL; at = strchr(at + 2, '{')) {
        if (at[1] != '{') {
            return true;
        }
    }
    return false;
}
