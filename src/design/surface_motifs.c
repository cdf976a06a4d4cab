/* Ready-made nets for surfaces: uniform B-splines, with x to the right, y away from the viewer and z upwards.
 *
 * An offset can only slide a point along its net, which leaves a smooth net's shape much as it was. So each of these
 * nets zigzags about its shape along one axis. At a first offset of 3/2 a point lies midway to the next and the zigzag
 * cancels; the key's offsets to either side of that move it along the zigzag, out of the surface. */
#include "base/turn.h"
#include "design/surface.h"

static const double MIDWAY = 1.5, WIDEST_OFFSET = 0.6;

typedef struct sample {
    fleuron_vector point;
    fleuron_vector swing; /* the furthest that the key takes it; the same all along an open keyed axis */
    double freedom;       /* the share of that swing which it has here */
} sample;

/* u and v run from 0 to 1 over the surface, and a little beyond at the outer points of an open axis. */
typedef sample (*shape)(double u, double v);

static double sine(double turns) {
    return fl_direction(turns).y;
}

static double cosine(double turns) {
    return fl_direction(turns).x;
}

static fleuron_vector about_upright(double turns, double radius, double z) {
    return (fleuron_vector){radius * cosine(turns), radius * sine(turns), z};
}

/* Through a table of evenly spaced values, in straight steps that the B-spline rounds off. */
static double along_table(const double *values, size_t count, double v) {
    const double place = v * (double)(count - 1), step = fmin(fmax(floor(place), 0), (double)count - 2);
    return values[(size_t)step] + (place - step) * (values[(size_t)step + 1] - values[(size_t)step]);
}

#define TABLE(v, ...)                                                                                                  \
    along_table((const double[]){__VA_ARGS__}, sizeof(const double[]){__VA_ARGS__} / sizeof(double), v)

static sample dunes(double u, double v) {
    const double body = fmax(0, 1 - (2 * u - 1) * (2 * u - 1) * (2 * u - 1) * (2 * u - 1));
    const double ridges = 0.3 * sine(3.5 * u + 1.1 * v) * body;
    return (sample){{6 * u, (2 * v - 1) * (0.75 + 0.7 * body), ridges}, {0, 0, 1}, 0.15 + 0.85 * body};
}

static sample drape(double u, double v) {
    const double fold = 0.3 * sine(5 * u + 0.3 * sine(u) * v) * (0.25 + v);
    const double x = (2 * u - 1) * (1.75 + 0.25 * v * v) + 0.1 * v * sine(10 * u + 0.6 * sine(u) * v);
    return (sample){{x, fold, -2 * v - (0.3 + 0.35 * v) * sine(u / 2)}, {0, 0.1 + 0.4 * v, 0}, 1};
}

static sample ribbon(double u, double v) {
    const double across = 2 * v - 1, twist = 0.17 + 1.16 * u;
    const fleuron_vector middle = {7 * u + 0.25 * across * sine(twist), 0.5 * cosine(1.16 * u),
                                   0.3 * sine(1.16 * u + 0.3)};
    const fleuron_vector breadth = {0, cosine(twist), sine(twist)}, cup = {0, -sine(twist), cosine(twist)};
    return (sample){fl_vector_add(middle, fl_vector_add(fl_vector_scale(breadth, 0.85 * across),
                                                        fl_vector_scale(cup, 0.3 * across * across))),
                    {0, 0, 0.7},
                    1};
}

static sample torus(double u, double v) {
    const fleuron_vector outward = about_upright(u, cosine(v + u), sine(v + u));
    return (sample){fl_vector_add(about_upright(u, 1, 0), fl_vector_scale(outward, 0.4)),
                    fl_vector_scale(outward, 0.15), 1};
}

static sample vase(double u, double v) {
    const double radius = TABLE(v, 0.46, 0.44, 0.16, 0.18, 0.5, 0.7, 0.76, 0.66, 0.3, 0.24, 0.32, 0.55);
    const double z = TABLE(v, 0, 0.1, 0.18, 0.36, 0.55, 0.85, 1.2, 1.5, 1.68, 1.9, 2.15, 2.3);
    const double flutes = 1 + 0.09 * cosine(14 * u) * TABLE(v, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0);
    return (sample){about_upright(u, radius * flutes, z), about_upright(u, 0.33, 0), fmin(1, 1.6 * radius)};
}

static sample shell(double u, double v) {
    const double angle = 0.25 + 0.44 * (0.5 - u), length = (0.06 + 0.94 * v) * (0.78 + 0.22 * sine(u / 2));
    const double rib = -cosine(11 * u) * v, swell = 0.42 * sine(0.4 * v) * sine(0.04 + 0.42 * u);
    return (sample){about_upright(angle, length * (1 + 0.03 * rib), swell + 0.05 * rib), {0, 0, 0.16}, fmax(v, 0)};
}

static sample nautilus(double u, double v) {
    const double growth = 1 + 0.18 * u, squared = growth * growth, sixth = squared * squared * squared;
    const double size = sixth * sixth * sixth / 20, turns = 3.2 * u;
    const fleuron_vector outward = about_upright(turns, cosine(v), 0.85 * sine(v));
    return (sample){fl_vector_add(about_upright(turns, size, 0), fl_vector_scale(outward, 0.52 * size)),
                    fl_vector_scale(outward, 0.12 * size), 1};
}

static sample dome(double u, double v) {
    const double radius = TABLE(v, 0.72, 0.82, 1.05, 1.08, 0.86, 0.45, 0.17, 0.07, 0.03);
    const double z = TABLE(v, 0, 0.1, 0.35, 0.72, 1.05, 1.28, 1.5, 1.78, 2.1);
    const double turns = u + 0.2 * v;
    return (sample){about_upright(turns, fmax(radius, 0.02) * (1 + 0.1 * radius * cosine(12 * u)), z),
                    about_upright(turns, 0.25, 0), fmin(1, fmax(radius - 0.1, 0))};
}

static fleuron_vector trefoil(double u) {
    return fl_vector_add(about_upright(2 * u, 1, 0.5 * sine(3 * u)), about_upright(0.5 - u, 0.52, 0));
}

/* The tube never runs straight up, so the upright frames it all the way round. */
static sample knot(double u, double v) {
    const fleuron_vector ahead = fl_vector_unit(fl_vector_subtract(trefoil(u + 0.001), trefoil(u - 0.001)));
    const fleuron_vector side = fl_vector_unit(fl_vector_cross(ahead, (fleuron_vector){0, 0, 1}));
    const fleuron_vector outward =
        fl_vector_add(fl_vector_scale(side, cosine(v + u)), fl_vector_scale(fl_vector_cross(side, ahead), sine(v + u)));
    return (sample){fl_vector_add(trefoil(u), fl_vector_scale(outward, 0.29)), fl_vector_scale(outward, 0.09), 1};
}

typedef struct motif {
    shape at;
    size_t counts[2], periods[2]; /* a period of 0 never repeats */
    bool closed[2];
    fleuron_direction keyed;
    fl_pose pose;
} motif;

const char *const FL_SURFACE_MOTIFS[] = {"dunes", "drape",    "ribbon", "torus", "vase",
                                         "shell", "nautilus", "dome",   "knot",  NULL};

static const motif MOTIFS[] = {
    {dunes, {17, 9}, {0, 0}, {false, false}, FLEURON_ALONG_T, {0, 42, FL_HATCHING_T, FL_FIT_STRETCH}},
    {drape, {34, 6}, {0, 1}, {false, false}, FLEURON_ALONG_T, {0, 32, FL_HATCHING_T, FL_FIT_STRETCH}},
    {ribbon, {14, 6}, {0, 1}, {false, false}, FLEURON_ALONG_T, {0, 12, FL_HATCHING_T, FL_FIT_STRETCH}},
    {torus, {24, 20}, {1, 4}, {true, true}, FLEURON_ALONG_S, {0, 45, FL_HATCHING_T, FL_FIT_KEEP}},
    {vase, {28, 14}, {1, 0}, {true, false}, FLEURON_ALONG_S, {0, 16, FL_HATCHING_T, FL_FIT_KEEP}},
    {shell, {47, 10}, {1, 0}, {false, false}, FLEURON_ALONG_S, {0, 62, FL_HATCHING_T, FL_FIT_KEEP}},
    {nautilus, {52, 12}, {1, 0}, {false, true}, FLEURON_ALONG_S, {120, 60, FL_HATCHING_S, FL_FIT_KEEP}},
    {dome, {48, 11}, {1, 0}, {true, false}, FLEURON_ALONG_S, {0, 14, FL_HATCHING_T, FL_FIT_KEEP}},
    {knot, {48, 12}, {1, 4}, {true, true}, FLEURON_ALONG_S, {30, 80, FL_HATCHING_T, FL_FIT_KEEP}},
};

_Static_assert(FL_COUNT(MOTIFS) + 1 == FL_COUNT(FL_SURFACE_MOTIFS), "every motif has a name");

/* Along the keyed axis a point ends up half a step further on, so it is sampled half a step sooner. */
static double place_of(const motif *chosen, fleuron_direction way, size_t index) {
    const double place = (double)index - (way == chosen->keyed ? 0.5 : 0), count = (double)chosen->counts[way];
    return chosen->closed[way] ? place / count : (place - 1) / (count - 3);
}

static void set_point(const motif *chosen, size_t n, double variety, fl_blueprint *blueprint) {
    const size_t index[2] = {n / chosen->counts[FLEURON_ALONG_S], n % chosen->counts[FLEURON_ALONG_S]};
    const fleuron_direction way = chosen->keyed;
    const sample here =
        chosen->at(place_of(chosen, FLEURON_ALONG_T, index[0]), place_of(chosen, FLEURON_ALONG_S, index[1]));
    const double zigzag = (index[way] % 2 == 0 ? MIDWAY : -MIDWAY) / WIDEST_OFFSET;
    blueprint->points[n] = fl_vector_add(here.point, fl_vector_scale(here.swing, zigzag));
    double *low = way == FLEURON_ALONG_T ? blueprint->boxes[n].low.t : blueprint->boxes[n].low.s;
    double *high = way == FLEURON_ALONG_T ? blueprint->boxes[n].high.t : blueprint->boxes[n].high.s;
    if (!chosen->closed[way] && index[way] + 1 == chosen->counts[way]) {
        low[2] = high[2] = -MIDWAY; /* the last point has no next, so it looks back */
    } else {
        low[0] = MIDWAY - WIDEST_OFFSET * variety * here.freedom;
        high[0] = MIDWAY + WIDEST_OFFSET * variety * here.freedom;
    }
}

bool fl_make_surface_motif(fl_reader *reader, int motif_index, double variety, fl_blueprint *blueprint, fl_pose *pose) {
    const motif *chosen = &MOTIFS[motif_index];
    for (int way = 0; way < 2; way++) {
        blueprint->axes[way] = (fleuron_axis){.ends = chosen->closed[way] ? FLEURON_ENDS_CLOSED : FLEURON_ENDS_OPEN,
                                              .point_count = chosen->counts[way]};
    }
    if (!fl_allocate_net(reader, blueprint)) {
        return false;
    }
    for (int way = 0; way < 2; way++) {
        blueprint->periods[way] = chosen->periods[way] > 0 ? chosen->periods[way] : chosen->counts[way];
    }
    for (size_t n = 0; n < fl_blueprint_size(blueprint); n++) {
        set_point(chosen, n, variety, blueprint);
    }
    *pose = chosen->pose;
    return true;
}
