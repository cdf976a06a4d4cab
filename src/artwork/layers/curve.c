/* The curve layer: the curve of a typed net, drawn segment for segment, or a band along it. */
#include "artwork/layers/contour.h"
#include "artwork/layers/typed.h"
#include "design/surface.h"

#include <stdlib.h>

enum {
    SPANS_FOR_WEIGHTS = 4, /* a weighted segment is no cubic, so each stretch between nodes is drawn as several */
    SPANS_IN_A_BAND_PATCH = 8
};

/* A whole line is plotted at once, and each span of it takes the memory of this many segments. */
static const double SPAN_COST = 2;

/* The paper between two lines at which each shows its whole mark. */
static const double CLEAR_GAP_MM = 0.15;

typedef struct line {
    fl_panel panel;
    const size_t *node_counts; /* for each segment; from its length with no key, so every key has as many */
    size_t spans_per_node;
    double width_mm;
    const fl_carrier *neighbour; /* the next line of a fan, or NULL */
} line;

static fl_span span_of(const line *curve, const fleuron_patch *patch, double from, double to) {
    const fleuron_frame start = fleuron_patch_frame(patch, from, 0), end = fleuron_patch_frame(patch, to, 0);
    const fleuron_point first = fl_flattened(start.point), last = fl_flattened(end.point);
    const double *breaks = curve->panel.axes[FLEURON_ALONG_T].breaks + (patch - curve->panel.patches);
    return (fl_span){.from = {breaks[0] + from * (breaks[1] - breaks[0]), 0},
                     .to = {breaks[0] + to * (breaks[1] - breaks[0]), 0},
                     .points_mm = {first, fl_along(first, fl_flattened(start.along_t), (to - from) / 3),
                                   fl_along(last, fl_flattened(end.along_t), (from - to) / 3), last},
                     .widths_mm = {curve->width_mm, curve->width_mm, curve->width_mm, curve->width_mm}};
}

/* A curve's own offsets only slide it along itself. Its mark is an offset in s on the ruled carrier C(t) + s N(t),
 * whose blossom gains just that much of the normal. Where the lines of a fan merge, their marks could only thicken the
 * one line that shows, so they fade out. */
static fl_node node_between(const line *curve, const fl_span *before, const fl_span *after) {
    const fleuron_point normal = fl_rightward(fl_heading(fl_minus(after->points_mm[2], before->points_mm[1])));
    double mark_mm = FL_MARK_MM;
    if (curve->neighbour != NULL) {
        const fl_ts place = before == after ? (fl_ts){(after->from.t + after->to.t) / 2, 0} : after->from;
        const fleuron_point apart =
            fl_minus(fl_carrier_point(curve->neighbour, place), fl_carrier_point(curve->panel.carrier, place));
        mark_mm *= fl_smoothstep((fabs(fl_inner(apart, normal)) - curve->width_mm) / CLEAR_GAP_MM);
    }
    const fleuron_point shift = fl_times(normal, mark_mm);
    return (fl_node){{{(float)-shift.x, (float)-shift.y}, {(float)shift.x, (float)shift.y}}};
}

static bool plot_line(const void *context, size_t index, fl_course *course) {
    (void)index;
    const line *curve = context;
    const fl_carrier_axis *axis = &curve->panel.axes[FLEURON_ALONG_T];
    course->closed = axis->closed;
    course->spans_per_node = curve->spans_per_node;
    for (size_t i = 0; i < axis->patch_count; i++) {
        const size_t count = curve->node_counts[i] * curve->spans_per_node;
        for (size_t n = 0; n < count; n++) {
            if (!FL_APPEND(course->spans, span_of(curve, &curve->panel.patches[i], (double)n / (double)count,
                                                  (double)(n + 1) / (double)count))) {
                return false;
            }
        }
    }
    const size_t segments = course->spans.count / curve->spans_per_node;
    for (size_t n = 0; n < segments + (axis->closed ? 0 : 3); n++) {
        /* Node n stands where segments n - 2 and n - 1 meet. */
        const size_t before =
            axis->closed ? (n + segments - 2) % segments : (size_t)fl_clamp((double)n - 2, 0, (double)segments - 1);
        const size_t after =
            axis->closed ? (before + 1) % segments : (size_t)fl_clamp((double)n - 1, 0, (double)segments - 1);
        if (!FL_APPEND(course->nodes,
                       node_between(curve, &course->spans.items[(before + 1) * curve->spans_per_node - 1],
                                    &course->spans.items[after * curve->spans_per_node]))) {
            return false;
        }
    }
    return true;
}

static double patch_length(const fleuron_patch *patch) {
    fleuron_point points[4];
    for (int n = 0; n < 4; n++) {
        points[n] = fl_flattened(fl_cartesian(patch->points[n][0]));
    }
    return fl_cubic_length(points);
}

/* A single line covers no area, so its halo surrounds the line itself, there and back. */
static void outline_line(const line *curve, fl_outline *outline) {
    fl_course course = {0};
    outline->failed |= !plot_line(curve, 0, &course);
    for (size_t n = 0; !outline->failed && n < 2 * course.spans.count; n++) {
        const bool back = n >= course.spans.count;
        const fleuron_point *p = course.spans.items[back ? 2 * course.spans.count - 1 - n : n].points_mm;
        const fleuron_point aside =
            fl_times(fl_rightward(fl_heading(fl_minus(p[3], p[0]))), (back ? 1 : -1) * curve->width_mm / 2);
        (n == 0 ? fl_outline_move : fl_outline_line)(outline, fl_plus(p[back ? 3 : 0], aside));
        fl_outline_curve(outline, fl_plus(p[back ? 2 : 1], aside), fl_plus(p[back ? 1 : 2], aside),
                         fl_plus(p[back ? 0 : 3], aside));
    }
    fl_outline_close(outline);
    free(course.spans.items);
    free(course.nodes.items);
}

static bool outline_band(const fl_workshop *shop, const fl_panel *panel, fl_outline *outline) {
    fl_facets mesh;
    const bool ok = fl_facets_build(shop, &mesh, panel, 1);
    if (ok) {
        fl_trace_footprint(&mesh, outline);
    }
    fl_facets_release(&mesh);
    return ok;
}

static bool as_line(const fl_workshop *shop, const fl_panel *unkeyed, line curve, fl_sketch *sketch,
                    fl_family *family) {
    const size_t segments = unkeyed->axes[FLEURON_ALONG_T].patch_count;
    size_t *counts = fl_arena_new(&sketch->arena, segments, sizeof *counts);
    curve.node_counts = counts;
    family->context = fl_arena_copy(&sketch->arena, &curve, 1, sizeof curve);
    if (counts == NULL || family->context == NULL) {
        return fl_fail_memory(shop->error);
    }
    double nodes = 0;
    for (size_t i = 0; i < segments; i++) {
        counts[i] = fl_count(patch_length(&unkeyed->patches[i]) / FL_NODE_SPACING_MM);
        nodes += (double)counts[i];
    }
    family->length_mm = nodes * FL_NODE_SPACING_MM;
    family->lines.count = 1;
    family->plot = plot_line;
    if (!fl_spend(shop, SPAN_COST * nodes * (double)curve.spans_per_node)) {
        return false;
    }
    if (shop->layer->halo_mm != FL_NONE) {
        outline_line(&curve, &sketch->footprint);
    }
    return true;
}

static bool add_family(const fl_workshop *shop, const fl_keyed_net *fixed, fl_pick pick, fl_sketch *sketch) {
    const fl_curve_layer *curve = (const fl_curve_layer *)shop->layer;
    fl_family family = {.number = (uint32_t)sketch->families.count, .lines = curve->lines, .s_to = 1};
    fl_arena scratch = {0};
    fl_panel unkeyed, keyed = {0};
    bool ok = fl_picked_panel(shop, &curve->net, fixed, (fl_pick){0}, &scratch, &unkeyed) &&
              fl_picked_panel(shop, &curve->net, fixed, pick, &sketch->arena, &keyed);
    family.carrier = keyed.carrier;
    if (ok && curve->depth_mm > 0) {
        family.length_mm = fl_panel_extent(&unkeyed, FLEURON_ALONG_T).length_mm;
        family.least_spans = SPANS_IN_A_BAND_PATCH * (double)keyed.axes[FLEURON_ALONG_T].patch_count;
        family.depth_mm = curve->depth_mm;
        ok = curve->layer.halo_mm == FL_NONE || outline_band(shop, &keyed, &sketch->footprint);
    } else if (ok) {
        const line single = {keyed, NULL, fixed->net->rational ? SPANS_FOR_WEIGHTS : 1, curve->lines.width_mm, NULL};
        ok = as_line(shop, &unkeyed, single, sketch, &family);
    }
    fl_arena_release(&scratch);
    return ok && (FL_APPEND(sketch->families, family) || fl_fail_memory(shop->error));
}

bool fl_sketch_curve(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch) {
    const fl_curve_layer *curve = (const fl_curve_layer *)shop->layer;
    for (unsigned copy = 0; copy < curve->fan; copy++) {
        const double share = curve->fan > 1 ? (double)copy / (curve->fan - 1) : 1;
        const size_t first = sketch->nets.count;
        if (!fl_sketch_blueprint(shop, &curve->net, share, sketch)) {
            return false;
        }
        for (size_t n = first; n < sketch->nets.count; n++) {
            sketch->nets.items[n].tangents = curve->depth_mm > 0 ? FL_TANGENTS_ACROSS_RUNGS : FL_TANGENTS_ALONG_T;
            if (!add_family(shop, &sketch->nets.items[n], (fl_pick){shape, 2 * share - 1}, sketch)) {
                return false;
            }
        }
    }
    const size_t each = curve->net.form == FL_FORM_LITERAL ? curve->net.segment_counts[FLEURON_ALONG_T] : 1;
    for (size_t n = 0; curve->fan > 1 && curve->depth_mm == 0 && n < sketch->families.count; n++) {
        line *single = (line *)sketch->families.items[n].context;
        single->neighbour = sketch->families.items[n < each ? n + each : n - each].carrier;
    }
    return curve->typed.show_ink == FL_NO_INK ||
           fl_show_net(shop, &curve->net, (fl_pick){shape, 1}, curve->typed.show_ink, sketch);
}
