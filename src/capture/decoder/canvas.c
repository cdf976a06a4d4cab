#include "canvas.h"

#include "reply.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    BAND_ROWS = 64
};

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

void canvas_check_size(size_t width, size_t height) {
    if (width == 0 || height == 0) {
        refuse(FLEURON_ERROR_INPUT, "the picture has no pixels; scan or save it again");
    }
    const double pixel_count = (double)width * (double)height;
    if (width > FL_MOST_PICTURE_SIDE || height > FL_MOST_PICTURE_SIDE ||
        pixel_count > FL_MOST_PICTURE_MEGAPIXELS * 1e6) {
        refuse(FLEURON_ERROR_LIMIT,
               "the picture is %zu x %zu pixels, past the limit of %d megapixels or %d a side; scan at 600 dpi", width,
               height, FL_MOST_PICTURE_MEGAPIXELS, FL_MOST_PICTURE_SIDE);
    }
}

void canvas_begin(page_canvas *canvas, size_t width, size_t height, pixel_layout layout) {
    canvas_check_size(width, height);
    const double scale = fmin(1, sqrt((double)canvas->most_pixels / ((double)width * (double)height)));
    canvas->layout = layout;
    canvas->source_width = width;
    canvas->source_height = height;
    canvas->width = smaller((size_t)fmax(1, (double)width * scale), canvas->most_pixels);
    canvas->height = smaller((size_t)fmax(1, (double)height * scale), canvas->most_pixels / canvas->width);
    canvas->channels = layout == PIXELS_GREY || layout == PIXELS_GREY_ALPHA ? 1 : 3;
    canvas->opaque_row = allocate(width, canvas->channels);
    canvas->sums = allocate(width * canvas->channels, sizeof *canvas->sums);
    canvas->pixels = allocate(canvas->width * canvas->height, canvas->channels);
}

static const uint8_t *lay_on_white(const page_canvas *canvas, const uint8_t *row) {
    if (canvas->layout == PIXELS_GREY || canvas->layout == PIXELS_RGB) {
        return row;
    }
    const size_t channels = canvas->channels;
    const bool premultiplied = canvas->layout == PIXELS_RGBA_PREMULTIPLIED;
    uint8_t *out = canvas->opaque_row;
    for (const uint8_t *end = row + canvas->source_width * (channels + 1); row < end; row += channels + 1) {
        const unsigned alpha = row[channels];
        for (size_t c = 0; c < channels; c++) {
            const unsigned ink = premultiplied || alpha == 255 ? row[c] : (row[c] * alpha + 127) / 255;
            *out++ = (uint8_t)smaller(ink + 255 - alpha, 255);
        }
    }
    return canvas->opaque_row;
}

static void accumulate(float *restrict sums, const uint8_t *restrict row, size_t count, float weight) {
    for (size_t i = 0; i < count; i++) {
        sums[i] += weight * (float)row[i];
    }
}

/* Each pixel is the mean over exactly the area that it covers, so no line moves. Along a row, lengths are counted
 * in units that make a source pixel `width` long and a finished pixel `source_width` long. */
static void finish_row(page_canvas *canvas) {
    const size_t channels = canvas->channels;
    const float scale = 1.0F / ((float)canvas->source_width * (float)canvas->source_height);
    uint8_t *out = canvas->pixels + canvas->row++ * canvas->width * channels;
    const float *source = canvas->sums;
    size_t unused = canvas->width;
    for (size_t x = 0; x < canvas->width; x++) {
        float total[3] = {0};
        for (size_t wanted = canvas->source_width; wanted > 0;) {
            const size_t share = smaller(wanted, unused);
            for (size_t c = 0; c < channels; c++) {
                total[c] += (float)(int)share * source[c];
            }
            wanted -= share;
            unused -= share;
            if (unused == 0) {
                source += channels;
                unused = canvas->width;
            }
        }
        for (size_t c = 0; c < channels; c++) {
            const float rounded = total[c] * scale + 0.5F;
            *out++ = rounded < 255 ? (uint8_t)rounded : 255;
        }
    }
    memset(canvas->sums, 0, canvas->source_width * channels * sizeof *canvas->sums);
}

static void add_row(page_canvas *canvas, const uint8_t *row) {
    const size_t count = canvas->source_width * canvas->channels;
    const uint64_t top = (uint64_t)canvas->source_row++ * canvas->height;
    if (canvas->width == canvas->source_width && canvas->height == canvas->source_height) {
        memcpy(canvas->pixels + canvas->row++ * count, row, count);
        return;
    }
    const size_t room = (size_t)((uint64_t)(canvas->row + 1) * canvas->source_height - top);
    accumulate(canvas->sums, row, count, (float)smaller(room, canvas->height));
    if (room <= canvas->height) {
        finish_row(canvas);
        accumulate(canvas->sums, row, count, (float)(canvas->height - room));
    }
}

void canvas_add_rows(page_canvas *canvas, const uint8_t *rows, size_t count, size_t stride) {
    for (size_t y = 0; y < count && canvas->source_row < canvas->source_height; y++) {
        add_row(canvas, lay_on_white(canvas, rows + y * stride));
    }
}

static void drop_unused_colour(page_canvas *canvas) {
    const size_t count = canvas->width * canvas->height;
    uint8_t *pixels = canvas->pixels;
    for (size_t i = 0; i < count; i++) {
        if (pixels[3 * i] != pixels[3 * i + 1] || pixels[3 * i] != pixels[3 * i + 2]) {
            return;
        }
    }
    for (size_t i = 0; i < count; i++) {
        pixels[i] = pixels[3 * i];
    }
    canvas->channels = 1;
}

/* Where the upright picture's first pixel is stored, and the steps to its neighbours, in bytes. */
typedef struct pixel_walk {
    ptrdiff_t start, right, down;
    size_t width, height;
} pixel_walk;

static pixel_walk upright_walk(const page_canvas *canvas) {
    const unsigned turn = canvas->orientation;
    const bool from_right = turn == 2 || turn == 3 || turn == 7 || turn == 8;
    const bool from_bottom = turn == 3 || turn == 4 || turn == 6 || turn == 7;
    const ptrdiff_t pixel = (ptrdiff_t)canvas->channels;
    const ptrdiff_t row = pixel * (ptrdiff_t)canvas->width;
    const ptrdiff_t start = (from_right ? row - pixel : 0) + (from_bottom ? row * (ptrdiff_t)(canvas->height - 1) : 0);
    const ptrdiff_t across = from_right ? -pixel : pixel;
    const ptrdiff_t along = from_bottom ? -row : row;
    return turn >= 5 ? (pixel_walk){start, along, across, canvas->height, canvas->width}
                     : (pixel_walk){start, across, along, canvas->width, canvas->height};
}

/* A band at a time, and down its columns, so that a quarter turn stays in the cache. */
static void send_size(const page_canvas *canvas, size_t width, size_t height) {
    send_reply((fl_decoder_reply){.width = (uint32_t)width,
                                  .height = (uint32_t)height,
                                  .channels = (uint32_t)canvas->channels,
                                  .is_vector = canvas->is_vector});
}

static void send_turned(const page_canvas *canvas) {
    const pixel_walk walk = upright_walk(canvas);
    const size_t channels = canvas->channels;
    send_size(canvas, walk.width, walk.height);
    uint8_t *band = allocate(walk.width * BAND_ROWS, channels);
    for (size_t top = 0; top < walk.height; top += BAND_ROWS) {
        const size_t rows = smaller(BAND_ROWS, walk.height - top);
        for (size_t x = 0; x < walk.width; x++) {
            for (size_t y = 0; y < rows; y++) {
                const uint8_t *from =
                    canvas->pixels + (walk.start + (ptrdiff_t)x * walk.right + (ptrdiff_t)(top + y) * walk.down);
                uint8_t *to = band + (y * walk.width + x) * channels;
                to[0] = from[0];
                if (channels == 3) {
                    memcpy(to + 1, from + 1, 2);
                }
            }
        }
        send_bytes(band, rows * walk.width * channels);
    }
    free(band);
}

void canvas_send(page_canvas *canvas) {
    if (canvas->row < canvas->height) {
        refuse_damaged("picture", "rows are missing");
    }
    if (canvas->channels == 3) {
        drop_unused_colour(canvas);
    }
    if (canvas->orientation >= 2 && canvas->orientation <= 8) {
        send_turned(canvas);
        return;
    }
    send_size(canvas, canvas->width, canvas->height);
    send_bytes(canvas->pixels, canvas->width * canvas->height * canvas->channels);
}
