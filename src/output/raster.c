#include "output/raster.h"

#include "base/parallel.h"
#include "output/canvas.h"

typedef struct picture {
    fl_canvas canvas;
    uint8_t *pixels;
} picture;

static bool draw_band(void *context, size_t band, fleuron_error *error) {
    const picture *whole = context;
    const size_t stride = whole->canvas.view.width * whole->canvas.channels;
    return fl_canvas_draw(&whole->canvas, band, whole->pixels + band * whole->canvas.band_rows * stride, stride, error);
}

bool fl_raster_plate(const fleuron_artwork *artwork, fl_raster_view view, size_t ink, unsigned threads,
                     uint8_t *coverage, fleuron_error *error) {
    fl_scene scene;
    picture whole = {0};
    whole.pixels = coverage;
    const bool drawn = fl_scene_collect(&scene, artwork, view.side, FLEURON_ONLY_BOTH, ink, error) &&
                       fl_canvas_open(&whole.canvas, &scene, view, error) &&
                       fl_parallel(threads, whole.canvas.band_count, draw_band, &whole, error);
    fl_canvas_close(&whole.canvas);
    fl_scene_release(&scene);
    return drawn;
}

bool fl_raster_rgb(const fleuron_artwork *artwork, fl_raster_view view, unsigned threads, uint8_t *rgb,
                   fleuron_error *error) {
    return fl_raster_plate(artwork, view, FL_COMPOSITE, threads, rgb, error);
}
