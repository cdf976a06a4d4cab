/* What a PDF says about itself: its catalog, layers, Info, XMP and output intent. */
#ifndef FL_OUTPUT_CATALOG_H
#define FL_OUTPUT_CATALOG_H

#include "output/pdf_file.h"
#include "output/writer.h"

/* References to the inks' layers, and the catalog's whole entry for them. */
void fl_catalog_layer_list(fl_buffer *text, const fleuron_writer *writer);
void fl_catalog_layers(fl_buffer *text, const fleuron_writer *writer);

/* Adds the other entries of ours to an open catalog, and ends it. */
void fl_catalog_close(fl_pdf_part *part, const fleuron_writer *writer);

typedef struct fl_credits {
    const char *title, *subject;
} fl_credits;

/* Comes last, since the document's id is a digest of the rest. Adds all that the catalog names but the pages;
 * `with_info` is false where a user's PDF brought its own. */
bool fl_catalog_describe(fl_pdf_file *file, const fleuron_writer *writer, size_t plate, fl_credits credits,
                         bool with_info, fleuron_error *error);

#endif
