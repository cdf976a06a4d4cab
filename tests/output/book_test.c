#include "output/image.h"
#include "output/pdfx.h"
#include "output/users_pdf.h"

TestSuite(book, .init = set_up_sample, .fini = tear_down_sample, .timeout = 300);

#define SHEET(width, height, ...) OPTIONS(.sheet_width_mm = (width), .sheet_height_mm = (height), __VA_ARGS__)

/* `places` has an x for a document and a dot for an empty place. Returns how many a sheet holds. */
static size_t write_book(const char *path, const fleuron_output_options *options, const char *places) {
    fleuron_error error;
    fleuron_writer *writer = sample_writer(path, options);
    fleuron_leaf *leaf = fleuron_leaf_new(writer, &sample, &error);
    fleuron_book *book = leaf != NULL ? fleuron_book_open(writer, path, &error) : NULL;
    cr_assert(book != NULL, "%s", error.message);
    for (; *places != '\0'; places++) {
        cr_assert(fleuron_book_add(book, *places == 'x' ? leaf : NULL, &error), "%s", error.message);
    }
    cr_assert(fleuron_book_publish(book, &error), "%s", error.message);
    const size_t count = fleuron_writer_places(writer);
    fleuron_leaf_free(leaf);
    fleuron_writer_free(writer);
    return count;
}

static fleuron_box moved(fleuron_box box, double x, double y) {
    return BOX(box.left + x, box.top + y, box.right + x, box.bottom + y);
}

Test(book, documents_follow_one_another_front_and_back) {
    cr_assert_eq(write_book("a.pdf", OPTIONS(.press = FLEURON_PRESS_SPOT), "xxx"), 1);
    assert_pdfx("a.pdf");
    assert_has(output_of(RUN("pdfinfo", "a.pdf")), "Pages:           6");
    cr_assert_eq(count_of(output_of(RUN("pdftotext", "a.pdf", "-")), SAMPLE_WORDS), 3);
    write_book("{ink}.pdf", NULL, "xx");
    assert_has(output_of(RUN("pdfinfo", "Rose.pdf")), "Pages:           4");
}

Test(book, a_sheet_has_its_grid_its_crop_marks_and_backs_behind_fronts) {
    /* Two by two cells of 66 x 46 mm, from (9, 9). */
    cr_assert_eq(write_book("a.pdf", SHEET(150, 110), "x..xx"), 4);
    assert_has(output_of(RUN("pdfinfo", "a.pdf")), "Pages:           4");
    for (renderer program = POPPLER; program <= GHOSTSCRIPT; program++) {
        const image front = render_with(program, "a.pdf", 1, 127, 0);
        assert_near(channel_tone(front, moved(SOLID, 12, 12), 1), 0.8, 0.01);
        assert_near(channel_tone(front, moved(BOX(34, 6, 36, 9), 78, 58), 1), 0.7, 0.02);
        assert_near(tone(front, BOX(75.4, 9, 141, 54.6)) + tone(front, BOX(9, 55.4, 74.6, 101)), 0, 0);
        cr_assert_gt(tone(front, BOX(71.8, 5.2, 72.2, 8.2)), 0.1);
        cr_assert_gt(tone(front, BOX(141.8, 57.8, 144.8, 58.2)), 0.1);
    }
    const image back = render_with(MUPDF, "a.pdf", 2, 127, 0);
    assert_near(channel_tone(back, moved(BACK_BLOCK, 78, 12), 0), 0.9, 0.01);
    assert_near(channel_tone(back, moved(BACK_BLOCK, 12, 58), 0), 0.9, 0.01);
    assert_near(tone(back, moved(BACK_BLOCK, 12, 12)), 0, 0);
}

Test(book, turned_documents_keep_their_heads_together) {
    /* Two cells of 46 x 66 mm, from (9, 7). The head is at x = 12 on the front, and so at 98 on the back. */
    cr_assert_eq(write_book("a.pdf", SHEET(110, 80), "x"), 2);
    assert_near(channel_tone(render_with(MUPDF, "a.pdf", 1, 127, 0), BOX(18, 51, 24, 57), 1), 0.8, 0.01);
    assert_near(channel_tone(render_with(MUPDF, "a.pdf", 2, 127, 0), BOX(92.5, 12.5, 95.5, 19.5), 0), 0.9, 0.01);
}

Test(book, a_sheet_for_the_press_is_pdfx) {
    write_book("a.pdf", SHEET(320, 450, .press = FLEURON_PRESS_SPOT, .marks = true), "xx");
    assert_pdfx("a.pdf");
    assert_refused("b.pdf", SHEET(70, 50), FLEURON_ERROR_ARGUMENT, "it needs 76 x 56 mm");
    assert_refused("b.png", SHEET(210, 297), FLEURON_ERROR_ARGUMENT, "--sheet writes a PDF");
}

Test(book, a_users_pages_go_over_every_document) {
    write_users_pdf("own.pdf", (users_pdf){.page = "/Rotate 180", .content = "0 g 0 0 20 20 re f", .page_count = 1});
    write_book("a.pdf", SHEET(150, 110, .under = "own.pdf"), "xx");
    output_of(RUN("qpdf", "--check", "a.pdf"));
    const image front = render_with(POPPLER, "a.pdf", 1, 127, 0);
    assert_near(tone(front, moved(BOX(55.5, 0.5, 59.5, 4.5), 12, 12)), 1, 0);
    assert_near(tone(front, moved(BOX(55.5, 0.5, 59.5, 4.5), 78, 12)), 1, 0);
    write_users_pdf("own.pdf", (users_pdf){.page = "/Annots [<< /Subtype /Widget /Rect [0 0 9 9] >>]"});
    assert_refused("b.pdf", SHEET(150, 110, .under = "own.pdf"), FLEURON_ERROR_INPUT, "form fields");
}

Test(book, a_discarded_or_empty_book_leaves_no_file) {
    fleuron_writer *writer = sample_writer("a.pdf", NULL);
    fleuron_leaf *leaf = fleuron_leaf_new(writer, &sample, NULL);
    fleuron_book *book = fleuron_book_open(writer, "a.pdf", NULL);
    cr_assert(fleuron_leaf_size(leaf) > 1000 && fleuron_book_add(book, leaf, NULL));
    fleuron_book_discard(book);
    cr_assert(!fleuron_book_publish(fleuron_book_open(writer, "a.pdf", NULL), NULL) && !file_exists("a.pdf"));
    sample.page.side_count = 1;
    cr_assert_null(fleuron_leaf_new(writer, &sample, NULL));
    fleuron_leaf_free(leaf);
    fleuron_writer_free(writer);
}
