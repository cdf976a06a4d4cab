/* Small designs, built with the demo key and measured. */
#ifndef TESTS_ARTWORK_DRAWN_H
#define TESTS_ARTWORK_DRAWN_H

#include "artwork/geometry.h"
#include "artwork/plan.h"
#include "support/expect.h"

/* The page is 60 x 40 mm, and the inks are `one` and `two`. It all lasts until end_drawing(). */
typedef struct drawn {
    fleuron_design *design;
    fleuron_key *key;
    fleuron_document *document;
    fleuron_layout *layout;
    fl_plan *plan;
    fleuron_artwork *artwork; /* NULL after a failure */
    fleuron_error error;
} drawn;

/* `serial` and `name`, the one field, may be NULL. */
const drawn *try_drawing(const char *layers, const char *serial, const char *name);
const drawn *draw(const char *layers);

/* A suite's .fini. */
void end_drawing(void);

#define ARTWORK_SUITE(name) TestSuite(name, .init = enter_scratch, .fini = end_drawing, .timeout = 300)

/* The share of a box on the front that an ink covers, from 0 to 1. */
double tone(const drawn *d, size_t ink, fleuron_box box);

/* Whether every paint of one layer, at that index in each, is the same to the last bit. */
bool same_paints(const fleuron_artwork *a, size_t layer_a, const fleuron_artwork *b, size_t layer_b);

/* The pieces of all the parts of one drawing, in a row. NULL past the last. */
const fl_piece *piece_at(const fl_drawing *drawing, size_t index);

static inline fleuron_point middle_of(const fl_piece *piece) {
    return fl_cubic_at(piece->points_mm, 0.5);
}

static inline bool is_within(fleuron_point point, fleuron_box box) {
    return fl_boxes_meet(box, fl_box_with(FL_EMPTY_BOX, point));
}

#endif
