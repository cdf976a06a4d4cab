#include "artwork/layers/typed.h"

#include <stdlib.h>

/* The memory of a point with its box, carrier and panel, in segments. */
static const double POINT_COST = 20;
static const double NET_LINE_MM = 0.08, RING_MM = 1.1, DOT_MM = 0.55;

static bool keep_net(const fl_workshop *shop, fl_sketch *sketch, fleuron_net *net, const fl_offset_box *boxes) {
    if (net == NULL) {
        return fl_blame(shop, shop->layer->line);
    }
    if (boxes == NULL || !FL_APPEND(sketch->nets, (fl_keyed_net){.net = net, .boxes = boxes})) {
        fleuron_net_free(net);
        return fl_fail_memory(shop->error);
    }
    return true;
}

static fleuron_steps share_of(const fleuron_steps *steps, double share) {
    fleuron_steps part;
    for (int n = 0; n < 6; n++) {
        part.arguments[n / 2] = share * steps->arguments[n / 2];
        part.ratios[n] = share * steps->ratios[n];
        part.complements[n] = share * steps->complements[n];
    }
    return part;
}

static fleuron_net *literal_net(const fleuron_net *net, size_t index, const fleuron_steps by_hand[2], double share,
                                fleuron_error *error) {
    const fleuron_steps t = share_of(&by_hand[FLEURON_ALONG_T], share), s = share_of(&by_hand[FLEURON_ALONG_S], share);
    const fleuron_patch patch =
        fleuron_net_literal_patch(net, index / net->s.span_count, index % net->s.span_count, &t, &s);
    const size_t columns = net->s.point_count == 1 ? 1 : 4;
    fleuron_vector points[16];
    double weights[16];
    for (size_t n = 0; n < 4 * columns; n++) {
        weights[n] = patch.points[n / columns][n % columns].w;
        if (weights[n] <= 0) {
            fl_error_set(error, FLEURON_ERROR_DESIGN, "the offsets take a weight to zero or less; use smaller ones");
            return NULL;
        }
        points[n] = fl_cartesian(patch.points[n / columns][n % columns]);
    }
    const fleuron_axis axis = {.basis = FLEURON_BASIS_BEZIER, .point_count = 4};
    return fleuron_net_new(&axis, columns == 1 ? NULL : &axis, points, weights, error);
}

bool fl_sketch_blueprint(const fl_workshop *shop, const fl_blueprint *blueprint, double hand_share, fl_sketch *sketch) {
    static const fl_offset_box NO_OFFSETS[16] = {0};
    const size_t count = fl_blueprint_size(blueprint);
    if (!fl_spend(shop, (blueprint->form == FL_FORM_LITERAL ? 5 : 1) * POINT_COST * (double)count)) {
        return false;
    }
    fleuron_net *net = fl_blueprint_open(blueprint, shop->error);
    if (net == NULL || blueprint->form == FL_FORM_JOINED) {
        fl_offset_box *boxes = fl_arena_new(&sketch->arena, count, sizeof *boxes);
        for (size_t n = 0; net != NULL && boxes != NULL && n < count; n++) {
            boxes[n] = fl_blueprint_box(blueprint, net, n, hand_share);
        }
        return keep_net(shop, sketch, net, boxes);
    }
    bool ok = true;
    for (size_t n = 0; ok && n < net->t.span_count * net->s.span_count; n++) {
        ok = keep_net(shop, sketch, literal_net(net, n, blueprint->by_hand[n], hand_share, shop->error), NO_OFFSETS);
    }
    fleuron_net_free(net);
    return ok;
}

/* Point (i, j) has a stream of its own, at its place within the periods: three units for t, then three for s. */
static fleuron_offsets pick_offsets(const fl_offset_box *box, fl_place place, fl_pick pick) {
    double units[6];
    fl_shape_units(pick.shape, place, units, FL_COUNT(units));
    fleuron_offsets offsets;
    for (int n = 0; n < 3; n++) {
        offsets.t[n] = box->low.t[n] + (box->high.t[n] - box->low.t[n]) * (1 + pick.share * units[n]) / 2;
        offsets.s[n] = box->low.s[n] + (box->high.s[n] - box->low.s[n]) * (1 + pick.share * units[3 + n]) / 2;
    }
    return offsets;
}

fleuron_net *fl_picked_net(const fl_workshop *shop, const fl_blueprint *blueprint, const fl_keyed_net *fixed,
                           fl_pick pick) {
    const size_t columns = fixed->net->s.point_count, count = fixed->net->t.point_count * columns;
    fleuron_offsets *offsets = calloc(count, sizeof *offsets);
    if (offsets == NULL) {
        fl_fail_memory(shop->error);
        return NULL;
    }
    for (size_t n = 0; n < count; n++) {
        const fl_place place = {(uint32_t)(n / columns % blueprint->periods[FLEURON_ALONG_T]),
                                (uint32_t)(n % columns % blueprint->periods[FLEURON_ALONG_S])};
        offsets[n] = pick_offsets(&fixed->boxes[n], place, pick);
    }
    fleuron_net *net = fleuron_net_join(fixed->net, offsets, shop->error);
    free(offsets);
    if (net != NULL && fixed->projection != NULL) {
        fleuron_net *seen = fleuron_net_project(net, fixed->projection, shop->error);
        fleuron_net_free(net);
        net = seen;
    }
    if (net == NULL) {
        fl_blame(shop, shop->layer->line);
    }
    return net;
}

bool fl_picked_panel(const fl_workshop *shop, const fl_blueprint *blueprint, const fl_keyed_net *fixed, fl_pick pick,
                     fl_arena *arena, fl_panel *panel) {
    fleuron_net *net = fl_picked_net(shop, blueprint, fixed, pick);
    const bool ok = net != NULL && (fl_panel_init(panel, arena, net) || fl_fail_memory(shop->error));
    fleuron_net_free(net);
    return ok;
}

fleuron_point fl_shown_point(const fleuron_projection *projection, fleuron_vector point) {
    if (projection == NULL) {
        return fl_flattened(point);
    }
    const fleuron_homogeneous seen = fl_project(projection, fl_homogeneous(point, 1));
    return fl_times((fleuron_point){seen.x, seen.y}, 1 / fl_max(seen.w, 0.05));
}

static void outline_net(const fl_blueprint *blueprint, const fleuron_projection *projection, fl_outline *outline) {
    const fleuron_axis *t = &blueprint->axes[FLEURON_ALONG_T], *s = &blueprint->axes[FLEURON_ALONG_S];
    const size_t rows = t->point_count, columns = s->point_count;
    for (size_t i = 0; i < rows; i++) {
        const fleuron_vector *row = blueprint->points + i * columns,
                             *next_row = i + 1 < rows ? row + columns : blueprint->points;
        for (size_t j = 0; j < columns; j++) {
            const fleuron_point point = fl_shown_point(projection, row[j]);
            if (i + 1 < rows || t->ends == FLEURON_ENDS_CLOSED) {
                fl_outline_move(outline, point);
                fl_outline_line(outline, fl_shown_point(projection, next_row[j]));
            }
            if (j + 1 < columns || s->ends == FLEURON_ENDS_CLOSED) {
                fl_outline_move(outline, point);
                fl_outline_line(outline, fl_shown_point(projection, row[j + 1 < columns ? j + 1 : 0]));
            }
            fl_outline_ellipse(outline, fl_box_about(point, (fleuron_point){RING_MM, RING_MM}));
        }
    }
}

bool fl_show_net(const fl_workshop *shop, const fl_blueprint *blueprint, fl_pick pick, size_t ink, fl_sketch *sketch) {
    const fl_keyed_net *last = &sketch->nets.items[sketch->nets.count - 1];
    fl_flat *flat = fl_sketch_flat(shop, sketch, ink, FLEURON_ROLE_LINES);
    if (flat == NULL) {
        return false;
    }
    flat->stroke_mm = NET_LINE_MM;
    outline_net(blueprint, last->projection, &flat->outline);
    if (blueprint->form == FL_FORM_LITERAL) {
        return true;
    }
    fleuron_net *joined = fl_picked_net(shop, blueprint, last, pick);
    flat = joined != NULL ? fl_sketch_flat(shop, sketch, ink, FLEURON_ROLE_SOLID) : NULL;
    for (size_t n = 0; flat != NULL && n < fl_blueprint_size(blueprint); n++) {
        const fleuron_point point = fl_flattened(fl_cartesian(joined->points[n]));
        fl_outline_ellipse(&flat->outline, fl_box_about(point, (fleuron_point){DOT_MM, DOT_MM}));
    }
    fleuron_net_free(joined);
    return flat != NULL;
}
