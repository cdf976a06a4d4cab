#include "base/list.h"
#include "rows.h"
#include "support/expect.h"
#include "support/saving.h"

#include <glib.h>
#include <unistd.h>

TestSuite(csv, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

static void expect_refused(const char *text, const char *part) {
    write_text("t.csv", text);
    fleuron_error error = {0};
    cr_assert_null(load_rows("name,date", &error), "%s", text);
    expect_text(error.message, part);
}

Test(csv, every_way_of_saving_gives_the_same_rows) {
    const char *const forms[] = {
        "serial,name,date\n007,\"Lee, Zoë\",1/2/2026\nA2,\"Jo \"\"B\"\"\n; Ng\",=1+1\n",
        "serial;name;date\n007;Lee, Zoë;1/2/2026\nA2;\"Jo \"\"B\"\"\n; Ng\";=1+1",
        "\tDATE\tnote\tSerial\tName\n\t1/2/2026\t5\" disk\t007\tLee, Zoë\n\t=1+1\t\tA2\t\"Jo \"\"B\"\"\n; Ng\"\n",
        "sep=|\nserial|name|date\n007|Lee, Zoë|1/2/2026\nA2|\"Jo \"\"B\"\"\n; Ng\"|=1+1\n",
        "\"sep=:\"\nserial:name:date\n007:Lee, Zoë:1/2/2026\nA2:\"Jo \"\"B\"\"\n; Ng\":=1+1\n",
        ("Sample list, spring, 2026, draft, 2\nName;Example\nSerial;;;;\n\n;;;;\n Serial ;\"NAME\n\";date;;\n"
         "007; Lee, Zoë\u00A0;1/2/2026;;\n;;;;\n\nA2; \"Jo \"\"B\"\"\n; Ng\" ;=1+1;;\n;; ;;\n\n"),
        "serial,name,date\n007,\"Lee, Zoë\",1/2/2026\nserial,name,date\nA2,\"Jo \"\"B\"\"\n; Ng\",=1+1\n\x1A",
    };
    const char *const savings[][2] = {
        {"UTF-8", "\n"}, {"UTF-8", "\r"}, {"UTF-16", "\r\n"}, {"UTF-16BE", "\n"}, {"CP1252", "\r\n"}};
    for (size_t i = 0; i < FL_COUNT(forms); i++) {
        for (size_t j = 0; j < FL_COUNT(savings); j++) {
            write_as("t.csv", forms[i], savings[j][0], savings[j][1]);
            expect_rows(load_rows("name, date", NULL),
                        "007 date=1/2/2026 name=Lee, Zoë; A2 date==1+1 name=Jo \"B\"\n; Ng");
        }
    }
}

Test(csv, only_the_columns_asked_for_are_bound) {
    write_text("t.csv", "\uFEFFserial,Date of  Birth,note,note\nA1,x,y,z\nA2\n");
    expect_rows(load_rows("date_of_birth,serial", NULL), "A1 date_of_birth=x; A2");
    write_text("t.csv", "Tickets\nserial\n1\n2\n");
    expect_rows(load_rows(NULL, NULL), "1; 2");
}

Test(csv, another_code_page_is_never_read_in_silence) {
    const char *const savings[][2] = {{"serial,name\nA1,José Lee\n", "MACINTOSH"},
                                      {"serial,name\nA1,René\n", "CP850"},
                                      {"serial,name\nA1,Иван\n", "CP1251"},
                                      {"serial,name\nA1,Łukasz Wałęsa\n", "CP1250"}};
    for (size_t i = 0; i < FL_COUNT(savings); i++) {
        write_as("t.csv", savings[i][0], savings[i][1], "\n");
        EXPECT_FAULTS(load_rows("name", NULL), "--encoding");
        fleuron_table_options options = FLEURON_TABLE_OPTIONS;
        options.bind = "name";
        options.encoding = savings[i][1];
        g_autofree char *wanted = g_strconcat("A1 name=", strstr(savings[i][0], "A1,") + 3, NULL);
        expect_rows(fleuron_table_load("t.csv", NULL, &options, NULL), g_strchomp(wanted));
    }
    write_as("t.csv", "serial,name\nA1,Seán O’Brien\nA2,MacÉinrí Conceição\nA3,Þórður Säätiö\n", "CP1252", "\n");
    fleuron_table *table = load_rows("name", NULL);
    expect_text(fleuron_table_warning(table, 0), "Windows-1252 is assumed, in which a value reads \"Seán O’Brien\"");
    EXPECT_FAULTS(table, NULL);
}

Test(csv, each_fault_names_its_line_and_row) {
    write_text("t.csv", "Title\nserial,name\nA1,\"two\nlines\"\n\n,Ann\n1.2E+11,Bo\n\"1,23457E+11\",Cy\n12E5,Di\n"
                        " a1 ,Ed\nA7,Lee, Flo\n#REF!,Gil\nA9,\033[2J\n");
    EXPECT_FAULTS(load_rows("name", NULL), "t.csv:6: row 5: the serial is empty", "row 6: the serial \"1.2E+11\"",
                  "row 7: the serial \"1,23457E+11\"", "row 10: it has 3 cells", "row 11: the serial \"#REF!\"",
                  "row 12: the field name holds the control",
                  "t.csv:10: row 9: the serial \"a1\" is a duplicate of row 3");
}

Test(csv, a_footer_is_never_issued_in_silence) {
    write_text("t.csv", "serial,name\nSUM1,Ann\nSUM2,Bo\n-----\nTotal:,2\nPrinted on 1 May\n");
    fleuron_table *table = load_rows("name", NULL);
    expect_text(fleuron_table_warning(table, 0), "row 6: the last serial");
    EXPECT_FAULTS(table, "row 4: \"-----\" is a total or a rule", "row 5: \"Total:\"");
}

Test(csv, a_file_that_cannot_be_read_says_why) {
    expect_refused("", "no rows");
    expect_refused("serial,name,date\n,,\n", "no rows");
    expect_refused(
        "Title\nNo.;Name\n1;Ann\n",
        "t.csv:2: the header is missing the columns \"serial\", \"date\"; add or rename them. Its columns are "
        "\"No.\", \"Name\"");
    expect_refused("serial,name,date,NAME\n1,a,b,c\n", "columns 2 and 4 are both named");
    expect_refused("serial,name,date\n1,\"Ann,x\n2,Bo,y\n", "t.csv:2: in row 2, a value opens with a quote");
    expect_refused("serial,name,date\n1,a,b\n2,\"Ann,x\n3,\"Bo\",y\n", "t.csv:3: in row 3");
    expect_refused("PK\3\4", "Save As > CSV UTF-8");
}

Test(csv, a_file_past_a_limit_is_refused_by_its_name) {
    GString *text = g_string_new("serial,name,date\n");
    for (int row = 0; row <= 1000000; row++) {
        g_string_append(text, "1\n");
    }
    expect_refused(text->str, "limit of 1000000 rows");
    memset(text->str + strlen("serial,name,date\n"), ',', 16384);
    expect_refused(text->str, "limit of 16384 columns");
    text->str[strlen("serial,name,date\n")] = '"';
    expect_refused(text->str, "t.csv:2: a cell is past the limit of 1024 KiB");
    g_string_free(text, TRUE);
    cr_assert_eq(truncate("t.csv", (32 << 20) + 1), 0);
    fleuron_error error;
    cr_assert_null(load_rows(NULL, &error));
    expect_text(error.message, "limit of 32 MiB");
}
