/* Many documents in one PDF, as poppler and qpdf see it. */
#include "support/sample.h"
#include "support/saving.h"

#include <glib.h>

TestSuite(book, .init = enter_sample, .fini = leave_scratch, .timeout = 600);

/* The serials in reading order, with a bar after each page. */
static void expect_pages(const char *path, const char *wanted) {
    must_succeed(RUN("qpdf", "--check", path));
    GString *found = g_string_new("");
    for (const char *at = must_succeed(RUN("pdftotext", "-layout", path, "-")).out; *at != '\0'; at++) {
        if (*at == '\f' || (at[0] == 'Q' && g_ascii_isdigit(at[1]))) {
            g_string_append_c(found, *at == '\f' ? '|' : at[1]);
        }
    }
    cr_expect_str_eq(found->str, wanted, "%s holds %s, not %s", path, found->str, wanted);
    g_string_free(found, TRUE);
}

#define SEVEN "batch", "stub.yaml", "--serials", "Q1..Q7"
#define THREE_UP "--sheet", "110x180mm"

Test(book, pages_come_in_order_on_any_number_of_threads_with_the_lines_of_render) {
    must_succeed(FLEURON(SEVEN, "-o", "one.pdf", "-j1"));
    must_succeed(FLEURON(SEVEN, "-o", "five.pdf", "-j5"));
    cr_expect(same_file("one.pdf", "five.pdf"));
    expect_pages("one.pdf", "1|2|3|4|5|6|7|");
    must_succeed(FLEURON("render", "stub.yaml", "--serial", "Q4", "-o", "alone.pdf"));
    must_succeed(RUN("pdftoppm", "-r", "300", "-gray", "-singlefile", "alone.pdf", "alone"));
    must_succeed(RUN("pdftoppm", "-r", "300", "-gray", "-singlefile", "-f", "4", "one.pdf", "fourth"));
    cr_expect(same_file("alone.pgm", "fourth.pgm"));
}

Test(book, sheets_fill_across_or_down_the_pile) {
    must_succeed(FLEURON(SEVEN, THREE_UP, "-o", "across.pdf"));
    expect_pages("across.pdf", "123|456|7|");
    must_succeed(FLEURON(SEVEN, THREE_UP, "--cut-and-stack", "-o", "down.pdf"));
    expect_pages("down.pdf", "147|25|36|");
    must_succeed(FLEURON(SEVEN, THREE_UP, "--cut-and-stack", "--shard", "1/2", "-o", "part{shard}.pdf"));
    must_succeed(FLEURON(SEVEN, THREE_UP, "--cut-and-stack", "--shard", "2/2", "-o", "part{shard}.pdf"));
    expect_pages("part1.pdf", "147|");
    expect_pages("part2.pdf", "25|36|");
}

Test(book, a_sheet_may_be_named_or_measured) {
    const char *const sizes[][2] = {
        {"a4", "595.276 x 841.89"}, {"A4-landscape", "841.89 x 595.276"}, {"12x18in", "864 x 1296"}};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        must_succeed(FLEURON(SEVEN, "--sheet", sizes[i][0], "-o", "a.pdf"));
        expect_text(RUN("pdfinfo", "a.pdf").out, sizes[i][1]);
    }
}

Test(book, volumes_hold_whole_sheets_and_resume_one_by_one) {
    must_succeed(FLEURON(SEVEN, THREE_UP, "--cut-and-stack", "--volume", "4", "-o", "v.pdf"));
    expect_pages("v-001.pdf", "135|246|");
    expect_pages("v-002.pdf", "7|");
    expect_text(must_succeed(FLEURON(SEVEN, "--volume", "3", "--shard", "2/3", "-o", "out/{volume}.pdf")).out,
                "Wrote 3");
    expect_pages("out/002.pdf", "4|5|6|");
    const outcome rest = must_succeed(FLEURON(SEVEN, "--volume", "3", "--resume", "-o", "out/{volume}.pdf"));
    expect_text(rest.out, "Wrote 4 documents to out/{volume}.pdf, and kept 3");
    cr_expect_eq(count_files("out", ".pdf"), 3);
}

Test(book, a_pdf_that_would_be_too_large_is_refused_with_a_volume_size) {
    expect_refusal(FLEURON("batch", "certificate", "--serials", "1..50000", "-o", "all.pdf"), "volumes with --volume ");
    cr_expect_not(file_exists("all.pdf"));
}

Test(book, a_lone_volume_is_numbered_and_stale_ones_are_named) {
    expect_text(must_succeed(FLEURON(SEVEN, "--volume", "4", "-o", "v.pdf")).out, "to v-{volume}.pdf");
    expect_text(must_succeed(FLEURON(SEVEN, "--volume", "9", "-o", "v.pdf")).err, "v-002.pdf is left from an earlier");
    expect_pages("v-001.pdf", "1|2|3|4|5|6|7|");
    cr_expect_not(file_exists("v.pdf"));
}

Test(book, resume_never_replaces_a_whole_pdf) {
    must_succeed(FLEURON(SEVEN, "-o", "plain.pdf"));
    expect_refusal(FLEURON(SEVEN, "-o", "plain.pdf", "--resume", "-k", DEMO_KEY), "plain.pdf is there already");
    must_succeed(FLEURON(SEVEN, "-o", "a.pdf", "--resume"));
    expect_text(must_succeed(FLEURON(SEVEN, "-o", "a.pdf", "--resume")).out, "kept 7");
    expect_refusal(FLEURON(SEVEN, "-o", "a.pdf", "--resume", "-k", DEMO_KEY), "another key");
    expect_refusal(FLEURON("batch", "stub.yaml", "--serials", "Q1..Q2", "-o", "a.pdf", "--resume"), "other rows");
    cr_expect(same_file("a.pdf", "plain.pdf"));
}

Test(book, a_shard_never_replaces_another) {
    must_succeed(FLEURON(SEVEN, "-o", "a.pdf", "--shard", "1/2"));
    expect_refusal(FLEURON(SEVEN, "-o", "a.pdf", "--shard", "2/2"), "a.pdf holds shard 1 of this job");
    expect_pages("a.pdf", "1|2|3|");
    must_succeed(FLEURON(SEVEN, "-o", "a.pdf", "--shard", "1/2"));
    must_succeed(FLEURON(SEVEN, "-o", "b.pdf", "--shard", "2/2"));
    const outcome both = RUN("sh", "-c", "for i in 1 2; do \"$0\" \"$@\" --shard $i/2 & done; wait", FLEURON_COMMAND,
                             SEVEN, "-o", "c.pdf");
    expect_text(both.err, "c.pdf holds shard");
}
