/* The inside of a fleuron_artwork, for the outputs. */
#ifndef FL_ARTWORK_ARTWORK_H
#define FL_ARTWORK_ARTWORK_H

#include "base/arena.h"
#include "base/list.h"

#include <cairo.h>
#include <fleuron/artwork.h>

/* Type as glyphs, for an output that can keep it searchable. The arguments of cairo_show_text_glyphs(), to be used
 * with `to_page_mm` as the transformation and `size` as the font size, without hinting. */
typedef struct fl_glyph_run {
    cairo_font_face_t *face;
    double size;
    cairo_matrix_t to_page_mm;
    const char *text;
    const cairo_glyph_t *glyphs;
    int glyph_count;
    const cairo_text_cluster_t *clusters;
    int cluster_count;
    cairo_text_cluster_flags_t cluster_flags;
} fl_glyph_run;

/* Takes a reference to the face, unless memory runs out. */
bool fl_copy_run(fl_arena *arena, const fl_glyph_run *run, fl_glyph_run *copy);
void fl_release_faces(const fl_glyph_run *runs, size_t count);

typedef struct fl_paint {
    fleuron_paint paint;
    const fl_glyph_run *runs; /* for type: the same letters as paint.paths */
    size_t run_count;
} fl_paint;

enum {
    FL_MOST_SIDES = 2
};

struct fleuron_artwork {
    fl_arena arena;
    fleuron_page page;
    const fleuron_ink *inks;
    size_t ink_count;
    FL_LIST(fl_paint) sides[FL_MOST_SIDES];
    FL_LIST(fleuron_flaw) flaws;
    const char *design_id, *title, *serial, *key_id; /* for metadata; "" where there is none */
};

#endif
