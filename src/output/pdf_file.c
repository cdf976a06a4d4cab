#include "output/pdf_file.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* An offset has ten digits, and readers need take no more objects than this. */
static const uint64_t MOST_BYTES = 9000000000;
static const size_t MOST_OBJECTS = 8388607;

static bool put(fl_pdf_file *file, const void *data, size_t size) {
    file->size += size;
    return fl_draft_write(file->draft, data, size);
}

FL_PRINTF(2, 3) static void print(fl_pdf_file *file, const char *format, ...) {
    char line[256];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    put(file, line, (size_t)length);
}

static bool add_numbers(fl_pdf_file *file, size_t count, fleuron_error *error) {
    for (size_t i = 0; i < count; i++) {
        if (!FL_APPEND(file->offsets, 0)) {
            return fl_fail_memory(error);
        }
    }
    return true;
}

bool fl_pdf_file_start(fl_pdf_file *file, fl_draft *draft, const char *version, fl_pdf_id first_free,
                       fleuron_error *error) {
    *file = (fl_pdf_file){.draft = draft};
    print(file, "%%PDF-%.3s\n%%\xE2\xE3\xCF\xD3\n", version);
    return add_numbers(file, first_free, error);
}

bool fl_pdf_file_add(fl_pdf_file *file, const fl_pdf_part *part, fl_pdf_id *base, fleuron_error *error) {
    if (part->text.failed) {
        return fl_fail_memory(error);
    }
    if (file->size + part->text.size > MOST_BYTES || file->offsets.count + part->local_count > MOST_OBJECTS) {
        return fl_fail(error, FLEURON_ERROR_LIMIT,
                       "the PDF would pass the limit of 9 GB or %zu objects; write it in volumes", MOST_OBJECTS);
    }
    const fl_pdf_id first = (fl_pdf_id)file->offsets.count;
    if (base != NULL) {
        *base = first;
    }
    if (part->text.size == 0) {
        return true;
    }
    if (!add_numbers(file, part->local_count, error)) {
        return false;
    }
    size_t done = 0;
    for (size_t i = 0; i < part->gaps.count; i++) {
        const fl_pdf_gap *gap = &part->gaps.items[i];
        put(file, part->text.data + done, gap->at - done);
        done = gap->at;
        if (gap->starts_object) {
            file->offsets.items[fl_pdf_number(gap->id, first)] = file->size;
        }
        print(file, "%" PRIu32, fl_pdf_number(gap->id, first));
    }
    file->digest = fl_digest_add(file->digest, part->text.data, part->text.size);
    return put(file, part->text.data + done, part->text.size - done) || fl_draft_finish(file->draft, error);
}

bool fl_pdf_file_take(fl_pdf_file *file, fl_pdf_part *part, fl_pdf_id *base, fleuron_error *error) {
    const bool added = fl_pdf_file_add(file, part, base, error);
    fl_pdf_part_release(part);
    return added;
}

void fl_pdf_file_end(fl_pdf_file *file) {
    const uint64_t table = file->size;
    print(file, "xref\n0 %zu\n0000000000 65535 f \n", file->offsets.count);
    for (size_t i = 1; i < file->offsets.count; i++) {
        print(file, "%010" PRIu64 " 00000 n \n", file->offsets.items[i]);
    }
    print(file, "trailer\n<< /Size %zu /Root %d 0 R /Info %d 0 R /ID [<%s> <%s>] >>\nstartxref\n%" PRIu64 "\n%%%%EOF\n",
          file->offsets.count, FL_PDF_CATALOG, FL_PDF_INFO, file->digest.hex, file->digest.hex, table);
}

void fl_pdf_file_release(fl_pdf_file *file) {
    free(file->offsets.items);
    *file = (fl_pdf_file){0};
}
