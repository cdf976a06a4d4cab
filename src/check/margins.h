/* Distances from the edges of the page. */
#ifndef FL_CHECK_MARGINS_H
#define FL_CHECK_MARGINS_H

#include "artwork/artwork.h"

/* How far a guillotine may miss. Art that comes this near is meant to run off the page. */
#define FL_CUT_TOLERANCE_MM 1.0

typedef enum fl_page_edge {
    FL_EDGE_LEFT,
    FL_EDGE_TOP,
    FL_EDGE_RIGHT,
    FL_EDGE_BOTTOM,
    FL_EDGE_COUNT
} fl_page_edge;

/* How near something comes to each edge of the trimmed page, and where. Past the edge is negative. */
typedef struct fl_margins {
    double gap_mm[FL_EDGE_COUNT];
    fleuron_point place_mm[FL_EDGE_COUNT];
} fl_margins;

fl_margins fl_margins_empty(void);
void fl_margins_add_disc(fl_margins *margins, const fleuron_page *page, fleuron_point centre, double radius_mm);

/* What a layer shows on one side: its ink, and type that is reversed out. */
void fl_margins_add_layer(fl_margins *margins, const fleuron_artwork *artwork, size_t side, size_t layer);

#endif
