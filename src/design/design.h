/* The inside of a fleuron_design. */
#ifndef FL_DESIGN_DESIGN_H
#define FL_DESIGN_DESIGN_H

#include "design/layer.h"

typedef struct fl_constant {
    size_t line;
    const char *name, *text;
} fl_constant;

typedef struct fl_ink_settings fl_ink_settings;

struct fleuron_design {
    size_t line;
    unsigned format;
    const char *id, *title;
    const char *paper;
    fleuron_page page;
    fl_scope mark;
    FL_ARRAY(fl_constant) constants;
    FL_ARRAY(fl_font) fonts;
    FL_ARRAY(fl_ink_settings) ink_settings;
    FL_ARRAY(fl_layer *) layers;

    fl_arena arena;
    const char *path, *bound_id;
    FL_LIST(fleuron_ink) inks;
    FL_LIST(const char *) fields;
    FL_LIST(const char *) warnings;
    fl_digest fingerprint;
};

/* Whether the design has given that name to white, which is no ink. */
bool fl_is_paper(const fleuron_design *design, const char *ink_name);

extern const fl_group FL_DESIGN_GROUP, FL_INK_GROUP;

#endif
