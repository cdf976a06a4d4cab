/* Designs: a page, inks and layers, read from YAML. */
#ifndef FLEURON_DESIGN_H
#define FLEURON_DESIGN_H

#include <fleuron/error.h>

#ifdef __cplusplus
extern "C" {
#endif

/* On a page, millimetres from the top left corner of the trimmed sheet, with y running down. */
typedef struct fleuron_point {
    double x, y;
} fleuron_point;

typedef struct fleuron_box {
    double left, top, right, bottom;
} fleuron_box;

typedef struct fleuron_page {
    double width_mm, height_mm; /* trimmed */
    double bleed_mm;            /* how far the artwork runs past the trim */
    size_t side_count;          /* 1 or 2. Each side is drawn as it is read; the sheet turns about its upright axis */
} fleuron_page;

typedef struct fleuron_colour {
    double rgb[3];  /* sRGB, 0 to 1 */
    double cmyk[4]; /* 0 to 1, when has_cmyk */
    bool has_cmyk;
} fleuron_colour;

typedef struct fleuron_ink {
    const char *name; /* also the name of its plate */
    /* One colour, or a rainbow: colours evenly spaced from one point to the other, and constant beyond them. */
    const fleuron_colour *colours;
    size_t colour_count;
    fleuron_point blend_from_mm, blend_to_mm;
} fleuron_ink;

/* A design never changes once loaded, so threads may share it. It owns whatever its functions return. */
typedef struct fleuron_design fleuron_design;

/* Loads the built-in design of that name, or else the YAML file at that path.
 * Fails with FLEURON_ERROR_FILE, FLEURON_ERROR_DESIGN or FLEURON_ERROR_LIMIT. */
fleuron_design *fleuron_design_load(const char *name_or_path, fleuron_error *error);

/* Reads YAML from memory. `path` names it in messages, and pictures are looked for beside it. */
fleuron_design *fleuron_design_parse(const void *yaml, size_t size, const char *path, fleuron_error *error);

void fleuron_design_free(fleuron_design *design);

const char *fleuron_design_id(const fleuron_design *design);
const fleuron_page *fleuron_design_page(const fleuron_design *design);

/* A digest, in hexadecimal, of every setting and picture. Comments, key order and line ends don't count, but
 * for which ink comes first: layers that name none use it. */
const char *fleuron_design_fingerprint(const fleuron_design *design);

/* These return NULL past the last one. */
const fleuron_ink *fleuron_design_ink(const fleuron_design *design, size_t index);
const char *fleuron_design_layer_name(const fleuron_design *design, size_t index);
/* The fields that the design prints, the serial apart. */
const char *fleuron_design_field(const fleuron_design *design, size_t index);
/* The names of its constants. No field can take the place of one. */
const char *fleuron_design_constant(const fleuron_design *design, size_t index);
const char *fleuron_design_warning(const fleuron_design *design, size_t index);

/* A built-in design. */
typedef struct fleuron_pattern {
    const char *name;
    const char *summary;
    const char *yaml;
} fleuron_pattern;

/* The built-in designs in order of name, and NULL past the last. */
const fleuron_pattern *fleuron_pattern_at(size_t index);

/* The JSON Schema of design files, or a Markdown reference of every setting. Release either with free(). */
char *fleuron_design_schema(fleuron_error *error);
char *fleuron_design_reference(fleuron_error *error);

#ifdef __cplusplus
}
#endif

#endif
