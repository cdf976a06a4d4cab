/* What every step of building artwork shares. */
#ifndef FL_ARTWORK_WORKSHOP_H
#define FL_ARTWORK_WORKSHOP_H

#include "base/error.h"
#include "design/design.h"

#include <fleuron/document.h>
#include <stdatomic.h>

typedef struct fl_fonts fl_fonts;

typedef struct fl_workshop {
    const fleuron_design *design;
    const fleuron_document *document; /* NULL while drawing what all documents share */
    fl_fonts *fonts;
    atomic_size_t *spent; /* the work so far, in segments */
    const fl_layer *layer;
    fleuron_error *error;
} fl_workshop;

/* Call it before the work is done: it fails with FLEURON_ERROR_LIMIT once the design asks for too much.
 * Nets, masks and pictures count as the segments that would take as much memory. */
bool fl_spend(const fl_workshop *shop, double segments);

/* Puts the file, a line and the layer's name before the message that is there. Returns false. */
bool fl_blame(const fl_workshop *shop, size_t line);

#define fl_fail_layer(shop, line, ...)                                                                                 \
    (fl_error_set((shop)->error, FLEURON_ERROR_DESIGN, __VA_ARGS__), fl_blame((shop), (line)), fl_false())

typedef enum fl_spelling {
    FL_AS_TYPED,
    FL_AS_BOUND /* in capitals: text that shapes lines must not depend on how a clerk types it */
} fl_spelling;

/* A template with the document's values. Release it with free(). */
char *fl_fill_text(const fl_workshop *shop, const char *template, fl_spelling spelling);

#endif
