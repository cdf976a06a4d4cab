/* Takes a picture row by row, averaging it down as it comes, and sends it upright. */
#ifndef DECODER_CANVAS_H
#define DECODER_CANVAS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum pixel_layout {
    PIXELS_GREY,
    PIXELS_GREY_ALPHA,
    PIXELS_RGB,
    PIXELS_RGBA,
    PIXELS_RGBA_PREMULTIPLIED
} pixel_layout;

typedef struct page_canvas {
    size_t most_pixels;
    unsigned orientation; /* as in EXIF; anything outside 2 to 8 is upright */
    bool is_vector;

    pixel_layout layout;
    size_t source_width, source_height, source_row;
    size_t width, height, channels, row;
    uint8_t *opaque_row;
    float *sums; /* of the source rows that fall in the row being made */
    uint8_t *pixels;
} page_canvas;

/* Both refuse a picture past the limits. Call one before a library allocates for that size. */
void canvas_check_size(size_t width, size_t height);
void canvas_begin(page_canvas *canvas, size_t width, size_t height, pixel_layout layout);

/* 8 bits a sample, from the top. */
void canvas_add_rows(page_canvas *canvas, const uint8_t *rows, size_t count, size_t stride);

void canvas_send(page_canvas *canvas);

#endif
