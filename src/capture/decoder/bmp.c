/* Uncompressed BMP, which Windows scanning programs write. */
#include "format.h"
#include "reply.h"

#include <stdlib.h>

/* Offsets in the file. */
enum {
    AT_PIXEL_OFFSET = 10,
    AT_HEADER_SIZE = 14,
    AT_WIDTH = 18,
    AT_HEIGHT = 22,
    AT_BITS = 28,
    AT_COMPRESSION = 30,
    AT_RED_MASK = 54
};

enum {
    SMALLEST_HEADER = 40,
    LARGEST_HEADER = 124,
    COMPRESSION_NONE = 0,
    COMPRESSION_MASKS = 3
};

static uint32_t word_at(bytes file, size_t offset) {
    return bytes_number(file, offset, 4, LOW_BYTE_FIRST);
}

static bool recognises(bytes file) {
    const uint32_t header_size = word_at(file, AT_HEADER_SIZE);
    return BYTES_MATCH(file, 0, "BM") && header_size >= SMALLEST_HEADER && header_size <= LARGEST_HEADER;
}

static size_t bits_per_pixel(bytes file) {
    const size_t bits = bytes_number(file, AT_BITS, 2, LOW_BYTE_FIRST);
    const uint32_t compression = word_at(file, AT_COMPRESSION);
    const bool plain = compression == COMPRESSION_NONE ||
                       (compression == COMPRESSION_MASKS && bits == 32 && word_at(file, AT_RED_MASK) == 0xFF0000);
    if (!plain || (bits != 1 && bits != 4 && bits != 8 && bits != 24 && bits != 32)) {
        refuse(FLEURON_ERROR_INPUT, "this is a compressed or 16-bit BMP, which can't be read; save it as a PNG");
    }
    return bits;
}

static void decode(const page_request *request, page_canvas *canvas) {
    const bytes file = request->file;
    if (file.size < AT_RED_MASK) {
        refuse_damaged("BMP", "its header is incomplete");
    }
    const size_t bits = bits_per_pixel(file);
    const size_t width = word_at(file, AT_WIDTH);
    const int64_t signed_height = (int32_t)word_at(file, AT_HEIGHT); /* negative when stored from the top */
    const size_t height = (size_t)llabs(signed_height);
    canvas_begin(canvas, width, height, PIXELS_RGB);
    const size_t start = word_at(file, AT_PIXEL_OFFSET);
    const size_t stride = (width * bits + 31) / 32 * 4;
    if (!bytes_hold(file, start, stride * height)) {
        refuse_damaged("BMP", "it ends early");
    }
    const size_t palette = AT_HEADER_SIZE + word_at(file, AT_HEADER_SIZE);
    uint8_t *row = allocate(width, 3);
    for (size_t y = 0; y < height; y++) {
        const size_t stored = start + stride * (signed_height < 0 ? y : height - 1 - y);
        for (size_t x = 0; x < width; x++) {
            size_t at = stored + x * bits / 8;
            if (bits <= 8) {
                at = palette + 4 * ((size_t)file.data[at] >> (8 - bits - x * bits % 8) & ((1U << bits) - 1));
            }
            for (size_t c = 0; c < 3; c++) {
                row[3 * x + c] = at + 2 < file.size ? file.data[at + 2 - c] : 0;
            }
        }
        canvas_add_rows(canvas, row, 1, 0);
    }
    free(row);
}

const file_format bmp_format = {.recognises = recognises, .decode = decode};
