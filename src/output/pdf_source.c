#include "output/pdf_source.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    INFLATE_STEP = 1 << 16,
    MOST_FILTERS = 4
};

bool fl_source_fail_damaged(const fl_pdf_source *source, const char *cause, fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_INPUT, "%s is damaged, or is not a PDF (%s); export it again", source->path,
                   cause);
}

static bool fail_encrypted(const fl_pdf_source *source, fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_INPUT,
                   "%s is encrypted; export it again without a password or restrictions on its use", source->path);
}

/* Slips that common programs make, and that lose nothing. */
static bool is_harmless(const char *warning) {
    static const char *const harmless[] = {"offset 0",       "reported number of objects",
                                           "duplicated key", "expected endobj",
                                           "stream keyword", "xref table entry"};
    for (size_t i = 0; i < FL_COUNT(harmless); i++) {
        if (strstr(warning, harmless[i]) != NULL) {
            return true;
        }
    }
    return false;
}

bool fl_source_is_sound(const fl_pdf_source *source, fleuron_error *error) {
    qpdf_data pdf = source->pdf;
    if (qpdf_has_error(pdf)) {
        qpdf_error fault = qpdf_get_error(pdf);
        const char *detail = qpdf_get_error_message_detail(pdf, fault);
        if (strstr(detail, "bad_alloc") != NULL) {
            return fl_fail_memory(error);
        }
        return qpdf_get_error_code(pdf, fault) == qpdf_e_password ? fail_encrypted(source, error)
                                                                  : fl_source_fail_damaged(source, detail, error);
    }
    while (qpdf_more_warnings(pdf)) {
        const char *detail = qpdf_get_error_message_detail(pdf, qpdf_next_warning(pdf));
        if (!is_harmless(detail)) {
            return fl_source_fail_damaged(source, detail, error);
        }
    }
    return true;
}

bool fl_source_open(fl_pdf_source *source, const void *data, size_t size, const char *path, fleuron_error *error) {
    *source = (fl_pdf_source){qpdf_init(), path};
    qpdf_silence_errors(source->pdf);
    qpdf_set_suppress_warnings(source->pdf, QPDF_TRUE);
    /* A guess at a broken file could drop a user's text without a word. */
    qpdf_set_attempt_recovery(source->pdf, QPDF_FALSE);
    qpdf_read_memory(source->pdf, path, data, size, NULL);
    return fl_source_is_sound(source, error) && (!qpdf_is_encrypted(source->pdf) || fail_encrypted(source, error));
}

static qpdf_oh dictionary_of(qpdf_data pdf, qpdf_oh object) {
    return qpdf_oh_is_stream(pdf, object) ? qpdf_oh_get_dict(pdf, object) : object;
}

qpdf_oh fl_source_entry(const fl_pdf_source *source, qpdf_oh object, const char *key) {
    qpdf_data pdf = source->pdf;
    const qpdf_oh dictionary = dictionary_of(pdf, object);
    return qpdf_oh_is_dictionary(pdf, dictionary) ? qpdf_oh_get_key(pdf, dictionary, key) : qpdf_oh_new_null(pdf);
}

bool fl_source_entry_is(const fl_pdf_source *source, qpdf_oh object, const char *key, const char *name) {
    const qpdf_oh entry = fl_source_entry(source, object, key);
    const bool is = qpdf_oh_is_name_and_equals(source->pdf, entry, name);
    qpdf_oh_release(source->pdf, entry);
    return is;
}

bool fl_source_has(const fl_pdf_source *source, qpdf_oh object, const char *key) {
    const qpdf_oh entry = fl_source_entry(source, object, key);
    const bool has = !qpdf_oh_is_null(source->pdf, entry);
    qpdf_oh_release(source->pdf, entry);
    return has;
}

bool fl_source_numbers(const fl_pdf_source *source, qpdf_oh array, double *numbers, int count) {
    qpdf_data pdf = source->pdf;
    bool read = qpdf_oh_is_array(pdf, array) && qpdf_oh_get_array_n_items(pdf, array) == count;
    for (int i = 0; read && i < count; i++) {
        read = qpdf_oh_get_value_as_number(pdf, qpdf_oh_get_array_item(pdf, array, i), &numbers[i]) &&
               fabs(numbers[i]) < 1e9;
    }
    return read;
}

fl_buffer fl_source_keys(const fl_pdf_source *source, qpdf_oh object) {
    fl_buffer keys = {0};
    const qpdf_oh dictionary = dictionary_of(source->pdf, object);
    if (qpdf_oh_is_dictionary(source->pdf, dictionary)) {
        qpdf_oh_begin_dict_key_iter(source->pdf, dictionary);
        while (qpdf_oh_dict_more_keys(source->pdf)) {
            const char *key = qpdf_oh_dict_next_key(source->pdf);
            fl_buffer_add(&keys, key, strlen(key) + 1);
        }
    }
    return keys;
}

static bool fail_too_large(const fl_pdf_source *source, fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_LIMIT,
                   "%s passes the limit on unpacked page content, 64 MB a page and 512 MB in all; simplify or split it",
                   source->path);
}

static bool inflate_within(const fl_pdf_source *source, const fl_buffer *from, size_t most_bytes, fl_buffer *to,
                           fleuron_error *error) {
    z_stream stream = {.next_in = (Bytef *)from->data, .avail_in = (uInt)from->size};
    int status = inflateInit(&stream);
    while (status == Z_OK && to->size <= most_bytes) {
        stream.next_out = (Bytef *)fl_buffer_room(to, INFLATE_STEP);
        stream.avail_out = INFLATE_STEP;
        status = to->failed ? Z_MEM_ERROR : inflate(&stream, Z_NO_FLUSH);
        to->size += INFLATE_STEP - stream.avail_out;
    }
    inflateEnd(&stream);
    if (status == Z_MEM_ERROR) {
        return fl_fail_memory(error);
    }
    if (to->size > most_bytes) {
        return fail_too_large(source, error);
    }
    /* Some programs leave off the end of the stream, and every reader takes what there is. */
    return status == Z_STREAM_END || status == Z_BUF_ERROR ||
           fl_source_fail_damaged(source, "a page's content can't be unpacked", error);
}

static bool read_stream(const fl_pdf_source *source, qpdf_oh stream, enum qpdf_stream_decode_level_e level,
                        fl_buffer *to, fleuron_error *error) {
    unsigned char *data = NULL;
    size_t size = 0;
    QPDF_BOOL decoded = QPDF_FALSE;
    qpdf_oh_get_stream_data(source->pdf, stream, level, &decoded, &data, &size);
    *to = (fl_buffer){(char *)data, size, size, false};
    return fl_source_is_sound(source, error) &&
           (decoded || level == qpdf_dl_none || fl_source_fail_damaged(source, "a page has an unknown filter", error));
}

/* qpdf unpacks without a limit, so it is given only what can't grow past one. */
static bool decode(const fl_pdf_source *source, qpdf_oh filter, qpdf_oh settings, const fl_buffer *from,
                   size_t most_bytes, fl_buffer *to, fleuron_error *error) {
    qpdf_data pdf = source->pdf;
    if (qpdf_oh_is_name_and_equals(pdf, filter, "/FlateDecode") && !fl_source_has(source, settings, "/Predictor")) {
        return inflate_within(source, from, most_bytes, to, error);
    }
    const bool is_text = qpdf_oh_is_name_and_equals(pdf, filter, "/ASCII85Decode") ||
                         qpdf_oh_is_name_and_equals(pdf, filter, "/ASCIIHexDecode");
    if (from->size > most_bytes / (is_text ? 4 : 1024)) {
        return fail_too_large(source, error);
    }
    const qpdf_oh stream = qpdf_oh_new_stream(pdf);
    qpdf_oh_replace_stream_data(pdf, stream, (const unsigned char *)(from->size > 0 ? from->data : ""), from->size,
                                filter, settings);
    return read_stream(source, stream, qpdf_dl_specialized, to, error);
}

static bool add_stream(const fl_pdf_source *source, qpdf_oh stream, size_t most_bytes, fl_buffer *content,
                       fleuron_error *error) {
    qpdf_data pdf = source->pdf;
    const qpdf_oh filters = qpdf_oh_wrap_in_array(pdf, fl_source_entry(source, stream, "/Filter"));
    const qpdf_oh settings = qpdf_oh_wrap_in_array(pdf, fl_source_entry(source, stream, "/DecodeParms"));
    const int count = fl_source_has(source, stream, "/Filter") ? qpdf_oh_get_array_n_items(pdf, filters) : 0;
    fl_buffer data = {0};
    bool read = (count <= MOST_FILTERS || fl_source_fail_damaged(source, "a page has too many filters", error)) &&
                read_stream(source, stream, qpdf_dl_none, &data, error);
    for (int i = 0; read && i < count; i++) {
        const qpdf_oh setting = i < qpdf_oh_get_array_n_items(pdf, settings) ? qpdf_oh_get_array_item(pdf, settings, i)
                                                                             : qpdf_oh_new_null(pdf);
        fl_buffer decoded = {0};
        read = decode(source, qpdf_oh_get_array_item(pdf, filters, i), setting, &data, most_bytes, &decoded, error);
        fl_buffer_release(&data);
        data = decoded;
    }
    read = read && (content->size + data.size <= most_bytes || fail_too_large(source, error));
    if (read && content->data == NULL) {
        *content = data;
    } else {
        fl_buffer_add(content, data.data, read ? data.size : 0);
        fl_buffer_release(&data);
    }
    fl_buffer_text(content, "\n");
    return read && (!content->failed || fl_fail_memory(error));
}

bool fl_source_content(const fl_pdf_source *source, qpdf_oh streams, size_t most_bytes, fl_buffer *content,
                       fleuron_error *error) {
    const qpdf_oh list = qpdf_oh_wrap_in_array(source->pdf, streams);
    for (int i = 0; i < qpdf_oh_get_array_n_items(source->pdf, list); i++) {
        const qpdf_oh stream = qpdf_oh_get_array_item(source->pdf, list, i);
        if (qpdf_oh_is_stream(source->pdf, stream) && !add_stream(source, stream, most_bytes, content, error)) {
            return false;
        }
    }
    return true;
}

void fl_source_close(fl_pdf_source *source) {
    if (source->pdf != NULL) {
        /* qpdf prints an error that nobody fetched. */
        qpdf_get_error(source->pdf);
        qpdf_cleanup(&source->pdf);
    }
}
