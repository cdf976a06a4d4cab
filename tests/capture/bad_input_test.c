#include "capture/pictures.h"

#include <cairo-pdf.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

TestSuite(bad_input, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

Test(bad_input, what_is_no_picture_is_named) {
    expect_refusal("missing.png", FLEURON_ERROR_FILE, "No such file");
    expect_refusal(".", FLEURON_ERROR_FILE, "folder");
    write_text("empty.jpg", "");
    expect_refusal("empty.jpg", FLEURON_ERROR_INPUT, "empty");
    write_text("words.png", "Dear clerk,");
    expect_refusal("words.png", FLEURON_ERROR_INPUT, "not a picture");
    write_text("scan.jpg", "GIF89a");
    expect_refusal("scan.jpg", FLEURON_ERROR_INPUT, "GIF");
}

Test(bad_input, no_format_is_judged_when_cut_short) {
    write_card_png("a.png");
    write_card_jpeg("a.jpg", (jpeg_kind){.orientation = -1});
    write_card_jpeg("progressive.jpg", (jpeg_kind){.progressive = true, .orientation = -1});
    write_card_tiff("a.tif", 8, 1);
    write_bars_pdf("a.pdf", 2);
    write_text("a.svg",
               "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect width='4' height='4'/></svg>");
    MAKE("tiffcp", "a.tif", "a.tif", "pages.tif");
    MAKE("qpdf", "--linearize", "a.pdf", "linear.pdf");
    MAKE("heif-enc", "a.png", "-o", "a.heic");
    MAKE("cwebp", "a.png", "-o", "a.webp");
    MAKE("dwebp", "-bmp", "a.webp", "-o", "a.bmp");
    MAKE("dwebp", "-ppm", "a.webp", "-o", "a.ppm");
    static const char *const names[] = {"a.png",      "a.jpg", "progressive.jpg", "a.tif",  "pages.tif", "a.pdf",
                                        "linear.pdf", "a.svg", "a.heic",          "a.webp", "a.bmp",     "a.ppm"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        size_t size = 0;
        const char *whole = read_file(names[i], &size);
        for (size_t percent = 30; percent < 100; percent += 32) {
            write_file(names[i], whole, size * percent / 100);
            expect_refusal(names[i], FLEURON_ERROR_INPUT, "cut short");
        }
    }
}

static void set_jpeg_frame(const char *path, const char *precision_and_size) {
    write_card_jpeg(path, (jpeg_kind){.orientation = -1});
    size_t size = 0;
    char *jpeg = read_file(path, &size);
    memcpy((char *)memmem(jpeg, size, "\xFF\xC0", 2) + 4, precision_and_size, 5);
    write_file(path, jpeg, size);
}

Test(bad_input, rare_kinds_of_jpeg_are_named) {
    set_jpeg_frame("deep.jpg", "\x0C\0\x40\0\x60");
    expect_refusal("deep.jpg", FLEURON_ERROR_INPUT, "12-bit");
    set_jpeg_frame("late.jpg", "\x08\0\0\0\x60");
    expect_refusal("late.jpg", FLEURON_ERROR_INPUT, "DNL");
}

Test(bad_input, absurd_sizes_name_the_limit) {
    set_jpeg_frame("huge.jpg", "\x08\xF0\0\xF0\0");
    expect_refusal("huge.jpg", FLEURON_ERROR_LIMIT, "600 megapixels");

    write_card_png("huge.png");
    size_t size = 0;
    uint8_t *png = (uint8_t *)read_file("huge.png", &size);
    png[17] = png[21] = 0x10;
    const uint32_t checksum = htobe32((uint32_t)crc32(0, png + 12, 17));
    memcpy(png + 29, &checksum, sizeof checksum);
    write_file("huge.png", png, size);
    expect_refusal("huge.png", FLEURON_ERROR_LIMIT, "600 megapixels");

    write_card_tiff("huge.tif", 8, 1);
    MAKE("tiffset", "-s", "256", "2000000", "huge.tif");
    expect_refusal("huge.tif", FLEURON_ERROR_LIMIT, "100000 a side");

    write_text("huge.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9000mm' height='9000mm'/>");
    expect_refusal("huge.svg", FLEURON_ERROR_LIMIT, "200 inches");

    write_card_png("long.png");
    cr_assert_eq(truncate("long.png", (off_t)17 << 30), 0);
    expect_refusal("long.png", FLEURON_ERROR_LIMIT, "16 GiB");
    expect_refusal("/dev/zero", FLEURON_ERROR_LIMIT, "200 MB");
}

Test(bad_input, one_bad_page_leaves_the_others) {
    cairo_surface_t *surface = cairo_pdf_surface_create("mixed.pdf", 20000, 72);
    cairo_surface_show_page(surface);
    cairo_pdf_surface_set_size(surface, 72, 72);
    cairo_surface_show_page(surface);
    cairo_surface_destroy(surface);
    expect_refusal("mixed.pdf", FLEURON_ERROR_LIMIT, "page 1: ");
    free(decoded_with("mixed.pdf", 1, USUAL_OPTIONS).pixels);
}

Test(bad_input, a_missing_tool_is_named_with_its_package) {
    write_bars_pdf("a.pdf", 1);
    write_text("a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
    write_card_png("a.png");
    setenv("PATH", "/nowhere", 1);
    expect_refusal("a.pdf", FLEURON_ERROR_TOOL, "poppler-utils");
    expect_refusal("a.svg", FLEURON_ERROR_TOOL, "librsvg2-bin");
    expect_card("a.png");
    setenv("FLEURON_DECODER", "/nowhere/fleuron-decode", 1);
    expect_refusal("a.png", FLEURON_ERROR_TOOL, "FLEURON_DECODER");
}
