/* The field layer: each family has a sheet of its own, a square net whose every point the key moves. */
#include "artwork/sketch.h"
#include "design/ornaments.h"

#include <stdlib.h>

/* Neighbouring points that each move this share of a cell can't fold the sheet. */
static const double MOST_WARP = 0.4;

typedef struct sheet {
    size_t columns, rows;
    fleuron_point size_mm;
    fl_ts warp; /* in cells */
} sheet;

static fleuron_box area_of(const fl_workshop *shop, const fl_field_layer *field) {
    const fleuron_page *page = &shop->design->page;
    if (field->size_mm != NULL) {
        return fl_box_about((fleuron_point){0}, *field->size_mm);
    }
    const fleuron_point at = field->layer.at_mm;
    const fleuron_point size = {2 * fl_max(at.x, page->width_mm - at.x), 2 * fl_max(at.y, page->height_mm - at.y)};
    const double across = fl_norm(size);
    return fl_box_grown(
        fl_box_about((fleuron_point){0}, field->layer.rotate_degrees != 0 ? (fleuron_point){across, across} : size),
        fl_overrun_mm(page));
}

static sheet measure(const fl_sheet *settings, fleuron_point area_mm) {
    const fleuron_point along = fl_direction(settings->angle_degrees / 360);
    const double warp_mm = fl_min(settings->warp_mm, MOST_WARP * settings->cell_mm);
    const double spare_mm = 2 * (warp_mm + 2 * settings->lines.swing_mm + 2);
    const fleuron_point size = {fabs(along.x) * area_mm.x + fabs(along.y) * area_mm.y + spare_mm,
                                fabs(along.y) * area_mm.x + fabs(along.x) * area_mm.y + spare_mm};
    const size_t columns = fl_count(size.x / settings->cell_mm);
    const size_t rows = fl_count(size.y / settings->cell_mm);
    return (sheet){
        columns + 3,
        rows + 3,
        size,
        {fl_min(MOST_WARP, warp_mm * (double)columns / size.x), fl_min(MOST_WARP, warp_mm * (double)rows / size.y)}};
}

static fleuron_offsets slide(double t, double s) {
    return (fleuron_offsets){{t, t, t}, {s, s, s}};
}

static const fl_carrier *make_sheet(const fl_workshop *shop, const fl_seed *shape, uint32_t number, const sheet *grid,
                                    double degrees, fl_sketch *sketch) {
    const size_t count = grid->columns * grid->rows;
    if (!fl_spend(shop, 8.0 * (double)count)) {
        return NULL;
    }
    fl_arena scratch = {0};
    fleuron_vector *points = fl_arena_new(&scratch, count, sizeof *points);
    fleuron_offsets *offsets = fl_arena_new(&scratch, count, sizeof *offsets);
    double *units = fl_arena_new(&scratch, 2 * grid->rows, sizeof *units);
    fl_offset_box *boxes = fl_arena_new(&sketch->arena, count, sizeof *boxes);
    const fl_carrier *carrier = NULL;
    if (points != NULL && offsets != NULL && units != NULL && boxes != NULL) {
        const fl_motion turn = fl_placing((fleuron_point){0}, degrees, 1);
        for (size_t n = 0; n < count; n++) {
            const size_t i = n / grid->rows;
            const size_t j = n % grid->rows;
            if (j == 0) {
                fl_shape_units(shape, (fl_place){number, (uint32_t)i}, units, 2 * grid->rows);
            }
            const fleuron_point point =
                fl_moved(&turn, (fleuron_point){grid->size_mm.x * (((double)i - 1) / (double)(grid->columns - 3) - 0.5),
                                                grid->size_mm.y * (((double)j - 1) / (double)(grid->rows - 3) - 0.5)});
            points[n] = (fleuron_vector){point.x, point.y, 0};
            offsets[n] = slide(grid->warp.t * units[2 * j], grid->warp.s * units[2 * j + 1]);
            boxes[n] = (fl_offset_box){slide(-grid->warp.t, -grid->warp.s), slide(grid->warp.t, grid->warp.s)};
        }
        fleuron_net *net = fleuron_net_new(&(fleuron_axis){.point_count = grid->columns},
                                           &(fleuron_axis){.point_count = grid->rows}, points, NULL, shop->error);
        carrier = fl_sketch_carrier(shop, sketch, (fl_keyed_net){.net = net, .boxes = boxes}, offsets, false);
    } else {
        fl_fail_memory(shop->error);
    }
    fl_arena_release(&scratch);
    return carrier;
}

bool fl_sketch_field(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch) {
    const fl_field_layer *field = (const fl_field_layer *)shop->layer;
    const fleuron_box area = area_of(shop, field);
    fl_outline_box(&sketch->footprint, area, field->corner_mm);
    if (field->size_mm != NULL) {
        fl_outline_box(&sketch->boundary, area, field->corner_mm);
    }
    if (field->ground != FL_NO_INK) {
        fl_flat *ground = fl_sketch_flat(shop, sketch, field->ground, FLEURON_ROLE_SOLID);
        if (ground == NULL) {
            return false;
        }
        fl_outline_box(&ground->outline, area, field->corner_mm);
    }
    for (uint32_t i = 0; i < field->families.count; i++) {
        const fl_sheet *settings = &field->families.items[i];
        const sheet grid = measure(settings, fl_box_size(area));
        fl_family family = {.number = i,
                            .lines = settings->lines,
                            .ground = field->ground,
                            .carrier = make_sheet(shop, shape, i, &grid, settings->angle_degrees, sketch),
                            .s_to = 1,
                            .length_mm = grid.size_mm.x,
                            .depth_mm = grid.size_mm.y};
        family.lines.ink = field->ground != FL_NO_INK ? FLEURON_PAPER : family.lines.ink;
        if (family.lines.weave >= FL_WEAVE_SPINDLE && family.lines.swing_mm == 0) {
            family.lines.swing_mm = fl_min(4, grid.size_mm.y / 4);
        }
        if (family.carrier == NULL || !(FL_APPEND(sketch->families, family) || fl_fail_memory(shop->error))) {
            return false;
        }
    }
    return true;
}
