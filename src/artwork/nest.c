/* One carrier holds all the rings: a B-spline along t, and one Bezier segment across each ring, so that neighbours
 * share their envelope exactly. The motifs give the fixed net; the key gives each of its points an offset in s. */
#include "artwork/nest.h"

#include "design/limits.h"

enum {
    POINTS_PER_LOBE = 12,
    FAMILIES_PER_RING = 3 /* the weave, and the contours outside and inside it */
};

/* Together a ring's two edges may take this share of its depth, so no key can pinch it shut. */
static const double MOST_PINCH = 0.72;

typedef struct envelope {
    double depth_mm, rise_mm;    /* its mean depth, and how far it strays from that under any key */
    double *fixed_mm, *keyed_mm; /* outwards, at each point */
    double bulge[4];             /* the key's, for the ring inside it */
} envelope;

typedef struct nest {
    const fl_workshop *shop;
    const fl_nest_layer *layer;
    const fl_guide *guide;
    const fl_seed *shape;
    fl_arena scratch;
    const fl_ring *rings[FL_MOST_RINGS]; /* without the overlays */
    size_t ring_count, steps;
    envelope envelopes[FL_MOST_RINGS + 1];
} nest;

static size_t common_divisor(size_t a, size_t b) {
    return b == 0 ? a : common_divisor(b, a % b);
}

static size_t lobes_of(const nest *n, const fl_edge *edge) {
    if (edge == NULL || edge->lobes == 0) {
        return n->guide->lobes;
    }
    return n->guide->radius_mm > 0 ? edge->lobes : edge->lobes * n->guide->lobes;
}

/* Every edge's lobes must fall on whole numbers of points. */
static bool count_steps(nest *n) {
    size_t multiple = n->guide->lobes;
    size_t most = multiple;
    for (size_t i = 0; i < n->ring_count && multiple <= FL_MOST_SEGMENTS; i++) {
        const size_t lobes = lobes_of(n, n->rings[i]->edge);
        multiple *= lobes / common_divisor(multiple, lobes);
        most = lobes > most ? lobes : most;
    }
    n->steps = 2 * multiple * ((POINTS_PER_LOBE * most + 2 * multiple - 1) / (2 * multiple));
    return fl_spend(n->shop, 8.0 * (double)n->steps * (double)n->ring_count);
}

static double length_at(const nest *n, double depth_mm) {
    return n->guide->length_mm * (n->guide->radius_mm > 0 ? 1 - depth_mm / n->guide->radius_mm : 1);
}

static double rise_of(const nest *n, const fl_edge *edge, double depth_mm) {
    const double lobe_mm = length_at(n, depth_mm) / (double)lobes_of(n, edge);
    const double most_mm =
        n->guide->radius_mm > 0 ? 0.13 * (n->guide->radius_mm - depth_mm) : 0.16 * n->layer->depth_mm;
    if (fl_envelope_rise(edge) == 0) {
        return 0;
    }
    return edge->rise_mm > 0 ? edge->rise_mm : fl_min(fl_envelope_rise(edge) * lobe_mm, most_mm);
}

static bool share_depth(nest *n) {
    const double outer_mm = rise_of(n, &n->layer->edge, 0);
    const double radius_mm = n->guide->radius_mm;
    double left_mm = radius_mm > 0 ? radius_mm * (1 - n->layer->hole) - outer_mm : n->layer->depth_mm;
    double shares = 0;
    for (size_t i = 0; i < n->ring_count; i++) {
        left_mm -= n->rings[i]->depth_mm;
        shares += n->rings[i]->depth_mm > 0 ? 0 : n->rings[i]->share;
    }
    n->envelopes[0] =
        (envelope){.depth_mm = n->guide->is_middle ? -n->layer->depth_mm / 2 : outer_mm, .rise_mm = outer_mm};
    for (size_t i = 0; i < n->ring_count; i++) {
        const fl_ring *ring = n->rings[i];
        const double depth_mm = ring->depth_mm > 0 ? ring->depth_mm : left_mm * ring->share / shares;
        n->envelopes[i + 1].depth_mm = n->envelopes[i].depth_mm + depth_mm;
        if (depth_mm < 0.05 || left_mm < -1e-6) {
            return fl_fail_layer(n->shop, ring->line,
                                 "the rings don't fit; lessen a `depth` or the `rise`, or make the layer larger");
        }
    }
    return true;
}

/* Adds `rise_mm` of an edge's shape. */
static bool add_edge(nest *n, size_t index, const fl_edge *edge, double rise_mm, const double *units) {
    const size_t count = n->steps / lobes_of(n, edge);
    double *heights = fl_arena_new(&n->scratch, 2 * count, sizeof *heights);
    if (heights == NULL) {
        return fl_fail_memory(n->shop->error);
    }
    fl_envelope_lobe(edge, 0, NULL, heights, count);
    fl_envelope_lobe(edge, n->layer->variety, units, heights + count, count);
    for (size_t k = 0; k < n->steps; k++) {
        n->envelopes[index].fixed_mm[k] += rise_mm * heights[k % count];
        n->envelopes[index].keyed_mm[k] += rise_mm * heights[count + k % count];
    }
    return true;
}

/* A ring too thin for both its edges takes some of its inner one from its outer one. */
static bool shape_inner_envelope(nest *n, size_t index, const double *units) {
    const fl_ring *ring = n->rings[index - 1];
    const envelope *outer = &n->envelopes[index - 1];
    envelope *inner = &n->envelopes[index];
    const fl_edge usual = {.motif = FL_MOTIF_WAVE, .stagger = index % 2 == 1};
    const fl_edge *edge = ring->edge != NULL ? ring->edge : &usual;
    const double room_mm = MOST_PINCH * (inner->depth_mm - outer->depth_mm);
    double rise_mm = rise_of(n, edge, inner->depth_mm);
    double own = 1;
    if (ring->edge == NULL && ring->depth_mm > 0) {
        own = 0;
    } else if (outer->rise_mm + 0.3 * rise_mm <= room_mm) {
        rise_mm = fl_min(rise_mm, room_mm - outer->rise_mm);
    } else {
        own = fl_min(1, room_mm / (outer->rise_mm + rise_mm));
    }
    for (size_t k = 0; k < n->steps; k++) {
        inner->fixed_mm[k] = (1 - own) * outer->fixed_mm[k];
        inner->keyed_mm[k] = (1 - own) * outer->keyed_mm[k];
    }
    inner->rise_mm = (1 - own) * outer->rise_mm + own * rise_mm;
    if (n->guide->radius_mm > 0 && inner->depth_mm + inner->rise_mm > 0.995 * n->guide->radius_mm) {
        return fl_fail_layer(n->shop, ring->line, "the rings reach the centre; enlarge `hole`, or lessen a `rise`");
    }
    return add_edge(n, index, edge, own * rise_mm, units);
}

static bool shape_envelopes(nest *n) {
    for (size_t i = 0; i <= n->ring_count; i++) {
        envelope *e = &n->envelopes[i];
        e->fixed_mm = fl_arena_new(&n->scratch, 2 * n->steps, sizeof *e->fixed_mm);
        if (e->fixed_mm == NULL) {
            return fl_fail_memory(n->shop->error);
        }
        e->keyed_mm = e->fixed_mm + n->steps;
        double units[FL_ENVELOPE_UNITS];
        fl_shape_units(n->shape, (fl_place){(uint32_t)i, 0}, units, FL_COUNT(units));
        fl_shape_units(n->shape, (fl_place){(uint32_t)i, 1}, e->bulge, FL_COUNT(e->bulge));
        if (!(i == 0 ? add_edge(n, 0, &n->layer->edge, e->rise_mm, units) : shape_inner_envelope(n, i, units))) {
            return false;
        }
    }
    return true;
}

/* Point `step` of a row of the net. The net is straight across a ring, so an offset d in s moves the point by d
 * times the ring's depth there. The two rows within a ring also bulge, which gathers and spreads its weave. */
static double place_point(const nest *n, size_t step, size_t row, fleuron_offsets *offsets, fl_offset_box *box) {
    const size_t ring = row / 3 < n->ring_count ? row / 3 : n->ring_count - 1;
    const envelope *outer = &n->envelopes[ring];
    const envelope *inner = outer + 1;
    const double share = (double)(row - 3 * ring) / 3;
    const double from_mm = outer->depth_mm - outer->fixed_mm[step];
    const double across_mm = inner->depth_mm - inner->fixed_mm[step] - from_mm;
    const double fixed_mm = outer->fixed_mm[step] + share * (inner->fixed_mm[step] - outer->fixed_mm[step]);
    double keyed_mm = outer->keyed_mm[step] + share * (inner->keyed_mm[step] - outer->keyed_mm[step]);
    double reach_mm = outer->rise_mm + share * (inner->rise_mm - outer->rise_mm);
    if (row % 3 != 0 && n->rings[ring]->depth_mm == 0) {
        const double most = 0.08 * n->layer->variety;
        const double *units = outer->bulge + 2 * (row % 3 - 1);
        const double swell = inner->depth_mm - inner->keyed_mm[step] - outer->depth_mm + outer->keyed_mm[step];
        keyed_mm +=
            most * swell * (units[0] + units[1] * fl_direction((double)(step * n->guide->lobes) / (double)n->steps).x);
        reach_mm += 2 * most * (inner->depth_mm - outer->depth_mm + inner->rise_mm + outer->rise_mm);
    }
    for (size_t i = 0; i < 3; i++) {
        offsets->s[i] = (fixed_mm - keyed_mm) / across_mm;
        box->low.s[i] = n->layer->variety > 0 ? (fixed_mm - reach_mm) / across_mm : 0;
        box->high.s[i] = n->layer->variety > 0 ? (fixed_mm + reach_mm) / across_mm : 0;
    }
    return from_mm + share * across_mm;
}

static const fl_carrier *make_carrier(nest *n, fl_sketch *sketch) {
    const bool closed = n->guide->closed;
    const fleuron_axis t = {.ends = closed ? FLEURON_ENDS_CLOSED : FLEURON_ENDS_OPEN,
                            .point_count = n->steps + (closed ? 0 : 3)};
    const fleuron_axis s = {.basis = FLEURON_BASIS_BEZIER, .point_count = 3 * n->ring_count + 1};
    const size_t count = t.point_count * s.point_count;
    fleuron_vector *points = fl_arena_new(&n->scratch, count, sizeof *points);
    fleuron_offsets *offsets = fl_arena_new(&n->scratch, count, sizeof *offsets);
    fl_offset_box *boxes = fl_arena_new(&sketch->arena, count, sizeof *boxes);
    if (points == NULL || offsets == NULL || boxes == NULL) {
        fl_fail_memory(n->shop->error);
        return NULL;
    }
    for (size_t i = 0; i < t.point_count; i++) {
        const fl_guide_point guide = n->guide->at(n->guide->context, ((double)i - !closed) / (double)n->steps);
        for (size_t row = 0; row < s.point_count; row++) {
            const size_t at = i * s.point_count + row;
            const double depth_mm = place_point(n, (i + n->steps - !closed) % n->steps, row, &offsets[at], &boxes[at]);
            const fleuron_point point = fl_along(guide.point_mm, guide.inward, depth_mm);
            points[at] = (fleuron_vector){point.x, point.y, 0};
        }
    }
    const fl_keyed_net fixed = {.net = fleuron_net_new(&t, &s, points, NULL, n->shop->error),
                                .boxes = boxes,
                                .tangents = FL_TANGENTS_ACROSS_RUNGS};
    return fl_sketch_carrier(n->shop, sketch, fixed, offsets, closed);
}

static bool has_contour(const fl_ring *ring) {
    return ring->contour_mm != FL_NONE && ring->ground == FL_NO_INK;
}

/* A shared envelope gets one contour, or none beside a ground, whose edge finishes it. */
static bool add_contours(const nest *n, size_t index, fl_family weave, fl_sketch *sketch) {
    const fl_ring *ring = n->rings[index];
    const fl_ring *next = index + 1 < n->ring_count ? n->rings[index + 1] : NULL;
    const bool wanted[] = {index == 0 || n->rings[index - 1]->ground == FL_NO_INK,
                           next == NULL || (next->ground == FL_NO_INK && !has_contour(next))};
    for (uint32_t side = 0; has_contour(ring) && side < 2; side++) {
        fl_family contour = weave;
        contour.number += 1 + side;
        contour.lines =
            (fl_lines){.ink = ring->lines.ink, .width_mm = ring->contour_mm, .weave = FL_WEAVE_PARALLEL, .count = 1};
        contour.s_from = contour.s_to = side == 0 ? weave.s_from : weave.s_to;
        contour.length_mm = length_at(n, n->envelopes[index + side].depth_mm);
        contour.is_trim = true;
        if (wanted[side] && !FL_APPEND(sketch->families, contour)) {
            return false;
        }
    }
    return true;
}

static bool add_rings(const nest *n, const fl_carrier *carrier, fl_sketch *sketch) {
    size_t index = 0;
    for (uint32_t i = 0; i < n->layer->rings.count; i++) {
        const fl_ring *ring = &n->layer->rings.items[i];
        index += i > 0 && !ring->overlay;
        const envelope *outer = &n->envelopes[index];
        fl_family weave = {.number = FAMILIES_PER_RING * i,
                           .lines = ring->lines,
                           .carrier = carrier,
                           .s_from = (double)index / (double)n->ring_count,
                           .s_to = (double)(index + 1) / (double)n->ring_count,
                           .length_mm = length_at(n, (outer[0].depth_mm + outer[1].depth_mm) / 2),
                           .depth_mm = outer[1].depth_mm - outer[0].depth_mm,
                           .lobes = lobes_of(n, ring->edge != NULL && ring->edge->lobes > 0 && n->guide->radius_mm > 0
                                                    ? ring->edge
                                                    : NULL)};
        if (n->rings[index]->ground != FL_NO_INK) {
            weave.lines.ink = FLEURON_PAPER;
            weave.lines.inset_mm += fl_min(0.3, weave.depth_mm / 8);
        }
        if (!ring->overlay && ring->ground != FL_NO_INK) {
            fl_flat *ground = fl_sketch_flat(n->shop, sketch, ring->ground, FLEURON_ROLE_SOLID);
            if (ground == NULL) {
                return false;
            }
            fl_carrier_strip(carrier, index, index + 1, &ground->outline);
        }
        if (!FL_APPEND(sketch->families, weave) || (!ring->overlay && !add_contours(n, index, weave, sketch))) {
            return fl_fail_memory(n->shop->error);
        }
    }
    return true;
}

bool fl_sketch_nest(const fl_workshop *shop, const fl_seed *shape, const fl_guide *guide, fl_sketch *sketch) {
    nest n = {.shop = shop, .layer = (const fl_nest_layer *)shop->layer, .guide = guide, .shape = shape};
    for (size_t i = 0; i < n.layer->rings.count; i++) {
        if (!n.layer->rings.items[i].overlay) {
            n.rings[n.ring_count++] = &n.layer->rings.items[i];
        }
    }
    const fl_carrier *carrier =
        count_steps(&n) && share_depth(&n) && shape_envelopes(&n) ? make_carrier(&n, sketch) : NULL;
    const bool ok = carrier != NULL && add_rings(&n, carrier, sketch);
    if (ok && guide->radius_mm > 0) {
        fl_carrier_disc(carrier, &sketch->footprint);
    } else if (ok) {
        fl_carrier_strip(carrier, 0, n.ring_count, &sketch->footprint);
    }
    fl_arena_release(&n.scratch);
    return ok;
}
