/* A projected surface as fine triangles, sorted by place, to tell what hides what. x and y are on the page, in
 * millimetres, and z grows towards the viewer. */
#ifndef FL_ARTWORK_FACETS_H
#define FL_ARTWORK_FACETS_H

#include "artwork/layers/panel.h"
#include "artwork/workshop.h"

/* How far the triangles may lie from the surface. */
#define FL_FACET_TOLERANCE_MM 0.004

/* One panel, cut along lines of constant t and s. */
typedef struct fl_lattice {
    const fl_panel *panel;
    const double *cuts[2]; /* by fleuron_direction, rising from one edge to the other */
    size_t cut_counts[2];
    size_t first_vertex; /* vertex (i, j) is at first_vertex + i * cut_counts[FLEURON_ALONG_S] + j */
} fl_lattice;

/* A quad is two triangles. It is named by its vertices (i, j) and (i + 1, j); the other two follow those. */
typedef struct fl_quad {
    uint32_t near, far;
} fl_quad;

static inline fl_quad fl_lattice_quad(const fl_lattice *grid, size_t i, size_t j) {
    const size_t columns = grid->cut_counts[FLEURON_ALONG_S], near = grid->first_vertex + i * columns + j;
    return (fl_quad){(uint32_t)near, (uint32_t)(near + columns)};
}

/* Changes at a silhouette. The allowance keeps rounding from flipping it where the surface is pinched or edge on. */
static inline bool fl_faces_viewer(const fleuron_frame *frame) {
    return frame->normal.z > 1e-9;
}

typedef struct fl_facets {
    fl_arena arena;
    fl_lattice *grids;
    size_t grid_count, vertex_count;
    fleuron_vector *vertices;
    bool *facing; /* for each vertex, by fl_faces_viewer() */
    fleuron_point origin_mm;
    double area_mm2, squares_mm2; /* of all the quads, and of the squares round them */
    double bins_per_mm;
    size_t columns, rows;
    size_t *bin_starts; /* into `binned` */
    fl_quad *binned;
} fl_facets;

/* The panels must outlive the mesh. Release it even after a failure.
 * Fails with FLEURON_ERROR_LIMIT for a surface that is too large, or piled too deep. */
bool fl_facets_build(const fl_workshop *shop, fl_facets *mesh, const fl_panel *panels, size_t count);
void fl_facets_release(fl_facets *mesh);

/* Whether any triangle lies in front of a point. */
bool fl_facets_cover(const fl_facets *mesh, fleuron_vector point);

/* Whether a place on a panel is hidden. It is judged by its twin on the triangles, so no surface shades
 * itself and no allowance for depth is needed. */
bool fl_facets_hide(const fl_facets *mesh, size_t panel, fl_ts place);

#endif
