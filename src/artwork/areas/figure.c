#include "artwork/areas/figure.h"

#include "artwork/areas/picture.h"
#include "artwork/areas/rim.h"
#include "artwork/type/lettering.h"

static const double TRACING_CELL_MM = 0.04, TONE_CELL_MM = 0.15;

static fleuron_point size_of(const fl_workshop *shop, const fl_figure *figure) {
    const fleuron_page *page = &shop->design->page;
    return figure->size_mm != NULL ? *figure->size_mm : (fleuron_point){page->width_mm / 2, page->height_mm / 2};
}

static fl_motion motion_of(const fl_figure *figure, fl_figure_place place) {
    const fleuron_point centre = figure->at_mm != NULL ? *figure->at_mm : place.centre_mm;
    return fl_then(fl_placing(centre, figure->rotate_degrees, 1), place.motion);
}

static bool add_lettering(const fl_workshop *shop, const fl_figure *figure, fl_outline *outline, bool *doubtful) {
    const fl_wording wording = {.line = figure->line,
                                .template = figure->text,
                                .spelling = FL_AS_BOUND,
                                .font = figure->font,
                                .spacing = figure->spacing};
    fl_arena scratch = {0};
    fl_lettering lettering = {0};
    const bool ok = fl_letter_text(shop, &scratch, &wording, &lettering);
    const fleuron_box ink = fl_outline_bounds(&lettering.flat.outline);
    if (ok && ink.right > ink.left && ink.bottom > ink.top) {
        const fleuron_point size = size_of(shop, figure);
        const double scale = fl_min(size.x / fl_box_size(ink).x, size.y / fl_box_size(ink).y);
        fl_outline_add(outline, &lettering.flat.outline, fl_placing(fl_times(fl_box_centre(ink), -scale), 0, scale));
    }
    *doubtful = *doubtful || lettering.doubtful;
    fl_lettering_release(&lettering);
    fl_arena_release(&scratch);
    return ok;
}

static bool add_tracing(const fl_workshop *shop, const fl_figure *figure, fl_outline *outline) {
    fl_arena scratch = {0};
    fl_map map;
    const bool ok = fl_picture_map(shop, &scratch, figure, size_of(shop, figure), FL_STILL, TRACING_CELL_MM, &map);
    if (ok) {
        fl_map_blur(&map, map.grid.cell_mm);
        for (size_t i = 0; i < map.grid.width * map.grid.height; i++) {
            map.values[i] = 1 - map.values[i];
        }
        fl_map_trace(&map, 0.5F, outline);
    }
    fl_arena_release(&scratch);
    return ok && (outline->contours.count > 0 || outline->failed ||
                  fl_fail_layer(shop, figure->line,
                                "no part of the picture is darker than mid grey, so it has no outline; darken it, or "
                                "set `invert: true`"));
}

static void add_shape(const fl_workshop *shop, const fl_figure *figure, fl_outline *outline) {
    const fleuron_box box = fl_box_about((fleuron_point){0}, size_of(shop, figure));
    if (figure->shape == FL_SHAPE_BOX) {
        fl_outline_box(outline, box, figure->corner_mm);
    } else if (figure->shape == FL_SHAPE_ELLIPSE) {
        fl_outline_ellipse(outline, box);
    } else {
        fl_outline_polygon(outline, (fleuron_point[]){{0, box.top}, {box.right, 0}, {0, box.bottom}, {box.left, 0}}, 4);
    }
}

/* Typed points are on the page already, so they turn about their own middle and stay there. */
static bool outline_at_origin(const fl_workshop *shop, const fl_figure *figure, fl_figure_place *place,
                              fl_outline *outline, bool *doubtful) {
    if (figure->kind == FL_FIGURE_TEXT) {
        return add_lettering(shop, figure, outline, doubtful);
    }
    if (figure->kind >= FL_FIGURE_PICTURE) {
        return add_tracing(shop, figure, outline);
    }
    if (figure->kind == FL_FIGURE_SHAPE) {
        add_shape(shop, figure, outline);
        return true;
    }
    fl_outline typed = {0};
    if (figure->kind == FL_FIGURE_POLYGON) {
        fl_outline_polygon(&typed, figure->polygon.items, figure->polygon.count);
    } else {
        fl_outline_spline(&typed, figure->outline.items, figure->outline.count);
    }
    place->centre_mm = fl_box_centre(fl_outline_bounds(&typed));
    fl_outline_add(outline, &typed, fl_placing(fl_times(place->centre_mm, -1), 0, 1));
    fl_outline_release(&typed);
    return true;
}

static bool add_tiles(const fl_workshop *shop, const fl_figure *figure, fl_figure_place place, const fl_outline *tile,
                      fl_outline *outline) {
    const fleuron_page *page = &shop->design->page;
    const fleuron_point step = *figure->tile_mm;
    const fleuron_point first = figure->at_mm != NULL ? *figure->at_mm : place.centre_mm;
    const fleuron_box area = fl_box_grown((fleuron_box){0, 0, page->width_mm, page->height_mm},
                                          page->bleed_mm + fl_norm(size_of(shop, figure)) / 2);
    const fl_motion turned = fl_placing((fleuron_point){0}, figure->rotate_degrees, 1);
    for (long row = (long)ceil((area.top - first.y) / step.y); first.y + (double)row * step.y < area.bottom; row++) {
        const double start = first.x + (row % 2 != 0 ? step.x / 2 : 0);
        for (long column = (long)ceil((area.left - start) / step.x); start + (double)column * step.x < area.right;
             column++) {
            if (!fl_spend(shop, 1 + (double)tile->points.count / 3)) {
                return false;
            }
            const fleuron_point at = {start + (double)column * step.x, first.y + (double)row * step.y};
            fl_outline_add(outline, tile, fl_then((fl_motion){turned.x, turned.y, at}, place.motion));
        }
    }
    return true;
}

bool fl_figure_outline(const fl_workshop *shop, const fl_figure *figure, fl_figure_place place, fl_outline *outline,
                       bool *doubtful) {
    fl_outline own = {0};
    bool ok = outline_at_origin(shop, figure, &place, &own, doubtful);
    if (ok && figure->tile_mm != NULL) {
        ok = add_tiles(shop, figure, place, &own, outline);
    } else if (ok) {
        fl_outline_add(outline, &own, motion_of(figure, place));
    }
    fl_outline_release(&own);
    return ok && (!outline->failed || fl_fail_memory(shop->error));
}

const fl_region *fl_figure_region(const fl_workshop *shop, fl_arena *arena, const fl_figure *figure,
                                  fl_figure_place place, bool *doubtful) {
    fl_outline outline = {0};
    const fl_region *region = NULL;
    if (fl_figure_outline(shop, figure, place, &outline, doubtful)) {
        region = fl_figure_may_overlap(figure) ? fl_region_merged(shop, arena, &outline)
                                               : fl_region_new(shop, arena, &outline);
    }
    fl_outline_release(&outline);
    return region;
}

bool fl_figure_map(const fl_workshop *shop, fl_arena *arena, const fl_figure *figure, fl_figure_place place,
                   double bevel_mm, fl_map *map, bool *doubtful) {
    if (figure->kind >= FL_FIGURE_PICTURE) {
        const double cell_mm = fl_max(TONE_CELL_MM, bevel_mm / 8);
        if (!fl_picture_map(shop, arena, figure, size_of(shop, figure), motion_of(figure, place), cell_mm, map)) {
            return false;
        }
        fl_map_blur(map, bevel_mm / 3);
        map->detail_mm = fl_max(2.5 * map->grid.cell_mm, figure->kind == FL_FIGURE_HEIGHTS ? 0.8 : 0);
        return true;
    }
    fl_arena scratch = {0};
    const fl_region *region = fl_figure_region(shop, &scratch, figure, place, doubtful);
    const bool ok = region != NULL && fl_map_ramp(shop, arena, region, 0.25 * bevel_mm, -0.75 * bevel_mm, map);
    fl_arena_release(&scratch);
    return ok;
}
