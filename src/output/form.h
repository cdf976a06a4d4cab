/* A scene as a PDF Form XObject in the job's colours. cairo draws it; only the colours and resources are ours. */
#ifndef FL_OUTPUT_FORM_H
#define FL_OUTPUT_FORM_H

#include "output/writer.h"

/* The form is the part's first object. It counts in points, up and right from the bottom left corner of a trimmed
 * page of that height. Release the part even after a failure. */
bool fl_form_draw(fl_pdf_part *part, const fleuron_writer *writer, const fl_scene *scene, double height_mm,
                  fleuron_error *error);

/* "[left bottom right top]" in those points. */
void fl_form_box(fl_buffer *text, fleuron_box box_mm, double height_mm);

/* ink.c: the operators that come before and after a passage, and the entries that they need among the resources. */
void fl_ink_begin(fl_buffer *content, const fleuron_writer *writer, const fl_scene *scene, size_t ink);
void fl_ink_end(fl_buffer *content, const fleuron_writer *writer, size_t ink);
void fl_ink_resources(fl_buffer *text, const fleuron_writer *writer, const fl_scene *scene, double height_mm);

#endif
