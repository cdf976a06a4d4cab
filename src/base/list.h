/* Growable arrays that report a failed allocation, where GLib's would abort. */
#ifndef FL_BASE_LIST_H
#define FL_BASE_LIST_H

#include <stdbool.h>
#include <stddef.h>

#define FL_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Zeroed, it is empty. Release it with free(list.items). */
#define FL_LIST(type)                                                                                                  \
    struct {                                                                                                           \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                                          \
        size_t count, capacity;                                                                                        \
    }

/* Returns the items, moved if need be. On failure they and `capacity` are as they were. */
void *fl_list_grow(void *items, size_t *capacity, size_t wanted, size_t item_size);

/* These are false when memory runs out. They evaluate `list` several times. */
#define FL_RESERVE(list, extra)                                                                                        \
    ((list).capacity - (list).count >= (extra) ||                                                                      \
     ((list).items = fl_list_grow((list).items, &(list).capacity, (list).count + (extra),                              \
                                  sizeof *(list).items), /* NOLINT(bugprone-sizeof-expression) */                      \
      (list).capacity - (list).count >= (extra)))

#define FL_APPEND(list, ...) (FL_RESERVE(list, 1) && ((list).items[(list).count] = (__VA_ARGS__), ++(list).count > 0))

#endif
