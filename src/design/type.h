/* Settings of the layers that carry no mark: type, codes, solids and clear areas. */
#ifndef FL_DESIGN_TYPE_H
#define FL_DESIGN_TYPE_H

#include "design/layer.h"

typedef enum fl_align {
    FL_ALIGN_CENTRE,
    FL_ALIGN_LEFT,
    FL_ALIGN_RIGHT
} fl_align;

typedef struct fl_text_layer {
    fl_layer layer;
    size_t ink;
    const char *text;
    const fl_font *font;
    double height_mm, smallest_mm, spacing;
    fleuron_point box_mm;
    fl_align align;
} fl_text_layer;

typedef struct fl_code_layer {
    fl_layer layer;
    size_t ink;
    const char *text;
    double size_mm;
} fl_code_layer;

typedef enum fl_leave {
    FL_LEAVE_NOTHING,
    FL_LEAVE_HAIRLINES
} fl_leave;

/* A solid or a clear area. The layer places it, so the figure's own place and turn are unused. */
typedef struct fl_figure_layer {
    fl_layer layer;
    fl_figure figure;
    size_t ink;
    double stroke_mm;
    fl_leave leave;
} fl_figure_layer;

extern const fl_group FL_TEXT_GROUP, FL_CODE_GROUP, FL_SOLID_GROUP, FL_CLEAR_GROUP;

#endif
