/* Ranges are refused with a message, or run from the first serial that was typed to the last. */
#include "fuzz.h"
#include "table/table.h"

#include <glib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autofree char *ranges = g_strndup((const char *)data, size);
    fleuron_error error = {0};
    fleuron_table *table = fleuron_table_from_serials(ranges, NULL, &error);
    require(table != NULL || error.message[0] != '\0');
    if (table != NULL) {
        g_strstrip(ranges);
        require(g_str_has_prefix(ranges, fl_table_cell(table, 0, 0)));
        require(g_str_has_suffix(ranges, fl_table_cell(table, fleuron_table_count(table) - 1, 0)));
    }
    fleuron_table_free(table);
    return 0;
}
