/* The joined form, and where it can take a control point. */
#include "spline/net.h"

static const char LOST_WEIGHT[] =
    "gets a weight of zero or less at these offsets; use smaller offsets or more even weights";

fleuron_homogeneous fl_net_joined(const fleuron_net *net, size_t i, size_t j, const fleuron_offsets *offsets) {
    const fl_blend t = fl_axis_joined(&net->t, i, offsets->t), s = fl_axis_joined(&net->s, j, offsets->s);
    return fl_net_blend(net, &t, &s);
}

fleuron_net *fleuron_net_join(const fleuron_net *net, const fleuron_offsets *offsets, fleuron_error *error) {
    fleuron_net *joined = fl_net_like(net, error);
    if (!joined) {
        return NULL;
    }
    const size_t columns = net->s.point_count;
    for (size_t n = 0; n < net->t.point_count * columns; n++) {
        joined->points[n] = fl_net_joined(net, n / columns, n % columns, &offsets[n]);
    }
    return fl_net_finish(joined, LOST_WEIGHT, error);
}

static size_t corner_blends(const fl_axis *axis, size_t point, const double low[3], const double high[3],
                            fl_blend blends[8]) {
    size_t count = 0;
    for (unsigned corner = 0; corner < 8; corner++) {
        double offsets[3];
        bool repeats = false;
        for (unsigned i = 0; i < 3; i++) {
            const bool raised = corner >> i & 1;
            offsets[i] = raised ? high[i] : low[i];
            repeats |= raised && high[i] == low[i];
        }
        if (!repeats) {
            blends[count++] = fl_axis_joined(axis, point, offsets);
        }
    }
    return count;
}

size_t fl_net_corners(const fleuron_net *net, size_t i, size_t j, const fleuron_offsets *low,
                      const fleuron_offsets *high, fleuron_homogeneous corners[FL_MOST_CORNERS], fleuron_error *error) {
    fl_blend t[8], s[8];
    const size_t t_count = corner_blends(&net->t, i, low->t, high->t, t);
    const size_t s_count = corner_blends(&net->s, j, low->s, high->s, s);
    for (size_t n = 0; n < t_count * s_count; n++) {
        corners[n] = fl_net_blend(net, &t[n / s_count], &s[n % s_count]);
        if (!fl_check_point(corners[n], i * net->s.point_count + j, LOST_WEIGHT, error)) {
            return 0;
        }
    }
    return t_count * s_count;
}

/* A ratio of affine functions is monotonic while its divisor keeps its sign, so weighted points peak at corners too. */
bool fleuron_net_interval(const fleuron_net *net, size_t i, size_t j, const fleuron_offsets *low,
                          const fleuron_offsets *high, fleuron_interval *interval, fleuron_error *error) {
    fleuron_homogeneous corners[FL_MOST_CORNERS];
    const size_t count = fl_net_corners(net, fl_index_within(i, net->t.point_count),
                                        fl_index_within(j, net->s.point_count), low, high, corners, error);
    *interval = fl_interval_empty();
    for (size_t n = 0; n < count; n++) {
        fl_interval_widen(interval, fl_cartesian(corners[n]));
    }
    return count > 0;
}
