#include "artwork/lines/carrier.h"

/* Bernstein weights, and their derivatives by the carrier's parameter. */
typedef struct weights {
    size_t patch;
    double value[4], slope[4];
} weights;

const fl_carrier *fl_carrier_new(fl_arena *arena, const fleuron_net *net, bool closed_t, bool closed_s) {
    const size_t rows = fleuron_net_segment_count(net, FLEURON_ALONG_T);
    const size_t columns = fleuron_net_segment_count(net, FLEURON_ALONG_S);
    fl_carrier *carrier = fl_arena_new(arena, 1, sizeof *carrier);
    fl_weighted(*patches)[4][4] = fl_arena_new(arena, rows * columns, sizeof *patches);
    double *t_breaks = fl_arena_new(arena, rows + columns + 2, sizeof *t_breaks);
    if (carrier == NULL || patches == NULL || t_breaks == NULL) {
        return NULL;
    }
    double *s_breaks = t_breaks + rows + 1;
    const fleuron_patch first = fleuron_net_patch(net, 0, 0);
    const fleuron_patch last = fleuron_net_patch(net, rows - 1, columns - 1);
    for (size_t n = 0; n < rows * columns; n++) {
        const fleuron_patch patch = fleuron_net_patch(net, n / columns, n % columns);
        for (size_t k = 0; k < 16; k++) {
            const fleuron_homogeneous point = patch.points[k / 4][k % 4];
            patches[n][k / 4][k % 4] = (fl_weighted){point.x, point.y, point.w};
        }
        t_breaks[n / columns + 1] = (patch.t_to - first.t_from) / (last.t_to - first.t_from);
        s_breaks[n % columns + 1] = (patch.s_to - first.s_from) / (last.s_to - first.s_from);
    }
    *carrier =
        (fl_carrier){{rows, t_breaks, closed_t}, {columns, s_breaks, closed_s}, (const fl_weighted(*)[4][4])patches};
    return carrier;
}

static inline weights weigh(const fl_carrier_axis *axis, double parameter) {
    if (axis->closed) {
        parameter -= (double)(long)parameter - (parameter < 0);
    }
    const double within = fl_clamp(parameter, 0, 1);
    size_t patch = (size_t)fl_min(within * (double)axis->patch_count, (double)axis->patch_count - 1);
    while (within < axis->breaks[patch]) {
        patch--;
    }
    while (patch + 1 < axis->patch_count && within > axis->breaks[patch + 1]) {
        patch++;
    }
    const double rate = 1 / (axis->breaks[patch + 1] - axis->breaks[patch]);
    const double u = (within - axis->breaks[patch]) * rate;
    const double v = 1 - u;
    weights w = {patch,
                 {v * v * v, 3 * v * v * u, 3 * v * u * u, u * u * u},
                 {-3 * rate * v * v, 3 * rate * v * (v - 2 * u), 3 * rate * u * (2 * v - u), 3 * rate * u * u}};
    for (size_t i = 0; parameter != within && i < 4; i++) {
        w.value[i] += (parameter - within) * w.slope[i];
    }
    return w;
}

static inline fl_weighted mix(const fl_weighted p[4], const double w[4]) {
    return (fl_weighted){p[0].x * w[0] + p[1].x * w[1] + p[2].x * w[2] + p[3].x * w[3],
                         p[0].y * w[0] + p[1].y * w[1] + p[2].y * w[2] + p[3].y * w[3],
                         p[0].w * w[0] + p[1].w * w[1] + p[2].w * w[2] + p[3].w * w[3]};
}

static inline void mix_rows(const fl_weighted patch[4][4], const double w[4], fl_weighted rows[4]) {
    for (size_t i = 0; i < 4; i++) {
        rows[i] = mix(patch[i], w);
    }
}

/* The weight can only fail far past the end of a perspective surface, where no line shows. */
static inline fleuron_point on_page(fl_weighted point) {
    return fl_times((fleuron_point){point.x, point.y}, 1 / fl_max(point.w, 1e-6));
}

fleuron_point fl_carrier_point(const fl_carrier *carrier, fl_ts place) {
    const weights t = weigh(&carrier->t, place.t);
    const weights s = weigh(&carrier->s, place.s);
    fl_weighted rows[4];
    mix_rows(carrier->patches[t.patch * carrier->s.patch_count + s.patch], s.value, rows);
    return on_page(mix(rows, t.value));
}

/* The homogeneous point, and its derivatives by t, by s and by both. */
typedef struct jet {
    fl_weighted terms[4];
    fleuron_point point, along_t, along_s;
} jet;

static inline jet jet_at(const fl_carrier *carrier, fl_ts place) {
    const weights t = weigh(&carrier->t, place.t);
    const weights s = weigh(&carrier->s, place.s);
    fl_weighted rows[4];
    fl_weighted slopes[4];
    mix_rows(carrier->patches[t.patch * carrier->s.patch_count + s.patch], s.value, rows);
    mix_rows(carrier->patches[t.patch * carrier->s.patch_count + s.patch], s.slope, slopes);
    jet j = {.terms = {mix(rows, t.value), mix(rows, t.slope), mix(slopes, t.value), mix(slopes, t.slope)}};
    const double scale = 1 / fl_max(j.terms[0].w, 1e-6);
    j.point = on_page(j.terms[0]);
    j.along_t = fl_times(fl_along((fleuron_point){j.terms[1].x, j.terms[1].y}, j.point, -j.terms[1].w), scale);
    j.along_s = fl_times(fl_along((fleuron_point){j.terms[2].x, j.terms[2].y}, j.point, -j.terms[2].w), scale);
    return j;
}

fl_ts fl_carrier_speeds(const fl_carrier *carrier, fl_ts place) {
    const jet j = jet_at(carrier, place);
    return (fl_ts){fl_norm(j.along_t), fl_norm(j.along_s)};
}

fl_node fl_carrier_node(const fl_carrier *carrier, fl_ts place, fleuron_point shift_mm) {
    const jet j = jet_at(carrier, place);
    const double area = fl_outer(j.along_t, j.along_s);
    const double damping = 0.002 * fl_inner(j.along_t, j.along_t) * fl_inner(j.along_s, j.along_s) + 1e-6;
    const double inverse = area / (area * area + damping);
    /* Thirds of the offsets: the blossom gains dt / 3 S_t + ds / 3 S_s + dt ds / 9 S_ts. */
    const double t = fl_clamp(fl_outer(shift_mm, j.along_s) * inverse, -0.1, 0.1);
    const double s = fl_clamp(fl_outer(j.along_t, shift_mm) * inverse, -0.5, 0.5);
    fl_node node;
    for (size_t bit = 0; bit < 2; bit++) {
        const double sign = bit == 1 ? 1 : -1;
        const fleuron_point gain = fl_minus(on_page(mix(j.terms, (double[]){1, sign * t, sign * s, t * s})), j.point);
        node.shift_mm[bit][0] = (float)gain.x;
        node.shift_mm[bit][1] = (float)gain.y;
    }
    return node;
}

static fleuron_point edge_point(const fl_carrier *carrier, size_t row, size_t index) {
    const size_t i = index / 3 < carrier->t.patch_count ? index / 3 : carrier->t.patch_count - 1;
    const size_t j = row < carrier->s.patch_count ? row : row - 1;
    return on_page(carrier->patches[i * carrier->s.patch_count + j][index - 3 * i][3 * (row - j)]);
}

static void follow_edge(const fl_carrier *carrier, size_t row, bool backwards, fl_outline *outline) {
    const size_t last = 3 * carrier->t.patch_count;
    const fleuron_point start = edge_point(carrier, row, backwards ? last : 0);
    if (backwards && !carrier->t.closed) {
        fl_outline_line(outline, start);
    } else {
        fl_outline_move(outline, start);
    }
    for (size_t i = 0; i < last; i += 3) {
        fleuron_point p[3];
        for (size_t k = 0; k < 3; k++) {
            p[k] = edge_point(carrier, row, backwards ? last - i - k - 1 : i + k + 1);
        }
        fl_outline_curve(outline, p[0], p[1], p[2]);
    }
    if (backwards || carrier->t.closed) {
        fl_outline_close(outline);
    }
}

void fl_carrier_strip(const fl_carrier *carrier, size_t from_row, size_t to_row, fl_outline *outline) {
    follow_edge(carrier, from_row, false, outline);
    follow_edge(carrier, to_row, true, outline);
}

void fl_carrier_disc(const fl_carrier *carrier, fl_outline *outline) {
    follow_edge(carrier, 0, false, outline);
}
