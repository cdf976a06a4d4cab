#include "artwork/areas/map.h"

#include <stdlib.h>

static const double MOST_CELLS = 2e6;

bool fl_map_new(const fl_workshop *shop, fl_arena *arena, fl_grid grid, float outside, fl_map *map) {
    const size_t count = grid.width * grid.height;
    if (!fl_spend(shop, (double)count / 20)) {
        return false;
    }
    const fleuron_point end = fl_grid_point(&grid, grid.width - 1, grid.height - 1);
    *map = (fl_map){grid,
                    fl_arena_new(arena, count, sizeof(float)),
                    {grid.origin.x, grid.origin.y, end.x, end.y},
                    outside,
                    2 * grid.cell_mm};
    for (size_t i = 0; map->values != NULL && i < count; i++) {
        map->values[i] = outside;
    }
    return map->values != NULL || fl_fail_memory(shop->error);
}

bool fl_map_distances(const fl_workshop *shop, fl_arena *arena, const fl_region *region, fl_grid grid, double reach_mm,
                      fl_map *map) {
    size_t edge_count = 0;
    const fl_edge_line *edges = fl_region_edges(region, &edge_count);
    const double span = 2 * reach_mm / grid.cell_mm + 2;
    if (!fl_spend(shop, (double)edge_count * span * span / 200) ||
        !fl_map_new(shop, arena, grid, (float)(reach_mm * reach_mm), map)) {
        return false;
    }
    for (size_t e = 0; e < edge_count; e++) {
        const fl_cells cells = fl_grid_cells(&grid, fl_box_grown(fl_edge_box(&edges[e]), reach_mm));
        for (size_t y = cells.top; y < cells.bottom; y++) {
            for (size_t x = cells.left; x < cells.right; x++) {
                float *value = &map->values[y * grid.width + x];
                *value = (float)fl_min(*value, fl_edge_distance_squared(&edges[e], fl_grid_point(&grid, x, y)));
            }
        }
    }
    int *windings = calloc(grid.width * grid.height + 1, sizeof *windings);
    if (windings == NULL) {
        return fl_fail_memory(shop->error);
    }
    fl_region_windings(region, &grid, windings);
    for (size_t i = 0; i < grid.width * grid.height; i++) {
        map->values[i] = windings[i] != 0 ? -sqrtf(map->values[i]) : sqrtf(map->values[i]);
    }
    free(windings);
    map->outside = (float)reach_mm;
    return true;
}

bool fl_map_ramp(const fl_workshop *shop, fl_arena *arena, const fl_region *region, double zero_mm, double one_mm,
                 fl_map *map) {
    const double width_mm = fabs(one_mm - zero_mm);
    const double reach_mm = fl_max(fabs(zero_mm), fabs(one_mm));
    const float outside = one_mm > zero_mm ? 1 : 0;
    *map = (fl_map){.outside = outside};
    if (fl_box_is_empty(fl_region_bounds(region))) {
        return true;
    }
    const fleuron_box box = fl_box_grown(fl_region_bounds(region), fl_max(0, fl_max(zero_mm, one_mm)));
    const double cell_mm = fl_max(fl_clamp(width_mm / 6, 0.05, 1), reach_mm / 16);
    if (!fl_map_distances(shop, arena, region, fl_grid_over(box, cell_mm, MOST_CELLS), reach_mm, map)) {
        return false;
    }
    for (size_t i = 0; i < map->grid.width * map->grid.height; i++) {
        const double share = (map->values[i] - zero_mm) / (one_mm - zero_mm);
        map->values[i] = share > 0.9999 ? 1 : share < 0.0001 ? 0 : (float)fl_smoothstep(share);
    }
    map->outside = outside;
    map->detail_mm = fl_max(width_mm / 2.5, 0.25);
    return true;
}

/* An exponential blur each way, which comes near a Gaussian and needs no second copy. */
static void blur_run(float *values, size_t count, size_t step, float keep) {
    for (size_t i = 1; i < count; i++) {
        values[i * step] += keep * (values[(i - 1) * step] - values[i * step]);
    }
    for (size_t i = count - 1; i-- > 0;) {
        values[i * step] += keep * (values[(i + 1) * step] - values[i * step]);
    }
}

void fl_map_blur(fl_map *map, double radius_mm) {
    const float keep = (float)(radius_mm / (radius_mm + 2 * map->grid.cell_mm));
    for (size_t y = 0; y < map->grid.height; y++) {
        blur_run(map->values + y * map->grid.width, map->grid.width, 1, keep);
    }
    for (size_t x = 0; x < map->grid.width; x++) {
        blur_run(map->values + x, map->grid.height, map->grid.width, keep);
    }
}

double fl_map_at(const fl_map *map, fleuron_point point) {
    if (map->values == NULL) {
        return map->outside;
    }
    const fleuron_point at = fl_times(fl_minus(point, map->grid.origin), 1 / map->grid.cell_mm);
    if (at.x < 0 || at.y < 0 || at.x >= (double)(map->grid.width - 1) || at.y >= (double)(map->grid.height - 1)) {
        return map->outside;
    }
    const size_t x = (size_t)at.x;
    const size_t y = (size_t)at.y;
    const float *upper = map->values + y * map->grid.width + x;
    const float *lower = upper + map->grid.width;
    const double above = upper[0] + (upper[1] - upper[0]) * (at.x - (double)x);
    const double below = lower[0] + (lower[1] - lower[0]) * (at.x - (double)x);
    return above + (below - above) * (at.y - (double)y);
}
