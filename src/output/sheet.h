/* Where documents lie on a page. Without a sheet size the page is the document's own, with one place. */
#ifndef FL_OUTPUT_SHEET_H
#define FL_OUTPUT_SHEET_H

#include "output/buffer.h"
#include "output/scene.h"

/* Lengths run from the top left corner of the sheet, or of the lone document's trim. */
typedef struct fl_sheet {
    bool is_imposed;
    bool is_turned; /* documents lie on their sides */
    size_t columns, rows;
    double width_mm, height_mm;
    double cell_width_mm, cell_height_mm; /* a document as it lies, with its bleed */
    fleuron_box grid_mm;                  /* all the cells; centred, so that a back falls behind its front */
    fleuron_box media_mm, bleed_mm;
} fl_sheet;

/* Fills in writer->sheet, keeping a margin outside the bleed for marks. */
bool fl_sheet_plan(fleuron_writer *writer, double margin_mm, fleuron_error *error);

/* From a form's points to the page's. */
cairo_matrix_t fl_sheet_place(const fleuron_writer *writer, size_t place, size_t side);

/* A matrix as the six operands of `cm`. */
void fl_matrix_text(fl_buffer *text, const cairo_matrix_t *matrix);

#endif
