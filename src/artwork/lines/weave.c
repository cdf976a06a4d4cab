#include "artwork/lines/weave.h"

enum {
    NET_POINTS = 32
};

/* A strand's net is sampled from x = u + a sin(2 pi u) + b sin(4 pi u) + c cos(2 pi u), and y = odd cosines of 2 pi u.
 */
typedef struct recipe {
    fl_arrangement arrangement;
    size_t least_steps;
    double period; /* the one that suits it, in depths of its row */
    double x[3], y[3];
    size_t bundles;
} recipe;

static const recipe RECIPES[] = {
    [FL_WEAVE_NONE] = {FL_STACKED, 1, 0, {0}, {0}, 1},
    [FL_WEAVE_PARALLEL] = {FL_STACKED, 1, 0, {0}, {0}, 1},
    [FL_WEAVE_RIPPLE] = {FL_STACKED, 6, 0, {0}, {1}, 1},
    [FL_WEAVE_BARLEYCORN] = {FL_STACKED, 6, 0, {0}, {1}, 1},
    [FL_WEAVE_MOIRE] = {FL_STACKED, 6, 0, {0}, {1}, 1},
    [FL_WEAVE_SPINDLE] = {FL_FANNED, 8, 2.5, {0}, {1}, 1},
    [FL_WEAVE_WAVE] = {FL_INTERLACED, 10, 2.2, {0}, {1}, 1},
    [FL_WEAVE_ZIGZAG] = {FL_INTERLACED, 18, 1.8, {0}, {1, 0.105, 0.025}, 1},
    [FL_WEAVE_LOOPS] = {FL_INTERLACED, 14, 1.3, {-0.34}, {1}, 1},
    [FL_WEAVE_CHAIN] = {FL_INTERLACED, 22, 1.3, {0, -0.2}, {1}, 1},
    [FL_WEAVE_ARCHES] = {FL_INTERLACED, 16, 1.8, {0.13}, {1}, 1},
    [FL_WEAVE_LACE] = {FL_INTERLACED, 22, 2.4, {0}, {1, 0.24}, 1},
    [FL_WEAVE_FEATHER] = {FL_INTERLACED, 14, 2.0, {0, 0.045, 0.16}, {1}, 1},
    [FL_WEAVE_BRAID] = {FL_INTERLACED, 10, 3.0, {0}, {1}, 2},
    [FL_WEAVE_ROPE] = {FL_INTERLACED, 10, 3.4, {0}, {1}, 3},
    [FL_WEAVE_RAYS] = {FL_CROSSING, 1, 0, {0}, {0}, 1},
};

static bool is_straight(const fl_lines *lines) {
    return RECIPES[lines->weave].y[0] == 0 && lines->strand.count == 0;
}

/* Point k of the net, less the straight run k / count. */
static fleuron_point net_point(const fl_lines *lines, size_t k, size_t count) {
    const double u = (double)(k % count) / (double)count;
    if (lines->strand.count > 0) {
        return (fleuron_point){lines->strand.items[k % count].x - u, 2 * lines->strand.items[k % count].y - 1};
    }
    const recipe *r = &RECIPES[lines->weave];
    const double y = r->y[0] * fl_direction(u).x + r->y[1] * fl_direction(3 * u).x + r->y[2] * fl_direction(5 * u).x;
    return (fleuron_point){r->x[0] * fl_direction(u).y + r->x[1] * fl_direction(2 * u).y + r->x[2] * fl_direction(u).x,
                           -1.006 * y /
                               fl_max(r->y[0] + r->y[1] + r->y[2], 1)}; /* the spline falls 0.6% short of its net */
}

static fleuron_point strand_at(const fl_lines *lines, double u) {
    if (is_straight(lines)) {
        return (fleuron_point){u, 0};
    }
    const size_t count = lines->strand.count > 0 ? lines->strand.count : NET_POINTS;
    const size_t k = (size_t)(u * (double)count);
    const fleuron_point net[] = {net_point(lines, k + count - 1, count), net_point(lines, k, count),
                                 net_point(lines, k + 1, count), net_point(lines, k + 2, count)};
    const fleuron_point point = fl_spline_at(net, 4, false, u * (double)count - (double)k);
    return (fleuron_point){u + point.x, lines->flip ? -point.y : point.y};
}

static double pitch_of(const fl_weave *w) {
    const fl_lines *lines = &w->family->lines;
    return lines->count > 0 ? w->depth_mm / lines->count : lines->pitch_mm;
}

static void count_rows(fl_weave *w) {
    const fl_lines *lines = &w->family->lines;
    const double fit = lines->swing_mm > 0 ? w->depth_mm / lines->swing_mm : 2;
    w->rows = w->arrangement == FL_INTERLACED ? fl_count(fit - 1) : w->arrangement == FL_FANNED ? fl_count(fit / 2) : 1;
    w->swing = w->arrangement == FL_INTERLACED ? 1 / (double)(w->rows + 1) : 0.5 / (double)w->rows;
}

static void count_periods(fl_weave *w) {
    const fl_lines *lines = &w->family->lines;
    const size_t lobes = w->swapped ? 0 : w->family->lobes;
    const double suited_mm = lines->weave == FL_WEAVE_BARLEYCORN ? 6 * pitch_of(w)
                             : w->arrangement == FL_STACKED || w->arrangement == FL_CROSSING
                                 ? fl_min(16 * pitch_of(w), 3 * w->depth_mm)
                                 : RECIPES[lines->weave].period * 2 * w->swing * w->depth_mm;
    const double periods = w->length_mm / fl_max(lines->period_mm > 0 ? lines->period_mm : suited_mm, 0.5);
    if (is_straight(lines)) {
        w->periods = 1;
    } else if (lines->repeats > 0) {
        w->periods = fl_count(lines->repeats * (double)(lobes > 0 ? lobes : 1));
    } else if (lobes == 0) {
        w->periods = fl_count(periods);
    } else if (periods > 0.7 * (double)lobes) {
        w->periods = lobes * fl_count(periods / (double)lobes);
    } else {
        size_t stride = fl_count((double)lobes / periods);
        while (lobes % stride != 0) {
            stride--;
        }
        w->periods = lobes / stride;
    }
}

/* Interlaced lines are a pitch apart where they are steepest, and cross each lobe alike. */
static size_t count_interlaced(const fl_weave *w) {
    const fl_lines *lines = &w->family->lines;
    const double period_mm = w->length_mm / (double)w->periods;
    const fleuron_point slope = fl_heading((fleuron_point){period_mm, FL_TAU * w->swing * w->depth_mm});
    const double fit = period_mm * slope.y * w->spread / lines->pitch_mm / (w->rows > 1 ? 2 : 1);
    const size_t lobes = w->swapped ? 0 : w->family->lobes;
    const size_t unit =
        w->bundles == 1 && w->spread == 1 && lobes % w->periods == 0 && lobes > 0 ? lobes / w->periods : w->bundles;
    return lines->count > 0 ? w->bundles * fl_count((double)lines->count / (double)w->bundles)
                            : unit * fl_count(fit / (double)unit);
}

static void count_lines(fl_weave *w) {
    const fl_lines *lines = &w->family->lines;
    if (w->arrangement == FL_INTERLACED) {
        w->lines_per_row = count_interlaced(w);
        return;
    }
    if (w->arrangement != FL_FANNED) {
        const double usual_mm =
            lines->weave == FL_WEAVE_BARLEYCORN ? 0.5 * pitch_of(w) : w->length_mm / (double)w->periods / 14;
        w->swing = is_straight(lines) ? 0
                                      : fl_min((lines->swing_mm > 0 ? lines->swing_mm : usual_mm) / w->depth_mm,
                                               lines->swing_mm > 0 ? 0.5 : 0.3);
    }
    const double share = w->arrangement == FL_FANNED ? 1 / (double)w->rows : w->wraps_across ? 1 : 1 - 2 * w->swing;
    const size_t unit = w->swapped && w->family->lobes > 0 ? w->family->lobes : 1;
    w->lines_per_row =
        lines->count > 0 ? lines->count : unit * fl_count(share * w->depth_mm / lines->pitch_mm / (double)unit);
}

/* Enough steps for the strand, the carrier and any drift; and a node every so many of them. */
static void count_steps(fl_weave *w) {
    const fl_family *family = w->family;
    const fleuron_point scale = {w->length_mm / (double)w->periods, w->swing * w->depth_mm};
    double period_mm = 0;
    double overshoot = 0;
    for (size_t k = 0; k < NET_POINTS; k++) {
        const fleuron_point from = strand_at(&family->lines, (double)k / NET_POINTS);
        const fleuron_point step = fl_minus(strand_at(&family->lines, (double)(k + 1) / NET_POINTS), from);
        period_mm += fl_norm((fleuron_point){step.x * scale.x, step.y * scale.y});
        overshoot = fl_max(overshoot, fabs(from.x - (double)k / NET_POINTS));
    }
    const double patches = w->swapped ? (double)family->carrier->s.patch_count * (family->s_to - family->s_from) * 4
                                      : (double)family->carrier->t.patch_count;
    const double for_strand = (double)(family->lines.strand.count > 0 ? 4 * family->lines.strand.count
                                                                      : RECIPES[family->lines.weave].least_steps);
    const double for_drift = w->anti_scan != NULL ? 8 * scale.x / w->anti_scan->scale_mm : 0;
    const double least =
        fl_max(fl_max(for_strand, for_drift), fl_max(patches, family->least_spans) / (double)w->periods);
    const size_t nodes = fl_count(period_mm / FL_NODE_SPACING_MM + (w->closed && w->periods < 4 ? 3 : 0));
    w->spans_per_node = fl_count(least / (double)nodes + 0.35);
    w->steps = nodes * w->spans_per_node;
    if (!w->closed && !is_straight(&family->lines)) {
        w->lead_in = w->spans_per_node * fl_count(overshoot * (double)nodes + 1.5);
    }
    w->span_count = w->periods * w->steps + 2 * w->lead_in;
    w->line_mm = period_mm * (double)w->periods;
}

bool fl_weave_init(const fl_workshop *shop, fl_arena *arena, const fl_family *family, fl_weave *weave) {
    const fl_lines *lines = &family->lines;
    const recipe *r = &RECIPES[lines->weave];
    const bool swapped = family->across != (r->arrangement == FL_CROSSING);
    const bool closed_t = family->carrier->t.closed;
    const bool closed_s = family->carrier->s.closed && family->s_to - family->s_from == 1;
    const double inner_mm = fl_max(family->depth_mm - 2 * lines->inset_mm, family->depth_mm / 20);
    *weave = (fl_weave){.family = family,
                        .anti_scan = family->is_trim ? NULL : shop->layer->modifiers->anti_scan,
                        .arrangement = r->arrangement,
                        .swapped = swapped,
                        .closed = swapped ? closed_s : closed_t,
                        .wraps_across = swapped ? closed_t : closed_s,
                        .length_mm = swapped ? inner_mm : family->length_mm,
                        .depth_mm = swapped ? family->length_mm : inner_mm,
                        .bundles = r->bundles,
                        .spread = lines->spread > 0 ? lines->spread
                                  : r->bundles > 1  ? 0.5
                                                    : 1};
    count_rows(weave);
    count_periods(weave);
    count_lines(weave);
    count_steps(weave);
    /* In a fine screen the usual mark would show as uneven gaps. */
    const double gap_mm = weave->depth_mm / (double)fl_weave_line_count(weave);
    const bool is_screen = r->arrangement != FL_INTERLACED && fl_weave_line_count(weave) > 2;
    weave->mark_mm = is_screen ? fl_clamp(gap_mm / 14, FL_LEAST_MARK_MM, FL_MARK_MM) : FL_MARK_MM;
    if (!fl_spend(shop, (double)weave->rows * (double)weave->lines_per_row * ((double)weave->span_count + 4))) {
        return false;
    }
    fleuron_point *strand = fl_arena_new(arena, weave->steps, sizeof *strand);
    for (size_t k = 0; strand != NULL && k < weave->steps; k++) {
        strand[k] = strand_at(lines, (double)k / (double)weave->steps);
    }
    weave->strand = strand;
    return strand != NULL || fl_fail_memory(shop->error);
}

/* A line runs at `centre` plus `swing` times its strand, `phase` periods further along. */
typedef struct lane {
    double centre, swing, phase;
} lane;

static lane stacked_lane(const fl_weave *w, size_t line) {
    const fl_lines *lines = &w->family->lines;
    const double share = ((double)line + 0.5) / (double)w->lines_per_row;
    const double centre = w->wraps_across ? share : w->swing + share * (1 - 2 * w->swing);
    const double depth = w->depth_mm / (w->length_mm / (double)w->periods); /* in periods */
    if (is_straight(lines)) {
        return (lane){centre, 0, 0};
    }
    const double twist = w->wraps_across ? floor(lines->twist * depth + 0.5) : lines->twist * depth;
    const double sway =
        lines->weave == FL_WEAVE_MOIRE ? 0.24 * fl_direction(centre * (double)fl_count(depth / 1.5)).y : 0;
    const double alternation = lines->weave == FL_WEAVE_BARLEYCORN && line % 2 == 1 ? 0.5 : 0;
    return (lane){centre, w->swing, lines->phase + twist * (centre - 0.5) + sway + alternation};
}

static lane lane_of(const fl_weave *w, size_t line) {
    const size_t row = line / w->lines_per_row;
    const size_t index = line % w->lines_per_row;
    /* Every other row is staggered: by half a period or, where the lines fill the period, by half a line. */
    const bool fills_period = w->arrangement == FL_INTERLACED && w->spread == 1;
    const double stagger = 0.5 / (double)(fills_period ? w->lines_per_row : w->bundles);
    const double phase = w->family->lines.phase + (row % 2 == 1 ? stagger : 0);
    if (w->arrangement == FL_FANNED) {
        const double side = 2 * ((double)index + 0.5) / (double)w->lines_per_row - 1;
        const double half = 1 / (2 * (double)w->rows + 1);
        return (lane){half * (1.5 + 2 * (double)row + side), -0.5 * half * side, phase};
    }
    if (w->arrangement != FL_INTERLACED) {
        return stacked_lane(w, line);
    }
    const size_t each = w->lines_per_row / w->bundles;
    const size_t bundle = index / each;
    const double within = w->spread * (((double)(index % each) + 0.5) / (double)each - 0.5);
    return (lane){w->swing * (double)(row + 1), w->swing, phase + ((double)bundle + within) / (double)w->bundles};
}

/* A wave across the lines squeezes their pitch, and its phase wanders along them, which turns them. */
static double drifted(const fl_weave *w, double along, double across) {
    const double waves = (double)fl_count(w->depth_mm / w->anti_scan->scale_mm);
    const double turns = (double)fl_count(w->length_mm / w->anti_scan->scale_mm / 1.3);
    const double wander =
        0.3 * fl_direction(turns * along).y + 0.2 * fl_direction((double)fl_count(0.38 * turns) * along + across).y;
    const double easing = w->wraps_across ? 1 : fl_smoothstep(2 * waves * fl_min(across, 1 - across));
    return across + easing * w->anti_scan->drift / (FL_TAU * waves) * fl_direction(waves * across + wander).y;
}

void fl_weave_places(const fl_weave *w, size_t line, long first_step, size_t count, fl_ts *places) {
    const fl_family *family = w->family;
    const lane l = lane_of(w, line);
    const double phase = l.phase - floor(l.phase);
    const long steps = (long)w->steps;
    const long start = first_step - (w->closed ? 0 : (long)w->lead_in + (long)(phase * (double)steps + 0.500001));
    const double slant =
        is_straight(&family->lines) && w->swapped && !w->closed ? family->lines.twist * w->length_mm / w->depth_mm : 0;
    const double kept = (w->swapped ? w->length_mm : w->depth_mm) / family->depth_mm * (family->s_to - family->s_from);
    long period = (start - (start < 0 ? steps - 1 : 0)) / steps;
    long step = start - period * steps;
    for (size_t i = 0; i < count; i++) {
        const double along = ((double)period + w->strand[step].x + phase) / (double)w->periods;
        double across = l.centre + l.swing * w->strand[step].y + slant * (along - 0.5);
        across = w->anti_scan != NULL ? drifted(w, along, across) : across;
        places[i] = (fl_ts){w->swapped ? across : along,
                            (family->s_from + family->s_to) / 2 + kept * ((w->swapped ? along : across) - 0.5)};
        if (++step == steps) {
            step = 0;
            period++;
        }
    }
}
