/* Which options go together, and with which format. */
#include "base/options.h"
#include "base/text.h"
#include "output/picture.h"
#include "output/writer.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

static const double USUAL_DPI = 600, LEAST_DPI = 10, MOST_DPI = 4000;
/* A page of 200 inches is the most that PDF readers need take. */
static const double MOST_SHEET_MM = 5000;
/* Room for an SRA2 plate at the highest resolution; a colour picture must stay under TIFF's 4 GB. */
static const double MOST_PLATE_PIXELS = 8e9, MOST_COLOUR_PIXELS = 2e9;
static const gint64 LAST_DATE = 253402300799;

bool fl_format_of(const char *path, fl_format *format, fleuron_error *error) {
    static const struct {
        const char *extension;
        fl_format format;
    } formats[] = {{".pdf", FL_FORMAT_PDF},
                   {".svg", FL_FORMAT_SVG},
                   {".png", FL_FORMAT_PNG},
                   {".tif", FL_FORMAT_TIFF},
                   {".tiff", FL_FORMAT_TIFF}};
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension != NULL && i < FL_COUNT(formats); i++) {
        if (g_ascii_strcasecmp(extension, formats[i].extension) == 0) {
            *format = formats[i].format;
            return true;
        }
    }
    return fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s: unknown extension; end the name in .pdf, .svg, .png or .tif",
                   path);
}

static const char *fault_in_values(const fleuron_output_options *options) {
    const double width_mm = options->sheet_width_mm;
    const double height_mm = options->sheet_height_mm;
    if ((unsigned)options->press > FLEURON_PRESS_CMYK || (unsigned)options->only > FLEURON_ONLY_DOCUMENT) {
        return "the press or the pass is not one that this version knows";
    }
    if (options->dpi != 0 && !(options->dpi >= LEAST_DPI && options->dpi <= MOST_DPI)) {
        return "--dpi is outside its limits; give 10 to 4000";
    }
    if ((width_mm != 0 || height_mm != 0) &&
        !(width_mm > 0 && height_mm > 0 && width_mm <= MOST_SHEET_MM && height_mm <= MOST_SHEET_MM)) {
        return "--sheet is outside its limits; give a width and a height of up to 5000 mm";
    }
    return NULL;
}

static const char *fault_in_mixture(const fleuron_writer *writer) {
    const fleuron_output_options *options = &writer->options;
    const bool is_pdf = writer->format == FL_FORMAT_PDF;
    const bool for_press = options->press != FLEURON_PRESS_NONE;
    const bool is_imposed = options->sheet_width_mm > 0;
    const struct {
        bool applies;
        const char *fault;
    } rules[] = {
        {options->press == FLEURON_PRESS_CMYK && writer->has_plates,
         "{ink} writes a plate for each ink, which --press cmyk doesn't have; use --press spot, or leave out {ink}"},
        {for_press && !is_pdf && !(writer->format == FL_FORMAT_TIFF && writer->has_plates),
         "this format can't hold what --press writes; end the name in .pdf, or in {ink}.tif for plates"},
        {options->profile != NULL && (!for_press || !is_pdf),
         "--profile needs --press spot or --press cmyk, and a PDF"},
        {options->marks && writer->format == FL_FORMAT_SVG, "SVG has no --marks; end the name in .pdf"},
        {options->marks && !fl_is_for_press(writer) && !is_imposed,
         "--marks go outside the bleed, so they need --press, --sheet or {ink}"},
        {options->under != NULL && (!is_pdf || writer->has_plates),
         "--under writes one PDF in colour; end the name in .pdf, without {ink}"},
        {is_imposed && !is_pdf, "--sheet writes a PDF; end the name in .pdf"},
    };
    for (size_t i = 0; i < FL_COUNT(rules); i++) {
        if (rules[i].applies) {
            return rules[i].fault;
        }
    }
    return NULL;
}

static bool read_date(fleuron_writer *writer, fleuron_error *error) {
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    gint64 seconds = time(NULL);
    if (epoch != NULL && epoch[0] != '\0' && !g_ascii_string_to_signed(epoch, 10, 0, LAST_DATE, &seconds, NULL)) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                       "SOURCE_DATE_EPOCH is not a date; give whole seconds since 1970, or unset it");
    }
    writer->date = (time_t)seconds;
    return true;
}

static bool keep_path(fl_arena *arena, const char **path, fleuron_error *error) {
    if (*path == NULL) {
        return true;
    }
    *path = fl_arena_string(arena, *path);
    return *path != NULL || fl_fail_memory(error);
}

bool fl_writer_take_options(fleuron_writer *writer, const char *path, const fleuron_output_options *options,
                            fleuron_error *error) {
    writer->options = (fleuron_output_options)FLEURON_OUTPUT_OPTIONS;
    if (!fl_options_take(&writer->options, sizeof writer->options, options, error) ||
        !fl_format_of(path, &writer->format, error)) {
        return false;
    }
    writer->has_plates = fl_path_has_plates(path);
    const char *fault = fault_in_values(&writer->options);
    fault = fault != NULL ? fault : fault_in_mixture(writer);
    if (fault != NULL) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s: %s", path, fault);
    }
    writer->options.dpi = writer->options.dpi != 0 ? writer->options.dpi : USUAL_DPI;
    return keep_path(&writer->arena, &writer->options.profile, error) &&
           keep_path(&writer->arena, &writer->options.under, error) &&
           (writer->format != FL_FORMAT_PDF || read_date(writer, error));
}

bool fl_writer_check_pixels(fleuron_writer *writer, const char *path, fleuron_error *error) {
    if (writer->format != FL_FORMAT_PNG && writer->format != FL_FORMAT_TIFF) {
        return true;
    }
    const fl_raster_view view = fl_picture_view(writer->sheet.media_mm, writer->options.dpi);
    const double most = writer->has_plates ? MOST_PLATE_PIXELS : MOST_COLOUR_PIXELS;
    if ((double)view.width * (double)view.height > most) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "%s: %zu x %zu pixels passes the limit of %s million; lower --dpi",
                       path, view.width, view.height, fl_decimal(most / 1e6, 0).text);
    }
    return writer->format != FL_FORMAT_TIFF || !writer->has_plates || writer->options.dpi >= 1200 ||
           fl_writer_warn(writer, "a 1-bit plate under 1200 dpi makes fine lines uneven; platesetters take --dpi 2400",
                          error);
}
