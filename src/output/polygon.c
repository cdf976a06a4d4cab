#include "output/polygon.h"

#include <math.h>

enum {
    MOST_STEPS = 256,
    MOST_VERTICES = 512
};

/* Sharper turns than 25 degrees get a round join in place of a mitre. */
static const double LEAST_MITRE_COSINE = 0.906;

static unsigned sides_beyond(fleuron_point point, const fleuron_box *box) {
    return (unsigned)(point.x < box->left) | (unsigned)(point.x > box->right) << 1 |
           (unsigned)(point.y < box->top) << 2 | (unsigned)(point.y > box->bottom) << 3;
}

/* A bit for each side of the box that the whole segment lies beyond. */
static unsigned segment_beyond(const fleuron_point *points, const fleuron_box *box) {
    return sides_beyond(points[0], box) & sides_beyond(points[1], box) & sides_beyond(points[2], box) &
           sides_beyond(points[3], box);
}

static fleuron_point to_pixels(const fl_tile *tile, fleuron_point mm) {
    return (fleuron_point){(mm.x - tile->origin_mm.x) * tile->pixels_per_mm,
                           (mm.y - tile->origin_mm.y) * tile->pixels_per_mm};
}

static double squared_bend(const fleuron_point *p) {
    const double x = p[0].x - 2 * p[1].x + p[2].x;
    const double y = p[0].y - 2 * p[1].y + p[2].y;
    return x * x + y * y;
}

/* The vertices after the segment's first point, in pixels. Wang's bound gives the number of even steps. */
static size_t flatten(const fl_tile *tile, const fleuron_point *mm, double tolerance_px, fleuron_point *vertices) {
    const fleuron_point p[4] = {to_pixels(tile, mm[0]), to_pixels(tile, mm[1]), to_pixels(tile, mm[2]),
                                to_pixels(tile, mm[3])};
    const bool straight = p[0].x == p[1].x && p[0].y == p[1].y && p[2].x == p[3].x && p[2].y == p[3].y;
    const double first = squared_bend(p);
    const double second = squared_bend(p + 1);
    const double needed = straight ? 0 : sqrt(0.75 * sqrt(first > second ? first : second) / tolerance_px);
    const size_t steps = needed < MOST_STEPS ? (size_t)needed + 1 : MOST_STEPS;
    for (size_t i = 1; i < steps; i++) {
        const double t = (double)i / (double)steps;
        const double s = 1 - t;
        const double b[4] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
        vertices[i - 1] = (fleuron_point){b[0] * p[0].x + b[1] * p[1].x + b[2] * p[2].x + b[3] * p[3].x,
                                          b[0] * p[0].y + b[1] * p[1].y + b[2] * p[2].y + b[3] * p[3].y};
    }
    vertices[steps - 1] = p[3];
    return steps;
}

void fl_polygon_add(const fl_tile *tile, const fleuron_path *path, double tolerance_px) {
    fleuron_point vertices[MOST_STEPS];
    const fleuron_point start = to_pixels(tile, path->points_mm[0]);
    cairo_move_to(tile->cairo, start.x, start.y);
    for (size_t i = 0; i < path->segment_count; i++) {
        const unsigned beyond = segment_beyond(path->points_mm + 3 * i, &tile->box_mm);
        size_t count = 1;
        if (beyond == 0) {
            count = flatten(tile, path->points_mm + 3 * i, tolerance_px, vertices);
        } else {
            /* One chord for a whole stretch beyond one side leaves every winding number in the tile as it was. */
            while (i + 1 < path->segment_count &&
                   (segment_beyond(path->points_mm + 3 * (i + 1), &tile->box_mm) & beyond) == beyond) {
                i++;
            }
            vertices[0] = to_pixels(tile, path->points_mm[3 * i + 3]);
        }
        for (size_t v = 0; v < count; v++) {
            cairo_line_to(tile->cairo, vertices[v].x, vertices[v].y);
        }
    }
    cairo_close_path(tile->cairo);
}

/* A smooth stretch of a line. Each offset is the left normal, mitred, at half the line's width. */
typedef struct ribbon {
    cairo_t *cairo;
    double radius_px;
    int cap_steps;
    double cap_cosine, cap_sine;
    size_t count;
    fleuron_point direction; /* of the last edge */
    double edge_px;
    fleuron_point vertices[MOST_VERTICES], offsets[MOST_VERTICES];
} ribbon;

/* The half circle from centre + offset to centre - offset, without its ends. */
static void add_cap(const ribbon *line, fleuron_point centre, fleuron_point offset) {
    for (int i = 1; i < line->cap_steps; i++) {
        offset = (fleuron_point){offset.x * line->cap_cosine - offset.y * line->cap_sine,
                                 offset.x * line->cap_sine + offset.y * line->cap_cosine};
        cairo_line_to(line->cairo, centre.x + offset.x, centre.y + offset.y);
    }
}

/* Adds the ribbon's outline, and starts the next ribbon at its end. All wind one way, so they fill as their union. */
static void close_ribbon(ribbon *line) {
    const size_t last = line->count - 1;
    const fleuron_point *vertices = line->vertices;
    const fleuron_point *offsets = line->offsets;
    cairo_new_sub_path(line->cairo);
    for (size_t i = 0; i <= last; i++) {
        cairo_line_to(line->cairo, vertices[i].x + offsets[i].x, vertices[i].y + offsets[i].y);
    }
    add_cap(line, vertices[last], offsets[last]);
    for (size_t i = line->count; i-- > 0;) {
        cairo_line_to(line->cairo, vertices[i].x - offsets[i].x, vertices[i].y - offsets[i].y);
    }
    add_cap(line, vertices[0], (fleuron_point){-offsets[0].x, -offsets[0].y});
    cairo_close_path(line->cairo);
    line->vertices[0] = vertices[last];
    line->count = 1;
}

static void extend_ribbon(ribbon *line, fleuron_point to) {
    const fleuron_point from = line->vertices[line->count - 1];
    const double length = sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
    if (length < 1e-3) {
        return;
    }
    const fleuron_point direction = {(to.x - from.x) / length, (to.y - from.y) / length};
    const fleuron_point offset = {direction.y * line->radius_px, -direction.x * line->radius_px};
    const double cosine = direction.x * line->direction.x + direction.y * line->direction.y;
    const double sine = fabs(direction.x * line->direction.y - direction.y * line->direction.x);
    /* A mitre longer than its edges would fold the inner side back, and the fold would wind the other way. */
    const bool folds = line->radius_px * sine > length || line->radius_px * sine > line->edge_px;
    if (line->count > 1 && (cosine < LEAST_MITRE_COSINE || folds || line->count == MOST_VERTICES)) {
        close_ribbon(line);
    }
    fleuron_point *joint = &line->offsets[line->count - 1];
    *joint = line->count == 1
                 ? offset
                 : (fleuron_point){(joint->x + offset.x) / (1 + cosine), (joint->y + offset.y) / (1 + cosine)};
    line->vertices[line->count] = to;
    line->offsets[line->count++] = offset;
    line->direction = direction;
    line->edge_px = length;
}

static void start_ribbon(ribbon *line, fleuron_point at) {
    line->vertices[0] = at;
    line->offsets[0] = (fleuron_point){line->radius_px, 0};
    line->direction = (fleuron_point){0, 1};
    line->edge_px = 0;
    line->count = 1;
}

void fl_polygon_stroke(const fl_tile *tile, const fleuron_path *path, double width_mm, double tolerance_px) {
    const double reach_mm = width_mm / 2 + 1 / tile->pixels_per_mm;
    const fleuron_box near = {tile->box_mm.left - reach_mm, tile->box_mm.top - reach_mm, tile->box_mm.right + reach_mm,
                              tile->box_mm.bottom + reach_mm};
    fleuron_point vertices[MOST_STEPS];
    ribbon line;
    line.cairo = tile->cairo;
    line.radius_px = width_mm / 2 * tile->pixels_per_mm;
    line.cap_steps = 2 + (int)(M_PI * sqrt(line.radius_px / (8 * tolerance_px)));
    line.cap_cosine = cos(M_PI / line.cap_steps);
    line.cap_sine = sin(M_PI / line.cap_steps);
    for (size_t i = 0; i < path->segment_count; i++) {
        if (segment_beyond(path->points_mm + 3 * i, &near) != 0) {
            continue;
        }
        start_ribbon(&line, to_pixels(tile, path->points_mm[3 * i]));
        for (; i < path->segment_count && segment_beyond(path->points_mm + 3 * i, &near) == 0; i++) {
            const size_t count = flatten(tile, path->points_mm + 3 * i, tolerance_px, vertices);
            for (size_t v = 0; v < count; v++) {
                extend_ribbon(&line, vertices[v]);
            }
        }
        close_ribbon(&line);
    }
    cairo_fill(tile->cairo);
}
