/* A cause's words, with what this picture and this claim add to them. */
#include "verify/finding.h"

enum {
    MOST_REGIONS_NAMED = 3
};

/* NULL, once memory has run out, stays NULL. */
static const char *joined(fl_arena *arena, const char *text, const char *more) {
    return text == NULL || more == NULL ? NULL : fl_arena_format(arena, "%s%s", text, more);
}

static const char *with_regions(fl_finding *finding, const char *text, fleuron_region_kind kind) {
    const char *lead = kind == FLEURON_REGION_CONTRADICTED
                           ? " Clearly visible lines lack the mark: "
                           : " Lines are missing or covered, so look at the paper there: ";
    size_t count = 0;
    for (size_t i = 0; i < finding->survey.regions.count; i++) {
        const fleuron_region *region = &finding->survey.regions.items[i];
        const fleuron_box box = region->box_mm;
        if (region->kind == kind && count++ < MOST_REGIONS_NAMED) {
            text = joined(
                &finding->arena, text,
                fl_arena_format(&finding->arena, "%s%s (%.0f to %.0f mm from the left, %.0f to %.0f mm from the top)",
                                count == 1 ? lead : "; ", region->place, box.left, box.right, box.top, box.bottom));
        }
    }
    if (count > MOST_REGIONS_NAMED) {
        text = joined(&finding->arena, text,
                      fl_arena_format(&finding->arena, "; and %zu more", count - MOST_REGIONS_NAMED));
    }
    return count == 0 ? text : joined(&finding->arena, text, ".");
}

static const char *with_missing_fields(fl_arena *arena, const char *text, const fl_claims *claims) {
    const fleuron_document *document = claims->documents[0];
    const char *name = NULL;
    size_t count = 0;
    for (size_t i = 0; (name = fleuron_design_field(fl_layout_design(claims->layout), i)) != NULL; i++) {
        const char *value = fleuron_document_field(document, name);
        if (value == NULL || *value == '\0') {
            text = joined(arena,
                          joined(arena, text, count++ == 0 ? " The design prints fields that were not given: " : ", "),
                          name);
        }
    }
    text = count == 0 ? text : joined(arena, text, ". Type them as the sheet shows them.");
    return *fleuron_document_serial(document) == '\0' ? joined(arena, text, " No serial was given.") : text;
}

const char *fl_reason(fl_finding *finding, const fl_model *model, const fl_claims *claims,
                      const fl_examination *examination) {
    const fleuron_cause cause = finding->shown.cause;
    const char *text = fl_cause_words(cause);
    if (cause == FLEURON_CAUSE_GENUINE && !finding->shown.proves_document) {
        text = "The lines carry this key's mark for this design. No layer here carries a serial, so it doesn't show "
               "which document this is.";
    }
    if (cause == FLEURON_CAUSE_FAINT_MARK && examination->pixels_per_mm < 10) {
        text = joined(
            &finding->arena, text,
            fl_arena_format(&finding->arena, " This picture has about %.0f dpi.", 25.4 * examination->pixels_per_mm));
    }
    if (cause == FLEURON_CAUSE_UNMARKED_SIDE) {
        return fl_arena_format(&finding->arena, "%s Only the %s carries a mark: verify a sharp picture of that side.",
                               text, model->side == 0 ? "front" : "back");
    }
    if (finding->shown.verdict == FLEURON_VERDICT_NO_MATCH && cause != FLEURON_CAUSE_FALSE_STOCK &&
        cause != FLEURON_CAUSE_BARE_FILE) {
        return finding->shown.proves_document && claims->count == 1 ? with_missing_fields(&finding->arena, text, claims)
                                                                    : text;
    }
    return with_regions(finding, with_regions(finding, text, FLEURON_REGION_CONTRADICTED), FLEURON_REGION_MISSING);
}
