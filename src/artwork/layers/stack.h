/* How deep each envelope of a rosette or border lies: as its motif has it, and as the key does. */
#ifndef FL_ARTWORK_STACK_H
#define FL_ARTWORK_STACK_H

#include "artwork/layers/nest.h"
#include "design/limits.h"

/* Depths are measured inwards from the guide. */
typedef struct fl_envelope {
    double depth_mm, rise_mm;    /* its mean, and how far its own lobes stray from that */
    double least_mm, most_mm;    /* under any key */
    double *fixed_mm, *keyed_mm; /* at each step along the guide */
} fl_envelope;

/* Ring i lies between envelopes i and i + 1. */
typedef struct fl_stack {
    const fl_workshop *shop;
    const fl_nest_layer *layer;
    const fl_guide *guide;
    const fl_seed *shape;
    fl_arena scratch;
    const fl_ring *rings[FL_MOST_RINGS]; /* without the overlays */
    size_t ring_count, steps;
    fl_envelope envelopes[FL_MOST_RINGS + 1];
} fl_stack;

/* Completes a stack whose first four members are set. Release its arena even after a failure. */
bool fl_stack_init(fl_stack *stack);

/* Round the whole guide. `edge` may be NULL. */
size_t fl_stack_lobes(const fl_stack *stack, const fl_edge *edge);

double fl_stack_length(const fl_stack *stack, double depth_mm);

/* The lines of the key's shape streams, whose family is an envelope, a row of the net, a ring, and 0. */
enum {
    FL_STREAM_LOBE,
    FL_STREAM_BULGE,
    FL_STREAM_SHARE,
    FL_STREAM_BODY
};

#endif
