/* Settings of figures, and of the modifiers that they drive. */
#ifndef FL_DESIGN_MODIFIERS_H
#define FL_DESIGN_MODIFIERS_H

#include "design/lines.h"

typedef enum fl_shape {
    FL_SHAPE_BOX,
    FL_SHAPE_ELLIPSE,
    FL_SHAPE_DIAMOND
} fl_shape;

typedef enum fl_figure_kind {
    FL_FIGURE_SHAPE,
    FL_FIGURE_POLYGON,
    FL_FIGURE_OUTLINE,
    FL_FIGURE_TEXT,
    FL_FIGURE_PICTURE,
    FL_FIGURE_HEIGHTS
} fl_figure_kind;

typedef struct fl_figure {
    size_t line;
    fl_figure_kind kind;
    fl_shape shape;
    double corner_mm;
    FL_ARRAY(fleuron_point) polygon, outline;
    const char *text;
    const fl_font *font;
    double spacing;
    const char *picture;
    FL_GRID(double) heights;
    bool invert;
    const fleuron_point *at_mm, *size_mm, *tile_mm; /* each may be NULL */
    double rotate_degrees;
} fl_figure;

/* Its points are on the page, so they give its place and its size. */
static inline bool fl_is_typed_figure(const fl_figure *figure) {
    return figure->kind == FL_FIGURE_POLYGON || figure->kind == FL_FIGURE_OUTLINE;
}

typedef struct fl_mask {
    size_t line;
    fl_figure figure;
    double halo_mm, fade_mm;
} fl_mask;

typedef struct fl_relief {
    size_t line;
    fl_figure figure;
    double height_mm, bevel_mm, direction_degrees;
} fl_relief;

typedef struct fl_modulation {
    size_t line;
    fl_figure figure;
    double thickest_mm, bevel_mm;
} fl_modulation;

typedef struct fl_pantograph {
    size_t line;
    fl_figure figure;
    double coarseness, balance, camouflage_mm;
} fl_pantograph;

typedef struct fl_anti_scan {
    size_t line;
    double drift, scale_mm;
} fl_anti_scan;

/* Every pointer may be NULL. */
typedef struct fl_modifiers {
    size_t line;
    double thinnest_mm;
    const fl_relief *relief;
    const fl_modulation *modulation;
    const fl_figure *latent;
    const fl_pantograph *pantograph;
    const fl_anti_scan *anti_scan;
} fl_modifiers;

extern const fl_group FL_FIGURE_GROUP, FL_MASK_GROUP, FL_MODIFIERS_GROUP;

#endif
