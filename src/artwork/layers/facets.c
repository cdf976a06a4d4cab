#include "artwork/layers/facets.h"

#include "design/limits.h"
#include "spline/vector.h"

/* Short sides keep a quad within a few bins. Past the limits the cuts thin out, which only a huge surface meets. */
static const double LONGEST_SIDE_MM = 2, MOST_VERTICES = 1e6, MOST_CUTS_IN_A_PATCH = 2000;

/* A vertex takes about this share of a segment's memory. */
static const double VERTEX_COST = 0.7;

/* Depths closer than this are the same surface, seen through rounding. */
static const double SAME_DEPTH_MM = 1e-4;

static fleuron_vector net_point(const fleuron_patch *patch, fleuron_direction way, int along, int across) {
    return fl_cartesian(way == FLEURON_ALONG_T ? patch->points[along][across] : patch->points[across][along]);
}

/* A chord of 1 / n strays by |F''| / (8 n^2), and a quad's diagonal by |F_uv| / (4 n^2). */
static double cuts_needed(const fleuron_patch *patch, fleuron_direction way) {
    double stray = 0, length = 0;
    for (int n = 0; n < 12; n++) {
        const int along = n % 3, across = n / 3;
        const fleuron_vector here = net_point(patch, way, along, across),
                             next = net_point(patch, way, along + 1, across);
        const fleuron_vector step = fl_vector_subtract(next, here);
        length = fl_max(length, 3 * fl_vector_length(step));
        if (along < 2) {
            const fleuron_vector after = fl_vector_subtract(net_point(patch, way, along + 2, across), next);
            stray = fl_max(stray, 6.0 / 8 * fl_vector_length(fl_vector_subtract(after, step)));
        }
        if (across < 3) {
            const fleuron_vector beside = fl_vector_subtract(net_point(patch, way, along + 1, across + 1),
                                                             net_point(patch, way, along, across + 1));
            stray = fl_max(stray, 9.0 / 4 * fl_vector_length(fl_vector_subtract(beside, step)));
        }
    }
    return fl_min(fl_max(sqrt(stray / FL_FACET_TOLERANCE_MM), length / LONGEST_SIDE_MM), MOST_CUTS_IN_A_PATCH);
}

/* A whole row of patches is cut alike, so that the triangles leave no cracks. */
static size_t cuts_in_row(const fl_panel *panel, fleuron_direction way, size_t row, double thinning) {
    const size_t columns = panel->axes[FLEURON_ALONG_S].patch_count;
    double needed = 0;
    for (size_t n = 0; n < panel->axes[!way].patch_count; n++) {
        const size_t patch = way == FLEURON_ALONG_T ? row * columns + n : n * columns + row;
        needed = fl_max(needed, cuts_needed(&panel->patches[patch], way));
    }
    return 1 + (size_t)(needed * thinning);
}

static size_t cut_count(const fl_panel *panel, fleuron_direction way, double thinning) {
    size_t count = 1;
    for (size_t row = 0; row < panel->axes[way].patch_count; row++) {
        count += cuts_in_row(panel, way, row, thinning);
    }
    return count;
}

static bool cut(fl_arena *arena, fl_lattice *grid, fleuron_direction way, double thinning) {
    const fl_panel *panel = grid->panel;
    grid->cut_counts[way] = cut_count(panel, way, thinning);
    double *cuts = fl_arena_new(arena, grid->cut_counts[way], sizeof *cuts);
    if (!cuts) {
        return false;
    }
    grid->cuts[way] = cuts;
    for (size_t row = 0; row < panel->axes[way].patch_count; row++) {
        const size_t count = cuts_in_row(panel, way, row, thinning);
        for (size_t n = 1; n <= count; n++) {
            const double share = (double)n / (double)count;
            *++cuts = (1 - share) * panel->axes[way].breaks[row] + share * panel->axes[way].breaks[row + 1];
        }
    }
    return true;
}

static bool cut_grids(fl_facets *mesh, const fl_panel *panels) {
    double wanted = 0;
    for (size_t n = 0; n < mesh->grid_count; n++) {
        wanted += (double)cut_count(&panels[n], FLEURON_ALONG_T, 1) * (double)cut_count(&panels[n], FLEURON_ALONG_S, 1);
    }
    const double thinning = sqrt(fl_min(1, MOST_VERTICES / wanted));
    for (size_t n = 0; n < mesh->grid_count; n++) {
        fl_lattice *grid = &mesh->grids[n];
        *grid = (fl_lattice){.panel = &panels[n], .first_vertex = mesh->vertex_count};
        if (!cut(&mesh->arena, grid, FLEURON_ALONG_T, thinning) ||
            !cut(&mesh->arena, grid, FLEURON_ALONG_S, thinning)) {
            return false;
        }
        mesh->vertex_count += grid->cut_counts[0] * grid->cut_counts[1];
    }
    return true;
}

static void place_vertices(fl_facets *mesh, const fl_lattice *grid, fleuron_interval *box) {
    const size_t columns = grid->cut_counts[FLEURON_ALONG_S];
    for (size_t n = 0; n < grid->cut_counts[FLEURON_ALONG_T] * columns; n++) {
        const fleuron_frame frame =
            fl_panel_frame(grid->panel, (fl_ts){grid->cuts[0][n / columns], grid->cuts[1][n % columns]});
        mesh->vertices[grid->first_vertex + n] = frame.point;
        mesh->facing[grid->first_vertex + n] = fl_faces_viewer(&frame);
        fl_interval_widen(box, frame.point);
    }
}

static size_t bin_along(const fl_facets *mesh, double from_origin_mm, size_t count) {
    const double bin = from_origin_mm * mesh->bins_per_mm;
    return bin <= 0 ? 0 : bin < (double)count ? (size_t)bin : count - 1;
}

static fleuron_interval quad_box(const fl_facets *mesh, fl_quad quad) {
    fleuron_interval box = fl_interval_empty();
    for (uint32_t n = 0; n < 4; n++) {
        fl_interval_widen(&box, mesh->vertices[(n < 2 ? quad.near : quad.far) + n % 2]);
    }
    return box;
}

/* Counts the quad in each bin that it touches or, once there is room, files it there. */
static void file_quad(fl_facets *mesh, fl_quad quad) {
    const fleuron_interval box = quad_box(mesh, quad);
    const size_t left = bin_along(mesh, box.low.x - mesh->origin_mm.x, mesh->columns);
    const size_t right = bin_along(mesh, box.high.x - mesh->origin_mm.x, mesh->columns);
    const size_t bottom = bin_along(mesh, box.high.y - mesh->origin_mm.y, mesh->rows);
    for (size_t row = bin_along(mesh, box.low.y - mesh->origin_mm.y, mesh->rows); row <= bottom; row++) {
        for (size_t *start = &mesh->bin_starts[row * mesh->columns + left], column = left; column <= right;
             column++, start++) {
            if (mesh->binned) {
                mesh->binned[--*start] = quad;
            } else {
                ++*start;
            }
        }
    }
}

static void add_quad_size(fl_facets *mesh, fl_quad quad) {
    const fleuron_interval box = quad_box(mesh, quad);
    const double side = fl_max(box.high.x - box.low.x, box.high.y - box.low.y);
    const fleuron_vector *near = &mesh->vertices[quad.near], *far = &mesh->vertices[quad.far];
    mesh->squares_mm2 += side * side;
    mesh->area_mm2 +=
        fabs(fl_vector_cross(fl_vector_subtract(far[1], near[0]), fl_vector_subtract(far[0], near[1])).z) / 2;
}

static void each_quad(fl_facets *mesh, void (*visit)(fl_facets *, fl_quad)) {
    for (const fl_lattice *grid = mesh->grids; grid < mesh->grids + mesh->grid_count; grid++) {
        for (size_t i = 0; i + 1 < grid->cut_counts[FLEURON_ALONG_T]; i++) {
            for (size_t j = 0; j + 1 < grid->cut_counts[FLEURON_ALONG_S]; j++) {
                visit(mesh, fl_lattice_quad(grid, i, j));
            }
        }
    }
}

/* Bins about as large as a quad hold the lists to a few entries a quad, however the surface is piled up. */
static bool sort_into_bins(fl_facets *mesh, fleuron_interval box) {
    const fleuron_vector size = fl_vector_subtract(box.high, box.low);
    const double longest = fl_max(fl_max(size.x, size.y), FL_FACET_TOLERANCE_MM);
    mesh->origin_mm = (fleuron_point){box.low.x, box.low.y};
    mesh->bins_per_mm = sqrt((double)mesh->vertex_count / fl_max(mesh->squares_mm2, longest * longest));
    mesh->columns = 1 + (size_t)(size.x * mesh->bins_per_mm);
    mesh->rows = 1 + (size_t)(size.y * mesh->bins_per_mm);
    const size_t bins = mesh->columns * mesh->rows;
    mesh->bin_starts = fl_arena_new(&mesh->arena, bins + 1, sizeof *mesh->bin_starts);
    if (!mesh->bin_starts) {
        return false;
    }
    each_quad(mesh, file_quad);
    for (size_t n = 0; n < bins; n++) {
        mesh->bin_starts[n + 1] += mesh->bin_starts[n];
    }
    mesh->binned = fl_arena_new(&mesh->arena, mesh->bin_starts[bins], sizeof *mesh->binned);
    if (mesh->binned) {
        each_quad(mesh, file_quad);
    }
    return mesh->binned != NULL;
}

bool fl_facets_build(const fl_workshop *shop, fl_facets *mesh, const fl_panel *panels, size_t count) {
    *mesh = (fl_facets){.grid_count = count};
    mesh->grids = fl_arena_new(&mesh->arena, count, sizeof *mesh->grids);
    if (!mesh->grids || !cut_grids(mesh, panels)) {
        return fl_fail_memory(shop->error);
    }
    if (!fl_spend(shop, VERTEX_COST * (double)mesh->vertex_count)) {
        return false;
    }
    mesh->vertices = fl_arena_new(&mesh->arena, mesh->vertex_count, sizeof *mesh->vertices);
    mesh->facing = fl_arena_new(&mesh->arena, mesh->vertex_count, sizeof *mesh->facing);
    if (!mesh->vertices || !mesh->facing) {
        return fl_fail_memory(shop->error);
    }
    fleuron_interval box = fl_interval_empty();
    for (size_t n = 0; n < count; n++) {
        place_vertices(mesh, &mesh->grids[n], &box);
    }
    each_quad(mesh, add_quad_size);
    if (mesh->area_mm2 > FL_MOST_OVERLAP * (box.high.x - box.low.x + 1) * (box.high.y - box.low.y + 1)) {
        fl_error_set(shop->error, FLEURON_ERROR_LIMIT,
                     "the surface is past the limit of lying %d times over its own box; untangle its net",
                     FL_MOST_OVERLAP);
        return fl_blame(shop, shop->layer->line);
    }
    return sort_into_bins(mesh, box) || fl_fail_memory(shop->error);
}

void fl_facets_release(fl_facets *mesh) {
    fl_arena_release(&mesh->arena);
}

static double page_cross(const fleuron_vector *a, const fleuron_vector *b, fleuron_vector from) {
    return (a->x - from.x) * (b->y - from.y) - (a->y - from.y) * (b->x - from.x);
}

static bool triangle_covers(const fleuron_vector *a, const fleuron_vector *b, const fleuron_vector *c,
                            fleuron_vector point) {
    const double at_a = page_cross(b, c, point), at_b = page_cross(c, a, point), at_c = page_cross(a, b, point);
    const double area = at_a + at_b + at_c;
    if (at_a * area < 0 || at_b * area < 0 || at_c * area < 0 || fabs(area) < 1e-9) {
        return false;
    }
    return (at_a * a->z + at_b * b->z + at_c * c->z) / area > point.z + SAME_DEPTH_MM;
}

bool fl_facets_cover(const fl_facets *mesh, fleuron_vector point) {
    const size_t bin = bin_along(mesh, point.y - mesh->origin_mm.y, mesh->rows) * mesh->columns +
                       bin_along(mesh, point.x - mesh->origin_mm.x, mesh->columns);
    for (size_t n = mesh->bin_starts[bin]; n < mesh->bin_starts[bin + 1]; n++) {
        const fleuron_vector *near = &mesh->vertices[mesh->binned[n].near], *far = &mesh->vertices[mesh->binned[n].far];
        const bool is_nearer = fl_max(fl_max(near[0].z, near[1].z), fl_max(far[0].z, far[1].z)) > point.z;
        if (is_nearer &&
            (triangle_covers(near, far, far + 1, point) || triangle_covers(near, far + 1, near + 1, point))) {
            return true;
        }
    }
    return false;
}

/* The cut at or before a parameter, and the share of the way to the next. */
static size_t find_cut(const fl_lattice *grid, fleuron_direction way, double parameter, double *share) {
    const double *cuts = grid->cuts[way];
    if (grid->panel->axes[way].closed) {
        parameter -= floor(parameter);
    }
    const size_t low = fl_interval_of(cuts, grid->cut_counts[way] - 1, parameter);
    *share = fl_min(fl_max((parameter - cuts[low]) / (cuts[low + 1] - cuts[low]), 0), 1);
    return low;
}

bool fl_facets_hide(const fl_facets *mesh, size_t panel, fl_ts place) {
    const fl_lattice *grid = &mesh->grids[panel];
    double u, v;
    const size_t i = find_cut(grid, FLEURON_ALONG_T, place.t, &u), j = find_cut(grid, FLEURON_ALONG_S, place.s, &v);
    const fl_quad quad = fl_lattice_quad(grid, i, j);
    const fleuron_vector *near = &mesh->vertices[quad.near], *far = &mesh->vertices[quad.far];
    const double most = fl_max(u, v), least = fl_min(u, v);
    const fleuron_vector diagonal = fl_vector_add(fl_vector_scale(near[0], 1 - most), fl_vector_scale(far[1], least));
    return fl_facets_cover(mesh, fl_vector_add(diagonal, fl_vector_scale(u > v ? far[0] : near[1], most - least)));
}
