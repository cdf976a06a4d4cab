#include "output/volume.h"

#include <stdlib.h>

struct fleuron_book {
    const fleuron_writer *writer;
    fl_arena arena;
    fl_drafts drafts;
    size_t document_count;
    const char *title, *serial, *key_id; /* of the first document */
    fl_volume volumes[];                 /* one for each plate */
};

bool fl_writer_makes_books(const fleuron_writer *writer, fleuron_error *error) {
    return writer->format == FL_FORMAT_PDF ||
           fl_fail(error, FLEURON_ERROR_ARGUMENT,
                   "only a PDF can hold many documents; end the output's name in .pdf, or put {serial} in it");
}

static fleuron_book *open_book(const fleuron_writer *writer, const char *path, bool keeps_users_pages,
                               fleuron_error *error) {
    fleuron_book *book = calloc(1, sizeof *book + fl_plate_count(writer) * sizeof *book->volumes);
    if (book == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    book->writer = writer;
    bool opened = fl_drafts_open(&book->drafts, writer, path, error);
    for (size_t i = 0; opened && i < fl_plate_count(writer); i++) {
        book->volumes[i] =
            (fl_volume){.writer = writer, .plate = fl_plate_at(writer, i), .keeps_users_pages = keeps_users_pages};
        opened = fl_volume_start(&book->volumes[i], book->drafts.items[i], error);
    }
    if (!opened) {
        fleuron_book_discard(book);
        return NULL;
    }
    return book;
}

fleuron_book *fleuron_book_open(const fleuron_writer *writer, const char *path, fleuron_error *error) {
    if (writer->under.needs_own_file) {
        fl_error_set(error, FLEURON_ERROR_INPUT,
                     "%s has form fields, comments or layers, which can't be repeated in one PDF or on a sheet; "
                     "flatten them, or put {serial} in the output's name for a file each",
                     writer->options.under);
        return NULL;
    }
    return fl_writer_makes_books(writer, error) ? open_book(writer, path, false, error) : NULL;
}

static bool count_document(fleuron_book *book, const fleuron_leaf *leaf, fleuron_error *error) {
    if (leaf->writer != book->writer) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "the leaf was made by another writer than the book's");
    }
    if (book->document_count++ > 0) {
        return true;
    }
    book->title = fl_arena_string(&book->arena, leaf->title);
    book->serial = fl_arena_string(&book->arena, leaf->serial);
    book->key_id = fl_arena_string(&book->arena, leaf->key_id);
    return (book->title != NULL && book->serial != NULL && book->key_id != NULL) || fl_fail_memory(error);
}

bool fleuron_book_add(fleuron_book *book, const fleuron_leaf *leaf, fleuron_error *error) {
    bool added = leaf == NULL || count_document(book, leaf, error);
    for (size_t i = 0; added && i < fl_plate_count(book->writer); i++) {
        added = fl_volume_add(&book->volumes[i], leaf, error);
    }
    return added;
}

static bool end_volume(fleuron_book *book, fl_volume *volume, fleuron_error *error) {
    const fleuron_writer *writer = book->writer;
    fl_buffer subject = {0};
    fl_buffer_print(&subject, "Design %s, key %s", writer->design_id, book->key_id);
    if (book->document_count > 1) {
        fl_buffer_print(&subject, ", %zu documents", book->document_count);
    } else if (book->serial[0] != '\0') {
        fl_buffer_print(&subject, ", serial %s", book->serial);
    }
    if (volume->plate != FL_COMPOSITE) {
        fl_buffer_print(&subject, ", plate %s", writer->inks[volume->plate].name);
    }
    fl_buffer_add(&subject, "", 1);
    const bool ended =
        subject.failed ? fl_fail_memory(error) : fl_volume_end(volume, (fl_credits){book->title, subject.data}, error);
    fl_buffer_release(&subject);
    return ended;
}

bool fleuron_book_publish(fleuron_book *book, fleuron_error *error) {
    bool published = book->document_count > 0 ||
                     fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s would hold no document", book->drafts.paths[0]);
    for (size_t i = 0; published && i < fl_plate_count(book->writer); i++) {
        published = end_volume(book, &book->volumes[i], error);
    }
    published = published && fl_drafts_publish(&book->drafts, error);
    fleuron_book_discard(book);
    return published;
}

void fleuron_book_discard(fleuron_book *book) {
    if (book == NULL) {
        return;
    }
    for (size_t i = 0; i < fl_plate_count(book->writer); i++) {
        fl_volume_release(&book->volumes[i]);
    }
    fl_drafts_release(&book->drafts);
    fl_arena_release(&book->arena);
    free(book);
}

bool fl_leaf_write(const fleuron_writer *writer, const fleuron_leaf *leaf, const char *path, fleuron_error *error) {
    fleuron_book *book = writer->sheet.is_imposed ? fleuron_book_open(writer, path, error)
                                                  : open_book(writer, path, writer->under.page_count > 0, error);
    if (book == NULL || !fleuron_book_add(book, leaf, error)) {
        fleuron_book_discard(book);
        return false;
    }
    return fleuron_book_publish(book, error);
}
