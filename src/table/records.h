/* CSV records from UTF-8 text with "\n" line ends. */
#ifndef FL_TABLE_RECORDS_H
#define FL_TABLE_RECORDS_H

#include <fleuron/error.h>

#include <string.h>

enum {
    FL_MOST_COLUMNS = 16384
};

typedef struct fl_csv_record {
    const char *cells;     /* one after another, each trimmed and ending in a NUL */
    size_t size;           /* of those bytes */
    size_t count;          /* up to the last cell that isn't empty */
    size_t width;          /* with the empty ones after it */
    size_t row, line;      /* from 1; they differ after a quoted line break */
    bool has_text_formula; /* a cell was ="007", which is given as 007 */
} fl_csv_record;

static inline const char *fl_next_cell(const char *cell) {
    return cell + strlen(cell) + 1;
}

typedef struct fl_csv_source {
    const char *path, *text;
    size_t size;
    size_t first_line;
    char separator;
    bool forgiving; /* reads past broken quotes, for a first look with a separator that may be wrong */
} fl_csv_source;

/* Gets each record that isn't empty. False, with the error set, stops the reading. */
typedef bool (*fl_csv_visitor)(void *context, const fl_csv_record *record, fleuron_error *error);

bool fl_csv_read(const fl_csv_source *source, fl_csv_visitor visit, void *context, fleuron_error *error);

#endif
