/* Damaged tables are never issued in silence, and sound ones that resemble them are never refused. */
#include "base/list.h"
#include "rows.h"
#include "support/expect.h"
#include "support/saving.h"

#include <glib.h>

TestSuite(damage, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

static fleuron_table *load_text(const char *text) {
    write_text("t.csv", text);
    return load_rows("name", NULL);
}

static fleuron_table *load_name(const char *name, const char *encoding) {
    g_autofree char *text = g_strdup_printf("serial;name\nA1;%s\n", name);
    write_as("t.csv", text, encoding, "\n");
    return load_rows("name", NULL);
}

static fleuron_design *load_design(const char *line, const char *encoding, fleuron_error *error) {
    g_autofree char *text =
        g_strdup_printf("format: 1\nid: t\nlayers:\n  - name: t\n    kind: text\n    text: %s\n", line);
    write_as("t.yaml", text, encoding, "\n");
    return fleuron_design_load("t.yaml", error);
}

static void expect_quiet_rows(fleuron_table *table, const char *wanted) {
    cr_expect_null(fleuron_table_warning(table, 0), "%s", fleuron_table_warning(table, 0));
    expect_rows(table, wanted);
}

Test(damage, nonsense_from_another_code_page_is_refused_in_tables_and_designs) {
    const char *const savings[][2] = {
        {"Jiří", "CP1250"},     {"Kovář", "CP1250"},      {"Łukasz", "CP1250"},   {"Paweł", "CP1250"},
        {"Łódź", "CP1250"},     {"Wiśniewski", "CP1250"}, {"Bożena", "CP1250"},   {"Ştefan", "CP1250"},
        {"Yılmaz", "CP1254"},   {"Çağlar", "CP1254"},     {"Ateş", "CP1254"},     {"Başkan", "CP1254"},
        {"Банк", "CP1251"},     {"Τράπεζα", "CP1253"},    {"المثال", "CP1256"},   {"Jürgen", "MACINTOSH"},
        {"Søren", "MACINTOSH"}, {"Käthe", "MACINTOSH"},   {"Émile", "MACINTOSH"}, {"Köhler", "CP850"}};
    for (size_t i = 0; i < FL_COUNT(savings); i++) {
        fleuron_table *table = load_name(savings[i][0], savings[i][1]);
        cr_expect_not_null(fleuron_table_fault(table, 0), "%s", savings[i][0]);
        EXPECT_FAULTS(table, "t.csv:2: row 2: the file is not UTF-8");
        fleuron_error error = {0};
        cr_expect_null(load_design(savings[i][0], savings[i][1], &error));
        expect_text(error.message, "t.yaml:6: the file is not UTF-8");
    }
    fleuron_design *design = load_design("Bank # Банк\n# Образец", "CP1251", NULL);
    cr_expect_not_null(design);
    fleuron_design_free(design);
}

Test(damage, genuine_windows_1252_is_read) {
    const char *const names[] = {"¿Qué tal? ¡Olé!",
                                 "Mª Núñez, 3ºandar, Nº 5, n°5",
                                 "Œuvre de sœur Anaïs, L’HAŸ",
                                 "«Noël»",
                                 "„Größe“ 5 m² 3 cm³ 20°C 5µm",
                                 "Søren Ærø, Miljøåret",
                                 "Sørvágur",
                                 "Eyþór Guðrún Ýr Sigurður Þýðing",
                                 "£5, £2bn, GB£, 5€, k€, 1½in",
                                 "Šárka Žižek, ŠIŠKA",
                                 "Example™ Café® ©Sample",
                                 "Col·legi",
                                 "Väänänen",
                                 "STRAßE"};
    for (size_t i = 0; i < FL_COUNT(names); i++) {
        g_autofree char *wanted = g_strconcat("A1 name=", names[i], NULL);
        expect_rows(load_name(names[i], "CP1252"), wanted);
        fleuron_error error = {0};
        fleuron_design *design = load_design(names[i], "CP1252", &error);
        cr_expect_not_null(design, "%s", error.message);
        fleuron_design_free(design);
    }
}

Test(damage, the_warning_of_an_assumed_encoding_shows_the_values_in_doubt) {
    fleuron_table *table = load_name("Kovács Éva\nA2;Szűcs\nA3;Szűr\nA4;Gergő", "CP1250");
    expect_text(fleuron_table_warning(table, 0), "row 3: ");
    expect_text(fleuron_table_warning(table, 0), "a value reads \"Szûcs\", and others \"Gergõ\";");
    EXPECT_FAULTS(table, NULL);
}

Test(damage, an_error_mark_is_known_in_any_language) {
    const char *const marks[] = {"#BEZUG!", "#NV", "#ERROR!", "Err:502", "#NOM?", "#¡REF!", "#N/D", "#ДЕЛ/0!"};
    for (size_t i = 0; i < FL_COUNT(marks); i++) {
        g_autofree char *text = g_strdup_printf("serial;name\n%s;Ann\nA2;%s\n", marks[i], marks[i]);
        fleuron_table *table = load_text(text);
        expect_text(fleuron_table_warning(table, 0), "error mark");
        EXPECT_FAULTS(table, "error mark");
    }
    expect_quiet_rows(load_text("serial;name\n#A1;#1!\n#NV2;#GALA\n"), "#A1 name=#1!; #NV2 name=#GALA");
}

Test(damage, a_value_that_may_be_damaged_gets_a_warning) {
    const char *const values[][2] = {{"?ukasz", "lost letters"},        {"Pawe? Sample", "lost letters"},
                                     {"?? ?", "lost letters"},          {"JosÃ©", "another encoding"},
                                     {"Oâ€™Neill", "another encoding"}, {"'008", "apostrophe"}};
    for (size_t i = 0; i < FL_COUNT(values); i++) {
        fleuron_table *table = load_name(values[i][0], "UTF-8");
        expect_text(fleuron_table_warning(table, 0), values[i][1]);
        EXPECT_FAULTS(table, NULL);
    }
    expect_quiet_rows(load_name("Who is it?\nA2;example.org/?a=1\nA3;SÃO Åsa", "UTF-8"),
                      "A1 name=Who is it?; A2 name=example.org/?a=1; A3 name=SÃO Åsa");
}

Test(damage, a_cell_under_no_name_gets_a_warning) {
    fleuron_table *table = load_text("serial,name,\nA1,Lee, Jo,\nA2,Bo,\n");
    expect_text(fleuron_table_warning(table, 0), "t.csv:2: row 2: \"Jo\" is ignored");
    expect_rows(table, "A1 name=Lee; A2 name=Bo");
}

Test(damage, a_formula_that_keeps_zeros_is_read_as_it_shows) {
    fleuron_table *table = load_text("serial,name\n=\"007\",=\"a\"&\"b\"\n\"=\"\"008\"\"\",=\"\"\n");
    expect_text(fleuron_table_warning(table, 0), "t.csv:2: a cell such as =\"007\"");
    expect_rows(table, "007 name==\"a\"&\"b\"; 008");
}

Test(damage, a_second_header_is_never_a_document) {
    expect_quiet_rows(load_text("serial,name\nA1,Ann\nSerial, NAME ,note\nA2,Serial\n"), "A1 name=Ann; A2 name=Serial");
    fleuron_table *table = load_text("serial,name\nA1,Ann\n\nTable 2\nserial,name\nA2,Bo\n");
    expect_text(fleuron_table_warning(table, 0), "row 4: \"Table 2\" stands above");
    fleuron_table_free(table);
    write_text("t.csv", "serial,name\nA1,Ann\n\nName,Serial\nBo,A2\n");
    fleuron_error error = {0};
    cr_expect_null(load_rows("name", &error));
    expect_text(error.message, "t.csv:4: row 4 starts a second table");
    cr_expect_null(load_rows(NULL, &error));
    write_text("t.csv", "serial,kind\nA1,Serial\n");
    expect_quiet_rows(load_rows(NULL, NULL), "A1");
}

Test(damage, a_series_may_have_the_name_of_a_total) {
    expect_quiet_rows(load_text("serial,name\nWIN 001,A\nSUM 001,B\nSUM 100,C\n"),
                      "WIN 001 name=A; SUM 001 name=B; SUM 100 name=C");
    EXPECT_FAULTS(load_text("serial,name\nWIN 001,A\nSum: 1\n"), "is a total");
    EXPECT_FAULTS(load_text("serial,name\nA1,A\nTotal 1\n"), "is a total");
}
