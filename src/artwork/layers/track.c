#include "artwork/layers/nest.h"
#include "artwork/layers/panel.h"

typedef struct curve {
    const fleuron_net *net; /* or NULL */
    fleuron_point size_mm;
    bool backwards;
} curve;

static fleuron_point curve_at(const curve *c, double share) {
    if (c->net == NULL) {
        const fleuron_point direction = fl_direction(share);
        return (fleuron_point){c->size_mm.x / 2 * direction.y, -c->size_mm.y / 2 * direction.x};
    }
    const double segments = (double)fleuron_net_segment_count(c->net, FLEURON_ALONG_T);
    const double place = (c->backwards ? 1 - share : share) * segments, segment = fl_min(floor(place), segments - 1);
    const fleuron_patch patch = fleuron_net_patch(c->net, (size_t)segment, 0);
    return fl_flattened(fleuron_patch_frame(&patch, place - segment, 0).point);
}

static double step_length(const curve *c, size_t step) {
    return fl_apart(curve_at(c, (double)step / FL_TRACK_STEPS), curve_at(c, (double)(step + 1) / FL_TRACK_STEPS));
}

bool fl_track_init(const fl_workshop *shop, fl_track *track, bool closed) {
    const fl_nest_layer *layer = (const fl_nest_layer *)shop->layer;
    const size_t count = fl_blueprint_size(&layer->guide);
    fleuron_net *net = count > 0 ? fl_blueprint_open(&layer->guide, shop->error) : NULL;
    if (count > 0 && net == NULL) {
        return false;
    }
    double area = 0;
    for (size_t i = 0; i < count; i++) {
        area += fl_vector_cross(layer->guide.points[i], layer->guide.points[(i + 1) % count]).z;
    }
    const curve c = {net, layer->size_mm, closed && area < 0};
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
    fleuron_net_free(net);
    return true;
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
