#include "output/volume.h"

#include "output/form.h"

#include <inttypes.h>
#include <stdlib.h>

/* A content stream of forms, and the resources that name them. */
typedef struct stack {
    fl_buffer content, names;
} stack;

/* One pass of a job leaves out the marks of the other pass's inks, which would call up plates with nothing else. */
static bool add_marks(fl_volume *volume, const fleuron_leaf *leaf, size_t side, fleuron_error *error) {
    const fleuron_writer *writer = volume->writer;
    fl_scene scene = {.inks = writer->inks, .plate = volume->plate, .box_mm = writer->sheet.media_mm};
    const bool is_one_pass = writer->options.only != FLEURON_ONLY_BOTH && !writer->has_plates;
    fl_pdf_part part = {0};
    const bool added =
        fl_marks_add_to(&scene, &writer->marks, side, is_one_pass ? leaf->uses_ink : NULL, error) &&
        (scene.paints.count == 0 || (fl_form_draw(&part, writer, &scene, writer->sheet.height_mm, error) &&
                                     fl_pdf_file_add(&volume->file, &part, &volume->marks[side], error)));
    fl_pdf_part_release(&part);
    fl_scene_release(&scene);
    return added;
}

bool fl_volume_start(fl_volume *volume, fl_draft *draft, fleuron_error *error) {
    const fleuron_writer *writer = volume->writer;
    const fl_pdf_id first_free = fl_background_id(writer, volume->keeps_users_pages ? writer->page.side_count : 0);
    return fl_pdf_file_start(&volume->file, draft, writer->under.page_count > 0 ? writer->under.version : "1.6",
                             first_free, error) &&
           fl_pdf_file_add(&volume->file, volume->keeps_users_pages ? &writer->under.whole : &writer->under.forms,
                           &volume->users_forms, error);
}

static void draw(stack *forms, fl_pdf_id form, const cairo_matrix_t *matrix, bool is_named) {
    if (form == 0) {
        return;
    }
    fl_buffer_text(&forms->content, "q ");
    fl_matrix_text(&forms->content, matrix);
    fl_buffer_print(&forms->content, "cm /X%" PRIu32 " Do Q\n", form);
    if (!is_named) {
        fl_buffer_print(&forms->names, "/X%" PRIu32 " %" PRIu32 " 0 R ", form, form);
    }
}

static void add_resources(fl_pdf_part *part, const stack *forms) {
    fl_buffer_text(&part->text, "/Resources << /XObject << ");
    fl_buffer_join(&part->text, &forms->names);
    fl_buffer_text(&part->text, ">> >> ");
}

static void end_with_content(fl_pdf_part *part, stack *forms) {
    part->text.failed |= forms->content.failed;
    fl_pdf_end_stream(part, forms->content.data, forms->content.size);
    fl_buffer_release(&forms->content);
    fl_buffer_release(&forms->names);
}

static void add_box(fl_buffer *text, const char *key, const fl_sheet *sheet, fleuron_box box_mm) {
    const double left = sheet->media_mm.left;
    fl_buffer_text(text, key);
    fl_form_box(text, (fleuron_box){box_mm.left - left, box_mm.top, box_mm.right - left, box_mm.bottom},
                sheet->media_mm.bottom);
}

static stack stack_page(const fl_volume *volume, size_t page) {
    const fleuron_writer *writer = volume->writer;
    const fl_sheet *sheet = &writer->sheet;
    const size_t side = page % writer->page.side_count;
    stack forms = {0};
    bool names_users_form = false;
    for (size_t place = 0; place < volume->placed.count; place++) {
        const cairo_matrix_t matrix = fl_sheet_place(writer, place, side);
        const fl_pdf_id form = volume->placed.items[place].forms[side];
        draw(&forms, form, &matrix, false);
        if (form != 0 && page < writer->under.page_count) {
            draw(&forms, volume->users_forms + (fl_pdf_id)page, &matrix, names_users_form);
            names_users_form = true;
        }
    }
    cairo_matrix_t to_media;
    cairo_matrix_init_translate(&to_media, -sheet->media_mm.left * FL_POINTS_PER_MM,
                                (sheet->media_mm.bottom - sheet->height_mm) * FL_POINTS_PER_MM);
    draw(&forms, volume->marks[side], &to_media, false);
    return forms;
}

static bool add_page(fl_volume *volume, size_t page, fleuron_error *error) {
    const fl_sheet *sheet = &volume->writer->sheet;
    stack forms = stack_page(volume, page);
    fl_pdf_part part = {0};
    fl_pdf_begin(&part, fl_pdf_reserve(&part));
    const fl_pdf_id contents = fl_pdf_reserve(&part);
    fl_buffer_print(&part.text, "<< /Type /Page /Parent %d 0 R /Contents ", FL_PDF_PAGES);
    fl_pdf_refer(&part, contents);
    add_box(&part.text, "\n/MediaBox ", sheet, sheet->media_mm);
    if (fl_is_for_press(volume->writer)) {
        add_box(&part.text, "/CropBox ", sheet, sheet->media_mm);
        add_box(&part.text, "\n/BleedBox ", sheet, sheet->bleed_mm);
        add_box(&part.text, "/TrimBox ", sheet, (fleuron_box){0, 0, sheet->width_mm, sheet->height_mm});
    }
    add_resources(&part, &forms);
    fl_buffer_text(&part.text, ">>");
    fl_pdf_end(&part);
    fl_pdf_begin(&part, contents);
    fl_buffer_text(&part.text, "<< ");
    end_with_content(&part, &forms);
    fl_pdf_id id = 0;
    return fl_pdf_file_take(&volume->file, &part, &id, error) &&
           (FL_APPEND(volume->pages, id) || fl_fail_memory(error));
}

static bool add_background(fl_volume *volume, size_t side, fleuron_error *error) {
    const fleuron_writer *writer = volume->writer;
    const cairo_matrix_t in_place = {1, 0, 0, 1, 0, 0};
    stack forms = {0};
    draw(&forms, volume->placed.items[0].forms[side], &in_place, false);
    draw(&forms, volume->marks[side], &in_place, false);
    const double reach_mm = writer->page.bleed_mm - writer->sheet.media_mm.left;
    fl_pdf_part part = {0};
    fl_pdf_begin(&part, fl_background_id(writer, side));
    fl_buffer_text(&part.text, "<< /Type /XObject /Subtype /Form /BBox ");
    fl_form_box(&part.text, fl_page_box(&writer->page, reach_mm), writer->page.height_mm);
    add_resources(&part, &forms);
    end_with_content(&part, &forms);
    return fl_pdf_file_take(&volume->file, &part, NULL, error);
}

static bool end_sheet(fl_volume *volume, fleuron_error *error) {
    const size_t side_count = volume->writer->page.side_count;
    const size_t users_count = volume->keeps_users_pages ? 0 : volume->writer->under.page_count;
    /* Every front has its back, so that the next document starts on a new sheet. */
    const size_t page_count = users_count == 0 ? side_count : (users_count + side_count - 1) / side_count * side_count;
    bool ended = true;
    for (size_t page = 0; ended && volume->placed.count > 0 && page < page_count; page++) {
        ended = volume->keeps_users_pages ? add_background(volume, page, error) : add_page(volume, page, error);
    }
    volume->placed.count = 0;
    return ended;
}

bool fl_volume_add(fl_volume *volume, const fleuron_leaf *leaf, fleuron_error *error) {
    const size_t side_count = volume->writer->page.side_count;
    const size_t first_form = volume->plate == FL_COMPOSITE ? 0 : volume->plate * side_count;
    fl_placed placed = {{0}};
    for (size_t side = 0; leaf != NULL && side < side_count; side++) {
        if (!(volume->has_drawn_marks || add_marks(volume, leaf, side, error)) ||
            !fl_pdf_file_add(&volume->file, &leaf->forms[first_form + side], &placed.forms[side], error)) {
            return false;
        }
    }
    volume->has_drawn_marks |= leaf != NULL;
    if (!FL_APPEND(volume->placed, placed)) {
        return fl_fail_memory(error);
    }
    return volume->placed.count < fleuron_writer_places(volume->writer) || end_sheet(volume, error);
}

static bool add_catalog(fl_volume *volume, fleuron_error *error) {
    fl_pdf_part part = {0};
    fl_pdf_begin(&part, FL_PDF_PAGES);
    fl_buffer_print(&part.text, "<< /Type /Pages /Count %zu /Kids [\n", volume->pages.count);
    for (size_t i = 0; i < volume->pages.count; i++) {
        fl_buffer_print(&part.text, "%" PRIu32 " 0 R\n", volume->pages.items[i]);
    }
    fl_buffer_text(&part.text, "] >>");
    fl_pdf_end(&part);
    fl_pdf_begin(&part, FL_PDF_CATALOG);
    /* A print dialogue that shrinks the page to fit would thin every line. */
    fl_buffer_text(&part.text, "<< /ViewerPreferences << /PrintScaling /None >>\n");
    fl_catalog_layers(&part.text, volume->writer);
    fl_catalog_close(&part, volume->writer);
    return fl_pdf_file_take(&volume->file, &part, NULL, error);
}

bool fl_volume_end(fl_volume *volume, fl_credits credits, fleuron_error *error) {
    const bool with_info = !volume->keeps_users_pages || volume->writer->options.press != FLEURON_PRESS_NONE;
    if (!end_sheet(volume, error) || !(volume->keeps_users_pages || add_catalog(volume, error)) ||
        !fl_catalog_describe(&volume->file, volume->writer, volume->plate, credits, with_info, error)) {
        return false;
    }
    fl_pdf_file_end(&volume->file);
    return true;
}

void fl_volume_release(fl_volume *volume) {
    fl_pdf_file_release(&volume->file);
    free(volume->placed.items);
    free(volume->pages.items);
}
