/* Bytes built up in memory. */
#ifndef FL_OUTPUT_BUFFER_H
#define FL_OUTPUT_BUFFER_H

#include "base/error.h"

#include <cairo.h>

/* Zeroed, it is empty. A failed allocation sticks, so check `failed` once at the end. */
typedef struct fl_buffer {
    char *data;
    size_t size, capacity;
    bool failed;
} fl_buffer;

/* Room for `size` more bytes at data + size, or NULL. The caller adds what it used to the size. */
char *fl_buffer_room(fl_buffer *buffer, size_t size);

void fl_buffer_add(fl_buffer *buffer, const void *data, size_t size);
void fl_buffer_text(fl_buffer *buffer, const char *text);

/* Adds the whole of another buffer, its failure included. */
void fl_buffer_join(fl_buffer *buffer, const fl_buffer *more);

/* Not for floating-point numbers, which would follow the locale. */
void fl_buffer_print(fl_buffer *buffer, const char *format, ...) FL_PRINTF(2, 3);

/* Each number is followed by a space. */
void fl_buffer_numbers(fl_buffer *buffer, const double *numbers, size_t count);
#define FL_BUFFER_NUMBERS(buffer, ...)                                                                                 \
    fl_buffer_numbers(buffer, (const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__}) / sizeof(double))

/* UTF-8 as the text of an XML element or attribute. */
void fl_buffer_xml(fl_buffer *buffer, const char *text);

/* A cairo_write_func_t whose closure is a buffer. */
cairo_status_t fl_buffer_receive(void *buffer, const unsigned char *data, unsigned size);

void fl_buffer_release(fl_buffer *buffer);

#endif
