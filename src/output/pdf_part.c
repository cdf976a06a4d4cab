#include "output/pdf_part.h"

#include <glib.h>
#include <libdeflate.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEFLATE_LEVEL = 4
};

fl_pdf_id fl_pdf_reserve(fl_pdf_part *part) {
    return FL_PDF_LOCAL | part->local_count++;
}

static void leave_gap(fl_pdf_part *part, fl_pdf_id id, bool starts_object) {
    const fl_pdf_gap gap = {part->text.size, id, starts_object};
    part->text.failed |= !FL_APPEND(part->gaps, gap);
}

void fl_pdf_begin(fl_pdf_part *part, fl_pdf_id id) {
    leave_gap(part, id, true);
    fl_buffer_text(&part->text, " 0 obj\n");
}

void fl_pdf_end(fl_pdf_part *part) {
    fl_buffer_text(&part->text, "\nendobj\n");
}

void fl_pdf_refer(fl_pdf_part *part, fl_pdf_id id) {
    leave_gap(part, id, false);
    fl_buffer_text(&part->text, " 0 R ");
}

void fl_pdf_end_stream(fl_pdf_part *part, const void *data, size_t size) {
    fl_buffer_print(&part->text, "/Length %zu >>\nstream\n", size);
    fl_buffer_add(&part->text, data, size);
    fl_buffer_text(&part->text, "\nendstream");
    fl_pdf_end(part);
}

void fl_pdf_end_deflated(fl_pdf_part *part, const void *data, size_t size) {
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(DEFLATE_LEVEL);
    const size_t most = libdeflate_zlib_compress_bound(NULL, size);
    void *packed = malloc(most);
    if (compressor != NULL && packed != NULL) {
        fl_buffer_text(&part->text, "/Filter /FlateDecode ");
        fl_pdf_end_stream(part, packed, libdeflate_zlib_compress(compressor, size > 0 ? data : "", size, packed, most));
    } else {
        part->text.failed = true;
    }
    free(packed);
    libdeflate_free_compressor(compressor);
}

void fl_pdf_name(fl_buffer *text, const char *name) {
    fl_buffer_text(text, "/");
    for (const char *at = name; *at != '\0'; at++) {
        if (g_ascii_isgraph(*at) && strchr("#%()/<>[]{}", *at) == NULL) {
            fl_buffer_add(text, at, 1);
        } else {
            fl_buffer_print(text, "#%02X", (unsigned char)*at);
        }
    }
    fl_buffer_text(text, " ");
}

void fl_pdf_string(fl_buffer *text, const char *string) {
    const char *at = string;
    while (g_ascii_isprint(*at) && strchr("()\\", *at) == NULL) {
        at++;
    }
    if (*at == '\0') {
        fl_buffer_print(text, "(%s) ", string);
        return;
    }
    fl_buffer_text(text, "<FEFF");
    for (at = string; *at != '\0'; at = g_utf8_find_next_char(at, NULL)) {
        const gunichar read = g_utf8_get_char_validated(at, -1);
        const gunichar letter = g_unichar_validate(read) ? read : 0xFFFD;
        if (letter < 0x10000) {
            fl_buffer_print(text, "%04X", letter);
        } else {
            fl_buffer_print(text, "%04X%04X", 0xD800 + ((letter - 0x10000) >> 10), 0xDC00 + (letter & 0x3FF));
        }
    }
    fl_buffer_text(text, "> ");
}

void fl_pdf_part_release(fl_pdf_part *part) {
    fl_buffer_release(&part->text);
    free(part->gaps.items);
    *part = (fl_pdf_part){0};
}
