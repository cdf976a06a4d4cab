/* What a program would do with the public curves and cairo's defaults. */
#include "bench/harness/bench.h"

#include <cairo-pdf.h>
#include <math.h>

static void set_ink(cairo_t *cairo, const fleuron_ink *ink) {
    if (ink == NULL) {
        cairo_set_source_rgb(cairo, 1, 1, 1);
    } else if (ink->colour_count == 1) {
        cairo_set_source_rgb(cairo, ink->colours->rgb[0], ink->colours->rgb[1], ink->colours->rgb[2]);
    } else {
        cairo_pattern_t *blend = cairo_pattern_create_linear(ink->blend_from_mm.x, ink->blend_from_mm.y,
                                                             ink->blend_to_mm.x, ink->blend_to_mm.y);
        for (size_t i = 0; i < ink->colour_count; i++) {
            const double *rgb = ink->colours[i].rgb;
            cairo_pattern_add_color_stop_rgb(blend, (double)i / (double)(ink->colour_count - 1), rgb[0], rgb[1],
                                             rgb[2]);
        }
        cairo_set_source(cairo, blend);
        cairo_pattern_destroy(blend);
    }
}

static void draw_paint(cairo_t *cairo, const fleuron_paint *paint) {
    cairo_set_line_width(cairo, paint->stroke_width_mm);
    for (size_t i = 0; i < paint->path_count; i++) {
        const fleuron_path *path = &paint->paths[i];
        cairo_move_to(cairo, path->points_mm->x, path->points_mm->y);
        for (const fleuron_point *p = path->points_mm; p < path->points_mm + 3 * path->segment_count; p += 3) {
            cairo_curve_to(cairo, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
        }
        if (path->closed) {
            cairo_close_path(cairo);
        }
        if (paint->stroke_width_mm > 0) {
            cairo_stroke(cairo);
        } else if (paint->role == FLEURON_ROLE_LINES || paint->role == FLEURON_ROLE_SCREEN) {
            cairo_fill(cairo);
        }
    }
    cairo_fill(cairo);
}

static void draw_side(cairo_surface_t *surface, const fleuron_artwork *artwork, size_t side, double units_per_mm) {
    cairo_t *cairo = cairo_create(surface);
    if (cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE) {
        set_ink(cairo, NULL);
        cairo_paint(cairo);
    }
    cairo_scale(cairo, units_per_mm, units_per_mm);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    const fleuron_paint *paint = NULL;
    for (size_t i = 0; (paint = fleuron_artwork_paint(artwork, side, i)) != NULL; i++) {
        set_ink(cairo, paint->ink == FLEURON_PAPER ? NULL : fleuron_artwork_ink(artwork, paint->ink));
        draw_paint(cairo, paint);
    }
    cairo_show_page(cairo);
    require(cairo_status(cairo) == CAIRO_STATUS_SUCCESS, NULL);
    cairo_destroy(cairo);
}

void plain_cairo_pdf(const void *artwork) {
    const fleuron_page *page = fleuron_artwork_page(artwork);
    const double scale = 72 / 25.4;
    cairo_surface_t *surface = cairo_pdf_surface_create("plain.pdf", page->width_mm * scale, page->height_mm * scale);
    for (size_t side = 0; side < page->side_count; side++) {
        draw_side(surface, artwork, side, scale);
    }
    cairo_surface_destroy(surface);
}

void plain_cairo_png(const void *artwork) {
    const fleuron_page *page = fleuron_artwork_page(artwork);
    const double scale = 600 / 25.4;
    for (size_t side = 0; side < page->side_count; side++) {
        cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)lround(page->width_mm * scale),
                                                              (int)lround(page->height_mm * scale));
        draw_side(surface, artwork, side, scale);
        require(cairo_surface_write_to_png(surface, side == 0 ? "plain.png" : "plain-back.png") == CAIRO_STATUS_SUCCESS,
                NULL);
        cairo_surface_destroy(surface);
    }
}
