/* A layer about its own origin: its carriers and what is woven on them. Each kind of layer makes one. */
#ifndef FL_ARTWORK_SKETCH_H
#define FL_ARTWORK_SKETCH_H

#include "artwork/lines/course.h"
#include "artwork/workshop.h"
#include "spline/bounds.h"

/* Lines on a strip of a carrier. */
typedef struct fl_family {
    uint32_t number; /* below FL_MOST_FAMILIES, unique in the layer, and fixed by the design: it numbers the mark */
    fl_lines lines;  /* its ink may be FLEURON_PAPER */
    size_t ground;   /* the ink that white lines are reversed out of */
    const fl_carrier *carrier;
    double s_from, s_to;
    /* The strip's size along t and s, from the design's numbers alone. Every count comes from these. */
    double length_mm, depth_mm;
    size_t lobes; /* the weave repeats in step with so many lobes along t; or 0 */
    bool across;  /* the lines run along s */
    bool is_trim; /* a contour: no latent image, void word or drift applies */

    /* Optional, and called from many threads. `width_at` replaces lines.width_mm. */
    const void *context;
    double (*width_at)(const void *context, fl_ts place);
    bool (*shows_at)(const void *context, fl_ts place);
    double widest_mm;   /* the most that `width_at` gives */
    double least_spans; /* in a line, for a carrier or a width that changes quickly */

    /* Optional, in place of a weave on a carrier: appends line `index`, of lines.count, to an empty course.
     * False when memory runs out. `length_mm` is then a line's rough length. */
    bool (*plot)(const void *context, size_t index, fl_course *course);
} fl_family;

enum {
    FL_MOST_FAMILIES = 1 << 16
};

/* Unmarked paint, which goes beneath the lines. */
typedef struct fl_flat {
    size_t ink;
    fleuron_role role;
    double stroke_mm; /* 0 for a fill */
    fl_outline outline;
    FL_LIST(fl_glyph_run) runs; /* for type; each holds a reference to its face */
} fl_flat;

/* A fixed net, and the box of offsets that keys choose from at each of its points. */
typedef struct fl_keyed_net {
    fleuron_net *net;
    const fl_offset_box *boxes;
    fl_tangents tangents;                 /* those that its lines depend on */
    const fleuron_projection *projection; /* to the page; NULL for a net that lies on it */
} fl_keyed_net;

/* Zeroed, it is empty. It owns its lists, outlines and nets. */
typedef struct fl_sketch {
    fl_arena arena;
    FL_LIST(fl_flat) flats;
    FL_LIST(fl_family) families;
    FL_LIST(fl_keyed_net) nets; /* for the bounds under any key */
    fl_outline footprint;       /* closed: what its halo surrounds */
    fl_outline boundary;        /* if it has any contours, the lines are cut to it */
    bool reads_forwards;        /* a mirrored copy moves, and isn't reflected */
    bool doubtful;              /* its footprint comes from a font that isn't the pinned one */
    double flaw_place;          /* from 0 to 1: where the key puts an error in microtext */
    void *context;              /* the kind's own, and how to release it */
    void (*release_context)(void *context);
} fl_sketch;

/* Sketches shop->layer. `shape` is the layer's shape seed, or NULL for the middle of every box of offsets.
 * Release the sketch even after a failure. */
bool fl_sketch_layer(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch);
void fl_sketch_release(fl_sketch *sketch);

/* The key's numbers from -1 to 1 for one place of a layer's shape; zeros with no seed. */
void fl_shape_units(const fl_seed *shape, fl_place place, double *units, size_t count);

/* The joined form of a fixed net, as a carrier. The sketch takes the net even on failure, and a NULL net is a failure
 * that has been reported. The boxes must be in the sketch's arena. */
const fl_carrier *fl_sketch_carrier(const fl_workshop *shop, fl_sketch *sketch, fl_keyed_net fixed,
                                    const fleuron_offsets *offsets, bool closed_t);

/* The new flat stays put only until the next is added. */
fl_flat *fl_sketch_flat(const fl_workshop *shop, fl_sketch *sketch, size_t ink, fleuron_role role);

/* The kinds. Each casts shop->layer to its own struct. */
bool fl_sketch_rosette(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch);
bool fl_sketch_border(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch);
bool fl_sketch_field(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch);
bool fl_sketch_surface(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch);
bool fl_sketch_curve(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch);
bool fl_sketch_text(const fl_workshop *shop, fl_sketch *sketch);
bool fl_sketch_code(const fl_workshop *shop, fl_sketch *sketch);
bool fl_sketch_solid(const fl_workshop *shop, fl_sketch *sketch);

#endif
