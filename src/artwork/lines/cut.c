#include "artwork/lines/cut.h"

/* Steps along a span are never shorter than the first, nor longer than the second where something may be hidden. */
static const double LEAST_STEP_MM = 0.04, MOST_STEP_MM = 0.4;

typedef struct walk {
    const fl_cutter *cutter;
    const fl_span *span;
    size_t near_count;
    double width_mm;
} walk;

/* Thin rings of bare paper, at two levels of three crossing waves. A gap takes the same share of any screen, once the
 * round ends of its lines are allowed for. */
static double tracery_clearance(fleuron_point point, double size_mm, double width_mm) {
    static const fleuron_point WAVES[] = {{1, 0}, {0.5, 0.866}, {-0.5, 0.866}};
    double level = 0;
    fleuron_point slope = {0};
    for (size_t i = 0; i < FL_COUNT(WAVES); i++) {
        const fleuron_point wave = fl_direction(fl_inner(point, WAVES[i]) / size_mm);
        level += wave.x;
        slope = fl_along(slope, WAVES[i], wave.y * FL_TAU / size_mm);
    }
    const double distance_mm = fabs(fabs(level - 0.6) - 1) / fl_max(fl_norm(slope), 1e-6);
    return 0.6 *
           (distance_mm - 0.02 * size_mm - 0.25 * width_mm); /* the distance is an estimate, so step short of it */
}

static double carrier_clearance(const fl_cutter *cutter, fl_ts place) {
    const fl_family *family = cutter->family;
    double clearance_mm = 1e9;
    if (cutter->ends_in_t) {
        clearance_mm = fl_min(place.t, 1 - place.t) * family->length_mm + 1e-6;
    }
    if (cutter->ends_in_s) {
        const double share = fl_min(place.s - family->s_from, family->s_to - place.s) / (family->s_to - family->s_from);
        clearance_mm = fl_min(clearance_mm, share * family->depth_mm + 1e-6);
    }
    return clearance_mm;
}

static double clearance_at(const walk *w, double u) {
    const fl_cutter *cutter = w->cutter;
    const fl_span *span = w->span;
    const fleuron_point point = fl_cubic_at(span->points_mm, u);
    const fl_ts place = {span->from.t + u * (span->to.t - span->from.t),
                         span->from.s + u * (span->to.s - span->from.s)};
    double clearance_mm = fl_min(carrier_clearance(cutter, place), MOST_STEP_MM);
    if (cutter->camouflage_mm > 0) {
        clearance_mm = fl_min(clearance_mm, tracery_clearance(point, cutter->camouflage_mm, w->width_mm));
    }
    for (size_t i = 0; i < w->near_count; i++) {
        clearance_mm = fl_min(clearance_mm, fl_fence_clearance(cutter->near[i], point, w->width_mm, MOST_STEP_MM));
    }
    if (clearance_mm > 0 && cutter->family->shows_at != NULL) {
        const double step_mm = fl_min(clearance_mm, MOST_STEP_MM / 1.5);
        return cutter->family->shows_at(cutter->family->context, place) ? step_mm : -step_mm;
    }
    return clearance_mm;
}

/* The end of the range that shows, to within about 2 um. */
static double find_edge(const walk *w, double shown, double hidden, double speed_mm) {
    while (fabs(shown - hidden) * speed_mm > 0.002) {
        const double middle = (shown + hidden) / 2;
        *(clearance_at(w, middle) > 0 ? &shown : &hidden) = middle;
    }
    return shown;
}

static size_t walk_span(const walk *w, fl_stretch *stretches) {
    const fleuron_point *p = w->span->points_mm;
    const double speed_mm =
        fl_max(3 * fl_max(fl_max(fl_apart(p[0], p[1]), fl_apart(p[1], p[2])), fl_apart(p[2], p[3])), 1e-6);
    size_t count = 0;
    double start = 0;
    double clearance_mm = clearance_at(w, 0);
    for (double u = 0; u < 1 && count + 1 < FL_MOST_STRETCHES;) {
        const double next = fl_min(1, u + fl_max(fl_max(fabs(clearance_mm), LEAST_STEP_MM) / speed_mm, 1e-3));
        const double next_mm = clearance_at(w, next);
        if (clearance_mm > 0 && next_mm <= 0) {
            stretches[count++] = (fl_stretch){start, find_edge(w, u, next, speed_mm)};
        } else if (clearance_mm <= 0 && next_mm > 0) {
            start = find_edge(w, next, u, speed_mm);
        }
        u = next;
        clearance_mm = next_mm;
    }
    if (clearance_mm > 0) {
        stretches[count++] = (fl_stretch){start, 1};
    }
    return count;
}

size_t fl_cut_span(const fl_cutter *cutter, const fl_span *span, fl_stretch stretches[FL_MOST_STRETCHES]) {
    const double *widths = span->widths_mm;
    walk w = {cutter, span, 0, fl_max(fl_max(widths[0], widths[1]), fl_max(widths[2], widths[3]))};
    const double least_on_carrier = fl_min(carrier_clearance(cutter, span->from), carrier_clearance(cutter, span->to));
    const fleuron_box box = fl_cubic_box(span->points_mm);
    const fleuron_point centre = fl_box_centre(box);
    const double radius_mm = fl_norm(fl_box_size(box)) / 2;
    for (size_t i = 0; i < cutter->fence_count; i++) {
        const fl_fence *fence = cutter->fences[i];
        const double clearance_mm = fl_fence_clearance(fence, centre, w.width_mm, radius_mm + 0.01);
        if (clearance_mm < -radius_mm) {
            return 0;
        }
        if (clearance_mm <= radius_mm) {
            cutter->near[w.near_count++] = fence;
        }
    }
    if (w.near_count == 0 && least_on_carrier > 0 && cutter->camouflage_mm == 0 && cutter->family->shows_at == NULL) {
        stretches[0] = (fl_stretch){0, 1};
        return 1;
    }
    return walk_span(&w, stretches);
}
