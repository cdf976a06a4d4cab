/* Whether a file, a scan or a photo carries a key's mark for a document.
 *
 * Scores, regions and maps tell something of the mark, so they must never go back to whoever brought the sheet. */
#ifndef FLEURON_VERIFY_H
#define FLEURON_VERIFY_H

#include <fleuron/design.h>
#include <fleuron/document.h>
#include <fleuron/key.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum fleuron_verdict {
    FLEURON_VERDICT_INCONCLUSIVE, /* the picture is too poor to judge */
    FLEURON_VERDICT_MATCH,        /* the lines carry this key's mark for this document */
    FLEURON_VERDICT_NO_MATCH,     /* the picture is good enough to judge, and they don't */
    FLEURON_VERDICT_ALTERED       /* they do, but a region of clearly visible lines does not */
} fleuron_verdict;

/* "inconclusive", "match", "no-match" or "altered". */
const char *fleuron_verdict_name(fleuron_verdict verdict);

/* Why a verdict was given. The manual's page on verifying explains each. Later versions may add causes at the end. */
typedef enum fleuron_cause {
    /* match */
    FLEURON_CAUSE_GENUINE,
    /* altered */
    FLEURON_CAUSE_CONTRADICTED,
    /* no-match */
    FLEURON_CAUSE_OTHER_MARK,
    FLEURON_CAUSE_STOCK_NOT_ISSUED,
    FLEURON_CAUSE_STOCK_BLANK,
    FLEURON_CAUSE_FALSE_STOCK,
    FLEURON_CAUSE_OTHER_LINES,
    FLEURON_CAUSE_BARE_FILE,
    FLEURON_CAUSE_SOMETHING_ELSE,
    /* inconclusive */
    FLEURON_CAUSE_PART_ONLY,
    FLEURON_CAUSE_FAINT_MARK,
    FLEURON_CAUSE_OVERPRINT_UNREAD,
    FLEURON_CAUSE_STOCK_UNREAD,
    FLEURON_CAUSE_REPEATS,
    FLEURON_CAUSE_TOO_SMALL,
    FLEURON_CAUSE_BLURRED,
    FLEURON_CAUSE_CROPPED,
    FLEURON_CAUSE_LINES_LOST,
    FLEURON_CAUSE_NOT_FOUND,
    FLEURON_CAUSE_UNPLACED,
    FLEURON_CAUSE_POOR_DESIGN,
    FLEURON_CAUSE_UNMARKED_SIDE
} fleuron_cause;

/* Such as "other-mark" for FLEURON_CAUSE_OTHER_MARK. NULL past the last. */
const char *fleuron_cause_name(fleuron_cause cause);

typedef enum fleuron_region_kind {
    FLEURON_REGION_CONTRADICTED, /* its lines are clearly visible, and lack the mark */
    FLEURON_REGION_MISSING       /* the lines that belong there can't be seen */
} fleuron_region_kind;

typedef struct fleuron_region {
    fleuron_region_kind kind;
    fleuron_box box_mm; /* on the upright page */
    const char *place;  /* in words, such as "top left" */
} fleuron_region;

/* What one picture showed. Only the library makes these, and it may add members at the end. */
typedef struct fleuron_finding {
    fleuron_verdict verdict;
    const char *reason; /* in sentences, with advice where there is any */
    /* The one of the verifier's documents that the verdict is about; NULL when it has several and none fits. */
    const fleuron_document *document;
    size_t document_index;
    double score;              /* about 0, give or take 1, for a sheet that lacks the mark */
    double log10_false_accept; /* bounds the chance of this score without the mark, counting all that was tried */
    size_t segments;           /* how many were measured */
    double coverage;           /* the share of the marked area that was measured, 0 to 1 */
    bool proves_document;      /* false when no layer of this side carries the serial's mark */
    bool artwork_found;
    bool genuine_stock; /* the layers with `mark: design` carry their mark, whatever the others do */
    size_t side;        /* 0 for the front */
    bool has_stock;     /* the artwork was found, and that side has layers with `mark: design` */
    bool document_fits; /* the mark of `document` was found, over however little of the sheet */
    fleuron_cause cause;
} fleuron_finding;

/* Contradicted regions come first. NULL past the last. */
const fleuron_region *fleuron_finding_region(const fleuron_finding *finding, size_t index);

/* Writes a PNG of the picture with its confirmed, contradicted and unreadable regions, and a legend.
 * Fails with FLEURON_ERROR_FILE, as it does wherever fleuron_map_may_write() would. */
bool fleuron_finding_write_map(const fleuron_finding *finding, const char *path, fleuron_error *error);

/* A map replaces only an earlier map or an empty file. Fails with FLEURON_ERROR_FILE if the path holds any other. */
bool fleuron_map_may_write(const char *path, fleuron_error *error);

void fleuron_finding_free(fleuron_finding *finding);

/* Judges the first page of a file. It fails as the three steps below do. */
fleuron_finding *fleuron_verify(const fleuron_design *design, const fleuron_key *key, const fleuron_document *document,
                                const char *path, fleuron_error *error);

/* What is needed to judge any number of pictures. It never changes, so threads may share it. */
typedef struct fleuron_verifier fleuron_verifier;

/* With several documents, it finds which one each picture shows. The design and the documents must outlive it and
 * its findings; the key and the array need not. `threads` is 0 for every core, and never changes a result.
 * Fails as fleuron_artwork_build() does, and with FLEURON_ERROR_DESIGN when no line carries a mark. */
fleuron_verifier *fleuron_verifier_new(const fleuron_design *design, const fleuron_key *key,
                                       const fleuron_document *const *documents, size_t document_count,
                                       unsigned threads, fleuron_error *error);

/* Such as a font that differs from the one that the design pins. NULL past the last. */
const char *fleuron_verifier_warning(const fleuron_verifier *verifier, size_t index);

void fleuron_verifier_free(fleuron_verifier *verifier);

/* A PNG, JPEG, TIFF, HEIC, WebP, PDF or SVG file, which a separate and confined program decodes. */
typedef struct fleuron_scan fleuron_scan;

/* Fails with FLEURON_ERROR_FILE, FLEURON_ERROR_INPUT, FLEURON_ERROR_LIMIT or FLEURON_ERROR_TOOL. */
fleuron_scan *fleuron_scan_open(const char *path, unsigned threads, fleuron_error *error);
size_t fleuron_scan_page_count(const fleuron_scan *scan);
void fleuron_scan_free(fleuron_scan *scan);

/* Pages count from 0. Fails as fleuron_scan_open() does. Free the result with fleuron_finding_free(). */
fleuron_finding *fleuron_verifier_judge(const fleuron_verifier *verifier, fleuron_scan *scan, size_t page,
                                        fleuron_error *error);

#ifdef __cplusplus
}
#endif

#endif
