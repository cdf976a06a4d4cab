/* Blobs that can be known again at any turn and scale, after Lowe's SIFT. */
#ifndef FL_VERIFY_KEYPOINTS_H
#define FL_VERIFY_KEYPOINTS_H

#include "base/list.h"
#include "verify/plane.h"

#include <fleuron/design.h>

enum {
    FL_DESCRIPTOR_SIZE = 128
};

typedef struct fl_keypoint {
    fleuron_point at;
    double size, radians;
    bool dark;                            /* than what is around it */
    bool mirrored;                        /* described with its y reversed */
    float descriptor[FL_DESCRIPTOR_SIZE]; /* of unit length */
} fl_keypoint;

typedef FL_LIST(fl_keypoint) fl_keypoints;

/* Appends them, with places and sizes in units of `pixel_size`. With `both_ways`, each comes mirrored too.
 * False when memory runs out. */
bool fl_keypoints_find(fl_plane lightness, double pixel_size, bool both_ways, fl_keypoints *found);

#endif
