/* One test card, written by the formats' own libraries and tools. */
#ifndef TESTS_CAPTURE_PICTURES_H
#define TESTS_CAPTURE_PICTURES_H

#include "capture/capture.h"
#include "support/support.h"

#include <criterion/criterion.h>

enum {
    CARD_WIDTH = 96,
    CARD_HEIGHT = 64
};

#define USUAL_OPTIONS ((fl_capture_options){.vector_dpi = 300, .most_pixels = 20000000})

/* Quarters, in reading order: red, green, blue, white. */
const uint8_t *card_colour(size_t x, size_t y);

void write_card_png(const char *path);

typedef struct jpeg_kind {
    bool progressive, cmyk, arithmetic, little_endian;
    int orientation; /* -1 for no EXIF */
} jpeg_kind;

void write_card_jpeg(const char *path, jpeg_kind kind);

/* Uncompressed RGB in one strip. */
void write_card_tiff(const char *path, unsigned bits, unsigned orientation);

/* Pages of 2 by 1 inches. Page n, from 0, is black from the left edge for (n + 1) / 4 of an inch. */
void write_bars_pdf(const char *path, size_t page_count);

/* These fail the test if the picture is refused, or is not. Release the image's pixels with free(). */
fl_image decoded_with(const char *path, size_t page, fl_capture_options options);
fl_image decoded(const char *path);
void expect_refusal(const char *path, fleuron_status status, const char *words);

/* The quarters' initials in reading order, such as "rgbw"; '?' for a colour that is none of them. */
void expect_quarters(const char *path, size_t width, size_t height, const char *initials);
void expect_card(const char *path);

#define MAKE(...) cr_assert_eq(RUN(__VA_ARGS__).status, 0, "%s", #__VA_ARGS__)

#endif
