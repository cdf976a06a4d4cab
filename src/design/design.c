#include "design/design.h"

#include "base/misreading.h"
#include "base/text.h"
#include "design/limits.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

/* Checked first, since a later format may have settings that this one would refuse. */
static bool has_our_format(fl_reader *reader, const fl_yaml *root) {
    if (root->kind != FL_YAML_MAP) {
        return fl_refuse(reader, root->line,
                         "this is not a design, which starts with `format: 1`; see `fleuron patterns certificate`");
    }
    const fl_yaml *format = fl_yaml_find(root, "format");
    return format == NULL || strcmp(format->text, "1") == 0 || strcmp(format->text, "1.0") == 0 ||
           fl_refuse(reader, format->line, "this Fleuron reads `format: 1`, not \"%s\"; a later one may read it",
                     format->text);
}

static bool bind_id(fleuron_design *design, fleuron_error *error) {
    char *folded = fl_text_fold(design->id);
    design->bound_id = folded != NULL ? fl_arena_string(&design->arena, folded) : NULL;
    free(folded);
    return design->bound_id != NULL || fl_fail_memory(error);
}

/* `id_line` may be NULL. */
static fleuron_design *read_design(fl_bytes saved, const char *path, size_t *id_line, fleuron_error *error) {
    if (saved.size > FL_MOST_DESIGN_BYTES) {
        fl_error_set(error, FLEURON_ERROR_LIMIT, "%s: past the limit of %d MiB for a design file; simplify it", path,
                     FL_MOST_DESIGN_BYTES >> 20);
        return NULL;
    }
    fleuron_design *design = calloc(1, sizeof *design);
    if (design == NULL || (design->path = fl_arena_string(&design->arena, path)) == NULL) {
        free(design);
        fl_fail_memory(error);
        return NULL;
    }
    fl_arena scratch = {0};
    fl_reader reader = {.design = design, .arena = &design->arena, .error = error};
    const fl_yaml *root = fl_yaml_read(&scratch, saved, path, error);
    if (root == NULL || !has_our_format(&reader, root) || !fl_read_group(&reader, &FL_DESIGN_GROUP, root, design) ||
        !bind_id(design, error)) {
        fleuron_design_free(design);
        design = NULL;
    } else if (id_line != NULL) {
        *id_line = fl_line_of(root, "id");
    }
    fl_arena_release(&scratch);
    return design;
}

static const fleuron_pattern *find_pattern(const char *name) {
    const fleuron_pattern *pattern = NULL;
    for (size_t i = 0; (pattern = fleuron_pattern_at(i)) != NULL && g_ascii_strcasecmp(pattern->name, name) != 0; i++) {
    }
    return pattern;
}

static fleuron_design *read_pattern(const fleuron_pattern *pattern, fleuron_error *error) {
    return read_design((fl_bytes){(uint8_t *)pattern->yaml, strlen(pattern->yaml)}, pattern->name, NULL, error);
}

static bool warn(fleuron_design *design, const char *warning, fleuron_error *error) {
    return (warning != NULL && FL_APPEND(design->warnings, warning)) || fl_fail_memory(error);
}

static bool warn_of_code_page(fleuron_design *design, fl_bytes saved, fleuron_error *error) {
    if (!fl_text_is_legacy(saved)) {
        return true;
    }
    char *text = fl_text_decode(saved, design->path, error);
    if (text == NULL) {
        return false;
    }
    const char *at = text;
    size_t line = 1;
    for (; *at != '\0' && !fl_is_doubtful_letter(g_utf8_get_char(at)); at = g_utf8_next_char(at)) {
        line += *at == '\n';
    }
    const bool ok =
        *at == '\0' || warn(design,
                            fl_arena_format(&design->arena,
                                            "%s:%zu: the file is not UTF-8, so it was read as Windows-1252, in which "
                                            "this line has the letter %.*s; if that is wrong, save it as UTF-8",
                                            design->path, line, (int)(g_utf8_next_char(at) - at), at),
                            error);
    free(text);
    return ok;
}

static bool warn_of_borrowed_id(fleuron_design *design, size_t id_line, fleuron_error *error) {
    static const char PREFIX[] = "fleuron-";
    const fleuron_pattern *pattern =
        g_str_has_prefix(design->bound_id, PREFIX) ? find_pattern(design->bound_id + strlen(PREFIX)) : NULL;
    if (pattern == NULL) {
        return true;
    }
    fleuron_design *original = read_pattern(pattern, error);
    if (original == NULL) {
        return false;
    }
    const bool edited = strcmp(original->fingerprint.hex, design->fingerprint.hex) != 0;
    fleuron_design_free(original);
    return !edited || warn(design,
                           fl_arena_format(&design->arena,
                                           "%s:%zu: this edited copy keeps the id of the built-in %s, so a sheet of "
                                           "one can pass for the other; give it an id of its own",
                                           design->path, id_line, pattern->name),
                           error);
}

fleuron_design *fleuron_design_parse(const void *yaml, size_t size, const char *path, fleuron_error *error) {
    size_t id_line = 0;
    const fl_bytes saved = {(uint8_t *)yaml, size};
    fleuron_design *design = read_design(saved, path != NULL ? path : "design", &id_line, error);
    if (design != NULL && !(warn_of_borrowed_id(design, id_line, error) && warn_of_code_page(design, saved, error))) {
        fleuron_design_free(design);
        return NULL;
    }
    return design;
}

static void refuse_missing(const char *name, fleuron_error *error) {
    const char *known[32];
    size_t count = 0;
    for (; count < FL_COUNT(known) && fleuron_pattern_at(count) != NULL; count++) {
        known[count] = fleuron_pattern_at(count)->name;
    }
    const char *nearest = fl_text_nearest(name, known, count);
    fl_error_set(error, FLEURON_ERROR_FILE, "%s: there is no such design file or built-in design; %s%s%s", name,
                 nearest != NULL ? "did you mean \"" : "`fleuron patterns` lists the built-in ones",
                 nearest != NULL ? nearest : "", nearest != NULL ? "\"?" : "");
}

fleuron_design *fleuron_design_load(const char *name_or_path, fleuron_error *error) {
    if (name_or_path == NULL) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "no design is named; give a file, or a built-in design");
        return NULL;
    }
    const fleuron_pattern *pattern = find_pattern(name_or_path);
    if (pattern != NULL) {
        return read_pattern(pattern, error);
    }
    if (strchr(name_or_path, '/') == NULL && !g_file_test(name_or_path, G_FILE_TEST_EXISTS)) {
        refuse_missing(name_or_path, error);
        return NULL;
    }
    fl_bytes saved = {0};
    if (!fl_file_read(name_or_path, "design file", FL_MOST_DESIGN_BYTES, &saved, error)) {
        return NULL;
    }
    fleuron_design *design = fleuron_design_parse(saved.data, saved.size, name_or_path, error);
    free(saved.data);
    return design;
}

void fleuron_design_free(fleuron_design *design) {
    if (design != NULL) {
        free(design->inks.items);
        free((void *)design->fields.items);
        free((void *)design->warnings.items);
        fl_arena_release(&design->arena);
        free(design);
    }
}

const char *fleuron_design_id(const fleuron_design *design) {
    return design->id;
}

const fleuron_page *fleuron_design_page(const fleuron_design *design) {
    return &design->page;
}

const char *fleuron_design_fingerprint(const fleuron_design *design) {
    return design->fingerprint.hex;
}

const fleuron_ink *fleuron_design_ink(const fleuron_design *design, size_t index) {
    return index < design->inks.count ? &design->inks.items[index] : NULL;
}

const char *fleuron_design_layer_name(const fleuron_design *design, size_t index) {
    return index < design->layers.count ? design->layers.items[index]->name : NULL;
}

const char *fleuron_design_field(const fleuron_design *design, size_t index) {
    return index < design->fields.count ? design->fields.items[index] : NULL;
}

const char *fleuron_design_constant(const fleuron_design *design, size_t index) {
    return index < design->constants.count ? design->constants.items[index].name : NULL;
}

const char *fleuron_design_warning(const fleuron_design *design, size_t index) {
    return index < design->warnings.count ? design->warnings.items[index] : NULL;
}
