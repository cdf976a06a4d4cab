/* What a layer's lines can do under any key, from interval control points. It needs no key. */
#ifndef FL_ARTWORK_REACH_H
#define FL_ARTWORK_REACH_H

#include "base/list.h"

#include <fleuron/design.h>

/* The bounds err on the safe side: no key does more, though none may do as much. Masks and clips are not applied. */
typedef struct fl_reach {
    /* Together these small boxes hold all the ink of every copy, with line width, mark and relief.
     * There are none for a layer with no keyed lines, such as type. */
    FL_LIST(fleuron_box) cells_mm;
    fleuron_box box_mm; /* round all the cells */
    /* A carrier may fold, or a curve stop dead, so that a line's tangent vanishes; and one place where it may. */
    bool tangent_can_vanish;
    fleuron_point cusp_mm;
} fl_reach;

/* `layer` is as for fleuron_design_layer_name(). Release the result with fl_reach_release(), even after a failure. */
bool fl_layer_reach(const fleuron_design *design, size_t layer, fl_reach *reach, fleuron_error *error);
void fl_reach_release(fl_reach *reach);

#endif
