/* A user's own PDF, read once and kept ready to go over any document's artwork. */
#ifndef FL_OUTPUT_UNDER_H
#define FL_OUTPUT_UNDER_H

#include "output/pdf_source.h"
#include "output/scene.h"

/* Zeroed without --under. */
typedef struct fl_under {
    size_t page_count;
    char version[4];
    const char *title;    /* or NULL */
    const char *not_pdfx; /* what keeps it from being PDF/X-4, or NULL */
    bool needs_own_file;  /* it would look different as plain forms: it has fields, comments or layers */
    /* For one document: the whole file, whose pages first paint fl_background_id(). It has the catalog, and
     * also the Info dictionary unless the job is for a press. */
    fl_pdf_part whole;
    /* For a book: each page as a form, in a document's points. They are the part's first objects. */
    fl_pdf_part forms;
} fl_under;

/* Fills in writer->under, and adds the warnings. */
bool fl_under_prepare(fleuron_writer *writer, fleuron_error *error);

void fl_under_release(fl_under *under);

/* In a page's own units, where `top` is the lower number as in any fleuron_box. */
typedef struct fl_under_page {
    qpdf_oh object;
    fleuron_box crop;
    cairo_matrix_t from_form; /* from a document's points */
} fl_under_page;

/* What the functions that read a user's PDF share. */
typedef struct fl_survey {
    fleuron_writer *writer;
    fl_pdf_source source;
    fl_under_page *pages;
    size_t unpacked_bytes;
} fl_survey;

/* Unpacks streams of content within the limits. */
bool fl_survey_content(fl_survey *survey, qpdf_oh streams, fl_buffer *content, fleuron_error *error);

/* under_page.c: finds where the document lies on a page, or says what to change. */
bool fl_under_measure(fl_survey *survey, size_t index, fleuron_error *error);
fleuron_box fl_box_transform(fleuron_box box, const cairo_matrix_t *matrix);
fleuron_box fl_box_overlap(fleuron_box a, fleuron_box b);
void fl_box_text(fl_buffer *text, fleuron_box box);

/* under_cover.c: whether a page's content paints over nearly all of it. */
bool fl_under_is_covered(fl_survey *survey, const fl_under_page *page, const fl_buffer *content, bool *is_covered,
                         fleuron_error *error);

/* under_pdfx.c: sets writer->under.not_pdfx. */
bool fl_under_judge(fl_survey *survey, fleuron_error *error);

/* under_whole.c: changes the source's pages, and makes writer->under.whole. */
bool fl_under_copy_whole(fl_survey *survey, const char *unique, fleuron_error *error);

#endif
