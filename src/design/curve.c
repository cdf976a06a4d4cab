/* Settings of curves. */
#include "design/surface.h"

static const fl_setting CURVE[] = {
    FL_INCLUDED(fl_curve_layer, layer, FL_LAYER_GROUP),
    FL_INCLUDED(fl_curve_layer, modifiers, FL_MODIFIERS_GROUP),
    FL_INCLUDED(fl_curve_layer, lines, FL_LINES_GROUP),
    FL_INCLUDED(fl_curve_layer, typed, FL_NET_GROUP),
    FL_SETTING("scale", fl_curve_layer, scale, FL_NUMBER, .fallback = "1", .least = 0.001, .most = 1000,
               .help = "Millimetres to a unit of the net, whose origin is at `at`."),
    FL_SETTING("fan", fl_curve_layer, fan, FL_WHOLE, .fallback = "1", .least = 1, .most = 200,
               .help = "Draws the curve so many times, with your offsets growing from nothing to their full size, "
                       "and the key's from their opposites."),
    FL_SETTING("depth", fl_curve_layer, depth_mm, FL_LENGTH, .least = 0.1, .most = 500,
               .help = "Makes the curve the middle of a band this deep, which carries the `weave`."),
};

/* The heading to the next point that lies elsewhere, forwards or backwards; zero if there is none. */
static fleuron_vector heading_from(const fl_blueprint *curve, size_t index, bool forwards) {
    const size_t count = curve->axes[FLEURON_ALONG_T].point_count;
    const size_t ahead = forwards ? count - 1 - index : index;
    const size_t steps = curve->axes[FLEURON_ALONG_T].ends == FLEURON_ENDS_CLOSED ? count - 1 : ahead;
    for (size_t step = 1; step <= steps && step <= 3; step++) {
        const fleuron_vector other = curve->points[(forwards ? index + step : index + count - step) % count];
        const fleuron_vector heading = fl_vector_unit(fl_vector_subtract(other, curve->points[index]));
        if (fl_vector_length(heading) > 0) {
            return fl_vector_scale(heading, forwards ? 1 : -1);
        }
    }
    return (fleuron_vector){0};
}

/* Sets a rung of four points across each point, mitred so that the band keeps its depth round a bend. */
static bool widen_to_band(fl_reader *reader, double depth_mm, fl_blueprint *band) {
    const fl_blueprint curve = *band;
    band->axes[FLEURON_ALONG_S] = (fleuron_axis){.basis = FLEURON_BASIS_BEZIER, .point_count = 4};
    band->weights = fl_arena_new(reader->arena, fl_blueprint_size(band), sizeof *band->weights);
    if (band->weights == NULL || !fl_allocate_net(reader, band)) {
        return fl_fail_memory(reader->error);
    }
    band->periods[FLEURON_ALONG_S] = 1;
    for (size_t n = 0; n < fl_blueprint_size(band); n++) {
        const fleuron_vector in = heading_from(&curve, n / 4, false), out = heading_from(&curve, n / 4, true);
        const fleuron_vector mitre =
            fl_vector_scale(fl_vector_add(in, out), 1 / fmax(1 + fl_vector_dot(in, out), 0.25));
        const double aside_mm = depth_mm * ((double)(n % 4) / 3 - 0.5);
        band->points[n] =
            fl_vector_add(curve.points[n / 4], fl_vector_scale((fleuron_vector){-mitre.y, mitre.x, 0}, aside_mm));
        band->weights[n] = curve.weights != NULL ? curve.weights[n / 4] : 1;
        band->boxes[n] = curve.boxes[n / 4];
    }
    return true;
}

static bool finish_curve(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_curve_layer *curve = value;
    fl_typed_net *typed = &curve->typed;
    if (curve->depth_mm == 0 && (fl_yaml_find(map, "weave") != NULL || fl_yaml_find(map, "lines") != NULL)) {
        return fl_refuse(reader, map->line, "several lines or a weave need a band to lie on; give the curve a `depth`");
    }
    if (curve->depth_mm == 0 && !fl_lacks(reader, map,
                                          FL_NAMES("strand", "pitch", "period", "repeats", "swing", "twist", "phase",
                                                   "spread", "inset", "flip", "latent", "void", "anti-scan"),
                                          "a curve that has no `depth`")) {
        return false;
    }
    curve->layer.kind = FL_LAYER_CURVE;
    curve->layer.modifiers = &curve->modifiers;
    return fl_read_curve(reader, map, typed, curve->scale, &curve->net) && fl_settle_variety(reader, map, typed) &&
           fl_open_to_key(reader, typed->variety, &curve->net) && fl_read_offsets(reader, map, typed, &curve->net) &&
           (curve->depth_mm == 0 || widen_to_band(reader, curve->depth_mm, &curve->net)) &&
           fl_finish_layer(reader, map, &curve->layer, fl_lines_vary(&curve->lines));
}

static const char *const DEFAULTS[] = {"halo", "none", "width", "0.15 mm", NULL};

const fl_group FL_CURVE_GROUP = {.name = "curve",
                                 .help = "The curve of a typed net, a fan of such curves, or a band along one.",
                                 .size = sizeof(fl_curve_layer),
                                 FL_SETTINGS(CURVE),
                                 .defaults = DEFAULTS,
                                 .finish = finish_curve};
