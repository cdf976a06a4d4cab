/* A scene as a PNG or TIFF file, in memory that doesn't grow with the picture's height. */
#ifndef FL_OUTPUT_PICTURE_H
#define FL_OUTPUT_PICTURE_H

#include "base/file.h"
#include "output/buffer.h"
#include "output/canvas.h"

typedef struct fl_band {
    size_t index, rows;
    fl_buffer bytes;
    uint32_t checksum;
} fl_band;

typedef struct fl_picture_format {
    /* Where a row's pixels start, which leaves room for PNG's filter type. */
    size_t row_prefix;
    /* On any thread: turns the rows, which it may change, into the band's bytes. */
    void (*encode)(const fl_canvas *canvas, uint8_t *rows, fl_band *band);
    /* In order, one call at a time. */
    bool (*store)(void *file, const fl_band *band, fleuron_error *error);
} fl_picture_format;

/* The pixels that cover a box. */
fl_raster_view fl_picture_view(fleuron_box box_mm, double dpi);

bool fl_picture_write(const fl_canvas *canvas, const fl_picture_format *format, void *file, unsigned threads,
                      fleuron_error *error);

typedef enum fl_deflate_part {
    FL_DEFLATE_OPEN, /* bare blocks that more will follow */
    FL_DEFLATE_LAST, /* bare blocks that end a stream */
    FL_DEFLATE_ZLIB  /* a whole zlib stream */
} fl_deflate_part;

void fl_picture_deflate(uint8_t *data, size_t size, fl_deflate_part part, fl_buffer *packed);

/* sRGB, or 8-bit grey for a plate. */
bool fl_png_write(const fl_canvas *canvas, unsigned threads, fl_draft *draft, fleuron_error *error);

/* sRGB with deflate, or 1-bit Group 4 for a plate. `path` is for messages. */
bool fl_tiff_write(const fl_canvas *canvas, unsigned threads, fl_draft *draft, const char *path, fleuron_error *error);

#endif
