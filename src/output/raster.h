/* Artwork as pixels in memory, for the verifier's model and for preflight. */
#ifndef FL_OUTPUT_RASTER_H
#define FL_OUTPUT_RASTER_H

#include "artwork/artwork.h"

#include <stdint.h>

/* Pixel (x, y) covers the square whose top left corner is origin_mm + (x, y) / pixels_per_mm. */
typedef struct fl_raster_view {
    size_t side;
    fleuron_point origin_mm;
    double pixels_per_mm;
    size_t width, height;
} fl_raster_view;

/* One ink's plate, knock-outs applied: width * height bytes of area covered, 0 to 255. */
bool fl_raster_plate(const fleuron_artwork *artwork, fl_raster_view view, size_t ink, unsigned threads,
                     uint8_t *coverage, fleuron_error *error);

/* Every ink on white: width * height * 3 bytes of sRGB. */
bool fl_raster_rgb(const fleuron_artwork *artwork, fl_raster_view view, unsigned threads, uint8_t *rgb,
                   fleuron_error *error);

#endif
