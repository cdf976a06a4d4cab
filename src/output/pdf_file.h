/* A PDF written as it grows. qpdf's writer holds a whole document in memory; this keeps eight bytes an object. */
#ifndef FL_OUTPUT_PDF_FILE_H
#define FL_OUTPUT_PDF_FILE_H

#include "base/file.h"
#include "key/digest.h"
#include "output/pdf_part.h"

typedef struct fl_pdf_file {
    fl_draft *draft; /* the caller's */
    uint64_t size;
    fl_digest digest; /* of every part so far */
    FL_LIST(uint64_t) offsets;
} fl_pdf_file;

/* Numbers below `first_free` are kept for the objects that parts name outright. `version` is such as "1.6". */
bool fl_pdf_file_start(fl_pdf_file *file, fl_draft *draft, const char *version, fl_pdf_id first_free,
                       fleuron_error *error);

/* `base`, which may be NULL, receives what fl_pdf_number() needs. */
bool fl_pdf_file_add(fl_pdf_file *file, const fl_pdf_part *part, fl_pdf_id *base, fleuron_error *error);

/* Likewise for a part that is needed no more, which it releases. */
bool fl_pdf_file_take(fl_pdf_file *file, fl_pdf_part *part, fl_pdf_id *base, fleuron_error *error);

static inline fl_pdf_id fl_pdf_number(fl_pdf_id id, fl_pdf_id base) {
    return (id & FL_PDF_LOCAL) != 0 ? base + (id & ~FL_PDF_LOCAL) : id;
}

/* The cross-reference table and the trailer. The draft reports any failure to write. */
void fl_pdf_file_end(fl_pdf_file *file);

void fl_pdf_file_release(fl_pdf_file *file);

#endif
