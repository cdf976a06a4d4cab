#include "output/scene.h"

#include <math.h>
#include <stdlib.h>

static bool is_printed(const fleuron_paint *paint, fleuron_only only) {
    if (only == FLEURON_ONLY_STOCK) {
        return paint->pass == FLEURON_PASS_STOCK;
    }
    /* The overprint keeps out of the stock's halos, just as it would in one pass. */
    return only == FLEURON_ONLY_BOTH || paint->pass == FLEURON_PASS_DOCUMENT || paint->ink == FLEURON_PAPER;
}

bool fl_scene_add(fl_scene *scene, const fl_paint *paint) {
    const size_t ink = paint->paint.ink;
    const bool shows = ink == FLEURON_PAPER
                           ? scene->paints.count > 0
                           : scene->plate == FL_COMPOSITE || ink == scene->plate || ink == FL_REGISTRATION;
    return !shows || paint->paint.path_count == 0 || FL_APPEND(scene->paints, *paint);
}

bool fl_scene_collect(fl_scene *scene, const fleuron_artwork *artwork, size_t side, fleuron_only only, size_t plate,
                      fleuron_error *error) {
    const fleuron_box bleed_mm = fl_page_box(&artwork->page, artwork->page.bleed_mm);
    *scene = (fl_scene){.inks = artwork->inks, .plate = plate, .box_mm = bleed_mm, .clip_mm = bleed_mm};
    for (size_t i = 0; i < artwork->sides[side].count; i++) {
        const fl_paint *paint = &artwork->sides[side].items[i];
        if (is_printed(&paint->paint, only) && !fl_scene_add(scene, paint)) {
            fl_scene_release(scene);
            return fl_fail_memory(error);
        }
    }
    scene->artwork_count = scene->paints.count;
    return true;
}

const fleuron_ink *fl_scene_ink(const fl_scene *scene, size_t ink) {
    static const fleuron_colour white = {.rgb = {1, 1, 1}};
    static const fleuron_colour black = {.rgb = {0, 0, 0}};
    static const fleuron_ink paper = {.name = "Paper", .colours = &white, .colour_count = 1};
    static const fleuron_ink solid = {.name = "Registration", .colours = &black, .colour_count = 1};
    if (ink == FLEURON_PAPER) {
        return &paper;
    }
    return ink == FL_REGISTRATION || scene->plate != FL_COMPOSITE ? &solid : &scene->inks[ink];
}

void fl_scene_release(fl_scene *scene) {
    free(scene->paints.items);
    *scene = (fl_scene){0};
}

fleuron_box fl_path_bounds(const fleuron_path *path, double margin_mm) {
    fleuron_box box = {INFINITY, INFINITY, -INFINITY, -INFINITY};
    for (size_t i = 0; path->segment_count > 0 && i <= 3 * path->segment_count; i++) {
        const fleuron_point point = path->points_mm[i];
        box.left = point.x < box.left ? point.x : box.left;
        box.top = point.y < box.top ? point.y : box.top;
        box.right = point.x > box.right ? point.x : box.right;
        box.bottom = point.y > box.bottom ? point.y : box.bottom;
    }
    return (fleuron_box){box.left - margin_mm, box.top - margin_mm, box.right + margin_mm, box.bottom + margin_mm};
}

fleuron_box fl_page_box(const fleuron_page *page, double margin_mm) {
    return (fleuron_box){-margin_mm, -margin_mm, page->width_mm + margin_mm, page->height_mm + margin_mm};
}

bool fl_cairo_succeeded(cairo_status_t status, fleuron_error *error) {
    if (status == CAIRO_STATUS_NO_MEMORY) {
        return fl_fail_memory(error);
    }
    return status == CAIRO_STATUS_SUCCESS ||
           fl_fail(error, FLEURON_ERROR_DESIGN, "cairo could not draw the artwork: %s", cairo_status_to_string(status));
}

bool fl_cairo_finish(cairo_t *cairo, cairo_surface_t *surface, fleuron_error *error) {
    const cairo_status_t status = cairo_status(cairo);
    cairo_destroy(cairo);
    cairo_surface_finish(surface);
    const bool finished = fl_cairo_succeeded(status, error) && fl_cairo_succeeded(cairo_surface_status(surface), error);
    cairo_surface_destroy(surface);
    return finished;
}
