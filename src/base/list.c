#include "base/list.h"

#include <stdlib.h>

enum {
    FIRST_CAPACITY = 16
};

void *fl_list_grow(void *items, size_t *capacity, size_t wanted, size_t item_size) {
    size_t grown = *capacity < FIRST_CAPACITY ? FIRST_CAPACITY : *capacity + *capacity / 2;
    grown = grown < wanted ? wanted : grown;
    size_t bytes = 0;
    void *moved = __builtin_mul_overflow(grown, item_size, &bytes) ? NULL : realloc(items, bytes);
    if (moved == NULL) {
        return items;
    }
    *capacity = grown;
    return moved;
}
