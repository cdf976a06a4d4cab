/* Each cause's name, its verdict, and its words for whoever holds the sheet. */
#include "verify/cause.h"

#include "base/list.h"

#define RESCAN "Scan the whole sheet flat, in colour or grey, at 300 dpi or more."

typedef struct entry {
    const char *name;
    fleuron_verdict verdict;
    const char *words;
} entry;

static const entry entries[] = {
    [FLEURON_CAUSE_GENUINE] = {"genuine", FLEURON_VERDICT_MATCH, "The lines carry this key's mark for this document."},
    [FLEURON_CAUSE_CONTRADICTED] = {"contradicted", FLEURON_VERDICT_ALTERED,
                                    "Some of the lines carry this key's mark for this document, but not all."},
    [FLEURON_CAUSE_OTHER_MARK] =
        {"other-mark", FLEURON_VERDICT_NO_MATCH,
         "The artwork is there and clear, but its lines don't carry this key's mark for this serial and these fields."},
    [FLEURON_CAUSE_STOCK_NOT_ISSUED] =
        {"stock-not-issued", FLEURON_VERDICT_NO_MATCH,
         "The sheet is genuine stock, but it wasn't issued as this document: the overprint lacks its mark."},
    [FLEURON_CAUSE_STOCK_BLANK] =
        {"stock-blank", FLEURON_VERDICT_NO_MATCH,
         "The sheet is genuine stock, but it wasn't issued as this document: its overprint isn't there."},
    [FLEURON_CAUSE_FALSE_STOCK] =
        {"false-stock", FLEURON_VERDICT_NO_MATCH,
         "The overprint carries this document's mark, but the stock under it doesn't carry the key's."},
    [FLEURON_CAUSE_OTHER_LINES] =
        {"other-lines", FLEURON_VERDICT_NO_MATCH,
         "The picture shows fine lines clearly, but they are not those of this design and key."},
    [FLEURON_CAUSE_BARE_FILE] =
        {"bare-file", FLEURON_VERDICT_NO_MATCH,
         "The page is no scan, and the artwork is not on it, or is hidden by what lies over it."},
    [FLEURON_CAUSE_SOMETHING_ELSE] = {"something-else", FLEURON_VERDICT_NO_MATCH,
                                      "The picture is sharp, and shows something other than this design."},
    [FLEURON_CAUSE_PART_ONLY] =
        {"part-only", FLEURON_VERDICT_INCONCLUSIVE,
         "Part of the sheet carries this document's mark, but too little of it could be read. " RESCAN},
    [FLEURON_CAUSE_FAINT_MARK] =
        {"faint-mark", FLEURON_VERDICT_INCONCLUSIVE,
         "The artwork is there, but the picture is too coarse, blurred or noisy to show its mark. " RESCAN},
    [FLEURON_CAUSE_OVERPRINT_UNREAD] =
        {"overprint-unread", FLEURON_VERDICT_INCONCLUSIVE,
         "The stock carries the key's mark, but the overprint that carries the serial's could not be read. " RESCAN},
    [FLEURON_CAUSE_STOCK_UNREAD] =
        {"stock-unread", FLEURON_VERDICT_INCONCLUSIVE,
         "The overprint carries this document's mark, but the stock under it could not be read. " RESCAN},
    [FLEURON_CAUSE_REPEATS] =
        {"repeats", FLEURON_VERDICT_INCONCLUSIVE,
         "The mark was not found, but this design's lines repeat so evenly that it may have been sought in the wrong "
         "place. Check the serial and fields. A design with a large ornament or crossing lines can be judged."},
    [FLEURON_CAUSE_TOO_SMALL] =
        {"too-small", FLEURON_VERDICT_INCONCLUSIVE,
         "The picture has too few pixels to show the lines. Scan at 300 dpi or more, or fill the "
         "camera's frame with the sheet and send the photo at its full size."},
    [FLEURON_CAUSE_BLURRED] =
        {"blurred", FLEURON_VERDICT_INCONCLUSIVE,
         "The picture is too blurred to show the lines. Scan the sheet, or photograph it again in good "
         "light with a steady camera."},
    [FLEURON_CAUSE_CROPPED] = {"cropped", FLEURON_VERDICT_INCONCLUSIVE,
                               "The picture shows only a part of the sheet. " RESCAN},
    [FLEURON_CAUSE_LINES_LOST] = {"lines-lost", FLEURON_VERDICT_INCONCLUSIVE,
                                  "The fine lines can't be seen, and this picture could have lost them. " RESCAN
                                  " Turn off black-and-white mode and background removal."},
    [FLEURON_CAUSE_NOT_FOUND] =
        {"not-found", FLEURON_VERDICT_INCONCLUSIVE,
         "The artwork was not found. Check the design and the key, and that this is the printed side. " RESCAN},
    [FLEURON_CAUSE_UNPLACED] =
        {"unplaced", FLEURON_VERDICT_INCONCLUSIVE,
         "The picture shows fine lines, but the artwork could not be placed on them, as can happen with a genuine "
         "sheet in a photo or after a filter. Check the design and the key. " RESCAN
         " Turn off black-and-white mode and document filters."},
    [FLEURON_CAUSE_POOR_DESIGN] =
        {"poor-design", FLEURON_VERDICT_INCONCLUSIVE,
         "The mark could not be read, and this design's lines may be too close or too pale for any picture to show it. "
         "Check the design, the key, the serial and the fields, and see what `fleuron check` says of the design."},
    [FLEURON_CAUSE_UNMARKED_SIDE] = {"unmarked-side", FLEURON_VERDICT_INCONCLUSIVE,
                                     "The artwork was not found, and this may be the side that has no marked lines."},
};

const char *fleuron_cause_name(fleuron_cause cause) {
    return (size_t)cause < FL_COUNT(entries) ? entries[cause].name : NULL;
}

fleuron_verdict fl_cause_verdict(fleuron_cause cause) {
    return entries[cause].verdict;
}

const char *fl_cause_words(fleuron_cause cause) {
    return entries[cause].words;
}
