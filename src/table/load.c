#include "base/options.h"
#include "base/text.h"
#include "table/header.h"

#include <stdlib.h>

typedef struct loading {
    fleuron_table *table;
    fl_wanted wanted;
    size_t header_row;
    size_t latest_header_row; /* 0 until the header is read */
    bool formula_noted;
} loading;

/* A lone cell between an empty row and a repeated header. */
static bool warn_of_title(const loading *state) {
    fleuron_table *table = state->table;
    if (table->rows.count < 2) {
        return true;
    }
    const size_t last = table->rows.count - 1;
    const fl_row *row = &table->rows.items[last];
    return row->count > 1 || row->number < state->latest_header_row || row->number == row[-1].number + 1 ||
           fl_table_warn(table, "%s\"%.100s\" stands above a repeated header; if it is a title, delete the row",
                         fl_table_place(table, last).text, fl_table_cell(table, last, 0));
}

static bool note_formula(loading *state, const fl_csv_record *record) {
    if (!record->has_text_formula || state->formula_noted) {
        return true;
    }
    state->formula_noted = true;
    return fl_table_warn(state->table, "%s:%zu: a cell such as =\"007\" is read as a spreadsheet shows it, as 007",
                         state->table->path, record->line);
}

static bool take_record(void *context, const fl_csv_record *record, fleuron_error *error) {
    loading *state = context;
    if (record->row < state->header_row) {
        return true;
    }
    if (state->latest_header_row == 0) {
        state->latest_header_row = record->row;
        return fl_table_bind(state->table, record, &state->wanted, error);
    }
    bool is_header = false;
    if (!fl_header_repeats(state->table, record, &is_header, error)) {
        return false;
    }
    if (!is_header) {
        return fl_table_add_row(state->table, record, error) && (note_formula(state, record) || fl_fail_memory(error));
    }
    const bool noted = warn_of_title(state);
    state->latest_header_row = record->row;
    return noted || fl_fail_memory(error);
}

static bool is_one_line(const char *text) {
    text += strspn(text, "\n");
    text += strcspn(text, "\n");
    return text[strspn(text, "\n")] == '\0';
}

static bool refuse_workbook(fl_bytes saved, const char *path, fleuron_error *error) {
    static const struct {
        const char *opening, *kind;
    } workbooks[] = {{"PK\3\4", "a workbook (.xlsx, .ods or .numbers)"},
                     {"\xD0\xCF\x11\xE0", "an Excel workbook (.xls)"},
                     {"<?xml", "an XML workbook"}};
    for (size_t i = 0; i < FL_COUNT(workbooks); i++) {
        const size_t length = strlen(workbooks[i].opening);
        if (saved.size >= length && memcmp(saved.data, workbooks[i].opening, length) == 0) {
            return fl_fail(error, FLEURON_ERROR_INPUT,
                           "%s: this is %s, not CSV. In Excel, choose File > Save As > CSV UTF-8; in LibreOffice, File "
                           "> Save As > Text CSV; in Google Sheets, File > Download > Comma-separated values",
                           path, workbooks[i].kind);
        }
    }
    return true;
}

static bool read_rows(loading *state, fl_bytes saved, const char *encoding, fleuron_error *error) {
    fleuron_table *table = state->table;
    table->encoding_assumed = encoding == NULL && fl_text_is_legacy(saved);
    char *text = encoding == NULL ? fl_text_decode(saved, table->path, error)
                                  : fl_text_decode_from(saved, encoding, table->path, error);
    if (text == NULL) {
        return false;
    }
    fl_csv_source source = {.path = table->path, .text = text, .size = strlen(text), .first_line = 1};
    /* One line may be a passphrase in the wrong place, which a message about the header would quote. */
    const bool read = is_one_line(text) || (fl_header_find(&source, &state->wanted, &state->header_row, error) &&
                                            fl_csv_read(&source, take_record, state, error));
    free(text);
    if (read && table->rows.count == 0) {
        return fl_fail(
            error, FLEURON_ERROR_INPUT,
            "%s: the table has no rows; it needs a header with a \"serial\" column, and below that a row for "
            "each document",
            table->path);
    }
    return read;
}

fleuron_table *fl_table_parse(const void *saved, size_t size, const char *path, const fleuron_design *design,
                              const fleuron_table_options *options, fleuron_error *error) {
    fleuron_table_options chosen = FLEURON_TABLE_OPTIONS;
    const fl_bytes bytes = {(uint8_t *)saved, size};
    if (!fl_options_take(&chosen, sizeof chosen, options, error) || !refuse_workbook(bytes, path, error)) {
        return NULL;
    }
    loading state = {.table = fl_table_new(path, chosen.shared, error)};
    const bool good = state.table != NULL && fl_wanted_list(&state.wanted, design, chosen.bind, error) &&
                      read_rows(&state, bytes, chosen.encoding, error) &&
                      fl_table_warn_of_constants(state.table, design, error) && fl_table_audit(state.table, error);
    fl_wanted_release(&state.wanted);
    if (!good) {
        fleuron_table_free(state.table);
        return NULL;
    }
    return state.table;
}

fleuron_table *fleuron_table_load(const char *path, const fleuron_design *design, const fleuron_table_options *options,
                                  fleuron_error *error) {
    fl_bytes saved;
    if (!fl_file_read(path, "table", (size_t)FL_MOST_TABLE_MIB << 20, &saved, error)) {
        return NULL;
    }
    fleuron_table *table = fl_table_parse(saved.data, saved.size, path, design, options, error);
    free(saved.data);
    return table;
}
