/* A document's artwork without its mark. It holds no secret and no mark bit. */
#ifndef FL_ARTWORK_PLAN_H
#define FL_ARTWORK_PLAN_H

#include "artwork/drawing.h"

typedef struct fl_plan {
    const fleuron_design *design;
    const fl_drawing **drawings; /* in painting order, both sides; those that don't vary belong to the layout */
    size_t drawing_count;
} fl_plan;

/* The drawings that are the same for every document. They have the same addresses in every plan of the layout. */
const fl_plan *fl_layout_common_plan(const fleuron_layout *layout);

/* Every drawing. The layout must outlive it. Text that can't be set fails with FLEURON_ERROR_INPUT. */
fl_plan *fl_plan_new(const fleuron_layout *layout, const fleuron_document *document, unsigned threads,
                     fleuron_error *error);
void fl_plan_free(fl_plan *plan);

/* The plan as curves, with every node unshifted. Any selection of drawings will do. */
fleuron_artwork *fl_plan_unmarked_artwork(const fl_plan *plan, unsigned threads, fleuron_error *error);

const fleuron_design *fl_layout_design(const fleuron_layout *layout);
const char *fl_layout_key_id(const fleuron_layout *layout);

#endif
