/* The area that a projected surface covers. Every quad, wound clockwise, would give it; the sides that two quads of
 * the same winding share cancel, which leaves the borders between the two windings. */
#include "artwork/layers/contour.h"

#include <stdlib.h>

enum {
    CLOCKWISE = 1,
    ANTICLOCKWISE = 2,
    WINDING = 3,
    FOLLOWED = 4 /* its first side has been */
};

typedef struct spot {
    long i, j;
} spot;

typedef struct survey {
    const fl_facets *mesh;
    const fl_lattice *grid;
    long rows, columns; /* of quads */
    uint8_t *quads;
} survey;

static fleuron_point vertex(const survey *land, spot at) {
    return fl_flattened(land->mesh->vertices[land->grid->first_vertex + (size_t)(at.i * (land->columns + 1) + at.j)]);
}

/* Of the quad that lies ahead of a vertex and to the side of growing angle, or 0 off the grid. */
static int winding_beside(const survey *land, spot at, spot heading) {
    const long i = at.i - (heading.i - heading.j < 0), j = at.j - (heading.j + heading.i < 0);
    return i < 0 || j < 0 || i >= land->rows || j >= land->columns ? 0 : land->quads[i * land->columns + j] & WINDING;
}

static void follow_border(const survey *land, spot start, int winding, fl_outline *loop) {
    spot at = start, heading = {1, 0};
    fl_outline_move(loop, vertex(land, at));
    do {
        if (heading.i == 1) {
            land->quads[at.i * land->columns + at.j] |= FOLLOWED;
        }
        at = (spot){at.i + heading.i, at.j + heading.j};
        fl_outline_line(loop, vertex(land, at));
        const spot outward = {heading.j, -heading.i};
        if (winding_beside(land, at, heading) != winding) {
            heading = (spot){-heading.j, heading.i};
        } else if (winding_beside(land, at, outward) == winding) {
            heading = outward;
        }
    } while (at.i != start.i || at.j != start.j || heading.i != 1);
    fl_outline_close(loop);
}

static void reverse_from(fl_outline *outline, size_t first) {
    for (size_t last = outline->points.count; !outline->failed && first + 1 < last; first++) {
        const fleuron_point kept = outline->points.items[--last];
        outline->points.items[last] = outline->points.items[first];
        outline->points.items[first] = kept;
    }
}

static void trace_grid(const survey *land, fl_outline *outline) {
    for (long n = 0; n < land->rows * land->columns; n++) {
        const long i = n / land->columns, j = n % land->columns;
        const double area = fl_outer(fl_minus(vertex(land, (spot){i + 1, j + 1}), vertex(land, (spot){i, j})),
                                     fl_minus(vertex(land, (spot){i, j + 1}), vertex(land, (spot){i + 1, j})));
        land->quads[n] = area > -1e-9 ? CLOCKWISE : ANTICLOCKWISE;
    }
    for (long n = 0; n < land->rows * land->columns; n++) {
        const spot at = {n / land->columns, n % land->columns};
        const int winding = land->quads[n] & WINDING;
        if (!(land->quads[n] & FOLLOWED) && (at.j == 0 || (land->quads[n - 1] & WINDING) != winding)) {
            const size_t first = outline->points.count;
            follow_border(land, at, winding, outline);
            if (winding == ANTICLOCKWISE) {
                reverse_from(outline, first);
            }
        }
    }
}

void fl_trace_footprint(const fl_facets *mesh, fl_outline *outline) {
    for (const fl_lattice *grid = mesh->grids; grid < mesh->grids + mesh->grid_count; grid++) {
        const size_t rows = grid->cut_counts[FLEURON_ALONG_T] - 1, columns = grid->cut_counts[FLEURON_ALONG_S] - 1;
        const survey land = {mesh, grid, (long)rows, (long)columns, calloc(rows, columns)};
        outline->failed |= land.quads == NULL;
        if (land.quads != NULL) {
            trace_grid(&land, outline);
        }
        free(land.quads);
    }
}
