#include "exif.h"
#include "format.h"
#include "reply.h"

#include <png.h>
#include <stdlib.h>

static bool recognises(bytes file) {
    return BYTES_MATCH(file, 0, "\x89PNG");
}

static void on_error(png_structp png, png_const_charp message) {
    (void)png;
    refuse_damaged("PNG", message);
}

static void on_warning(png_structp png, png_const_charp message) {
    (void)png, (void)message;
}

static void take_bytes(png_structp png, png_bytep data, size_t size) {
    bytes *rest = png_get_io_ptr(png);
    if (size > rest->size) {
        png_error(png, "it ends early");
    }
    memcpy(data, rest->data, size);
    *rest = (bytes){rest->data + size, rest->size - size};
}

static pixel_layout layout_of(png_structp png, png_infop info) {
    const unsigned type = png_get_color_type(png, info);
    const bool alpha = (type & PNG_COLOR_MASK_ALPHA) != 0 || png_get_valid(png, info, PNG_INFO_tRNS) != 0;
    if ((type & PNG_COLOR_MASK_COLOR) != 0) {
        return alpha ? PIXELS_RGBA : PIXELS_RGB;
    }
    return alpha ? PIXELS_GREY_ALPHA : PIXELS_GREY;
}

/* An interlaced picture has no finished row until its last pass, so it is held whole. */
static void read_rows(png_structp png, png_infop info, page_canvas *canvas) {
    const int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    const size_t row_size = png_get_rowbytes(png, info);
    uint8_t *rows = allocate(passes > 1 ? canvas->source_height : 1, row_size);
    for (int pass = 1; pass <= passes; pass++) {
        for (size_t y = 0; y < canvas->source_height; y++) {
            uint8_t *row = passes > 1 ? rows + y * row_size : rows;
            png_read_row(png, row, NULL);
            if (pass == passes) {
                canvas_add_rows(canvas, row, 1, row_size);
            }
        }
    }
    free(rows);
}

static void decode(const page_request *request, page_canvas *canvas) {
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    if (info == NULL) {
        refuse_memory();
    }
    bytes rest = request->file;
    png_set_read_fn(png, &rest, take_bytes);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Compressed text and profiles are of no use here, and can be made to swell. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, (png_const_bytep) "zTXt\0iTXt\0iCCP", 3);
    png_read_info(png, info);
    canvas_begin(canvas, png_get_image_width(png, info), png_get_image_height(png, info), layout_of(png, info));
    png_set_expand(png);
    png_set_scale_16(png);
    read_rows(png, info, canvas);
    png_read_end(png, info);
    png_bytep exif = NULL;
    png_uint_32 exif_size = 0;
    if (png_get_eXIf_1(png, info, &exif_size, &exif) != 0) {
        canvas->orientation = exif_orientation((bytes){exif, exif_size});
    }
    png_destroy_read_struct(&png, &info, NULL);
}

const file_format png_format = {.recognises = recognises, .decode = decode};
