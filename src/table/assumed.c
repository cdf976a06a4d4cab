/* The audit of a table whose encoding had to be assumed. */
#include "base/misreading.h"
#include "table/table.h"

#include <stdio.h>

enum {
    MOST_SHOWN = 6,
    LETTER_LIMIT = 0x2200 /* past every letter of Windows-1252 */
};

/* Values that between them show as many doubtful letters as they can. */
typedef struct samples {
    const char *values[MOST_SHOWN];
    size_t count;
    size_t row;      /* of the first */
    bool is_stopgap; /* the only one has no doubtful letter */
    bool seen[LETTER_LIMIT];
} samples;

static void consider(samples *shown, const char *value, size_t row) {
    bool is_new = false;
    for (const char *at = value; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        if (letter < LETTER_LIMIT && fl_is_doubtful_letter(letter) && !shown->seen[letter]) {
            is_new = shown->seen[letter] = true;
        }
    }
    if (shown->count == 0 || (is_new && shown->is_stopgap)) {
        shown->values[0] = value;
        shown->count = 1;
        shown->row = row;
        shown->is_stopgap = !is_new;
    } else if (is_new && shown->count < MOST_SHOWN) {
        shown->values[shown->count++] = value;
    }
}

static bool warn(fleuron_table *table, const samples *shown) {
    fl_phrase others = {""};
    for (size_t i = 1; i < shown->count; i++) {
        const size_t length = strlen(others.text);
        snprintf(others.text + length, sizeof others.text - length, ", %s\"%.80s\"", i == 1 ? "and others " : "",
                 shown->values[i]);
    }
    return fl_table_warn(table,
                         "%sthe file is not UTF-8, so the encoding Windows-1252 is assumed, in which a value reads "
                         "\"%.200s\"%s; if a letter is wrong, save it as CSV UTF-8, or use --encoding",
                         fl_table_place(table, shown->row).text, shown->values[0], others.text);
}

bool fl_table_audit_encoding(fleuron_table *table) {
    g_autoptr(GRegex) nonsense = fl_nonsense_new();
    samples shown = {0};
    for (size_t row = 0; row < table->rows.count; row++) {
        for (size_t i = 0; i <= table->bindings.count; i++) {
            const size_t column = i == 0 ? table->serial_column : table->bindings.items[i - 1].column;
            const char *value = fl_table_cell(table, row, column);
            if (g_str_is_ascii(value)) {
                continue;
            }
            if (fl_holds_nonsense(nonsense, value, strlen(value))) {
                return fl_table_fault(table,
                                      "%sthe file is not UTF-8, and in the encoding Windows-1252 a value reads "
                                      "\"%.200s\"; save it as CSV UTF-8, or name its encoding, as in --encoding "
                                      "windows-1250",
                                      fl_table_place(table, row).text, value);
            }
            consider(&shown, value, row);
        }
    }
    return shown.count == 0 || warn(table, &shown);
}
