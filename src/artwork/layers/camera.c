#include "artwork/layers/camera.h"

#include "artwork/geometry.h"
#include "base/turn.h"

/* The light wraps this far past the edge of the lit side, in cosines, so the shade has no hard rim. */
static const double WRAP = 0.25;

static void set_row(double row[4], fleuron_vector axis, fleuron_vector centre, double constant) {
    row[0] = axis.x;
    row[1] = axis.y;
    row[2] = axis.z;
    row[3] = constant - fl_vector_dot(axis, centre);
}

fl_view fl_view_new(const fl_surface_layer *surface, fleuron_vector centre, double radius) {
    const fleuron_point turn = fl_direction(surface->pose.turn_degrees / 360);
    const fleuron_point tilt = fl_direction(surface->pose.tilt_degrees / 360);
    const fleuron_vector right = {turn.x, turn.y, 0};
    const fleuron_vector down = {turn.y * tilt.y, -turn.x * tilt.y, -tilt.x};
    const fleuron_vector near = {turn.y * tilt.x, -turn.x * tilt.x, tilt.y};
    const bool perspective = surface->camera.projection == FL_PROJECTION_PERSPECTIVE && radius > 0;
    fl_view view;
    set_row(view.to_page.rows[0], right, centre, 0);
    set_row(view.to_page.rows[1], down, centre, 0);
    set_row(view.to_page.rows[2], near, centre, 0);
    set_row(view.to_page.rows[3], fl_vector_scale(near, perspective ? -1 / (surface->camera.distance * radius) : 0),
            centre, 1);

    const fleuron_point from = fl_direction(surface->light.from_degrees / 360);
    const fleuron_point height = fl_direction(surface->light.height_degrees / 360);
    const fleuron_vector across = fl_vector_subtract(fl_vector_scale(right, from.y), fl_vector_scale(down, from.x));
    view.light = fl_vector_add(fl_vector_scale(across, height.x), fl_vector_scale(near, height.y));
    return view;
}

void fl_view_zoom(fl_view *view, fleuron_point middle, fleuron_point factors) {
    double(*rows)[4] = view->to_page.rows;
    for (int n = 0; n < 4; n++) {
        rows[0][n] = factors.x * (rows[0][n] - middle.x * rows[3][n]);
        rows[1][n] = factors.y * (rows[1][n] - middle.y * rows[3][n]);
        rows[2][n] *= fl_min(factors.x, factors.y);
    }
}

/* A projective map takes points forward and planes back by its transpose, so the tangent plane on the page gives the
 * true normal, whatever the perspective or the stretch. */
double fl_view_shade(const fl_view *view, const fleuron_frame *frame) {
    const fleuron_vector seen = fl_vector_scale(frame->normal, frame->normal.z < 0 ? -1 : 1);
    const double plane[4] = {seen.x, seen.y, seen.z, -fl_vector_dot(seen, frame->point)};
    fleuron_vector normal = {0};
    for (int n = 0; n < 4; n++) {
        const double *row = view->to_page.rows[n];
        normal = fl_vector_add(normal, fl_vector_scale((fleuron_vector){row[0], row[1], row[2]}, plane[n]));
    }
    const double dark = fl_min(1, (1 - fl_vector_dot(fl_vector_unit(normal), view->light)) / (1 + WRAP));
    /* Rises at once from the highlight, and levels off into the deepest shade. */
    return dark * (1 + dark * (1 - dark));
}
