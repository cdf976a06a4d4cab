/* Paths as polygons for cairo to fill. Its own stroker spends most of its time on joins that smooth lines don't have,
 * and on the parts of a line that lie outside the tile. */
#ifndef FL_OUTPUT_POLYGON_H
#define FL_OUTPUT_POLYGON_H

#include <cairo.h>
#include <fleuron/artwork.h>

/* A tile of a picture. The cairo context has no transformation. */
typedef struct fl_tile {
    cairo_t *cairo;
    fleuron_point origin_mm;
    double pixels_per_mm;
    fleuron_box box_mm;
} fl_tile;

/* Adds a filled path's outline to the context's path, simplified where it lies outside the tile. */
void fl_polygon_add(const fl_tile *tile, const fleuron_path *path, double tolerance_px);

/* Paints a line with round caps and joins. */
void fl_polygon_stroke(const fl_tile *tile, const fleuron_path *path, double width_mm, double tolerance_px);

#endif
