/* The files that one path stands for: their names, and their appearing together. */
#include "base/text.h"
#include "output/writer.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char INK_PLACE[] = "{ink}";

static bool is_ink_place(const char *at) {
    return g_ascii_strncasecmp(at, INK_PLACE, strlen(INK_PLACE)) == 0;
}

bool fl_path_has_plates(const char *path) {
    while (*path != '\0' && !is_ink_place(path)) {
        path++;
    }
    return *path != '\0';
}

/* An ink's name can't lead to another folder, hide a file, or trouble Windows. */
static void add_ink_name(fl_buffer *names, const char *name) {
    for (const char *at = name; *at != '\0'; at++) {
        const bool is_unsafe =
            g_ascii_iscntrl(*at) || strchr("/\\:*?\"<>|", *at) != NULL || (at == name && (*at == '.' || *at == '-'));
        fl_buffer_add(names, is_unsafe ? "_" : at, 1);
    }
}

static void add_name(fl_buffer *names, const char *path, const char *ink, size_t side) {
    const char *extension = strrchr(path, '.');
    for (const char *at = path; *at != '\0'; at++) {
        if (at == extension && side > 0) {
            fl_buffer_text(names, "-back");
        }
        if (ink != NULL && is_ink_place(at)) {
            add_ink_name(names, ink);
            at += strlen(INK_PLACE) - 1;
        } else {
            fl_buffer_add(names, at, 1);
        }
    }
    fl_buffer_add(names, "", 1);
}

static size_t files_per_plate(const fleuron_writer *writer) {
    return writer->format == FL_FORMAT_PDF ? 1 : writer->page.side_count;
}

/* Names are compared as macOS and Windows do, since plates travel. */
static bool check_distinct(const fleuron_writer *writer, char *const *paths, size_t count, fleuron_error *error) {
    char **folded = calloc(count, sizeof *folded);
    bool distinct = folded != NULL || fl_fail_memory(error);
    for (size_t i = 0; distinct && i < count; i++) {
        folded[i] = g_utf8_validate(paths[i], -1, NULL) ? fl_text_fold(paths[i]) : strdup(paths[i]);
        distinct = folded[i] != NULL || fl_fail_memory(error);
        for (size_t earlier = 0; distinct && earlier < i; earlier++) {
            distinct = strcmp(folded[i], folded[earlier]) != 0 ||
                       fl_fail(error, FLEURON_ERROR_DESIGN,
                               "the ink names \"%s\" and \"%s\" clash, as both plates would be %s; rename one",
                               writer->inks[earlier / files_per_plate(writer)].name,
                               writer->inks[i / files_per_plate(writer)].name, paths[i]);
        }
    }
    for (size_t i = 0; folded != NULL && i < count; i++) {
        free(folded[i]);
    }
    free(folded);
    return distinct;
}

static bool suits_writer(const fleuron_writer *writer, const char *path, fleuron_error *error) {
    fl_format format = writer->format;
    return fl_format_of(path, &format, error) &&
           (format == writer->format || fl_fail(error, FLEURON_ERROR_ARGUMENT,
                                                "%s: the writer makes another format; keep to its extension", path)) &&
           (!writer->has_plates || fl_path_has_plates(path) ||
            fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s: the writer makes plates, so the name needs {ink} in it", path));
}

char **fleuron_writer_files(const fleuron_writer *writer, const char *path, fleuron_error *error) {
    if (!suits_writer(writer, path, error)) {
        return NULL;
    }
    const size_t per_plate = files_per_plate(writer);
    const size_t count = fl_plate_count(writer) * per_plate;
    fl_buffer names = {0};
    for (size_t i = 0; i < count; i++) {
        add_name(&names, path, writer->has_plates ? writer->inks[i / per_plate].name : NULL, i % per_plate);
    }
    char **paths = names.failed || names.data == NULL ? NULL : calloc(1, (count + 1) * sizeof *paths + names.size);
    if (paths != NULL) {
        char *next = memcpy(paths + count + 1, names.data, names.size);
        for (size_t i = 0; i < count; i++, next += strlen(next) + 1) {
            paths[i] = next;
        }
    }
    fl_buffer_release(&names);
    if (paths == NULL ? fl_fail_memory(error) : !writer->has_plates || check_distinct(writer, paths, count, error)) {
        return paths;
    }
    free(paths);
    return NULL;
}

static bool check_not_input(const char *path, const char *input, fleuron_error *error) {
    struct stat output_file;
    struct stat input_file;
    return input == NULL || stat(path, &output_file) != 0 || stat(input, &input_file) != 0 ||
           output_file.st_dev != input_file.st_dev || output_file.st_ino != input_file.st_ino ||
           fl_fail(error, FLEURON_ERROR_ARGUMENT,
                   "%s is also an input, which is never overwritten; choose another name", path);
}

bool fl_drafts_open(fl_drafts *drafts, const fleuron_writer *writer, const char *path, fleuron_error *error) {
    *drafts = (fl_drafts){.paths = fleuron_writer_files(writer, path, error)};
    if (drafts->paths == NULL) {
        return false;
    }
    drafts->items = calloc(fl_plate_count(writer) * files_per_plate(writer) + 1, sizeof(fl_draft *));
    if (drafts->items == NULL) {
        return fl_fail_memory(error);
    }
    for (const char *name = NULL; (name = drafts->paths[drafts->count]) != NULL; drafts->count++) {
        if (!check_not_input(name, writer->options.under, error) ||
            !check_not_input(name, writer->options.profile, error)) {
            return false;
        }
        drafts->items[drafts->count] = fl_draft_open(name, error);
        if (drafts->items[drafts->count] == NULL) {
            return false;
        }
    }
    return true;
}

bool fl_drafts_publish(fl_drafts *drafts, fleuron_error *error) {
    bool published = true;
    for (size_t i = 0; published && drafts->count > 1 && i < drafts->count; i++) {
        published = fl_draft_finish(drafts->items[i], error);
    }
    for (size_t i = 0; published && i < drafts->count; i++) {
        published = fl_draft_publish(drafts->items[i], error);
        drafts->items[i] = NULL;
    }
    return published;
}

void fl_drafts_release(fl_drafts *drafts) {
    for (size_t i = 0; i < drafts->count; i++) {
        fl_draft_discard(drafts->items[i]);
    }
    free(drafts->items);
    free(drafts->paths);
    *drafts = (fl_drafts){0};
}
