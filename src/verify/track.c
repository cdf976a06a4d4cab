/* Fine lines repeat, so a small patch fits in many places. A growth therefore starts from a large patch that fits in
 * one, and spreads to cells whose place their neighbours foretell to within a fraction of the lines' pitch. Where a
 * large patch later fits better elsewhere, a new growth takes over for as far as it does better. */
#include "verify/track.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    PATCH = 48,
    RIM = 8,
    SIDE = PATCH + 2 * RIM,
    AREA = SIDE * SIDE,
    REACH = 2, /* pixels each way */
    SPAN = 2 * REACH + 3,
    MOST_PROBES = 90,
    ROUNDS = 3,
    HEALING_SWEEPS = 4,
    MOST_TRIES = 2,
    FIRST_REFIT = 8, /* locked cells */
    REGROWTHS = 4
};

static const double LEAST_AGREEMENT = 0.16;
/* By how much another place must fit better before a large patch doubts its own. */
static const double DOUBT = 0.03;

typedef struct waiting {
    double priority;
    int growth, tries;
    bool queued;
} waiting;

typedef struct tracker {
    const fl_search *search;
    fl_mesh *mesh;
    waiting *cells;
    int *queue;
    int queued;
    int locks, next_refit;
    float picture[AREA], guide[AREA], spare[AREA];
    double energy;
    double agreements[SPAN][SPAN]; /* NAN until needed */
} tracker;

static double agreement_at(tracker *state, int x, int y) {
    double *known = &state->agreements[y + REACH + 1][x + REACH + 1];
    if (isnan(*known)) {
        const int start = RIM * SIDE;
        *known = fl_dot(state->guide + start, state->picture + start + y * SIDE + x, PATCH * SIDE) / state->energy;
    }
    return *known;
}

static void load_patches(tracker *state, int cell, const fl_bend *bend) {
    const double scale = state->search->print->guide_px_per_mm;
    const fl_plane picture = {SIDE, SIDE, state->picture};
    const fl_plane guide = {SIDE, SIDE, state->guide};
    const fleuron_point centre = fl_grid_centre(&state->mesh->grid, cell);
    const fl_homography view = fl_mesh_bent_view(state->mesh, cell, bend);
    fl_picture_sample(state->search->picture, &view, (fl_window){centre, scale, false}, picture);
    fl_plane_equalise(picture, guide, (fl_plane){SIDE, SIDE, state->spare});
    fl_plane_crop(state->search->print->guide, (int)(centre.x * scale) - SIDE / 2, (int)(centre.y * scale) - SIDE / 2,
                  guide);
    for (int y = RIM; y < SIDE - RIM; y++) {
        for (int x = 0; x < RIM; x++) {
            state->guide[y * SIDE + x] = state->guide[y * SIDE + SIDE - 1 - x] = 0;
        }
    }
    state->energy = fl_dot(state->guide + RIM * SIDE, state->guide + RIM * SIDE, PATCH * SIDE) + 60;
    for (int i = 0; i < SPAN * SPAN; i++) {
        state->agreements[i / SPAN][i % SPAN] = NAN;
    }
}

/* The nearest peak, with a small price on distance so that it doesn't wander along parallel lines. */
static void climb(tracker *state, int peak[2]) {
    for (int step = 0; step < REACH; step++) {
        const int from[2] = {peak[0], peak[1]};
        double highest = -INFINITY;
        for (int i = 0; i < 9; i++) {
            const int x = from[0] + i % 3 - 1;
            const int y = from[1] + i / 3 - 1;
            const double height = agreement_at(state, x, y) - 0.04 * (x * x + y * y);
            if (height > highest) {
                highest = height;
                peak[0] = x;
                peak[1] = y;
            }
        }
    }
}

/* Fits a quadric to the peak. In a direction that the lines leave open, the foretold place stands. */
static fl_pin pin_cell(tracker *state, int cell, const fl_bend *foretold) {
    const double scale = state->search->print->guide_px_per_mm;
    int peak[2] = {0, 0};
    load_patches(state, cell, foretold);
    climb(state, peak);
    double near[3][3];
    for (int i = 0; i < 9; i++) {
        near[i / 3][i % 3] = agreement_at(state, peak[0] + i % 3 - 1, peak[1] + i / 3 - 1);
    }
    const double xx = fmax(2 * near[1][1] - near[1][0] - near[1][2], 0);
    const double yy = fmax(2 * near[1][1] - near[0][1] - near[2][1], 0);
    const double xy =
        fl_clamp_double((near[0][2] + near[2][0] - near[0][0] - near[2][2]) / 4, -sqrt(xx * yy), sqrt(xx * yy));
    const double damping = 0.03 * (xx + yy) + 0.01;
    const fleuron_point rise = {(near[1][2] - near[1][0]) / 2, (near[2][1] - near[0][1]) / 2};
    const fleuron_point pull = {rise.x - damping * peak[0], rise.y - damping * peak[1]};
    const double determinant = (xx + damping) * (yy + damping) - xy * xy;
    const double right = fl_clamp_double(((yy + damping) * pull.x - xy * pull.y) / determinant, -1, 1);
    const double down = fl_clamp_double(((xx + damping) * pull.y - xy * pull.x) / determinant, -1, 1);
    const double agreement = near[1][1] + (rise.x * right + rise.y * down) / 2;
    const double weight = fmax(agreement, 0) * state->energy / (PATCH * PATCH);
    fl_pin pin = {*foretold, {weight * (xx + damping), weight * xy, weight * (yy + damping)}, agreement, 0};
    pin.bend.shift_mm.x += (peak[0] + right) / scale;
    pin.bend.shift_mm.y += (peak[1] + down) / scale;
    return pin;
}

/* Cells two away wait until last. They carry a growth over a halo, a fold or a signature. */
static void queue_neighbours(tracker *state, int cell) {
    const fl_mesh *mesh = state->mesh;
    const fl_grid *grid = &mesh->grid;
    const fl_block block = fl_grid_around(grid, cell, 2);
    for (int other = fl_block_first(grid, block); other >= 0; other = fl_block_next(grid, block, other)) {
        waiting *next = &state->cells[other];
        if (next->growth != mesh->growths) {
            *next = (waiting){.growth = mesh->growths};
        }
        if (mesh->pins[other].growth == mesh->growths || next->tries >= MOST_TRIES ||
            !fl_print_has_detail(state->search->print, other)) {
            continue;
        }
        const bool beside = abs(other % grid->columns - cell % grid->columns) <= 1 &&
                            abs(other / grid->columns - cell / grid->columns) <= 1;
        next->priority += mesh->pins[cell].agreement * (beside ? 1 : 0.01);
        if (!next->queued) {
            next->queued = true;
            state->queue[state->queued++] = other;
        }
    }
}

static int take_next(tracker *state) {
    int best = 0;
    for (int i = 1; i < state->queued; i++) {
        best = state->cells[state->queue[i]].priority > state->cells[state->queue[best]].priority ? i : best;
    }
    const int cell = state->queue[best];
    state->queue[best] = state->queue[--state->queued];
    state->cells[cell].queued = false;
    state->cells[cell].priority = 0;
    state->cells[cell].tries++;
    return cell;
}

static bool try_lock(tracker *state, int cell, const fl_bend *foretold) {
    fl_mesh *mesh = state->mesh;
    const fl_pin pin = pin_cell(state, cell, foretold);
    if (pin.agreement < (fl_mesh_is_locked(mesh, cell) ? mesh->pins[cell].agreement + 0.01 : LEAST_AGREEMENT)) {
        return false;
    }
    mesh->pins[cell] = pin;
    mesh->pins[cell].growth = mesh->growths;
    queue_neighbours(state, cell);
    /* The first growth corrects the homography as it goes. A later one may lie a line's pitch from it. */
    if (++state->locks == state->next_refit && mesh->growths == 1) {
        fl_mesh_refit(mesh);
        state->next_refit *= 2;
    }
    return true;
}

static bool grow(tracker *state, int seed, const fl_bend *bend) {
    fl_mesh *mesh = state->mesh;
    mesh->growths++;
    if (!try_lock(state, seed, bend)) {
        mesh->growths--;
        return false;
    }
    while (state->queued > 0) {
        const int cell = take_next(state);
        fl_bend foretold;
        if (fl_mesh_predict(mesh, cell, mesh->growths, &foretold)) {
            try_lock(state, cell, &foretold);
        }
    }
    return true;
}

static bool is_slip(const tracker *state, fleuron_point a_mm, fleuron_point b_mm) {
    return hypot(a_mm.x - b_mm.x, a_mm.y - b_mm.y) * state->search->print->guide_px_per_mm > 1.2;
}

/* Where two neighbours disagree by a good part of a pitch, one of them has slipped. Each tries the other's place. */
static bool heal_cell(tracker *state, int cell) {
    fl_mesh *mesh = state->mesh;
    fl_pin *pin = &mesh->pins[cell];
    const fleuron_point centre = fl_grid_centre(&mesh->grid, cell);
    const fl_block block = fl_grid_around(&mesh->grid, cell, 1);
    fleuron_point tried = pin->bend.shift_mm;
    for (int other = fl_block_first(&mesh->grid, block); other >= 0; other = fl_block_next(&mesh->grid, block, other)) {
        const fleuron_point there = fl_grid_centre(&mesh->grid, other);
        fl_bend bend = mesh->pins[other].bend;
        bend.shift_mm.x += bend.slope[0] * (centre.x - there.x) + bend.slope[1] * (centre.y - there.y);
        bend.shift_mm.y += bend.slope[2] * (centre.x - there.x) + bend.slope[3] * (centre.y - there.y);
        if (!fl_mesh_is_locked(mesh, other) || !is_slip(state, bend.shift_mm, pin->bend.shift_mm) ||
            !is_slip(state, bend.shift_mm, tried)) {
            continue;
        }
        tried = bend.shift_mm;
        const fl_pin rival = pin_cell(state, cell, &bend);
        if (rival.agreement > pin->agreement + 0.02) {
            *pin = rival;
            pin->growth = mesh->pins[other].growth;
            return true;
        }
    }
    return false;
}

/* Forwards and backwards in turn, so that a cure spreads every way. */
static void heal(tracker *state) {
    const int count = fl_grid_count(&state->mesh->grid);
    bool healed = true;
    for (int sweep = 0; healed && sweep < HEALING_SWEEPS; sweep++) {
        healed = false;
        for (int i = 0; i < count; i++) {
            const int cell = sweep % 2 == 0 ? i : count - 1 - i;
            healed = (fl_mesh_is_locked(state->mesh, cell) && heal_cell(state, cell)) || healed;
        }
        fl_mesh_smooth(state->mesh);
    }
}

static int clearest_first(const void *a, const void *b) {
    const fl_probe *first = a;
    const fl_probe *second = b;
    const double gap = (second->best - second->runner_up) - (first->best - first->runner_up);
    return gap != 0 ? (gap > 0) - (gap < 0) : first->cell - second->cell;
}

static bool is_seed(const fl_mesh *mesh, const fl_probe *probe, int earlier_growths) {
    if (probe->best < LEAST_AGREEMENT || mesh->pins[probe->cell].growth > earlier_growths) {
        return false;
    }
    if (fl_mesh_is_locked(mesh, probe->cell)) {
        return probe->best > probe->in_place + DOUBT;
    }
    return mesh->growths == 0 || probe->best > probe->runner_up + DOUBT || probe->best == probe->in_place;
}

/* Each probe's move is measured from where the mesh had its cell, and the first growth moves the cells that it leaves
 * unlocked. So that growth has a round to itself. */
static bool grow_from_probes(tracker *state, fl_probes *probes) {
    fl_mesh *mesh = state->mesh;
    const int earlier_growths = mesh->growths;
    qsort(probes->items, probes->count, sizeof *probes->items, clearest_first);
    for (size_t i = 0; i < probes->count && (earlier_growths > 0 || mesh->growths == 0); i++) {
        const fl_probe *probe = &probes->items[i];
        fl_bend bend = mesh->pins[probe->cell].bend;
        if (probe->best > probe->in_place + DOUBT) {
            bend.shift_mm.x += probe->move_mm.x;
            bend.shift_mm.y += probe->move_mm.y;
        }
        if (is_seed(mesh, probe, earlier_growths)) {
            grow(state, probe->cell, &bend);
        }
    }
    return mesh->growths > earlier_growths;
}

static void note_consensus(const fl_probes *probes, fl_mesh *mesh) {
    double agreed = 0;
    double fit = 0;
    for (size_t i = 0; i < probes->count; i++) {
        const fl_probe *probe = &probes->items[i];
        agreed += probe->in_place >= 0.1 && probe->in_place >= probe->best - DOUBT / 2;
        fit += probe->in_place;
    }
    mesh->consensus = agreed / (double)probes->count;
    mesh->fit = fit / (double)probes->count;
}

/* Even lines would lead a growth astray, but where they all fit as they lie, none is needed. */
static bool lock_in_place(const fl_search *search, const fl_probes *probes, fl_mesh *mesh) {
    fl_mesh tried = *mesh;
    double likeness = 0;
    note_consensus(probes, &tried);
    for (size_t i = 0; i < probes->count; i++) {
        likeness += probes->items[i].best / (double)probes->count;
    }
    if (tried.fit < fmax(0.5, 0.85 * likeness)) {
        return false;
    }
    *mesh = tried;
    mesh->repeats = mesh->consensus < 0.95 || mesh->fit < 0.7 || search->print->distinctness < DOUBT;
    mesh->growths = 1;
    for (int cell = 0; cell < fl_grid_count(&mesh->grid); cell++) {
        mesh->pins[cell] = (fl_pin){.agreement = mesh->fit, .growth = fl_print_has_detail(search->print, cell)};
    }
    return true;
}

static void unlock(fl_mesh *mesh) {
    for (int cell = 0; cell < fl_grid_count(&mesh->grid); cell++) {
        mesh->pins[cell].growth = 0;
    }
    mesh->growths = 0;
}

static void copy_mesh(fl_mesh *to, const fl_mesh *from) {
    fl_pin *pins = memcpy(to->pins, from->pins, (size_t)fl_grid_count(&from->grid) * sizeof *pins);
    *to = *from;
    to->pins = pins;
}

static void grow_alone(tracker *state, const fl_probe *probe) {
    fl_mesh *mesh = state->mesh;
    fl_bend bend = mesh->pins[probe->cell].bend;
    bend.shift_mm.x += probe->move_mm.x;
    bend.shift_mm.y += probe->move_mm.y;
    unlock(mesh);
    memset(state->cells, 0, (size_t)fl_grid_count(&mesh->grid) * sizeof *state->cells);
    state->locks = 0;
    state->next_refit = FIRST_REFIT;
    if (grow(state, probe->cell, &bend)) {
        fl_mesh_refit(mesh);
        fl_mesh_smooth(mesh);
        heal(state);
    }
}

/* Whether an ornament among the even lines fixes their place. */
static bool is_anchored(const fl_probes *probes) {
    double anchors = 0;
    for (size_t i = 0; i < probes->count; i++) {
        const fl_probe *probe = &probes->items[i];
        anchors += probe->in_place > 0.3 && probe->runner_up < (1 - FL_LEAST_DISTINCTNESS) * probe->in_place;
    }
    return anchors >= 0.08 * (double)probes->count;
}

/* Among even lines a growth that is a line out fits too well to be taken over, cell by cell. Summed over the page it
 * fits worse, so the whole mesh is grown afresh from each of the clearest patches, and the best is kept. */
static bool regrow(tracker *state, fl_probes *probes, fleuron_error *error) {
    fl_mesh *mesh = state->mesh;
    fl_mesh start = {0};
    fl_mesh best = {0};
    bool grown = ((fl_mesh_new(&start, &mesh->grid, &mesh->view) && fl_mesh_new(&best, &mesh->grid, &mesh->view)) ||
                  fl_fail_memory(error)) &&
                 fl_probe_mesh(state->search, mesh, MOST_PROBES, probes, error);
    if (grown && probes->count > 0) {
        copy_mesh(&start, mesh);
        copy_mesh(&best, mesh);
        qsort(probes->items, probes->count, sizeof *probes->items, clearest_first);
        for (size_t i = 0; i < probes->count && i < REGROWTHS; i++) {
            copy_mesh(mesh, &start);
            grow_alone(state, &probes->items[i]);
            if (fl_mesh_merit(mesh) > fl_mesh_merit(&best)) {
                copy_mesh(&best, mesh);
            }
        }
        copy_mesh(mesh, &best);
        grown = fl_probe_mesh(state->search, mesh, MOST_PROBES, probes, error);
    }
    if (grown && probes->count > 0) {
        note_consensus(probes, mesh);
        mesh->repeats = !is_anchored(probes);
    }
    free(start.pins);
    free(best.pins);
    return grown;
}

static bool run_rounds(tracker *state, fl_probes *probes, fleuron_error *error) {
    fl_mesh *mesh = state->mesh;
    for (int round = 0;; round++) {
        if (!fl_probe_mesh(state->search, mesh, round == 0 ? MOST_PROBES / 3 : MOST_PROBES, probes, error)) {
            return false;
        }
        mesh->rigid = mesh->rigid && probes->count > 0 && lock_in_place(state->search, probes, mesh);
        if (probes->count == 0 || mesh->rigid) {
            return true;
        }
        if (round > 0) {
            note_consensus(probes, mesh);
        }
        const double merit = fl_mesh_merit(mesh);
        if (round == ROUNDS || !grow_from_probes(state, probes)) {
            return true;
        }
        fl_mesh_refit(mesh);
        fl_mesh_smooth(mesh);
        heal(state);
        if (fl_mesh_merit(mesh) < 1.005 * merit) {
            return true;
        }
    }
}

bool fl_track(const fl_search *search, fl_mesh *mesh, fleuron_error *error) {
    const size_t count = (size_t)fl_grid_count(&mesh->grid);
    unlock(mesh);
    mesh->consensus = mesh->fit = 0;
    mesh->repeats = fl_print_is_even(search->print);
    mesh->rigid = mesh->rigid && mesh->repeats;
    tracker *state = calloc(1, sizeof *state);
    waiting *cells = calloc(count + 1, sizeof *cells);
    int *queue = calloc(count + 1, sizeof *queue);
    fl_probes probes = {0};
    bool tracked = state != NULL && cells != NULL && queue != NULL;
    if (tracked) {
        *state = (tracker){.search = search, .mesh = mesh, .cells = cells, .queue = queue, .next_refit = FIRST_REFIT};
        tracked = run_rounds(state, &probes, error) &&
                  (!mesh->repeats || mesh->rigid || mesh->growths == 0 || regrow(state, &probes, error));
    } else {
        fl_fail_memory(error);
    }
    free(probes.items);
    free(queue);
    free(cells);
    free(state);
    return tracked;
}
