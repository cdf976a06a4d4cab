#include "base/list.h"
#include "base/template.h"
#include "base/text.h"
#include "support/expect.h"
#include "support/saving.h"

#include <stdlib.h>

TestSuite(text, .init = enter_scratch, .fini = leave_scratch, .timeout = 60);

static void expect_and_free(char *got, const char *wanted) {
    cr_assert_not_null(got, "wanted \"%s\"", wanted);
    cr_expect_str_eq(got, wanted);
    free(got);
}

static char *decode(const char *bytes, size_t size, fleuron_error *error) {
    return fl_text_decode((fl_bytes){(uint8_t *)bytes, size}, "f", error);
}

Test(text, every_encoding_and_line_end_reads_the_same) {
    const char *const marked = "\uFEFFname: Zoë “€5”\n\nend\n";
    const char *const plain = marked + strlen("\uFEFF");
    const char *const encodings[] = {"CP1252", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    const char *const ends[] = {"\n", "\r\n", "\r", "\r\r\n"};
    for (size_t i = 1; i < 2 * FL_COUNT(encodings); i++) {
        for (size_t j = 0; j < FL_COUNT(ends); j++) {
            write_as("f", i % 2 == 0 ? marked : plain, encodings[i / 2], ends[j]);
            size_t size = 0;
            const char *saved = read_file("f", &size);
            expect_and_free(decode(saved, size, NULL), plain);
        }
    }
    expect_and_free(decode("", 0, NULL), "");
}

Test(text, a_damaged_or_binary_file_is_refused_with_its_line) {
    fleuron_error error;
    const char mixed[] = "Zoë\nJosé\nRen\xE9\n";
    cr_expect_null(decode(mixed, sizeof mixed - 1, &error));
    expect_text(error.message, "f:3: this line is not in the encoding UTF-8");
    const char binary[] = "one\nthe second line is long enough to hold\0a stray zero";
    cr_expect_null(decode(binary, sizeof binary - 1, &error));
    expect_text(error.message, "f:2: this is not a text file");
    cr_expect_null(decode("\xFF\xFE\x61\0\n\0\x62", 7, &error));
    expect_text(error.message, "f:2:");
}

Test(text, folding_follows_what_a_person_reads) {
    const char *const pairs[][2] = {{"  Ann \t\n LEE ", "ann lee"},
                                    {"ZOE\u0308", "zoë"},
                                    {"e\u200B\u0301", "é"},
                                    {"Straße", "strasse"},
                                    {"O’Neill–Diaz", "o'neill-diaz"},
                                    {"\u200EA\u00A0\u200B 1\u00AD2", "a 12"},
                                    {"Ａ００７", "a007"},
                                    {"ΟΔΟΣ οδος", "οδοσ οδοσ"},
                                    {"Ayşe Yılmaz", "ayşe yilmaz"},
                                    {"AYŞE YILMAZ", "ayşe yilmaz"},
                                    {"İpek I\u0307PEK", "ipek ipek"},
                                    {"Żak Ėva", "żak ėva"},
                                    {"´t O´Brien O`Brien Hawaiʻi", "'t o'brien o'brien hawai'i"},
                                    {"„Ștefan“ ½″", "\"ştefan\" 1/2\""},
                                    {"«A\u2011\u034F1»", "\"a-1\""},
                                    {" ", ""}};
    for (size_t i = 0; i < FL_COUNT(pairs); i++) {
        expect_and_free(fl_text_fold(pairs[i][0]), pairs[i][1]);
    }
    expect_and_free(fl_text_fold_name(" Date of_Birth-"), "dateofbirth");
}

Test(text, the_nearest_name_is_suggested_only_when_it_is_near) {
    const char *const names[] = {"width", "weave", "colour"};
    cr_expect_eq(fl_text_nearest("widht", names, 3), names[0]);
    cr_expect_eq(fl_text_nearest("COLOR", names, 3), names[2]);
    cr_expect_null(fl_text_nearest("rotation", names, 3));
}

Test(text, decimals_lose_only_the_zeros_after_their_point) {
    cr_expect_str_eq(fl_decimal(100, 3).text, "100");
    cr_expect_str_eq(fl_decimal(100, 0).text, "100");
    cr_expect_str_eq(fl_decimal(-0.0804, 3).text, "-0.08");
    cr_expect_str_eq(fl_decimal(-0.0004, 3).text, "0");
    cr_expect_str_eq(fl_decimal(1e300, 3).text, "1e+300");
}

static const char *braces_for_a(void *context, const char *name, fleuron_error *error) {
    (void)context, (void)error;
    return strcmp(name, "a") == 0 ? "{b}" : NULL;
}

Test(text, a_template_never_reads_its_values_again) {
    expect_and_free(fl_template_fill("<{a}{{a}}{{{a}}}>", braces_for_a, NULL, NULL), "<{b}{a}{{b}}>");
    cr_expect_null(fl_template_fill("{b}", braces_for_a, NULL, NULL));
    const char *const stray[] = {"{", "}", "{a", "a}", "{}", "{a{a}"};
    for (size_t i = 0; i < FL_COUNT(stray); i++) {
        fleuron_error error = {0};
        cr_expect_null(fl_template_fill(stray[i], braces_for_a, NULL, &error));
        expect_text(error.message, "stray");
    }
}
