#include "output/picture.h"

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <fleuron/fleuron.h>
#include <stdio.h>
#include <string.h>
#include <tiffio.h>
#include <unistd.h>

typedef struct tiff_file {
    TIFF *tiff;
    const char *path;
    bool is_plate;
    char cause[200];
} tiff_file;

/* A pixel is inked when half of it is covered, which keeps a line's width on average. */
static void pack_row(const uint8_t *coverage, size_t count, uint8_t *bits) {
    for (size_t x = 0; x < count; x += 8) {
        uint64_t eight = 0;
        if (count - x >= 8) {
            memcpy(&eight, coverage + x, 8);
        } else {
            memcpy(&eight, coverage + x, count - x);
        }
        /* The product gathers the eight top bits into the top byte, first pixel highest. */
        bits[x / 8] = (uint8_t)((le64toh(eight) >> 7 & 0x0101010101010101U) * 0x8040201008040201U >> 56);
    }
}

static void encode_band(const fl_canvas *canvas, uint8_t *rows, fl_band *band) {
    const size_t width = canvas->view.width;
    if (canvas->channels == 3) {
        fl_picture_deflate(rows, band->rows * width * 3, FL_DEFLATE_ZLIB, &band->bytes);
        return;
    }
    const size_t stride = (width + 7) / 8;
    uint8_t *bits = (uint8_t *)fl_buffer_room(&band->bytes, band->rows * stride);
    for (size_t y = 0; bits != NULL && y < band->rows; y++) {
        pack_row(rows + y * width, width, bits + y * stride);
        band->bytes.size += stride;
    }
}

FL_PRINTF(4, 0) static int keep_cause(TIFF *tiff, void *context, const char *module, const char *format, va_list list) {
    (void)tiff;
    (void)module;
    tiff_file *file = context;
    if (file->cause[0] == '\0' && (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO)) {
        snprintf(file->cause, sizeof file->cause, "%s", strerror(errno));
    } else if (file->cause[0] == '\0') {
        vsnprintf(file->cause, sizeof file->cause, format, list);
    }
    return 1;
}

static bool fail_to_write(const tiff_file *file, fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_FILE, "%s: can't be written (%s); free some space, or lower --dpi", file->path,
                   file->cause[0] != '\0' ? file->cause : strerror(errno));
}

static bool store_band(void *context, const fl_band *band, fleuron_error *error) {
    const tiff_file *file = context;
    errno = 0;
    const tmsize_t stored = (file->is_plate ? TIFFWriteEncodedStrip : TIFFWriteRawStrip)(
        file->tiff, (uint32_t)band->index, band->bytes.data, (tmsize_t)band->bytes.size);
    return stored >= 0 || fail_to_write(file, error);
}

static bool describe(TIFF *tiff, const fl_canvas *canvas) {
    const bool is_plate = canvas->channels == 1;
    const double dpi = canvas->view.pixels_per_mm * FL_MM_PER_INCH;
    return TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, (uint32_t)canvas->view.width) &&
           TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, (uint32_t)canvas->view.height) &&
           TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, is_plate ? 1 : 8) &&
           TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, (int)canvas->channels) &&
           TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG) &&
           TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, is_plate ? PHOTOMETRIC_MINISWHITE : PHOTOMETRIC_RGB) &&
           TIFFSetField(tiff, TIFFTAG_COMPRESSION, is_plate ? COMPRESSION_CCITTFAX4 : COMPRESSION_ADOBE_DEFLATE) &&
           TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, (uint32_t)canvas->band_rows) &&
           TIFFSetField(tiff, TIFFTAG_XRESOLUTION, dpi) && TIFFSetField(tiff, TIFFTAG_YRESOLUTION, dpi) &&
           TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH) &&
           TIFFSetField(tiff, TIFFTAG_SOFTWARE, "Fleuron " FLEURON_VERSION) &&
           (!is_plate || TIFFSetField(tiff, TIFFTAG_PAGENAME, canvas->scene->inks[canvas->scene->plate].name));
}

static bool open_tiff(tiff_file *file, const fl_draft *draft, fleuron_error *error) {
    TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
    if (options == NULL) {
        return fl_fail_memory(error);
    }
    TIFFOpenOptionsSetErrorHandlerExtR(options, keep_cause, file);
    TIFFOpenOptionsSetWarningHandlerExtR(options, keep_cause, file);
    errno = 0;
    /* libtiff closes the descriptor that it is given. */
    const int descriptor = fcntl(fl_draft_descriptor(draft), F_DUPFD_CLOEXEC, 0);
    file->tiff = descriptor < 0 ? NULL : TIFFFdOpenExt(descriptor, file->path, "wl", options);
    TIFFOpenOptionsFree(options);
    if (file->tiff == NULL && descriptor >= 0) {
        close(descriptor);
    }
    return file->tiff != NULL || fail_to_write(file, error);
}

bool fl_tiff_write(const fl_canvas *canvas, unsigned threads, fl_draft *draft, const char *path, fleuron_error *error) {
    static const fl_picture_format format = {0, encode_band, store_band};
    tiff_file file = {.path = path, .is_plate = canvas->channels == 1};
    if (!open_tiff(&file, draft, error)) {
        return false;
    }
    const bool written = (describe(file.tiff, canvas) || fail_to_write(&file, error)) &&
                         fl_picture_write(canvas, &format, &file, threads, error) &&
                         (TIFFFlush(file.tiff) || fail_to_write(&file, error));
    TIFFClose(file.tiff);
    return written;
}
