#include "verify/locate.h"

#include "verify/track.h"

#include <math.h>
#include <stdlib.h>

enum {
    SAMPLE_PROBES = 10,
    TRACKS_A_STAGE = 2,
    EVEN_TRACKS_A_STAGE = 4
};

static const double LEAST_PX_PER_MM = 2.5;

typedef struct candidate {
    const fl_model *model;
    int print;
    fl_guess guess;
    double promise;
} candidate;

typedef struct locator {
    const fl_picture *picture;
    const fl_model *models;
    unsigned threads;
    fl_location *location;
    fl_keypoints keypoints;
    fl_quads papers, inks;
    FL_LIST(candidate) candidates;
    double best_promise;
} locator;

/* Each stage makes guesses in its own way. They come in order of cost, and the search stops once it is sure. */
typedef bool (*stage)(locator *search, const fl_model *model, fl_guesses *guesses);

static fl_quad page_grown(const fl_model *model, double factor) {
    const fleuron_point size = model->grid.size_mm;
    const fleuron_point rim = {size.x * (factor - 1) / 2, size.y * (factor - 1) / 2};
    return fl_quad_of_box((fleuron_box){-rim.x, -rim.y, size.x + rim.x, size.y + rim.y});
}

static fl_quad whole_picture(const fl_picture *picture) {
    return fl_quad_of_box((fleuron_box){0, 0, picture->levels[0].width, picture->levels[0].height});
}

/* Renderers draw at a whole number of dots an inch from the top left, and round the size to whole pixels. */
static fl_quad page_as_drawn(const fl_picture *picture, fleuron_point page_mm) {
    const fl_plane full = picture->levels[0];
    if ((full.width > full.height) != (page_mm.x > page_mm.y)) {
        page_mm = (fleuron_point){page_mm.y, page_mm.x};
    }
    const double scale = round(25.4 * (full.width + full.height) / (page_mm.x + page_mm.y)) / 25.4;
    const fleuron_box drawn = {0, 0, scale * page_mm.x, scale * page_mm.y};
    const bool fits = fabs(drawn.right - full.width) < 1.01 && fabs(drawn.bottom - full.height) < 1.01;
    return fits ? fl_quad_of_box(drawn) : whole_picture(picture);
}

/* A rendered file is exactly the page. */
static bool guess_whole_picture(locator *search, const fl_model *model, fl_guesses *guesses) {
    const fl_plane full = search->picture->levels[0];
    const double page_shape = fabs(log(model->grid.size_mm.x / model->grid.size_mm.y));
    const double picture_shape = fabs(log((double)full.width / full.height));
    const fl_quad drawn = page_as_drawn(search->picture, model->grid.size_mm);
    const bool guessed =
        fabs(page_shape - picture_shape) > 0.003 || fl_guess_by_outline(model, page_grown(model, 1), drawn, guesses);
    for (size_t i = 0; i < guesses->count; i++) {
        guesses->items[i].exact = true;
    }
    return guessed;
}

static bool guess_by_keypoints(locator *search, const fl_model *model, fl_guesses *guesses) {
    fl_keypoints on_page = {0};
    const bool guessed =
        (search->keypoints.count > 0 || fl_keypoints_of_picture(search->picture, &search->keypoints)) &&
        fl_keypoints_of_model(model, &on_page) && fl_guess_by_keypoints(model, &on_page, &search->keypoints, guesses);
    free(on_page.items);
    for (size_t i = 0; i < guesses->count; i++) {
        if (guesses->items[i].witnesses > search->location->layout.witnesses) {
            search->location->layout = guesses->items[i];
            search->location->layout_model = model;
        }
    }
    return guessed;
}

/* Ornaments are often symmetric where the lines between them are not. */
static bool guess_layout_turned(locator *search, const fl_model *model, fl_guesses *guesses) {
    if (search->location->layout_model == NULL) {
        return true;
    }
    fl_quad seen = page_grown(model, 1);
    for (int i = 0; i < 4; i++) {
        seen.corners[i] = fl_homography_apply(&search->location->layout.view, seen.corners[i]);
    }
    return fl_guess_by_outline(model, page_grown(model, 1), seen, guesses);
}

static bool guess_and_note(locator *search, const fl_model *model, fl_quad on_page_mm, fl_quad in_picture,
                           fl_guesses *guesses) {
    const fleuron_point middle = {model->grid.size_mm.x / 2, model->grid.size_mm.y / 2};
    fl_location *location = search->location;
    const size_t first = guesses->count;
    const bool guessed = fl_guess_by_outline(model, on_page_mm, in_picture, guesses);
    if (guesses->count > first && location->outline_count < FL_MOST_OUTLINES &&
        fl_homography_stretch(&guesses->items[first].view, middle) < 1.09) {
        location->outlines[location->outline_count++] = guesses->items[first].view;
    }
    return guessed;
}

static bool guess_by_outlines(locator *search, const fl_model *model, fl_guesses *guesses) {
    fl_quads inked_mm = {0};
    bool guessed = fl_outline_model(model, &inked_mm);
    if (guessed && search->papers.count == 0) {
        guessed = fl_outline_paper(search->picture, &search->papers) &&
                  FL_APPEND(search->papers, whole_picture(search->picture)) &&
                  fl_outline_ink(search->picture, &search->inks);
    }
    for (size_t i = 0; guessed && inked_mm.count > 0 && i < search->inks.count; i++) {
        guessed = guess_and_note(search, model, inked_mm.items[0], search->inks.items[i], guesses);
    }
    free(inked_mm.items);
    for (size_t i = 0; guessed && i < search->papers.count; i++) {
        guessed = guess_and_note(search, model, page_grown(model, 1), search->papers.items[i], guesses);
    }
    return guessed;
}

/* A printer driver shrinks the page to fit, and a press file has bleed around it. */
static bool guess_shrunk(locator *search, const fl_model *model, fl_guesses *guesses) {
    bool guessed = true;
    for (size_t i = 0; i < search->papers.count; i++) {
        for (int step = 1; guessed && step <= 4; step++) {
            guessed = fl_guess_by_outline(model, page_grown(model, 1 + 0.02 * step), search->papers.items[i], guesses);
        }
    }
    return guessed;
}

/* A scanner app's filter whitens the desk and any solids, and draws a line round the paper. Its crop may cut in. */
static bool guess_filtered(locator *search, const fl_model *model, fl_guesses *guesses) {
    bool guessed = true;
    for (size_t i = 0; i < search->inks.count; i++) {
        for (int step = -1; guessed && step <= 5; step++) {
            guessed = fl_guess_by_outline(model, page_grown(model, 1 + 0.02 * step), search->inks.items[i], guesses);
        }
    }
    return guessed;
}

/* A patch that fits in one place alone says more than one that fits well. */
static bool add_candidate(locator *search, candidate one, fleuron_error *error) {
    const fl_search target = {search->picture, &one.model->prints[one.print], search->threads};
    fl_probes probes = {0};
    fl_mesh mesh;
    bool added = (fl_mesh_new(&mesh, &one.model->grid, &one.guess.view) || fl_fail_memory(error)) &&
                 fl_probe_mesh(&target, &mesh, SAMPLE_PROBES, &probes, error);
    for (size_t i = 0; added && i < probes.count; i++) {
        one.promise += (2 * probes.items[i].best - probes.items[i].runner_up) / ((double)probes.count + 1);
    }
    /* The smaller pass is often one symmetric ornament, which would put the larger in the wrong place. */
    one.promise /= 1 + one.print;
    double *best = &search->location->promises[one.model - search->models];
    *best = fmax(*best, one.promise);
    added = added && (FL_APPEND(search->candidates, one) || fl_fail_memory(error));
    free(probes.items);
    free(mesh.pins);
    return added;
}

static bool add_candidates(locator *search, stage guess, const fl_model *model, fleuron_error *error) {
    const fleuron_point middle = {model->grid.size_mm.x / 2, model->grid.size_mm.y / 2};
    fl_guesses guesses = {0};
    bool added = model->print_count == 0 || guess(search, model, &guesses) || fl_fail_memory(error);
    for (size_t i = 0; i < guesses.count; i++) {
        const fl_homography *view = &guesses.items[i].view;
        for (int print = 0; added && print < model->print_count; print++) {
            added = fl_homography_scale(view, middle) < LEAST_PX_PER_MM ||
                    add_candidate(search, (candidate){model, print, guesses.items[i], 0}, error);
        }
    }
    free(guesses.items);
    return added;
}

static double worth(const fl_mesh *mesh) {
    return mesh->pins == NULL ? 0 : fl_mesh_merit(mesh) * (0.1 + (mesh->rigid ? 1 : mesh->consensus));
}

static bool track_candidate(locator *search, const candidate *one, fleuron_error *error) {
    const fl_search target = {search->picture, &one->model->prints[one->print], search->threads};
    fl_location *location = search->location;
    fl_mesh mesh;
    if (!fl_mesh_new(&mesh, &one->model->grid, &one->guess.view)) {
        return fl_fail_memory(error);
    }
    mesh.rigid = one->guess.exact;
    const bool tracked = fl_track(&target, &mesh, error);
    if (tracked && worth(&mesh) > worth(&location->mesh)) {
        free(location->mesh.pins);
        location->mesh = mesh;
        location->model = one->model;
        location->print = one->print;
    } else {
        free(mesh.pins);
    }
    return tracked;
}

static bool is_sure(const fl_location *location) {
    return location->print == 0 && (location->mesh.rigid || fl_mesh_fits_closely(&location->mesh));
}

/* Even lines fit closely the wrong way round too, so each way is tried. */
static bool wants_track(const fl_location *location, int done) {
    if (location->model != NULL && fl_print_is_even(&location->model->prints[location->print])) {
        return done < EVEN_TRACKS_A_STAGE;
    }
    return done < TRACKS_A_STAGE && !is_sure(location);
}

static bool track_best_candidates(locator *search, fleuron_error *error) {
    const double earlier_promise = search->best_promise;
    for (int track = 0; search->candidates.count > 0 && wants_track(search->location, track); track++) {
        candidate *best = search->candidates.items;
        for (size_t i = 1; i < search->candidates.count; i++) {
            best = search->candidates.items[i].promise > best->promise ? &search->candidates.items[i] : best;
        }
        if (best->promise <= fmax(earlier_promise, 0.85 * search->best_promise)) {
            break;
        }
        search->best_promise = fmax(search->best_promise, best->promise);
        if (!track_candidate(search, best, error)) {
            return false;
        }
        best->promise = 0;
    }
    return true;
}

bool fl_locate(const fl_picture *picture, const fl_model *models, size_t model_count, unsigned threads,
               fl_location *location, fleuron_error *error) {
    static const stage stages[] = {guess_whole_picture, guess_by_keypoints, guess_layout_turned,
                                   guess_by_outlines,   guess_shrunk,       guess_filtered};
    *location = (fl_location){0};
    locator search = {.picture = picture, .models = models, .threads = threads, .location = location};
    bool searched = true;
    for (size_t i = 0; searched && i < FL_COUNT(stages) && !is_sure(location); i++) {
        search.candidates.count = 0;
        for (size_t side = 0; searched && side < model_count; side++) {
            searched = add_candidates(&search, stages[i], &models[side], error);
        }
        searched = searched && track_best_candidates(&search, error);
    }
    free(search.keypoints.items);
    free(search.papers.items);
    free(search.inks.items);
    free(search.candidates.items);
    return searched;
}
