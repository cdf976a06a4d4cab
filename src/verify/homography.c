#include "verify/homography.h"

#include <math.h>

fl_homography fl_homography_affine(fleuron_point from, fleuron_point to, const double matrix[4]) {
    return (fl_homography){{{matrix[0], matrix[1], to.x - matrix[0] * from.x - matrix[1] * from.y},
                            {matrix[2], matrix[3], to.y - matrix[2] * from.x - matrix[3] * from.y},
                            {0, 0, 1}}};
}

fl_homography fl_homography_similar(fleuron_point from, fleuron_point to, double radians, double scale, bool mirrored) {
    const double cosine = scale * cos(radians);
    const double sine = scale * sin(radians);
    const double flip = mirrored ? -1 : 1;
    return fl_homography_affine(from, to, (const double[]){cosine, -sine * flip, sine, cosine * flip});
}

fl_homography fl_homography_after(const fl_homography *outer, const fl_homography *inner) {
    fl_homography product = {0};
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            for (int k = 0; k < 3; k++) {
                product.m[row][column] += outer->m[row][k] * inner->m[k][column];
            }
        }
    }
    return product;
}

/* The adjugate, since a common factor makes no difference. */
fl_homography fl_homography_inverse(const fl_homography *map) {
    fl_homography inverse;
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
            const double *next = map->m[(column + 1) % 3];
            const double *last = map->m[(column + 2) % 3];
            inverse.m[row][column] =
                next[(row + 1) % 3] * last[(row + 2) % 3] - next[(row + 2) % 3] * last[(row + 1) % 3];
        }
    }
    return inverse;
}

typedef struct axes {
    double area, energy; /* the determinant of the Jacobian, and the sum of its squares */
} axes;

static axes axes_at(const fl_homography *map, fleuron_point at) {
    const fleuron_point origin = fl_homography_apply(map, at);
    const fleuron_point right = fl_homography_apply(map, (fleuron_point){at.x + 1, at.y});
    const fleuron_point down = fl_homography_apply(map, (fleuron_point){at.x, at.y + 1});
    const fleuron_point u = {right.x - origin.x, right.y - origin.y};
    const fleuron_point v = {down.x - origin.x, down.y - origin.y};
    return (axes){u.x * v.y - u.y * v.x, u.x * u.x + u.y * u.y + v.x * v.x + v.y * v.y};
}

double fl_homography_scale(const fl_homography *map, fleuron_point at) {
    return sqrt(fabs(axes_at(map, at).area));
}

double fl_homography_stretch(const fl_homography *map, fleuron_point at) {
    const axes local = axes_at(map, at);
    return exp(acosh(fmax(local.energy / (2 * fabs(local.area)), 1)));
}

static fleuron_point corner_of(fleuron_point size, int corner) {
    return (fleuron_point){corner % 2 == 0 ? 0 : size.x, corner < 2 ? 0 : size.y};
}

bool fl_homography_is_view(const fl_homography *map, fleuron_point size) {
    const double middle_area = axes_at(map, (fleuron_point){size.x / 2, size.y / 2}).area;
    for (int corner = 0; corner < 4; corner++) {
        const axes local = axes_at(map, corner_of(size, corner));
        const double growth = local.area / middle_area;
        if (!(growth > 0.2 && growth < 5 && local.energy < 3 * fabs(local.area))) {
            return false;
        }
    }
    return true;
}

void fl_homography_fit_start(fl_homography_fit *fit) {
    fl_equations_start(&fit->equations, 8);
}

void fl_homography_fit_add(fl_homography_fit *fit, fleuron_point from, fleuron_point to, double weight) {
    const double across[8] = {from.x, from.y, 1, 0, 0, 0, -from.x * to.x, -from.y * to.x};
    const double down[8] = {0, 0, 0, from.x, from.y, 1, -from.x * to.y, -from.y * to.y};
    fl_equations_add(&fit->equations, across, to.x, weight);
    fl_equations_add(&fit->equations, down, to.y, weight);
}

void fl_homography_fit_anchor(fl_homography_fit *fit, const fl_homography *earlier, fleuron_point size, double weight) {
    for (int corner = 0; corner < 4; corner++) {
        const fleuron_point at = corner_of(size, corner);
        fl_homography_fit_add(fit, at, fl_homography_apply(earlier, at), weight);
    }
}

bool fl_homography_fit_finish(fl_homography_fit *fit, fleuron_point size, fl_homography *map) {
    double h[8];
    if (!fl_equations_solve(&fit->equations, h)) {
        return false;
    }
    const fl_homography fitted = {{{h[0], h[1], h[2]}, {h[3], h[4], h[5]}, {h[6], h[7], 1}}};
    if (!fl_homography_is_view(&fitted, size)) {
        return false;
    }
    *map = fitted;
    return true;
}
