/* SVG, by way of PDF, which gives it a physical size whatever units it uses. */
#include "format.h"

enum {
    HEAD_BYTES = 1 << 16
};

/* With or without a namespace prefix, in UTF-8 or UTF-16; or gzipped, as .svgz. */
static bool recognises(bytes file) {
    char text[HEAD_BYTES + 1];
    size_t length = 0;
    for (size_t i = 0; i < bytes_head(file, HEAD_BYTES).size; i++) {
        if (file.data[i] != 0) {
            text[length++] = (char)file.data[i];
        }
    }
    text[length] = '\0';
    const bool markup = text[strspn(text, "\xEF\xBB\xBF\xFE\xFF \t\r\n")] == '<';
    return (markup && (strstr(text, "<svg") != NULL || strstr(text, ":svg ") != NULL)) ||
           BYTES_MATCH(file, 0, "\x1F\x8B");
}

static void prepare(page_request *request) {
    toolbox_add(&request->tools, request->tool_folders, "rsvg-convert", "librsvg2-bin");
    pdf_format.prepare(request);
}

static void decode(const page_request *svg, page_canvas *canvas) {
    /* Read from standard input, it has no base address, and librsvg then loads nothing but data: addresses. */
    const char *const arguments[] = {"rsvg-convert", "--format=pdf", NULL};
    const tool_run run = tool_start(&svg->tools, arguments, svg->descriptor);
    tool_finish(run, "SVG");
    page_request pdf = *svg;
    pdf.descriptor = run.output;
    pdf.file = map_file(run.output);
    pdf_format.decode(&pdf, canvas);
}

const file_format svg_format = {.recognises = recognises, .prepare = prepare, .decode = decode};
