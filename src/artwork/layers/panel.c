#include "artwork/layers/panel.h"

#include "spline/net.h"

enum {
    SAMPLES_IN_A_PATCH = 4
};

bool fl_panel_init(fl_panel *panel, fl_arena *arena, const fleuron_net *net) {
    const size_t columns = net->s.span_count, count = net->t.span_count * columns;
    const fl_carrier *carrier = fl_carrier_new(arena, net, net->t.closed, net->s.closed);
    fleuron_patch *patches = fl_arena_new(arena, count, sizeof *patches);
    if (carrier == NULL || patches == NULL) {
        return false;
    }
    for (size_t n = 0; n < count; n++) {
        patches[n] = fleuron_net_patch(net, n / columns, n % columns);
    }
    *panel = (fl_panel){carrier, {carrier->t, carrier->s}, patches};
    return true;
}

typedef struct location {
    size_t patch;
    double place, rate;
} location;

static location locate(const fl_carrier_axis *axis, double parameter) {
    parameter = axis->closed ? parameter - floor(parameter) : fl_clamp(parameter, 0, 1);
    const size_t low = fl_interval_of(axis->breaks, axis->patch_count, parameter);
    const double rate = 1 / fl_max(axis->breaks[low + 1] - axis->breaks[low], 1e-30);
    return (location){low, (parameter - axis->breaks[low]) * rate, rate};
}

fleuron_frame fl_panel_frame(const fl_panel *panel, fl_ts place) {
    const location t = locate(&panel->axes[FLEURON_ALONG_T], place.t),
                   s = locate(&panel->axes[FLEURON_ALONG_S], place.s);
    const fleuron_patch *patch = &panel->patches[t.patch * panel->axes[FLEURON_ALONG_S].patch_count + s.patch];
    fleuron_frame frame = fleuron_patch_frame(patch, t.place, s.place);
    frame.along_t = fl_vector_scale(frame.along_t, t.rate);
    frame.along_s = fl_vector_scale(frame.along_s, s.rate);
    return frame;
}

double fl_spread_mm(const fleuron_frame *frame, fleuron_direction way) {
    const fleuron_point t = fl_flattened(frame->along_t), s = fl_flattened(frame->along_s);
    return fabs(way == FLEURON_ALONG_T ? fl_outer(fl_heading(t), s) : fl_outer(fl_heading(s), t));
}

fl_extent fl_panel_extent(const fl_panel *panel, fleuron_direction way) {
    const size_t rows = SAMPLES_IN_A_PATCH * panel->axes[FLEURON_ALONG_T].patch_count;
    const size_t columns = SAMPLES_IN_A_PATCH * panel->axes[FLEURON_ALONG_S].patch_count;
    fl_extent sum = {0};
    double whole = 0;
    for (size_t n = 0; n < rows * columns; n++) {
        const size_t row = n / columns;
        const fl_ts place = {((double)row + 0.5) / (double)rows, ((double)(n % columns) + 0.5) / (double)columns};
        const fleuron_frame frame = fl_panel_frame(panel, place);
        const double length_mm = fl_norm(fl_flattened(way == FLEURON_ALONG_T ? frame.along_t : frame.along_s));
        const double depth_mm = fl_spread_mm(&frame, way), area = length_mm * depth_mm + 1e-12;
        sum = (fl_extent){sum.length_mm + area * length_mm, sum.depth_mm + area * depth_mm};
        whole += area;
    }
    return (fl_extent){fl_max(sum.length_mm / whole, 0.01), fl_max(sum.depth_mm / whole, 0.01)};
}
