/* From keypoints that look alike to views of the page. */
#include "verify/guess.h"

#include <math.h>
#include <stdlib.h>

enum {
    LIKENESSES = 4, /* kept for each keypoint, since ornaments repeat */
    MOST_LEADERS = 700,
    MOST_GUESSES = 8,
    LEAST_WITNESSES = 4
};

/* One pair is enough to suggest a turn and a scale. */
typedef struct pair {
    const fl_keypoint *on_page, *in_picture;
    float likeness;
    fl_homography view;
    double scale;
    int supporters;
    bool used;
} pair;

typedef FL_LIST(pair) pairs;

bool fl_keypoints_of_picture(const fl_picture *picture, fl_keypoints *found) {
    const int level = fl_picture_level_within(picture, 1400);
    const fl_plane plane = picture->levels[level];
    /* A strip too thin to halve is no page. */
    return plane.width > 1400 || plane.height > 1400 || fl_keypoints_find(plane, 1 << level, false, found);
}

bool fl_keypoints_of_model(const fl_model *model, fl_keypoints *found) {
    fl_plane plane = model->lightness;
    double pixel_mm = 1.0 / FL_GUIDE_PX_PER_MM;
    bool made = true;
    while (made && fl_plane_size(plane) > 700000) {
        const fl_plane larger = plane;
        plane = (fl_plane){0};
        made = fl_plane_halve(larger, &plane);
        pixel_mm *= 2;
        if (larger.values != model->lightness.values) {
            free(larger.values);
        }
    }
    made = made && fl_keypoints_find(plane, pixel_mm, true, found);
    if (plane.values != model->lightness.values) {
        free(plane.values);
    }
    return made;
}

static pair make_pair(const fl_keypoint *on_page, const fl_keypoint *in_picture, float likeness) {
    const double scale = in_picture->size / on_page->size;
    const double radians = in_picture->radians + (on_page->mirrored ? on_page->radians : -on_page->radians);
    return (pair){.on_page = on_page,
                  .in_picture = in_picture,
                  .likeness = likeness,
                  .view = fl_homography_similar(on_page->at, in_picture->at, radians, scale, on_page->mirrored),
                  .scale = scale};
}

static bool add_pairs(const fl_keypoints *on_page, const fl_keypoint *seen, pairs *all) {
    const fl_keypoint *best[LIKENESSES + 1] = {0};
    float likeness[LIKENESSES + 1] = {0};
    for (size_t i = 0; i < on_page->count; i++) {
        const fl_keypoint *known = &on_page->items[i];
        const float like =
            known->dark == seen->dark ? fl_dot(known->descriptor, seen->descriptor, FL_DESCRIPTOR_SIZE) : 0;
        int rank = LIKENESSES;
        for (; rank > 0 && like > likeness[rank - 1]; rank--) {
            best[rank] = best[rank - 1];
            likeness[rank] = likeness[rank - 1];
        }
        best[rank] = known;
        likeness[rank] = like;
    }
    for (int rank = 0; rank < LIKENESSES && best[rank] != NULL && likeness[rank] > fmaxf(0.82F, likeness[0] - 0.04F);
         rank++) {
        if (!FL_APPEND(*all, make_pair(best[rank], seen, likeness[rank]))) {
            return false;
        }
    }
    return true;
}

static double squared_distance(fleuron_point a, fleuron_point b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/* Whether they suggest nearly the same turn and scale. */
static bool is_alike(const pair *leader, const pair *other) {
    const double across = leader->view.m[0][0] - other->view.m[0][0];
    const double down = leader->view.m[1][0] - other->view.m[1][0];
    return leader->on_page->mirrored == other->on_page->mirrored &&
           across * across + down * down < 0.16 * leader->scale * other->scale;
}

static bool supports(const pair *leader, const pair *other) {
    if (other->used || !is_alike(leader, other)) {
        return false;
    }
    const double miss = squared_distance(fl_homography_apply(&leader->view, other->on_page->at), other->in_picture->at);
    const double apart = squared_distance(leader->in_picture->at, other->in_picture->at);
    return miss < 0.03 * apart + other->in_picture->size * other->in_picture->size;
}

static pair *best_leader(pairs *all) {
    pair *best = NULL;
    for (size_t i = 0; i < all->count && i < MOST_LEADERS; i++) {
        pair *leader = &all->items[i];
        /* Support only ever falls, so an old count that can't win needn't be renewed. */
        if (leader->used || (best != NULL && leader->supporters > 0 && leader->supporters <= best->supporters)) {
            continue;
        }
        leader->supporters = 0;
        for (size_t j = 0; j < all->count; j++) {
            leader->supporters += supports(leader, &all->items[j]);
        }
        best = best == NULL || leader->supporters > best->supporters ? leader : best;
    }
    return best;
}

static double miss_mm(const fl_homography *view, const pair *leader, const pair *other) {
    return sqrt(squared_distance(fl_homography_apply(view, other->on_page->at), other->in_picture->at)) / leader->scale;
}

/* Starts from the leader's neighbourhood, then takes in whatever fits within a shrinking tolerance. */
static fl_guess fit_view(const fl_model *model, const pair *leader, pairs *all) {
    static const double tolerances_mm[] = {0, 6, 4, 3, 2, 1.5, 1, 0.7};
    fl_guess guess = {.view = leader->view};
    for (size_t round = 0; round < FL_COUNT(tolerances_mm); round++) {
        fl_homography_fit fit;
        fl_homography_fit_start(&fit);
        fl_homography_fit_anchor(&fit, &guess.view, model->grid.size_mm, round == 0 ? 0.01 : 0.002);
        for (size_t i = 0; i < all->count; i++) {
            const pair *other = &all->items[i];
            if (is_alike(leader, other) && (round > 0 || supports(leader, other))) {
                const double miss = miss_mm(&guess.view, leader, other) / (round == 0 ? 8 : tolerances_mm[round]);
                const double weight = miss > 4 ? 0 : 1 / ((1 + miss * miss) * (1 + miss * miss));
                fl_homography_fit_add(&fit, other->on_page->at, other->in_picture->at, weight);
            }
        }
        fl_homography_fit_finish(&fit, model->grid.size_mm, &guess.view);
    }
    for (size_t i = 0; i < all->count; i++) {
        pair *other = &all->items[i];
        if (is_alike(leader, other) && !other->used) {
            const double miss = miss_mm(&guess.view, leader, other);
            guess.witnesses += miss < 1.5;
            other->used = miss < 3;
        }
    }
    return guess;
}

static int likest_first(const void *a, const void *b) {
    const float first = ((const pair *)a)->likeness;
    const float second = ((const pair *)b)->likeness;
    return (first < second) - (first > second);
}

bool fl_guess_by_keypoints(const fl_model *model, const fl_keypoints *on_page, const fl_keypoints *in_picture,
                           fl_guesses *guesses) {
    pairs all = {0};
    bool added = true;
    for (size_t i = 0; added && i < in_picture->count; i++) {
        added = add_pairs(on_page, &in_picture->items[i], &all);
    }
    if (all.count > 0) {
        qsort(all.items, all.count, sizeof *all.items, likest_first);
    }
    for (int i = 0; added && i < MOST_GUESSES; i++) {
        pair *leader = best_leader(&all);
        if (leader == NULL || leader->supporters < LEAST_WITNESSES) {
            break;
        }
        const fl_guess guess = fit_view(model, leader, &all);
        leader->used = true;
        added = guess.witnesses < LEAST_WITNESSES || FL_APPEND(*guesses, guess);
    }
    free(all.items);
    return added;
}
