#include "base/arena.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* One allocation for each request keeps every overrun visible to the sanitizers. */
struct fl_arena_block {
    struct fl_arena_block *older;
    max_align_t bytes[];
};

void *fl_arena_new(fl_arena *arena, size_t count, size_t item_size) {
    size_t size = 0;
    if (__builtin_mul_overflow(count, item_size, &size) || size > PTRDIFF_MAX / 2) {
        return NULL;
    }
    struct fl_arena_block *block = calloc(1, sizeof *block + size);
    if (block == NULL) {
        return NULL;
    }
    block->older = arena->newest;
    arena->newest = block;
    return block->bytes;
}

void *fl_arena_copy(fl_arena *arena, const void *items, size_t count, size_t item_size) {
    void *copy = fl_arena_new(arena, count, item_size);
    if (copy != NULL && count > 0) {
        memcpy(copy, items, count * item_size);
    }
    return copy;
}

char *fl_arena_string(fl_arena *arena, const char *text) {
    return fl_arena_copy(arena, text, strlen(text) + 1, 1);
}

char *fl_arena_format(fl_arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *text = length < 0 ? NULL : fl_arena_new(arena, (size_t)length + 1, 1);
    if (text != NULL) {
        va_start(arguments, format);
        vsnprintf(text, (size_t)length + 1, format, arguments);
        va_end(arguments);
    }
    return text;
}

void fl_arena_adopt(fl_arena *arena, fl_arena *other) {
    while (other->newest != NULL) {
        struct fl_arena_block *block = other->newest;
        other->newest = block->older;
        block->older = arena->newest;
        arena->newest = block;
    }
}

void fl_arena_release(fl_arena *arena) {
    while (arena->newest != NULL) {
        struct fl_arena_block *block = arena->newest;
        arena->newest = block->older;
        free(block);
    }
}
