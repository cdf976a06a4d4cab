/* The picture under test: its lightness, 0 to 1, at every halving of its size. */
#ifndef FL_VERIFY_PICTURE_H
#define FL_VERIFY_PICTURE_H

#include "capture/capture.h"
#include "verify/homography.h"
#include "verify/plane.h"

enum {
    FL_MOST_LEVELS = 12,
    FL_LEAST_PICTURE_PX = 16
};

typedef struct fl_picture {
    fl_plane levels[FL_MOST_LEVELS];
    int level_count;
    bool is_vector;
} fl_picture;

/* A picture narrower than FL_LEAST_PICTURE_PX is padded with white. False when memory runs out. */
bool fl_picture_make(const fl_image *image, fl_picture *picture);

/* The same from a plane of at least that size, which becomes the picture's, or is freed. */
bool fl_picture_take(fl_plane full, fl_picture *picture);
void fl_picture_release(fl_picture *picture);

/* JPEG's own luma, 0 to 1, which is the only part of a colour picture that keeps its full resolution. */
static inline float fl_luma(const uint8_t rgb[3]) {
    return (float)(299 * rgb[0] + 587 * rgb[1] + 114 * rgb[2]) * (1.0F / 255000);
}

/* The first level whose longer side is at most this, or else the last. */
int fl_picture_level_within(const fl_picture *picture, int longest_px);

/* Whether a scanner has thresholded it: what is not white is nearly all black. */
bool fl_picture_is_black_and_white(const fl_picture *picture);

bool fl_picture_holds(const fl_picture *picture, fleuron_point at_px);

/* A grid of pixels on the page. */
typedef struct fl_window {
    fleuron_point centre_mm;
    double pixels_per_mm;
    bool cubic; /* slower, and true enough to measure by */
} fl_window;

/* Fills `to` with what the picture shows there. `view` takes millimetres on the page to the picture's pixels. */
void fl_picture_sample(const fl_picture *picture, const fl_homography *view, fl_window window, fl_plane to);

#endif
