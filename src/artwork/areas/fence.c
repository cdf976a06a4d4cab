#include "artwork/areas/fence.h"

static const double CUTTING_CELL_MM = 0.03, MOST_CUTTING_CELLS = 1.5e6;

bool fl_fence_init(const fl_workshop *shop, fl_arena *arena, const fl_region *region, double fade_mm, fl_fence *fence) {
    fence->region = region;
    fence->fade = (fl_map){.outside = 1};
    const double sign = fence->keep == FL_KEEP_INSIDE ? -1 : 1;
    if (fence->region == NULL || (fade_mm == 0 && fence->keep != FL_KEEP_THIN)) {
        return fence->region != NULL;
    }
    return fl_map_ramp(shop, arena, fence->region, sign * fence->margin_mm,
                       sign * (fence->margin_mm + fl_max(fade_mm, 0.5)), &fence->fade);
}

static bool cut_map(const fl_workshop *shop, fl_arena *arena, const fl_region *region, double stroke_mm,
                    const fl_fence *fences, size_t fence_count, fl_outline *rest) {
    fleuron_box box = fl_box_grown(fl_region_bounds(region), stroke_mm);
    for (size_t i = 0; i < fence_count; i++) {
        box = fences[i].keep == FL_KEEP_INSIDE ? fl_box_common(box, fl_region_bounds(fences[i].region)) : box;
    }
    if (fl_box_is_empty(box)) {
        return true;
    }
    const fl_grid grid = fl_grid_over(box, CUTTING_CELL_MM, MOST_CUTTING_CELLS);
    const double near_mm = 2 * grid.cell_mm;
    fl_map map;
    if (!fl_map_distances(shop, arena, region, grid, stroke_mm / 2 + near_mm, &map)) {
        return false;
    }
    for (size_t n = 0; n < grid.width * grid.height; n++) {
        double outside_mm = stroke_mm > 0 ? fabsf(map.values[n]) - stroke_mm / 2 : map.values[n];
        for (size_t i = 0; i < fence_count && outside_mm < near_mm; i++) {
            const fleuron_point point = fl_grid_point(&grid, n % grid.width, n / grid.width);
            outside_mm = fl_max(outside_mm, -fl_fence_clearance(&fences[i], point, 0, near_mm));
        }
        map.values[n] = (float)fl_clamp(outside_mm, -near_mm, near_mm);
    }
    fl_map_trace(&map, 0, rest);
    return !rest->failed || fl_fail_memory(shop->error);
}

bool fl_fence_cut(const fl_workshop *shop, const fl_outline *outline, double stroke_mm, const fl_fence *fences,
                  size_t fence_count, fl_outline *rest) {
    fl_arena scratch = {0};
    const fl_region *region = fl_region_new(shop, &scratch, outline);
    const bool ok = region != NULL && cut_map(shop, &scratch, region, stroke_mm, fences, fence_count, rest);
    fl_arena_release(&scratch);
    return ok;
}
