/* A scene drawn as pixels, one band of rows at a time. */
#ifndef FL_OUTPUT_CANVAS_H
#define FL_OUTPUT_CANVAS_H

#include "output/raster.h"
#include "output/scene.h"

/* The bands depend on the view alone, so the pixels are the same on any number of threads. */
typedef struct fl_canvas {
    const fl_scene *scene;
    fl_raster_view view;
    size_t channels; /* 3 of sRGB, or for a plate 1 of area covered */
    size_t band_rows, band_count;
    fleuron_box *bounds_mm; /* of every path, in order */
} fl_canvas;

/* The scene must outlive the canvas. */
bool fl_canvas_open(fl_canvas *canvas, const fl_scene *scene, fl_raster_view view, fleuron_error *error);

/* How many rows the band has: fewer than band_rows, perhaps, in the last. */
size_t fl_canvas_rows(const fl_canvas *canvas, size_t band);

/* Fills the band's rows, which start `stride` bytes apart. Any thread may call it. */
bool fl_canvas_draw(const fl_canvas *canvas, size_t band, uint8_t *pixels, size_t stride, fleuron_error *error);

void fl_canvas_close(fl_canvas *canvas);

#endif
