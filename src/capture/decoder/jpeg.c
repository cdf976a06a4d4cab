#include "exif.h"
#include "format.h"
#include "reply.h"

#include <stdio.h>
#include <stdlib.h>

#include <jpeglib.h>
/* After jpeglib.h, whose settings decide its codes. */
#include <jerror.h>

enum {
    MOST_SCANS = 200
};

static bool recognises(bytes file) {
    return BYTES_MATCH(file, 0, "\xFF\xD8\xFF");
}

static _Noreturn void refuse_kind(const char *kind) {
    refuse(FLEURON_ERROR_INPUT, "this is %s, which can't be read; save it as an ordinary JPEG, a PNG or a TIFF", kind);
}

static void on_error(j_common_ptr jpeg) {
    char message[JMSG_LENGTH_MAX];
    switch (jpeg->err->msg_code) {
    case JERR_BAD_PRECISION:
        snprintf(message, sizeof message, "a %d-bit JPEG", jpeg->err->msg_parm.i[0]);
        refuse_kind(message);
    case JERR_EMPTY_IMAGE:
        refuse_kind("a JPEG that gives its height after its data (a DNL marker) or not at all");
    case JERR_SOF_UNSUPPORTED:
        refuse_kind("a lossless or hierarchical JPEG");
    case JERR_IMAGE_TOO_BIG:
        refuse(FLEURON_ERROR_LIMIT, "the JPEG is past the limit of %ld pixels a side; scan at 600 dpi",
               JPEG_MAX_DIMENSION);
    default:
        jpeg->err->format_message(jpeg, message);
        refuse_damaged("JPEG", message);
    }
}

/* After these warnings libjpeg makes pixels up, and a sheet must not be judged on those. */
static void on_message(j_common_ptr jpeg, int level) {
    const int code = jpeg->err->msg_code;
    if (level < 0 && (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
                      code == JWRN_ARITH_BAD_CODE || code == JWRN_MUST_RESYNC)) {
        on_error(jpeg);
    }
}

static void on_progress(j_common_ptr jpeg) {
    if (((j_decompress_ptr)jpeg)->input_scan_number > MOST_SCANS) {
        refuse(FLEURON_ERROR_LIMIT, "the JPEG is past the limit of %d progressive scans; save it again", MOST_SCANS);
    }
}

static unsigned orientation_of(const struct jpeg_decompress_struct *jpeg) {
    unsigned orientation = 0;
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker != NULL && orientation == 0; marker = marker->next) {
        orientation = exif_orientation((bytes){marker->data, marker->data_length});
    }
    return orientation;
}

/* In place. Files with Adobe's marker store 255 for no ink. */
static void cmyk_to_rgb(uint8_t *row, size_t width, bool inverted) {
    const unsigned flip = inverted ? 0 : 255;
    for (size_t x = 0; x < width; x++) {
        const unsigned light = row[4 * x + 3] ^ flip;
        for (size_t c = 0; c < 3; c++) {
            row[3 * x + c] = (uint8_t)(((row[4 * x + c] ^ flip) * light + 127) / 255);
        }
    }
}

static void decode(const page_request *request, page_canvas *canvas) {
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress = {.progress_monitor = on_progress};
    struct jpeg_decompress_struct jpeg = {.err = jpeg_std_error(&errors)};
    errors.error_exit = on_error;
    errors.emit_message = on_message;
    jpeg_create_decompress(&jpeg);
    jpeg.progress = &progress;
    jpeg_mem_src(&jpeg, request->file.data, request->file.size);
    jpeg_save_markers(&jpeg, JPEG_APP0 + 1, UINT16_MAX);
    jpeg_read_header(&jpeg, TRUE);
    if (jpeg.out_color_space == JCS_UNKNOWN) {
        refuse_kind("a JPEG that is neither grey, RGB nor CMYK");
    }
    canvas->orientation = orientation_of(&jpeg);
    canvas_begin(canvas, jpeg.image_width, jpeg.image_height, jpeg.num_components == 1 ? PIXELS_GREY : PIXELS_RGB);
    jpeg_start_decompress(&jpeg);
    uint8_t *row = allocate(jpeg.output_width, (size_t)jpeg.output_components);
    while (jpeg.output_scanline < jpeg.output_height) {
        jpeg_read_scanlines(&jpeg, &row, 1);
        if (jpeg.out_color_space == JCS_CMYK) {
            cmyk_to_rgb(row, jpeg.output_width, jpeg.saw_Adobe_marker);
        }
        canvas_add_rows(canvas, row, 1, 0);
    }
    free(row);
    jpeg_destroy_decompress(&jpeg);
}

const file_format jpeg_format = {.recognises = recognises, .decode = decode};
