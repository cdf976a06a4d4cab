#include "artwork/lines/plot.h"

#include <stdlib.h>

/* Where a carrier crowds the nodes, as at the tip of a cone, the mark shrinks to this share of their spacing. */
static const double STEEPEST_MARK = 0.06;

/* The steps sampled before the first span and after the last: enough for their control points, and the outer nodes. */
static size_t margin_of(const fl_weave *weave) {
    return weave->spans_per_node + 1;
}

static double width_at(const fl_weave *weave, fl_ts place, bool even_tone) {
    const fl_family *family = weave->family;
    const double width_mm =
        family->width_at != NULL ? family->width_at(family->context, place) : family->lines.width_mm;
    if (!even_tone) {
        return width_mm;
    }
    const fl_ts speeds = fl_carrier_speeds(family->carrier, place);
    const double stretch =
        speeds.t / family->length_mm / fl_max(speeds.s * (family->s_to - family->s_from) / family->depth_mm, 1e-6);
    return width_mm * fl_clamp(weave->swapped ? stretch : 1 / fl_max(stretch, 1e-6), 0.5, 2);
}

static void set_widths(const double samples[4], double widths[4]) {
    widths[1] = samples[1] + (samples[2] - samples[1]) / 3;
    widths[2] = samples[2] + (samples[1] - samples[2]) / 3;
    widths[0] = samples[1] + (samples[0] + samples[2] - 2 * samples[1]) / 6;
    widths[3] = samples[2] + (samples[1] + samples[3] - 2 * samples[2]) / 6;
}

/* The control point whose spline passes through the samples, to fourth order. */
static fleuron_point control_point(const fleuron_point *sample) {
    return fl_along(sample[0], fl_minus(fl_times(sample[0], 2), fl_plus(sample[-1], sample[1])), 1.0 / 6);
}

bool fl_plot_spans(fl_plotter *plotter, const fl_weave *weave, size_t line, bool even_tone) {
    const size_t margin = margin_of(weave);
    const size_t samples = weave->span_count + 2 * margin + 1;
    fl_course *course = &plotter->course;
    course->spans.count = course->nodes.count = 0;
    if (!FL_RESERVE(plotter->places, samples) || !FL_RESERVE(plotter->points, samples) ||
        !FL_RESERVE(plotter->widths, samples) || !FL_RESERVE(course->spans, weave->span_count)) {
        return false;
    }
    fl_weave_places(weave, line, -(long)margin, samples, plotter->places.items);
    for (size_t i = 0; i < samples; i++) {
        plotter->points.items[i] = fl_carrier_point(weave->family->carrier, plotter->places.items[i]);
        plotter->widths.items[i] = width_at(weave, plotter->places.items[i], even_tone);
    }
    const fleuron_point *points = plotter->points.items + margin;
    fleuron_point net[4] = {{0}, control_point(points - 1), control_point(points), control_point(points + 1)};
    for (size_t i = 0; i < weave->span_count; i++) {
        fl_span *span = &course->spans.items[i];
        net[0] = net[1];
        net[1] = net[2];
        net[2] = net[3];
        net[3] = control_point(points + i + 2);
        fl_cubic_from_spline(net, span->points_mm);
        set_widths(plotter->widths.items + margin + i - 1, span->widths_mm);
        span->from = plotter->places.items[margin + i];
        span->to = plotter->places.items[margin + i + 1];
        span->after_gap = false;
    }
    course->spans.count = weave->span_count;
    course->spans_per_node = weave->spans_per_node;
    course->closed = weave->closed;
    return true;
}

fl_node fl_plot_node(const fl_plotter *plotter, const fl_weave *weave, size_t node) {
    const size_t at = margin_of(weave) + node * weave->spans_per_node - weave->spans_per_node;
    const fleuron_point ahead = fl_minus(plotter->points.items[at + 1], plotter->points.items[at - 1]);
    const double spacing_mm = fl_norm(ahead) / 2 * (double)weave->spans_per_node;
    const double mark_mm = fl_min(weave->mark_mm, STEEPEST_MARK * spacing_mm);
    return fl_carrier_node(weave->family->carrier, plotter->places.items[at],
                           fl_times(fl_rightward(fl_heading(ahead)), mark_mm));
}

void fl_plotter_release(fl_plotter *plotter) {
    free(plotter->places.items);
    free(plotter->points.items);
    free(plotter->widths.items);
    free(plotter->course.spans.items);
    free(plotter->course.nodes.items);
}
