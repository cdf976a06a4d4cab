#include "capture/pictures.h"

#include <cairo-pdf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

TestSuite(vector, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

static size_t dark_pixels(fl_image image) {
    size_t count = 0;
    for (size_t i = 0; i < image.width * image.height; i++) {
        count += image.pixels[i * image.channels] < 128;
    }
    free(image.pixels);
    return count;
}

Test(vector, each_pdf_page_at_the_resolution_asked) {
    write_bars_pdf("bars", 3);
    for (size_t page = 0; page < 3; page++) {
        const fl_image image = decoded_with("bars", page, USUAL_OPTIONS);
        cr_expect(image.width == 600 && image.height == 300);
        cr_expect_eq(dark_pixels(image), 75 * 300 * (page + 1));
    }
}

Test(vector, a_rotated_page_is_upright) {
    write_bars_pdf("bars", 1);
    MAKE("qpdf", "--rotate=+90", "bars", "turned");
    const fl_image image = decoded("turned");
    cr_expect(image.width == 300 && image.height == 600 && image.pixels[299] == 0);
    cr_expect_eq(dark_pixels(image), 75 * 300);
}

Test(vector, a_large_page_is_drawn_within_the_pixels_allowed) {
    write_bars_pdf("bars", 1);
    const fl_image image = decoded_with("bars", 0, (fl_capture_options){.vector_dpi = 9600, .most_pixels = 20000});
    cr_expect(image.width >= 199 && image.width * image.height <= 20000);
    free(image.pixels);
}

Test(vector, strips_join_and_threads_change_nothing) {
    write_text("slope.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='1in' height='3in' viewBox='0 0 300 900'>"
                            "<path d='M0 0 L300 900 L0 900'/></svg>");
    fl_capture_options options = USUAL_OPTIONS;
    options.threads = 1;
    const fl_image alone = decoded_with("slope.svg", 0, options);
    options.threads = 4;
    const fl_image shared = decoded_with("slope.svg", 0, options);
    cr_assert(alone.width == 300 && alone.height == 900 && alone.channels == 1);
    cr_expect_arr_eq(alone.pixels, shared.pixels, (size_t)300 * 900);
    for (size_t y = 0; y < 900; y++) {
        double ink = 0;
        for (size_t x = 0; x < 300; x++) {
            ink += 1 - shared.pixels[y * 300 + x] / 255.0;
        }
        cr_assert_float_eq(ink, ((double)y + 0.5) / 3, 0.05, "row %zu holds %g", y, ink);
    }
    free(alone.pixels);
    free(shared.pixels);
}

/* A picture of seeded noise that fills its page, under that many drawn lines. */
static cairo_surface_t *write_scan_pdf(const char *path, int side, double dpi, int line_count) {
    cairo_surface_t *scan = cairo_image_surface_create(CAIRO_FORMAT_RGB24, side, side);
    uint32_t *words = (uint32_t *)(void *)cairo_image_surface_get_data(scan);
    uint64_t seed = 1;
    for (int i = 0; i < side * side; i++) {
        words[i] = (uint32_t)random_between(&seed, 0, 256) * 0x010101U;
    }
    cairo_surface_mark_dirty(scan);
    cairo_surface_t *page = cairo_pdf_surface_create(path, side * 72 / dpi, side * 72 / dpi);
    cairo_t *cairo = cairo_create(page);
    cairo_scale(cairo, 72 / dpi, 72 / dpi);
    cairo_set_source_surface(cairo, scan, 0, 0);
    cairo_paint(cairo);
    cairo_set_source_rgb(cairo, 0, 0, 0);
    for (int i = 0; i < line_count; i++) {
        cairo_line_to(cairo, random_between(&seed, 0, side), random_between(&seed, 0, side));
    }
    cairo_stroke(cairo);
    cairo_destroy(cairo);
    cairo_surface_destroy(page);
    return scan;
}

Test(vector, a_scan_keeps_its_own_pixels) {
    static const double resolutions[] = {72, 150, 200, 287.3, 600};
    for (size_t i = 0; i < sizeof resolutions / sizeof resolutions[0]; i++) {
        cairo_surface_t *scan = write_scan_pdf("scan.pdf", 301, resolutions[i], 0);
        const uint32_t *words = (const uint32_t *)(void *)cairo_image_surface_get_data(scan);
        const fl_image image = decoded("scan.pdf");
        cr_assert(image.width == 301 && image.height == 301 && image.channels == 1, "%zu", image.width);
        int worst = 0;
        for (size_t at = 0; at < (size_t)301 * 301; at++) {
            const int difference = abs(image.pixels[at] - (int)(words[at] & 0xFF));
            worst = difference > worst ? difference : worst;
        }
        cr_expect_leq(worst, 4, "off by %d at %g dpi", worst, resolutions[i]);
        free(image.pixels);
        cairo_surface_destroy(scan);
    }
}

Test(vector, a_coarse_picture_under_line_work_is_no_scan) {
    cairo_surface_destroy(write_scan_pdf("letter.pdf", 72, 72, 2000));
    const fl_image image = decoded("letter.pdf");
    cr_expect_eq(image.width, 300);
    free(image.pixels);
}

Test(vector, a_title_cannot_pose_as_the_page_count) {
    cairo_surface_t *surface = cairo_pdf_surface_create("titled.pdf", 72, 72);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, "x\nPages: 9\nPage    1 size: 9 x 9 pts");
    cairo_surface_show_page(surface);
    cairo_surface_destroy(surface);
    fl_capture *capture = fl_capture_open("titled.pdf", USUAL_OPTIONS, NULL);
    cr_expect_eq(fl_capture_page_count(capture), 1);
    fl_capture_close(capture);
    const fl_image image = decoded("titled.pdf");
    cr_expect_eq(image.width, 300);
    free(image.pixels);
}

Test(vector, only_a_password_to_open_stops_a_pdf) {
    write_bars_pdf("bars", 1);
    MAKE("qpdf", "--encrypt", "", "owner", "256", "--print=none", "--extract=n", "--", "bars", "restricted");
    cr_expect_eq(dark_pixels(decoded("restricted")), 75 * 300);
    MAKE("qpdf", "--encrypt", "user", "owner", "256", "--", "bars", "locked");
    expect_refusal("locked", FLEURON_ERROR_INPUT, "encrypted");
}

Test(vector, svg_with_a_preamble_or_gzipped) {
    write_text("a.svg",
               "\xEF\xBB\xBF<?xml version='1.0'?>\r\n<!-- made by hand -->\r\n"
               "<svg xmlns='http://www.w3.org/2000/svg' width='96' height='96'><rect width='48' height='96'/></svg>");
    cr_expect_eq(dark_pixels(decoded("a.svg")), 150 * 300);
    MAKE("gzip", "a.svg");
    cr_expect_eq(dark_pixels(decoded("a.svg.gz")), 150 * 300);
}

Test(vector, an_svg_loads_nothing_else) {
    write_card_png("card.png");
    write_text("black.svg", "<svg xmlns='http://www.w3.org/2000/svg'><rect id='r' width='96' height='96'/></svg>");
    write_text("black.css", "circle { fill: black !important }");
    char *here = realpath(".", NULL);
    static const char *const forms[][2] = {{"<image width='96' height='96' href='", "card.png'/>"},
                                           {"<use href='", "black.svg#r'/>"},
                                           {"<circle r='90' fill='none'/><style>@import url(", "black.css);</style>"}};
    for (size_t i = 0; i < 6; i++) {
        char svg[8192];
        snprintf(svg, sizeof svg, "<svg xmlns='http://www.w3.org/2000/svg' width='96' height='96'>%s%s%s/%s</svg>",
                 forms[i / 2][0], i % 2 ? "file://" : "", i % 2 ? here : ".", forms[i / 2][1]);
        write_text("loader.svg", svg);
        MAKE("rsvg-convert", "loader.svg", "-o", "unconfined.png");
        cr_expect_gt(dark_pixels(decoded("unconfined.png")), 0, "%s loads nothing even when it may", svg);
        cr_expect_eq(dark_pixels(decoded("loader.svg")), 0, "%s", svg);
    }
    free(here);
}
