/* What every layer has. The struct of each kind starts with an fl_layer. */
#ifndef FL_DESIGN_LAYER_H
#define FL_DESIGN_LAYER_H

#include "design/modifiers.h"

typedef enum fl_layer_kind {
    FL_LAYER_ROSETTE,
    FL_LAYER_BORDER,
    FL_LAYER_FIELD,
    FL_LAYER_SURFACE,
    FL_LAYER_CURVE,
    FL_LAYER_TEXT,
    FL_LAYER_CODE,
    FL_LAYER_SOLID,
    FL_LAYER_CLEAR
} fl_layer_kind;

typedef enum fl_sides {
    FL_FRONT,
    FL_BACK,
    FL_BOTH
} fl_sides;

typedef enum fl_scope {
    FL_SCOPE_DOCUMENT,
    FL_SCOPE_DESIGN
} fl_scope;

typedef enum fl_mirror {
    FL_MIRROR_NONE,
    FL_MIRROR_ACROSS,
    FL_MIRROR_DOWN,
    FL_MIRROR_BOTH
} fl_mirror;

typedef enum fl_split {
    FL_SPLIT_SECTORS,
    FL_SPLIT_STRIPES
} fl_split;

typedef struct fl_see_through {
    size_t line;
    fl_split split;
    unsigned parts;
} fl_see_through;

typedef struct fl_repeat {
    size_t line;
    unsigned count, rows;
    fleuron_point step_mm, row_step_mm;
    const fleuron_point *around_mm;
} fl_repeat;

typedef struct fl_layer {
    size_t line;
    const char *name;
    fl_sides sides;
    const fl_see_through *see_through;
    fl_scope mark, shaped_by;
    fleuron_point at_mm;
    double rotate_degrees;
    bool reflect;
    fl_mirror mirror;
    const fl_repeat *repeat;
    double halo_mm; /* or FL_NONE */
    double halo_fade_mm;
    const fl_mask *clip;
    FL_ARRAY(fl_mask) knock_outs;

    fl_layer_kind kind;
    const char *bound_name;        /* as the key takes it */
    const fl_modifiers *modifiers; /* NULL for a kind that draws no lines */
    bool prints_values;            /* the serial or a field, microtext apart */
    bool varies;                   /* with the document: it prints values, or the document shapes it */
} fl_layer;

extern const fl_group FL_LAYER_GROUP, FL_ANY_LAYER_GROUP;
extern const char *const FL_SCOPES[];

/* For a kind's `finish`. Set the kind and the modifiers first. */
bool fl_finish_layer(fl_reader *reader, const fl_yaml *map, fl_layer *layer, bool microtext_varies);

#define FL_INCLUDED(owner, member, group_) FL_SETTING("", owner, member, FL_INCLUDE, .group = &(group_))

static inline bool fl_lines_vary(const fl_lines *lines) {
    return lines->microtext != NULL && lines->microtext->varies;
}

#endif
