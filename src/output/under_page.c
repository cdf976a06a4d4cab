/* Where a document lies on a user's page: centred, upright as the page is shown, and never rescaled. */
#include "base/text.h"
#include "output/writer.h"

#include <math.h>

/* Programs round a paper size in their own ways. */
static const double SIZE_TOLERANCE_MM = 1;

fleuron_box fl_box_transform(fleuron_box box, const cairo_matrix_t *matrix) {
    fleuron_point corners[] = {
        {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
    for (size_t i = 0; i < FL_COUNT(corners); i++) {
        cairo_matrix_transform_point(matrix, &corners[i].x, &corners[i].y);
    }
    return fl_path_bounds(&(fleuron_path){corners, 1, false}, 0);
}

fleuron_box fl_box_overlap(fleuron_box a, fleuron_box b) {
    const double left = fmax(a.left, b.left);
    const double top = fmax(a.top, b.top);
    return (fleuron_box){left, top, fmax(left, fmin(a.right, b.right)), fmax(top, fmin(a.bottom, b.bottom))};
}

void fl_box_text(fl_buffer *text, fleuron_box box) {
    fl_buffer_text(text, "[");
    FL_BUFFER_NUMBERS(text, box.left, box.top, box.right, box.bottom);
    fl_buffer_text(text, "] ");
}

static fleuron_box narrow(const fl_pdf_source *source, qpdf_oh page, const char *key, fleuron_box outer) {
    double n[4];
    if (!fl_source_numbers(source, fl_source_entry(source, page, key), n, 4)) {
        return outer;
    }
    return fl_box_overlap(outer, (fleuron_box){fmin(n[0], n[2]), fmin(n[1], n[3]), fmax(n[0], n[2]), fmax(n[1], n[3])});
}

static bool fits(const fleuron_page *page, double width_mm, double height_mm, double margin_mm) {
    return fabs(page->width_mm + 2 * margin_mm - width_mm) <= SIZE_TOLERANCE_MM &&
           fabs(page->height_mm + 2 * margin_mm - height_mm) <= SIZE_TOLERANCE_MM;
}

static bool fail_size(const fl_survey *survey, size_t index, double width_mm, double height_mm, fleuron_error *error) {
    const fleuron_page *page = &survey->writer->page;
    const fl_digits width = fl_decimal(width_mm, 1);
    const fl_digits height = fl_decimal(height_mm, 1);
    return fl_fail(error, FLEURON_ERROR_INPUT,
                   "%s: page %zu is %s x %s mm, but the design is %s x %s mm, and its lines are never rescaled; %s, or "
                   "change the design's page to %s x %s mm (`fleuron patterns NAME` prints a built-in to edit)",
                   survey->source.path, index + 1, width.text, height.text, fl_decimal(page->width_mm, 1).text,
                   fl_decimal(page->height_mm, 1).text,
                   fits(page, height_mm, width_mm, 0) ? "change the PDF's orientation"
                                                      : "export the PDF at the design's size",
                   width.text, height.text);
}

bool fl_under_measure(fl_survey *survey, size_t index, fleuron_error *error) {
    const fl_pdf_source *source = &survey->source;
    const fleuron_page *design = &survey->writer->page;
    fl_under_page *page = &survey->pages[index];
    page->object = qpdf_get_page_n(source->pdf, index);
    const fleuron_box media = narrow(source, page->object, "/MediaBox", (fleuron_box){-1e9, -1e9, 1e9, 1e9});
    page->crop = narrow(source, page->object, "/CropBox", media);
    const fleuron_box trim = narrow(source, page->object, "/TrimBox", page->crop);
    double unit = 1;
    double degrees = 0;
    qpdf_oh_get_value_as_number(source->pdf, fl_source_entry(source, page->object, "/UserUnit"), &unit);
    qpdf_oh_get_value_as_number(source->pdf, fl_source_entry(source, page->object, "/Rotate"), &degrees);
    if (media.right == 1e9 || !(unit > 0 && unit < 1e6) || fmod(degrees, 90) != 0) {
        return fl_source_fail_damaged(source, "a page's size or rotation makes no sense", error);
    }
    /* A viewer turns the page clockwise, so the artwork turns the other way. */
    const double sine = round(sin(fmod(degrees, 360) * M_PI / 180));
    const double cosine = round(cos(fmod(degrees, 360) * M_PI / 180));
    const double across_mm = (trim.right - trim.left) * unit / FL_POINTS_PER_MM;
    const double up_mm = (trim.bottom - trim.top) * unit / FL_POINTS_PER_MM;
    const double width_mm = sine == 0 ? across_mm : up_mm;
    const double height_mm = sine == 0 ? up_mm : across_mm;
    if (!fits(design, width_mm, height_mm, 0) && !fits(design, width_mm, height_mm, design->bleed_mm)) {
        return fail_size(survey, index, width_mm, height_mm, error);
    }
    cairo_matrix_init(&page->from_form, cosine / unit, sine / unit, -sine / unit, cosine / unit,
                      (trim.left + trim.right) / 2, (trim.top + trim.bottom) / 2);
    cairo_matrix_translate(&page->from_form, -design->width_mm / 2 * FL_POINTS_PER_MM,
                           -design->height_mm / 2 * FL_POINTS_PER_MM);
    return true;
}
