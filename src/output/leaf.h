/* The inside of a fleuron_leaf, and the writing of one document as PDF. */
#ifndef FL_OUTPUT_LEAF_H
#define FL_OUTPUT_LEAF_H

#include "output/catalog.h"

struct fleuron_leaf {
    const fleuron_writer *writer; /* only compared */
    fl_arena arena;
    const char *title, *serial, *key_id;
    bool *uses_ink; /* on either side */
    size_t form_count;
    fl_pdf_part forms[]; /* plate by plate, and then side by side */
};

bool fl_writer_makes_books(const fleuron_writer *writer, fleuron_error *error);

/* Whether the artwork has the page and the inks that the writer was made for. */
bool fl_writer_accepts(const fleuron_writer *writer, const fleuron_artwork *artwork, fleuron_error *error);

/* A book of one document, which keeps the links, bookmarks and fields of the PDF that it goes under. */
bool fl_leaf_write(const fleuron_writer *writer, const fleuron_leaf *leaf, const char *path, fleuron_error *error);

#endif
