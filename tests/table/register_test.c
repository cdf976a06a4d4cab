#include "rows.h"
#include "support/expect.h"
#include "table/register.h"

#include <glib.h>
#include <stdlib.h>

TestSuite(registers, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

/* Frees the table. */
static const char *save_register(fleuron_table *table) {
    fl_bytes text;
    cr_assert(table != NULL && fl_register_text(table, &text, NULL));
    write_file("t.csv", text.data, text.size);
    free(text.data);
    fleuron_table_free(table);
    return read_file("t.csv", NULL);
}

Test(registers, it_has_its_known_form_and_needs_no_options) {
    write_text("t.csv", "email;serial;name;Date of birth\nx;A0001;Zoë O’Neill;1999-01-02\n");
    cr_expect_str_eq(save_register(load_rows("name,Date of birth", NULL)),
                     "\uFEFFserial,name,Date of birth,fleuron_check\r\nA0001,Zoë O’Neill,1999-01-02,r743637ba\r\n");
    fleuron_table *table = load_rows("name,email", NULL);
    expect_text(fleuron_table_warning(table, 0), "this register has no field \"email\"");
    fleuron_table_free(table);
    expect_rows(load_rows(NULL, NULL), "A0001 Date of birth=1999-01-02 name=Zoë O’Neill");
}

Test(registers, a_formula_stays_text_and_reads_back_as_it_was) {
    write_text("t.csv", "serial,=h\n-1,=1+1\n2,'=x\n3,'t Hart\n4,\"@a,\"\"b\"\"\"\n");
    const char *text = save_register(load_rows("=h", NULL));
    expect_text(text, "serial,\"'=h\",");
    expect_text(text, "\n\"'-1\",\"'=1+1\",");
    expect_text(text, "\n2,\"''=x\",");
    expect_text(text, "\n3,'t Hart,");
    expect_rows(load_rows(NULL, NULL), "-1 =h==1+1; 2 =h='=x; 3 =h='t Hart; 4 =h=@a,\"b\"");
}

Test(registers, a_row_that_a_spreadsheet_changed_is_named) {
    GString *text = g_string_new(save_register(fleuron_table_from_serials("099..100", NULL, NULL)));
    g_string_replace(text, "\n099,", "\n99,", 0);
    g_string_replace(text, "\r\n", ",note\r\n", 0);
    write_text("t.csv", text->str);
    g_string_free(text, TRUE);
    EXPECT_FAULTS(load_rows(NULL, NULL), "row 2: this row has changed since the register was written");
}

Test(registers, any_value_binds_the_same_after_the_round_trip) {
    const char *const pieces[] = {"'", "\"", ",", ";", "\t",     "\n", "\r",    " ",
                                  "=", "-",  "é", "a", "\u00A0", "|",  "\uFEFF"};
    uint64_t random = 1;
    for (int trial = 0; trial < 300; trial++) {
        char value[32] = "";
        for (int i = 0; i < 5; i++) {
            g_strlcat(value, pieces[(size_t)random_between(&random, 0, G_N_ELEMENTS(pieces))], sizeof value);
        }
        fleuron_document *shared = fleuron_document_new("1", NULL);
        cr_assert(fleuron_document_add_field(shared, "f", value, NULL));
        save_register(fleuron_table_from_serials("1..1", shared, NULL));
        fleuron_table *table = load_rows(NULL, NULL);
        fleuron_document *read = fleuron_table_document(table, 0, NULL);
        cr_assert_str_eq(fl_register_check(read).hex, fl_register_check(shared).hex, "\"%s\"", value);
        fleuron_document_free(read);
        fleuron_document_free(shared);
        EXPECT_FAULTS(table, NULL);
    }
}
