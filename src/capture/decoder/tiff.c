#include "format.h"
#include "reply.h"

#include <endian.h>
#include <stdio.h>
#include <stdlib.h>
#include <tiffio.h>

typedef struct tiff_reader {
    bytes file;
    uint64_t offset;
    TIFF *tiff;
    char complaint[256]; /* libtiff's latest */
} tiff_reader;

static bool recognises(bytes file) {
    return BYTES_MATCH(file, 0, "II*\0") || BYTES_MATCH(file, 0, "MM\0*") || BYTES_MATCH(file, 0, "II+\0") ||
           BYTES_MATCH(file, 0, "MM\0+");
}

static tmsize_t read_bytes(thandle_t handle, void *data, tmsize_t size) {
    tiff_reader *reader = handle;
    if (size < 0 || reader->offset >= reader->file.size) {
        return 0;
    }
    const bytes part =
        bytes_head((bytes){reader->file.data + reader->offset, reader->file.size - reader->offset}, (size_t)size);
    memcpy(data, part.data, part.size);
    reader->offset += part.size;
    return (tmsize_t)part.size;
}

static toff_t file_size(thandle_t handle) {
    return ((const tiff_reader *)handle)->file.size;
}

static toff_t seek(thandle_t handle, toff_t offset, int origin) {
    tiff_reader *reader = handle;
    reader->offset = offset + (origin == SEEK_CUR ? reader->offset : 0) + (origin == SEEK_END ? reader->file.size : 0);
    return reader->offset;
}

static int close_nothing(thandle_t handle) {
    (void)handle;
    return 0;
}

static int map_bytes(thandle_t handle, void **data, toff_t *size) {
    const tiff_reader *reader = handle;
    *data = (void *)reader->file.data;
    *size = reader->file.size;
    return 1;
}

FL_PRINTF(3, 0) static void on_error(thandle_t handle, const char *module, const char *format, va_list arguments) {
    (void)module;
    tiff_reader *reader = handle;
    if (reader != NULL) {
        vsnprintf(reader->complaint, sizeof reader->complaint, format, arguments);
    }
}

static void open_tiff(tiff_reader *reader, bytes file) {
    *reader = (tiff_reader){.file = file, .complaint = "it ends early"};
    TIFFSetWarningHandler(NULL);
    TIFFSetErrorHandler(NULL);
    TIFFSetErrorHandlerExt(on_error);
    /* Opened for reading, so nothing is ever written. */
    reader->tiff =
        TIFFClientOpen("TIFF", "r", reader, read_bytes, read_bytes, seek, close_nothing, file_size, map_bytes, NULL);
    if (reader->tiff == NULL) {
        refuse_damaged("TIFF", reader->complaint);
    }
}

/* Stops at that page, or else at the end, and returns how many pages it has seen. Thumbnails and masks are not pages.
 */
static size_t go_to_page(tiff_reader *reader, size_t page) {
    for (size_t seen = 0;;) {
        uint32_t kind = 0;
        TIFFGetField(reader->tiff, TIFFTAG_SUBFILETYPE, &kind);
        seen += (kind & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0;
        if (seen > page || TIFFLastDirectory(reader->tiff)) {
            return seen;
        }
        if (!TIFFReadDirectory(reader->tiff)) {
            refuse_damaged("TIFF", reader->complaint);
        }
    }
}

static size_t count_pages(const page_request *request) {
    tiff_reader reader;
    open_tiff(&reader, request->file);
    const size_t count = go_to_page(&reader, FL_MOST_PAGES);
    TIFFClose(reader.tiff);
    if (count == 0) {
        refuse(FLEURON_ERROR_INPUT, "this is a raw photo, or a TIFF with only a thumbnail; export it as a JPEG");
    }
    return count;
}

/* libtiff packs a pixel into a word, red lowest. */
static void add_packed_rows(page_canvas *canvas, uint32_t *packed, size_t rows) {
    const size_t count = rows * canvas->source_width;
    uint8_t *samples = (uint8_t *)packed;
    for (size_t i = 0; i < count; i++) {
        if (canvas->layout == PIXELS_GREY) {
            samples[i] = (uint8_t)TIFFGetR(packed[i]);
        } else {
            packed[i] = htole32(packed[i]);
        }
    }
    canvas_add_rows(canvas, samples, rows, canvas->source_width * (canvas->layout == PIXELS_GREY ? 1 : 4));
}

/* Scanners often write a page as one strip, which this never holds whole. */
static void read_scanlines(tiff_reader *reader, TIFFRGBAImage *image, page_canvas *canvas) {
    uint8_t *line = allocate((size_t)TIFFScanlineSize(reader->tiff), 1);
    uint32_t *packed = allocate(image->width, sizeof *packed);
    for (uint32_t y = 0; y < image->height; y++) {
        if (TIFFReadScanline(reader->tiff, line, y, 0) < 0) {
            refuse_damaged("TIFF", reader->complaint);
        }
        if (canvas->layout == PIXELS_RGB) {
            canvas_add_rows(canvas, line, 1, 0);
        } else {
            image->put.contig(image, packed, 0, y, image->width, 1, 0, 0, line);
            add_packed_rows(canvas, packed, 1);
        }
    }
    free(packed);
    free(line);
}

static void read_bands(tiff_reader *reader, TIFFRGBAImage *image, page_canvas *canvas) {
    uint32_t band = 0;
    TIFFGetFieldDefaulted(reader->tiff, TIFFIsTiled(reader->tiff) ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, &band);
    band = band == 0 || band > image->height ? image->height : band;
    uint32_t *packed = allocate((size_t)image->width * band, sizeof *packed);
    image->req_orientation = image->orientation; /* as stored: the canvas turns it */
    for (uint32_t y = 0; y < image->height; y += band) {
        const uint32_t rows = image->height - y < band ? image->height - y : band;
        image->row_offset = (int)y;
        if (!TIFFRGBAImageGet(image, packed, image->width, rows)) {
            refuse_damaged("TIFF", reader->complaint);
        }
        add_packed_rows(canvas, packed, rows);
    }
    free(packed);
}

static bool has_scanlines(const TIFFRGBAImage *image) {
    return !TIFFIsTiled(image->tif) && image->isContig && image->photometric != PHOTOMETRIC_YCBCR;
}

static pixel_layout layout_of(const TIFFRGBAImage *image) {
    if (image->photometric == PHOTOMETRIC_MINISBLACK || image->photometric == PHOTOMETRIC_MINISWHITE) {
        /* libtiff premultiplies colour, but leaves grey as it is stored. */
        if (image->alpha == EXTRASAMPLE_UNASSALPHA && image->isContig) {
            return PIXELS_RGBA;
        }
        return image->alpha == 0 ? PIXELS_GREY : PIXELS_RGBA_PREMULTIPLIED;
    }
    const bool plain =
        image->photometric == PHOTOMETRIC_RGB && image->bitspersample == 8 && image->samplesperpixel == 3;
    return plain && has_scanlines(image) ? PIXELS_RGB : PIXELS_RGBA_PREMULTIPLIED;
}

static void begin_image(const tiff_reader *reader, TIFFRGBAImage *image) {
    char reason[1024] = "";
    if (!TIFFRGBAImageOK(reader->tiff, reason) || !TIFFRGBAImageBegin(image, reader->tiff, 1, reason)) {
        refuse(FLEURON_ERROR_INPUT, "this kind of TIFF can't be read (%.200s); save it as 8-bit RGB or grey", reason);
    }
}

static void decode(const page_request *request, page_canvas *canvas) {
    tiff_reader reader;
    open_tiff(&reader, request->file);
    go_to_page(&reader, request->page);
    TIFFRGBAImage image;
    begin_image(&reader, &image);
    canvas->orientation = image.orientation;
    canvas_begin(canvas, image.width, image.height, layout_of(&image));
    (has_scanlines(&image) ? read_scanlines : read_bands)(&reader, &image, canvas);
    TIFFRGBAImageEnd(&image);
    TIFFClose(reader.tiff);
}

void tiff_append(bytes file, page_canvas *canvas) {
    tiff_reader reader;
    open_tiff(&reader, file);
    TIFFRGBAImage image;
    begin_image(&reader, &image);
    if (image.width != canvas->source_width || layout_of(&image) != PIXELS_RGB) {
        refuse_damaged("PDF", "the page is not the size that it claims");
    }
    read_scanlines(&reader, &image, canvas);
    TIFFRGBAImageEnd(&image);
    TIFFClose(reader.tiff);
}

const file_format tiff_format = {.recognises = recognises, .count_pages = count_pages, .decode = decode};
