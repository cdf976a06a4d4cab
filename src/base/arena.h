/* Memory that is released all at once. */
#ifndef FL_BASE_ARENA_H
#define FL_BASE_ARENA_H

#include "base/error.h"

/* Zeroed, it is empty. */
typedef struct fl_arena {
    struct fl_arena_block *newest;
} fl_arena;

/* Each returns NULL only when memory runs out. fl_arena_new() zeroes. */
void *fl_arena_new(fl_arena *arena, size_t count, size_t item_size);
void *fl_arena_copy(fl_arena *arena, const void *items, size_t count, size_t item_size);
char *fl_arena_string(fl_arena *arena, const char *text);
char *fl_arena_format(fl_arena *arena, const char *format, ...) FL_PRINTF(2, 3);

/* Moves all of `other` into the arena. */
void fl_arena_adopt(fl_arena *arena, fl_arena *other);

void fl_arena_release(fl_arena *arena);

#endif
