/* The first line is a file name's template, and the rest a value. No value may add a folder, or name one above. */
#include "batch/names.h"
#include "fuzz.h"
#include "table/table.h"

#include <glib.h>

static size_t count_text(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text++) {
        count++;
    }
    return count;
}

static char *path_with(const char *template, const char *value) {
    fleuron_table *table = fl_table_new("t", NULL, NULL);
    require(table != NULL && fl_table_add_column(table, "serial", NULL) &&
            fl_table_add_row(table, &(fl_csv_record){value, strlen(value) + 1, 1, 1, 2, 2}, NULL));
    fl_names names = {.template = template, .table = table, .has_volumes = true};
    char *path = NULL;
    if (fl_names_read(&names, NULL) && fl_names_number_volumes(&names, NULL)) {
        path = fl_names_path(&names, &(fl_batch_plan){2, 1, 1, 1, 1, false}, 0, NULL);
    }
    fl_names_release(&names);
    fleuron_table_free(table);
    return path;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autofree char *text = g_strndup((const char *)data, size);
    char *value = text;
    const char *template = strsep(&value, "\n");
    char *harmless = path_with(template, "x");
    char *path = value == NULL ? NULL : path_with(template, value);
    if (path != NULL) {
        require(harmless != NULL && count_text(path, "/") == count_text(harmless, "/"));
        require(count_text(path, "../") == count_text(harmless, "../"));
        require(count_text(path, "{") == count_text(harmless, "{"));
    }
    free(harmless);
    free(path);
    return 0;
}
