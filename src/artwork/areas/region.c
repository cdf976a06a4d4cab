#include "artwork/areas/region.h"

#include <stdint.h>

static const double TOLERANCE_MM = 0.005;

struct fl_region {
    fleuron_box bounds;
    fl_edge_line *edges;
    size_t edge_count;
    fl_grid grid;
    int *windings;
    uint16_t *gaps;   /* how many cells away the nearest cell with an edge is */
    uint32_t *firsts; /* cell c's edges are members[firsts[c]] up to members[firsts[c + 1]] */
    uint32_t *members;
    const fl_region *rim; /* whose edges stand for these, where some of these lie inside the area; or NULL */
};

fl_grid fl_grid_over(fleuron_box box, double cell_mm, double most_cells) {
    const fleuron_point size = fl_box_size(box);
    const double cell = fl_max(cell_mm, fl_max(sqrt(size.x * size.y / most_cells), fl_max(size.x, size.y) / 30000));
    /* The odd shares keep the centres off the edges of a design in round numbers. */
    return (fl_grid){{box.left - 1.0137 * cell, box.top - 1.0271 * cell},
                     cell,
                     (size_t)(size.x / cell) + 4,
                     (size_t)(size.y / cell) + 4};
}

static size_t cell_index(double offset_mm, const fl_grid *grid, double extra, size_t count) {
    return (size_t)fl_clamp(offset_mm / grid->cell_mm + extra, 0, (double)count);
}

fl_cells fl_grid_cells(const fl_grid *grid, fleuron_box box) {
    return (fl_cells){cell_index(box.left - grid->origin.x, grid, 0.5, grid->width),
                      cell_index(box.top - grid->origin.y, grid, 0.5, grid->height),
                      cell_index(box.right - grid->origin.x, grid, 1.5, grid->width),
                      cell_index(box.bottom - grid->origin.y, grid, 1.5, grid->height)};
}

/* Counts the edges when `edges` is NULL. None is longer than two cells, so each lies in a few. */
static size_t flatten(const fl_outline *outline, double cell_mm, fl_edge_line *edges) {
    size_t count = 0;
    for (size_t c = 0; c < outline->contours.count; c++) {
        const fl_contour *contour = &outline->contours.items[c];
        for (size_t i = 0; i < contour->segment_count; i++) {
            const fleuron_point *p = outline->points.items + contour->first + 3 * i;
            const bool straight = fl_apart(p[0], p[1]) + fl_apart(p[2], p[3]) == 0;
            const double bend =
                fl_max(fl_apart(fl_between(p[0], p[2], 0.5), p[1]), fl_apart(fl_between(p[1], p[3], 0.5), p[2]));
            const size_t steps =
                1 + (size_t)fl_max(straight ? 0 : sqrt(1.5 * bend / TOLERANCE_MM), fl_cubic_length(p) / (2 * cell_mm));
            fleuron_point from = p[0];
            for (size_t k = 1; edges != NULL && k <= steps; k++) {
                const double u = (double)k / (double)steps;
                const fleuron_point to = k == steps ? p[3] : straight ? fl_between(p[0], p[3], u) : fl_cubic_at(p, u);
                if (fl_apart(from, to) > 1e-12) {
                    edges[count++] = (fl_edge_line){from, to};
                    from = to;
                }
            }
            count += edges == NULL ? steps : 0;
        }
    }
    return count;
}

void fl_region_windings(const fl_region *region, const fl_grid *grid, int *windings) {
    for (size_t e = 0; e < region->edge_count; e++) {
        const fl_edge_line *edge = &region->edges[e];
        const fl_cells cells = fl_grid_cells(grid, fl_edge_box(edge));
        for (size_t y = cells.top; y < cells.bottom; y++) {
            const double level = fl_grid_point(grid, 0, y).y;
            if ((edge->from.y > level) != (edge->to.y > level)) {
                const double at =
                    fl_between(edge->from, edge->to, (level - edge->from.y) / (edge->to.y - edge->from.y)).x;
                const size_t x = cell_index(at - grid->origin.x, grid, 1, grid->width);
                if (x < grid->width) {
                    windings[y * grid->width + x] += edge->from.y > level ? 1 : -1;
                }
            }
        }
    }
    for (size_t y = 0; y < grid->height; y++) {
        for (size_t x = 1; x < grid->width; x++) {
            windings[y * grid->width + x] += windings[y * grid->width + x - 1];
        }
    }
}

/* With no members yet it counts each cell's edges; with them it files the edges, from the back of each cell. */
static void file_edges(fl_region *region) {
    for (size_t e = 0; e < region->edge_count; e++) {
        const fl_cells cells = fl_grid_cells(&region->grid, fl_box_grown(fl_edge_box(&region->edges[e]), 1e-9));
        for (size_t y = cells.top; y < cells.bottom; y++) {
            for (size_t x = cells.left; x < cells.right; x++) {
                uint32_t *first = &region->firsts[y * region->grid.width + x];
                if (region->members == NULL) {
                    ++*first;
                } else {
                    region->members[--*first] = (uint32_t)e;
                }
            }
        }
    }
}

static void measure_gaps(fl_region *region) {
    const size_t width = region->grid.width;
    const size_t count = width * region->grid.height;
    uint16_t *gaps = region->gaps;
    for (size_t i = 0; i < count; i++) {
        gaps[i] = region->firsts[i + 1] > region->firsts[i] ? 0 : UINT16_MAX - 1;
    }
    /* Rows wrap into each other here, which can only make a gap smaller. */
    const size_t steps[] = {1, width - 1, width, width + 1};
    for (size_t pass = 0; pass < 2; pass++) {
        for (size_t n = 1; n < count; n++) {
            const size_t i = pass == 0 ? n : count - 1 - n;
            for (size_t k = 0; k < FL_COUNT(steps) && steps[k] <= n; k++) {
                const uint16_t through = (uint16_t)(gaps[pass == 0 ? i - steps[k] : i + steps[k]] + 1);
                gaps[i] = through < gaps[i] ? through : gaps[i];
            }
        }
    }
}

static bool index_edges(const fl_workshop *shop, fl_arena *arena, fl_region *region, const fl_outline *outline) {
    const size_t cells = region->grid.width * region->grid.height;
    const size_t most_edges = flatten(outline, region->grid.cell_mm, NULL);
    if (!fl_spend(shop, (double)cells / 10 + (double)most_edges / 2)) {
        return false;
    }
    region->edges = fl_arena_new(arena, most_edges, sizeof *region->edges);
    region->windings = fl_arena_new(arena, cells, sizeof *region->windings);
    region->gaps = fl_arena_new(arena, cells, sizeof *region->gaps);
    region->firsts = fl_arena_new(arena, cells + 1, sizeof *region->firsts);
    if (region->edges == NULL || region->windings == NULL || region->gaps == NULL || region->firsts == NULL) {
        return fl_fail_memory(shop->error);
    }
    region->edge_count = flatten(outline, region->grid.cell_mm, region->edges);
    file_edges(region);
    for (size_t i = 0; i < cells; i++) {
        region->firsts[i + 1] += region->firsts[i];
    }
    region->members = fl_arena_new(arena, region->firsts[cells], sizeof *region->members);
    if (region->members == NULL) {
        return fl_fail_memory(shop->error);
    }
    file_edges(region);
    measure_gaps(region);
    fl_region_windings(region, &region->grid, region->windings);
    return true;
}

fl_region *fl_region_new(const fl_workshop *shop, fl_arena *arena, const fl_outline *outline) {
    fl_region *region = outline->failed ? NULL : fl_arena_new(arena, 1, sizeof *region);
    if (region == NULL) {
        fl_fail_memory(shop->error);
        return NULL;
    }
    region->bounds = fl_outline_bounds(outline);
    if (fl_box_is_empty(region->bounds)) {
        return region;
    }
    region->grid = fl_grid_over(region->bounds, 0.5, fl_clamp(20.0 * (double)outline->points.count, 4000, 60000));
    return index_edges(shop, arena, region, outline) ? region : NULL;
}

void fl_region_set_rim(fl_region *region, const fl_region *rim) {
    region->rim = rim;
}

fleuron_box fl_region_bounds(const fl_region *region) {
    return region->bounds;
}

const fl_edge_line *fl_region_edges(const fl_region *region, size_t *count) {
    const fl_region *edged = region->rim != NULL ? region->rim : region;
    *count = edged->edge_count;
    return edged->edges;
}

/* The winding at the cell's centre, and the edges crossed on the way from there. */
static bool is_inside(const fl_region *region, size_t cell, fleuron_point centre, fleuron_point point) {
    int winding = region->windings[cell];
    const fleuron_point way = fl_minus(point, centre);
    for (uint32_t m = region->firsts[cell]; m < region->firsts[cell + 1]; m++) {
        const fl_edge_line *edge = &region->edges[region->members[m]];
        if ((fl_outer(way, fl_minus(edge->from, centre)) > 0) != (fl_outer(way, fl_minus(edge->to, centre)) > 0)) {
            const fleuron_point run = fl_minus(edge->to, edge->from);
            winding +=
                (fl_outer(run, fl_minus(point, edge->from)) > 0) - (fl_outer(run, fl_minus(centre, edge->from)) > 0);
        }
    }
    return winding != 0;
}

static double nearest_edge(const fl_region *region, fleuron_point point, double enough_mm) {
    const fl_cells cells =
        fl_grid_cells(&region->grid, fl_box_about(point, (fleuron_point){2 * enough_mm, 2 * enough_mm}));
    double least = enough_mm * enough_mm;
    for (size_t y = cells.top; y < cells.bottom; y++) {
        const uint32_t *row = region->firsts + y * region->grid.width;
        for (uint32_t m = row[cells.left]; m < row[cells.right]; m++) {
            least = fl_min(least, fl_edge_distance_squared(&region->edges[region->members[m]], point));
        }
    }
    return sqrt(least);
}

double fl_region_distance(const fl_region *region, fleuron_point point, double enough_mm) {
    const fleuron_box box = region->bounds;
    const double outside =
        fl_max(fl_max(box.left - point.x, point.x - box.right), fl_max(box.top - point.y, point.y - box.bottom));
    if (outside > 0) {
        return outside >= enough_mm ? outside : nearest_edge(region, point, enough_mm);
    }
    const fl_grid *grid = &region->grid;
    const size_t x = cell_index(point.x - grid->origin.x, grid, 0.5, grid->width - 1);
    const size_t y = cell_index(point.y - grid->origin.y, grid, 0.5, grid->height - 1);
    const size_t cell = y * grid->width + x;
    const double at_least = (region->gaps[cell] - 1) * grid->cell_mm;
    const double distance =
        at_least >= enough_mm ? at_least : nearest_edge(region->rim != NULL ? region->rim : region, point, enough_mm);
    return is_inside(region, cell, fl_grid_point(grid, x, y), point) ? -distance : distance;
}
