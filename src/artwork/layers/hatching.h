/* How one family of lines engraves a panel: where they show, and how wide. */
#ifndef FL_ARTWORK_HATCHING_H
#define FL_ARTWORK_HATCHING_H

#include "artwork/layers/camera.h"
#include "artwork/layers/facets.h"

typedef struct fl_hatch {
    const fl_surface_layer *surface;
    const fl_view *view;
    const fl_facets *mesh;
    size_t panel;
    fleuron_direction way;
    size_t line_count;
    bool in_shadow_only;
} fl_hatch;

/* The hooks of an fl_family, with an fl_hatch for their context. */
double fl_hatch_width(const void *context, fl_ts place);
bool fl_hatch_shows(const void *context, fl_ts place);

#endif
