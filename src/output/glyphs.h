/* Type as text that can be searched, on cairo's PDF surface. */
#ifndef FL_OUTPUT_GLYPHS_H
#define FL_OUTPUT_GLYPHS_H

#include "output/scene.h"

typedef struct fl_embedded_face {
    cairo_font_face_t *given, *used;
} fl_embedded_face;

/* The faces met so far on one surface. Zeroed, it is ready. */
typedef struct fl_typecase {
    FL_LIST(fl_embedded_face) faces;
} fl_typecase;

/* The context counts in points from `origin_mm`. False when memory runs out. */
bool fl_glyphs_show(fl_typecase *typecase, cairo_t *cairo, fleuron_point origin_mm, const fl_paint *paint);

void fl_typecase_release(fl_typecase *typecase);

#endif
