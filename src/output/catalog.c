#include "output/catalog.h"

#include <fleuron/fleuron.h>
#include <inttypes.h>

#define PRODUCER "Fleuron " FLEURON_VERSION

typedef struct date_text {
    char text[32];
} date_text;

static bool claims_pdfx(const fleuron_writer *writer) {
    return writer->options.press != FLEURON_PRESS_NONE && writer->under.not_pdfx == NULL;
}

static date_text format_date(time_t date, bool for_xmp) {
    date_text formatted = {""};
    struct tm parts;
    gmtime_r(&date, &parts);
    strftime(formatted.text, sizeof formatted.text, for_xmp ? "%Y-%m-%dT%H:%M:%SZ" : "D:%Y%m%d%H%M%SZ", &parts);
    return formatted;
}

void fl_catalog_layer_list(fl_buffer *text, const fleuron_writer *writer) {
    for (size_t i = 0; i < fl_layer_count(writer); i++) {
        fl_buffer_print(text, "%zu 0 R ", FL_PDF_FIRST_LAYER + i);
    }
}

void fl_catalog_layers(fl_buffer *text, const fleuron_writer *writer) {
    if (fl_layer_count(writer) > 0) {
        fl_buffer_text(text, "/OCProperties << /OCGs [");
        fl_catalog_layer_list(text, writer);
        fl_buffer_text(text, "] /D << /Name (Inks) /BaseState /ON /Order [");
        fl_catalog_layer_list(text, writer);
        fl_buffer_text(text, "] >> >>\n");
    }
}

void fl_catalog_close(fl_pdf_part *part, const fleuron_writer *writer) {
    fl_buffer_print(&part->text, "/Type /Catalog /Pages %d 0 R ", FL_PDF_PAGES);
    if (writer->options.press != FLEURON_PRESS_NONE) {
        fl_buffer_print(&part->text, "/Metadata %" PRIu32 " 0 R /OutputIntents [%" PRIu32 " 0 R] ",
                        fl_metadata_id(writer), fl_intent_id(writer));
    }
    fl_buffer_text(&part->text, ">>");
    fl_pdf_end(part);
}

static void add_layers(fl_pdf_part *part, const fleuron_writer *writer, size_t plate) {
    for (size_t i = 0; i < fl_layer_count(writer); i++) {
        fl_pdf_begin(part, (fl_pdf_id)(FL_PDF_FIRST_LAYER + i));
        fl_buffer_text(&part->text, "<< /Type /OCG /Name ");
        fl_pdf_string(&part->text, writer->inks[plate == FL_COMPOSITE ? i : plate].name);
        fl_buffer_text(&part->text, ">>");
        fl_pdf_end(part);
    }
}

static void add_info(fl_pdf_part *part, const fleuron_writer *writer, fl_credits credits) {
    const date_text date = format_date(writer->date, false);
    fl_pdf_begin(part, FL_PDF_INFO);
    fl_buffer_text(&part->text, "<< /Title ");
    fl_pdf_string(&part->text, credits.title);
    fl_buffer_text(&part->text, "/Subject ");
    fl_pdf_string(&part->text, credits.subject);
    fl_buffer_print(&part->text, "\n/Creator (%s) /Producer (%s) /CreationDate (%s) /ModDate (%s) %s%s>>", PRODUCER,
                    PRODUCER, date.text, date.text,
                    writer->options.press != FLEURON_PRESS_NONE ? "/Trapped /False " : "",
                    claims_pdfx(writer) ? "/GTS_PDFXVersion (PDF/X-4) " : "");
    fl_pdf_end(part);
}

static void add_alternatives(fl_buffer *xmp, const char *element, const char *text) {
    fl_buffer_print(xmp, "<%s><rdf:Alt><rdf:li xml:lang=\"x-default\">", element);
    fl_buffer_xml(xmp, text);
    fl_buffer_print(xmp, "</rdf:li></rdf:Alt></%s>\n", element);
}

static void add_metadata(fl_pdf_part *part, const fleuron_writer *writer, fl_credits credits, const char *id) {
    static const char *const dates[] = {"CreateDate", "ModifyDate", "MetadataDate"};
    static const char *const ids[] = {"DocumentID", "InstanceID"};
    fl_buffer xmp = {0};
    fl_buffer_text(&xmp,
                   "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
                   "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">\n"
                   "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
                   "<rdf:Description rdf:about=\"\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"\n"
                   " xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\" xmlns:xmpMM=\"http://ns.adobe.com/xap/1.0/mm/\"\n"
                   " xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\" xmlns:pdfxid=\"http://www.npes.org/pdfx/ns/id/\">\n"
                   "<dc:format>application/pdf</dc:format>\n");
    add_alternatives(&xmp, "dc:title", credits.title);
    add_alternatives(&xmp, "dc:description", credits.subject);
    for (size_t i = 0; i < FL_COUNT(dates); i++) {
        fl_buffer_print(&xmp, "<xmp:%s>%s</xmp:%s>\n", dates[i], format_date(writer->date, true).text, dates[i]);
    }
    for (size_t i = 0; i < FL_COUNT(ids); i++) {
        fl_buffer_print(&xmp, "<xmpMM:%s>uuid:%.8s-%.4s-%.4s-%.4s-%.12s</xmpMM:%s>\n", ids[i], id, id + 8, id + 12,
                        id + 16, id + 20, ids[i]);
    }
    fl_buffer_print(&xmp,
                    "<xmpMM:VersionID>1</xmpMM:VersionID>\n<xmpMM:RenditionClass>default</xmpMM:RenditionClass>\n"
                    "<xmp:CreatorTool>%s</xmp:CreatorTool>\n<pdf:Producer>%s</pdf:Producer>\n"
                    "<pdf:Trapped>False</pdf:Trapped>\n%s"
                    "</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"w\"?>",
                    PRODUCER, PRODUCER,
                    claims_pdfx(writer) ? "<pdfxid:GTS_PDFXVersion>PDF/X-4</pdfxid:GTS_PDFXVersion>\n" : "");
    part->text.failed |= xmp.failed;
    fl_pdf_begin(part, fl_metadata_id(writer));
    fl_buffer_text(&part->text, "<< /Type /Metadata /Subtype /XML ");
    fl_pdf_end_stream(part, xmp.data, xmp.size);
    fl_buffer_release(&xmp);
}

static void add_intent(fl_pdf_part *part, const fleuron_writer *writer, fl_pdf_id profile) {
    fl_pdf_begin(part, fl_intent_id(writer));
    fl_buffer_print(&part->text, "<< /Type /OutputIntent /S /GTS_PDFX /OutputConditionIdentifier %s\n/Info ",
                    writer->options.profile == NULL ? "(FOGRA39) /RegistryName (http://www.color.org)" : "(Custom)");
    fl_pdf_string(&part->text, writer->palette.condition);
    fl_buffer_text(&part->text, "/OutputCondition ");
    fl_pdf_string(&part->text, writer->palette.condition);
    fl_buffer_text(&part->text, "/DestOutputProfile ");
    fl_pdf_refer(part, profile);
    fl_buffer_text(&part->text, ">>");
    fl_pdf_end(part);
}

bool fl_catalog_describe(fl_pdf_file *file, const fleuron_writer *writer, size_t plate, fl_credits credits,
                         bool with_info, fleuron_error *error) {
    fl_pdf_part part = {0};
    fl_pdf_id profile = 0;
    if (!fl_pdf_file_add(file, &writer->palette.profile, &profile, error)) {
        return false;
    }
    add_layers(&part, writer, plate);
    if (with_info) {
        add_info(&part, writer, credits);
    }
    if (writer->options.press != FLEURON_PRESS_NONE) {
        add_metadata(&part, writer, credits, file->digest.hex);
        add_intent(&part, writer, profile);
    }
    return fl_pdf_file_take(file, &part, NULL, error);
}
