/* PDF objects that get their numbers only when they join a file, so that any thread can prepare them. */
#ifndef FL_OUTPUT_PDF_PART_H
#define FL_OUTPUT_PDF_PART_H

#include "base/list.h"
#include "output/buffer.h"

#include <stdint.h>

/* An object's number in the file or, with FL_PDF_LOCAL set, in its part. */
typedef uint32_t fl_pdf_id;

#define FL_PDF_LOCAL 0x80000000U

/* The same in every file, so that a part can name them. */
enum {
    FL_PDF_CATALOG = 1,
    FL_PDF_PAGES,
    FL_PDF_INFO,
    FL_PDF_FIRST_LAYER
};

/* Where a number is left out of the text. */
typedef struct fl_pdf_gap {
    size_t at;
    fl_pdf_id id;
    bool starts_object;
} fl_pdf_gap;

/* Zeroed, it is empty. text.failed tells of any failed allocation. */
typedef struct fl_pdf_part {
    fl_buffer text;
    FL_LIST(fl_pdf_gap) gaps;
    uint32_t local_count;
} fl_pdf_part;

fl_pdf_id fl_pdf_reserve(fl_pdf_part *part);

/* Between these two goes the object's text. Objects don't nest. */
void fl_pdf_begin(fl_pdf_part *part, fl_pdf_id id);
void fl_pdf_end(fl_pdf_part *part);

void fl_pdf_refer(fl_pdf_part *part, fl_pdf_id id);

/* Each closes an open dictionary, adds the stream and ends the object. */
void fl_pdf_end_stream(fl_pdf_part *part, const void *data, size_t size);
void fl_pdf_end_deflated(fl_pdf_part *part, const void *data, size_t size);

/* UTF-8, escaped as a name (given without its slash) or as a text string. */
void fl_pdf_name(fl_buffer *text, const char *name);
void fl_pdf_string(fl_buffer *text, const char *string);

void fl_pdf_part_release(fl_pdf_part *part);

#endif
