#include "rows.h"

#include "support/expect.h"

#include <glib.h>

fleuron_table *load_rows(const char *bind, fleuron_error *error) {
    fleuron_table_options options = FLEURON_TABLE_OPTIONS;
    options.bind = bind;
    fleuron_error own;
    fleuron_table *table = fleuron_table_load("t.csv", NULL, &options, error == NULL ? &own : error);
    cr_assert(table != NULL || error != NULL, "%s\n%s", own.message, read_file("t.csv", NULL));
    return table;
}

void expect_rows(fleuron_table *table, const char *wanted) {
    cr_assert_not_null(table, "wanted %s", wanted);
    GString *text = g_string_new("");
    for (size_t row = 0; row < fleuron_table_count(table); row++) {
        fleuron_document *document = fleuron_table_document(table, row, NULL);
        g_string_append_printf(text, "%s%s", row == 0 ? "" : "; ", fleuron_document_serial(document));
        for (size_t i = 0; i < fleuron_document_field_count(document); i++) {
            const char *name = fleuron_document_field_name(document, i);
            g_string_append_printf(text, " %s=%s", name, fleuron_document_field(document, name));
        }
        fleuron_document_free(document);
    }
    cr_expect_str_eq(text->str, wanted, "got \"%s\", wanted \"%s\"", text->str, wanted);
    g_string_free(text, TRUE);
    EXPECT_FAULTS(table, NULL);
}

void expect_faults(fleuron_table *table, const char *const *wanted) {
    size_t count = 0;
    for (; wanted[count] != NULL; count++) {
        expect_text(fleuron_table_fault(table, count), wanted[count]);
    }
    cr_expect_null(fleuron_table_fault(table, count), "%s", fleuron_table_fault(table, count));
    fleuron_table_free(table);
}
