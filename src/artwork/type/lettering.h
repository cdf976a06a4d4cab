/* Text, shaped by Pango, as outlines. */
#ifndef FL_ARTWORK_LETTERING_H
#define FL_ARTWORK_LETTERING_H

#include "artwork/sketch.h"
#include "design/type.h"

typedef struct fl_wording {
    size_t line;
    const char *template;
    fl_spelling spelling;
    const fl_font *font;
    double spacing;
    /* With a box it wraps and shrinks to fit, from `size` down to `smallest`. Without, it is one em high. */
    fleuron_point box;
    double size, smallest;
    fl_align align;
} fl_wording;

typedef struct fl_letter {
    size_t first_contour, contour_count; /* none for a space */
    double left, advance;
    unsigned long glyph;
} fl_letter;

/* Its capitals are centred on y = 0, and its box on x = 0. Zeroed, it is empty. */
typedef struct fl_lettering {
    fl_flat flat; /* the outlines and the glyph runs */
    FL_LIST(fl_letter) letters;
    double cap_height;
    bool doubtful;
} fl_lettering;

/* Fails on a missing font or letter, and on text that can't fit. The runs point into the arena.
 * Release the lettering even after a failure. */
bool fl_letter_text(const fl_workshop *shop, fl_arena *arena, const fl_wording *wording, fl_lettering *lettering);
void fl_lettering_release(fl_lettering *lettering);

#endif
