/* A line that moves sideways gains ink at one edge and loses it at the other. So each sample is the difference of the
 * residue across the line, and a node's offset is the sum of its samples, weighted by how far it moves each. */
#include "verify/gauge.h"

#include <math.h>
#include <string.h>

static const float SAMPLE_STEP_PX = 2;
/* Letters ink about this share of the band that they stand in. */
static const float LETTER_DENSITY = 0.4F;

/* Fitting an ink's register takes up about as much of the mark as this length of line carries. */
static const double ABSORBED_MM = 6;

typedef struct ink_noise {
    double squares, count;
    double marks; /* the squares that the mark alone would give */
} ink_noise;

typedef struct gauge {
    fl_tile *tile;
    fl_tile_ink *ink;
    const fl_trace *trace;
    float curve[4][3]; /* x, y and width in the pixels of the ink's coverage, by powers of t */
    float arms[4][2];  /* half the difference that each node's bit makes */
    float offsets[4], expected[4];
    float due, seen; /* sums over the piece: its contrast squared, and times the picture's */
    int samples;
    ink_noise *noise;
} gauge;

static void load_piece(gauge *state) {
    const fl_piece *piece = state->trace->piece;
    for (int axis = 0; axis < 3; axis++) {
        float p[4];
        for (int i = 0; i < 4; i++) {
            const double values[3] = {piece->points_mm[i].x * FL_PLATE_PX_PER_MM - state->ink->left,
                                      piece->points_mm[i].y * FL_PLATE_PX_PER_MM - state->ink->top,
                                      piece->widths_mm[i] * FL_PLATE_PX_PER_MM};
            p[i] = (float)values[axis];
        }
        state->curve[0][axis] = p[0];
        state->curve[1][axis] = 3 * (p[1] - p[0]);
        state->curve[2][axis] = 3 * (p[2] - 2 * p[1] + p[0]);
        state->curve[3][axis] = p[3] - 3 * (p[2] - p[1]) - p[0];
    }
    for (int i = 0; i < 4; i++) {
        const fl_node *node = &state->trace->nodes[piece->nodes[i]];
        state->arms[i][0] = (node->shift_mm[1][0] - node->shift_mm[0][0]) * FL_PLATE_PX_PER_MM / 2;
        state->arms[i][1] = (node->shift_mm[1][1] - node->shift_mm[0][1]) * FL_PLATE_PX_PER_MM / 2;
    }
}

static float curve_at(const gauge *state, int axis, float t) {
    return ((state->curve[3][axis] * t + state->curve[2][axis]) * t + state->curve[1][axis]) * t +
           state->curve[0][axis];
}

static float speed_at(const gauge *state, int axis, float t) {
    return (3 * state->curve[3][axis] * t + 2 * state->curve[2][axis]) * t + state->curve[1][axis];
}

typedef struct sample {
    float x, y, normal_x, normal_y;
    float half_width;
    float density; /* negative for a white line */
    float u, length_px;
} sample;

static float beside(fl_plane plane, const sample *at, float distance) {
    return fl_plane_at(plane, at->x + distance * at->normal_x, at->y + distance * at->normal_y);
}

static float ridge(float *values, const sample *at, float reach) {
    const fl_plane plane = fl_tile_plane(values);
    return beside(plane, at, 0) - (beside(plane, at, reach) + beside(plane, at, -reach)) / 2;
}

/* A broad line is known by its two edges, since letters may be cut from its middle. */
static bool is_broad(const gauge *state, const sample *at) {
    return at->half_width > 2 && !state->trace->lettered;
}

/* On one side. An edge holds along the line, where a letter in the next thread does not. */
static float edge(float *values, sample at, float side) {
    const fl_plane plane = fl_tile_plane(values);
    const fleuron_point middle = {at.x, at.y};
    float least = 1;
    for (int step = -2; step <= 2; step++) {
        at.x = (float)(middle.x + 1.5 * step * at.normal_y);
        at.y = (float)(middle.y - 1.5 * step * at.normal_x);
        const float fall =
            beside(plane, &at, side * (at.half_width - 1)) - beside(plane, &at, side * (at.half_width + 0.5F));
        least = fminf(least, fall / at.density);
    }
    return fmaxf(least, 0);
}

/* How much of the line shows on its plate, 0 to 1: a halo may erase it, and a solid or a crossing line swallow it. */
static float visibility(const gauge *state, const sample *at) {
    float *coverage = state->ink->coverage;
    if (is_broad(state, at)) {
        return (edge(coverage, *at, 1) + edge(coverage, *at, -1)) / 2;
    }
    return fl_clamp_float(ridge(coverage, at, at->half_width + 1) /
                              (at->density * fl_clamp_float(1.2F * at->half_width, 0.05F, 0.85F)),
                          0, 1);
}

/* A line that the picture has lost or flooded can't show the mark, however well the rest of its ink fits. */
static void note_contrast(gauge *state, const sample *at, float reach) {
    const float due = (float)state->ink->gain * ridge(state->ink->blurred, at, reach);
    state->seen += due * ridge(state->tile->spare, at, reach);
    state->due += due * due;
}

static void pile_sample(gauge *state, sample at) {
    const float amount = 2 * at.half_width * fabsf(at.density) * at.length_px;
    state->tile->spare[(int)at.y * FL_TILE_SIDE + (int)at.x] += amount;
}

/* Lines that lie on one another share their edges, and so each shows only a part of its mark. */
static float unshared(const gauge *state, const sample *at) {
    if (is_broad(state, at)) {
        return 1;
    }
    const float coverage = beside(fl_tile_plane(state->ink->blurred), at, 0);
    const float piled = beside(fl_tile_plane(state->tile->darkness), at, 0);
    const float share = fl_clamp_float(1.3F * (at->density > 0 ? coverage : 1 - coverage) / (piled + 1e-6F), 0, 1);
    return share * share;
}

static void add_sample(gauge *state, sample at) {
    const float u = at.u;
    const float shown = visibility(state, &at);
    if (shown == 0) {
        return;
    }
    at.x += (float)state->ink->move_px.x;
    at.y += (float)state->ink->move_px.y;
    const fl_plane residue = fl_tile_plane(state->tile->residue);
    const float spread = (float)state->tile->spread_px;
    const float reach = fl_clamp_float(fmaxf(at.half_width, spread), 0, 3.5F);
    const float near = (reach - at.half_width) / spread;
    const float far = (reach + at.half_width) / spread;
    /* The difference that a move of one pixel makes. */
    const float response = shown * unshared(state, &at) * at.density * (float)state->ink->gain * 0.8F / spread *
                           (expf(-near * near / 2) - expf(-far * far / 2));
    const float difference = beside(residue, &at, reach) - beside(residue, &at, -reach);
    const float weight = at.length_px * beside(fl_tile_plane(state->tile->weight), &at, 0);
    if (state->samples++ % 2 == 0 && weight > 0) {
        note_contrast(state, &at, fl_clamp_float(at.half_width + 1.5F * spread, 0, 3.5F));
    }
    const float v = 1 - u;
    const float basis[4] = {v * v * v / 6, (4 - 3 * u * u * (2 - u)) / 6, (4 - 3 * v * v * (2 - v)) / 6, u * u * u / 6};
    for (int i = 0; i < 4; i++) {
        const float effect = response * basis[i] * (state->arms[i][0] * at.normal_x + state->arms[i][1] * at.normal_y);
        state->offsets[i] += weight * effect * difference;
        state->expected[i] += weight * effect * effect;
        state->noise->marks += weight * effect * effect;
    }
    state->noise->squares += weight * difference * difference;
    state->noise->count += weight;
}

static inline void walk_piece(gauge *state, void (*visit)(gauge *, sample)) {
    load_piece(state);
    const fl_piece *piece = state->trace->piece;
    const int count =
        1 + (int)fl_clamp_double(fl_piece_length_mm(piece) * FL_PLATE_PX_PER_MM / SAMPLE_STEP_PX, 0, 4000);
    const float density = state->trace->lettered ? LETTER_DENSITY : 1;
    for (int i = 0; i < count; i++) {
        const float t = ((float)i + 0.5F) / (float)count;
        const float x = curve_at(state, 0, t);
        const float y = curve_at(state, 1, t);
        if (!(x >= FL_TILE_RIM && y >= FL_TILE_RIM && x < FL_TILE_SIDE - FL_TILE_RIM &&
              y < FL_TILE_SIDE - FL_TILE_RIM)) {
            continue;
        }
        const float along_x = speed_at(state, 0, t);
        const float along_y = speed_at(state, 1, t);
        const float speed = sqrtf(along_x * along_x + along_y * along_y) + 1e-6F;
        const sample at = {x,
                           y,
                           -along_y / speed,
                           along_x / speed,
                           curve_at(state, 2, t) / (2 * density),
                           state->trace->plate == FL_WHITE_LINE ? -density : density,
                           piece->from + t * (piece->to - piece->from),
                           speed / (float)count};
        visit(state, at);
    }
}

/* White lines are cut from whichever of the print's inks weighs most in the tile. */
static const fl_plate *ground_plate(const fl_tile *tile, const fl_print *print) {
    const fl_plate *ground = NULL;
    float heaviest = 0;
    for (size_t plate = 0; plate < print->plates.count; plate++) {
        for (int i = 0; i < tile->ink_count; i++) {
            const fl_tile_ink *ink = &tile->inks[i];
            const float weight = ink->plate == &print->plates.items[plate]
                                     ? ink->plate->darkness * fl_dot(ink->blurred, ink->blurred, FL_TILE_AREA)
                                     : 0;
            ground = weight > heaviest ? ink->plate : ground;
            heaviest = fmaxf(heaviest, weight);
        }
    }
    return ground;
}

/* Leaves the picture's darkness in tile->spare, less that of the other inks. */
static void isolate(fl_tile *tile, const fl_tile_ink *ink) {
    const float *planes[FL_TILE_MOST_INKS];
    float weights[FL_TILE_MOST_INKS];
    for (int i = 0; i < tile->ink_count; i++) {
        const fl_tile_ink *other = &tile->inks[i];
        planes[i] = other == ink ? tile->lightness : other->blurred;
        weights[i] = other == ink ? -1 : -(float)other->gain;
    }
    fl_combine(tile->spare, planes, weights, tile->ink_count, FL_TILE_AREA);
}

static bool is_in_ink(const fl_print *print, const fl_trace *trace, const fl_tile_ink *ink, const fl_plate *ground) {
    return ink->plate == (trace->plate == FL_WHITE_LINE ? ground : &print->plates.items[trace->plate]);
}

/* Leaves in tile->darkness the ink that the lines would lay down if none lay on another. */
static void pile_lines(gauge *state, const fl_print *print, const fl_plate *ground, int cell) {
    fl_tile *tile = state->tile;
    memset(tile->spare, 0, sizeof tile->spare);
    for (size_t i = print->first_trace[cell]; i < print->first_trace[cell + 1]; i++) {
        state->trace = &print->traces[i];
        if (is_in_ink(print, state->trace, state->ink, ground)) {
            walk_piece(state, pile_sample);
        }
    }
    fl_plane_blur_moved(fl_tile_plane(tile->spare), fl_tile_plane(tile->darkness), tile->width_px,
                        state->ink->move_px.x, state->ink->move_px.y);
}

static bool gauge_trace(gauge state, const fl_trace *trace, int cell, fl_offsets *offsets) {
    state.trace = trace;
    walk_piece(&state, add_sample);
    const float doubt = state.tile->usual_residue * state.tile->usual_residue / 2 + 1e-9F;
    const float contrast = fl_clamp_float(state.seen / (state.due + doubt), 0, 1.2F);
    for (int i = 0; i < 4; i++) {
        const fl_offset one = {trace->first_node + trace->piece->nodes[i], cell, contrast * state.offsets[i],
                               contrast * contrast * state.expected[i]};
        if (one.expected > 0 && !FL_APPEND(*offsets, one)) {
            return false;
        }
    }
    return true;
}

static bool gauge_ink(fl_tile *tile, fl_tile_ink *ink, const fl_print *print, const fl_plate *ground, int cell,
                      fl_offsets *offsets) {
    const size_t first = offsets->count;
    ink_noise noise = {0, 0, 0};
    gauge state = {.tile = tile, .ink = ink, .noise = &noise};
    pile_lines(&state, print, ground, cell);
    isolate(tile, ink);
    for (size_t i = print->first_trace[cell]; i < print->first_trace[cell + 1]; i++) {
        if (is_in_ink(print, &print->traces[i], ink, ground) && !gauge_trace(state, &print->traces[i], cell, offsets)) {
            return false;
        }
    }
    /* Where a scanner has clipped everything to white, there is no noise and no clarity either. */
    const float clarity = (float)(noise.count / (fmax(noise.squares, noise.marks) + 4e-6 * (noise.count + 1000)));
    const float kept = (float)(noise.count / (noise.count + ABSORBED_MM * FL_PLATE_PX_PER_MM));
    for (size_t i = first; i < offsets->count; i++) {
        offsets->items[i].offset *= clarity * kept;
        offsets->items[i].expected *= clarity * kept * kept;
    }
    return true;
}

bool fl_gauge_tile(fl_tile *tile, const fl_print *print, int cell, fl_offsets *offsets) {
    const fl_plate *ground = ground_plate(tile, print);
    for (int i = 0; i < tile->ink_count; i++) {
        if (!gauge_ink(tile, &tile->inks[i], print, ground, cell, offsets)) {
            return false;
        }
    }
    return true;
}
