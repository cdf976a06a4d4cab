/* From the states of cells to regions that can be named. */
#include "verify/survey.h"

#include <stdlib.h>

enum {
    LEAST_MISSING_CELLS = 6
};

static const char *place_of(fleuron_box box, fleuron_point size) {
    static const char *const places[3][3] = {{"top left", "top centre", "top right"},
                                             {"middle left", "centre", "middle right"},
                                             {"bottom left", "bottom centre", "bottom right"}};
    if ((box.right - box.left) * (box.bottom - box.top) > 0.7 * size.x * size.y) {
        return "most of the sheet";
    }
    return places[(int)fl_clamp_double(1.5 * (box.top + box.bottom) / size.y, 0, 2)]
                 [(int)fl_clamp_double(1.5 * (box.left + box.right) / size.x, 0, 2)];
}

/* Lists the cells of one state that touch `start`, and returns how many they are. */
static int collect(const fl_survey *survey, int start, bool *taken, int *cells) {
    const fl_grid *grid = &survey->grid;
    int count = 0;
    cells[count++] = start;
    taken[start] = true;
    for (int i = 0; i < count; i++) {
        const fl_block block = fl_grid_around(grid, cells[i], 1);
        for (int next = fl_block_first(grid, block); next >= 0; next = fl_block_next(grid, block, next)) {
            if (!taken[next] && survey->states[next] == survey->states[start]) {
                taken[next] = true;
                cells[count++] = next;
            }
        }
    }
    return count;
}

static fleuron_box box_around(const fl_grid *grid, const int *cells, int count) {
    const double half = FL_CELL_MM / 2.0;
    fleuron_box box = {INFINITY, INFINITY, 0, 0};
    for (int i = 0; i < count; i++) {
        const fleuron_point centre = fl_grid_centre(grid, cells[i]);
        box = (fleuron_box){fmin(box.left, centre.x - half), fmin(box.top, centre.y - half),
                            fmax(box.right, fmin(centre.x + half, grid->size_mm.x)),
                            fmax(box.bottom, fmin(centre.y + half, grid->size_mm.y))};
    }
    return box;
}

static int gravest_first(const void *a, const void *b) {
    const fleuron_region *pair[2] = {a, b};
    double areas[2];
    for (int i = 0; i < 2; i++) {
        const fleuron_box box = pair[i]->box_mm;
        areas[i] = (box.right - box.left) * (box.bottom - box.top);
    }
    return pair[0]->kind != pair[1]->kind ? (int)pair[0]->kind - (int)pair[1]->kind
                                          : (areas[0] < areas[1]) - (areas[0] > areas[1]);
}

bool fl_survey_list_regions(fl_survey *survey) {
    const int cell_count = fl_grid_count(&survey->grid);
    bool *taken = calloc((size_t)cell_count, sizeof *taken);
    int *cells = calloc((size_t)cell_count, sizeof *cells);
    bool listed = taken != NULL && cells != NULL;
    for (int cell = 0; listed && cell < cell_count; cell++) {
        const bool missing = survey->states[cell] == FL_CELL_MISSING;
        if (taken[cell] || !(missing || survey->states[cell] == FL_CELL_CONTRADICTED)) {
            continue;
        }
        const int count = collect(survey, cell, taken, cells);
        const fleuron_box box = box_around(&survey->grid, cells, count);
        const fleuron_region region = {missing ? FLEURON_REGION_MISSING : FLEURON_REGION_CONTRADICTED, box,
                                       place_of(box, survey->grid.size_mm)};
        listed = (missing && count < LEAST_MISSING_CELLS) || FL_APPEND(survey->regions, region);
    }
    if (survey->regions.count > 0) {
        qsort(survey->regions.items, survey->regions.count, sizeof *survey->regions.items, gravest_first);
    }
    free(taken);
    free(cells);
    return listed;
}
