/* Tiny letters that ride on lines. */
#ifndef FL_ARTWORK_MICROTEXT_H
#define FL_ARTWORK_MICROTEXT_H

#include "artwork/type/lettering.h"

/* A reversed line is so many letter heights wide. */
#define FL_THREAD_HEIGHTS 1.8

typedef struct fl_tiny_text {
    const fl_microtext *settings;
    fl_lettering lettering;
    double scale;        /* from ems to millimetres */
    double length_mm;    /* of one repeat, with the space after it; 0 when there is nothing to print */
    double ink_width_mm; /* of a plain line that holds as much ink */
} fl_tiny_text;

/* Release its lettering even after a failure. */
bool fl_tiny_text_init(const fl_workshop *shop, const fl_microtext *settings, fl_tiny_text *text);

/* Sets the text along the pieces, as riders of `part`. `flaw_place`, from 0 to 1, is where its error goes. */
bool fl_tiny_text_set(const fl_workshop *shop, const fl_tiny_text *text, const fl_piece *pieces, size_t piece_count,
                      double flaw_place, fl_drawing *drawing, fl_part *part);

#endif
