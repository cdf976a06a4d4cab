/* A table is refused with a message, or has faults, or gives a register that binds the same rows. */
#include "fuzz.h"
#include "table/register.h"

static fl_digest check_of(const fleuron_table *table, size_t row) {
    fleuron_document *document = fleuron_table_document(table, row, NULL);
    require(document != NULL);
    const fl_digest check = fl_register_check(document);
    fleuron_document_free(document);
    return check;
}

static void require_round_trip(const fleuron_table *table) {
    fl_bytes text;
    require(fl_register_text(table, &text, NULL));
    fleuron_table *again = fl_table_parse(text.data, text.size, "register", NULL, NULL, NULL);
    require(again != NULL && fleuron_table_count(again) == fleuron_table_count(table));
    for (size_t row = 0; row < fleuron_table_count(table); row++) {
        require(strcmp(check_of(table, row).hex, check_of(again, row).hex) == 0);
    }
    fleuron_table_free(again);
    free(text.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fleuron_table_options options = FLEURON_TABLE_OPTIONS;
    options.bind = "name";
    fleuron_error error = {0};
    fleuron_table *table = fl_table_parse(data, size, "t", NULL, &options, &error);
    require(table != NULL || error.message[0] != '\0');
    if (table != NULL && fleuron_table_fault(table, 0) == NULL) {
        require_round_trip(table);
    }
    fleuron_table_free(table);
    return 0;
}
