#include "batch/names.h"

#include "base/file.h"
#include "base/template.h"
#include "key/document.h"
#include "table/table.h"

#include <errno.h>
#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
    LEAST_VOLUME_DIGITS = 3
};

typedef struct filling {
    fl_names names;
    const fl_batch_plan *plan;
    size_t volume;
    char value[FL_MOST_TEXT_BYTES + 2]; /* with room for a device's underscore */
} filling;

/* Windows takes these names for devices, whatever their extension. */
static bool is_device(const char *name, size_t length) {
    static const char *const devices[] = {"CON", "PRN", "AUX", "NUL", "COM", "LPT"};
    const size_t first_numbered = 4;
    for (size_t i = 0; i < FL_COUNT(devices); i++) {
        if (g_ascii_strncasecmp(name, devices[i], 3) == 0) {
            return i < first_numbered ? length == 3 : length == 4 && g_ascii_isdigit(name[3]);
        }
    }
    return false;
}

/* Also safe on Windows and on a memory stick, where the files often end up. */
static const char *as_file_name(filling *state, const char *value) {
    char *name = state->value;
    g_strlcpy(name, value[0] == '\0' ? "_" : value, FL_MOST_TEXT_BYTES + 1);
    for (char *at = name; *at != '\0'; at++) {
        const bool at_edge = at == name || at[1] == '\0';
        if (g_ascii_iscntrl(*at) || strchr("/\\:*?\"<>|{}", *at) != NULL || (at_edge && *at == '.') ||
            (at == name && (*at == '-' || *at == '~'))) {
            *at = '_';
        }
    }
    const size_t stem = strcspn(name, ".");
    if (is_device(name, stem)) {
        memmove(name + stem + 1, name + stem, strlen(name + stem) + 1);
        name[stem] = '_';
    }
    return name;
}

/* Padded, so that the files sort in order. */
static const char *as_number(filling *state, size_t number, size_t highest, int least_digits) {
    const int digits = snprintf(NULL, 0, "%zu", highest);
    snprintf(state->value, sizeof state->value, "%0*zu", MAX(digits, least_digits), number);
    return state->value;
}

static const char *look_up(void *context, const char *name, fleuron_error *error) {
    filling *state = context;
    const fleuron_table *table = state->names.table;
    if (g_ascii_strcasecmp(name, "ink") == 0) {
        return "{ink}";
    }
    size_t column = FL_NO_COLUMN;
    const fl_binding *binding = NULL;
    if (!fl_table_find_column(table, name, &column, error) || !fl_table_find_binding(table, name, &binding, error)) {
        return NULL;
    }
    if (g_ascii_strcasecmp(name, "volume") == 0 && state->names.has_volumes) {
        state->names.names_volume = true;
        return as_number(state, state->volume + 1, fl_batch_volume_count(state->plan), LEAST_VOLUME_DIGITS);
    }
    if (binding != NULL && binding->column == FL_NO_COLUMN) {
        return as_file_name(state, binding->value);
    }
    if (column != FL_NO_COLUMN) {
        state->names.per_document = true;
        return as_file_name(state, fl_table_cell(table, state->volume, column));
    }
    if (g_ascii_strcasecmp(name, "shard") == 0) {
        state->names.names_shard = true;
        return as_number(state, state->plan->shard, state->plan->shard_count, 1);
    }
    if (g_ascii_strcasecmp(name, "volume") == 0) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "%s: {volume} needs the size of a volume; add --volume N",
                     state->names.template);
    } else {
        fl_error_set(error, FLEURON_ERROR_INPUT, "%s: there is no column for {%s}; the columns are %s",
                     state->names.template, name, fl_table_column_list(table).text);
    }
    return NULL;
}

static char *fixed_folder(const char *template) {
    char *folder = calloc(strlen(template) + 1, 1);
    if (folder == NULL) {
        return NULL;
    }
    for (size_t length = 0; *template != '\0' && (template[0] != '{' || template[1] == '{'); length++) {
        folder[length] = *template;
        template += template[0] == template[1] && strchr("{}", *template) != NULL ? 2 : 1;
    }
    char *slash = strrchr(folder, '/');
    *(slash == NULL ? folder : slash + 1) = '\0';
    return folder;
}

bool fl_names_read(fl_names *names, fleuron_error *error) {
    filling state = {.names = *names, .plan = &(fl_batch_plan){1, 1, 0, 1, 1, false}};
    char *path = fl_template_fill(names->template, look_up, &state, error);
    const bool filled = path != NULL;
    free(path);
    *names = state.names;
    names->folder = fixed_folder(names->template);
    return filled && (names->folder != NULL || fl_fail_memory(error));
}

bool fl_names_number_volumes(fl_names *names, fleuron_error *error) {
    const char *template = names->template;
    const char *extension = strrchr(template, '.');
    if (!names->has_volumes || names->names_volume || extension == NULL) {
        return true;
    }
    if (asprintf(&names->numbered, "%.*s-{volume}%s", (int)(extension - template), template, extension) < 0) {
        names->numbered = NULL;
        return fl_fail_memory(error);
    }
    names->template = names->numbered;
    return true;
}

void fl_names_release(fl_names *names) {
    free(names->numbered);
    free(names->folder);
}

char *fl_names_path(const fl_names *names, const fl_batch_plan *plan, size_t volume, fleuron_error *error) {
    filling state = {.names = *names, .plan = plan, .volume = volume};
    return fl_template_fill(names->template, look_up, &state, error);
}

bool fl_make_folders(const char *path, fleuron_error *error) {
    char *folder = strdup(path);
    bool good = folder != NULL || fl_fail_memory(error);
    for (char *slash = folder; good && *slash != '\0' && (slash = strchr(slash + 1, '/')) != NULL;) {
        *slash = '\0';
        struct stat status;
        good = stat(folder, &status) == 0 || mkdir(folder, 0777) == 0 || errno == EEXIST ||
               fl_fail_file(error, folder, "make the folder", errno);
        *slash = '/';
    }
    free(folder);
    return good;
}
