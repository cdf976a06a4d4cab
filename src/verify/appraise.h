/* Whether a picture in which the lines were not found could have shown them. */
#ifndef FL_VERIFY_APPRAISE_H
#define FL_VERIFY_APPRAISE_H

#include "verify/locate.h"

typedef struct fl_appraisal {
    bool layout_found;    /* the large features are the design's, whatever the lines are */
    double pixels_per_mm; /* without the layout, the most that the page could have */
    bool sharp;
    bool whole;            /* nothing suggests that it is a close-up of a part */
    bool shows_line_work;  /* about as much as the design has, in a place where the design was sought */
    bool well_sought;      /* the design's own lines would surely have locked in that place */
    bool shows_some_lines; /* anywhere, when the layout was not found */
    bool shows_document;   /* paper, with something on it */
    bool design_is_dark;   /* some of its artwork would survive any scanner setting */
    bool is_bare_file;     /* a vector page of the design's proportions, with no lines on it */
} fl_appraisal;

/* Whether the 8 mm around a place on the page hold fine lines, of whatever shape. */
bool fl_shows_lines(const fl_picture *picture, const fl_homography *view, fleuron_point at_mm);

/* `model` serves when the location has no layout. */
fl_appraisal fl_appraise(const fl_picture *picture, const fl_model *model, const fl_location *location);

#endif
