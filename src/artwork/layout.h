/* The inside of a fleuron_layout. */
#ifndef FL_ARTWORK_LAYOUT_H
#define FL_ARTWORK_LAYOUT_H

#include "artwork/draw.h"
#include "artwork/plan.h"

/* One layer on one side. The stage of a layer that varies is only a trial, made with no document. */
typedef struct fl_slot {
    fl_stage stage;
    fl_surroundings around;
    fl_drawing shared; /* empty if the layer varies */
} fl_slot;

struct fleuron_layout {
    fl_arena arena;
    const fleuron_design *design;
    const char *key_id;
    fl_seed *design_seed;
    fl_fonts *fonts;
    fl_fence paper;
    fl_slot *slots; /* the front's in painting order, then the back's */
    size_t slot_count;
    size_t spent; /* segments, by what every document shares */
    fl_plan common;
};

/* Sets up a stage with the shape that the key gives it, or the key and the document. */
bool fl_layout_stage(const fleuron_layout *layout, const fl_workshop *shop, fl_stage *stage);

#endif
