/* A user's PDF with nothing lost: each page gains one stream in front, which paints the background. */
#include "output/catalog.h"

#include <stdio.h>
#include <string.h>

typedef struct background {
    qpdf_oh stand_in;
    char name[48];
} background;

static qpdf_oh own_dictionary(const fl_pdf_source *source, qpdf_oh parent, const char *key) {
    if (!qpdf_oh_is_dictionary(source->pdf, fl_source_entry(source, parent, key))) {
        qpdf_oh_replace_key(source->pdf, parent, key, qpdf_oh_new_dictionary(source->pdf));
    }
    return fl_source_entry(source, parent, key);
}

static bool set_box(const fl_survey *survey, const fl_under_page *page, const char *key, fleuron_box box_mm) {
    const double k = FL_POINTS_PER_MM;
    fl_buffer text = {0};
    /* The box is the same distance from the trim all round, so it needs no turning over. */
    fl_box_text(&text,
                fl_box_transform((fleuron_box){box_mm.left * k, box_mm.top * k, box_mm.right * k, box_mm.bottom * k},
                                 &page->from_form));
    fl_buffer_add(&text, "", 1);
    const bool made = !text.failed;
    if (made) {
        qpdf_oh_replace_key(survey->source.pdf, page->object, key, qpdf_oh_parse(survey->source.pdf, text.data));
    }
    fl_buffer_release(&text);
    return made;
}

static bool make_ready_for_press(const fl_survey *survey, const fl_under_page *page) {
    const fleuron_writer *writer = survey->writer;
    /* A page that blends in RGB would turn the inks beneath it into process colours. */
    qpdf_oh_remove_key(survey->source.pdf, page->object, "/Group");
    qpdf_oh_remove_key(survey->source.pdf, page->object, "/ArtBox");
    return set_box(survey, page, "/MediaBox", writer->sheet.media_mm) &&
           set_box(survey, page, "/CropBox", writer->sheet.media_mm) &&
           set_box(survey, page, "/BleedBox", writer->sheet.bleed_mm) &&
           set_box(survey, page, "/TrimBox", fl_page_box(&writer->page, 0));
}

static bool put_beneath(const fl_survey *survey, const fl_under_page *page, const background *side) {
    const fl_pdf_source *source = &survey->source;
    qpdf_data pdf = source->pdf;
    const bool for_press = survey->writer->options.press != FLEURON_PRESS_NONE;
    fl_buffer text = {0};
    /* As an artifact, it leaves a tagged PDF's structure whole. */
    fl_buffer_text(&text, "/Artifact BMC q ");
    fl_matrix_text(&text, &page->from_form);
    fl_buffer_print(&text, "cm %s Do Q EMC\n", side->name);
    if (for_press) {
        FL_BUFFER_NUMBERS(&text, page->crop.left, page->crop.top, page->crop.right - page->crop.left,
                          page->crop.bottom - page->crop.top);
        fl_buffer_text(&text, "re W n\n");
    }
    const qpdf_oh first = qpdf_oh_new_stream(pdf);
    const bool made = !text.failed;
    qpdf_oh_replace_stream_data(pdf, first, (const unsigned char *)(made ? text.data : ""), made ? text.size : 0,
                                qpdf_oh_new_null(pdf), qpdf_oh_new_null(pdf));
    fl_buffer_release(&text);
    const qpdf_oh contents = qpdf_oh_wrap_in_array(pdf, first);
    const qpdf_oh own = qpdf_oh_wrap_in_array(pdf, fl_source_entry(source, page->object, "/Contents"));
    for (int i = 0; i < qpdf_oh_get_array_n_items(pdf, own); i++) {
        if (qpdf_oh_is_stream(pdf, qpdf_oh_get_array_item(pdf, own, i))) {
            qpdf_oh_append_item(pdf, contents, qpdf_oh_get_array_item(pdf, own, i));
        }
    }
    qpdf_oh_replace_key(pdf, page->object, "/Contents", contents);
    qpdf_oh_replace_key(pdf, own_dictionary(source, own_dictionary(source, page->object, "/Resources"), "/XObject"),
                        side->name, side->stand_in);
    return made && (!for_press || make_ready_for_press(survey, page));
}

static void add_array(fl_pdf_copier *copier, const fleuron_writer *writer, qpdf_oh theirs) {
    qpdf_data pdf = copier->source->pdf;
    fl_buffer_text(&copier->part->text, "[");
    fl_catalog_layer_list(&copier->part->text, writer);
    for (int i = 0; qpdf_oh_is_array(pdf, theirs) && i < qpdf_oh_get_array_n_items(pdf, theirs); i++) {
        fl_copy_value(copier, qpdf_oh_get_array_item(pdf, theirs, i));
    }
    fl_buffer_text(&copier->part->text, "] ");
}

static void merge_layers(fl_pdf_copier *copier, const fleuron_writer *writer, qpdf_oh theirs) {
    const fl_pdf_source *source = copier->source;
    const qpdf_oh usual = fl_source_entry(source, theirs, "/D");
    fl_buffer *text = &copier->part->text;
    fl_buffer_text(text, "/OCProperties << ");
    fl_copy_entries(copier, theirs, (const char *const[]){"/OCGs", "/D", NULL});
    fl_buffer_text(text, "/OCGs ");
    add_array(copier, writer, fl_source_entry(source, theirs, "/OCGs"));
    fl_buffer_text(text, "/D << ");
    fl_copy_entries(copier, usual, (const char *const[]){"/Order", "/ON", NULL});
    fl_buffer_text(text, "/Order ");
    add_array(copier, writer, fl_source_entry(source, usual, "/Order"));
    fl_buffer_text(text, "/ON ");
    add_array(copier, writer, fl_source_entry(source, usual, "/ON"));
    fl_buffer_text(text, ">> >>\n");
}

/* A claim of PDF/A or PDF/X was made of other pages than these. */
static bool drop_claims(fl_survey *survey, qpdf_oh root, fleuron_error *error) {
    fl_buffer xmp = {0};
    bool read = fl_survey_content(survey, fl_source_entry(&survey->source, root, "/Metadata"), &xmp, error);
    if (read && (memmem(xmp.data, xmp.size, "pdfaid:part", strlen("pdfaid:part")) != NULL ||
                 memmem(xmp.data, xmp.size, "GTS_PDFXVersion", strlen("GTS_PDFXVersion")) != NULL)) {
        qpdf_oh_remove_key(survey->source.pdf, root, "/Metadata");
        read =
            fl_writer_warn(survey->writer,
                           fl_arena_format(&survey->writer->arena,
                                           "%s: the result is no longer marked as PDF/A or PDF/X", survey->source.path),
                           error);
    }
    fl_buffer_release(&xmp);
    return read;
}

static void copy_catalog(fl_pdf_copier *copier, const fleuron_writer *writer, qpdf_oh root) {
    static const char *const for_screen[] = {"/Type", "/Pages", "/OCProperties", NULL};
    static const char *const for_press[] = {"/Type", "/Pages", "/OCProperties", "/Metadata", "/OutputIntents", NULL};
    const fl_pdf_source *source = copier->source;
    fl_pdf_begin(copier->part, FL_PDF_CATALOG);
    fl_buffer_text(&copier->part->text, "<< ");
    fl_copy_entries(copier, root, writer->options.press == FLEURON_PRESS_NONE ? for_screen : for_press);
    if (fl_source_has(source, root, "/OCProperties")) {
        merge_layers(copier, writer, fl_source_entry(source, root, "/OCProperties"));
    } else {
        fl_catalog_layers(&copier->part->text, writer);
    }
    fl_catalog_close(copier->part, writer);
}

static void copy_dictionary(fl_pdf_copier *copier, fl_pdf_id id, qpdf_oh dictionary, const char *const *left_out) {
    fl_pdf_begin(copier->part, id);
    fl_buffer_text(&copier->part->text, "<< ");
    fl_copy_entries(copier, dictionary, left_out);
    fl_buffer_text(&copier->part->text, ">>");
    fl_pdf_end(copier->part);
}

bool fl_under_copy_whole(fl_survey *survey, const char *unique, fleuron_error *error) {
    fleuron_writer *writer = survey->writer;
    const fl_pdf_source *source = &survey->source;
    const qpdf_oh root = qpdf_get_root(source->pdf);
    const qpdf_oh pages = fl_source_entry(source, root, "/Pages");
    if (writer->options.press == FLEURON_PRESS_NONE && !drop_claims(survey, root, error)) {
        return false;
    }
    fl_pdf_copier copier = {.source = source, .part = &writer->under.whole};
    background sides[FL_MOST_SIDES];
    for (size_t side = 0; side < FL_MOST_SIDES; side++) {
        sides[side].stand_in = qpdf_oh_new_stream(source->pdf);
        snprintf(sides[side].name, sizeof sides[side].name, "/Fleuron%zu-%.12s", side, unique);
        fl_copy_alias(&copier, sides[side].stand_in, fl_background_id(writer, side));
    }
    for (size_t i = 0; i < writer->under.page_count; i++) {
        copier.part->text.failed |= !put_beneath(survey, &survey->pages[i], &sides[i % writer->page.side_count]);
    }
    fl_copy_alias(&copier, root, FL_PDF_CATALOG);
    fl_copy_alias(&copier, pages, FL_PDF_PAGES);
    copy_catalog(&copier, writer, root);
    copy_dictionary(&copier, FL_PDF_PAGES, pages, (const char *const[]){NULL});
    if (writer->options.press == FLEURON_PRESS_NONE) {
        copy_dictionary(&copier, FL_PDF_INFO, fl_source_entry(source, qpdf_get_trailer(source->pdf), "/Info"),
                        (const char *const[]){"/GTS_PDFXVersion", "/GTS_PDFXConformance", NULL});
    }
    fl_copy_finish(&copier);
    return true;
}
