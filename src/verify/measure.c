#include "verify/measure.h"

#include "base/parallel.h"

#include <math.h>
#include <stdlib.h>

enum {
    BLUR_SAMPLES = 24,
    BLUR_ROUNDS = 3,
    CELLS_A_JOB = 48
};

/* What white noise gives, since smoothing makes neighbouring samples alike. */
static const double MOST_SCALE = 0.4;

typedef FL_LIST(int) cell_list;

/* Inverted lines lock after a fashion, half a pitch out, and would seem to lack the mark. */
static bool is_measurable(const fl_mesh *mesh, const fl_print *print, int cell) {
    return fl_mesh_is_locked(mesh, cell) && print->marked_mm[cell] > 0 &&
           (!fl_print_may_invert(print, cell) || mesh->pins[cell].agreement > 0.65);
}

static bool choose_cells(const fl_scene *scene, int print, size_t most, cell_list *cells) {
    for (int cell = 0; cell < fl_grid_count(&scene->model->grid); cell++) {
        if (is_measurable(scene->meshes[print], &scene->model->prints[print], cell) && !FL_APPEND(*cells, cell)) {
            return false;
        }
    }
    if (cells->count > most) {
        for (size_t i = 0; i < most; i++) {
            cells->items[i] = cells->items[(2 * i + 1) * cells->count / (2 * most)];
        }
        cells->count = most;
    }
    return true;
}

bool fl_measure_blur(fl_scene *scene, int print, fleuron_error *error) {
    cell_list cells = {0};
    fl_tile *tile = fl_tile_new();
    const bool ready = tile != NULL && choose_cells(scene, print, BLUR_SAMPLES, &cells);
    scene->blur_px = 0.8;
    for (int round = 0; ready && round < BLUR_ROUNDS; round++) {
        float blurs[BLUR_SAMPLES];
        size_t count = 0;
        for (size_t i = 0; i < cells.count; i++) {
            if (fl_tile_fit(tile, scene, print, cells.items[i])) {
                blurs[count++] = (float)tile->blur_px;
            }
        }
        scene->blur_px = fl_quantile(blurs, count, 0.5);
    }
    free(cells.items);
    free(tile);
    return ready || fl_fail_memory(error);
}

typedef struct measuring {
    const fl_scene *scene;
    int print;
    cell_list cells;
    fl_offsets *parts; /* one a job */
} measuring;

static bool measure_cells(void *context, size_t index, fleuron_error *error) {
    const measuring *job = context;
    fl_tile *tile = fl_tile_new();
    bool measured = tile != NULL;
    for (size_t i = index * CELLS_A_JOB; measured && i < (index + 1) * CELLS_A_JOB && i < job->cells.count; i++) {
        const int cell = job->cells.items[i];
        measured = !fl_tile_fit(tile, job->scene, job->print, cell) ||
                   fl_gauge_tile(tile, &job->scene->model->prints[job->print], cell, &job->parts[index]);
    }
    free(tile);
    return measured || fl_fail_memory(error);
}

/* Sums each node's parts, and gives it to the cell that saw most of it. */
static bool merge(const fl_offsets *parts, size_t part_count, size_t node_count, fl_offsets *offsets) {
    fl_offset *nodes = calloc(node_count + 1, sizeof *nodes);
    float *largest = calloc(node_count + 1, sizeof *largest);
    bool merged = nodes != NULL && largest != NULL;
    for (size_t i = 0; merged && i < part_count; i++) {
        for (size_t j = 0; j < parts[i].count; j++) {
            const fl_offset *part = &parts[i].items[j];
            fl_offset *sum = &nodes[part->node];
            *sum = (fl_offset){part->node, part->expected > largest[part->node] ? part->cell : sum->cell,
                               sum->offset + part->offset, sum->expected + part->expected};
            largest[part->node] = fmaxf(largest[part->node], part->expected);
        }
    }
    for (size_t node = 0; merged && node < node_count; node++) {
        merged = !(nodes[node].expected > 1e-3F && isfinite(nodes[node].offset)) || FL_APPEND(*offsets, nodes[node]);
    }
    free(nodes);
    free(largest);
    return merged;
}

typedef struct spread {
    double squares, expected;
    double marks; /* the squares that the mark alone would give */
    float scale;
} spread;

/* Noise that runs along a line, as halftones and the mark itself do, shows only once the samples are summed. */
static bool standardise(const fl_grid *grid, fl_offsets *offsets) {
    spread *cells = calloc((size_t)fl_grid_count(grid), sizeof *cells);
    if (cells == NULL) {
        return false;
    }
    for (size_t i = 0; i < offsets->count; i++) {
        const fl_offset *one = &offsets->items[i];
        cells[one->cell].squares += one->offset * one->offset;
        cells[one->cell].marks += one->expected * one->expected;
        cells[one->cell].expected += one->expected;
    }
    for (int cell = 0; cell < fl_grid_count(grid); cell++) {
        const fl_block block = fl_grid_around(grid, cell, 1);
        spread pool = {.squares = 4 * fmax(cells[cell].squares, cells[cell].marks),
                       .expected = 4 * cells[cell].expected};
        for (int other = fl_block_first(grid, block); other >= 0; other = fl_block_next(grid, block, other)) {
            pool.squares += fmax(cells[other].squares, cells[other].marks);
            pool.expected += cells[other].expected;
        }
        cells[cell].scale = (float)fmin(pool.expected / (pool.squares + 1e-9), MOST_SCALE);
    }
    for (size_t i = 0; i < offsets->count; i++) {
        fl_offset *one = &offsets->items[i];
        one->expected *= cells[one->cell].scale;
        const float most = 3 * sqrtf(one->expected);
        one->offset = fl_clamp_float(one->offset * cells[one->cell].scale, -most, most);
    }
    free(cells);
    return true;
}

bool fl_measure(const fl_scene *scene, int print, size_t most_cells, fl_offsets *offsets, fleuron_error *error) {
    measuring job = {.scene = scene, .print = print};
    bool measured = choose_cells(scene, print, most_cells, &job.cells);
    const size_t job_count = (job.cells.count + CELLS_A_JOB - 1) / CELLS_A_JOB;
    job.parts = calloc(job_count + 1, sizeof *job.parts);
    offsets->count = 0;
    measured = ((measured && job.parts != NULL) || fl_fail_memory(error)) &&
               fl_parallel(scene->threads, job_count, measure_cells, &job, error) &&
               ((merge(job.parts, job_count, scene->model->prints[print].node_count, offsets) &&
                 standardise(&scene->model->grid, offsets)) ||
                fl_fail_memory(error));
    for (size_t i = 0; job.parts != NULL && i < job_count; i++) {
        free(job.parts[i].items);
    }
    free(job.parts);
    free(job.cells.items);
    return measured;
}
