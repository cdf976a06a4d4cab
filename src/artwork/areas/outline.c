#include "artwork/areas/outline.h"

#include <stdlib.h>

/* The handle of a quarter circle. */
static const double KAPPA = 0.5522847498307936;

static bool is_begun(const fl_outline *outline) {
    return !outline->failed && outline->contours.count > 0;
}

static fl_contour *last_contour(fl_outline *outline) {
    return &outline->contours.items[outline->contours.count - 1];
}

void fl_outline_move(fl_outline *outline, fleuron_point to) {
    if (is_begun(outline) && last_contour(outline)->segment_count == 0) {
        outline->points.items[last_contour(outline)->first] = to;
        return;
    }
    outline->failed = outline->failed || !FL_APPEND(outline->contours, (fl_contour){.first = outline->points.count}) ||
                      !FL_APPEND(outline->points, to);
}

void fl_outline_curve(fl_outline *outline, fleuron_point first, fleuron_point second, fleuron_point to) {
    if (is_begun(outline)) {
        last_contour(outline)->segment_count++;
        outline->failed = !FL_APPEND(outline->points, first) || !FL_APPEND(outline->points, second) ||
                          !FL_APPEND(outline->points, to);
    }
}

void fl_outline_line(fl_outline *outline, fleuron_point to) {
    if (is_begun(outline) && fl_apart(outline->points.items[outline->points.count - 1], to) > 1e-9) {
        fl_outline_curve(outline, outline->points.items[outline->points.count - 1], to, to);
    }
}

void fl_outline_close(fl_outline *outline) {
    if (!is_begun(outline)) {
        return;
    }
    fl_contour *contour = last_contour(outline);
    if (contour->segment_count == 0) {
        outline->points.count--;
        outline->contours.count--;
        return;
    }
    contour->closed = true;
    fl_outline_line(outline, outline->points.items[contour->first]);
    outline->points.items[outline->points.count - 1] = outline->points.items[contour->first];
}

static void rounded_box(fl_outline *outline, fleuron_box box, fleuron_point radius) {
    const fleuron_point corners[] = {
        {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}, {box.left, box.top}};
    const fleuron_point arrivals[] = {{radius.x, 0}, {0, radius.y}, {-radius.x, 0}, {0, -radius.y}, {radius.x, 0}};
    fl_outline_move(outline, fl_plus(corners[3], arrivals[0]));
    for (size_t i = 0; i < 4; i++) {
        fl_outline_line(outline, fl_minus(corners[i], arrivals[i]));
        if (radius.x > 0) {
            fl_outline_curve(outline, fl_along(corners[i], arrivals[i], KAPPA - 1),
                             fl_along(corners[i], arrivals[i + 1], 1 - KAPPA), fl_plus(corners[i], arrivals[i + 1]));
        }
    }
    fl_outline_close(outline);
}

void fl_outline_box(fl_outline *outline, fleuron_box box, double corner_mm) {
    const fleuron_point size = fl_box_size(box);
    const double radius = fl_min(corner_mm, fl_min(size.x, size.y) / 2);
    rounded_box(outline, box, (fleuron_point){radius, radius});
}

void fl_outline_ellipse(fl_outline *outline, fleuron_box box) {
    rounded_box(outline, box, fl_times(fl_box_size(box), 0.5));
}

void fl_outline_polygon(fl_outline *outline, const fleuron_point *corners, size_t count) {
    fl_outline_move(outline, corners[0]);
    for (size_t i = 1; i < count; i++) {
        fl_outline_line(outline, corners[i]);
    }
    fl_outline_close(outline);
}

void fl_outline_spline(fl_outline *outline, const fleuron_point *net, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const fleuron_point four[] = {net[i], net[(i + 1) % count], net[(i + 2) % count], net[(i + 3) % count]};
        fleuron_point p[4];
        fl_cubic_from_spline(four, p);
        if (i == 0) {
            fl_outline_move(outline, p[0]);
        }
        fl_outline_curve(outline, p[1], p[2], p[3]);
    }
    fl_outline_close(outline);
}

void fl_outline_add(fl_outline *outline, const fl_outline *other, fl_motion motion) {
    outline->failed = outline->failed || other->failed || !FL_RESERVE(outline->points, other->points.count) ||
                      !FL_RESERVE(outline->contours, other->contours.count);
    const bool backwards = fl_reflects(&motion);
    for (size_t c = 0; !outline->failed && c < other->contours.count; c++) {
        const fl_contour *contour = &other->contours.items[c];
        const size_t last = 3 * contour->segment_count;
        outline->contours.items[outline->contours.count++] =
            (fl_contour){outline->points.count, contour->segment_count, contour->closed};
        for (size_t i = 0; i <= last; i++) {
            outline->points.items[outline->points.count++] =
                fl_moved(&motion, other->points.items[contour->first + (backwards ? last - i : i)]);
        }
    }
}

fleuron_box fl_outline_bounds(const fl_outline *outline) {
    fleuron_box box = FL_EMPTY_BOX;
    for (size_t i = 0; i < outline->points.count; i++) {
        box = fl_box_with(box, outline->points.items[i]);
    }
    return box;
}

void fl_outline_release(fl_outline *outline) {
    free(outline->points.items);
    free(outline->contours.items);
    *outline = (fl_outline){0};
}
