/* The inside of a fleuron_finding. */
#ifndef FL_VERIFY_FINDING_H
#define FL_VERIFY_FINDING_H

#include "verify/cause.h"
#include "verify/verdict.h"

typedef struct fl_finding {
    fleuron_finding shown; /* first, so that one pointer serves for both */
    fl_arena arena;
    fl_survey survey;
    fl_plane view;             /* for the map: the page upright if it was found, or else the whole picture */
    double view_pixels_per_mm; /* 0 when it wasn't */
} fl_finding;

/* `model` is any side's. Fails only when memory runs out. */
fl_finding *fl_finding_new(const fl_picture *picture, const fl_model *model, const fl_claims *claims,
                           const fl_examination *examination, fleuron_error *error);

/* Words the finding's reason. NULL when memory runs out. */
const char *fl_reason(fl_finding *finding, const fl_model *model, const fl_claims *claims,
                      const fl_examination *examination);

#endif
