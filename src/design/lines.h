/* Settings of a family of lines, whatever carries it. */
#ifndef FL_DESIGN_LINES_H
#define FL_DESIGN_LINES_H

#include "design/setting.h"

/* A Pango font description, such as "EB Garamond Bold". Several families, with commas, are tried in order. */
typedef struct fl_font {
    size_t line;
    const char *alias;
    const char *name;
    const char *pin; /* NULL, or the fingerprint that its first family should have */
} fl_font;

typedef enum fl_weave_name {
    FL_WEAVE_NONE,
    FL_WEAVE_PARALLEL,
    FL_WEAVE_RIPPLE,
    FL_WEAVE_BARLEYCORN,
    FL_WEAVE_MOIRE,
    FL_WEAVE_SPINDLE,
    FL_WEAVE_WAVE,
    FL_WEAVE_ZIGZAG,
    FL_WEAVE_LOOPS,
    FL_WEAVE_CHAIN,
    FL_WEAVE_ARCHES,
    FL_WEAVE_LACE,
    FL_WEAVE_FEATHER,
    FL_WEAVE_BRAID,
    FL_WEAVE_ROPE,
    FL_WEAVE_RAYS
} fl_weave_name;

typedef struct fl_microtext {
    size_t line;
    const char *text;
    const fl_font *font;
    double height_mm;
    unsigned every;
    bool reversed, error;
    bool varies; /* it prints the serial or a field */
} fl_microtext;

/* A count, a length or a swing of 0 is worked out from the carrier. */
typedef struct fl_lines {
    size_t line;
    size_t ink;
    double width_mm;
    fl_weave_name weave;
    FL_ARRAY(fleuron_point) strand; /* a typed weave: x in periods, y from 0 to 1 across */
    unsigned count;
    double pitch_mm;
    double repeats, period_mm;
    double swing_mm, twist, phase, spread, inset_mm;
    bool flip;
    const fl_microtext *microtext;
} fl_lines;

extern const fl_group FL_FONT_GROUP, FL_LINES_GROUP;

/* The font of text that names none. */
#define FL_DEFAULT_FONT "DejaVu Sans Bold"

#endif
