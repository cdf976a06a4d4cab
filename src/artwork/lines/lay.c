#include "artwork/lines/lay.h"

#include "artwork/lines/bend.h"
#include "artwork/lines/cut.h"
#include "artwork/lines/plot.h"

#include <stdlib.h>
#include <string.h>

/* What a mask leaves shorter than this would print as a speck. */
static const double SHORTEST_MM = 0.12;

typedef struct work {
    const fl_laying *laying;
    const fl_copy *copy;
    fl_drawing *drawing;
    fl_part *part;
    fl_plotter plotter;
    fl_bender bender;
    fl_cutter cutter;
    fl_fence zone;
    FL_LIST(const fl_fence *) fences;
    FL_LIST(const fl_fence *) fades;
    FL_LIST(fleuron_box) doubts;
    size_t node_count, chain_start;
    bool open_end; /* the last piece reaches the end of its span */
} work;

static bool add_fence(work *w, const fl_fence *fence) {
    if (fence->region == NULL) {
        return true;
    }
    const fleuron_box reach = fence->fade.values != NULL ? fence->fade.box : fl_region_bounds(fence->region);
    return (fence->keep == FL_KEEP_THIN || FL_APPEND(w->fences, fence)) &&
           (fence->fade.values == NULL || FL_APPEND(w->fades, fence)) &&
           (!fence->doubtful || FL_APPEND(w->doubts, fl_box_grown(reach, fence->margin_mm + 2)));
}

static bool gather_fences(work *w) {
    const fl_laying *laying = w->laying;
    const fl_copy *copy = w->copy;
    const bool zoned = !laying->family->is_trim && laying->weave != NULL;
    w->zone = laying->zone == FL_ZONE_LATENT ? copy->latent
              : laying->zone == FL_ZONE_VOID ? copy->pantograph
                                             : (fl_fence){0};
    w->zone.keep = FL_KEEP_INSIDE;
    bool ok = add_fence(w, &w->zone) && add_fence(w, &copy->boundary) &&
              (!zoned || laying->zone == FL_ZONE_LATENT || add_fence(w, &copy->latent)) &&
              (!zoned || laying->zone != FL_ZONE_GROUND || add_fence(w, &copy->pantograph)) &&
              (!copy->doubtful_relief || FL_APPEND(w->doubts, fl_box_grown(copy->relief.box, 2))) &&
              (!copy->doubtful_tone || FL_APPEND(w->doubts, fl_box_grown(copy->tone.box, 2)));
    for (size_t i = 0; ok && i < copy->mask_count + laying->outer_count; i++) {
        ok = add_fence(w, i < copy->mask_count ? &copy->masks[i] : laying->outer[i - copy->mask_count]);
    }
    const fl_modifiers *modifiers = laying->stage->layer->modifiers;
    const bool camouflaged = zoned && modifiers->pantograph != NULL && modifiers->pantograph->camouflage_mm != FL_NONE;
    const bool woven = laying->weave != NULL;
    w->bender = (fl_bender){copy, modifiers, w->fades.items, w->fades.count};
    w->cutter = (fl_cutter){.fences = w->fences.items,
                            .near = calloc(w->fences.count + 1, sizeof(void *)),
                            .fence_count = w->fences.count,
                            .family = laying->family,
                            .ends_in_t = woven && !laying->family->carrier->t.closed,
                            .ends_in_s = woven && laying->weave->swapped && laying->weave->lead_in > 0,
                            .camouflage_mm = camouflaged ? modifiers->pantograph->camouflage_mm : 0};
    return ok && w->cutter.near != NULL;
}

static void end_chain(work *w) {
    double length_mm = 0;
    for (size_t i = w->chain_start; i < w->part->pieces.count && length_mm < SHORTEST_MM; i++) {
        length_mm += fl_cubic_length(w->part->pieces.items[i].points_mm);
    }
    if (length_mm < SHORTEST_MM) {
        w->part->pieces.count = w->chain_start;
    }
    w->chain_start = w->part->pieces.count;
}

/* `within` is where the span lies in its segment of the mark. */
static bool add_piece(work *w, const fl_span *span, fl_stretch within, size_t segment, bool continues) {
    if (!continues) {
        end_chain(w);
    }
    if (!FL_RESERVE(w->part->pieces, 1)) {
        return false;
    }
    fl_piece *piece = &w->part->pieces.items[w->part->pieces.count++];
    *piece = (fl_piece){.from = (float)within.from, .to = (float)within.to, .continues = continues};
    for (size_t i = 0; i < 4; i++) {
        const size_t node = segment + i;
        piece->points_mm[i] = span->points_mm[i];
        piece->widths_mm[i] = fabs(span->widths_mm[i] - w->part->line_width_mm) < 2e-4 ? w->part->line_width_mm
                                                                                       : (float)span->widths_mm[i];
        piece->nodes[i] = (uint32_t)(w->drawing->nodes.count + (node < w->node_count ? node : node % w->node_count));
    }
    for (size_t i = 0; i < w->doubts.count; i++) {
        piece->doubtful = piece->doubtful || fl_boxes_meet(w->doubts.items[i], fl_cubic_box(span->points_mm));
    }
    return true;
}

static fl_stretch stretch_of(fl_stretch outer, double from, double to) {
    return (fl_stretch){outer.from + from * (outer.to - outer.from), outer.from + to * (outer.to - outer.from)};
}

static bool lay_cut(work *w, const fl_span *span, fl_stretch within, size_t segment) {
    fl_stretch shown[FL_MOST_STRETCHES];
    const size_t count = fl_cut_span(&w->cutter, span, shown);
    bool joins = w->open_end;
    w->open_end = false;
    for (size_t i = 0; i < count; i++) {
        if (shown[i].to - shown[i].from < 1e-4) {
            continue;
        }
        fl_span part;
        const bool whole = shown[i].from == 0 && shown[i].to == 1;
        if (!whole) {
            fl_span_part(span, shown[i].from, shown[i].to, &part);
        }
        if (!add_piece(w, whole ? span : &part, stretch_of(within, shown[i].from, shown[i].to), segment,
                       joins && shown[i].from == 0)) {
            return false;
        }
        w->open_end = shown[i].to == 1;
        joins = false;
    }
    return true;
}

static bool lay_span(work *w, size_t index) {
    const fl_course *course = &w->plotter.course;
    fl_span *span = &course->spans.items[index];
    for (size_t i = 0; i < 4; i++) {
        span->points_mm[i] = fl_moved(&w->copy->motion, span->points_mm[i]);
    }
    const size_t segment = index / course->spans_per_node;
    const double place = (double)(index - segment * course->spans_per_node);
    const fl_stretch within = {place / (double)course->spans_per_node, (place + 1) / (double)course->spans_per_node};
    w->open_end = w->open_end && !span->after_gap;
    const size_t parts = fl_bend_parts(&w->bender, span);
    bool ok = parts > 0 || lay_cut(w, span, within, segment);
    for (size_t i = 0; ok && i < parts; i++) {
        const fl_stretch share = {(double)i / (double)parts, (double)(i + 1) / (double)parts};
        fl_span part;
        fl_bend_part(&w->bender, span, share.from, share.to, &part);
        ok = lay_cut(w, &part, stretch_of(within, share.from, share.to), segment);
    }
    return ok;
}

/* A line's nodes keep their numbers whatever is hidden, but only those that move a piece are worked out. */
static bool add_nodes(work *w, size_t line, size_t first_piece) {
    fl_drawing *drawing = w->drawing;
    const size_t padded = (w->node_count + 7) / 8 * 8;
    const fl_line record = {(uint32_t)w->laying->copy,
                            {w->laying->family->number + FL_MOST_FAMILIES * (uint32_t)w->laying->zone, (uint32_t)line},
                            (uint32_t)drawing->nodes.count,
                            (uint32_t)w->node_count};
    if (!FL_RESERVE(drawing->nodes, padded) || !FL_APPEND(drawing->lines, record)) {
        return false;
    }
    memset(drawing->nodes.items + drawing->nodes.count, 0, padded * sizeof(fl_node));
    for (size_t i = 4 * first_piece; i < 4 * w->part->pieces.count; i++) {
        const size_t index = w->part->pieces.items[i / 4].nodes[i % 4];
        fl_node *node = &drawing->nodes.items[index];
        if (node->shift_mm[1][0] != 0 || node->shift_mm[1][1] != 0) {
            continue;
        }
        const size_t own = index - record.first_node;
        const fl_node local = w->laying->weave != NULL ? fl_plot_node(&w->plotter, w->laying->weave, own)
                                                       : w->plotter.course.nodes.items[own];
        for (size_t bit = 0; bit < 2; bit++) {
            const fleuron_point shift =
                fl_turned(&w->copy->motion, (fleuron_point){local.shift_mm[bit][0], local.shift_mm[bit][1]});
            node->shift_mm[bit][0] = (float)shift.x;
            node->shift_mm[bit][1] = (float)shift.y;
        }
    }
    drawing->nodes.count += padded;
    return true;
}

static bool lay_line(work *w, size_t line) {
    const fl_laying *laying = w->laying;
    fl_course *course = &w->plotter.course;
    course->spans.count = course->nodes.count = 0;
    bool ok = laying->weave != NULL ? fl_plot_spans(&w->plotter, laying->weave, line, laying->zone == FL_ZONE_LATENT)
                                    : laying->family->plot(laying->family->context, line, course);
    if (!ok || course->spans.count == 0) {
        return ok || fl_fail_memory(laying->shop->error);
    }
    const size_t first_piece = w->chain_start = w->part->pieces.count;
    w->node_count = laying->weave == NULL ? course->nodes.count
                                          : course->spans.count / course->spans_per_node + (course->closed ? 0 : 3);
    w->open_end = false;
    for (size_t i = 0; ok && i < course->spans.count; i++) {
        ok = lay_span(w, i);
    }
    end_chain(w);
    const size_t added = w->part->pieces.count - first_piece;
    const double unpaid = (double)added - (laying->weave != NULL ? (double)course->spans.count : 0);
    return ((ok && (added == 0 || add_nodes(w, line, first_piece))) || fl_fail_memory(laying->shop->error)) &&
           (unpaid <= 0 || fl_spend(laying->shop, unpaid));
}

bool fl_lay_lines(const fl_laying *laying, fl_selection selection, fl_drawing *drawing) {
    work w = {.laying = laying,
              .copy = &laying->stage->copies[laying->copy],
              .drawing = drawing,
              .part = &drawing->parts.items[drawing->parts.count - 1]};
    const size_t count = laying->weave != NULL ? fl_weave_line_count(laying->weave) : laying->family->lines.count;
    bool ok = gather_fences(&w) || fl_fail_memory(laying->shop->error);
    for (size_t line = 0; ok && line < count; line++) {
        ok = (line % selection.every == selection.first) == selection.others || lay_line(&w, line);
    }
    fl_plotter_release(&w.plotter);
    free((void *)w.cutter.near);
    free((void *)w.fences.items);
    free((void *)w.fades.items);
    free(w.doubts.items);
    return ok;
}
