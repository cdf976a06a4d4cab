#include "verify/probe.h"

#include "base/parallel.h"

#include <kiss_fftnd.h>
#include <math.h>
#include <stdlib.h>

enum {
    SIDE = 128,
    AREA = SIDE * SIDE,
    RIM = 16,   /* of the guide's patch is left blank */
    REACH = 30, /* pixels each way */
    PROBES_A_JOB = 5,
    OWN_PROBES = 30
};

typedef struct workspace {
    float picture[AREA], guide[AREA], spare[AREA];
    kiss_fft_cpx first[AREA], second[AREA];
} workspace;

typedef struct probing {
    const fl_search *search;
    const fl_mesh *mesh;
    fl_probes *probes;
} probing;

/* The correlation of two real patches from two transforms: they go in as one complex patch, and are parted by symmetry.
 * The result is the real part of work->first, and a forward transform serves as the inverse of the conjugate. */
static void correlate(kiss_fftnd_cfg transform, workspace *work) {
    for (int i = 0; i < AREA; i++) {
        work->first[i] = (kiss_fft_cpx){work->picture[i], work->guide[i]};
    }
    kiss_fftnd(transform, work->first, work->second);
    for (int i = 0; i < AREA; i++) {
        const kiss_fft_cpx here = work->second[i];
        const kiss_fft_cpx opposite = work->second[(SIDE - i / SIDE) % SIDE * SIDE + (SIDE - i % SIDE) % SIDE];
        const kiss_fft_cpx picture = {here.r + opposite.r, here.i - opposite.i};
        const kiss_fft_cpx guide = {here.i + opposite.i, opposite.r - here.r};
        work->first[i] =
            (kiss_fft_cpx){picture.r * guide.r + picture.i * guide.i, picture.r * guide.i - picture.i * guide.r};
    }
    kiss_fftnd(transform, work->first, work->second);
}

static float agreement_at(const workspace *work, int x, int y) {
    return work->second[(y + SIDE) % SIDE * SIDE + (x + SIDE) % SIDE].r;
}

static bool is_peak(const workspace *work, int x, int y) {
    for (int i = 0; i < 9; i++) {
        if (agreement_at(work, x + i % 3 - 1, y + i / 3 - 1) > agreement_at(work, x, y)) {
            return false;
        }
    }
    return true;
}

/* A parabola through three values gives the place and the height of a peak between pixels. */
static double climb(double before, double middle, double after, double *height) {
    const double bend = 2 * middle - before - after;
    const double move = bend > 0 ? (after - before) / (2 * bend) : 0;
    *height += bend * move * move / 2;
    return move;
}

static void find_peaks(const workspace *work, double unit, double scale, fl_probe *probe) {
    for (int y = -REACH; y <= REACH; y++) {
        for (int x = -REACH; x <= REACH; x++) {
            const double middle = agreement_at(work, x, y);
            if (middle <= 0 || !is_peak(work, x, y)) {
                continue;
            }
            double height = middle;
            const double right = x + climb(agreement_at(work, x - 1, y), middle, agreement_at(work, x + 1, y), &height);
            const double down = y + climb(agreement_at(work, x, y - 1), middle, agreement_at(work, x, y + 1), &height);
            height *= unit;
            probe->runner_up = fmax(probe->runner_up, fmin(height, probe->best));
            if (height > probe->best) {
                probe->best = height;
                probe->move_mm = (fleuron_point){right / scale, down / scale};
            }
            if (abs(x) <= 1 && abs(y) <= 1) {
                probe->in_place = fmax(probe->in_place, height);
            }
        }
    }
    probe->in_place = fmax(probe->in_place, agreement_at(work, 0, 0) * unit);
}

static void run_probe(const probing *job, kiss_fftnd_cfg transform, workspace *work, fl_probe *probe) {
    const double scale = job->search->print->guide_px_per_mm;
    const fl_plane picture = {SIDE, SIDE, work->picture};
    const fl_plane guide = {SIDE, SIDE, work->guide};
    const fleuron_point centre = fl_grid_centre(&job->mesh->grid, probe->cell);
    const int left = (int)(centre.x * scale) - SIDE / 2;
    const int top = (int)(centre.y * scale) - SIDE / 2;
    if (job->search->picture == NULL) {
        fl_plane_crop(job->search->print->guide, left, top, picture);
    } else {
        const fl_homography view = fl_mesh_view(job->mesh, probe->cell);
        fl_picture_sample(job->search->picture, &view, (fl_window){centre, scale, false}, picture);
        fl_plane_equalise(picture, guide, (fl_plane){SIDE, SIDE, work->spare});
    }
    fl_plane_crop(job->search->print->guide, left, top, guide);
    for (int i = 0; i < AREA; i++) {
        if (i % SIDE < RIM || i % SIDE >= SIDE - RIM || i / SIDE < RIM || i / SIDE >= SIDE - RIM) {
            work->guide[i] = 0;
        }
    }
    correlate(transform, work);
    find_peaks(work, 1 / (4.0 * AREA * (fl_dot(work->guide, work->guide, AREA) + 100)), scale, probe);
}

static bool run_probes(void *context, size_t index, fleuron_error *error) {
    const probing *job = context;
    workspace *work = malloc(sizeof *work);
    kiss_fftnd_cfg transform = kiss_fftnd_alloc((const int[]){SIDE, SIDE}, 2, 0, NULL, NULL);
    const bool ready = work != NULL && transform != NULL;
    for (size_t i = index * PROBES_A_JOB; ready && i < (index + 1) * PROBES_A_JOB && i < job->probes->count; i++) {
        run_probe(job, transform, work, &job->probes->items[i]);
    }
    free(work);
    kiss_fft_free(transform);
    return ready || fl_fail_memory(error);
}

/* One cell in each square of `step` cells: the one nearest its middle that is worth probing. */
static bool spread_probes(const fl_search *search, const fl_mesh *mesh, int step, fl_probes *probes) {
    const fl_grid *grid = &mesh->grid;
    probes->count = 0;
    for (int top = 0; top < grid->rows; top += step) {
        for (int left = 0; left < grid->columns; left += step) {
            const fl_block block = {left, top, fl_clamp_int(left + step, 0, grid->columns),
                                    fl_clamp_int(top + step, 0, grid->rows)};
            int chosen = -1;
            int nearest = 0;
            for (int cell = fl_block_first(grid, block); cell >= 0; cell = fl_block_next(grid, block, cell)) {
                const int away = abs(2 * (cell % grid->columns) + 1 - block.left - block.right) +
                                 abs(2 * (cell / grid->columns) + 1 - block.top - block.bottom);
                if ((chosen < 0 || away < nearest) && fl_print_has_detail(search->print, cell) &&
                    (search->picture == NULL || fl_picture_holds(search->picture, fl_mesh_centre_px(mesh, cell)))) {
                    chosen = cell;
                    nearest = away;
                }
            }
            if (chosen >= 0 && !FL_APPEND(*probes, (fl_probe){.cell = chosen})) {
                return false;
            }
        }
    }
    return true;
}

bool fl_probe_mesh(const fl_search *search, const fl_mesh *mesh, size_t most, fl_probes *probes, fleuron_error *error) {
    int step = 2;
    do {
        if (!spread_probes(search, mesh, step, probes)) {
            return fl_fail_memory(error);
        }
        step += 1 + step / 8;
    } while (probes->count > most);
    probing job = {search, mesh, probes};
    return fl_parallel(search->threads, (probes->count + PROBES_A_JOB - 1) / PROBES_A_JOB, run_probes, &job, error);
}

bool fl_probe_distinctness(const fl_grid *grid, fl_print *print, unsigned threads, fleuron_error *error) {
    const fl_search itself = {NULL, print, threads};
    const fl_mesh page = {.grid = *grid};
    fl_probes probes = {0};
    const bool probed = fl_probe_mesh(&itself, &page, OWN_PROBES, &probes, error);
    print->distinctness = 0;
    for (size_t i = 0; probed && i < probes.count; i++) {
        print->distinctness += (1 - probes.items[i].runner_up / probes.items[i].best) / (double)probes.count;
    }
    free(probes.items);
    return probed;
}
