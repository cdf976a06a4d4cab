#include "artwork/nest.h"

typedef struct curve {
    const fleuron_point *net;
    size_t count;
    fleuron_point size_mm;
    bool closed, backwards;
} curve;

static fleuron_point curve_at(const curve *c, double share) {
    if (c->count == 0) {
        const fleuron_point direction = fl_direction(share);
        return (fleuron_point){c->size_mm.x / 2 * direction.y, -c->size_mm.y / 2 * direction.x};
    }
    return fl_spline_at(c->net, c->count, c->closed,
                        (c->backwards ? 1 - share : share) * (double)(c->closed ? c->count : c->count - 3));
}

static double step_length(const curve *c, size_t step) {
    return fl_apart(curve_at(c, (double)step / FL_TRACK_STEPS), curve_at(c, (double)(step + 1) / FL_TRACK_STEPS));
}

void fl_track_init(fl_track *track, const fleuron_point *net, size_t count, fleuron_point size_mm, bool closed) {
    double area = 0;
    for (size_t i = 0; i < count; i++) {
        area += fl_outer(net[i], net[(i + 1) % count]);
    }
    const curve c = {net, count, size_mm, closed, closed && area < 0};
    track->closed = closed;
    track->length_mm = 0;
    for (size_t step = 0; step < FL_TRACK_STEPS; step++) {
        track->length_mm += step_length(&c, step);
    }
    size_t step = 0;
    double before_mm = 0;
    double step_mm = step_length(&c, 0);
    for (size_t i = 0; i <= FL_TRACK_STEPS; i++) {
        const double wanted_mm = track->length_mm * (double)i / FL_TRACK_STEPS;
        while (step + 1 < FL_TRACK_STEPS && before_mm + step_mm < wanted_mm) {
            before_mm += step_mm;
            step_mm = step_length(&c, ++step);
        }
        const double within = fl_clamp((wanted_mm - before_mm) / fl_max(step_mm, 1e-12), 0, 1);
        track->points[i] = curve_at(&c, ((double)step + within) / FL_TRACK_STEPS);
    }
}

static fleuron_point point_at(const fl_track *track, double share) {
    const double u = (track->closed ? share - floor(share) : share) * FL_TRACK_STEPS;
    const size_t step = (size_t)fl_clamp(u, 0, FL_TRACK_STEPS - 1);
    return fl_between(track->points[step], track->points[step + 1], u - (double)step);
}

fl_guide_point fl_track_at(const void *track, double share) {
    const fleuron_point ahead =
        fl_minus(point_at(track, share + 1.0 / FL_TRACK_STEPS), point_at(track, share - 1.0 / FL_TRACK_STEPS));
    return (fl_guide_point){point_at(track, share), fl_rightward(fl_heading(ahead))};
}
