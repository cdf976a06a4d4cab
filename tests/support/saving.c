#include "support/saving.h"

#include "support/support.h"

#include <criterion/criterion.h>
#include <glib.h>

void write_as(const char *path, const char *text, const char *encoding, const char *line_end) {
    GString *lines = g_string_new(text);
    g_string_replace(lines, "\n", line_end, 0);
    size_t size = 0;
    char *saved = g_convert(lines->str, -1, encoding, "UTF-8", NULL, &size, NULL);
    cr_assert_not_null(saved, "can't convert to %s", encoding);
    write_file(path, saved, size);
    g_free(saved);
    g_string_free(lines, TRUE);
}

size_t count_files(const char *folder, const char *ending) {
    GDir *listing = g_dir_open(folder, 0, NULL);
    size_t count = 0;
    for (const char *name = NULL; listing != NULL && (name = g_dir_read_name(listing)) != NULL;) {
        count += g_str_has_suffix(name, ending) != 0;
    }
    if (listing != NULL) {
        g_dir_close(listing);
    }
    return count;
}
