/* What one page or picture shows: a choice of one side's paints, and perhaps the printer's marks. */
#ifndef FL_OUTPUT_SCENE_H
#define FL_OUTPUT_SCENE_H

#include "artwork/artwork.h"

#include <fleuron/output.h>

#define FL_MM_PER_INCH 25.4
#define FL_POINTS_PER_MM (72 / FL_MM_PER_INCH)

/* In place of an ink: solid on every plate. */
#define FL_REGISTRATION ((size_t)-2)
/* In place of a plate: all the inks, in colour. */
#define FL_COMPOSITE ((size_t)-3)

/* The paints are copies, whose paths stay their owner's. */
typedef struct fl_scene {
    const fleuron_ink *inks;
    size_t plate;        /* an ink, or FL_COMPOSITE */
    fleuron_box box_mm;  /* the page */
    fleuron_box clip_mm; /* where the artwork ends */
    FL_LIST(fl_paint) paints;
    size_t artwork_count; /* the paints after these are marks, which are not clipped */
} fl_scene;

/* The side out to its bleed. On a plate, other inks are left out, since they overprint. */
bool fl_scene_collect(fl_scene *scene, const fleuron_artwork *artwork, size_t side, fleuron_only only, size_t plate,
                      fleuron_error *error);

/* Leaves out a paint that would not show. False when memory runs out. */
bool fl_scene_add(fl_scene *scene, const fl_paint *paint);

/* The ink of a paint as the screen shows it. Paper is white; registration and a plate's ink are black. */
const fleuron_ink *fl_scene_ink(const fl_scene *scene, size_t ink);

void fl_scene_release(fl_scene *scene);

/* Whether its filled paths have no holes, and so may be filled one at a time. */
static inline bool fl_is_line_work(const fleuron_paint *paint) {
    return paint->role == FLEURON_ROLE_LINES || paint->role == FLEURON_ROLE_SCREEN;
}

/* Of the control points, grown by a margin. */
fleuron_box fl_path_bounds(const fleuron_path *path, double margin_mm);

/* The trimmed page, grown by a margin all round. */
fleuron_box fl_page_box(const fleuron_page *page, double margin_mm);

/* False, with the error set, unless the status is a success. */
bool fl_cairo_succeeded(cairo_status_t status, fleuron_error *error);

/* Finishes the surface, and destroys both it and its context. */
bool fl_cairo_finish(cairo_t *cairo, cairo_surface_t *surface, fleuron_error *error);

#endif
