#include "artwork/layers/hatching.h"

/* Lines stop swelling to leave the first between them. With less than the second they would fill in, so some end. */
static const double KEPT_PAPER_MM = 0.07, LEAST_PAPER_MM = 0.04;
/* Interlaced lines cover the paper twice or more, so each swells less. */
static const double INTERLACED_SWELL = 0.3;
static const double LEAST_BULGE_MM = 0.02;
/* Crossing lines start between these shades, each at its own, so that the shadow has a feathered edge. */
static const double CROSSING_FROM = 0.56, CROSSING_BY = 0.74;

static double lightest_mm(const fl_surface_layer *surface) {
    return fl_max(surface->lines.width_mm, surface->modifiers.thinnest_mm);
}

/* Only then does a place tell which line it is on. */
static bool runs_straight(const fl_surface_layer *surface) {
    const fl_lines *lines = &surface->lines;
    return lines->weave == FL_WEAVE_PARALLEL && lines->strand.count == 0 && lines->twist == 0 &&
           surface->modifiers.anti_scan == NULL;
}

static double closest_mm(const fl_hatch *hatch) {
    const fl_microtext *letters = hatch->surface->lines.microtext;
    const double line_mm = letters != NULL && letters->every == 1 ? letters->height_mm : lightest_mm(hatch->surface);
    return runs_straight(hatch->surface) ? line_mm + LEAST_PAPER_MM : 0;
}

static const fl_panel *panel_of(const fl_hatch *hatch) {
    return hatch->mesh->grids[hatch->panel].panel;
}

static double gap_mm(const fl_hatch *hatch, const fleuron_frame *frame) {
    return fl_spread_mm(frame, hatch->way) / (double)hatch->line_count;
}

/* The line's place in an even order from 0 to 1, in which any first share of the lines is evenly spread: the bits
 * of its number, reversed. */
static double rank_of(const fl_hatch *hatch, fl_ts place) {
    const double across = hatch->way == FLEURON_ALONG_T ? place.s : place.t;
    double rank = 0, bit = 0.5;
    for (size_t number = (size_t)(fl_clamp(across, 0, 1) * (double)hatch->line_count); number > 0; number /= 2) {
        rank += (double)(number % 2) * bit;
        bit /= 2;
    }
    return rank;
}

/* The gap below which a line ends. Every second one goes before the gap is down to the closest, every second of the
 * rest before half of that, and so on; within each round they go one by one. */
static double ending_gap_mm(const fl_hatch *hatch, double rank) {
    double round = 0.5;
    while (round > rank && rank > 0) {
        round /= 2;
    }
    return rank > 0 ? closest_mm(hatch) * (2 * round + 0.3 * (rank - round)) : 0;
}

/* The gap between the lines that are left. It doubles gently after each round, so that they keep the tone. */
static double kept_gap_mm(const fl_hatch *hatch, double gap) {
    const double closest = closest_mm(hatch);
    for (int round = 0; round < 4 && gap < closest; round++) {
        if (gap > 0.6 * closest) {
            return gap * (1 + fl_smoothstep((closest - gap) / (0.4 * closest)));
        }
        gap *= 2;
    }
    return gap;
}

static double width_mm(const fl_hatch *hatch, const fleuron_frame *frame) {
    const fl_surface_layer *surface = hatch->surface;
    double shade = fl_view_shade(hatch->view, frame);
    if (hatch->in_shadow_only) {
        shade = 0.45 * fl_smoothstep((shade - CROSSING_FROM) / (1 - CROSSING_FROM));
    } else if (surface->crossed || surface->pose.along == FL_HATCHING_BOTH) {
        shade *= 0.75;
    }
    if (surface->lines.weave >= FL_WEAVE_WAVE && surface->lines.weave != FL_WEAVE_RAYS) {
        shade *= INTERLACED_SWELL;
    }
    const double gap = kept_gap_mm(hatch, gap_mm(hatch, frame)), lightest = lightest_mm(surface);
    const double swell = shade * fl_max(0, fl_min(surface->shadow * gap, gap - KEPT_PAPER_MM) - lightest);
    /* Eases into the thickest width, where a plain limit would leave a corner in the line's edge. */
    const double room = fl_max(surface->thickest_mm - lightest, 1e-9), ratio = swell * swell / (room * room);
    return lightest + swell / sqrt(sqrt(1 + ratio * ratio));
}

double fl_hatch_width(const void *context, fl_ts place) {
    const fleuron_frame frame = fl_panel_frame(panel_of(context), place);
    return width_mm(context, &frame);
}

/* A swollen line ends early, so that its round end touches the contour and doesn't bulge through it. */
static bool has_room_for_its_end(const fl_hatch *hatch, const fleuron_frame *frame, fl_ts place) {
    const double bulge_mm =
        (width_mm(hatch, frame) - fl_max(hatch->surface->contour_mm, lightest_mm(hatch->surface))) / 2;
    const bool along_t = hatch->way == FLEURON_ALONG_T;
    const double speed_mm = fl_vector_length(along_t ? frame->along_t : frame->along_s);
    for (int side = -1; bulge_mm > LEAST_BULGE_MM && side <= 1; side += 2) {
        fl_ts end = place;
        double *along = along_t ? &end.t : &end.s;
        *along += side * bulge_mm / fl_max(speed_mm, 10 * bulge_mm);
        const bool off_the_edge = !panel_of(hatch)->axes[hatch->way].closed && (*along < 0 || *along > 1);
        if (off_the_edge || fl_facets_hide(hatch->mesh, hatch->panel, end)) {
            return false;
        }
    }
    return true;
}

bool fl_hatch_shows(const void *context, fl_ts place) {
    const fl_hatch *hatch = context;
    const fleuron_frame frame = fl_panel_frame(panel_of(hatch), place);
    const double rank = runs_straight(hatch->surface) ? rank_of(hatch, place) : 0.5;
    if (gap_mm(hatch, &frame) < ending_gap_mm(hatch, rank)) {
        return false;
    }
    if (hatch->in_shadow_only &&
        fl_view_shade(hatch->view, &frame) < CROSSING_FROM + rank * (CROSSING_BY - CROSSING_FROM)) {
        return false;
    }
    return !fl_facets_hide(hatch->mesh, hatch->panel, place) && has_room_for_its_end(hatch, &frame, place);
}
