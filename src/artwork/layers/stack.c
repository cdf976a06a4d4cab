#include "artwork/layers/stack.h"

enum {
    POINTS_PER_LOBE = 12
};

/* Together a ring's two edges may take this share of its depth, so no key can pinch it shut. */
static const double MOST_PINCH = 0.72;

/* At full variety, the key may change a ring's share by the first, and draw a rosette's sides in by the second. */
static const double MOST_RESHARING = 0.42, MOST_BODY = 0.32;

static size_t common_divisor(size_t a, size_t b) {
    return b == 0 ? a : common_divisor(b, a % b);
}

size_t fl_stack_lobes(const fl_stack *stack, const fl_edge *edge) {
    size_t lobes = stack->guide->lobes;
    if (edge != NULL && edge->lobes > 0) {
        lobes = stack->guide->radius_mm > 0 ? edge->lobes : edge->lobes * lobes;
    }
    return lobes > 0 ? lobes : 1;
}

/* Every edge's lobes must fall on whole numbers of points. */
static bool count_steps(fl_stack *stack) {
    size_t multiple = fl_stack_lobes(stack, NULL);
    size_t most = multiple;
    for (size_t i = 0; i < stack->ring_count && multiple <= FL_MOST_SEGMENTS; i++) {
        const size_t lobes = fl_stack_lobes(stack, stack->rings[i]->edge);
        const size_t step = multiple;
        while (multiple % lobes != 0) {
            multiple += step;
        }
        most = lobes > most ? lobes : most;
    }
    stack->steps = 2 * multiple * ((POINTS_PER_LOBE * most + 2 * multiple - 1) / (2 * multiple));
    return fl_spend(stack->shop, 8.0 * (double)stack->steps * (double)stack->ring_count);
}

double fl_stack_length(const fl_stack *stack, double depth_mm) {
    return stack->guide->length_mm * (stack->guide->radius_mm > 0 ? 1 - depth_mm / stack->guide->radius_mm : 1);
}

static double rise_of(const fl_stack *stack, const fl_edge *edge, double depth_mm) {
    const double lobe_mm = fl_stack_length(stack, depth_mm) / (double)fl_stack_lobes(stack, edge);
    const double most_mm = stack->guide->radius_mm > 0 ? 0.13 * (stack->guide->radius_mm - depth_mm)
                                                       : FL_MOST_BORDER_RISE * stack->layer->depth_mm;
    return fl_edge_rise_mm(edge, lobe_mm, most_mm);
}

static bool share_depth(fl_stack *stack) {
    const double outer_mm = rise_of(stack, &stack->layer->edge, 0);
    const double radius_mm = stack->guide->radius_mm;
    double left_mm = radius_mm > 0 ? radius_mm * (1 - stack->layer->hole) - outer_mm : stack->layer->depth_mm;
    double shares = 0;
    for (size_t i = 0; i < stack->ring_count; i++) {
        left_mm -= stack->rings[i]->depth_mm;
        shares += stack->rings[i]->depth_mm > 0 ? 0 : stack->rings[i]->share;
    }
    stack->envelopes[0] = (fl_envelope){.depth_mm = stack->guide->is_middle ? -stack->layer->depth_mm / 2 : outer_mm,
                                        .rise_mm = outer_mm};
    for (size_t i = 0; i < stack->ring_count; i++) {
        const fl_ring *ring = stack->rings[i];
        const double depth_mm = ring->depth_mm > 0 ? ring->depth_mm : left_mm * ring->share / shares;
        stack->envelopes[i + 1].depth_mm = stack->envelopes[i].depth_mm + depth_mm;
        if (depth_mm < 0.05 || left_mm < -1e-6) {
            return fl_fail_layer(stack->shop, ring->line,
                                 "the rings don't fit; lessen a `depth` or the `rise`, or make the layer larger");
        }
    }
    return true;
}

/* Adds `rise_mm` of an edge's shape. For now the arrays hold heights above the mean. */
static bool add_edge(fl_stack *stack, size_t index, const fl_edge *edge, double rise_mm, const double *units) {
    const size_t count = stack->steps / fl_stack_lobes(stack, edge);
    double *heights = fl_arena_new(&stack->scratch, 2 * count, sizeof *heights);
    if (heights == NULL) {
        return fl_fail_memory(stack->shop->error);
    }
    fl_envelope_lobe(edge, 0, NULL, heights, count);
    fl_envelope_lobe(edge, stack->layer->variety, units, heights + count, count);
    for (size_t k = 0, step = 0; k < stack->steps; k++, step = step + 1 < count ? step + 1 : 0) {
        stack->envelopes[index].fixed_mm[k] += rise_mm * heights[step];
        stack->envelopes[index].keyed_mm[k] += rise_mm * heights[count + step];
    }
    return true;
}

/* A ring too thin for both its edges takes some of its inner one from its outer one. */
static bool shape_inner_envelope(fl_stack *stack, size_t index, const double *units) {
    const fl_ring *ring = stack->rings[index - 1];
    const fl_envelope *outer = &stack->envelopes[index - 1];
    fl_envelope *inner = &stack->envelopes[index];
    const fl_edge usual = {.motif = outer->rise_mm > 0 ? FL_MOTIF_WAVE : FL_MOTIF_PLAIN, .stagger = index % 2 == 1};
    const fl_edge *edge = ring->edge != NULL ? ring->edge : &usual;
    const double room_mm = MOST_PINCH * (inner->depth_mm - outer->depth_mm);
    double rise_mm = rise_of(stack, edge, inner->depth_mm);
    double own = 1;
    if (ring->edge == NULL && ring->depth_mm > 0) {
        own = 0;
    } else if (outer->rise_mm + 0.3 * rise_mm <= room_mm) {
        rise_mm = fl_min(rise_mm, room_mm - outer->rise_mm);
    } else {
        own = fl_min(1, room_mm / (outer->rise_mm + rise_mm));
    }
    for (size_t k = 0; k < stack->steps; k++) {
        inner->fixed_mm[k] = (1 - own) * outer->fixed_mm[k];
        inner->keyed_mm[k] = (1 - own) * outer->keyed_mm[k];
    }
    inner->rise_mm = (1 - own) * outer->rise_mm + own * rise_mm;
    if (stack->guide->radius_mm > 0 && inner->depth_mm + inner->rise_mm > 0.995 * stack->guide->radius_mm) {
        return fl_fail_layer(stack->shop, ring->line, "the rings reach the centre; enlarge `hole`, or lessen a `rise`");
    }
    if (stack->guide->tightest_mm > 0 && inner->depth_mm + inner->rise_mm >= stack->guide->tightest_mm) {
        return fl_fail_layer(stack->shop, stack->layer->layer.line,
                             "the border would fold over itself where it bends; lessen its `depth` or a `rise`, or "
                             "enlarge a frame's `corner`");
    }
    return add_edge(stack, index, edge, own * rise_mm, units);
}

static bool shape_envelopes(fl_stack *stack) {
    for (size_t i = 0; i <= stack->ring_count; i++) {
        fl_envelope *e = &stack->envelopes[i];
        e->fixed_mm = fl_arena_new(&stack->scratch, 2 * stack->steps, sizeof *e->fixed_mm);
        if (e->fixed_mm == NULL) {
            return fl_fail_memory(stack->shop->error);
        }
        e->keyed_mm = e->fixed_mm + stack->steps;
        double units[FL_ENVELOPE_UNITS];
        fl_shape_units(stack->shape, (fl_place){(uint32_t)i, FL_STREAM_LOBE}, units, FL_COUNT(units));
        if (!(i == 0 ? add_edge(stack, 0, &stack->layer->edge, e->rise_mm, units)
                     : shape_inner_envelope(stack, i, units))) {
            return false;
        }
    }
    return true;
}

static void heights_to_depths(fl_stack *stack) {
    for (size_t i = 0; i <= stack->ring_count; i++) {
        fl_envelope *e = &stack->envelopes[i];
        for (size_t k = 0; k < stack->steps; k++) {
            e->fixed_mm[k] = e->depth_mm - e->fixed_mm[k];
            e->keyed_mm[k] = e->depth_mm - e->keyed_mm[k];
        }
    }
}

/* A rosette's body has a symmetry that all its edges share, of four or more; or none. `unit` picks among them. */
static size_t body_sides(const fl_stack *stack, double unit) {
    size_t common = stack->guide->lobes;
    for (size_t i = 0; i < stack->ring_count; i++) {
        common = common_divisor(common, fl_stack_lobes(stack, stack->rings[i]->edge));
    }
    size_t sides[16];
    size_t count = 0;
    for (size_t d = 4; d <= FL_COUNT(sides) && stack->guide->radius_mm > 0 && stack->envelopes[0].rise_mm > 0; d++) {
        if (common % d == 0) {
            sides[count++] = d;
        }
    }
    return count > 0 ? sides[(size_t)((unit + 1) / 2 * (double)count)] : 0;
}

/* The key shares the room out anew among the rings without a `depth`, and restacks them from the inside out. */
static void reproportion(fl_stack *stack) {
    const double variety = stack->layer->variety;
    double factors[FL_MOST_RINGS];
    for (size_t i = 0; i < stack->ring_count; i++) {
        fl_shape_units(stack->shape, (fl_place){(uint32_t)i, FL_STREAM_SHARE}, &factors[i], 1);
        factors[i] = stack->rings[i]->depth_mm > 0 ? 0 : 1 + MOST_RESHARING * variety * factors[i];
    }
    double body[2];
    fl_shape_units(stack->shape, (fl_place){0, FL_STREAM_BODY}, body, FL_COUNT(body));
    const size_t sides = body_sides(stack, body[0]);
    const double waist = sides > 0 ? MOST_BODY * variety * (1 + body[1]) / 2 : 0;
    for (size_t k = 0; k < stack->steps; k++) {
        double depths_mm[FL_MOST_RINGS];
        double room_mm = 0;
        double wanted_mm = 0;
        for (size_t i = 0; i < stack->ring_count; i++) {
            depths_mm[i] = stack->envelopes[i + 1].keyed_mm[k] - stack->envelopes[i].keyed_mm[k];
            room_mm += factors[i] > 0 ? depths_mm[i] : 0;
            wanted_mm += factors[i] * depths_mm[i];
        }
        room_mm *= 1 - waist * (1 - fl_direction((double)(k * sides) / (double)stack->steps).x) / 2;
        for (size_t i = stack->ring_count; i-- > 0;) {
            const double depth_mm = depths_mm[i] * (factors[i] > 0 ? factors[i] * room_mm / wanted_mm : 1);
            stack->envelopes[i].keyed_mm[k] = stack->envelopes[i + 1].keyed_mm[k] - depth_mm;
        }
    }
}

/* Every envelope stays between the outermost and the innermost, and the outermost can only be drawn in. */
static void bound_envelopes(fl_stack *stack) {
    const fl_envelope *first = &stack->envelopes[0];
    const fl_envelope *last = &stack->envelopes[stack->ring_count];
    for (size_t i = 0; i <= stack->ring_count; i++) {
        stack->envelopes[i].least_mm =
            i == stack->ring_count ? last->depth_mm - last->rise_mm : first->depth_mm - first->rise_mm;
        stack->envelopes[i].most_mm = last->depth_mm + last->rise_mm;
    }
    if (body_sides(stack, 0) == 0) {
        stack->envelopes[0].most_mm = first->depth_mm + first->rise_mm;
    }
}

bool fl_stack_init(fl_stack *stack) {
    for (size_t i = 0; i < stack->layer->rings.count; i++) {
        if (!stack->layer->rings.items[i].overlay) {
            stack->rings[stack->ring_count++] = &stack->layer->rings.items[i];
        }
    }
    if (!count_steps(stack) || !share_depth(stack) || !shape_envelopes(stack)) {
        return false;
    }
    heights_to_depths(stack);
    reproportion(stack);
    bound_envelopes(stack);
    return true;
}
