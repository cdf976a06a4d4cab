/* A file or a part of one, in memory. */
#ifndef DECODER_BYTES_H
#define DECODER_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct bytes {
    const uint8_t *data;
    size_t size;
} bytes;

typedef enum byte_order {
    LOW_BYTE_FIRST,
    HIGH_BYTE_FIRST
} byte_order;

static inline bool bytes_hold(bytes all, size_t offset, size_t size) {
    return offset <= all.size && size <= all.size - offset;
}

static inline bool bytes_match(bytes all, size_t offset, const char *expected, size_t size) {
    return bytes_hold(all, offset, size) && memcmp(all.data + offset, expected, size) == 0;
}

#define BYTES_MATCH(all, offset, literal) bytes_match(all, offset, literal, sizeof(literal) - 1)

static inline bool bytes_contain(bytes all, const char *text) {
    return all.size > 0 && memmem(all.data, all.size, text, strlen(text)) != NULL;
}

static inline bytes bytes_head(bytes all, size_t most) {
    return (bytes){all.data, all.size < most ? all.size : most};
}

/* An unsigned number of up to 4 bytes, or 0 past the end. */
static inline uint32_t bytes_number(bytes all, size_t offset, size_t size, byte_order order) {
    uint32_t value = 0;
    for (size_t i = 0; i < size && bytes_hold(all, offset, size); i++) {
        value = value << 8 | all.data[offset + (order == HIGH_BYTE_FIRST ? i : size - 1 - i)];
    }
    return value;
}

#endif
