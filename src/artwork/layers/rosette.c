/* The rosette layer: its rings shrink towards its centre. */
#include "artwork/layers/nest.h"

typedef struct disc {
    fl_track rim;
    double radius_mm;
} disc;

static fl_guide_point rim_at(const void *context, double share) {
    const disc *d = context;
    const fleuron_point point = fl_track_at(&d->rim, share).point_mm;
    return (fl_guide_point){point, fl_times(point, -1 / d->radius_mm)};
}

bool fl_sketch_rosette(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch) {
    const fl_nest_layer *rosette = (const fl_nest_layer *)shop->layer;
    disc d;
    if (!fl_track_init(shop, &d.rim, true)) {
        return false;
    }
    d.radius_mm = fl_min(rosette->size_mm.x, rosette->size_mm.y) / 2;
    for (size_t i = 0; rosette->guide.points != NULL && i < FL_TRACK_STEPS; i++) {
        const double radius_mm = fl_norm(d.rim.points[i]);
        d.radius_mm = i == 0 ? radius_mm : fl_min(d.radius_mm, radius_mm);
        if (radius_mm < 0.5 || fl_outer(d.rim.points[i], d.rim.points[i + 1]) <= 0) {
            return fl_fail_layer(shop, rosette->layer.line,
                                 "a rosette's net must go once round [0, 0] without turning back; measure it from the "
                                 "rosette's centre, and place that with `at`");
        }
    }
    const fl_guide guide = {.at = rim_at,
                            .context = &d,
                            .closed = true,
                            .lobes = rosette->edge.lobes,
                            .length_mm = d.rim.length_mm,
                            .radius_mm = d.radius_mm};
    return fl_sketch_nest(shop, shape, &guide, sketch);
}
