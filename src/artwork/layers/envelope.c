#include "artwork/layers/envelope.h"

/* Each is a net of heights from the middle of a lobe to its end. */
static const struct {
    double rise;
    size_t count;
    double heights[13];
} MOTIFS[] = {
    [FL_MOTIF_PLAIN] = {0, 2, {0, 0}},
    [FL_MOTIF_WAVE] = {0.10, 7, {1, 0.866, 0.5, 0, -0.5, -0.866, -1}},
    [FL_MOTIF_SCALLOP] = {0.11, 9, {1, 0.97, 0.87, 0.71, 0.48, 0.17, -0.22, -0.7, -1.3}},
    [FL_MOTIF_STAR] = {0.12, 9, {1.3, 0.7, 0.22, -0.17, -0.48, -0.71, -0.87, -0.97, -1}},
    [FL_MOTIF_PETAL] = {0.18, 9, {1, 0.96, 0.84, 0.63, 0.33, -0.08, -0.55, -0.92, -1.05}},
    [FL_MOTIF_OGEE] = {0.13, 9, {1.3, 0.72, 0.36, 0.2, 0.08, -0.12, -0.44, -0.86, -1.2}},
    [FL_MOTIF_GEAR] = {0.07, 9, {1, 1, 1, 0.8, 0, -0.8, -1, -1, -1}},
    [FL_MOTIF_TREFOIL] = {0.12, 10, {1, 0.88, 0.5, -0.05, 0.1, 0.24, 0.1, -0.25, -0.75, -1.15}},
    [FL_MOTIF_CROWN] = {0.10, 9, {1.2, 0.7, -0.05, -0.65, -1, -0.95, -0.6, -0.15, 0.15}},
    [FL_MOTIF_HEART] = {0.11, 9, {0.15, 0.6, 0.95, 1, 0.82, 0.45, -0.05, -0.65, -1.2}},
};

double fl_envelope_rise(const fl_edge *edge) {
    return edge->profile.count > 0 ? 0.1 : MOTIFS[edge->motif].rise;
}

double fl_edge_rise_mm(const fl_edge *edge, double lobe_mm, double most_mm) {
    if (fl_envelope_rise(edge) == 0) {
        return 0;
    }
    return edge->rise_mm > 0 ? edge->rise_mm : fl_min(fl_envelope_rise(edge) * lobe_mm, most_mm);
}

/* The B-spline of the heights, mirrored at both ends. */
static double motif_at(const fl_edge *edge, double share) {
    const double *heights = edge->profile.count > 0 ? edge->profile.items : MOTIFS[edge->motif].heights;
    const size_t period = 2 * ((edge->profile.count > 0 ? edge->profile.count : MOTIFS[edge->motif].count) - 1);
    const double u = share * (double)period;
    fleuron_point net[4];
    for (size_t i = 0; i < 4; i++) {
        const size_t k = ((size_t)u + period + i - 1) % period;
        net[i] = (fleuron_point){0, heights[k <= period / 2 ? k : period - k]};
    }
    return fl_spline_at(net, 4, false, u - floor(u)).y;
}

/* The key adds the first three harmonics. They are weak enough never to undo the motif. */
static double keyed_at(const double *units, double share) {
    static const double STRENGTHS[] = {0.45, 0.85, 0.4};
    double sum = 0;
    for (size_t i = 0; i < FL_COUNT(STRENGTHS); i++) {
        sum += STRENGTHS[i] * units[i] * fl_direction((double)(i + 1) * share).x;
    }
    return sum;
}

void fl_envelope_lobe(const fl_edge *edge, double variety, const double *units, double *heights, size_t count) {
    double least = 1e30;
    double most = -1e30;
    for (size_t k = 0; k < count; k++) {
        const double share = (double)(k <= count / 2 ? k : count - k) / (double)count + (edge->stagger ? 0.5 : 0);
        heights[k] = motif_at(edge, share) + (units != NULL ? variety * keyed_at(units, share) : 0);
        least = fl_min(least, heights[k]);
        most = fl_max(most, heights[k]);
    }
    const double strength = units != NULL ? 1 - 0.25 * variety * (1 + units[3]) : 1;
    for (size_t k = 0; k < count; k++) {
        heights[k] = most - least > 1e-9 ? strength * (2 * heights[k] - most - least) / (most - least) : 0;
    }
}
