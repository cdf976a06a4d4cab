#include "verify/finding.h"

#include <stdlib.h>
#include <string.h>

enum {
    VIEW_PX = 1400
};

static bool keep_view(fl_finding *finding, const fl_picture *picture, const fl_examination *examination) {
    if (!finding->shown.artwork_found) {
        const fl_plane whole = picture->levels[fl_picture_level_within(picture, VIEW_PX)];
        const bool made =
            fl_plane_new(&finding->view, fl_clamp_int(whole.width, 1, VIEW_PX), fl_clamp_int(whole.height, 1, VIEW_PX));
        if (made) {
            fl_plane_crop(whole, 0, 0, finding->view);
        }
        return made;
    }
    const fleuron_point size = finding->survey.grid.size_mm;
    const double scale = VIEW_PX / fmax(size.x, size.y);
    const fl_mesh *first = &examination->accounts[0].mesh;
    const fl_mesh *second = &examination->accounts[1].mesh;
    if (!fl_plane_new(&finding->view, (int)ceil(size.x * scale), (int)ceil(size.y * scale))) {
        return false;
    }
    fl_picture_sample(picture, second->consensus > first->consensus ? &second->view : &first->view,
                      (fl_window){{size.x / 2, size.y / 2}, scale, false}, finding->view);
    finding->view_pixels_per_mm = scale;
    return true;
}

/* Regions mean something only against a mark that is there. */
static void keep_meaningful(fl_finding *finding, fleuron_cause cause) {
    fl_survey *survey = &finding->survey;
    if (cause == FLEURON_CAUSE_GENUINE || cause == FLEURON_CAUSE_CONTRADICTED || cause == FLEURON_CAUSE_PART_ONLY) {
        return;
    }
    survey->regions.count = 0;
    for (int cell = 0; finding->shown.verdict == FLEURON_VERDICT_INCONCLUSIVE && cell < fl_grid_count(&survey->grid);
         cell++) {
        survey->states[cell] = survey->states[cell] == FL_CELL_CONTRADICTED ? FL_CELL_UNREADABLE : survey->states[cell];
    }
}

static bool fill(fl_finding *finding, const fl_picture *picture, const fl_model *model, const fl_claims *claims,
                 const fl_examination *examination) {
    fleuron_finding *shown = &finding->shown;
    shown->proves_document = model->prints[0].pass == FLEURON_PASS_DOCUMENT || model->print_count > 1;
    if (!fl_survey_make(picture, examination, &finding->survey)) {
        return false;
    }
    shown->cause = fl_decide(picture, model, examination, &finding->survey, shown);
    shown->verdict = fl_cause_verdict(shown->cause);
    keep_meaningful(finding, shown->cause);
    shown->document_fits = shown->proves_document && shown->log10_false_accept <= FL_MATCH_LOG10;
    if (claims->count == 1 || shown->document_fits) {
        shown->document_index = examination->document;
        shown->document = claims->documents[examination->document];
    }
    shown->reason = fl_reason(finding, model, claims, examination);
    return shown->reason != NULL && keep_view(finding, picture, examination);
}

fl_finding *fl_finding_new(const fl_picture *picture, const fl_model *model, const fl_claims *claims,
                           const fl_examination *examination, fleuron_error *error) {
    fl_finding *finding = calloc(1, sizeof *finding);
    if (finding == NULL || !fill(finding, picture, model, claims, examination)) {
        fleuron_finding_free((fleuron_finding *)finding);
        fl_fail_memory(error);
        return NULL;
    }
    return finding;
}

const fleuron_region *fleuron_finding_region(const fleuron_finding *finding, size_t index) {
    const fl_survey *survey = &((const fl_finding *)finding)->survey;
    return index < survey->regions.count ? &survey->regions.items[index] : NULL;
}

void fleuron_finding_free(fleuron_finding *finding) {
    fl_finding *whole = (fl_finding *)finding;
    if (whole != NULL) {
        fl_arena_release(&whole->arena);
        fl_survey_release(&whole->survey);
        free(whole->view.values);
        free(whole);
    }
}
