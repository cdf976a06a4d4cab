/* A verdict's cause, in words for whoever holds the sheet. */
#include "verify/finding.h"

#define RESCAN "Scan the whole sheet flat, in colour or grey, at 300 dpi or more."

enum {
    MOST_REGIONS_NAMED = 3
};

static const char *const sentences[] = {
    [FL_CAUSE_GENUINE] = "The lines carry this key's mark for this document.",
    [FL_CAUSE_CONTRADICTED] = "Some of the lines carry this key's mark for this document, but not all.",
    [FL_CAUSE_OTHER_MARK] =
        "The artwork is there and clear, but its lines don't carry this key's mark for this serial and these fields.",
    [FL_CAUSE_STOCK_NOT_ISSUED] =
        "The sheet is genuine stock, but it wasn't issued as this document: the overprint lacks its mark.",
    [FL_CAUSE_STOCK_BLANK] =
        "The sheet is genuine stock, but it wasn't issued as this document: its overprint isn't there.",
    [FL_CAUSE_FALSE_STOCK] =
        "The overprint carries this document's mark, but the stock under it doesn't carry the key's.",
    [FL_CAUSE_OTHER_LINES] = "The picture shows fine lines clearly, but they are not those of this design and key.",
    [FL_CAUSE_BARE_FILE] = "The page is no scan, and the artwork is not on it, or is hidden by what lies over it.",
    [FL_CAUSE_SOMETHING_ELSE] = "The picture is sharp, and shows something other than this design.",
    [FL_CAUSE_PART_ONLY] =
        "Part of the sheet carries this document's mark, but too little of it could be read. " RESCAN,
    [FL_CAUSE_FAINT_MARK] =
        "The artwork is there, but the picture is too coarse, blurred or noisy to show its mark. " RESCAN,
    [FL_CAUSE_OVERPRINT_UNREAD] =
        "The stock carries the key's mark, but the overprint that carries the serial's could not be read. " RESCAN,
    [FL_CAUSE_STOCK_UNREAD] =
        "The overprint carries this document's mark, but the stock under it could not be read. " RESCAN,
    [FL_CAUSE_REPEATS] =
        "The mark was not found, but this design's lines repeat so evenly that it may have been sought in the wrong "
        "place. Check the serial and fields. A design with an ornament or more warp can be judged.",
    [FL_CAUSE_TOO_SMALL] = "The picture has too few pixels to show the lines. Scan at 300 dpi or more, or fill the "
                           "camera's frame with the sheet and send the photo at its full size.",
    [FL_CAUSE_BLURRED] = "The picture is too blurred to show the lines. Scan the sheet, or photograph it again in good "
                         "light with a steady camera.",
    [FL_CAUSE_CROPPED] = "The picture shows only a part of the sheet. " RESCAN,
    [FL_CAUSE_LINES_LOST] = "The fine lines can't be seen, and this picture could have lost them. " RESCAN
                            " Turn off black-and-white mode and background removal.",
    [FL_CAUSE_NOT_FOUND] =
        "The artwork was not found. Check the design and the key, and that this is the printed side. " RESCAN,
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

static const char *with_likely_slips(fl_finding *finding, const char *text, const fl_claims *claims) {
    if (!finding->shown.proves_document) {
        return text;
    }
    if (claims->count == 1) {
        return with_missing_fields(&finding->arena, text, claims);
    }
    if (!finding->shown.artwork_found) {
        return text;
    }
    return joined(
        &finding->arena, text,
        fl_arena_format(&finding->arena,
                        " None of the %zu rows fits. A likely cause is a table that a spreadsheet has saved again, "
                        "which can change dates and drop leading zeros: try the register that was written when the "
                        "documents were issued, and check which columns are bound.",
                        claims->count));
}

const char *fl_reason(fl_finding *finding, fl_cause cause, const fl_claims *claims, const fl_examination *examination) {
    const char *text = sentences[cause];
    if (cause == FL_CAUSE_GENUINE && !finding->shown.proves_document) {
        text = "The lines carry this key's mark for this design. No layer here carries a serial, so it doesn't show "
               "which document this is.";
    }
    if (cause == FL_CAUSE_FAINT_MARK && examination->pixels_per_mm < 10) {
        text = joined(
            &finding->arena, text,
            fl_arena_format(&finding->arena, " This picture has about %.0f dpi.", 25.4 * examination->pixels_per_mm));
    }
    if (finding->shown.verdict == FLEURON_VERDICT_NO_MATCH && cause != FL_CAUSE_FALSE_STOCK &&
        cause != FL_CAUSE_BARE_FILE) {
        return with_likely_slips(finding, text, claims);
    }
    return with_regions(finding, with_regions(finding, text, FLEURON_REGION_CONTRADICTED), FLEURON_REGION_MISSING);
}
