#include "artwork/lines/bend.h"

enum {
    MOST_PARTS = 64
};

static double width_at(const double widths[4], double u) {
    const double v = 1 - u;
    return v * v * v * widths[0] + 3 * v * u * (v * widths[1] + u * widths[2]) + u * u * u * widths[3];
}

/* The Bezier that passes through four evenly spaced samples, kept within their range. */
static void fit_widths(const double samples[4], double widths[4]) {
    const double least = fl_min(fl_min(samples[0], samples[1]), fl_min(samples[2], samples[3]));
    const double most = fl_max(fl_max(samples[0], samples[1]), fl_max(samples[2], samples[3]));
    widths[0] = samples[0];
    widths[1] = fl_clamp((-5 * samples[0] + 18 * samples[1] - 9 * samples[2] + 2 * samples[3]) / 6, least, most);
    widths[2] = fl_clamp((2 * samples[0] - 9 * samples[1] + 18 * samples[2] - 5 * samples[3]) / 6, least, most);
    widths[3] = samples[3];
}

static fl_ts place_at(const fl_span *span, double u) {
    return (fl_ts){span->from.t + u * (span->to.t - span->from.t), span->from.s + u * (span->to.s - span->from.s)};
}

void fl_span_part(const fl_span *span, double from, double to, fl_span *part) {
    double samples[4];
    for (size_t i = 0; i < 4; i++) {
        samples[i] = width_at(span->widths_mm, from + (to - from) * (double)i / 3);
    }
    fl_cubic_part(span->points_mm, from, to, part->points_mm);
    fit_widths(samples, part->widths_mm);
    part->from = place_at(span, from);
    part->to = place_at(span, to);
    part->after_gap = false;
}

/* `changes` is set where the map is not at its neutral value under the span. */
static size_t parts_for(const fl_map *map, float neutral, const fl_span *span, fleuron_box box, bool *changes) {
    if (!fl_map_meets(map, box)) {
        return 0;
    }
    const size_t parts = (size_t)fl_min(1 + fl_cubic_length(span->points_mm) / map->detail_mm, MOST_PARTS);
    const double first = fl_map_at(map, span->points_mm[0]);
    /* From a little before it to a little after, since the slope at an end is taken from both sides. */
    for (size_t i = 0; i <= 2 * parts + 4; i++) {
        if (fabs(fl_map_at(map, fl_cubic_at(span->points_mm, ((double)i - 2) / (double)(2 * parts))) - first) > 1e-3) {
            *changes = true;
            return parts;
        }
    }
    *changes = *changes || fabs(first - neutral) > 1e-4;
    return 0;
}

size_t fl_bend_parts(const fl_bender *bender, const fl_span *span) {
    const fleuron_box box = fl_cubic_box(span->points_mm);
    bool changes = false;
    size_t most = parts_for(&bender->copy->relief, 0, span, box, &changes);
    for (size_t i = 0; i <= bender->fade_count; i++) {
        const size_t parts = i == 0 ? parts_for(&bender->copy->tone, 0, span, box, &changes)
                                    : parts_for(&bender->fades[i - 1]->fade, 1, span, box, &changes);
        most = parts > most ? parts : most;
    }
    return most > 0 ? most : changes;
}

static double restyled(const fl_bender *bender, fleuron_point point, double width_mm) {
    if (bender->copy->tone.values != NULL) {
        width_mm += (bender->modifiers->modulation->thickest_mm - width_mm) * fl_map_at(&bender->copy->tone, point);
    }
    const double thinnest_mm = fl_min(bender->modifiers->thinnest_mm, width_mm);
    for (size_t i = 0; i < bender->fade_count; i++) {
        width_mm = thinnest_mm + (width_mm - thinnest_mm) * fl_map_at(&bender->fades[i]->fade, point);
    }
    return width_mm;
}

/* Lifts an end and its handle by the height and its slope there, which the next part shares. */
static void lift(const fl_copy *copy, fleuron_point *end, fleuron_point *handle) {
    const double reach_mm = 1.5 * copy->relief.grid.cell_mm;
    const fleuron_point step = fl_times(fl_heading(fl_minus(*handle, *end)), reach_mm);
    const double slope =
        (fl_map_at(&copy->relief, fl_plus(*end, step)) - fl_map_at(&copy->relief, fl_minus(*end, step))) /
        (2 * reach_mm);
    const double height = fl_map_at(&copy->relief, *end);
    *handle = fl_along(*handle, copy->lift_mm, height + slope * fl_apart(*handle, *end));
    *end = fl_along(*end, copy->lift_mm, height);
}

void fl_bend_part(const fl_bender *bender, const fl_span *span, double from, double to, fl_span *part) {
    fl_span_part(span, from, to, part);
    double samples[4];
    for (size_t i = 0; i < 4; i++) {
        samples[i] =
            restyled(bender, fl_cubic_at(part->points_mm, (double)i / 3), width_at(part->widths_mm, (double)i / 3));
    }
    fit_widths(samples, part->widths_mm);
    if (bender->copy->relief.values != NULL) {
        lift(bender->copy, &part->points_mm[0], &part->points_mm[1]);
        lift(bender->copy, &part->points_mm[3], &part->points_mm[2]);
    }
}

static void add_lifted(const fl_copy *copy, const fleuron_point points[4], bool starts, fl_outline *lifted) {
    const fl_span span = {.points_mm = {points[0], points[1], points[2], points[3]}};
    bool changes = false;
    const size_t needed = parts_for(&copy->relief, 0, &span, fl_cubic_box(points), &changes);
    const size_t parts = needed > 0 ? needed : 1;
    for (size_t i = 0; i < parts; i++) {
        fleuron_point p[4];
        fl_cubic_part(points, (double)i / (double)parts, (double)(i + 1) / (double)parts, p);
        lift(copy, &p[0], &p[1]);
        lift(copy, &p[3], &p[2]);
        if (starts && i == 0) {
            fl_outline_move(lifted, p[0]);
        }
        fl_outline_curve(lifted, p[1], p[2], p[3]);
    }
}

void fl_place_outline(const fl_stage *stage, const fl_copy *copy, const fl_outline *own, fl_outline *placed) {
    /* A field's lines are cut to its box after they are bent. */
    if (copy->relief.values == NULL || stage->layer->kind == FL_LAYER_FIELD) {
        fl_outline_add(placed, own, copy->motion);
        return;
    }
    fl_outline flat = {0};
    fl_outline_add(&flat, own, copy->motion);
    placed->failed = placed->failed || flat.failed;
    for (size_t c = 0; !flat.failed && c < flat.contours.count; c++) {
        const fl_contour *contour = &flat.contours.items[c];
        for (size_t i = 0; i < contour->segment_count; i++) {
            add_lifted(copy, flat.points.items + contour->first + 3 * i, i == 0, placed);
        }
        if (contour->closed) {
            fl_outline_close(placed);
        }
    }
    fl_outline_release(&flat);
}
