#include "base/text.h"
#include "output/writer.h"

#include <math.h>

enum {
    MOST_PLACES = 10000
};

static size_t how_many(double room_mm, double each_mm) {
    return (size_t)fmax(0, floor(room_mm / each_mm + 1e-9));
}

static fl_sheet arrange(const fleuron_writer *writer, double margin_mm, bool is_turned) {
    const fleuron_page *page = &writer->page;
    fl_sheet sheet = {.is_imposed = true,
                      .is_turned = is_turned,
                      .width_mm = writer->options.sheet_width_mm,
                      .height_mm = writer->options.sheet_height_mm,
                      .cell_width_mm = (is_turned ? page->height_mm : page->width_mm) + 2 * page->bleed_mm,
                      .cell_height_mm = (is_turned ? page->width_mm : page->height_mm) + 2 * page->bleed_mm};
    sheet.columns = how_many(sheet.width_mm - 2 * margin_mm, sheet.cell_width_mm);
    sheet.rows = how_many(sheet.height_mm - 2 * margin_mm, sheet.cell_height_mm);
    const double left = (sheet.width_mm - (double)sheet.columns * sheet.cell_width_mm) / 2;
    const double top = (sheet.height_mm - (double)sheet.rows * sheet.cell_height_mm) / 2;
    sheet.grid_mm = (fleuron_box){left, top, sheet.width_mm - left, sheet.height_mm - top};
    sheet.media_mm = sheet.bleed_mm = (fleuron_box){0, 0, sheet.width_mm, sheet.height_mm};
    return sheet;
}

static fl_sheet lone_page(const fleuron_writer *writer, double margin_mm) {
    const fleuron_page *page = &writer->page;
    const double bleed_mm = fl_is_for_press(writer) ? page->bleed_mm : 0;
    return (fl_sheet){.columns = 1,
                      .rows = 1,
                      .width_mm = page->width_mm,
                      .height_mm = page->height_mm,
                      .cell_width_mm = page->width_mm + 2 * page->bleed_mm,
                      .cell_height_mm = page->height_mm + 2 * page->bleed_mm,
                      .grid_mm = fl_page_box(page, page->bleed_mm),
                      .media_mm = fl_page_box(page, bleed_mm + margin_mm),
                      .bleed_mm = fl_page_box(page, bleed_mm)};
}

bool fl_sheet_plan(fleuron_writer *writer, double margin_mm, fleuron_error *error) {
    if (writer->options.sheet_width_mm == 0) {
        writer->sheet = lone_page(writer, margin_mm);
        return true;
    }
    const fl_sheet upright = arrange(writer, margin_mm, false);
    const fl_sheet turned = arrange(writer, margin_mm, true);
    writer->sheet = turned.columns * turned.rows > upright.columns * upright.rows ? turned : upright;
    const size_t places = fleuron_writer_places(writer);
    if (places == 0) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                       "the document doesn't fit a sheet of %s x %s mm: with its bleed and marks it needs %s x %s mm; "
                       "choose a larger sheet",
                       fl_decimal(upright.width_mm, 1).text, fl_decimal(upright.height_mm, 1).text,
                       fl_decimal(ceil(upright.cell_width_mm + 2 * margin_mm), 0).text,
                       fl_decimal(ceil(upright.cell_height_mm + 2 * margin_mm), 0).text);
    }
    return places <= MOST_PLACES ||
           fl_fail(error, FLEURON_ERROR_LIMIT, "the sheet would pass the limit of %d documents; choose a smaller one",
                   MOST_PLACES);
}

size_t fleuron_writer_places(const fleuron_writer *writer) {
    return writer->sheet.columns * writer->sheet.rows;
}

cairo_matrix_t fl_sheet_place(const fleuron_writer *writer, size_t place, size_t side) {
    const fl_sheet *sheet = &writer->sheet;
    const size_t row = place / sheet->columns;
    const size_t column = side == 0 ? place % sheet->columns : sheet->columns - 1 - place % sheet->columns;
    const double x_mm = sheet->grid_mm.left + ((double)column + 0.5) * sheet->cell_width_mm - sheet->media_mm.left;
    const double y_mm = sheet->media_mm.bottom - sheet->grid_mm.top - ((double)row + 0.5) * sheet->cell_height_mm;
    /* A head that points left on the front points right once the sheet is turned over. */
    const double sine = !sheet->is_turned ? 0 : side == 0 ? 1 : -1;
    const double cosine = sheet->is_turned ? 0 : 1;
    cairo_matrix_t matrix = {cosine, sine, -sine, cosine, x_mm * FL_POINTS_PER_MM, y_mm * FL_POINTS_PER_MM};
    cairo_matrix_translate(&matrix, -writer->page.width_mm / 2 * FL_POINTS_PER_MM,
                           -writer->page.height_mm / 2 * FL_POINTS_PER_MM);
    return matrix;
}

void fl_matrix_text(fl_buffer *text, const cairo_matrix_t *matrix) {
    FL_BUFFER_NUMBERS(text, matrix->xx, matrix->yx, matrix->xy, matrix->yy, matrix->x0, matrix->y0);
}
