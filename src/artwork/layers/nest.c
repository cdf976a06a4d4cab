/* One carrier holds all the rings: a B-spline along t, and one Bezier segment across each ring, so that neighbours
 * share their envelope exactly. The motifs give the fixed net; the key gives each of its points an offset in s. */
#include "artwork/layers/stack.h"

enum {
    FAMILIES_PER_RING = 3 /* the weave, and the contours outside and inside it */
};

/* At full variety each of the key's two terms may move a row within a ring by this share of the ring. */
static const double MOST_BULGE = 0.08;

/* Returns the depth of point `step` of a row of the net. The net is straight across a ring, so an offset d in s moves
 * the point by d times the ring's depth there. The two rows within a ring bulge, which gathers and spreads its weave.
 */
static double place_point(const fl_stack *stack, size_t step, size_t row, const double bulge[2],
                          fleuron_offsets *offsets, fl_offset_box *box) {
    const size_t ring = row / 3 < stack->ring_count ? row / 3 : stack->ring_count - 1;
    const fl_envelope *outer = &stack->envelopes[ring];
    const fl_envelope *inner = outer + 1;
    const double variety = stack->layer->variety;
    double share = (double)(row - 3 * ring) / 3;
    const double across_mm = inner->fixed_mm[step] - outer->fixed_mm[step];
    const double fixed_mm = outer->fixed_mm[step] + share * across_mm;
    if (row % 3 != 0 && stack->rings[ring]->depth_mm == 0 && outer->rise_mm + inner->rise_mm > 0) {
        share += MOST_BULGE * variety *
                 (bulge[0] + bulge[1] * fl_direction((double)(step * stack->guide->lobes) / (double)stack->steps).x);
    }
    const double keyed_mm = outer->keyed_mm[step] + share * (inner->keyed_mm[step] - outer->keyed_mm[step]);
    const double least_mm = (row == 3 * ring + 3 ? inner : outer)->least_mm;
    const double most_mm = (row == 3 * ring ? outer : inner)->most_mm;
    for (size_t i = 0; variety > 0 && i < 3; i++) {
        offsets->s[i] = (keyed_mm - fixed_mm) / across_mm;
        box->low.s[i] = (least_mm - fixed_mm) / across_mm;
        box->high.s[i] = (most_mm - fixed_mm) / across_mm;
    }
    return fixed_mm;
}

static const fl_carrier *make_carrier(fl_stack *stack, fl_sketch *sketch) {
    const bool closed = stack->guide->closed;
    const fleuron_axis t = {.ends = closed ? FLEURON_ENDS_CLOSED : FLEURON_ENDS_OPEN,
                            .point_count = stack->steps + (closed ? 0 : 3)};
    const fleuron_axis s = {.basis = FLEURON_BASIS_BEZIER, .point_count = 3 * stack->ring_count + 1};
    const size_t count = t.point_count * s.point_count;
    fleuron_vector *points = fl_arena_new(&stack->scratch, count, sizeof *points);
    fleuron_offsets *offsets = fl_arena_new(&stack->scratch, count, sizeof *offsets);
    fl_offset_box *boxes = fl_arena_new(&sketch->arena, count, sizeof *boxes);
    if (points == NULL || offsets == NULL || boxes == NULL) {
        fl_fail_memory(stack->shop->error);
        return NULL;
    }
    double bulges[3 * FL_MOST_RINGS + 1][2];
    for (uint32_t row = 0; row < s.point_count; row++) {
        fl_shape_units(stack->shape, (fl_place){row, FL_STREAM_BULGE}, bulges[row], 2);
    }
    for (size_t i = 0; i < t.point_count; i++) {
        const fl_guide_point guide =
            stack->guide->at(stack->guide->context, ((double)i - !closed) / (double)stack->steps);
        for (size_t row = 0; row < s.point_count; row++) {
            const size_t at = i * s.point_count + row;
            const double depth_mm = place_point(stack, (i + stack->steps - !closed) % stack->steps, row, bulges[row],
                                                &offsets[at], &boxes[at]);
            const fleuron_point point = fl_along(guide.point_mm, guide.inward, depth_mm);
            points[at] = (fleuron_vector){point.x, point.y, 0};
        }
    }
    const fl_keyed_net fixed = {.net = fleuron_net_new(&t, &s, points, NULL, stack->shop->error),
                                .boxes = boxes,
                                .tangents = FL_TANGENTS_ACROSS_RUNGS};
    return fl_sketch_carrier(stack->shop, sketch, fixed, offsets, closed);
}

static bool has_contour(const fl_ring *ring) {
    return ring->contour_mm != FL_NONE && ring->ground == FL_NO_INK;
}

/* A shared envelope gets one contour, or none beside a ground, whose edge finishes it. */
static bool add_contours(const fl_stack *stack, size_t index, fl_family weave, fl_sketch *sketch) {
    const fl_ring *ring = stack->rings[index];
    const fl_ring *next = index + 1 < stack->ring_count ? stack->rings[index + 1] : NULL;
    const bool wanted[] = {index == 0 || stack->rings[index - 1]->ground == FL_NO_INK,
                           next == NULL || (next->ground == FL_NO_INK && !has_contour(next))};
    for (uint32_t side = 0; has_contour(ring) && side < 2; side++) {
        fl_family contour = weave;
        contour.number += 1 + side;
        contour.lines =
            (fl_lines){.ink = ring->lines.ink, .width_mm = ring->contour_mm, .weave = FL_WEAVE_PARALLEL, .count = 1};
        contour.s_from = contour.s_to = side == 0 ? weave.s_from : weave.s_to;
        contour.length_mm = fl_stack_length(stack, stack->envelopes[index + side].depth_mm);
        contour.is_trim = true;
        if (wanted[side] && !FL_APPEND(sketch->families, contour)) {
            return false;
        }
    }
    return true;
}

static bool add_rings(const fl_stack *stack, const fl_carrier *carrier, fl_sketch *sketch) {
    size_t index = 0;
    for (uint32_t i = 0; i < stack->layer->rings.count; i++) {
        const fl_ring *ring = &stack->layer->rings.items[i];
        index += i > 0 && !ring->overlay;
        const fl_envelope *outer = &stack->envelopes[index];
        fl_family weave = {
            .number = FAMILIES_PER_RING * i,
            .lines = ring->lines,
            .carrier = carrier,
            .s_from = (double)index / (double)stack->ring_count,
            .s_to = (double)(index + 1) / (double)stack->ring_count,
            .length_mm = fl_stack_length(stack, (outer[0].depth_mm + outer[1].depth_mm) / 2),
            .depth_mm = outer[1].depth_mm - outer[0].depth_mm,
            .lobes = fl_stack_lobes(
                stack, ring->edge != NULL && ring->edge->lobes > 0 && stack->guide->radius_mm > 0 ? ring->edge : NULL)};
        if (stack->rings[index]->ground != FL_NO_INK) {
            weave.lines.ink = FLEURON_PAPER;
            weave.ground = stack->rings[index]->ground;
            weave.lines.inset_mm += fl_min(0.3, weave.depth_mm / 8);
        }
        if (!ring->overlay && ring->ground != FL_NO_INK) {
            fl_flat *ground = fl_sketch_flat(stack->shop, sketch, ring->ground, FLEURON_ROLE_SOLID);
            if (ground == NULL) {
                return false;
            }
            fl_carrier_strip(carrier, index, index + 1, &ground->outline);
        }
        if (!FL_APPEND(sketch->families, weave) || (!ring->overlay && !add_contours(stack, index, weave, sketch))) {
            return fl_fail_memory(stack->shop->error);
        }
    }
    return true;
}

bool fl_sketch_nest(const fl_workshop *shop, const fl_seed *shape, const fl_guide *guide, fl_sketch *sketch) {
    fl_stack stack = {.shop = shop, .layer = (const fl_nest_layer *)shop->layer, .guide = guide, .shape = shape};
    const fl_carrier *carrier = fl_stack_init(&stack) ? make_carrier(&stack, sketch) : NULL;
    const bool ok = carrier != NULL && add_rings(&stack, carrier, sketch);
    if (ok && guide->radius_mm > 0) {
        fl_carrier_disc(carrier, &sketch->footprint);
    } else if (ok) {
        fl_carrier_strip(carrier, 0, stack.ring_count, &sketch->footprint);
    }
    fl_arena_release(&stack.scratch);
    return ok;
}
