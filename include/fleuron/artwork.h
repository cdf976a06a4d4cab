/* From a design, a key and a document to curves. */
#ifndef FLEURON_ARTWORK_H
#define FLEURON_ARTWORK_H

#include <fleuron/design.h>
#include <fleuron/document.h>
#include <fleuron/key.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A chain of cubic Bezier segments: 3 * segment_count + 1 points. A closed path ends on its first point.
 * A straight edge of a letter or a code has its handles on its ends. */
typedef struct fleuron_path {
    const fleuron_point *points_mm;
    size_t segment_count;
    bool closed;
} fleuron_path;

typedef enum fleuron_pass {
    FLEURON_PASS_DOCUMENT, /* carries the serial's mark */
    FLEURON_PASS_STOCK     /* the same on every document: layers with `mark: design` */
} fleuron_pass;

typedef enum fleuron_role {
    FLEURON_ROLE_LINES,     /* line work, stroked, or filled where its width varies */
    FLEURON_ROLE_SOLID,     /* the ground of white-line work, a logo, a halo */
    FLEURON_ROLE_SCREEN,    /* the line screens of a void pantograph or a latent image */
    FLEURON_ROLE_MICROTEXT, /* letters as outlines */
    FLEURON_ROLE_TYPE,      /* likewise */
    FLEURON_ROLE_CODE       /* a QR code */
} fleuron_role;

/* In place of an ink: absent ink, on every plate, of whatever was painted before. */
#define FLEURON_PAPER ((size_t)-1)

/* One opaque painting step. Strokes have round caps and joins. A fill's paths fill together, by non-zero winding;
 * those of line work and screens have no holes and wind one way, so they may also be filled one at a time. */
typedef struct fleuron_paint {
    size_t ink;   /* for fleuron_artwork_ink(), or FLEURON_PAPER */
    size_t layer; /* for fleuron_design_layer_name() */
    fleuron_pass pass;
    fleuron_role role;
    double stroke_width_mm; /* 0 for a fill */
    const fleuron_path *paths;
    size_t path_count;
} fleuron_paint;

/* One document's finished curves, out to the bleed. It owns whatever its functions return, needs nothing else to
 * stay alive, and never changes. */
typedef struct fleuron_artwork fleuron_artwork;

/* Fails with FLEURON_ERROR_DESIGN (a missing font or picture), FLEURON_ERROR_INPUT (text that can't be set) or
 * FLEURON_ERROR_LIMIT. Uses every core. */
fleuron_artwork *fleuron_artwork_build(const fleuron_design *design, const fleuron_key *key,
                                       const fleuron_document *document, fleuron_error *error);

void fleuron_artwork_free(fleuron_artwork *artwork);

const fleuron_page *fleuron_artwork_page(const fleuron_artwork *artwork);

/* These return NULL past the last one. Paints come in painting order; side 0 is the front. */
const fleuron_ink *fleuron_artwork_ink(const fleuron_artwork *artwork, size_t index);
const fleuron_paint *fleuron_artwork_paint(const fleuron_artwork *artwork, size_t side, size_t index);

/* A deliberate error in microtext, for whoever checks sheets with a loupe. */
typedef struct fleuron_flaw {
    size_t side, layer;
    fleuron_point at_mm;
} fleuron_flaw;

/* NULL past the last one. */
const fleuron_flaw *fleuron_artwork_flaw(const fleuron_artwork *artwork, size_t index);

/* The work that every document of one design and key shares. Threads may share it. */
typedef struct fleuron_layout fleuron_layout;

/* The design must outlive the layout; the key need not. `threads` is 0 for every core, and never changes a result. */
fleuron_layout *fleuron_layout_new(const fleuron_design *design, const fleuron_key *key, unsigned threads,
                                   fleuron_error *error);

/* Exactly the curves that fleuron_artwork_build() gives. */
fleuron_artwork *fleuron_layout_artwork(const fleuron_layout *layout, const fleuron_document *document,
                                        unsigned threads, fleuron_error *error);

/* Whether the document's text can be set (it fits, and the fonts have its letters), without drawing any lines. */
bool fleuron_layout_accepts(const fleuron_layout *layout, const fleuron_document *document, fleuron_error *error);

/* Such as a font that differs from the one that the design pins. NULL past the last. */
const char *fleuron_layout_warning(const fleuron_layout *layout, size_t index);

void fleuron_layout_free(fleuron_layout *layout);

#ifdef __cplusplus
}
#endif

#endif
