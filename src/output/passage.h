/* A scene cut into passages, and the PDF content that cairo makes of each, without its colour. */
#ifndef FL_OUTPUT_PASSAGE_H
#define FL_OUTPUT_PASSAGE_H

#include "output/pdf_source.h"
#include "output/scene.h"

/* Paints that follow one another in one ink: either all text, or all outlines. */
typedef struct fl_passage {
    size_t first, end; /* among the pieces */
    size_t ink;
    bool is_text;
    fl_buffer content;
} fl_passage;

typedef struct fl_passages {
    fleuron_box box_mm;
    FL_LIST(fl_paint) pieces; /* the scene's paints, with the large ones cut up */
    FL_LIST(fl_passage) list;
    /* cairo's PDF of all the text, a page for each passage, so that a font is embedded once. */
    fl_buffer text_bytes;
    fl_pdf_source text;
    bool keeps_text; /* false where the text had to become outlines */
} fl_passages;

/* Where the cuts fall depends on the scene alone. Release the passages even after a failure. */
bool fl_passages_draw(fl_passages *passages, const fl_scene *scene, unsigned threads, fleuron_error *error);

/* The content counts in points from this corner, up and to the right. */
fleuron_point fl_passages_origin_mm(const fl_passages *passages);

/* Writes the dictionary of the fonts that the content names. */
void fl_passages_copy_fonts(const fl_passages *passages, fl_pdf_copier *copier);

void fl_passages_release(fl_passages *passages);

#endif
