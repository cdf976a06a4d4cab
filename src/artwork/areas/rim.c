#include "artwork/areas/rim.h"

/* A little over the region's own tolerance. */
static const double ASIDE_MM = 0.008, STEP_MM = 0.1;

typedef struct walk {
    const fl_region *region;
    fl_outline *rim;
    bool drawing, broken;
} walk;

static bool is_on_rim(const walk *w, const fleuron_point p[4], double u) {
    const fleuron_point at = fl_cubic_at(p, u);
    const fleuron_point aside = fl_rightward(fl_heading(fl_cubic_slope(p, u)));
    return fl_region_distance(w->region, fl_along(at, aside, ASIDE_MM), ASIDE_MM) >= 0 ||
           fl_region_distance(w->region, fl_along(at, aside, -ASIDE_MM), ASIDE_MM) >= 0;
}

static double find_change(const walk *w, const fleuron_point p[4], double before, double after) {
    const bool shown = is_on_rim(w, p, before);
    for (int i = 0; i < 12; i++) {
        const double middle = (before + after) / 2;
        *(is_on_rim(w, p, middle) == shown ? &before : &after) = middle;
    }
    return after;
}

static void add_stretch(walk *w, const fleuron_point p[4], double from, double to, bool shown) {
    fleuron_point part[4];
    fl_cubic_part(p, from, to, part);
    if (shown && !w->drawing) {
        fl_outline_move(w->rim, part[0]);
    }
    if (shown) {
        fl_outline_curve(w->rim, part[1], part[2], part[3]);
    }
    w->drawing = shown;
    w->broken = w->broken || !shown;
}

static void add_segment(walk *w, const fleuron_point p[4]) {
    const size_t steps = 1 + (size_t)(fl_cubic_length(p) / STEP_MM);
    double from = 0;
    bool shown = is_on_rim(w, p, 0.5 / (double)steps);
    for (size_t i = 1; i < steps; i++) {
        const double u = ((double)i + 0.5) / (double)steps;
        if (is_on_rim(w, p, u) != shown) {
            const double change = find_change(w, p, u - 1 / (double)steps, u);
            add_stretch(w, p, from, change, shown);
            from = change;
            shown = !shown;
        }
    }
    add_stretch(w, p, from, 1, shown);
}

/* `overlaps` is set if anything is left out. */
static bool trace_rim(const fl_workshop *shop, const fl_outline *outline, const fl_region *region, fl_outline *rim,
                      bool *overlaps) {
    for (size_t c = 0; c < outline->contours.count; c++) {
        const fl_contour *contour = &outline->contours.items[c];
        walk w = {.region = region, .rim = rim};
        for (size_t i = 0; i < contour->segment_count; i++) {
            const fleuron_point *p = outline->points.items + contour->first + 3 * i;
            if (!fl_spend(shop, fl_cubic_length(p) / STEP_MM / 20)) {
                return false;
            }
            add_segment(&w, p);
        }
        if (contour->closed && w.drawing && !w.broken) {
            fl_outline_close(rim);
        }
        *overlaps = *overlaps || w.broken;
    }
    return !rim->failed || fl_fail_memory(shop->error);
}

bool fl_outline_rim(const fl_workshop *shop, const fl_outline *outline, fl_outline *rim) {
    fl_arena scratch = {0};
    const fl_region *region = fl_region_new(shop, &scratch, outline);
    bool overlaps = false;
    const bool ok = region != NULL && trace_rim(shop, outline, region, rim, &overlaps);
    fl_arena_release(&scratch);
    return ok;
}

const fl_region *fl_region_merged(const fl_workshop *shop, fl_arena *arena, const fl_outline *outline) {
    fl_region *region = fl_region_new(shop, arena, outline);
    fl_outline rim = {0};
    bool overlaps = false;
    bool ok = region != NULL && trace_rim(shop, outline, region, &rim, &overlaps);
    if (ok && overlaps && rim.contours.count > 0) {
        const fl_region *edges = fl_region_new(shop, arena, &rim);
        fl_region_set_rim(region, edges);
        ok = edges != NULL;
    }
    fl_outline_release(&rim);
    return ok ? region : NULL;
}
