/* Settings of rosettes, borders and fields. */
#ifndef FL_DESIGN_ORNAMENTS_H
#define FL_DESIGN_ORNAMENTS_H

#include "design/layer.h"
#include "design/net.h"

typedef enum fl_motif {
    FL_MOTIF_PLAIN,
    FL_MOTIF_WAVE,
    FL_MOTIF_SCALLOP,
    FL_MOTIF_STAR,
    FL_MOTIF_PETAL,
    FL_MOTIF_OGEE,
    FL_MOTIF_GEAR,
    FL_MOTIF_TREFOIL,
    FL_MOTIF_CROWN,
    FL_MOTIF_HEART
} fl_motif;

/* The shape of an envelope. */
typedef struct fl_edge {
    size_t line;
    fl_motif motif;
    FL_ARRAY(double) profile;
    unsigned lobes;
    double rise_mm; /* 0 suits the lobes */
    bool stagger;
} fl_edge;

/* A ring of a rosette or a band of a border. */
typedef struct fl_ring {
    size_t line;
    fl_lines lines;
    size_t ground;
    double contour_mm; /* or FL_NONE */
    double depth_mm, share;
    bool overlay;
    const fl_edge *edge; /* its inner one, or NULL */
} fl_ring;

typedef enum fl_border_form {
    FL_BORDER_FRAME,
    FL_BORDER_OVAL,
    FL_BORDER_BAND
} fl_border_form;

/* A rosette or a border: rings, nested from the outside in. */
typedef struct fl_nest_layer {
    fl_layer layer;
    fl_modifiers modifiers;
    fl_ring ring; /* the settings that rings inherit */
    FL_ARRAY(fl_ring) rings;
    fl_edge edge;
    double variety;
    fl_typed_net typed;
    fl_blueprint guide; /* it has no points unless a net is typed */
    fleuron_point size_mm;
    double hole;                                    /* a rosette's */
    fl_border_form form;                            /* a border's, as are the rest */
    double margin_mm, depth_mm, corner_mm, lobe_mm; /* a corner of 0 suits the depth */
    const char *length;                             /* a band's, as typed; it becomes size_mm.x */
} fl_nest_layer;

typedef struct fl_sheet {
    size_t line;
    fl_lines lines;
    double angle_degrees, warp_mm, cell_mm;
} fl_sheet;

typedef struct fl_field_layer {
    fl_layer layer;
    fl_modifiers modifiers;
    fl_sheet sheet; /* the settings that families inherit */
    FL_ARRAY(fl_sheet) families;
    const fleuron_point *size_mm; /* NULL for the whole page */
    double corner_mm;
    size_t ground;
} fl_field_layer;

/* How far fields and bands run past the trim. Any usual bleed gives the same lines. */
static inline double fl_overrun_mm(const fleuron_page *page) {
    return page->bleed_mm > 5 ? page->bleed_mm + 1 : 6;
}

/* An ellipse bends most sharply at the ends of its long axis. */
static inline double fl_oval_end_radius_mm(fleuron_point size_mm) {
    return size_mm.x < size_mm.y ? size_mm.x * size_mm.x / size_mm.y / 2 : size_mm.y * size_mm.y / size_mm.x / 2;
}

extern const fl_group FL_ROSETTE_GROUP, FL_BORDER_GROUP, FL_FIELD_GROUP;

#endif
