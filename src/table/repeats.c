#include "table/repeats.h"

#include "base/error.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

bool fl_repeats_add(fl_repeats *repeats, const char *text, size_t owner, fleuron_error *error) {
    char *folded = fl_text_fold(text);
    if (folded == NULL) {
        return fl_fail_memory(error);
    }
    const fl_digest digest = fl_digest_text((fl_digest){0}, folded);
    free(folded);
    return FL_APPEND(*repeats, (fl_repeat){digest, (uint32_t)owner, 0}) || fl_fail_memory(error);
}

static int by_owner(const void *first, const void *second) {
    const fl_repeat *a = first;
    const fl_repeat *b = second;
    return (a->owner > b->owner) - (a->owner < b->owner);
}

static int by_text(const void *first, const void *second) {
    const int order = strcmp(((const fl_repeat *)first)->text.hex, ((const fl_repeat *)second)->text.hex);
    return order != 0 ? order : by_owner(first, second);
}

void fl_repeats_sift(fl_repeats *repeats) {
    if (repeats->count == 0) {
        return;
    }
    fl_repeat *items = repeats->items;
    qsort(items, repeats->count, sizeof *items, by_text);
    size_t found = 0;
    fl_repeat first = items[0];
    for (size_t i = 1; i < repeats->count; i++) {
        if (strcmp(items[i].text.hex, first.text.hex) != 0) {
            first = items[i];
        } else {
            items[found++] = (fl_repeat){first.text, items[i].owner, first.owner};
        }
    }
    qsort(items, found, sizeof *items, by_owner);
    repeats->count = 0;
    for (size_t i = 0; i < found; i++) {
        if (i == 0 || items[i].owner != items[repeats->count - 1].owner) {
            items[repeats->count++] = items[i];
        }
    }
}
