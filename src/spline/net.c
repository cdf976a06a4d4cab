/* Making nets, and reading their points and blossoms. */
#include "spline/net.h"

#include <stdlib.h>

/* Their squares and products stay finite. */
static const double LARGEST_COORDINATE = 1e60, SMALLEST_WEIGHT = 1e-30;

static fleuron_net *allocate_points(fleuron_net *net, bool axes_ready, fleuron_error *error) {
    if (axes_ready) {
        net->points = fl_arena_new(&net->arena, net->t.point_count, net->s.point_count * sizeof *net->points);
        if (net->points) {
            return net;
        }
        fl_fail_memory(error);
    }
    fleuron_net_free(net);
    return NULL;
}

fleuron_net *fl_net_like(const fleuron_net *net, fleuron_error *error) {
    fleuron_net *like = calloc(1, sizeof *like);
    if (!like) {
        fl_fail_memory(error);
        return NULL;
    }
    return allocate_points(like,
                           fl_axis_copy(&net->t, &like->arena, &like->t, error) &&
                               fl_axis_copy(&net->s, &like->arena, &like->s, error),
                           error);
}

bool fl_check_point(fleuron_homogeneous point, size_t index, const char *bad_weight, fleuron_error *error) {
    const bool in_range = fabs(point.x) + fabs(point.y) + fabs(point.z) + fabs(point.w) <= LARGEST_COORDINATE;
    return (in_range && point.w >= SMALLEST_WEIGHT) ||
           fl_fail(error, FLEURON_ERROR_ARGUMENT, "point %zu of the net %s", index + 1,
                   in_range ? bad_weight : "is not finite or is far too large; use smaller numbers");
}

fleuron_net *fl_net_finish(fleuron_net *net, const char *bad_weight, fleuron_error *error) {
    for (size_t n = 0; n < net->t.point_count * net->s.point_count; n++) {
        if (!fl_check_point(net->points[n], n, bad_weight, error)) {
            fleuron_net_free(net);
            return NULL;
        }
        net->rational |= net->points[n].w != 1;
    }
    return net;
}

fleuron_net *fleuron_net_new(const fleuron_axis *t, const fleuron_axis *s, const fleuron_vector *points,
                             const double *weights, fleuron_error *error) {
    if (!t || !points) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "a net needs an axis along t, and points");
        return NULL;
    }
    fleuron_net *net = calloc(1, sizeof *net);
    if (!net) {
        fl_fail_memory(error);
        return NULL;
    }
    net = allocate_points(
        net, fl_axis_prepare(t, &net->arena, &net->t, error) && fl_axis_prepare(s, &net->arena, &net->s, error), error);
    if (!net) {
        return NULL;
    }
    for (size_t n = 0; n < net->t.point_count * net->s.point_count; n++) {
        net->points[n] = fl_homogeneous(points[n], weights ? weights[n] : 1);
    }
    return fl_net_finish(net, "has a weight of zero or less; give it one above zero", error);
}

void fleuron_net_free(fleuron_net *net) {
    if (net) {
        fl_arena_release(&net->arena);
        free(net);
    }
}

size_t fleuron_net_point_count(const fleuron_net *net, fleuron_direction direction) {
    return direction == FLEURON_ALONG_T ? net->t.point_count : net->s.point_count;
}

size_t fleuron_net_segment_count(const fleuron_net *net, fleuron_direction direction) {
    return direction == FLEURON_ALONG_T ? net->t.span_count : net->s.span_count;
}

static fleuron_homogeneous point_at(const fleuron_net *net, size_t i, size_t j) {
    const size_t columns = net->s.point_count;
    return net->points[fl_index_within(i, net->t.point_count) * columns + fl_index_within(j, columns)];
}

fleuron_vector fleuron_net_point(const fleuron_net *net, size_t i, size_t j) {
    return fl_cartesian(point_at(net, i, j));
}

double fleuron_net_weight(const fleuron_net *net, size_t i, size_t j) {
    return point_at(net, i, j).w;
}

fleuron_homogeneous fl_net_blend(const fleuron_net *net, const fl_blend *t, const fl_blend *s) {
    fleuron_homogeneous sum = {0};
    for (int a = 0; a < 4; a++) {
        const fleuron_homogeneous *row = net->points + t->points[a] * net->s.point_count;
        const fleuron_homogeneous points[4] = {row[s->points[0]], row[s->points[1]], row[s->points[2]],
                                               row[s->points[3]]};
        sum = fl_accumulate(sum, t->weights[a], fl_combine(s->weights, points));
    }
    sum.w = net->rational ? sum.w : 1;
    return sum;
}

fleuron_vector fleuron_net_blossom(const fleuron_net *net, size_t i, size_t j, const double t[3], const double s[3]) {
    const fl_blend along_t = fl_axis_blend(&net->t, fl_index_within(i, net->t.span_count), t, NULL);
    const fl_blend along_s = fl_axis_blend(&net->s, fl_index_within(j, net->s.span_count), s, NULL);
    return fl_cartesian(fl_net_blend(net, &along_t, &along_s));
}

fleuron_net *fleuron_net_project(const fleuron_net *net, const fleuron_projection *projection, fleuron_error *error) {
    fleuron_net *projected = fl_net_like(net, error);
    if (!projected) {
        return NULL;
    }
    for (size_t n = 0; n < net->t.point_count * net->s.point_count; n++) {
        projected->points[n] = fl_project(projection, net->points[n]);
    }
    return fl_net_finish(projected, "lies at or behind the camera; move the camera back", error);
}
