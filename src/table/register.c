#include "table/register.h"

#include "key/document.h"

#include <csv.h>
#include <stdlib.h>

enum {
    CHECK_LENGTH = 9
};

typedef FL_LIST(uint8_t) page;

fl_digest fl_register_check(const fleuron_document *document) {
    fl_digest check = {"r"};
    memcpy(check.hex + 1, fl_document_digest(document, false).hex, CHECK_LENGTH - 1);
    return check;
}

/* A value that already looks guarded gets a guard too, so that reading takes off exactly one. What reading would trim
 * away is passed over for the same reason. */
static bool needs_guard(const char *value) {
    for (size_t skipped = 1; skipped > 0; value += skipped) {
        skipped = strncmp(value, "\uFEFF", 3) == 0   ? 3
                  : strncmp(value, "\u00A0", 2) == 0 ? 2
                                                     : strspn(value, "' \t\n\v\f\r");
    }
    return *value != '\0' && strchr("=+-@", *value) != NULL;
}

const char *fl_register_unescape(const char *cell) {
    return cell[0] == '\'' && needs_guard(cell) ? cell + 1 : cell;
}

static bool put_text(page *text, const char *more) {
    const size_t size = strlen(more);
    if (!FL_RESERVE(*text, size + 1)) {
        return false;
    }
    memcpy(text->items + text->count, more, size + 1);
    text->count += size;
    return true;
}

/* Other separators are quoted too, for a spreadsheet that would split on them. */
static bool put_cell(page *text, const char *value) {
    const size_t size = strlen(value);
    const bool guarded = needs_guard(value);
    if (!guarded && strpbrk(value, ",;|\"\t\r\n") == NULL) {
        return put_text(text, value) && put_text(text, ",");
    }
    const size_t room = 2 * size + 3;
    if (!FL_RESERVE(*text, room)) {
        return false;
    }
    uint8_t *start = text->items + text->count;
    text->count += csv_write(start + guarded, room - 1, value, size) + guarded;
    if (guarded) {
        start[0] = '"';
        start[1] = '\'';
    }
    return put_text(text, ",");
}

static bool put_row(page *text, const fleuron_table *table, size_t index, fleuron_error *error) {
    fleuron_document *document = fleuron_table_document(table, index, error);
    if (document == NULL) {
        return false;
    }
    bool good = put_cell(text, fleuron_document_serial(document));
    for (size_t i = 0; i < table->bindings.count; i++) {
        good = good && put_cell(text, fl_table_value(table, index, &table->bindings.items[i]));
    }
    good = good && put_text(text, fl_register_check(document).hex) && put_text(text, "\r\n");
    fleuron_document_free(document);
    return good || fl_fail_memory(error);
}

bool fl_register_text(const fleuron_table *table, fl_bytes *text, fleuron_error *error) {
    page written = {0};
    /* Excel reads UTF-8 only after a byte-order mark. */
    bool good = put_text(&written, "\xEF\xBB\xBF") && put_cell(&written, "serial");
    for (size_t i = 0; i < table->bindings.count; i++) {
        good = good && put_cell(&written, table->bindings.items[i].name);
    }
    good = (good && put_text(&written, FL_REGISTER_COLUMN "\r\n")) || fl_fail_memory(error);
    for (size_t i = 0; good && i < table->rows.count; i++) {
        good = put_row(&written, table, i, error) &&
               (written.count <= (size_t)FL_MOST_TABLE_MIB << 20 ||
                fl_fail(error, FLEURON_ERROR_LIMIT, "the register would pass the limit of %d MiB; split the run",
                        FL_MOST_TABLE_MIB));
    }
    if (!good) {
        free(written.items);
        return false;
    }
    *text = (fl_bytes){written.items, written.count};
    return true;
}
