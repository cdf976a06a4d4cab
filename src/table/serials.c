/* Tables from ranges such as A0001..A5000. */
#include "table/table.h"

#include <glib.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MOST_SERIAL_BYTES = 64,
    MOST_DIGITS = 19 /* that always fit in 64 bits */
};

typedef struct range {
    const char *prefix, *suffix;
    int prefix_length, width;
    uint64_t first, last;
} range;

static bool add_serial(fleuron_table *table, const char *serial, fleuron_error *error) {
    const size_t number = table->rows.count + 1;
    return fl_table_add_row(table, &(fl_csv_record){serial, strlen(serial) + 1, 1, 1, number, number, false}, error);
}

static bool check_room(const fleuron_table *table, uint64_t more_than_one, fleuron_error *error) {
    return more_than_one < FL_MOST_ROWS - table->rows.count ||
           fl_fail(error, FLEURON_ERROR_LIMIT, "that is past the limit of %d documents; split the run", FL_MOST_ROWS);
}

/* The number that counts is the run of digits in which the two ends first differ. */
static bool read_range(const char *first, const char *last, range *found, fleuron_error *error) {
    size_t start = 0;
    while (first[start] == last[start]) {
        start++;
    }
    while (start > 0 && g_ascii_isdigit(first[start - 1])) {
        start--;
    }
    size_t first_digits = strspn(first + start, "0123456789");
    size_t last_digits = strspn(last + start, "0123456789");
    for (; first_digits == last_digits && first_digits > MOST_DIGITS && first[start] == last[start]; start++) {
        first_digits = --last_digits;
    }
    const char *suffix = first + start + first_digits;
    if (first_digits == 0 || last_digits == 0 || strcmp(suffix, last + start + last_digits) != 0) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "the two ends must differ in just one number, as in A0001..A5000");
    }
    if (MAX(first_digits, last_digits) > MOST_DIGITS) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "its number is past the limit of %d digits", MOST_DIGITS);
    }
    *found = (range){first,
                     suffix,
                     (int)start,
                     (int)first_digits,
                     strtoull(first + start, NULL, 10),
                     strtoull(last + start, NULL, 10)};
    if (found->first > found->last) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "it runs backwards; put the lower serial first");
    }
    return last_digits == first_digits || (last_digits > first_digits && last[start] != '0') ||
           fl_fail(error, FLEURON_ERROR_INPUT, "the two ends are padded differently; give both the same zeros");
}

static bool add_range(fleuron_table *table, char *text, fleuron_error *error) {
    char *dots = strstr(text, "..");
    if (dots != NULL) {
        *dots = '\0';
    }
    const char *first = g_strstrip(text);
    const char *last = dots == NULL ? first : g_strstrip(dots + 2);
    if (first[0] == '\0' || last[0] == '\0' || strstr(last, "..") != NULL) {
        return fl_fail(error, FLEURON_ERROR_INPUT, "write the first and last serials, as in A0001..A5000");
    }
    if (MAX(strlen(first), strlen(last)) >= MOST_SERIAL_BYTES) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "a serial is past the limit of %d bytes", MOST_SERIAL_BYTES - 1);
    }
    if (strcmp(first, last) == 0) {
        return check_room(table, 0, error) && add_serial(table, first, error);
    }
    range found;
    bool good = read_range(first, last, &found, error) && check_room(table, found.last - found.first, error);
    for (uint64_t step = 0; good && step <= found.last - found.first; step++) {
        char serial[2 * MOST_SERIAL_BYTES];
        snprintf(serial, sizeof serial, "%.*s%0*" PRIu64 "%s", found.prefix_length, found.prefix, found.width,
                 found.first + step, found.suffix);
        good = add_serial(table, serial, error);
    }
    return good;
}

/* The comma of 1..10,000 would end the range at 10. That of 1..10,500 may well be meant to. */
static bool check_comma(fleuron_table *table, const char *item, const char *comma, fleuron_error *error) {
    const char *number = comma;
    while (number > item && g_ascii_isdigit(number[-1])) {
        number--;
    }
    const char *group = comma + 1;
    const size_t before = (size_t)(comma - number);
    const size_t after = strspn(group, "0123456789");
    if (before < 1 || before > 3 || number[0] == '0' || after < 2 || after > 3) {
        return true;
    }
    if (strspn(group, "0") == after || (after == 3 && group[0] == '0' && before < 3)) {
        return fl_fail(error, FLEURON_ERROR_INPUT,
                       "a comma separates serials, so write numbers without one, as in 1..10000; if %.*s is a serial "
                       "of its own, put a space after the comma",
                       (int)after, group);
    }
    const bool ends_range = g_strstr_len(item, comma - item, "..") != NULL && strncmp(group + after, "..", 2) != 0;
    return after != 3 || !ends_range ||
           fl_table_warn(table,
                         "the range %.*s ends at its comma, and %.3s is a serial of its own; write a number of "
                         "thousands with no comma",
                         (int)MIN(comma - item, 2 * MOST_SERIAL_BYTES), item, group) ||
           fl_fail_memory(error);
}

static bool add_ranges(fleuron_table *table, const char *ranges, fleuron_error *error) {
    char *copy = fl_arena_string(&table->arena, ranges);
    bool good = copy != NULL || fl_fail_memory(error);
    /* A0001-A5000 would otherwise be issued as one serial. */
    if (good && strstr(ranges, "..") == NULL && strchr(ranges, ',') == NULL) {
        good = fl_fail(error, FLEURON_ERROR_INPUT, "put two dots between the first and last, as in A0001..A5000");
    }
    for (const char *item = ranges, *comma = NULL; good && (comma = strchr(item, ',')) != NULL; item = comma + 1) {
        good = check_comma(table, item, comma, error);
    }
    while (good && copy != NULL) {
        good = add_range(table, strsep(&copy, ","), error);
    }
    if (!good) {
        fl_error_prefix(error, "the serials \"%.200s\": ", ranges);
    }
    return good;
}

fleuron_table *fleuron_table_from_serials(const char *ranges, const fleuron_document *shared, fleuron_error *error) {
    fleuron_table *table = fl_table_new(NULL, shared, error);
    if (table == NULL) {
        return NULL;
    }
    table->width = 1;
    if (!fl_table_add_column(table, "serial", error) || !add_ranges(table, ranges, error) ||
        !fl_table_audit(table, error)) {
        fleuron_table_free(table);
        return NULL;
    }
    return table;
}
