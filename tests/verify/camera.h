/* A simulated scanner or phone. */
#ifndef TESTS_VERIFY_CAMERA_H
#define TESTS_VERIFY_CAMERA_H

#include "capture/capture.h"
#include "paper.h"

typedef enum camera {
    CAMERA_SCAN600,
    CAMERA_SCAN300,
    CAMERA_OFFICE200,
    CAMERA_PHONE,
    CAMERA_COUNT
} camera;

typedef struct shot {
    double pixels_per_mm;
    double margin_mm; /* around the turned sheet; negative to cut into it */
    double radians;
    bool mirrored;
    fleuron_point tilt; /* the share by which the scale changes from the middle of the picture to its edges */
    double bow;         /* of the paper, as a share of its length */
    double wobble_mm;   /* of the feed, and the paper's stretch */
    double blur_mm, noise;
    double ground, shading; /* the light that the ground reflects, and by how much the lamp varies */
    double threshold;       /* for black and white; 0 for grey */
    int quality;            /* of the JPEG */
    uint64_t seed;
} shot;

/* Any way round, on any ground. A phone's frame is filled by a sheet of any size, as far as it can focus. */
shot shot_at_random(camera kind, fleuron_point sheet_mm, uint64_t *seed);

/* Grey. Release its pixels with free(). */
fl_image take_shot(paper sheet, shot how);
void save_shot(paper sheet, shot how, const char *jpeg_path);

#endif
