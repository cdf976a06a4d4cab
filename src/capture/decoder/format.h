/* The kinds of picture file, told apart by content. */
#ifndef DECODER_FORMAT_H
#define DECODER_FORMAT_H

#include "bytes.h"
#include "canvas.h"
#include "tool.h"

typedef struct page_request {
    bytes file;
    int descriptor; /* of the same file */
    size_t page;    /* from 0 */
    double vector_dpi;
    size_t threads;
    const char *tool_folders;
    toolbox tools;
} page_request;

typedef struct file_format {
    bool (*recognises)(bytes file);
    /* Runs before confinement, to find programs or load codecs, and never reads the picture. May be NULL. */
    void (*prepare)(page_request *request);
    /* NULL for a format of one page. */
    size_t (*count_pages)(const page_request *request);
    void (*decode)(const page_request *request, page_canvas *canvas);
} file_format;

extern const file_format bmp_format, heif_format, jpeg_format, pdf_format, png_format, pnm_format, svg_format,
    tiff_format, webp_format;

/* Refuses any other file, saying what it is where that is plain. */
const file_format *format_of(bytes file);

/* Maps a whole file for reading. */
bytes map_file(int descriptor);

/* Adds the rows of an RGB TIFF to a canvas of the same width. */
void tiff_append(bytes file, page_canvas *canvas);

#endif
