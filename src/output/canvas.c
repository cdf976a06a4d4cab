#include "output/canvas.h"

#include "output/rainbow.h"

#include <endian.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_BAND_ROWS = 128,
    LEAST_BAND_ROWS = 16,
    MOST_BAND_BYTES = 3 << 19,
    MOST_TILE_COLUMNS = 8192
};

/* Flattening moves a line by under a tenth of a pixel, and by a small part of the 30 um mark. */
static const double LINE_TOLERANCE_PX = 0.1, LINE_TOLERANCE_MM = 0.004;
/* A chord cuts area from a dot or a letter, where along a line it only moves it. */
static const double SHAPE_TOLERANCE_PX = 0.02;

bool fl_canvas_open(fl_canvas *canvas, const fl_scene *scene, fl_raster_view view, fleuron_error *error) {
    *canvas = (fl_canvas){.scene = scene, .view = view, .channels = scene->plate == FL_COMPOSITE ? 3 : 1};
    canvas->band_rows = MOST_BAND_ROWS;
    while (canvas->band_rows > LEAST_BAND_ROWS && canvas->band_rows * view.width * canvas->channels > MOST_BAND_BYTES) {
        canvas->band_rows /= 2;
    }
    canvas->band_count = (view.height + canvas->band_rows - 1) / canvas->band_rows;
    size_t path_count = 0;
    for (size_t i = 0; i < scene->paints.count; i++) {
        path_count += scene->paints.items[i].paint.path_count;
    }
    canvas->bounds_mm = calloc(path_count + 1, sizeof *canvas->bounds_mm);
    if (canvas->bounds_mm == NULL) {
        return fl_fail_memory(error);
    }
    fleuron_box *next = canvas->bounds_mm;
    for (size_t i = 0; i < scene->paints.count; i++) {
        const fleuron_paint *paint = &scene->paints.items[i].paint;
        for (size_t p = 0; p < paint->path_count; p++) {
            *next++ = fl_path_bounds(&paint->paths[p], paint->stroke_width_mm / 2);
        }
    }
    return true;
}

size_t fl_canvas_rows(const fl_canvas *canvas, size_t band) {
    const size_t left = canvas->view.height - band * canvas->band_rows;
    return left < canvas->band_rows ? left : canvas->band_rows;
}

/* Returns whether any of it reaches the tile. */
static bool draw_paint(const fl_tile *tile, const fleuron_paint *paint, const fleuron_box *bounds_mm) {
    const bool is_line = fl_is_line_work(paint);
    const double tolerance_px =
        is_line ? fmin(LINE_TOLERANCE_PX, LINE_TOLERANCE_MM * tile->pixels_per_mm) : SHAPE_TOLERANCE_PX;
    bool reaches = false;
    for (size_t i = 0; i < paint->path_count; i++) {
        if (bounds_mm[i].bottom < tile->box_mm.top || bounds_mm[i].top > tile->box_mm.bottom ||
            bounds_mm[i].right < tile->box_mm.left || bounds_mm[i].left > tile->box_mm.right) {
            continue;
        }
        reaches = true;
        if (paint->stroke_width_mm > 0) {
            fl_polygon_stroke(tile, &paint->paths[i], paint->stroke_width_mm, tolerance_px);
            continue;
        }
        fl_polygon_add(tile, &paint->paths[i], tolerance_px);
        if (is_line) {
            cairo_fill(tile->cairo);
        }
    }
    cairo_fill(tile->cairo);
    return reaches;
}

static void set_ink(const fl_canvas *canvas, const fl_tile *tile, size_t ink) {
    const double *rgb = fl_scene_ink(canvas->scene, ink)->colours->rgb;
    if (canvas->channels == 1) {
        cairo_set_operator(tile->cairo, CAIRO_OPERATOR_SOURCE);
        cairo_set_source_rgba(tile->cairo, 0, 0, 0, ink == FLEURON_PAPER ? 0 : 1);
    } else {
        cairo_set_source_rgb(tile->cairo, rgb[0], rgb[1], rgb[2]);
    }
}

static cairo_t *new_mask(cairo_surface_t *like) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, cairo_image_surface_get_width(like),
                                                          cairo_image_surface_get_height(like));
    cairo_t *cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cairo;
}

/* Clearing the margin afterwards is much cheaper than clipping every line. */
static void clear_outside_artwork(const fl_canvas *canvas, const fl_tile *tile) {
    const fleuron_box boxes[] = {tile->box_mm, canvas->scene->clip_mm};
    const double scale = tile->pixels_per_mm;
    cairo_save(tile->cairo);
    set_ink(canvas, tile, FLEURON_PAPER);
    for (size_t i = 0; i < FL_COUNT(boxes); i++) {
        cairo_rectangle(tile->cairo, round((boxes[i].left - tile->origin_mm.x) * scale),
                        round((boxes[i].top - tile->origin_mm.y) * scale),
                        round((boxes[i].right - boxes[i].left) * scale),
                        round((boxes[i].bottom - boxes[i].top) * scale));
    }
    cairo_set_fill_rule(tile->cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(tile->cairo);
    cairo_restore(tile->cairo);
}

static cairo_status_t draw_scene(const fl_canvas *canvas, const fl_tile *tile) {
    const fl_scene *scene = canvas->scene;
    const fleuron_box *bounds_mm = canvas->bounds_mm;
    fl_tile mask = *tile;
    mask.cairo = NULL;
    set_ink(canvas, tile, FLEURON_PAPER);
    cairo_paint(tile->cairo);
    for (size_t i = 0; i < scene->paints.count; i++) {
        const fleuron_paint *paint = &scene->paints.items[i].paint;
        const fleuron_ink *ink = fl_scene_ink(scene, paint->ink);
        if (i == scene->artwork_count) {
            clear_outside_artwork(canvas, tile);
        }
        if (ink->colour_count == 1) {
            set_ink(canvas, tile, paint->ink);
            draw_paint(tile, paint, bounds_mm);
        } else {
            mask.cairo = mask.cairo != NULL ? mask.cairo : new_mask(cairo_get_target(tile->cairo));
            if (draw_paint(&mask, paint, bounds_mm)) {
                fl_rainbow_paint(tile, ink, cairo_get_target(mask.cairo));
            }
        }
        bounds_mm += paint->path_count;
    }
    const cairo_status_t status = mask.cairo != NULL ? cairo_status(mask.cairo) : CAIRO_STATUS_SUCCESS;
    cairo_destroy(mask.cairo);
    return status != CAIRO_STATUS_SUCCESS ? status : cairo_status(tile->cairo);
}

static void pack_rgb(const uint32_t *from, size_t count, uint8_t *to) {
    for (size_t x = 0; x + 1 < count; x++) {
        /* Four bytes at once; the next pixel overwrites the spare one. */
        const uint32_t bytes = htobe32(from[x] << 8);
        memcpy(to + 3 * x, &bytes, 4);
    }
    const uint32_t bytes = htobe32(from[count - 1] << 8);
    memcpy(to + 3 * (count - 1), &bytes, 3);
}

static void copy_pixels(cairo_surface_t *surface, uint8_t *pixels, size_t stride) {
    cairo_surface_flush(surface);
    const size_t columns = (size_t)cairo_image_surface_get_width(surface);
    for (size_t y = 0; y < (size_t)cairo_image_surface_get_height(surface); y++) {
        const void *row = cairo_image_surface_get_data(surface) + y * (size_t)cairo_image_surface_get_stride(surface);
        if (cairo_image_surface_get_format(surface) == CAIRO_FORMAT_A8) {
            memcpy(pixels + y * stride, row, columns);
        } else {
            pack_rgb(row, columns, pixels + y * stride);
        }
    }
}

bool fl_canvas_draw(const fl_canvas *canvas, size_t band, uint8_t *pixels, size_t stride, fleuron_error *error) {
    const fl_raster_view *view = &canvas->view;
    const size_t rows = fl_canvas_rows(canvas, band);
    cairo_status_t status = CAIRO_STATUS_SUCCESS;
    for (size_t x = 0; x < view->width && status == CAIRO_STATUS_SUCCESS; x += MOST_TILE_COLUMNS) {
        const size_t columns = view->width - x < MOST_TILE_COLUMNS ? view->width - x : MOST_TILE_COLUMNS;
        cairo_surface_t *surface = cairo_image_surface_create(
            canvas->channels == 1 ? CAIRO_FORMAT_A8 : CAIRO_FORMAT_RGB24, (int)columns, (int)rows);
        const fleuron_point origin_mm = {view->origin_mm.x + (double)x / view->pixels_per_mm,
                                         view->origin_mm.y + (double)(band * canvas->band_rows) / view->pixels_per_mm};
        const fl_tile tile = {cairo_create(surface),
                              origin_mm,
                              view->pixels_per_mm,
                              {origin_mm.x, origin_mm.y, origin_mm.x + (double)columns / view->pixels_per_mm,
                               origin_mm.y + (double)rows / view->pixels_per_mm}};
        status = draw_scene(canvas, &tile);
        if (status == CAIRO_STATUS_SUCCESS) {
            copy_pixels(surface, pixels + x * canvas->channels, stride);
        }
        cairo_destroy(tile.cairo);
        cairo_surface_destroy(surface);
    }
    return fl_cairo_succeeded(status, error);
}

void fl_canvas_close(fl_canvas *canvas) {
    free(canvas->bounds_mm);
    canvas->bounds_mm = NULL;
}
