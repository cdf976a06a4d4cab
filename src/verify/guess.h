/* Rough guesses at where the page lies in the picture. Each function appends, and is false when memory runs out. */
#ifndef FL_VERIFY_GUESS_H
#define FL_VERIFY_GUESS_H

#include "verify/keypoints.h"
#include "verify/model.h"
#include "verify/picture.h"

typedef struct fl_guess {
    fl_homography view; /* from millimetres on the page to pixels */
    int witnesses;      /* how many keypoints agree with it */
    bool exact;         /* if it is right at all */
} fl_guess;

typedef FL_LIST(fl_guess) fl_guesses;

/* Corners in order, clockwise on the screen. */
typedef struct fl_quad {
    fleuron_point corners[4];
} fl_quad;

typedef FL_LIST(fl_quad) fl_quads;

fl_quad fl_quad_of_box(fleuron_box box);

/* The edge of the paper, if it is lighter than the ground. */
bool fl_outline_paper(const fl_picture *picture, fl_quads *outlines);

/* The edge of the area that holds fine lines. */
bool fl_outline_ink(const fl_picture *picture, fl_quads *outlines);
bool fl_outline_model(const fl_model *model, fl_quads *outlines_mm);

/* Every way round, mirrored or not, in which the two have about the same proportions. */
bool fl_guess_by_outline(const fl_model *model, fl_quad on_page_mm, fl_quad in_picture, fl_guesses *guesses);

bool fl_keypoints_of_picture(const fl_picture *picture, fl_keypoints *found);
bool fl_keypoints_of_model(const fl_model *model, fl_keypoints *found);

/* From groups of look-alike keypoints that agree. It copes with clutter, and with a part of the page. */
bool fl_guess_by_keypoints(const fl_model *model, const fl_keypoints *on_page, const fl_keypoints *in_picture,
                           fl_guesses *guesses);

#endif
