#include "verify/verifier.h"

#include "verify/finding.h"

#include <stdlib.h>

enum {
    MOST_PAGE_MM2 = 260000, /* a little over A2 */
    MOST_TRIED_ONE_BY_ONE = 100
};

/* The sides of a sheet, modelled for one document or for what all documents share. */
typedef struct sheet {
    fl_plan *plan; /* NULL for what they share */
    fl_model sides[FL_MOST_SIDES];
    size_t side_count;
} sheet;

struct fleuron_verifier {
    fl_arena arena;
    fleuron_layout *layout;
    fl_claims claims;
    sheet known;
    /* With several documents: */
    bool has_own_lines[FL_MOST_SIDES]; /* each shapes some marked lines itself */
    bool one_by_one;                   /* those are the only lines that carry a serial */
};

static void release_sheet(sheet *models) {
    for (size_t side = 0; side < models->side_count; side++) {
        fl_model_release(&models->sides[side]);
    }
    fl_plan_free(models->plan);
    *models = (sheet){0};
}

/* Models the sides from `first` up to but without `end`, and keeps those that have marked lines. */
static bool model_sides(const fl_plan *plan, size_t first, size_t end, unsigned threads, sheet *models,
                        fleuron_error *error) {
    for (size_t side = first; side < end; side++) {
        fl_model *model = &models->sides[models->side_count];
        if (!fl_model_make(plan, side, threads, model, error)) {
            return false;
        }
        if (model->print_count > 0) {
            models->side_count++;
        } else {
            fl_model_release(model);
        }
    }
    models->sides[0].has_unmarked_reverse = models->side_count < end - first;
    return models->side_count > 0 ||
           fl_fail(error, FLEURON_ERROR_DESIGN,
                   "the design \"%s\" has no marked lines to verify; add a field, a rosette or a border",
                   fleuron_design_id(plan->design));
}

static bool model_document(const fl_claims *claims, size_t document, size_t first_side, size_t end_side, sheet *models,
                           fleuron_error *error) {
    models->plan = fl_plan_new(claims->layout, claims->documents[document], claims->threads, error);
    return models->plan != NULL && model_sides(models->plan, first_side, end_side, claims->threads, models, error);
}

static size_t side_count_of(const fl_claims *claims) {
    return fleuron_design_page(fl_layout_design(claims->layout))->side_count;
}

/* Every document has the same layers, so an empty one shows which of them vary. */
static bool note_own_lines(fleuron_verifier *verifier, fleuron_error *error) {
    fl_plan *plan = fl_plan_new(verifier->layout, NULL, verifier->claims.threads, error);
    if (plan == NULL) {
        return false;
    }
    bool has_shared_lines[FL_MOST_SIDES] = {false};
    for (size_t i = 0; i < plan->drawing_count; i++) {
        const fl_drawing *drawing = plan->drawings[i];
        if (drawing->nodes.count > 0 && drawing->pass == FLEURON_PASS_DOCUMENT) {
            (drawing->varies ? verifier->has_own_lines : has_shared_lines)[drawing->side] = true;
        }
    }
    fl_plan_free(plan);
    for (size_t side = 0; side < FL_MOST_SIDES; side++) {
        verifier->one_by_one = verifier->one_by_one || (verifier->has_own_lines[side] && !has_shared_lines[side]);
    }
    return !verifier->one_by_one || verifier->claims.count <= MOST_TRIED_ONE_BY_ONE ||
           fl_fail(
               error, FLEURON_ERROR_LIMIT,
               "every layer that carries the serial also takes its shape from it, so each row must be tried in turn, "
               "and the limit for that is %d rows; give the serial and fields instead",
               MOST_TRIED_ONE_BY_ONE);
}

static bool copy_claims(fleuron_verifier *verifier, const fleuron_document *const *documents, size_t count,
                        unsigned threads) {
    const fleuron_document *const *copy =
        fl_arena_copy(&verifier->arena, documents, count, sizeof(const fleuron_document *));
    verifier->claims = (fl_claims){verifier->layout, copy, count, threads};
    return copy != NULL;
}

static bool prepare(fleuron_verifier *verifier, fleuron_error *error) {
    const fl_claims *claims = &verifier->claims;
    if (claims->count == 1) {
        return model_document(claims, 0, 0, side_count_of(claims), &verifier->known, error);
    }
    return note_own_lines(verifier, error) &&
           (verifier->one_by_one || model_sides(fl_layout_common_plan(verifier->layout), 0, side_count_of(claims),
                                                claims->threads, &verifier->known, error));
}

static bool check_request(const fleuron_design *design, size_t document_count, fleuron_error *error) {
    const fleuron_page *page = fleuron_design_page(design);
    if (document_count == 0) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "a verifier needs at least one document");
    }
    return page->width_mm * page->height_mm <= MOST_PAGE_MM2 ||
           fl_fail(error, FLEURON_ERROR_LIMIT, "the page of \"%s\" is too large to verify; the limit is the area of A2",
                   fleuron_design_id(design));
}

fleuron_verifier *fleuron_verifier_new(const fleuron_design *design, const fleuron_key *key,
                                       const fleuron_document *const *documents, size_t document_count,
                                       unsigned threads, fleuron_error *error) {
    if (!check_request(design, document_count, error)) {
        return NULL;
    }
    fleuron_verifier *verifier = calloc(1, sizeof *verifier);
    if (verifier == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    verifier->layout = fleuron_layout_new(design, key, threads, error);
    if (verifier->layout == NULL ||
        !(copy_claims(verifier, documents, document_count, threads) || fl_fail_memory(error)) ||
        !prepare(verifier, error)) {
        fleuron_verifier_free(verifier);
        return NULL;
    }
    return verifier;
}

const char *fleuron_verifier_warning(const fleuron_verifier *verifier, size_t index) {
    return fleuron_layout_warning(verifier->layout, index);
}

void fleuron_verifier_free(fleuron_verifier *verifier) {
    if (verifier != NULL) {
        release_sheet(&verifier->known);
        fleuron_layout_free(verifier->layout);
        fl_arena_release(&verifier->arena);
        free(verifier);
    }
}

/* The bound for the pass that carries the serial, or 0 without one. */
static double document_log10(const fl_examination *examination) {
    const fl_model *model = examination->location.model;
    for (int print = 0; model != NULL && print < model->print_count; print++) {
        if (model->prints[print].pass == FLEURON_PASS_DOCUMENT) {
            return fl_account_log10(&examination->accounts[print]);
        }
    }
    return 0;
}

/* The document is found by the layers that all share. Its own are brought in afterwards. */
static fl_finding *judge_together(const fleuron_verifier *verifier, const fl_picture *picture, fleuron_error *error) {
    const fl_claims *claims = &verifier->claims;
    const sheet *known = &verifier->known;
    fl_examination examination;
    sheet own = {0};
    bool examined = fl_examine(picture, known->sides, known->side_count, claims, &examination, error);
    if (examined && document_log10(&examination) < -1 && verifier->has_own_lines[examination.location.model->side]) {
        const size_t side = examination.location.model->side;
        examined = model_document(claims, examination.document, side, side + 1, &own, error) &&
                   fl_examine_again(picture, own.sides, claims, &examination, error);
    }
    fl_finding *finding = examined ? fl_finding_new(picture, known->sides, claims, &examination, error) : NULL;
    fl_examination_release(&examination);
    release_sheet(&own);
    return finding;
}

static fl_finding *judge_as(const fl_claims *claims, size_t document, const fl_picture *picture, fleuron_error *error) {
    const fl_claims one = {claims->layout, claims->documents + document, 1, claims->threads};
    fl_examination examination = {0};
    sheet own = {0};
    fl_finding *finding = NULL;
    if (model_document(claims, document, 0, side_count_of(claims), &own, error) &&
        fl_examine(picture, own.sides, own.side_count, &one, &examination, error)) {
        examination.document = document;
        for (int print = 0; print < FL_MOST_PASSES; print++) {
            examination.accounts[print].tries *= (double)claims->count;
        }
        finding = fl_finding_new(picture, own.sides, claims, &examination, error);
    }
    fl_examination_release(&examination);
    release_sheet(&own);
    return finding;
}

/* It is no-match only if it is so for every document. */
static fl_finding *judge_one_by_one(const fl_claims *claims, const fl_picture *picture, fleuron_error *error) {
    fl_finding *kept = NULL;
    for (size_t document = 0; document < claims->count; document++) {
        fl_finding *finding = judge_as(claims, document, picture, error);
        if (finding == NULL || finding->shown.document != NULL || finding->shown.verdict == FLEURON_VERDICT_MATCH) {
            fleuron_finding_free((fleuron_finding *)kept);
            return finding;
        }
        const bool replaces = kept == NULL || finding->shown.verdict == FLEURON_VERDICT_INCONCLUSIVE;
        fleuron_finding_free((fleuron_finding *)(replaces ? kept : finding));
        kept = replaces ? finding : kept;
    }
    return kept;
}

bool fl_verifier_has_close_lines(const fleuron_verifier *verifier) {
    return fl_model_has_close_lines(&verifier->known.sides[0]) || fl_model_has_close_lines(&verifier->known.sides[1]);
}

fleuron_finding *fl_verifier_judge_picture(const fleuron_verifier *verifier, const fl_picture *picture,
                                           fleuron_error *error) {
    return (fleuron_finding *)(verifier->one_by_one ? judge_one_by_one(&verifier->claims, picture, error)
                                                    : judge_together(verifier, picture, error));
}
