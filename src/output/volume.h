/* One PDF of a book: all of it in colour, or one plate's. */
#ifndef FL_OUTPUT_VOLUME_H
#define FL_OUTPUT_VOLUME_H

#include "output/leaf.h"

typedef struct fl_placed {
    fl_pdf_id forms[FL_MOST_SIDES]; /* 0 in an empty place */
} fl_placed;

typedef struct fl_volume {
    const fleuron_writer *writer;
    size_t plate;
    /* The pages are the user's own, in place of ours with theirs drawn on top. */
    bool keeps_users_pages;
    fl_pdf_file file;
    fl_pdf_id marks[FL_MOST_SIDES]; /* 0 for none */
    bool has_drawn_marks;
    fl_pdf_id users_forms;
    FL_LIST(fl_placed) placed; /* on the sheet being filled */
    FL_LIST(fl_pdf_id) pages;
} fl_volume;

/* Start with the first three members, and the rest zeroed. */
bool fl_volume_start(fl_volume *volume, fl_draft *draft, fleuron_error *error);

/* `leaf` is NULL for an empty place. */
bool fl_volume_add(fl_volume *volume, const fleuron_leaf *leaf, fleuron_error *error);

bool fl_volume_end(fl_volume *volume, fl_credits credits, fleuron_error *error);

void fl_volume_release(fl_volume *volume);

#endif
