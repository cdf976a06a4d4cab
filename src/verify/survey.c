#include "verify/survey.h"

#include "verify/appraise.h"

#include <stdlib.h>

enum {
    LEAST_REPLACED = 5, /* cells near one another */
    LARGEST_BLOCK = 8   /* cells a side; a larger alteration is found a block at a time */
};

/* A cell that a genuine sheet would give less than this says next to nothing. */
static const double LEAST_CELL_SCORE = 0.3;
/* By how many standard deviations a block must fall short of a genuine sheet, and what share it may keep. */
static const double SHORTFALL = 6.0;
static const double MOST_SHARE_KEPT = 0.25;
/* A block that scores this much has the mark, however weakened. */
static const double MOST_SCORE_KEPT = 3.5;

typedef struct surveyor {
    const fl_picture *picture;
    const fl_grid *grid;
    const fl_print *print;
    const fl_account *account;
    fl_cell_state *states; /* of this print */
    fl_evidence *sums;     /* over all the cells above and to the left, with a row and a column of zeros first */
    double shortfall;
    double strength; /* of the mark, where it is genuine */
} surveyor;

static bool is_measured(const surveyor *state, int cell) {
    return fl_evidence_expected_score(state->account->cells[cell]) >= LEAST_CELL_SCORE;
}

static fl_evidence *sum_at(const surveyor *state, int column, int row) {
    return &state->sums[row * (state->grid->columns + 1) + column];
}

static fl_evidence difference(fl_evidence a, fl_evidence b) {
    return (fl_evidence){a.agreed - b.agreed, a.expected - b.expected, a.squares - b.squares};
}

static void sum_uncontradicted(const surveyor *state) {
    for (int row = 0; row < state->grid->rows; row++) {
        fl_evidence along = {0, 0, 0};
        for (int column = 0; column < state->grid->columns; column++) {
            const int cell = row * state->grid->columns + column;
            if (state->states[cell] != FL_CELL_CONTRADICTED) {
                along = fl_evidence_plus(along, state->account->cells[cell]);
            }
            *sum_at(state, column + 1, row + 1) = fl_evidence_plus(along, *sum_at(state, column + 1, row));
        }
    }
}

static fl_evidence sum_over(const surveyor *state, fl_block block) {
    return difference(difference(*sum_at(state, block.right, block.bottom), *sum_at(state, block.right, block.top)),
                      difference(*sum_at(state, block.left, block.bottom), *sum_at(state, block.left, block.top)));
}

/* The log of the odds that the block lacks the mark; 0 unless it falls clearly short. */
static double suspicion(const surveyor *state, fl_block block) {
    const fl_evidence sum = sum_over(state, block);
    const double due = state->strength * sum.expected;
    const double deviation = fl_evidence_deviation(sum);
    if (due < 1 || sum.agreed > MOST_SHARE_KEPT * due || due - sum.agreed < state->shortfall * deviation ||
        fl_evidence_score(sum) > MOST_SCORE_KEPT) {
        return 0;
    }
    return due * (due / 2 - sum.agreed) / (deviation * deviation);
}

static bool contradict_worst_block(const surveyor *state) {
    const fl_grid *grid = state->grid;
    fl_block worst = {0};
    double most = 0;
    sum_uncontradicted(state);
    for (int cell = 0; cell < fl_grid_count(grid); cell++) {
        fl_block block = {cell % grid->columns, cell / grid->columns, 0, 0};
        for (block.bottom = block.top + 2; block.bottom <= grid->rows && block.bottom <= block.top + LARGEST_BLOCK;
             block.bottom++) {
            for (block.right = block.left + 2;
                 block.right <= grid->columns && block.right <= block.left + LARGEST_BLOCK; block.right++) {
                const double odds = suspicion(state, block);
                worst = odds > most ? block : worst;
                most = odds > most ? odds : most;
            }
        }
    }
    if (most == 0) {
        return false;
    }
    for (int cell = fl_block_first(grid, worst); cell >= 0; cell = fl_block_next(grid, worst, cell)) {
        state->states[cell] = state->account->cells[cell].squares > 0 ? FL_CELL_CONTRADICTED : state->states[cell];
    }
    return true;
}

/* A cell is judged with its neighbours, and with more of them in a poor picture. */
static void confirm(const surveyor *state) {
    sum_uncontradicted(state);
    for (int cell = 0; cell < fl_grid_count(state->grid); cell++) {
        for (int reach = 1; reach <= 3 && state->states[cell] == FL_CELL_UNREADABLE && is_measured(state, cell);
             reach++) {
            const fl_evidence near = sum_over(state, fl_grid_around(state->grid, cell, reach));
            if (fl_evidence_score(near) >= 3 && fl_evidence_strength(near) >= MOST_SHARE_KEPT * state->strength) {
                state->states[cell] = FL_CELL_CONFIRMED;
            } else if (fl_evidence_expected_score(near) > SHORTFALL) {
                break;
            }
        }
    }
}

static bool is_lost(const surveyor *state, int cell) {
    const bool smudged = fl_print_marked_share(state->print, cell) == 1 && !is_measured(state, cell);
    return state->states[cell] != FL_CELL_UNMARKED && fl_print_has_detail(state->print, cell) &&
           (smudged || !fl_mesh_is_locked(&state->account->mesh, cell));
}

/* Another document's own ornament has other lines, so little locks there and few offsets can contradict the mark. */
static bool is_replaced(const surveyor *state, int cell) {
    const fl_pin *pin = &state->account->mesh.pins[cell];
    const bool fits =
        pin->growth > 0 && (pin->agreement > 0.35 || fl_evidence_score(state->account->cells[cell]) > 1.5);
    if (fits || state->states[cell] == FL_CELL_UNMARKED || !fl_print_has_detail(state->print, cell) ||
        state->print->own_mm[cell] < 0.6F * state->print->marked_mm[cell]) {
        return false;
    }
    const fl_homography view = fl_mesh_view(&state->account->mesh, cell);
    const fleuron_point centre = fl_grid_centre(state->grid, cell);
    return fl_picture_holds(state->picture, fl_homography_apply(&view, centre)) &&
           fl_shows_lines(state->picture, &view, centre);
}

static void find_replaced(const surveyor *state) {
    const fl_grid *grid = state->grid;
    for (int cell = 0; cell < fl_grid_count(grid); cell++) {
        const fl_block block = fl_grid_around(grid, cell, 2);
        int count = 0;
        if (!is_replaced(state, cell)) {
            continue;
        }
        for (int other = fl_block_first(grid, block); other >= 0 && count < LEAST_REPLACED;
             other = fl_block_next(grid, block, other)) {
            count += is_replaced(state, other);
        }
        state->states[cell] = count == LEAST_REPLACED ? FL_CELL_CONTRADICTED : state->states[cell];
    }
}

/* Squares of two cells by two, which a signature or a line of type doesn't fill. */
static void find_missing(const surveyor *state) {
    const int columns = state->grid->columns;
    for (int cell = 0; cell + columns + 1 < fl_grid_count(state->grid); cell++) {
        const int square[4] = {cell, cell + 1, cell + columns, cell + columns + 1};
        bool all = cell % columns + 1 < columns;
        for (int i = 0; i < 4; i++) {
            all = all && is_lost(state, square[i]);
        }
        for (int i = 0; all && i < 4; i++) {
            state->states[square[i]] =
                state->states[square[i]] > FL_CELL_MISSING ? state->states[square[i]] : FL_CELL_MISSING;
        }
    }
}

/* Each cell counts by its area, however clear it is, so that a sharp scrap can't speak for a blurred sheet. */
static fl_shares shares_of(const surveyor *state) {
    fl_shares shares = {0, 0};
    for (int cell = 0; cell < fl_grid_count(state->grid); cell++) {
        const double area =
            is_measured(state, cell) ? fl_print_marked_share(state->print, cell) / state->print->marked_area : 0;
        shares.measured += area;
        shares.carrying += area * fl_evidence_strength(state->account->cells[cell]) / state->strength;
    }
    return shares;
}

/* Among even lines a part of the mesh can slip unnoticed, so the place is only pointed out. */
static void doubt_contradictions(const surveyor *state) {
    for (int cell = 0; cell < fl_grid_count(state->grid); cell++) {
        state->states[cell] = state->states[cell] == FL_CELL_CONTRADICTED ? FL_CELL_MISSING : state->states[cell];
    }
}

static fl_shares survey_print(surveyor *state) {
    for (int cell = 0; cell < fl_grid_count(state->grid); cell++) {
        state->states[cell] = fl_print_marked_share(state->print, cell) > 0.2 ? FL_CELL_UNREADABLE : FL_CELL_UNMARKED;
    }
    state->strength = fl_clamp_double(fl_evidence_strength(state->account->total), 0.6, 1);
    /* A part of the mesh that is a line out would look just like an alteration. */
    const fl_mesh *mesh = &state->account->mesh;
    const bool agreed = mesh->consensus >= 0.75;
    while (agreed && contradict_worst_block(state)) {
    }
    if (fl_account_log10(state->account) <= FL_MATCH_LOG10) {
        if (agreed) {
            find_replaced(state);
        }
        confirm(state);
    }
    if (mesh->repeats || (fl_print_is_even(state->print) && !mesh->rigid)) {
        doubt_contradictions(state);
    }
    find_missing(state);
    return shares_of(state);
}

bool fl_survey_make(const fl_picture *picture, const fl_examination *examination, fl_survey *survey) {
    const fl_model *model = examination->location.model;
    *survey = (fl_survey){0};
    if (model == NULL) {
        return true;
    }
    const size_t count = (size_t)fl_grid_count(&model->grid);
    surveyor state = {
        .picture = picture,
        .grid = &model->grid,
        .states = calloc(count, sizeof *state.states),
        .sums = calloc((size_t)(model->grid.columns + 1) * (size_t)(model->grid.rows + 1), sizeof *state.sums)};
    /* A threshold floods some lines and erases others, and can take the mark from lines that still show. */
    state.shortfall = fl_picture_is_black_and_white(picture) ? 2 * SHORTFALL : SHORTFALL;
    survey->grid = model->grid;
    survey->states = calloc(count, sizeof *survey->states);
    const bool ready = state.states != NULL && state.sums != NULL && survey->states != NULL;
    for (int print = 0; ready && print < model->print_count; print++) {
        state.print = &model->prints[print];
        state.account = &examination->accounts[print];
        survey->shares[print] = survey_print(&state);
        for (size_t cell = 0; cell < count; cell++) {
            /* One pass's lines can hide the other's, and then nothing is missing. */
            const bool shown = state.states[cell] == FL_CELL_CONFIRMED || survey->states[cell] == FL_CELL_CONFIRMED;
            const fl_cell_state later =
                state.states[cell] > survey->states[cell] ? state.states[cell] : survey->states[cell];
            survey->states[cell] = shown && later == FL_CELL_MISSING ? FL_CELL_CONFIRMED : later;
        }
    }
    free(state.states);
    free(state.sums);
    return ready && fl_survey_list_regions(survey);
}

void fl_survey_release(fl_survey *survey) {
    free(survey->states);
    free(survey->regions.items);
    *survey = (fl_survey){0};
}
