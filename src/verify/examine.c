#include "verify/examine.h"

#include "verify/measure.h"
#include "verify/symmetry.h"
#include "verify/track.h"

#include <stdlib.h>
#include <string.h>

enum {
    SCREENING_CELLS = 24
};

/* Half of the allowed chance goes to the first alignment, and half is shared by its symmetric rivals. */
static const double FIRST_TRIES = 2;

typedef struct examiner {
    const fl_claims *claims;
    fl_examination *result;
    fl_scene scene;
} examiner;

static bool track_print(examiner *state, int print, fleuron_error *error) {
    const fl_search search = {state->scene.picture, &state->scene.model->prints[print], state->scene.threads};
    state->scene.meshes[print] = &state->result->accounts[print].mesh;
    return fl_track(&search, &state->result->accounts[print].mesh, error);
}

/* The other pass went through another press, so it lies near the first but is registered by itself. */
static bool track_other_print(examiner *state, int first, fleuron_error *error) {
    if (state->scene.model->print_count == 1) {
        return true;
    }
    const fl_homography still = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    fl_account *accounts = state->result->accounts;
    free(accounts[1 - first].mesh.pins);
    return (fl_mesh_moved(&accounts[1 - first].mesh, &accounts[first].mesh, &still) || fl_fail_memory(error)) &&
           track_print(state, 1 - first, error);
}

static bool read_print(examiner *state, int print, fleuron_error *error) {
    const fl_print *printed = &state->scene.model->prints[print];
    const size_t cell_count = (size_t)fl_grid_count(&state->scene.model->grid);
    fl_account *account = &state->result->accounts[print];
    fl_offsets reading = {0};
    fl_best_claim best = {0};
    free(account->cells);
    account->cells = calloc(cell_count, sizeof *account->cells);
    const bool read =
        (account->cells != NULL || fl_fail_memory(error)) &&
        fl_measure(&state->scene, print, SIZE_MAX, &reading, error) &&
        (state->claims->count == 1 || fl_evidence_search(state->claims, printed, &reading, 1, &best, error)) &&
        fl_evidence_gather(state->claims, best.document, printed, &reading, account->cells, error);
    account->total = (fl_evidence){0, 0, 0};
    for (size_t cell = 0; read && cell < cell_count; cell++) {
        account->total = fl_evidence_plus(account->total, account->cells[cell]);
    }
    account->segments = reading.count;
    state->result->document = printed->pass == FLEURON_PASS_DOCUMENT ? best.document : state->result->document;
    free(reading.items);
    return read;
}

static bool read_prints(examiner *state, double alignments, fleuron_error *error) {
    const fl_model *model = state->scene.model;
    for (int print = 0; print < model->print_count; print++) {
        const size_t documents = model->prints[print].pass == FLEURON_PASS_DOCUMENT ? state->claims->count : 1;
        state->result->accounts[print].tries = alignments * (double)documents;
        if (!read_print(state, print, error)) {
            return false;
        }
    }
    return true;
}

/* A few cells are read under each symmetry, and the one that scores best is chosen. */
static bool screen_rivals(const examiner *state, int print, const fl_moves *moves, fl_best_claim *best,
                          fleuron_error *error) {
    fl_offsets *readings = calloc(moves->count, sizeof *readings);
    bool screened = readings != NULL || fl_fail_memory(error);
    for (size_t i = 0; screened && i < moves->count; i++) {
        fl_mesh rival;
        fl_scene scene = state->scene;
        scene.meshes[print] = &rival;
        scene.meshes[1 - print] = NULL;
        screened = (fl_mesh_moved(&rival, state->scene.meshes[print], &moves->items[i]) || fl_fail_memory(error)) &&
                   fl_measure(&scene, print, SCREENING_CELLS, &readings[i], error);
        free(rival.pins);
    }
    screened = screened && fl_evidence_search(state->claims, &state->scene.model->prints[print], readings, moves->count,
                                              best, error);
    for (size_t i = 0; readings != NULL && i < moves->count; i++) {
        free(readings[i].items);
    }
    free(readings);
    return screened;
}

static bool adopt_rival(examiner *state, int print, const fl_homography *move, double alignments,
                        fleuron_error *error) {
    fl_mesh *mesh = &state->result->accounts[print].mesh;
    fl_mesh rival;
    if (!fl_mesh_moved(&rival, mesh, move)) {
        return fl_fail_memory(error);
    }
    free(mesh->pins);
    *mesh = rival;
    return track_print(state, print, error) && track_other_print(state, print, error) &&
           read_prints(state, alignments, error);
}

/* The signs choose among a list of alignments that was drawn up without them, and the bound counts the whole list. */
static bool try_rivals(examiner *state, int print, fleuron_error *error) {
    const fl_account *account = &state->result->accounts[print];
    fl_moves moves = {0};
    fl_best_claim best = {0};
    bool tried = (fl_symmetries(&state->scene.model->prints[print], &account->mesh, &moves) || fl_fail_memory(error)) &&
                 screen_rivals(state, print, &moves, &best, error);
    if (tried && fl_log10_false_accept(best.score, account->tries * (double)moves.count) < -1.5) {
        tried = adopt_rival(state, print, &moves.items[best.reading], FIRST_TRIES * (double)moves.count, error);
    }
    free(moves.items);
    return tried;
}

static bool examine_best_side(const fl_picture *picture, const fl_model *models, size_t model_count,
                              const fl_claims *claims, fl_examination *examination, fleuron_error *error) {
    *examination = (fl_examination){0};
    fl_location *location = &examination->location;
    const bool searched = fl_locate(picture, models, model_count, claims->threads, location, error);
    const int first = location->print;
    fl_account *account = &examination->accounts[first];
    account->mesh = location->mesh;
    location->mesh.pins = NULL;
    if (!searched || location->model == NULL) {
        return searched;
    }
    examiner state = {claims, examination, {.picture = picture, .model = location->model, .threads = claims->threads}};
    state.scene.meshes[first] = &account->mesh;
    if (!track_other_print(&state, first, error) || !fl_measure_blur(&state.scene, first, error) ||
        !read_prints(&state, FIRST_TRIES, error)) {
        return false;
    }
    const fleuron_point size = location->model->grid.size_mm;
    examination->blur_mm = state.scene.blur_px / FL_PLATE_PX_PER_MM;
    examination->pixels_per_mm = fl_homography_scale(&account->mesh.view, (fleuron_point){size.x / 2, size.y / 2});
    return fl_examination_log10(examination) <= FL_MATCH_LOG10 || try_rivals(&state, first, error);
}

double fl_examination_log10(const fl_examination *examination) {
    return fmin(fl_account_log10(&examination->accounts[0]), fl_account_log10(&examination->accounts[1]));
}

/* The two sides of a sheet can look alike, and then only the mark tells which this is. */
static bool try_other_side(const fl_picture *picture, const fl_model *models, const fl_claims *claims,
                           fl_examination *examination, fleuron_error *error) {
    const fl_location *location = &examination->location;
    const int other = location->model == models;
    if (location->model == NULL || fl_examination_log10(examination) <= FL_MATCH_LOG10 ||
        location->promises[other] < 0.6 * location->promises[1 - other]) {
        return true;
    }
    fl_examination second;
    const bool examined = examine_best_side(picture, models + other, 1, claims, &second, error);
    if (examined && fl_examination_log10(&second) < fmin(fl_examination_log10(examination), -2)) {
        fl_examination_release(examination);
        *examination = second;
    } else {
        fl_examination_release(&second);
    }
    return examined;
}

bool fl_examine(const fl_picture *picture, const fl_model *models, size_t model_count, const fl_claims *claims,
                fl_examination *examination, fleuron_error *error) {
    const bool examined = examine_best_side(picture, models, model_count, claims, examination, error) &&
                          (model_count == 1 || try_other_side(picture, models, claims, examination, error));
    for (int print = 0; print < FL_MOST_PASSES; print++) {
        examination->accounts[print].tries *= (double)model_count;
    }
    return examined;
}

bool fl_examine_again(const fl_picture *picture, const fl_model *model, const fl_claims *claims,
                      fl_examination *examination, fleuron_error *error) {
    const size_t document = examination->document;
    const fl_claims one = {claims->layout, claims->documents + document, 1, claims->threads};
    examiner state = {
        &one, examination, {picture, model, {NULL}, examination->blur_mm * FL_PLATE_PX_PER_MM, one.threads}};
    fl_account *accounts = examination->accounts;
    if (model->prints[0].pass != examination->location.model->prints[0].pass) {
        const fl_account smaller = accounts[0];
        accounts[0] = accounts[1];
        accounts[1] = smaller;
    }
    examination->location.model = model;
    bool read = true;
    for (int print = 0; read && print < model->print_count; print++) {
        read = track_print(&state, print, error);
    }
    for (int print = 0; read && print < model->print_count; print++) {
        read = read_print(&state, print, error);
    }
    examination->document = document;
    return read;
}

void fl_examination_release(fl_examination *examination) {
    for (int print = 0; print < FL_MOST_PASSES; print++) {
        free(examination->accounts[print].mesh.pins);
        free(examination->accounts[print].cells);
    }
    *examination = (fl_examination){0};
}
