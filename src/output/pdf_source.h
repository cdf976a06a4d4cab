/* A PDF read with qpdf, whether cairo's or a user's, and the copying of its objects into a part. */
#ifndef FL_OUTPUT_PDF_SOURCE_H
#define FL_OUTPUT_PDF_SOURCE_H

#include "output/pdf_part.h"

#include <qpdf/qpdf-c.h>

typedef struct fl_pdf_source {
    qpdf_data pdf;
    const char *path;
} fl_pdf_source;

/* The data and the path must outlive the source, which must be closed even after a failure. */
bool fl_source_open(fl_pdf_source *source, const void *data, size_t size, const char *path, fleuron_error *error);

/* Whether all that was read so far was sound. */
bool fl_source_is_sound(const fl_pdf_source *source, fleuron_error *error);

bool fl_source_fail_damaged(const fl_pdf_source *source, const char *cause, fleuron_error *error);

/* An entry of a dictionary or a stream; a null for anything else. */
qpdf_oh fl_source_entry(const fl_pdf_source *source, qpdf_oh object, const char *key);

bool fl_source_entry_is(const fl_pdf_source *source, qpdf_oh object, const char *key, const char *name);
bool fl_source_has(const fl_pdf_source *source, qpdf_oh object, const char *key);

/* Whether it is an array of exactly `count` numbers. */
bool fl_source_numbers(const fl_pdf_source *source, qpdf_oh array, double *numbers, int count);

/* The keys of a dictionary or a stream, each ending in a NUL. qpdf's own iteration doesn't nest. */
fl_buffer fl_source_keys(const fl_pdf_source *source, qpdf_oh object);

/* Adds a stream, or each of an array of streams, decoded. Fails when `content` would pass `most_bytes`. */
bool fl_source_content(const fl_pdf_source *source, qpdf_oh streams, size_t most_bytes, fl_buffer *content,
                       fleuron_error *error);

void fl_source_close(fl_pdf_source *source);

typedef struct fl_pdf_waiting {
    qpdf_oh object;
    fl_pdf_id id;
} fl_pdf_waiting;

/* Start with the source and the part, and the rest zeroed. */
typedef struct fl_pdf_copier {
    const fl_pdf_source *source;
    fl_pdf_part *part;
    FL_LIST(fl_pdf_id) ids; /* by the source's object number; 0 until first met */
    FL_LIST(fl_pdf_waiting) waiting;
} fl_pdf_copier;

/* References to this indirect object will name `id`, which the caller writes. */
void fl_copy_alias(fl_pdf_copier *copier, qpdf_oh object, fl_pdf_id id);

/* These write into the open object. `left_out` ends in NULL. */
void fl_copy_value(fl_pdf_copier *copier, qpdf_oh value);
void fl_copy_entries(fl_pdf_copier *copier, qpdf_oh dictionary, const char *const *left_out);

/* Between objects: writes all that was referred to, and releases the copier. */
void fl_copy_finish(fl_pdf_copier *copier);

#endif
