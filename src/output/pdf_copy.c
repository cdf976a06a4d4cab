#include "output/pdf_source.h"

#include <stdlib.h>
#include <string.h>

static fl_pdf_id *id_of(fl_pdf_copier *copier, qpdf_oh object) {
    const size_t number = (size_t)qpdf_oh_get_object_id(copier->source->pdf, object);
    while (copier->ids.count <= number) {
        if (!FL_APPEND(copier->ids, 0)) {
            copier->part->text.failed = true;
            return NULL;
        }
    }
    return &copier->ids.items[number];
}

void fl_copy_alias(fl_pdf_copier *copier, qpdf_oh object, fl_pdf_id id) {
    fl_pdf_id *known = id_of(copier, object);
    if (known != NULL) {
        *known = id;
    }
}

static void copy_and_release(fl_pdf_copier *copier, qpdf_oh value) {
    fl_copy_value(copier, value);
    qpdf_oh_release(copier->source->pdf, value);
}

static bool is_among(const char *key, const char *const *keys) {
    while (*keys != NULL && strcmp(*keys, key) != 0) {
        keys++;
    }
    return *keys != NULL;
}

void fl_copy_entries(fl_pdf_copier *copier, qpdf_oh dictionary, const char *const *left_out) {
    fl_buffer keys = fl_source_keys(copier->source, dictionary);
    copier->part->text.failed |= keys.failed;
    for (size_t at = 0; at < keys.size; at += strlen(keys.data + at) + 1) {
        const char *key = keys.data + at;
        if (!is_among(key, left_out)) {
            fl_pdf_name(&copier->part->text, key + 1);
            copy_and_release(copier, fl_source_entry(copier->source, dictionary, key));
        }
    }
    fl_buffer_release(&keys);
}

/* qpdf's parser limits how deep this can go. */
static void copy_direct(fl_pdf_copier *copier, qpdf_oh value) {
    qpdf_data pdf = copier->source->pdf;
    fl_buffer *text = &copier->part->text;
    if (qpdf_oh_is_dictionary(pdf, value)) {
        fl_buffer_text(text, "<< ");
        fl_copy_entries(copier, value, (const char *const[]){NULL});
        fl_buffer_text(text, ">> ");
    } else if (qpdf_oh_is_array(pdf, value)) {
        fl_buffer_text(text, "[");
        for (int i = 0, count = qpdf_oh_get_array_n_items(pdf, value); i < count; i++) {
            copy_and_release(copier, qpdf_oh_get_array_item(pdf, value, i));
        }
        fl_buffer_text(text, "] ");
    } else {
        fl_buffer_print(text, "%s ", qpdf_oh_unparse_resolved(pdf, value));
    }
}

void fl_copy_value(fl_pdf_copier *copier, qpdf_oh value) {
    qpdf_data pdf = copier->source->pdf;
    if (!qpdf_oh_is_indirect(pdf, value) || qpdf_oh_is_null(pdf, value)) {
        copy_direct(copier, value);
        return;
    }
    fl_pdf_id *id = id_of(copier, value);
    if (id != NULL && *id == 0) {
        *id = fl_pdf_reserve(copier->part);
        const fl_pdf_waiting waiting = {qpdf_oh_new_object(pdf, value), *id};
        copier->part->text.failed |= !FL_APPEND(copier->waiting, waiting);
    }
    fl_pdf_refer(copier->part, id != NULL ? *id : 0);
}

/* A stream keeps its bytes and its filters. */
static void copy_object(fl_pdf_copier *copier, fl_pdf_waiting waiting) {
    qpdf_data pdf = copier->source->pdf;
    fl_pdf_begin(copier->part, waiting.id);
    if (qpdf_oh_is_stream(pdf, waiting.object)) {
        unsigned char *data = NULL;
        size_t size = 0;
        fl_buffer_text(&copier->part->text, "<< ");
        fl_copy_entries(copier, waiting.object, (const char *const[]){"/Length", NULL});
        qpdf_oh_get_stream_data(pdf, waiting.object, qpdf_dl_none, NULL, &data, &size);
        fl_pdf_end_stream(copier->part, data, size);
        free(data);
    } else {
        copy_direct(copier, waiting.object);
        fl_pdf_end(copier->part);
    }
    qpdf_oh_release(pdf, waiting.object);
}

void fl_copy_finish(fl_pdf_copier *copier) {
    /* After a failed allocation an alias may be missing, and its stand-in would look like damage. */
    for (size_t i = 0; i < copier->waiting.count && !copier->part->text.failed; i++) {
        copy_object(copier, copier->waiting.items[i]);
    }
    free(copier->ids.items);
    free(copier->waiting.items);
}
