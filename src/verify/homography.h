/* Maps from one plane to another in perspective. */
#ifndef FL_VERIFY_HOMOGRAPHY_H
#define FL_VERIFY_HOMOGRAPHY_H

#include "verify/solve.h"

#include <fleuron/design.h>

/* Acts on columns (x, y, 1). */
typedef struct fl_homography {
    double m[3][3];
} fl_homography;

static inline fleuron_point fl_homography_apply(const fl_homography *map, fleuron_point from) {
    const double(*m)[3] = map->m;
    const double depth = m[2][0] * from.x + m[2][1] * from.y + m[2][2];
    return (fleuron_point){(m[0][0] * from.x + m[0][1] * from.y + m[0][2]) / depth,
                           (m[1][0] * from.x + m[1][1] * from.y + m[1][2]) / depth};
}

/* Takes `from` to `to`, and a step away from it through the matrix {xx, xy, yx, yy}. */
fl_homography fl_homography_affine(fleuron_point from, fleuron_point to, const double matrix[4]);

/* The same with a turn and a scale, after y has been reversed if `mirrored`. */
fl_homography fl_homography_similar(fleuron_point from, fleuron_point to, double radians, double scale, bool mirrored);

/* `inner`, and then `outer`. */
fl_homography fl_homography_after(const fl_homography *outer, const fl_homography *inner);
fl_homography fl_homography_inverse(const fl_homography *map);

/* How much it magnifies lengths near a point. */
double fl_homography_scale(const fl_homography *map, fleuron_point at);

/* The ratio of its greatest magnification near a point to its least. */
double fl_homography_stretch(const fl_homography *map, fleuron_point at);

/* Whether a camera could see a page of this size so: all in front of it, and not squashed. */
bool fl_homography_is_view(const fl_homography *map, fleuron_point size);

/* A least-squares fit to pairs of points. */
typedef struct fl_homography_fit {
    fl_equations equations;
} fl_homography_fit;

void fl_homography_fit_start(fl_homography_fit *fit);
void fl_homography_fit_add(fl_homography_fit *fit, fleuron_point from, fleuron_point to, double weight);

/* Pulls the corners of a page of this size towards where `earlier` has them, which steadies a fit to a small area. */
void fl_homography_fit_anchor(fl_homography_fit *fit, const fl_homography *earlier, fleuron_point size, double weight);

/* Leaves `map` alone, and is false, unless the result is a view of a page of this size. */
bool fl_homography_fit_finish(fl_homography_fit *fit, fleuron_point size, fl_homography *map);

#endif
