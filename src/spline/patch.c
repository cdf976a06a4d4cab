/* A net as Bezier patches, with their tangents and normals. */
#include "spline/net.h"

#include <string.h>

static fleuron_patch stepped_patch(const fleuron_net *net, size_t i, size_t j, const fleuron_steps *t_steps,
                                   const fleuron_steps *s_steps) {
    i = fl_index_within(i, net->t.span_count);
    j = fl_index_within(j, net->s.span_count);
    const double *t_knots = net->t.spans[i].knots, *s_knots = net->s.spans[j].knots;
    fleuron_patch patch = {.t_from = t_knots[2], .t_to = t_knots[3], .s_from = s_knots[2], .s_to = s_knots[3]};
    fl_blend t[4], s[4];
    for (int n = 0; n < 4; n++) {
        t[n] = fl_axis_bezier(&net->t, i, n, t_steps);
        s[n] = fl_axis_bezier(&net->s, j, n, s_steps);
    }
    for (int n = 0; n < 16; n++) {
        patch.points[n / 4][n % 4] = fl_net_blend(net, &t[n / 4], &s[n % 4]);
    }
    return patch;
}

fleuron_patch fleuron_net_patch(const fleuron_net *net, size_t i, size_t j) {
    return stepped_patch(net, i, j, NULL, NULL);
}

static fleuron_steps without_complements(const fleuron_steps *steps) {
    fleuron_steps kept = steps ? *steps : (fleuron_steps){0};
    memset(kept.complements, 0, sizeof kept.complements);
    return kept;
}

/* A stepped complement moves the curve because the weights no longer sum to 1. Dividing by that sum would undo it,
 * so the divisor is taken without such steps. */
fleuron_patch fleuron_net_literal_patch(const fleuron_net *net, size_t i, size_t j, const fleuron_steps *t,
                                        const fleuron_steps *s) {
    fleuron_patch patch = stepped_patch(net, i, j, t, s);
    if (net->rational) {
        const fleuron_steps affine_t = without_complements(t), affine_s = without_complements(s);
        const fleuron_patch divisor = stepped_patch(net, i, j, &affine_t, &affine_s);
        for (int n = 0; n < 16; n++) {
            patch.points[n / 4][n % 4].w = divisor.points[n / 4][n % 4].w;
        }
    }
    return patch;
}

typedef struct bernstein {
    double values[4], slopes[4];
} bernstein;

static bernstein bernstein_at(double u) {
    const double v = 1 - u;
    return (bernstein){{v * v * v, 3 * u * v * v, 3 * u * u * v, u * u * u},
                       {-3 * v * v, 3 * v * (v - 2 * u), 3 * u * (2 * v - u), 3 * u * u}};
}

/* The quotient rule: (X / w)' = (X' - w' X / w) / w. */
static fleuron_vector tangent(fleuron_vector point, double weight, fleuron_homogeneous slope) {
    const fleuron_vector top = {slope.x, slope.y, slope.z};
    return fl_vector_scale(fl_vector_subtract(top, fl_vector_scale(point, slope.w)), 1 / weight);
}

fleuron_frame fleuron_patch_frame(const fleuron_patch *patch, double u, double v) {
    const bernstein t = bernstein_at(u), s = bernstein_at(v);
    fleuron_homogeneous values[4], slopes[4];
    for (int a = 0; a < 4; a++) {
        values[a] = fl_combine(s.values, patch->points[a]);
        slopes[a] = fl_combine(s.slopes, patch->points[a]);
    }
    const fleuron_homogeneous here = fl_combine(t.values, values);
    fleuron_frame frame = {.point = fl_cartesian(here)};
    frame.along_t = tangent(frame.point, here.w, fl_combine(t.slopes, values));
    frame.along_s = tangent(frame.point, here.w, fl_combine(t.values, slopes));
    /* Below this the cross product is rounding error, as it is all along a curve. */
    const fleuron_vector cross = fl_vector_cross(frame.along_t, frame.along_s);
    const double sizes = fl_vector_dot(frame.along_t, frame.along_t) + fl_vector_dot(frame.along_s, frame.along_s);
    if (fl_vector_dot(cross, cross) > 1e-26 * sizes * (sizes + fl_vector_dot(frame.point, frame.point))) {
        frame.normal = fl_vector_unit(cross);
    }
    return frame;
}

fleuron_frame fleuron_net_frame(const fleuron_net *net, double t, double s) {
    double u, v;
    const size_t i = fl_axis_locate(&net->t, t, &u), j = fl_axis_locate(&net->s, s, &v);
    const fleuron_patch patch = fleuron_net_patch(net, i, j);
    const bool curve = net->s.point_count == 1;
    fleuron_frame frame = fleuron_patch_frame(&patch, u, curve ? 0 : v);
    frame.along_t = fl_vector_scale(frame.along_t, 1 / (patch.t_to - patch.t_from));
    frame.along_s = fl_vector_scale(frame.along_s, curve ? 0 : 1 / (patch.s_to - patch.s_from));
    return frame;
}
