#include "base/list.h"
#include "rows.h"
#include "support/expect.h"

TestSuite(serials, .timeout = 120);

Test(serials, a_range_keeps_its_prefix_suffix_and_zeros) {
    const char *const ranges[][2] = {
        {"A0098..A0101", "A0098; A0099; A0100; A0101"},
        {"9..11", "9; 10; 11"},
        {"099..100", "099; 100"},
        {"0..1", "0; 1"},
        {"2026-09/B7 .. 2026-10/B7", "2026-09/B7; 2026-10/B7"},
        {"№1..№2,X,B7..B7", "№1; №2; X; B7"},
        {"1234567890123456789099..1234567890123456789100", "1234567890123456789099; 1234567890123456789100"}};
    for (size_t i = 0; i < FL_COUNT(ranges); i++) {
        expect_rows(fleuron_table_from_serials(ranges[i][0], NULL, NULL), ranges[i][1]);
    }
}

Test(serials, a_doubtful_range_is_refused) {
    const char *const ranges[][2] = {{"A1-A5", "two dots"},
                                     {"", "two dots"},
                                     {"A1..", "first and last"},
                                     {"1..2..3", "first and last"},
                                     {"A1..B5", "just one number"},
                                     {"A01..5", "just one number"},
                                     {"1-1..2-5", "just one number"},
                                     {"A5..A1", "backwards"},
                                     {"A1..A010", "padded"},
                                     {"A001..A10", "padded"},
                                     {"0..1000000", "limit of 1000000"},
                                     {"0..99999999999999999999", "limit of 19"}};
    for (size_t i = 0; i < FL_COUNT(ranges); i++) {
        fleuron_error error = {0};
        cr_expect_null(fleuron_table_from_serials(ranges[i][0], NULL, &error), "%s", ranges[i][0]);
        expect_text(error.message, ranges[i][1]);
    }
    EXPECT_FAULTS(fleuron_table_from_serials("A1..A3,a3..a4", NULL, NULL), "serial a3: it is a duplicate");
}

Test(serials, a_comma_of_thousands_never_ends_a_range_in_silence) {
    const char *const refused[] = {"1..10,000", "1,000..2,000", "A1..A100,000", "1..1,050", "1..1,00,000"};
    for (size_t i = 0; i < FL_COUNT(refused); i++) {
        fleuron_error error = {0};
        cr_expect_null(fleuron_table_from_serials(refused[i], NULL, &error), "%s", refused[i]);
        expect_text(error.message, "as in 1..10000");
    }
    fleuron_table *table = fleuron_table_from_serials("1..2,500", NULL, NULL);
    expect_text(fleuron_table_warning(table, 0), "500 is a serial of its own");
    expect_rows(table, "1; 2; 500");
    const char *const plain[][2] = {{"001..002,015", "001; 002; 015"},
                                    {"1..2, 000", "1; 2; 000"},
                                    {"100,200,007", "100; 200; 007"},
                                    {"1..2,100..101", "1; 2; 100; 101"}};
    for (size_t i = 0; i < FL_COUNT(plain); i++) {
        table = fleuron_table_from_serials(plain[i][0], NULL, NULL);
        cr_expect_null(fleuron_table_warning(table, 0), "%s", plain[i][0]);
        expect_rows(table, plain[i][1]);
    }
}
