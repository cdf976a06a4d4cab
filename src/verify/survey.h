/* Where on the page the mark is confirmed, contradicted or unreadable. */
#ifndef FL_VERIFY_SURVEY_H
#define FL_VERIFY_SURVEY_H

#include "verify/examine.h"

#include <fleuron/verify.h>

/* Where two prints differ, the later of these stands. */
typedef enum fl_cell_state {
    FL_CELL_UNMARKED,
    FL_CELL_UNREADABLE,
    FL_CELL_CONFIRMED,
    FL_CELL_MISSING, /* unreadable, over a large area that should be clear enough */
    FL_CELL_CONTRADICTED
} fl_cell_state;

/* Shares of one print's marked area. */
typedef struct fl_shares {
    double measured;
    double carrying; /* an estimate of how much carries the mark */
} fl_shares;

typedef struct fl_survey {
    fl_grid grid;
    fl_cell_state *states;
    fl_shares shares[FL_MOST_PASSES];
    FL_LIST(fleuron_region) regions; /* the contradicted, then the missing, each from the largest down */
} fl_survey;

/* Release it whether or not it succeeds. False when memory runs out. */
bool fl_survey_make(const fl_picture *picture, const fl_examination *examination, fl_survey *survey);
void fl_survey_release(fl_survey *survey);

/* Lists the regions from the states. */
bool fl_survey_list_regions(fl_survey *survey);

#endif
