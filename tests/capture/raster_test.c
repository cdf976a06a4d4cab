#include "capture/pictures.h"

#include <cairo.h>
#include <math.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

TestSuite(raster, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

/* What each EXIF orientation makes of stored quarters "rgbw", from the standard's table. 0 and 9 are invalid. */
static const char *const turned[] = {"rgbw", "rgbw", "grwb", "wbgr", "bwrg", "rbgw", "brwg", "wgbr", "gwrb", "rgbw"};

static void expect_turned(const char *path, unsigned orientation) {
    const bool sideways = orientation >= 5 && orientation <= 8;
    expect_quarters(path, sideways ? CARD_HEIGHT : CARD_WIDTH, sideways ? CARD_WIDTH : CARD_HEIGHT,
                    turned[orientation]);
}

static void expect_grey(const char *path, const char *pixels, size_t width, size_t height) {
    const fl_image image = decoded(path);
    cr_assert(image.width == width && image.height == height && image.channels == 1, "%s", path);
    cr_expect_arr_eq(image.pixels, pixels, width * height, "%s", path);
    free(image.pixels);
}

#define WRITE_BYTES(path, literal) write_file(path, literal, sizeof(literal) - 1)

Test(raster, content_decides_the_format_whatever_the_name) {
    write_card_png("-é card.jpg");
    expect_card("-é card.jpg");
}

Test(raster, kinds_of_jpeg) {
    for (unsigned kind = 0; kind < 8; kind++) {
        write_card_jpeg(
            "card", (jpeg_kind){.progressive = kind & 1, .cmyk = kind & 2, .arithmetic = kind & 4, .orientation = -1});
        expect_card("card");
    }
}

Test(raster, every_exif_orientation_in_both_byte_orders) {
    for (unsigned i = 0; i < 20; i++) {
        write_card_jpeg("card", (jpeg_kind){.orientation = (int)i / 2, .little_endian = i % 2});
        expect_turned("card", i / 2);
    }
}

Test(raster, every_tiff_orientation_in_strips_and_tiles) {
    for (unsigned orientation = 1; orientation <= 8; orientation++) {
        char text[4];
        snprintf(text, sizeof text, "%u", orientation);
        write_card_tiff("card", 8, 1);
        MAKE("tiffcp", "-t", "-w", "16", "-l", "16", "card", "tiled");
        MAKE("tiffset", "-s", "274", text, "tiled");
        expect_turned("tiled", orientation);
        write_card_tiff("card", 16, orientation);
        expect_turned("card", orientation);
    }
}

Test(raster, kinds_of_tiff) {
    write_card_tiff("card", 8, 1);
    static const char *const options[][2] = {{"-c", "lzw"}, {"-c", "zip"},      {"-c", "jpeg"},
                                             {"-8", "-B"},  {"-p", "separate"}, {"-c", "packbits"}};
    for (size_t i = 0; i < sizeof options / sizeof options[0]; i++) {
        MAKE("tiffcp", "-r", "16", options[i][0], options[i][1], "card", "other");
        expect_card("other");
    }
}

Test(raster, tiff_pages_leave_out_thumbnails) {
    WRITE_BYTES("bits.pbm", "P4 3 1\n\xA0");
    MAKE("ppm2tiff", "-c", "g4", "bits.pbm", "fax");
    write_card_tiff("card", 8, 1);
    MAKE("tiffcp", "card", "card", "fax", "pages");
    MAKE("tiffset", "-d", "1", "-s", "254", "1", "pages");
    fl_capture *capture = fl_capture_open("pages", USUAL_OPTIONS, NULL);
    cr_assert_eq(fl_capture_page_count(capture), 2);
    fl_image image;
    cr_expect_not(fl_capture_read(capture, 2, &image, NULL));
    cr_assert(fl_capture_read(capture, 1, &image, NULL));
    cr_expect(image.width == 3 && image.channels == 1 && memcmp(image.pixels, "\0\xFF\0", 3) == 0);
    free(image.pixels);
    fl_capture_close(capture);
}

Test(raster, heic_and_avif) {
    write_card_png("card.png");
    MAKE("heif-enc", "-q", "90", "card.png", "-o", "heic.jpg");
    expect_card("heic.jpg");
    MAKE("heif-enc", "--avif", "-q", "90", "card.png", "-o", "card.avif");
    expect_card("card.avif");
}

Test(raster, webp_and_its_exif) {
    write_card_png("card.png");
    MAKE("cwebp", "-lossless", "card.png", "-o", "exact");
    expect_card("exact");
    MAKE("cwebp", "card.png", "-o", "lossy");
    WRITE_BYTES("exif", "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0");
    MAKE("webpmux", "-set", "exif", "exif", "lossy", "-o", "turned");
    expect_turned("turned", 6);
}

Test(raster, bmp_and_pnm) {
    write_card_png("card.png");
    MAKE("cwebp", "-lossless", "card.png", "-o", "card.webp");
    MAKE("dwebp", "-bmp", "card.webp", "-o", "card.bmp");
    expect_card("card.bmp");
    MAKE("dwebp", "-ppm", "card.webp", "-o", "card.ppm");
    expect_card("card.ppm");
    WRITE_BYTES("deep.pgm", "P5\n# SANE data follows\n3 1\n65535\n\0\0\x80\x80\xFF\xFF");
    expect_grey("deep.pgm", "\0\x80\xFF", 3, 1);
    WRITE_BYTES("bits.pbm", "P4 2 2\n\x80\x40");
    expect_grey("bits.pbm", "\0\xFF\xFF\0", 2, 2);
    write_text("half.ps", "%!PS\n0 0 1 1 rectfill showpage\n");
    static const char *const devices[] = {"-sDEVICE=bmpmono", "-sDEVICE=bmp16", "-sDEVICE=bmpgray"};
    for (size_t i = 0; i < 3; i++) {
        MAKE("gs", "-q", devices[i], "-g3x2", "-r72", "-o", "half.bmp", "half.ps");
        expect_grey("half.bmp", "\xFF\xFF\xFF\0\xFF\xFF", 3, 2);
    }
}

Test(raster, transparency_lies_on_white) {
    png_image image = {.version = PNG_IMAGE_VERSION, .width = 3, .height = 1, .format = PNG_FORMAT_GA};
    cr_assert(png_image_write_to_file(&image, "alpha.png", 0, "\0\0\0\x80\x20\xFF", 0, NULL));
    expect_grey("alpha.png", "\xFF\x7F\x20", 3, 1);
    MAKE("cwebp", "-lossless", "alpha.png", "-o", "alpha.webp");
    expect_grey("alpha.webp", "\xFF\x7F\x20", 3, 1);
}

/* A shift of a tenth of a pixel would be a quarter of the mark. */
Test(raster, averaging_down_keeps_a_spot_in_place_and_as_dark) {
    uint64_t seed = 5;
    for (int trial = 0; trial < 12; trial++) {
        const int width = (int)random_between(&seed, 200, 400);
        const int height = (int)random_between(&seed, 200, 400);
        const double centre[] = {random_between(&seed, 50, 150), random_between(&seed, 50, 150)};
        cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
        cairo_t *cairo = cairo_create(surface);
        cairo_arc(cairo, centre[0], centre[1], 30, 0, 2 * M_PI);
        cairo_fill(cairo);
        cairo_surface_write_to_png(surface, "spot.png");
        cairo_destroy(cairo);
        cairo_surface_destroy(surface);
        const size_t most = (size_t)random_between(&seed, 4000, 39000);
        const fl_image image = decoded_with("spot.png", 0, (fl_capture_options){.vector_dpi = 1, .most_pixels = most});
        const size_t count = image.width * image.height;
        cr_assert(count <= most && count > most * 9 / 10 && image.channels == 1);
        const double scale[] = {width / (double)image.width, height / (double)image.height};
        double ink = 0;
        double moment[2] = {0};
        for (size_t i = 0; i < count; i++) {
            const size_t row = i / image.width;
            const double here = (255 - image.pixels[i]) / 255.0 * scale[0] * scale[1];
            ink += here;
            moment[0] += here * ((double)(i % image.width) + 0.5) * scale[0];
            moment[1] += here * ((double)row + 0.5) * scale[1];
        }
        cr_expect_float_eq(ink, M_PI * 30 * 30, 15);
        cr_expect_float_eq(moment[0] / ink, centre[0], 0.05);
        cr_expect_float_eq(moment[1] / ink, centre[1], 0.05);
        free(image.pixels);
    }
}

Test(raster, a_pipe_is_read) {
    write_card_png("card.png");
    size_t size = 0;
    const char *card = read_file("card.png", &size);
    int ends[2];
    cr_assert(pipe(ends) == 0 && write(ends[1], card, size) == (ssize_t)size && close(ends[1]) == 0);
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", ends[0]);
    expect_card(path);
}
