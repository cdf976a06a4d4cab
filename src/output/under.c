#include "key/digest.h"
#include "output/writer.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_FILE_BYTES = 100 << 20,
    MOST_PAGES = 10000,
    MOST_PAGE_CONTENT = 64 << 20,
    MOST_CONTENT = 512 << 20
};

bool fl_survey_content(fl_survey *survey, qpdf_oh streams, fl_buffer *content, fleuron_error *error) {
    const size_t left = MOST_CONTENT - MIN(survey->unpacked_bytes, MOST_CONTENT);
    const bool read = fl_source_content(&survey->source, streams, MIN(left, MOST_PAGE_CONTENT), content, error);
    survey->unpacked_bytes += content->size;
    fl_buffer_text(content, "\n");
    return read && (!content->failed || fl_fail_memory(error));
}

static bool has_visible_annotations(const fl_pdf_source *source, qpdf_oh page) {
    const qpdf_oh annotations = fl_source_entry(source, page, "/Annots");
    const int count =
        qpdf_oh_is_array(source->pdf, annotations) ? qpdf_oh_get_array_n_items(source->pdf, annotations) : 0;
    bool found = false;
    for (int i = 0; i < count && !found; i++) {
        found = !fl_source_entry_is(source, qpdf_oh_get_array_item(source->pdf, annotations, i), "/Subtype", "/Link");
    }
    return found;
}

static void add_form(fl_pdf_copier *copier, const fl_under_page *page, size_t index, const fl_buffer *content) {
    fl_pdf_part *part = copier->part;
    cairo_matrix_t to_form = page->from_form;
    cairo_matrix_invert(&to_form);
    fl_pdf_begin(part, FL_PDF_LOCAL | (fl_pdf_id)index);
    fl_buffer_text(&part->text, "<< /Type /XObject /Subtype /Form /BBox ");
    fl_box_text(&part->text, page->crop);
    fl_buffer_text(&part->text, "/Matrix [");
    fl_matrix_text(&part->text, &to_form);
    fl_buffer_text(&part->text, "] /Resources << ");
    fl_copy_entries(copier, fl_source_entry(copier->source, page->object, "/Resources"), (const char *const[]){NULL});
    fl_buffer_text(&part->text, ">> ");
    fl_pdf_end_deflated(part, content->data, content->size);
}

static bool warn_covered(fl_survey *survey, size_t first, size_t count, fleuron_error *error) {
    fleuron_writer *writer = survey->writer;
    const char *others = count == 1 ? "" : fl_arena_format(&writer->arena, " (like %zu more)", count - 1);
    return count == 0 ||
           fl_writer_warn(writer,
                          others == NULL ? NULL
                                         : fl_arena_format(&writer->arena,
                                                           "%s: page %zu%s paints itself opaque, which hides the "
                                                           "background; remove the page colour or full-page picture, "
                                                           "and export it again",
                                                           survey->source.path, first + 1, others),
                          error);
}

static bool read_pages(fl_survey *survey, fleuron_error *error) {
    fl_under *under = &survey->writer->under;
    fl_pdf_copier copier = {.source = &survey->source, .part = &under->forms};
    under->forms.local_count = (uint32_t)under->page_count;
    under->needs_own_file = fl_source_has(&survey->source, qpdf_get_root(survey->source.pdf), "/OCProperties");
    size_t first_covered = 0;
    size_t covered_count = 0;
    bool read = true;
    for (size_t i = 0; read && i < under->page_count; i++) {
        const fl_under_page *page = &survey->pages[i];
        fl_buffer content = {0};
        bool is_covered = false;
        read =
            fl_under_measure(survey, i, error) &&
            fl_survey_content(survey, fl_source_entry(&survey->source, page->object, "/Contents"), &content, error) &&
            fl_under_is_covered(survey, page, &content, &is_covered, error);
        if (read) {
            add_form(&copier, page, i, &content);
            under->needs_own_file |= has_visible_annotations(&survey->source, page->object);
        }
        if (is_covered && covered_count++ == 0) {
            first_covered = i;
        }
        fl_buffer_release(&content);
    }
    fl_copy_finish(&copier);
    return read && warn_covered(survey, first_covered, covered_count, error);
}

static bool count_pages(fl_survey *survey, fleuron_error *error) {
    const fl_pdf_source *source = &survey->source;
    const int count = qpdf_get_num_pages(source->pdf);
    if (!fl_source_is_sound(source, error)) {
        return false;
    }
    if (count <= 0) {
        return fl_source_fail_damaged(source, "it has no pages", error);
    }
    if (count > MOST_PAGES) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "%s passes the limit of %d pages; split it", source->path,
                       MOST_PAGES);
    }
    qpdf_push_inherited_attributes_to_page(source->pdf);
    survey->writer->under.page_count = (size_t)count;
    survey->pages = calloc((size_t)count, sizeof *survey->pages);
    return survey->pages != NULL ? fl_source_is_sound(source, error) : fl_fail_memory(error);
}

static bool read_heading(fl_survey *survey, fleuron_error *error) {
    fleuron_writer *writer = survey->writer;
    const fl_pdf_source *source = &survey->source;
    const char *version = qpdf_get_pdf_version(source->pdf);
    g_strlcpy(writer->under.version, strlen(version) == 3 && strcmp(version, "1.6") > 0 ? version : "1.6",
              sizeof writer->under.version);
    const qpdf_oh title =
        fl_source_entry(source, fl_source_entry(source, qpdf_get_trailer(source->pdf), "/Info"), "/Title");
    const char *text = qpdf_oh_is_string(source->pdf, title) ? qpdf_oh_get_utf8_value(source->pdf, title) : "";
    if (text[0] == '\0' || !g_utf8_validate(text, -1, NULL)) {
        return true;
    }
    writer->under.title = fl_arena_string(&writer->arena, text);
    return writer->under.title != NULL || fl_fail_memory(error);
}

static bool add_warnings(fl_survey *survey, fleuron_error *error) {
    fleuron_writer *writer = survey->writer;
    const fl_pdf_source *source = &survey->source;
    const qpdf_oh fields = fl_source_entry(source, qpdf_get_root(source->pdf), "/AcroForm");
    int signature_flags = 0;
    qpdf_oh_get_value_as_int(source->pdf, fl_source_entry(source, fields, "/SigFlags"), &signature_flags);
    const struct {
        bool applies;
        const char *text, *cause;
    } warnings[] = {
        {writer->under.not_pdfx != NULL, "the result is not marked as PDF/X-4, because ", writer->under.not_pdfx},
        {writer->under.page_count < writer->page.side_count, "it has one page, so the design's back is left out; ",
         "add a second page, even an empty one"},
        {(signature_flags & 2) != 0, "its digital signature won't hold in the result; ", "sign the result instead"},
    };
    for (size_t i = 0; i < FL_COUNT(warnings); i++) {
        if (warnings[i].applies &&
            !fl_writer_warn(
                writer, fl_arena_format(&writer->arena, "%s: %s%s", source->path, warnings[i].text, warnings[i].cause),
                error)) {
            return false;
        }
    }
    return true;
}

bool fl_under_prepare(fleuron_writer *writer, fleuron_error *error) {
    const char *path = writer->options.under;
    if (path == NULL) {
        return true;
    }
    fl_bytes file = {0};
    fl_survey survey = {.writer = writer};
    const bool prepared =
        fl_file_read(path, "PDF", MOST_FILE_BYTES, &file, error) &&
        fl_source_open(&survey.source, file.data, file.size, path, error) && count_pages(&survey, error) &&
        read_heading(&survey, error) && read_pages(&survey, error) &&
        (writer->options.press == FLEURON_PRESS_NONE || fl_under_judge(&survey, error)) &&
        add_warnings(&survey, error) &&
        fl_under_copy_whole(&survey, fl_digest_add((fl_digest){""}, file.data, file.size).hex, error) &&
        fl_source_is_sound(&survey.source, error) &&
        ((!writer->under.whole.text.failed && !writer->under.forms.text.failed) || fl_fail_memory(error));
    fl_source_close(&survey.source);
    free(survey.pages);
    free(file.data);
    return prepared;
}

void fl_under_release(fl_under *under) {
    fl_pdf_part_release(&under->whole);
    fl_pdf_part_release(&under->forms);
}
