#include "table/header.h"

#include "table/register.h"

#include <glib.h>
#include <stdlib.h>

enum {
    SAMPLE_SIZE = 256 * 1024,
    MOST_TITLE_ROWS = 100,
    MOST_COMPARED_COLUMNS = 8 /* of those that are not bound */
};

/* The header is the row that names the most of what is wanted, under whichever separator shows that. */
typedef struct search {
    const fl_wanted *wanted;
    char separator;
    size_t rows_seen;
    struct {
        size_t score, count, row;
        char separator;
    } best;
} search;

static size_t score_name(const fl_wanted *wanted, const char *folded) {
    size_t score = strcmp(folded, "serial") == 0 ? 3 : strcmp(folded, FL_REGISTER_COLUMN_FOLDED) == 0 ? 2 : 0;
    for (size_t i = 0; i < wanted->names.count; i++) {
        score += strcmp(folded, wanted->names.items[i].folded) == 0 ? 2 : 0;
    }
    return score;
}

static bool consider(void *context, const fl_csv_record *record, fleuron_error *error) {
    search *state = context;
    size_t score = 0;
    size_t named = 0;
    const char *cell = record->cells;
    for (size_t i = 0; i < record->count; i++, cell = fl_next_cell(cell)) {
        char *folded = fl_table_fold_name(cell);
        if (folded == NULL) {
            return fl_fail_memory(error);
        }
        score += score_name(state->wanted, folded);
        named += folded[0] != '\0';
        free(folded);
    }
    /* A later row takes a tie only from what looks like a title, so that data never displaces the header. */
    const bool may_tie = state->best.count <= 1 || record->row <= state->best.row;
    if (score > state->best.score || (score == state->best.score && may_tie && named > state->best.count)) {
        state->best.score = score;
        state->best.count = named;
        state->best.row = record->row;
        state->best.separator = state->separator;
    }
    return ++state->rows_seen <= MOST_TITLE_ROWS;
}

/* Excel's hint, which is not a row. Another program may have quoted or padded it. */
static void take_separator_line(fl_csv_source *source) {
    const char *text = source->text + (source->text[0] == '"');
    if (g_ascii_strncasecmp(text, "sep=", 4) != 0 || text[4] == '\0' || strchr("\n\"", text[4]) != NULL ||
        (unsigned char)text[4] >= 0x80) {
        return;
    }
    source->separator = text[4];
    size_t length = strcspn(source->text, "\n");
    length += source->text[length] == '\n';
    source->text += length;
    source->size -= length;
    source->first_line++;
}

bool fl_header_find(fl_csv_source *source, const fl_wanted *wanted, size_t *row, fleuron_error *error) {
    source->separator = ',';
    take_separator_line(source);
    /* A stated separator is tried first, and so wins any tie. */
    const char separators[] = {source->separator, ',', ';', '\t', '|'};
    search state = {.wanted = wanted, .best.separator = source->separator};
    for (size_t i = 0; i < sizeof separators; i++) {
        fl_csv_source sample = *source;
        sample.size = MIN(sample.size, SAMPLE_SIZE);
        sample.forgiving = true;
        sample.separator = state.separator = separators[i];
        state.rows_seen = 0;
        fleuron_error failure = {0};
        if (!fl_csv_read(&sample, consider, &state, &failure) && failure.status == FLEURON_ERROR_MEMORY) {
            return fl_fail_memory(error);
        }
    }
    source->separator = state.best.separator;
    *row = state.best.row;
    return true;
}

/* The first cell of that name, or FL_NO_COLUMN. */
static bool find_cell(const fl_csv_record *record, const char *wanted, size_t *column, fleuron_error *error) {
    *column = FL_NO_COLUMN;
    const char *cell = record->cells;
    for (size_t i = 0; i < record->count && *column == FL_NO_COLUMN; i++, cell = fl_next_cell(cell)) {
        char *folded = fl_table_fold_name(cell);
        if (folded == NULL) {
            return fl_fail_memory(error);
        }
        *column = strcmp(folded, wanted) == 0 ? i : FL_NO_COLUMN;
        free(folded);
    }
    return true;
}

/* A quick test, since every row takes it. */
static bool mentions_serial(const fl_csv_record *record) {
    bool found = false;
    const char *cell = record->cells;
    for (size_t i = 0; i < record->count && !found; i++, cell = fl_next_cell(cell)) {
        found = g_ascii_strncasecmp(cell + strspn(cell, "_-"), "serial", strlen("serial")) == 0;
    }
    return found;
}

bool fl_header_repeats(const fleuron_table *table, const fl_csv_record *record, bool *repeats, fleuron_error *error) {
    *repeats = mentions_serial(record);
    size_t named = 0;
    bool moved = false;
    for (size_t i = 0; *repeats && i < table->columns.count; i++) {
        size_t column = FL_NO_COLUMN;
        const char *name = table->columns.items[i].folded;
        const bool matters = fl_table_uses_column(table, i) || (name[0] != '\0' && i < MOST_COMPARED_COLUMNS);
        if (matters && !find_cell(record, name, &column, error)) {
            return false;
        }
        named += column != FL_NO_COLUMN;
        *repeats = column != FL_NO_COLUMN || !fl_table_uses_column(table, i);
        moved = moved || (column != i && fl_table_uses_column(table, i));
    }
    /* The one word "serial" in another column is just a value. */
    *repeats = *repeats && named > (moved ? 1U : 0U);
    return !*repeats || !moved ||
           fl_fail(error, FLEURON_ERROR_INPUT,
                   "%s:%zu: row %zu starts a second table, with its columns in another order; put them in the order of "
                   "line %zu, or save each table in its own file",
                   table->path, record->line, record->row, table->header_line);
}
