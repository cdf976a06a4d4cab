#include "table/records.h"

#include "base/error.h"
#include "base/list.h"

#include <csv.h>
#include <glib.h>
#include <stdlib.h>

enum {
    STEP_SIZE = 65536,
    MOST_CELL_KIB = 1024,
    STRICT_OPTIONS = CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI
};

typedef struct reading {
    const fl_csv_source *source;
    fl_csv_visitor visit;
    void *context;
    fleuron_error *error;
    bool failed;
    FL_LIST(char) cells;
    fl_csv_record record;
    size_t quoted_breaks;
} reading;

static bool is_hard_space(const char *text) {
    return text[0] == '\xC2' && text[1] == '\xA0';
}

static void trim(const char **text, size_t *size) {
    while (*size > 0 && (g_ascii_isspace(**text) || (*size > 1 && is_hard_space(*text)))) {
        const size_t step = g_ascii_isspace(**text) ? 1 : 2;
        *text += step;
        *size -= step;
    }
    while (*size > 0 && (g_ascii_isspace((*text)[*size - 1]) || (*size > 1 && is_hard_space(*text + *size - 2)))) {
        *size -= g_ascii_isspace((*text)[*size - 1]) ? 1 : 2;
    }
}

/* Exports write ="007" to keep a spreadsheet from dropping the zeros. */
static bool is_text_formula(const char *text, size_t size) {
    return size >= 3 && text[0] == '=' && text[1] == '"' && memchr(text + 2, '"', size - 2) == text + size - 1;
}

static void end_cell(void *data, size_t size, void *shared) {
    reading *state = shared;
    const char *text = data;
    for (size_t i = 0; i < size; i++) {
        state->quoted_breaks += text[i] == '\n';
    }
    trim(&text, &size);
    if (is_text_formula(text, size)) {
        state->record.has_text_formula = true;
        text += 2;
        size -= 3;
        trim(&text, &size);
    }
    if (!state->failed && ++state->record.width > FL_MOST_COLUMNS) {
        state->failed = !fl_fail(state->error, FLEURON_ERROR_LIMIT, "%s:%zu: this row is past the limit of %d columns",
                                 state->source->path, state->record.line, FL_MOST_COLUMNS);
    }
    state->failed = state->failed || !(FL_RESERVE(state->cells, size + 1) || fl_fail_memory(state->error));
    if (state->failed) {
        return;
    }
    if (size > 0) {
        memcpy(state->cells.items + state->cells.count, text, size);
        state->record.count = state->record.width;
        state->record.size = state->cells.count + size + 1;
    }
    state->cells.count += size;
    state->cells.items[state->cells.count++] = '\0';
}

static void end_record(int terminator, void *shared) {
    (void)terminator;
    reading *state = shared;
    state->record.cells = state->cells.items;
    if (!state->failed && state->record.count > 0) {
        state->failed = !state->visit(state->context, &state->record, state->error);
    }
    state->record =
        (fl_csv_record){.row = state->record.row + 1, .line = state->record.line + state->quoted_breaks + 1};
    state->cells.count = 0;
    state->quoted_breaks = 0;
}

/* libcsv would also take a tab for a space, even where it is the separator. */
static int is_space(unsigned char letter) {
    return letter == ' ';
}

static bool explain(struct csv_parser *parser, const reading *state) {
    if (csv_error(parser) != CSV_EPARSE) {
        return fl_fail_memory(state->error);
    }
    return fl_fail(state->error, FLEURON_ERROR_INPUT,
                   "%s:%zu: in row %zu, a value opens with a quote that doesn't close at its end; close it, and double "
                   "any quote inside it, as in \"Ann \"\"Jo\"\" Lee\"",
                   state->source->path, state->record.line + state->quoted_breaks, state->record.row);
}

/* A quote inside a bare value, as in 5" disk, is plain text. One that breaks a quoted value would swallow rows. */
static bool parse(struct csv_parser *parser, reading *state) {
    const fl_csv_source *source = state->source;
    for (size_t at = 0; at < source->size && !state->failed;) {
        const size_t step = MIN(source->size - at, STEP_SIZE);
        const size_t done = csv_parse(parser, source->text + at, step, end_cell, end_record, state);
        at += done;
        if (!state->failed && parser->entry_pos > MOST_CELL_KIB * 1024UL) {
            return fl_fail(state->error, FLEURON_ERROR_LIMIT,
                           "%s:%zu: a cell is past the limit of %d KiB; is its closing quote missing?", source->path,
                           state->record.line, MOST_CELL_KIB);
        }
        if (done == step || state->failed) {
            continue;
        }
        if (csv_error(parser) != CSV_EPARSE || parser->quoted) {
            return explain(parser, state);
        }
        csv_set_opts(parser, CSV_REPALL_NL);
        at += csv_parse(parser, source->text + at, 1, end_cell, end_record, state);
        csv_set_opts(parser, STRICT_OPTIONS);
    }
    return !state->failed && (csv_fini(parser, end_cell, end_record, state) == 0 || explain(parser, state)) &&
           !state->failed;
}

bool fl_csv_read(const fl_csv_source *source, fl_csv_visitor visit, void *context, fleuron_error *error) {
    struct csv_parser parser;
    csv_init(&parser, source->forgiving ? CSV_REPALL_NL : STRICT_OPTIONS);
    csv_set_delim(&parser, (unsigned char)source->separator);
    csv_set_space_func(&parser, is_space);
    csv_set_blk_size(&parser, STEP_SIZE);
    reading state = {source, visit, context, error, .record = {.row = 1, .line = source->first_line}};
    const bool parsed = parse(&parser, &state);
    csv_free(&parser);
    free(state.cells.items);
    return parsed;
}
