/* Pictures of our files, most of them made by other programs, and measurements of them in millimetres. */
#ifndef TESTS_OUTPUT_IMAGE_H
#define TESTS_OUTPUT_IMAGE_H

#include "output/sample.h"

/* It lasts as long as the sample. */
typedef struct image {
    size_t width, height;
    const uint32_t *pixels; /* 0xRRGGBB in the low bytes */
    double pixels_per_mm;
    double margin_mm; /* from the picture's edge to the trim */
} image;

/* PNG, or TIFF by its extension. */
image load_image(const char *path, int dpi, double margin_mm);

typedef enum renderer {
    POPPLER, /* with its own rasteriser, Splash */
    POPPLER_CAIRO,
    MUPDF,
    GHOSTSCRIPT,
    LIBRSVG
} renderer;

/* Pages count from 1. */
image render_with(renderer program, const char *path, int page, int dpi, double margin_mm);

/* Has Ghostscript separate a page, and returns the names of its spot plates, sorted, one a line. */
const char *separate(const char *path, int page, int dpi);
image plate_of(const char *name, int dpi, double margin_mm);

/* The mean darkness within a box, from 0 to 1: of all three channels, or of one. */
double tone(image picture, fleuron_box box_mm);
double channel_tone(image picture, fleuron_box box_mm, unsigned channel);
double whole_tone(image picture);

#define assert_near(value, wanted, within)                                                                             \
    do {                                                                                                               \
        const double measured = (value);                                                                               \
        cr_assert_float_eq(measured, wanted, within, "%s is %g, not %g", #value, measured, (double)(wanted));          \
    } while (0)

/* How far, in millimetres, the lines of one picture lie from those of another of the same scale. */
double displacement_mm(image a, image b);

#endif
