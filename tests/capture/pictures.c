#include "capture/pictures.h"

#include <cairo-pdf.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

#include <jpeglib.h>

static const uint8_t colours[4][3] = {{200, 30, 30}, {30, 180, 30}, {30, 30, 200}, {255, 255, 255}};

const uint8_t *card_colour(size_t x, size_t y) {
    return colours[(x >= CARD_WIDTH / 2) + 2 * (y >= CARD_HEIGHT / 2)];
}

void write_card_png(const char *path) {
    uint8_t pixels[CARD_HEIGHT][CARD_WIDTH][3];
    for (size_t i = 0; i < (size_t)CARD_WIDTH * CARD_HEIGHT; i++) {
        memcpy(pixels[i / CARD_WIDTH][i % CARD_WIDTH], card_colour(i % CARD_WIDTH, i / CARD_WIDTH), 3);
    }
    png_image image = {
        .version = PNG_IMAGE_VERSION, .width = CARD_WIDTH, .height = CARD_HEIGHT, .format = PNG_FORMAT_RGB};
    cr_assert(png_image_write_to_file(&image, path, 0, pixels, 0, NULL));
}

static void write_exif(struct jpeg_compress_struct *jpeg, jpeg_kind kind) {
    static const char xmp[] = "http://ns.adobe.com/xap/1.0/";
    uint8_t big[] = "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0?\0\0\0\0\0";
    uint8_t little[] = "Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0?\0\0\0\0\0\0";
    uint8_t *exif = kind.little_endian ? little : big;
    *(uint8_t *)memchr(exif, '?', sizeof big) = (uint8_t)kind.orientation;
    jpeg_write_marker(jpeg, JPEG_APP0 + 1, (const uint8_t *)xmp, sizeof xmp);
    jpeg_write_marker(jpeg, JPEG_APP0 + 1, exif, sizeof big);
}

void write_card_jpeg(const char *path, jpeg_kind kind) {
    FILE *file = fopen(path, "wb");
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    jpeg_create_compress(&jpeg);
    jpeg_stdio_dest(&jpeg, file);
    jpeg.image_width = CARD_WIDTH;
    jpeg.image_height = CARD_HEIGHT;
    jpeg.input_components = kind.cmyk ? 4 : 3;
    jpeg.in_color_space = kind.cmyk ? JCS_CMYK : JCS_RGB;
    jpeg_set_defaults(&jpeg);
    jpeg.arith_code = kind.arithmetic;
    if (kind.progressive) {
        jpeg_simple_progression(&jpeg);
    }
    jpeg_start_compress(&jpeg, TRUE);
    if (kind.orientation >= 0) {
        write_exif(&jpeg, kind);
    }
    for (size_t y = 0; y < CARD_HEIGHT; y++) {
        uint8_t row[CARD_WIDTH * 4];
        memset(row, 255, sizeof row); /* no black, as Adobe stores it */
        for (size_t x = 0; x < CARD_WIDTH; x++) {
            memcpy(row + x * (size_t)jpeg.input_components, card_colour(x, y), 3);
        }
        jpeg_write_scanlines(&jpeg, (uint8_t *[]){row}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    fclose(file);
}

void write_card_tiff(const char *path, unsigned bits, unsigned orientation) {
    TIFF *tiff = TIFFOpen(path, "w");
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, CARD_WIDTH);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, CARD_HEIGHT);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, bits);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, 3);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_ORIENTATION, orientation);
    const size_t sample_size = bits / 8;
    for (uint32_t y = 0; y < CARD_HEIGHT; y++) {
        uint8_t row[CARD_WIDTH * 6];
        for (size_t i = 0; i < (size_t)CARD_WIDTH * 3; i++) {
            memset(row + i * sample_size, card_colour(i / 3, y)[i % 3], sample_size);
        }
        cr_assert_eq(TIFFWriteScanline(tiff, row, y, 0), 1);
    }
    TIFFClose(tiff);
}

void write_bars_pdf(const char *path, size_t page_count) {
    cairo_surface_t *surface = cairo_pdf_surface_create(path, 144, 72);
    cairo_t *cairo = cairo_create(surface);
    for (size_t page = 0; page < page_count; page++) {
        cairo_rectangle(cairo, 0, 0, 18 * (double)(page + 1), 72);
        cairo_fill(cairo);
        cairo_show_page(cairo);
    }
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

fl_image decoded_with(const char *path, size_t page, fl_capture_options options) {
    fleuron_error error = {0};
    fl_image image = {0};
    fl_capture *capture = fl_capture_open(path, options, &error);
    cr_assert(capture != NULL && fl_capture_read(capture, page, &image, &error), "%s", error.message);
    fl_capture_close(capture);
    return image;
}

fl_image decoded(const char *path) {
    return decoded_with(path, 0, USUAL_OPTIONS);
}

void expect_refusal(const char *path, fleuron_status status, const char *words) {
    fleuron_error error = {0};
    fl_image image = {0};
    fl_capture *capture = fl_capture_open(path, USUAL_OPTIONS, &error);
    cr_assert(capture == NULL || !fl_capture_read(capture, 0, &image, &error), "%s was accepted", path);
    fl_capture_close(capture);
    cr_expect(error.status == status && strstr(error.message, words) != NULL &&
                  strncmp(error.message, path, strlen(path)) == 0,
              "wanted %d \"%s\", got %d \"%s\"", status, words, error.status, error.message);
}

static char initial_of(const uint8_t *pixel) {
    for (size_t i = 0; i < 4; i++) {
        if (abs(pixel[0] - colours[i][0]) + abs(pixel[1] - colours[i][1]) + abs(pixel[2] - colours[i][2]) <= 24) {
            return "rgbw"[i];
        }
    }
    return '?';
}

void expect_quarters(const char *path, size_t width, size_t height, const char *initials) {
    const fl_image image = decoded(path);
    cr_assert(image.width == width && image.height == height && image.channels == 3, "%s is %zu x %zu x %zu", path,
              image.width, image.height, image.channels);
    char found[5] = "";
    for (size_t i = 0; i < 4; i++) {
        found[i] = initial_of(image.pixels + 3 * (height * (1 + i / 2 * 2) / 4 * width + width * (1 + i % 2 * 2) / 4));
    }
    cr_expect_str_eq(found, initials, "%s shows %s, not %s", path, found, initials);
    free(image.pixels);
}

void expect_card(const char *path) {
    expect_quarters(path, CARD_WIDTH, CARD_HEIGHT, "rgbw");
}
