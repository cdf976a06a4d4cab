#include "artwork/layers/contour.h"

#include <stdlib.h>

enum {
    HALVINGS = 20,
    /* A side of the grid is named by twice the index of its first vertex, plus its direction. */
    NO_SIDE = 0,
    SIDE_BIAS = 1
};

static const double SHORTEST_STROKE_MM = 0.15, CLEARANCE_MM = 4 * FL_FACET_TOLERANCE_MM;

/* A point of a contour, with its direction on the page at unit length, up to sign. */
typedef struct station {
    fleuron_vector point;
    fleuron_point heading;
} station;

typedef struct stretch {
    fleuron_point points[4];
    double from_depth, to_depth;
} stretch;

typedef struct pen {
    const fl_facets *mesh;
    fl_outline *outline;
    bool down;
    double stroke_mm; /* drawn since it went down */
} pen;

static void lift(pen *tool) {
    fl_outline *outline = tool->outline;
    if (tool->down && !outline->failed) {
        const size_t first = outline->contours.items[outline->contours.count - 1].first;
        if (tool->stroke_mm < SHORTEST_STROKE_MM) {
            outline->points.count = first;
            outline->contours.count--;
        } else if (fl_apart(outline->points.items[first], outline->points.items[outline->points.count - 1]) < 1e-9) {
            fl_outline_close(outline);
        }
    }
    tool->down = false;
    tool->stroke_mm = 0;
}

static void draw(pen *tool, const stretch *run, double from, double to) {
    fleuron_point part[4];
    fl_cubic_part(run->points, from, to, part);
    if (!tool->down) {
        fl_outline_move(tool->outline, part[0]);
    }
    fl_outline_curve(tool->outline, part[1], part[2], part[3]);
    tool->down = true;
    tool->stroke_mm += fl_apart(part[0], part[3]);
}

/* The surface lies to one side of its own contour, so the contour shows if nothing is in front on the other. */
static bool shows(const pen *tool, const stretch *run, double u) {
    const fleuron_point point = fl_cubic_at(run->points, u);
    const fleuron_point aside = fl_times(fl_rightward(fl_heading(fl_cubic_slope(run->points, u))), CLEARANCE_MM);
    const double depth = (1 - u) * run->from_depth + u * run->to_depth;
    return !fl_facets_cover(tool->mesh, (fleuron_vector){point.x + aside.x, point.y + aside.y, depth}) ||
           !fl_facets_cover(tool->mesh, (fleuron_vector){point.x - aside.x, point.y - aside.y, depth});
}

/* Along the heading or, at a cusp, where that says nothing of the chord, along the chord. */
static fleuron_point handle(const station *end, fleuron_point chord) {
    const double length = fl_norm(chord), along = fl_inner(end->heading, chord);
    return fabs(along) < 0.7 * length ? fl_times(chord, 1.0 / 3) : fl_times(end->heading, copysign(length, along) / 3);
}

static void join_stations(pen *tool, const station *from, const station *to) {
    const fleuron_point start = fl_flattened(from->point), end = fl_flattened(to->point), chord = fl_minus(end, start);
    if (fl_norm(chord) < 1e-6) {
        return;
    }
    const stretch run = {{start, fl_plus(start, handle(from, chord)), fl_minus(end, handle(to, chord)), end},
                         from->point.z,
                         to->point.z};
    const bool start_shows = shows(tool, &run, 0), end_shows = shows(tool, &run, 1);
    double low = 0, high = 1;
    for (int n = 0; start_shows != end_shows && n < HALVINGS / 2; n++) {
        const double middle = (low + high) / 2;
        *(shows(tool, &run, middle) == start_shows ? &low : &high) = middle;
    }
    if (!start_shows) {
        lift(tool);
    }
    if (start_shows || end_shows) {
        draw(tool, &run, start_shows ? 0 : high, end_shows ? 1 : low);
    }
    if (!end_shows) {
        lift(tool);
    }
}

static void trace_edge(pen *tool, const fl_lattice *grid, fleuron_direction way, double across) {
    station last = {0};
    for (size_t n = 0; n < grid->cut_counts[way]; n++) {
        const double along = grid->cuts[way][grid->panel->axes[way].closed ? n % (grid->cut_counts[way] - 1) : n];
        const bool along_t = way == FLEURON_ALONG_T;
        const fleuron_frame frame =
            fl_panel_frame(grid->panel, along_t ? (fl_ts){along, across} : (fl_ts){across, along});
        const station here = {frame.point, fl_heading(fl_flattened(along_t ? frame.along_t : frame.along_s))};
        if (n > 0) {
            join_stations(tool, &last, &here);
        }
        last = here;
    }
    lift(tool);
}

/* Where the surface turns over on one side of the grid. There both tangents point along the silhouette. */
static station crossing(const fl_facets *mesh, const fl_lattice *grid, size_t side) {
    const size_t columns = grid->cut_counts[FLEURON_ALONG_S], way = side % 2;
    const size_t at[2] = {side / 2 / columns, side / 2 % columns};
    const bool first_faces = mesh->facing[grid->first_vertex + side / 2];
    double place[2] = {grid->cuts[0][at[0]], grid->cuts[1][at[1]]};
    double low = place[way], high = grid->cuts[way][at[way] + 1];
    fleuron_frame frame = {0};
    for (int n = 0; n < HALVINGS; n++) {
        place[way] = (low + high) / 2;
        frame = fl_panel_frame(grid->panel, (fl_ts){place[0], place[1]});
        *(fl_faces_viewer(&frame) == first_faces ? &low : &high) = place[way];
    }
    const fleuron_point t = fl_flattened(frame.along_t), s = fl_flattened(frame.along_s);
    return (station){frame.point, fl_heading(fl_inner(t, t) > fl_inner(s, s) ? t : s)};
}

typedef struct passage {
    uint32_t next; /* a side plus SIDE_BIAS, or NO_SIDE */
    bool follows;  /* another side leads to this one */
} passage;

/* Marching squares. Going round a quad, the silhouette enters where the corners turn to face the viewer and leaves
 * where they next turn away, so neighbouring quads agree on its direction. */
static void link_quad(const fl_facets *mesh, const fl_lattice *grid, size_t i, size_t j, passage *links) {
    const size_t rows = grid->cut_counts[FLEURON_ALONG_T], columns = grid->cut_counts[FLEURON_ALONG_S];
    const size_t next_i = grid->panel->axes[FLEURON_ALONG_T].closed && i + 2 == rows ? 0 : i + 1;
    const size_t next_j = grid->panel->axes[FLEURON_ALONG_S].closed && j + 2 == columns ? 0 : j + 1;
    const size_t corners[4] = {i * columns + j, next_i * columns + j, next_i * columns + next_j, i * columns + next_j};
    const size_t sides[4] = {2 * corners[0], 2 * corners[1] + 1, 2 * corners[3], 2 * corners[0] + 1};
    const bool *facing = mesh->facing + grid->first_vertex;
    for (size_t in = 0; in < 4; in++) {
        if (!facing[corners[in]] && facing[corners[(in + 1) % 4]]) {
            size_t out = in + 1;
            while (facing[corners[(out + 1) % 4]]) {
                out++;
            }
            links[sides[in]].next = (uint32_t)(sides[out % 4] + SIDE_BIAS);
            links[sides[out % 4]].follows = true;
        }
    }
}

static void follow(pen *tool, const fl_lattice *grid, passage *links, size_t side) {
    station last = crossing(tool->mesh, grid, side);
    while (links[side].next != NO_SIDE) {
        const size_t next = links[side].next - SIDE_BIAS;
        links[side].next = NO_SIDE;
        const station here = crossing(tool->mesh, grid, next);
        join_stations(tool, &last, &here);
        last = here;
        side = next;
    }
    lift(tool);
}

static void trace_silhouettes(pen *tool, const fl_lattice *grid) {
    const size_t rows = grid->cut_counts[FLEURON_ALONG_T], columns = grid->cut_counts[FLEURON_ALONG_S];
    passage *links = calloc(2 * rows * columns, sizeof *links);
    if (!links) {
        tool->outline->failed = true;
        return;
    }
    for (size_t n = 0; n < (rows - 1) * (columns - 1); n++) {
        link_quad(tool->mesh, grid, n / (columns - 1), n % (columns - 1), links);
    }
    /* First those that run from edge to edge, then the loops. */
    for (int loops = 0; loops < 2; loops++) {
        for (size_t side = 0; side < 2 * rows * columns; side++) {
            if (links[side].next != NO_SIDE && (loops || !links[side].follows)) {
                follow(tool, grid, links, side);
            }
        }
    }
    free(links);
}

void fl_trace_contours(const fl_facets *mesh, fl_outline *outline) {
    pen tool = {.mesh = mesh, .outline = outline};
    for (const fl_lattice *grid = mesh->grids; grid < mesh->grids + mesh->grid_count; grid++) {
        for (fleuron_direction way = FLEURON_ALONG_T; way <= FLEURON_ALONG_S; way++) {
            if (!grid->panel->axes[!way].closed) {
                trace_edge(&tool, grid, way, 0);
                trace_edge(&tool, grid, way, 1);
            }
        }
        trace_silhouettes(&tool, grid);
    }
}
