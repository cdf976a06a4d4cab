/* fleuron-decode: one page of an untrusted file to pixels. capture/protocol.h describes its use. */
#include "confine.h"
#include "format.h"
#include "reply.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    ARGUMENT_VERSION = 1,
    ARGUMENT_PAGE,
    ARGUMENT_DPI,
    ARGUMENT_MOST_PIXELS,
    ARGUMENT_THREADS,
    ARGUMENT_TOOL_FOLDERS,
    ARGUMENT_COUNT
};

static size_t number(const char *text) {
    return (size_t)strtoull(text, NULL, 10);
}

static void send_page_count(const file_format *format, const page_request *request) {
    const size_t count = format->count_pages != NULL ? format->count_pages(request) : 1;
    if (count == 0) {
        refuse(FLEURON_ERROR_INPUT, "the file has no pages; scan or save it again");
    }
    if (count > FL_MOST_PAGES) {
        refuse(FLEURON_ERROR_LIMIT, "the file is past the limit of %d pages; split it", FL_MOST_PAGES);
    }
    send_reply((fl_decoder_reply){.page_count = (uint32_t)count});
}

int main(int count, char **arguments) {
    if (count <= ARGUMENT_VERSION || arguments[ARGUMENT_VERSION][0] == '-') {
        fputs("fleuron-decode is run by `fleuron verify`, and is not meant to be run by hand.\n", stderr);
        return 2;
    }
    if (count != ARGUMENT_COUNT || strcmp(arguments[ARGUMENT_VERSION], FL_DECODER_VERSION) != 0) {
        refuse(FLEURON_ERROR_TOOL, "fleuron-decode is from another version of Fleuron; install Fleuron again");
    }
    const size_t page_number = number(arguments[ARGUMENT_PAGE]);
    page_request request = {.file = map_file(STDIN_FILENO),
                            .descriptor = STDIN_FILENO,
                            .page = page_number - 1,
                            .vector_dpi = (double)number(arguments[ARGUMENT_DPI]),
                            .threads = number(arguments[ARGUMENT_THREADS]),
                            .tool_folders = arguments[ARGUMENT_TOOL_FOLDERS]};
    const file_format *format = format_of(request.file);
    if (format->prepare != NULL) {
        format->prepare(&request);
    }
    confine(&request.tools, request.file.size);
    if (page_number == 0) {
        send_page_count(format, &request);
    } else {
        page_canvas canvas = {.most_pixels = number(arguments[ARGUMENT_MOST_PIXELS])};
        format->decode(&request, &canvas);
        canvas_send(&canvas);
    }
    /* The libraries' exit handlers have nothing to save, and no leave to try. */
    _exit(EXIT_SUCCESS);
}
