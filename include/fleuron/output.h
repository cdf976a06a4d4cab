/* From artwork to files: for the screen, for the press, as plates, and many documents in one PDF.
 *
 * A path's extension picks the format, in any letter case: .pdf, .svg, .png, .tif or .tiff.
 * "{ink}" in a path writes one plate for each ink; no other brace means anything.
 * A PDF holds both sides. In the other formats the back of note.png is note-back.png.
 * Files appear whole or not at all, and the same inputs give the same bytes (with SOURCE_DATE_EPOCH set, for PDF). */
#ifndef FLEURON_OUTPUT_H
#define FLEURON_OUTPUT_H

#include <fleuron/artwork.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum fleuron_press {
    FLEURON_PRESS_NONE, /* RGB at the trimmed size */
    FLEURON_PRESS_SPOT, /* PDF/X-4, with a Separation colour and a layer for each ink */
    FLEURON_PRESS_CMYK  /* PDF/X-4 in process colours */
} fleuron_press;

typedef enum fleuron_only {
    FLEURON_ONLY_BOTH,    /* the whole document */
    FLEURON_ONLY_STOCK,   /* the layers with `mark: design` */
    FLEURON_ONLY_DOCUMENT /* the rest */
} fleuron_only;

typedef struct fleuron_output_options {
    size_t size;
    double dpi;       /* of PNG and TIFF, up to 4000; 0 for 600 */
    unsigned threads; /* for one file; 0 for every core */
    fleuron_press press;
    fleuron_only only;
    bool marks;          /* crop and registration marks, ink names and patches */
    const char *profile; /* the press's CMYK ICC profile; NULL for FOGRA39 */
    const char *under;   /* a PDF whose pages the artwork goes beneath, or NULL */
    /* The sheet on which a book imposes its documents; 0 for one document a page. */
    double sheet_width_mm, sheet_height_mm;
} fleuron_output_options;

#define FLEURON_OUTPUT_OPTIONS                                                                                         \
    { sizeof(fleuron_output_options), 0, 0, FLEURON_PRESS_NONE, FLEURON_ONLY_BOTH, false, NULL, NULL, 0, 0 }

/* Writes one document. `options` may be NULL. Fails as fleuron_writer_new() and fleuron_writer_write() do. */
bool fleuron_artwork_write(const fleuron_artwork *artwork, const char *path, const fleuron_output_options *options,
                           fleuron_error *error);

/* Checked options, with their profile and PDF read once, for any number of documents of one design.
 * It never changes, so threads may share it. */
typedef struct fleuron_writer fleuron_writer;

/* Writes nothing. `path` only shows the format and whether there are plates, so it may still be a template.
 * Nothing passed in need outlive the call. Fails with FLEURON_ERROR_ARGUMENT (options that don't go together),
 * FLEURON_ERROR_FILE or FLEURON_ERROR_INPUT (the profile or the PDF), FLEURON_ERROR_DESIGN (ink names that clash)
 * or FLEURON_ERROR_LIMIT. */
fleuron_writer *fleuron_writer_new(const fleuron_design *design, const char *path,
                                   const fleuron_output_options *options, fleuron_error *error);

/* Such as a page that hides the background. NULL past the last. */
const char *fleuron_writer_warning(const fleuron_writer *writer, size_t index);

/* The files that writing to `path` makes, ending in NULL. One free() releases the list and its names. */
char **fleuron_writer_files(const fleuron_writer *writer, const char *path, fleuron_error *error);

/* No file gets its name until all are complete. Fails with FLEURON_ERROR_FILE, or FLEURON_ERROR_ARGUMENT when
 * `path` has another format's extension, or names the writer's own profile or PDF. */
bool fleuron_writer_write(const fleuron_writer *writer, const fleuron_artwork *artwork, const char *path,
                          fleuron_error *error);

/* How many documents a sheet holds: 1 without a sheet size. */
size_t fleuron_writer_places(const fleuron_writer *writer);

void fleuron_writer_free(fleuron_writer *writer);

/* One document, drawn and compressed for a book. Making it is the slow step, and any thread may do it. */
typedef struct fleuron_leaf fleuron_leaf;

/* The artwork need not outlive the leaf. Fails with FLEURON_ERROR_ARGUMENT unless the writer's format is PDF. */
fleuron_leaf *fleuron_leaf_new(const fleuron_writer *writer, const fleuron_artwork *artwork, fleuron_error *error);

/* About how many bytes it adds to a book. */
size_t fleuron_leaf_size(const fleuron_leaf *leaf);

void fleuron_leaf_free(fleuron_leaf *leaf);

/* Many documents in one PDF (or one for each plate), written as they come. For one thread at a time. */
typedef struct fleuron_book fleuron_book;

/* The writer must outlive the book. */
fleuron_book *fleuron_book_open(const fleuron_writer *writer, const char *path, fleuron_error *error);

/* Fills the next place: along each row of the sheet's front, from the top, and then the next sheet. A sheet's back
 * follows its front, for turning about the upright axis. A NULL leaf leaves its place empty. The leaf stays the
 * caller's. Fails with FLEURON_ERROR_LIMIT when a file would pass 9 GB. After a failure, discard the book. */
bool fleuron_book_add(fleuron_book *book, const fleuron_leaf *leaf, fleuron_error *error);

/* Finishes the last sheet and gives the file its name. Frees the book whether or not it succeeds. */
bool fleuron_book_publish(fleuron_book *book, fleuron_error *error);

/* Frees the book and leaves no file. Accepts NULL. */
void fleuron_book_discard(fleuron_book *book);

#ifdef __cplusplus
}
#endif

#endif
