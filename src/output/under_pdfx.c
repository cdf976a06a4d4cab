/* Whether a user's pages allow a claim of PDF/X-4. Where it can't tell, it says that they don't. */
#include "output/content.h"
#include "output/writer.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

static const char USES_RGB[] = "it uses DeviceRGB colour; export it in CMYK or as PDF/X";

typedef struct inspection {
    fl_survey *survey;
    const fl_pdf_source *source;
    const char *fault;
    FL_LIST(bool) seen; /* by object number */
    FL_LIST(qpdf_oh) waiting;
    bool failed;
} inspection;

static void find(inspection *look, bool found, const char *fault) {
    look->fault = look->fault == NULL && found ? fault : look->fault;
}

static void queue(inspection *look, qpdf_oh object) {
    const size_t number = (size_t)qpdf_oh_get_object_id(look->source->pdf, object);
    if (qpdf_oh_is_null(look->source->pdf, object)) {
        return;
    }
    const size_t missing = number < look->seen.count ? 0 : number + 1 - look->seen.count;
    if (!FL_RESERVE(look->seen, missing) || look->seen.items == NULL) {
        look->failed = true;
        return;
    }
    memset(look->seen.items + look->seen.count, 0, missing * sizeof *look->seen.items);
    look->seen.count += missing;
    if (number == 0 || !look->seen.items[number]) {
        look->seen.items[number] = true;
        look->failed |= !FL_APPEND(look->waiting, object);
    }
}

static bool inspect_content(inspection *look, qpdf_oh streams, fleuron_error *error) {
    fl_buffer content = {0};
    const bool read = fl_survey_content(look->survey, streams, &content, error);
    fl_content reader = {content.data, read ? content.data + content.size : content.data};
    for (fl_operation operation; look->fault == NULL && fl_content_next(&reader, &operation);) {
        find(look, operation.names_rgb || fl_token_is(operation.name, "rg") || fl_token_is(operation.name, "RG"),
             USES_RGB);
    }
    fl_buffer_release(&content);
    return read;
}

static bool lacks_font_file(const fl_pdf_source *source, qpdf_oh font) {
    const qpdf_oh descriptor = fl_source_entry(source, font, "/FontDescriptor");
    return !fl_source_entry_is(source, font, "/Subtype", "/Type0") &&
           !fl_source_entry_is(source, font, "/Subtype", "/Type3") && !fl_source_has(source, descriptor, "/FontFile") &&
           !fl_source_has(source, descriptor, "/FontFile2") && !fl_source_has(source, descriptor, "/FontFile3");
}

static bool inspect_glyphs(inspection *look, qpdf_oh glyphs, fleuron_error *error) {
    fl_buffer keys = fl_source_keys(look->source, glyphs);
    bool read = !keys.failed || fl_fail_memory(error);
    for (size_t at = 0; read && at < keys.size; at += strlen(keys.data + at) + 1) {
        read = inspect_content(look, fl_source_entry(look->source, glyphs, keys.data + at), error);
    }
    fl_buffer_release(&keys);
    return read;
}

static bool inspect_dictionary(inspection *look, qpdf_oh object, fleuron_error *error) {
    const fl_pdf_source *source = look->source;
    const bool is_stream = qpdf_oh_is_stream(source->pdf, object);
    find(look, fl_source_entry_is(source, object, "/Type", "/Font") && lacks_font_file(source, object),
         "one of its fonts is not embedded; export it with every font");
    find(look,
         fl_source_has(source, object, "/TR") || fl_source_has(source, object, "/HTP") ||
             fl_source_has(source, object, "/HT") ||
             (fl_source_has(source, object, "/TR2") && !fl_source_entry_is(source, object, "/TR2", "/Default")),
         "it sets its own transfer curves or screens");
    find(look,
         fl_source_has(source, object, "/OPI") || fl_source_has(source, object, "/Ref") ||
             fl_source_entry_is(source, object, "/Subtype", "/PS") ||
             (is_stream && fl_source_has(source, object, "/F")),
         "it holds PostScript, or depends on another file");
    fl_buffer keys = fl_source_keys(source, object);
    look->failed |= keys.failed;
    for (size_t at = 0; at < keys.size; at += strlen(keys.data + at) + 1) {
        /* An ICC profile may name DeviceRGB as its stand-in. */
        if (strcmp(keys.data + at, "/Alternate") != 0) {
            queue(look, fl_source_entry(source, object, keys.data + at));
        }
    }
    fl_buffer_release(&keys);
    if (is_stream &&
        (fl_source_entry_is(source, object, "/Subtype", "/Form") || fl_source_has(source, object, "/PatternType"))) {
        return inspect_content(look, object, error);
    }
    return inspect_glyphs(look, fl_source_entry(source, object, "/CharProcs"), error);
}

static void inspect_name(inspection *look, const char *name) {
    find(look, strcmp(name, "/DeviceRGB") == 0, USES_RGB);
    find(look, strcmp(name, "/LZWDecode") == 0, "it uses LZW compression");
}

/* A spot colour may have only one definition, and the design's inks have theirs. */
static void inspect_colorants(inspection *look, qpdf_oh space) {
    const fleuron_writer *writer = look->survey->writer;
    qpdf_data pdf = look->source->pdf;
    const qpdf_oh family = qpdf_oh_get_array_item(pdf, space, 0);
    if (writer->options.press != FLEURON_PRESS_SPOT || !(qpdf_oh_is_name_and_equals(pdf, family, "/Separation") ||
                                                         qpdf_oh_is_name_and_equals(pdf, family, "/DeviceN"))) {
        return;
    }
    const qpdf_oh names = qpdf_oh_wrap_in_array(pdf, qpdf_oh_get_array_item(pdf, space, 1));
    for (int i = 0; i < qpdf_oh_get_array_n_items(pdf, names); i++) {
        const qpdf_oh name = qpdf_oh_get_array_item(pdf, names, i);
        for (size_t ink = 0; ink < writer->ink_count && qpdf_oh_is_name(pdf, name); ink++) {
            find(look, g_ascii_strcasecmp(qpdf_oh_get_name(pdf, name) + 1, writer->inks[ink].name) == 0,
                 "it defines a spot colour with the name of one of the design's inks");
        }
    }
}

static bool inspect(inspection *look, qpdf_oh object, fleuron_error *error) {
    qpdf_data pdf = look->source->pdf;
    if (qpdf_oh_is_name(pdf, object)) {
        inspect_name(look, qpdf_oh_get_name(pdf, object));
    } else if (qpdf_oh_is_array(pdf, object)) {
        const int count = qpdf_oh_get_array_n_items(pdf, object);
        if (count >= 4) {
            inspect_colorants(look, object);
        }
        for (int i = 0; i < count; i++) {
            queue(look, qpdf_oh_get_array_item(pdf, object, i));
        }
    } else if (!qpdf_oh_is_scalar(pdf, object)) {
        return inspect_dictionary(look, object, error);
    }
    return true;
}

static bool has_items(const fl_pdf_source *source, qpdf_oh object, const char *key) {
    const qpdf_oh array = fl_source_entry(source, object, key);
    return qpdf_oh_is_array(source->pdf, array) && qpdf_oh_get_array_n_items(source->pdf, array) > 0;
}

static void inspect_catalog(inspection *look) {
    const fl_pdf_source *source = look->source;
    const qpdf_oh root = qpdf_get_root(source->pdf);
    const qpdf_oh fields = fl_source_entry(source, root, "/AcroForm");
    const qpdf_oh names = fl_source_entry(source, root, "/Names");
    find(look, strcmp(look->survey->writer->under.version, "1.6") != 0 || fl_source_has(source, root, "/Version"),
         "it is newer than PDF 1.6; export it as PDF 1.6 or as PDF/X");
    find(look, has_items(source, fields, "/Fields") || fl_source_has(source, fields, "/XFA"), "it has form fields");
    find(look,
         fl_source_has(source, root, "/AA") || fl_source_has(source, names, "/JavaScript") ||
             fl_source_has(source, fl_source_entry(source, root, "/OpenAction"), "/S"),
         "it has scripts or actions");
    find(look, fl_source_has(source, names, "/EmbeddedFiles"), "it has attachments");
    find(look, fl_source_has(source, root, "/OCProperties"), "it has layers of its own");
}

bool fl_under_judge(fl_survey *survey, fleuron_error *error) {
    const fl_pdf_source *source = &survey->source;
    inspection look = {.survey = survey, .source = source};
    bool read = true;
    for (size_t i = 0; read && look.fault == NULL && i < survey->writer->under.page_count; i++) {
        const qpdf_oh page = survey->pages[i].object;
        const qpdf_oh contents = fl_source_entry(source, page, "/Contents");
        read = inspect_content(&look, contents, error);
        find(&look, has_items(source, page, "/Annots") || fl_source_has(source, page, "/AA"),
             "it has links, comments or form fields on its pages");
        queue(&look, contents);
        queue(&look, fl_source_entry(source, page, "/Resources"));
    }
    while (read && look.fault == NULL && look.waiting.count > 0) {
        const qpdf_oh object = look.waiting.items[--look.waiting.count];
        read = inspect(&look, object, error);
        qpdf_oh_release(source->pdf, object);
    }
    inspect_catalog(&look);
    survey->writer->under.not_pdfx = look.fault;
    free(look.seen.items);
    free(look.waiting.items);
    return read && (!look.failed || fl_fail_memory(error));
}
