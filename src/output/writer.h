/* The inside of a fleuron_writer: everything about a job that is the same for each of its documents. */
#ifndef FL_OUTPUT_WRITER_H
#define FL_OUTPUT_WRITER_H

#include "base/file.h"
#include "output/marks.h"
#include "output/palette.h"
#include "output/sheet.h"
#include "output/under.h"

#include <time.h>

typedef enum fl_format {
    FL_FORMAT_PDF,
    FL_FORMAT_SVG,
    FL_FORMAT_PNG,
    FL_FORMAT_TIFF
} fl_format;

/* By the extension, in any letter case. */
bool fl_format_of(const char *path, fl_format *format, fleuron_error *error);

struct fleuron_writer {
    fl_arena arena;
    fleuron_output_options options;
    fl_format format;
    bool has_plates;
    time_t date;
    const char *design_id;
    fleuron_page page;
    const fleuron_ink *inks;
    size_t ink_count;
    fl_palette palette;
    fl_sheet sheet;
    fl_marks marks;
    fl_under under;
    FL_LIST(const char *) warnings;
};

/* A job writes one file, or set of files, for each plate; in colour there is one in all. */
static inline size_t fl_plate_count(const fleuron_writer *writer) {
    return writer->has_plates ? writer->ink_count : 1;
}

static inline size_t fl_plate_at(const fleuron_writer *writer, size_t index) {
    return writer->has_plates ? index : FL_COMPOSITE;
}

/* Spot inks have a layer each, numbered from FL_PDF_FIRST_LAYER. */
static inline size_t fl_layer_count(const fleuron_writer *writer) {
    return writer->options.press != FLEURON_PRESS_SPOT ? 0 : writer->has_plates ? 1 : writer->ink_count;
}

/* For a press, the layers are followed by the XMP metadata and the output intent. */
static inline fl_pdf_id fl_metadata_id(const fleuron_writer *writer) {
    return (fl_pdf_id)(FL_PDF_FIRST_LAYER + fl_layer_count(writer));
}

static inline fl_pdf_id fl_intent_id(const fleuron_writer *writer) {
    return fl_metadata_id(writer) + 1;
}

/* Then come the backgrounds that a user's pages name. */
static inline fl_pdf_id fl_background_id(const fleuron_writer *writer, size_t side) {
    return fl_metadata_id(writer) + (writer->options.press != FLEURON_PRESS_NONE ? 2U : 0U) + (fl_pdf_id)side;
}

/* Whether pages run out to the bleed and have a TrimBox. */
static inline bool fl_is_for_press(const fleuron_writer *writer) {
    return writer->options.press != FLEURON_PRESS_NONE || writer->has_plates;
}

/* What a writer needs of a design, which an artwork also has. */
typedef struct fl_job_design {
    const char *id;
    fleuron_page page;
    const fleuron_ink *inks;
    size_t ink_count;
} fl_job_design;

fleuron_writer *fl_writer_new(const fl_job_design *design, const char *path, const fleuron_output_options *options,
                              fleuron_error *error);

/* Takes a message from the writer's arena. NULL stands for memory that ran out. */
bool fl_writer_warn(fleuron_writer *writer, const char *message, fleuron_error *error);

/* options.c: reads the format from the path, and checks that the options go together. */
bool fl_writer_take_options(fleuron_writer *writer, const char *path, const fleuron_output_options *options,
                            fleuron_error *error);

/* Once the sheet is planned: that a picture of it is within the limits. */
bool fl_writer_check_pixels(fleuron_writer *writer, const char *path, fleuron_error *error);

/* files.c: the drafts of one path's files, plate by plate and then side by side. */
typedef struct fl_drafts {
    char **paths;
    fl_draft **items;
    size_t count;
} fl_drafts;

bool fl_path_has_plates(const char *path);
bool fl_drafts_open(fl_drafts *drafts, const fleuron_writer *writer, const char *path, fleuron_error *error);
bool fl_drafts_publish(fl_drafts *drafts, fleuron_error *error);

/* Discards what was not published. */
void fl_drafts_release(fl_drafts *drafts);

#endif
