/* Any bytes as a BMP or PNM file, through the canvas. This stands in for reply.c, whose refusals end the process. */
#include "capture/decoder/format.h"
#include "capture/decoder/reply.h"
#include "fuzz.h"

#include <setjmp.h>

enum {
    MOST_PIXELS = 50
};

static jmp_buf refused;
static size_t bytes_due;

void refuse(fleuron_status status, const char *format, ...) {
    (void)status, (void)format;
    longjmp(refused, 1);
}

void refuse_damaged(const char *format_name, const char *detail) {
    (void)detail;
    /* The canvas says this when a reader has left out rows without refusing. */
    require(strcmp(format_name, "picture") != 0);
    longjmp(refused, 1);
}

void *allocate(size_t count, size_t item_size) {
    void *memory = calloc(count, item_size);
    require(memory != NULL);
    return memory;
}

void send_reply(fl_decoder_reply reply) {
    require(reply.width * reply.height >= 1 && reply.width * reply.height <= MOST_PIXELS);
    bytes_due = (size_t)reply.width * reply.height * reply.channels;
}

void send_bytes(const void *data, size_t size) {
    (void)data;
    bytes_due -= size;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static page_request request;
    static page_canvas canvas;
    request.file = (bytes){data, size};
    canvas = (page_canvas){.most_pixels = MOST_PIXELS, .orientation = (unsigned)(size % 9)};
    if (setjmp(refused) == 0) {
        const file_format *format = bmp_format.recognises(request.file) ? &bmp_format : &pnm_format;
        if (format->recognises(request.file)) {
            format->decode(&request, &canvas);
            canvas_send(&canvas);
            require(bytes_due == 0);
        }
    }
    free(canvas.pixels);
    free(canvas.sums);
    free(canvas.opaque_row);
    return 0;
}
