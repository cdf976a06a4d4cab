#include "key/document.h"

#include "base/error.h"
#include "base/text.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

static bool check_text(const char *text, const char *what, const char *name, fleuron_error *error) {
    if (strnlen(text, FL_MOST_TEXT_BYTES + 1) > FL_MOST_TEXT_BYTES) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "%s%s is longer than the limit of %d bytes; shorten it", what, name,
                       FL_MOST_TEXT_BYTES);
    }
    if (!g_utf8_validate(text, -1, NULL)) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "%s%s is not UTF-8; type it again in a UTF-8 terminal", what, name);
    }
    for (const char *at = text; *at != '\0'; at++) {
        if (g_ascii_iscntrl(*at) && (*at < '\t' || *at > '\r')) {
            return fl_fail(error, FLEURON_ERROR_INPUT, "%s%s holds the control character U+%04X; type it again", what,
                           name, (unsigned)*at);
        }
    }
    return true;
}

static bool bind_text(fl_bound_text *bound, const char *text, char *(*fold)(const char *), fleuron_error *error) {
    *bound = (fl_bound_text){strdup(text), fold(text)};
    return (bound->given != NULL && bound->folded != NULL) || fl_fail_memory(error);
}

static void release_text(fl_bound_text text) {
    free(text.given);
    free(text.folded);
}

fleuron_document *fleuron_document_new(const char *serial, fleuron_error *error) {
    serial = serial == NULL ? "" : serial;
    if (!check_text(serial, "the serial", "", error)) {
        return NULL;
    }
    fleuron_document *document = calloc(1, sizeof *document);
    if (document == NULL) {
        fl_fail_memory(error);
    } else if (!bind_text(&document->serial, serial, fl_text_fold, error)) {
        fleuron_document_free(document);
        return NULL;
    }
    return document;
}

static size_t place_of(const fleuron_document *document, const char *folded_name) {
    size_t place = 0;
    while (place < document->fields.count && strcmp(document->fields.items[place].name.folded, folded_name) < 0) {
        place++;
    }
    return place;
}

static const char *value_of(const fleuron_document *document, const char *folded_name) {
    const size_t place = place_of(document, folded_name);
    return place < document->fields.count && strcmp(document->fields.items[place].name.folded, folded_name) == 0
               ? document->fields.items[place].value.given
               : NULL;
}

static bool check_name(const fleuron_document *document, fl_bound_text name, fleuron_error *error) {
    if (name.folded[0] == '\0') {
        return fl_fail(error, FLEURON_ERROR_INPUT, "a field has no name; give it one, as in name=value");
    }
    if (strcmp(name.folded, "serial") == 0) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "\"%s\" can't name a field; give it as the serial", name.given);
    }
    if (value_of(document, name.folded) != NULL) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "the field \"%s\" is given twice; keep one", name.given);
    }
    return document->fields.count < FL_MOST_FIELDS ||
           fl_fail(error, FLEURON_ERROR_LIMIT, "a document is past the limit of %d fields", FL_MOST_FIELDS);
}

bool fleuron_document_add_field(fleuron_document *document, const char *name, const char *value, fleuron_error *error) {
    if (document == NULL || name == NULL || value == NULL) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "a field needs a document, a name and a value");
    }
    fl_bound_field field = {0};
    const bool good = check_text(name, "a field's name", "", error) && check_text(value, "the field ", name, error) &&
                      bind_text(&field.name, name, fl_text_fold_name, error) &&
                      bind_text(&field.value, value, fl_text_fold, error) && check_name(document, field.name, error) &&
                      (FL_RESERVE(document->fields, 1) || fl_fail_memory(error));
    if (!good || field.value.folded[0] == '\0') {
        release_text(field.name);
        release_text(field.value);
        return good;
    }
    const size_t place = place_of(document, field.name.folded);
    fl_bound_field *fields = document->fields.items;
    memmove(&fields[place + 1], &fields[place], (document->fields.count++ - place) * sizeof field);
    fields[place] = field;
    return true;
}

const char *fleuron_document_serial(const fleuron_document *document) {
    return document == NULL || document->serial.folded[0] == '\0' ? "" : document->serial.given;
}

const char *fleuron_document_field(const fleuron_document *document, const char *name) {
    char folded[2 * FL_MOST_TEXT_BYTES];
    const char *value = NULL;
    if (document != NULL && fl_text_fold_name_into(name, folded, sizeof folded)) {
        value = strcmp(folded, "serial") == 0 ? fleuron_document_serial(document) : value_of(document, folded);
    }
    return value != NULL && value[0] != '\0' ? value : NULL;
}

size_t fleuron_document_field_count(const fleuron_document *document) {
    return document == NULL ? 0 : document->fields.count;
}

const char *fleuron_document_field_name(const fleuron_document *document, size_t index) {
    return index < fleuron_document_field_count(document) ? document->fields.items[index].name.given : NULL;
}

fl_digest fl_document_digest(const fleuron_document *document, bool as_printed) {
    fl_digest digest = fl_digest_text((fl_digest){0}, as_printed ? document->serial.given : document->serial.folded);
    for (size_t i = 0; i < document->fields.count; i++) {
        const fl_bound_field *field = &document->fields.items[i];
        digest = fl_digest_text(digest, field->name.folded);
        digest = fl_digest_text(digest, as_printed ? field->value.given : field->value.folded);
    }
    return digest;
}

void fleuron_document_free(fleuron_document *document) {
    if (document == NULL) {
        return;
    }
    for (size_t i = 0; i < document->fields.count; i++) {
        release_text(document->fields.items[i].name);
        release_text(document->fields.items[i].value);
    }
    free(document->fields.items);
    release_text(document->serial);
    free(document);
}
