/* Finding the artwork in a picture, unaided and with no knowledge of the mark. */
#ifndef FL_VERIFY_LOCATE_H
#define FL_VERIFY_LOCATE_H

#include "verify/guess.h"
#include "verify/mesh.h"

enum {
    FL_MOST_OUTLINES = 8
};

typedef struct fl_location {
    const fl_model *model; /* of the side that was found; NULL when no lines locked */
    int print;             /* the one that the mesh is for */
    fl_mesh mesh;
    double promises[FL_MOST_SIDES]; /* how well the best guess for each model looked */
    /* The best guess from keypoints, which finds the layout even where the lines are blurred or another key's. */
    const fl_model *layout_model;
    fl_guess layout;
    /* One view for each outline that was tried and had the page's own proportions. */
    fl_homography outlines[FL_MOST_OUTLINES];
    int outline_count;
} fl_location;

/* Tries each of the models, which are sides of one sheet. Release the result with free(location.mesh.pins). */
bool fl_locate(const fl_picture *picture, const fl_model *models, size_t model_count, unsigned threads,
               fl_location *location, fleuron_error *error);

#endif
