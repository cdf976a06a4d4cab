/* Binary PBM, PGM and PPM, which SANE's scanimage writes unless told otherwise. */
#include "format.h"
#include "reply.h"

#include <ctype.h>
#include <stdlib.h>

enum {
    MOST_HEADER_BYTES = 1 << 16
};

static bool recognises(bytes file) {
    return file.size > 2 && file.data[0] == 'P' && file.data[1] >= '4' && file.data[1] <= '6' && isspace(file.data[2]);
}

/* Also takes the one space that follows the number. */
static size_t take_number(bytes header, size_t *at) {
    for (bool comment = false; *at < header.size; ++*at) {
        const uint8_t letter = header.data[*at];
        comment = letter == '#' || (comment && letter != '\n' && letter != '\r');
        if (!comment && !isspace(letter)) {
            break;
        }
    }
    size_t value = 0;
    for (; *at < header.size && isdigit(header.data[*at]) && value < UINT32_MAX / 10; ++*at) {
        value = 10 * value + (size_t)(header.data[*at] - '0');
    }
    if (value == 0 || *at >= header.size || !isspace(header.data[(*at)++])) {
        refuse_damaged("PNM", "its header is incomplete");
    }
    return value;
}

static uint8_t sample_at(const uint8_t *row, size_t index, size_t bits, size_t white) {
    if (bits == 1) {
        return (row[index / 8] >> (7 - index % 8) & 1) != 0 ? 0 : 255;
    }
    const size_t value = bits == 8 ? row[index] : (size_t)row[2 * index] << 8 | row[2 * index + 1];
    return white == 255 ? (uint8_t)value : (uint8_t)(((value < white ? value : white) * 255 + white / 2) / white);
}

static void decode(const page_request *request, page_canvas *canvas) {
    const bytes file = request->file;
    const bytes header = bytes_head(file, MOST_HEADER_BYTES);
    const bool bilevel = file.data[1] == '4';
    size_t at = 2;
    const size_t width = take_number(header, &at);
    const size_t height = take_number(header, &at);
    const size_t white = bilevel ? 1 : take_number(header, &at);
    canvas_begin(canvas, width, height, file.data[1] == '6' ? PIXELS_RGB : PIXELS_GREY);
    const size_t bits = bilevel ? 1 : white > 255 ? 16 : 8;
    const size_t count = width * canvas->channels;
    const size_t stride = (count * bits + 7) / 8;
    if (!bytes_hold(file, at, stride * height)) {
        refuse_damaged("PNM", "it ends early");
    }
    uint8_t *row = allocate(count, 1);
    for (size_t y = 0; y < height; y++) {
        for (size_t i = 0; i < count; i++) {
            row[i] = sample_at(file.data + at + y * stride, i, bits, white);
        }
        canvas_add_rows(canvas, row, 1, 0);
    }
    free(row);
}

const file_format pnm_format = {.recognises = recognises, .decode = decode};
