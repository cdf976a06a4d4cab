/* Any scan, photo or vector file as pixels, decoded by a separate and confined program. */
#ifndef FL_CAPTURE_CAPTURE_H
#define FL_CAPTURE_CAPTURE_H

#include <fleuron/error.h>

#include <stdint.h>

/* Upright, opaque (laid on white), 8 bits a sample, rows packed from the top. */
typedef struct fl_image {
    size_t width, height;
    size_t channels; /* 1 for grey, 3 for sRGB */
    uint8_t *pixels; /* release with free() */
    bool is_vector;  /* drawn from a page with no picture larger than a logo, so that no scanner lost anything */
} fl_image;

typedef struct fl_capture_options {
    double vector_dpi;  /* for an SVG, and for a PDF page that is not a scan (a scan keeps its own resolution) */
    size_t most_pixels; /* a larger picture is averaged down to this, in bounded memory */
    unsigned threads;   /* for drawing a vector page; 0 for every core. It never changes the pixels */
} fl_capture_options;

typedef struct fl_capture fl_capture;

/* Recognises the file by its content. Opening and reading fail with FLEURON_ERROR_FILE, FLEURON_ERROR_INPUT,
 * FLEURON_ERROR_LIMIT or FLEURON_ERROR_TOOL, and the message names the file. Pages count from 0, and one that
 * can't be read leaves the others readable. A picture with no colour in it comes as grey. One thread at a time. */
fl_capture *fl_capture_open(const char *path, fl_capture_options options, fleuron_error *error);
size_t fl_capture_page_count(const fl_capture *capture);
bool fl_capture_read(fl_capture *capture, size_t page, fl_image *image, fleuron_error *error);
void fl_capture_close(fl_capture *capture);

/* For the pages that are read from now on. */
void fl_capture_set_vector_dpi(fl_capture *capture, double dpi);

#endif
