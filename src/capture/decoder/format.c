#include "format.h"

#include "base/list.h"
#include "reply.h"

#include <errno.h>
#include <sys/mman.h>
#include <sys/stat.h>

/* PDF and SVG come last, because their signs need not be at the very start. */
static const file_format *const formats[] = {&png_format, &jpeg_format, &tiff_format, &heif_format, &webp_format,
                                             &bmp_format, &pnm_format,  &pdf_format,  &svg_format};

static const struct {
    size_t offset;
    const char *sign, *name;
} other_kinds[] = {
    {0, "GIF8", "a GIF picture"},
    {4, "jP  ", "a JPEG 2000 picture"},
    {0, "\xFF\x4F\xFF\x51", "a JPEG 2000 picture"},
    {4, "JXL ", "a JPEG XL picture"},
    {0, "\xFF\x0A", "a JPEG XL picture"},
    {0, "8BPS", "a Photoshop file"},
    {0, "AT&TFORM", "a DjVu document"},
    {0, "%!PS", "PostScript"},
    {0, "PK\x03\x04", "a ZIP archive or an office document"},
    {4, "ftyp", "a video or a raw photo"},
};

const file_format *format_of(bytes file) {
    if (file.size == 0) {
        refuse(FLEURON_ERROR_INPUT, "the file is empty; copy, scan or save it again");
    }
    for (size_t i = 0; i < FL_COUNT(formats); i++) {
        if (formats[i]->recognises(file)) {
            return formats[i];
        }
    }
    const char *kind = "not a picture";
    for (size_t i = 0; i < FL_COUNT(other_kinds); i++) {
        if (bytes_match(file, other_kinds[i].offset, other_kinds[i].sign, strlen(other_kinds[i].sign))) {
            kind = other_kinds[i].name;
        }
    }
    refuse(FLEURON_ERROR_INPUT, "this is %s; give a PNG, JPEG, TIFF, HEIC, AVIF, WebP, BMP, PNM, PDF or SVG file",
           kind);
}

bytes map_file(int descriptor) {
    struct stat status;
    if (fstat(descriptor, &status) != 0 || status.st_size == 0) {
        return (bytes){(const uint8_t *)"", 0};
    }
    if (status.st_size > (int64_t)FL_MOST_PICTURE_GIB << 30) {
        refuse(FLEURON_ERROR_LIMIT, "the file is past the limit of %d GiB; split it, or scan at 600 dpi or less",
               FL_MOST_PICTURE_GIB);
    }
    const void *data = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (data == MAP_FAILED) {
        refuse(FLEURON_ERROR_FILE, "can't read the picture: %s", strerror(errno));
    }
    return (bytes){data, (size_t)status.st_size};
}
