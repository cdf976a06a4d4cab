#include "output/buffer.h"

#include "base/list.h"
#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *fl_buffer_room(fl_buffer *buffer, size_t size) {
    if (!buffer->failed && buffer->capacity - buffer->size <= size) {
        buffer->data = fl_list_grow(buffer->data, &buffer->capacity, buffer->size + size + 1, 1);
        buffer->failed = buffer->capacity - buffer->size <= size;
    }
    return buffer->failed ? NULL : buffer->data + buffer->size;
}

void fl_buffer_add(fl_buffer *buffer, const void *data, size_t size) {
    char *room = fl_buffer_room(buffer, size);
    if (room != NULL && size > 0) {
        memcpy(room, data, size);
        buffer->size += size;
    }
}

void fl_buffer_text(fl_buffer *buffer, const char *text) {
    fl_buffer_add(buffer, text, strlen(text));
}

void fl_buffer_join(fl_buffer *buffer, const fl_buffer *more) {
    buffer->failed |= more->failed;
    fl_buffer_add(buffer, more->data, more->size);
}

void fl_buffer_print(fl_buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *room = fl_buffer_room(buffer, length + 1);
    if (room != NULL) {
        va_start(arguments, format);
        vsnprintf(room, length + 1, format, arguments);
        va_end(arguments);
        buffer->size += length;
    }
}

void fl_buffer_numbers(fl_buffer *buffer, const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        fl_buffer_print(buffer, "%s ", fl_decimal(numbers[i], 5).text);
    }
}

void fl_buffer_xml(fl_buffer *buffer, const char *text) {
    for (const char *at = text; *at != '\0'; at++) {
        if (strchr("&<>\"'\t\n\r", *at) != NULL) {
            fl_buffer_print(buffer, "&#%d;", *at);
        } else if (strncmp(at, "\xEF\xBF\xBE", 3) == 0 || strncmp(at, "\xEF\xBF\xBF", 3) == 0) {
            at += 2; /* XML has no way to write U+FFFE, U+FFFF or the other control codes. */
        } else if ((unsigned char)*at >= ' ') {
            fl_buffer_add(buffer, at, 1);
        }
    }
}

cairo_status_t fl_buffer_receive(void *buffer, const unsigned char *data, unsigned size) {
    fl_buffer *bytes = buffer;
    fl_buffer_add(bytes, data, size);
    return bytes->failed ? CAIRO_STATUS_NO_MEMORY : CAIRO_STATUS_SUCCESS;
}

void fl_buffer_release(fl_buffer *buffer) {
    free(buffer->data);
    *buffer = (fl_buffer){0};
}
