#include "output/image.h"

#include <glib.h>
#include <math.h>
#include <tiffio.h>

static uint32_t *new_pixels(image *picture, size_t width, size_t height) {
    uint32_t *pixels = fl_arena_new(&sample.arena, width * height, sizeof *pixels);
    picture->width = width;
    picture->height = height;
    picture->pixels = pixels;
    return pixels;
}

static void load_tiff(image *picture, const char *path) {
    TIFF *tiff = TIFFOpen(path, "r");
    uint32_t width = 0;
    uint32_t height = 0;
    cr_assert(tiff != NULL && TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &width) &&
                  TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, &height),
              "%s", path);
    uint32_t *pixels = new_pixels(picture, width, height);
    cr_assert(TIFFReadRGBAImageOriented(tiff, width, height, pixels, ORIENTATION_TOPLEFT, 1));
    for (size_t i = 0; i < picture->width * picture->height; i++) {
        pixels[i] = __builtin_bswap32(pixels[i]) >> 8;
    }
    TIFFClose(tiff);
}

image load_image(const char *path, int dpi, double margin_mm) {
    image picture = {.pixels_per_mm = dpi / 25.4, .margin_mm = margin_mm};
    if (g_str_has_suffix(path, ".tif")) {
        load_tiff(&picture, path);
        return picture;
    }
    cairo_surface_t *png = cairo_image_surface_create_from_png(path);
    cr_assert_eq(cairo_surface_status(png), CAIRO_STATUS_SUCCESS, "%s", path);
    uint32_t *pixels =
        new_pixels(&picture, (size_t)cairo_image_surface_get_width(png), (size_t)cairo_image_surface_get_height(png));
    memcpy(pixels, cairo_image_surface_get_data(png), picture.width * picture.height * sizeof *pixels);
    cairo_surface_destroy(png);
    return picture;
}

#define TEXT_OF(...) fl_arena_format(&sample.arena, __VA_ARGS__)

image render_with(renderer program, const char *path, int page, int dpi, double margin_mm) {
    const char *resolution = TEXT_OF("%d", dpi);
    const char *number = TEXT_OF("%d", page);
    outcome ran;
    if (program == POPPLER || program == POPPLER_CAIRO) {
        ran = RUN(program == POPPLER ? "pdftoppm" : "pdftocairo", "-png", "-cropbox", "-singlefile", "-r", resolution,
                  "-f", number, path, "seen");
    } else if (program == MUPDF) {
        ran = RUN("mutool", "draw", "-q", "-r", resolution, "-o", "seen.png", path, number);
    } else if (program == GHOSTSCRIPT) {
        /* Its own smoothing widens every line, so it draws four times as finely and averages. */
        ran = RUN("gs", "-q", "-sDEVICE=png16m", TEXT_OF("-r%d", 4 * dpi), "-dDownScaleFactor=4",
                  TEXT_OF("-sPageList=%d", page), "-o", "seen.png", "-c", "0 0 .setfilladjust2", "-f", path);
    } else {
        ran = RUN("rsvg-convert", "-b", "white", "-d", resolution, "-p", resolution, "-o", "seen.png", path);
    }
    output_of(ran);
    cr_assert(strstr(ran.err, "rror") == NULL, "%s", ran.err);
    return load_image("seen.png", dpi, margin_mm);
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

const char *separate(const char *path, int page, int dpi) {
    output_of(RUN("rm", "-rf", "plates"));
    output_of(RUN("mkdir", "plates"));
    output_of(RUN("gs", "-q", "-sDEVICE=tiffsep", "-dNoSeparationFiles=false", "-sCompression=pack",
                  TEXT_OF("-r%d", dpi), TEXT_OF("-sPageList=%d", page), "-o", "plates/p.tif", "-c",
                  "0 0 .setfilladjust2", "-f", path));
    GDir *folder = g_dir_open("plates", 0, NULL);
    GPtrArray *names = g_ptr_array_new();
    for (const char *file = NULL; (file = g_dir_read_name(folder)) != NULL;) {
        char *name = file[1] == '(' ? TEXT_OF("%.*s\n", (int)(strlen(file) - strlen("p().tif")), file + 2) : NULL;
        if (name != NULL && strstr("Cyan\nMagenta\nYellow\nBlack\n", name) == NULL) {
            g_ptr_array_add(names, name);
        }
    }
    g_ptr_array_sort(names, by_name);
    const char *list = "";
    for (guint i = 0; i < names->len; i++) {
        list = TEXT_OF("%s%s", list, (const char *)names->pdata[i]);
    }
    g_ptr_array_free(names, TRUE);
    g_dir_close(folder);
    return list;
}

image plate_of(const char *name, int dpi, double margin_mm) {
    return load_image(TEXT_OF("plates/p(%s).tif", name), dpi, margin_mm);
}

static size_t pixel_at(image picture, double mm, size_t most) {
    return (size_t)fmin(fmax(0, round((mm + picture.margin_mm) * picture.pixels_per_mm)), (double)most);
}

double channel_tone(image picture, fleuron_box box, unsigned channel) {
    const size_t left = pixel_at(picture, box.left, picture.width);
    const size_t right = pixel_at(picture, box.right, picture.width);
    const size_t top = pixel_at(picture, box.top, picture.height);
    const size_t bottom = pixel_at(picture, box.bottom, picture.height);
    cr_assert(left < right && top < bottom);
    uint64_t sum = 0;
    for (size_t y = top; y < bottom; y++) {
        for (size_t x = left; x < right; x++) {
            sum += ~picture.pixels[y * picture.width + x] >> (16 - 8 * channel) & 255;
        }
    }
    return (double)sum / 255 / (double)((right - left) * (bottom - top));
}

double tone(image picture, fleuron_box box) {
    return (channel_tone(picture, box, 0) + channel_tone(picture, box, 1) + channel_tone(picture, box, 2)) / 3;
}

double whole_tone(image picture) {
    return tone(picture, BOX(-1e4, -1e4, 1e4, 1e4));
}

static double green(image picture, size_t x, size_t y) {
    return picture.pixels[y * picture.width + x] >> 8 & 255;
}

/* The least-squares shift from the pictures' gradients. A shift too large for that shows as poor correlation. */
double displacement_mm(image a, image b) {
    double xx = 0, xy = 0, yy = 0, xd = 0, yd = 0, aa = 0, bb = 0, ab = 0;
    for (size_t y = 2; y + 3 < MIN(a.height, b.height); y++) {
        for (size_t x = 2; x + 3 < MIN(a.width, b.width); x += 3) {
            const double ax = green(a, x + 1, y) - green(a, x - 1, y), ay = green(a, x, y + 1) - green(a, x, y - 1);
            const double bx = green(b, x + 1, y) - green(b, x - 1, y), by = green(b, x, y + 1) - green(b, x, y - 1);
            const double dx = (ax + bx) / 4, dy = (ay + by) / 4, difference = green(a, x, y) - green(b, x, y);
            xx += dx * dx, xy += dx * dy, yy += dy * dy, xd += dx * difference, yd += dy * difference;
            aa += ax * ax + ay * ay, bb += bx * bx + by * by, ab += ax * bx + ay * by;
        }
    }
    if (!(ab / sqrt(aa * bb) > 0.6)) {
        return INFINITY;
    }
    return hypot(yy * xd - xy * yd, xx * yd - xy * xd) / (xx * yy - xy * xy) / a.pixels_per_mm;
}
