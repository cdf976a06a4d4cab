#include "output/content.h"
#include "output/path_text.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(content, .timeout = 300);

Test(content, colours_go_and_look_alikes_stay) {
    static const char *const cases[][2] = {
        {"q 0 0 0 rg /a0 gs 1 2 m S Q", "q     1 2 m S Q"},
        {"0.5 0 1 RG[(1 0 0 rg)]TJ", " [(1 0 0 rg)]TJ"},
        {"(a\\) 0 0 0 rg (b) rg) Tj", "(a\\) 0 0 0 rg (b) rg) Tj"},
        {"/rg <72 67> % 0 0 0 rg\n Tj", "/rg <72 67> % 0 0 0 rg\n Tj"},
        {"BI /W 1 ID 0 0 0 rg ( EI 0 0 0 rg", "BI /W 1 ID 0 0 0 rg ( EI  "},
        {"(never closed 0 0 0 rg", "(never closed 0 0 0 rg"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        fl_buffer stripped = {0};
        fl_content_strip_colour(cases[i][0], strlen(cases[i][0]), &stripped);
        fl_buffer_add(&stripped, "", 1);
        cr_expect_str_eq(stripped.data, cases[i][1]);
        fl_buffer_release(&stripped);
    }
}

Test(content, numbers_are_read_as_pdf_writes_them) {
    static const char text[] = "-.5 +12 3. 0.125 /x cm";
    static const double wanted[] = {-0.5, 12, 3, 0.125, 0, 0};
    fl_content content = {text, text + strlen(text)};
    fl_operation operation;
    cr_assert(fl_content_next(&content, &operation) && fl_token_is(operation.name, "cm"));
    for (size_t i = 0; i < FL_KEPT_OPERANDS; i++) {
        cr_assert_eq(fl_operand_number(&operation, i), wanted[i]);
    }
    cr_assert(!fl_content_next(&content, &operation));
}

Test(content, path_data_becomes_either_syntax_without_stray_points) {
    static const char data[] = "M 1.5 -2.003906 C 1 2 3.25 4 5 6.996094 Z M 1.5 -2.003906 M 7 8 L 9 10 Z M 7 8 ";
    fl_buffer text = {0};
    fl_path_text_pdf(data, strlen(data), &text);
    fl_path_text_svg(data, strlen(data), &text);
    fl_buffer_add(&text, "", 1);
    cr_expect_str_eq(text.data, "1.5 -2.003 m\n1 2 3.25 4 5 6.996 c\nh\n7 8 m\n9 10 l\nh\n"
                                "M1.5 -2.003 C1 2 3.25 4 5 6.996 ZM7 8 L9 10 Z");
    fl_buffer_release(&text);
}
