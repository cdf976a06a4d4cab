/* libpng writes the chunks. The bands are deflated apart, on any thread, and joined into one zlib stream. */
#include "output/picture.h"

#include <isa-l/igzip_lib.h>
#include <math.h>
#include <png.h>
#include <zlib.h>

typedef struct png_file {
    png_structp png;
    png_infop info;
    const fl_canvas *canvas;
    uLong checksum;
} png_file;

static size_t row_size(const fl_canvas *canvas) {
    return 1 + canvas->view.width * canvas->channels;
}

static void encode_band(const fl_canvas *canvas, uint8_t *rows, fl_band *band) {
    const size_t stride = row_size(canvas);
    const size_t size = band->rows * stride;
    for (size_t i = 0; canvas->channels == 1 && i < size; i++) {
        rows[i] = (uint8_t)~rows[i];
    }
    /* On line work every other filter makes a larger file. */
    for (size_t y = 0; y < band->rows; y++) {
        rows[y * stride] = PNG_FILTER_VALUE_NONE;
    }
    band->checksum = isal_adler32(1, rows, size);
    if (band->index == 0) {
        fl_buffer_add(&band->bytes, "\x78\x01", 2);
    }
    fl_picture_deflate(rows, size, band->index + 1 < canvas->band_count ? FL_DEFLATE_OPEN : FL_DEFLATE_LAST,
                       &band->bytes);
}

static bool write_chunk(png_structp png, const char *name, const void *data, size_t size, fleuron_error *error) {
    if (setjmp(png_jmpbuf(png))) {
        return fl_fail_memory(error);
    }
    png_write_chunk(png, (png_const_bytep)name, data, size);
    return true;
}

static bool store_band(void *context, const fl_band *band, fleuron_error *error) {
    png_file *file = context;
    file->checksum = adler32_combine(file->checksum, band->checksum, (z_off_t)(band->rows * row_size(file->canvas)));
    return write_chunk(file->png, "IDAT", band->bytes.data, band->bytes.size, error);
}

static void receive(png_structp png, png_bytep data, size_t size) {
    fl_draft_write(png_get_io_ptr(png), data, size);
}

static void leave_unflushed(png_structp png) {
    (void)png;
}

static void fail_quietly(png_structp png, png_const_charp message) {
    (void)message;
    png_longjmp(png, 1);
}

static void warn_quietly(png_structp png, png_const_charp message) {
    (void)png;
    (void)message;
}

static bool write_header(const png_file *file, fl_draft *draft, fleuron_error *error) {
    if (file->info == NULL) {
        return fl_fail_memory(error);
    }
    if (setjmp(png_jmpbuf(file->png))) {
        return fl_fail_memory(error);
    }
    const fl_raster_view *view = &file->canvas->view;
    const png_uint_32 pixels_per_metre = (png_uint_32)lround(view->pixels_per_mm * 1000);
    png_set_write_fn(file->png, draft, receive, leave_unflushed);
    png_set_IHDR(file->png, file->info, (png_uint_32)view->width, (png_uint_32)view->height, 8,
                 file->canvas->channels == 1 ? PNG_COLOR_TYPE_GRAY : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(file->png, file->info, pixels_per_metre, pixels_per_metre, PNG_RESOLUTION_METER);
    if (file->canvas->channels == 3) {
        png_set_sRGB(file->png, file->info, PNG_sRGB_INTENT_RELATIVE);
    }
    png_write_info(file->png, file->info);
    return true;
}

bool fl_png_write(const fl_canvas *canvas, unsigned threads, fl_draft *draft, fleuron_error *error) {
    static const fl_picture_format format = {1, encode_band, store_band};
    png_file file = {.canvas = canvas, .checksum = 1};
    file.png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, fail_quietly, warn_quietly);
    file.info = png_create_info_struct(file.png);
    bool written = write_header(&file, draft, error) && fl_picture_write(canvas, &format, &file, threads, error);
    png_byte checksum[4];
    png_save_uint_32(checksum, (png_uint_32)file.checksum);
    written = written && write_chunk(file.png, "IDAT", checksum, sizeof checksum, error) &&
              write_chunk(file.png, "IEND", NULL, 0, error);
    png_destroy_write_struct(&file.png, &file.info);
    return written;
}
