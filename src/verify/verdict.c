/* Calling a genuine sheet false harms someone, so every no-match needs positive grounds: a picture in which the mark
 * would have been plain, or one that sharply shows other lines. Whatever is left is inconclusive. */
#include "verify/verdict.h"

/* A genuine sheet that scores only half of this still leaves a trace. */
static const double LEAST_EXPECTED_SCORE = 12;
/* A bound below ten to this power is a trace of the mark, which rules out no-match. */
static const double TRACE_LOG10 = -3;
static const double LEAST_STRENGTH = 0.35;
static const double LEAST_COVERAGE = 0.5;
static const double LEAST_CONSENSUS = 0.5;
/* Even lines that fit this well are like the design's, wherever they belong. */
static const double LEAST_LIKE_FIT = 0.2;
/* About 165 dpi. Below it fine lines may be there and not show. */
static const double LEAST_PX_PER_MM = 6.5;

typedef enum standing {
    STANDING_NONE,    /* the side has no such pass */
    STANDING_UNFOUND, /* its lines were not found, or too few of them */
    STANDING_FAINT,   /* they were, but the picture can't tell */
    STANDING_LACKS,   /* the mark would have been plain, and is not there */
    STANDING_PARTIAL, /* the mark is there, over too little of the area */
    STANDING_CARRIES
} standing;

const char *fleuron_verdict_name(fleuron_verdict verdict) {
    switch (verdict) {
    case FLEURON_VERDICT_MATCH:
        return "match";
    case FLEURON_VERDICT_NO_MATCH:
        return "no-match";
    case FLEURON_VERDICT_ALTERED:
        return "altered";
    default:
        return "inconclusive";
    }
}

static bool may_be_a_line_out(const fl_mesh *mesh) {
    return mesh->repeats && mesh->fit >= LEAST_LIKE_FIT;
}

static standing standing_of(const fl_account *account, fl_shares shares) {
    const double log10_false_accept = fl_account_log10(account);
    const double strength = fl_evidence_strength(account->total);
    if (log10_false_accept <= FL_MATCH_LOG10) {
        const bool enough = shares.measured >= LEAST_COVERAGE && shares.carrying >= 0.8 * LEAST_COVERAGE;
        return enough && strength >= LEAST_STRENGTH ? STANDING_CARRIES : STANDING_PARTIAL;
    }
    if (may_be_a_line_out(&account->mesh)) {
        return STANDING_FAINT;
    }
    if (account->mesh.consensus < LEAST_CONSENSUS || shares.measured < LEAST_COVERAGE) {
        return log10_false_accept < TRACE_LOG10 ? STANDING_FAINT : STANDING_UNFOUND;
    }
    /* The best of many tries starts that much higher. */
    const double needed = LEAST_EXPECTED_SCORE + sqrt(2 * log(account->tries));
    return !account->mesh.repeats && fl_evidence_expected_score(account->total) >= needed &&
                   log10_false_accept >= TRACE_LOG10
               ? STANDING_LACKS
               : STANDING_FAINT;
}

static fleuron_cause cause_without_lines(const fl_appraisal *seen, const fl_model *model) {
    const bool fine = model->prints[0].guide_px_per_mm > FL_GUIDE_PX_PER_MM;
    if (seen->pixels_per_mm < (fine ? 1.7 : 1) * LEAST_PX_PER_MM) {
        return FLEURON_CAUSE_TOO_SMALL;
    }
    if (model->has_unmarked_reverse && !seen->layout_found) {
        return FLEURON_CAUSE_UNMARKED_SIDE;
    }
    if (model->prints[0].is_elusive) {
        return FLEURON_CAUSE_POOR_DESIGN;
    }
    if (seen->is_bare_file) {
        return FLEURON_CAUSE_BARE_FILE;
    }
    if (!seen->sharp) {
        return seen->layout_found || seen->shows_document ? FLEURON_CAUSE_BLURRED : FLEURON_CAUSE_NOT_FOUND;
    }
    if (!seen->whole) {
        return seen->layout_found ? FLEURON_CAUSE_CROPPED : FLEURON_CAUSE_NOT_FOUND;
    }
    if (seen->shows_line_work && seen->well_sought) {
        return fl_print_is_even(&model->prints[0]) ? FLEURON_CAUSE_REPEATS : FLEURON_CAUSE_OTHER_LINES;
    }
    if (seen->shows_line_work || seen->shows_some_lines) {
        return FLEURON_CAUSE_UNPLACED;
    }
    if (seen->layout_found || !seen->design_is_dark) {
        return FLEURON_CAUSE_LINES_LOST;
    }
    return seen->shows_document ? FLEURON_CAUSE_SOMETHING_ELSE : FLEURON_CAUSE_NOT_FOUND;
}

static float palest_ink(const fl_print *print) {
    float palest = 1;
    for (size_t i = 0; i < print->plates.count; i++) {
        palest = fminf(palest, print->plates.items[i].darkness);
    }
    return palest;
}

/* The overprint is absent, and not merely lost, if the picture is sharp and keeps all of stock that is about as pale.
 */
static bool is_blank_stock(const fl_examination *examination, const fl_survey *survey, int stock) {
    const fl_print *prints = examination->location.model->prints;
    return survey->shares[stock].measured > 0.85 && examination->pixels_per_mm >= LEAST_PX_PER_MM &&
           examination->blur_mm < 0.1 && !prints[1 - stock].is_elusive &&
           !fl_mesh_fits_closely(&examination->accounts[1 - stock].mesh) &&
           palest_ink(&prints[1 - stock]) >= fminf(0.5F, 0.7F * palest_ink(&prints[stock]));
}

static fleuron_cause cause_with_mark(const standing standings[FL_MOST_PASSES], const fl_examination *examination,
                                     const fl_survey *survey) {
    const standing document = standings[FLEURON_PASS_DOCUMENT];
    const standing stock = standings[FLEURON_PASS_STOCK];
    if (document == STANDING_LACKS || stock == STANDING_LACKS) {
        return document == STANDING_LACKS ? FLEURON_CAUSE_STOCK_NOT_ISSUED : FLEURON_CAUSE_FALSE_STOCK;
    }
    if (document == STANDING_UNFOUND &&
        is_blank_stock(examination, survey, examination->location.model->prints[1].pass == FLEURON_PASS_STOCK)) {
        return FLEURON_CAUSE_STOCK_BLANK;
    }
    if (document == STANDING_UNFOUND || document == STANDING_FAINT) {
        return FLEURON_CAUSE_OVERPRINT_UNREAD;
    }
    if (stock == STANDING_UNFOUND || stock == STANDING_FAINT) {
        return FLEURON_CAUSE_STOCK_UNREAD;
    }
    if (survey->regions.count > 0 && survey->regions.items[0].kind == FLEURON_REGION_CONTRADICTED) {
        return FLEURON_CAUSE_CONTRADICTED;
    }
    return document == STANDING_PARTIAL || stock == STANDING_PARTIAL ? FLEURON_CAUSE_PART_ONLY : FLEURON_CAUSE_GENUINE;
}

/* The figures are those of the pass that carries the serial, where there is one. Coverage is the lesser. */
static void note_figures(const fl_examination *examination, const fl_survey *survey, fleuron_finding *finding) {
    const fl_model *model = examination->location.model;
    finding->side = model->side;
    finding->coverage = 1;
    finding->proves_document = false;
    for (int print = 0; print < model->print_count; print++) {
        const fl_account *account = &examination->accounts[print];
        finding->segments += account->segments;
        finding->coverage = fmin(finding->coverage, survey->shares[print].measured);
        if (!finding->proves_document) {
            finding->score = fl_evidence_score(account->total);
            finding->log10_false_accept = fl_account_log10(account);
            finding->proves_document = model->prints[print].pass == FLEURON_PASS_DOCUMENT;
        }
    }
}

fleuron_cause fl_decide(const fl_picture *picture, const fl_model *model, const fl_examination *examination,
                        const fl_survey *survey, fleuron_finding *finding) {
    const fl_model *found = examination->location.model;
    standing standings[FL_MOST_PASSES] = {STANDING_NONE, STANDING_NONE};
    for (int print = 0; found != NULL && print < found->print_count; print++) {
        standings[found->prints[print].pass] = standing_of(&examination->accounts[print], survey->shares[print]);
    }
    if (found != NULL) {
        note_figures(examination, survey, finding);
    }
    const standing best = standings[0] > standings[1] ? standings[0] : standings[1];
    const bool fits =
        fl_mesh_fits_closely(&examination->accounts[0].mesh) || fl_mesh_fits_closely(&examination->accounts[1].mesh);
    finding->artwork_found = best >= STANDING_PARTIAL || fits;
    finding->has_stock = finding->artwork_found && standings[FLEURON_PASS_STOCK] != STANDING_NONE;
    finding->genuine_stock = standings[FLEURON_PASS_STOCK] == STANDING_CARRIES;
    if (best >= STANDING_PARTIAL) {
        return cause_with_mark(standings, examination, survey);
    }
    if (may_be_a_line_out(&examination->accounts[examination->location.print].mesh)) {
        return FLEURON_CAUSE_REPEATS;
    }
    if (finding->artwork_found || fl_examination_log10(examination) < TRACE_LOG10) {
        return best == STANDING_LACKS ? FLEURON_CAUSE_OTHER_MARK : FLEURON_CAUSE_FAINT_MARK;
    }
    const fl_appraisal appraisal = fl_appraise(picture, model, &examination->location);
    return cause_without_lines(&appraisal, model);
}
