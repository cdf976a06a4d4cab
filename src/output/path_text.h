/* Rewriting the path data that cairo gives an SVG: absolute M, L, C and Z, with a space after every word.
 * Numbers are cut to a thousandth of a point (0.35 um), and a move that starts nothing is dropped, since editors show
 * it as a stray point. */
#ifndef FL_OUTPUT_PATH_TEXT_H
#define FL_OUTPUT_PATH_TEXT_H

#include "output/buffer.h"

void fl_path_text_svg(const char *data, size_t size, fl_buffer *text);
void fl_path_text_pdf(const char *data, size_t size, fl_buffer *text);

#endif
