/* From a map to outlines: follows each contour between the cells, then fits cubics to it. */
#include "artwork/areas/map.h"

#include <stdlib.h>

typedef struct cell {
    long x, y;
} cell;

typedef struct tracer {
    const fl_map *map;
    float level;
    bool *visited; /* the cells whose left side has been followed */
    FL_LIST(fleuron_point) loop;
    fl_outline *outline;
} tracer;

static float excess(const tracer *t, cell at) {
    const fl_grid *grid = &t->map->grid;
    const bool within = at.x >= 0 && at.y >= 0 && at.x < (long)grid->width && at.y < (long)grid->height;
    return within ? t->map->values[at.y * (long)grid->width + at.x] - t->level : 1;
}

static cell step(cell from, cell by) {
    return (cell){from.x + by.x, from.y + by.y};
}

static bool follow(tracer *t, cell start) {
    cell at = start;
    cell out = {-1, 0};
    t->loop.count = 0;
    do {
        if (out.x == -1) {
            t->visited[at.y * (long)t->map->grid.width + at.x] = true;
        }
        const double share = excess(t, at) / (excess(t, at) - excess(t, step(at, out)));
        const fleuron_point point =
            fl_along(fl_grid_point(&t->map->grid, (size_t)at.x, (size_t)at.y),
                     (fleuron_point){(double)out.x, (double)out.y}, share * t->map->grid.cell_mm);
        if (!FL_APPEND(t->loop, point)) {
            return false;
        }
        const cell ahead = {-out.y, out.x};
        if (excess(t, step(at, ahead)) >= 0) {
            out = ahead;
        } else if (excess(t, step(step(at, ahead), out)) >= 0) {
            at = step(at, ahead);
        } else {
            at = step(step(at, ahead), out);
            out = (cell){-ahead.x, -ahead.y};
        }
    } while (at.x != start.x || at.y != start.y || out.x != -1);
    return true;
}

static fleuron_point loop_point(const tracer *t, size_t index) {
    return t->loop.items[index % t->loop.count];
}

static fleuron_point tangent(const tracer *t, size_t index) {
    return fl_heading(fl_minus(loop_point(t, index + 2), loop_point(t, index + t->loop.count - 2)));
}

static void fit(const tracer *t, size_t first, size_t last) {
    double length = 0;
    for (size_t i = first; i < last; i++) {
        length += fl_apart(loop_point(t, i), loop_point(t, i + 1));
    }
    const fleuron_point from = loop_point(t, first);
    const fleuron_point to = loop_point(t, last);
    const fleuron_point p[] = {from, fl_along(from, tangent(t, first), length / 3),
                               fl_along(to, tangent(t, last), -length / 3), to};
    const double tolerance = 0.25 * t->map->grid.cell_mm;
    double travelled = 0;
    for (size_t i = first + 1; i < last && length > tolerance; i++) {
        travelled += fl_apart(loop_point(t, i - 1), loop_point(t, i));
        const fleuron_point miss = fl_minus(loop_point(t, i), fl_cubic_at(p, travelled / length));
        if (fabs(fl_outer(miss, fl_heading(fl_cubic_slope(p, travelled / length)))) > tolerance ||
            fl_norm(miss) > 8 * tolerance) {
            fit(t, first, (first + last) / 2);
            fit(t, (first + last) / 2, last);
            return;
        }
    }
    fl_outline_curve(t->outline, p[1], p[2], p[3]);
}

void fl_map_trace(const fl_map *map, float level, fl_outline *outline) {
    const size_t count = map->grid.width * map->grid.height;
    tracer t = {.map = map, .level = level, .visited = calloc(count, sizeof(bool)), .outline = outline};
    outline->failed = outline->failed || t.visited == NULL;
    for (size_t i = 0; !outline->failed && i < count; i++) {
        const cell at = {(long)(i % map->grid.width), (long)(i / map->grid.width)};
        if (map->values[i] >= level || t.visited[i] || excess(&t, (cell){at.x - 1, at.y}) < 0) {
            continue;
        }
        outline->failed = !follow(&t, at);
        if (!outline->failed && t.loop.count > 8) { /* anything smaller is a speck */
            fl_outline_move(outline, t.loop.items[0]);
            fit(&t, 0, t.loop.count / 2);
            fit(&t, t.loop.count / 2, t.loop.count);
            fl_outline_close(outline);
        }
    }
    free(t.visited);
    free(t.loop.items);
}
