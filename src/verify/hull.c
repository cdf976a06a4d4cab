#include "verify/hull.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Numbers the connected areas from 1, by the index of their first pixel, and counts each there. */
static int label_areas(fl_plane plane, float threshold, int *labels, int *areas, int *stack) {
    const int size = (int)fl_plane_size(plane);
    int largest = 0;
    for (int start = 0; start < size; start++) {
        if (labels[start] != 0 || plane.values[start] <= threshold) {
            continue;
        }
        int depth = 0;
        stack[depth++] = start;
        labels[start] = start + 1;
        while (depth > 0) {
            const int at = stack[--depth];
            const int x = at % plane.width;
            const int neighbours[4] = {x > 0 ? at - 1 : -1, x + 1 < plane.width ? at + 1 : -1, at - plane.width,
                                       at + plane.width};
            areas[start]++;
            for (int i = 0; i < 4; i++) {
                const int next = neighbours[i];
                if (next >= 0 && next < size && labels[next] == 0 && plane.values[next] > threshold) {
                    labels[next] = start + 1;
                    stack[depth++] = next;
                }
            }
        }
        largest = areas[start] > largest ? areas[start] : largest;
    }
    return largest;
}

static double cross(fleuron_point from, fleuron_point a, fleuron_point b) {
    return (a.x - from.x) * (b.y - from.y) - (a.y - from.y) * (b.x - from.x);
}

typedef struct polygon {
    fleuron_point *corners;
    int count;
} polygon;

/* Andrew's monotone chain: down the right ends of the rows, then up their left ends. */
static void wrap(fl_plane plane, const int *labels, const int *areas, int least_area, polygon *hull) {
    for (int step = 0; step < 2 * plane.height; step++) {
        const bool down = step < plane.height;
        const int y = down ? step : 2 * plane.height - 1 - step;
        for (int i = 0; i < plane.width; i++) {
            const int x = down ? plane.width - 1 - i : i;
            const int label = labels[y * plane.width + x];
            if (label == 0 || areas[label - 1] < least_area) {
                continue;
            }
            for (int edge = 0; edge < 2; edge++) {
                const fleuron_point at = {x + down, down ? y + edge : y + 1 - edge};
                while (hull->count >= 2 &&
                       cross(hull->corners[hull->count - 2], hull->corners[hull->count - 1], at) <= 0) {
                    hull->count--;
                }
                hull->corners[hull->count++] = at;
            }
            break;
        }
    }
}

/* Drops the edge whose neighbours, drawn on until they meet, add the least area. */
static bool drop_an_edge(polygon *hull) {
    double least = INFINITY;
    int chosen = -1;
    fleuron_point meeting = {0, 0};
    for (int i = 0; i < hull->count; i++) {
        const fleuron_point a = hull->corners[(i + hull->count - 1) % hull->count];
        const fleuron_point b = hull->corners[i];
        const fleuron_point c = hull->corners[(i + 1) % hull->count];
        const fleuron_point d = hull->corners[(i + 2) % hull->count];
        const double turning = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
        if (turning <= 0) {
            continue;
        }
        const double reach = cross(b, c, d) / turning;
        const fleuron_point at = {b.x + reach * (b.x - a.x), b.y + reach * (b.y - a.y)};
        const double added = fabs(cross(b, at, c));
        if (added < least) {
            least = added;
            chosen = i;
            meeting = at;
        }
    }
    if (chosen < 0) {
        return false;
    }
    hull->corners[(chosen + 1) % hull->count] = meeting;
    hull->count--;
    memmove(hull->corners + chosen, hull->corners + chosen + 1, (size_t)(hull->count - chosen) * sizeof meeting);
    return true;
}

static bool add_quad(polygon *hull, double pixel_size, fl_quads *outlines) {
    while (hull->count > 4 && drop_an_edge(hull)) {
    }
    if (hull->count != 4) {
        return true;
    }
    fl_quad quad;
    for (int i = 0; i < 4; i++) {
        quad.corners[i] = (fleuron_point){hull->corners[i].x * pixel_size, hull->corners[i].y * pixel_size};
    }
    return FL_APPEND(*outlines, quad);
}

bool fl_hull_add_quad(fl_plane plane, float threshold, double pixel_size, fl_quads *outlines) {
    const size_t size = fl_plane_size(plane);
    int *labels = calloc(3 * size, sizeof *labels);
    polygon hull = {calloc(4 * (size_t)plane.height, sizeof *hull.corners), 0};
    bool added = labels != NULL && hull.corners != NULL;
    if (added) {
        int *areas = labels + size;
        const int largest = label_areas(plane, threshold, labels, areas, areas + size);
        wrap(plane, labels, areas, largest / 20, &hull);
        added = add_quad(&hull, pixel_size, outlines);
    }
    free(labels);
    free(hull.corners);
    return added;
}
