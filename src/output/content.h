/* Reading a PDF content stream, one operation at a time. It takes any bytes. */
#ifndef FL_OUTPUT_CONTENT_H
#define FL_OUTPUT_CONTENT_H

#include "output/buffer.h"

typedef struct fl_token {
    const char *text;
    size_t size;
} fl_token;

enum {
    FL_KEPT_OPERANDS = 6
};

/* An inline picture is two operations: BI, and then ID with its settings as operands. */
typedef struct fl_operation {
    const char *start; /* of its first operand */
    fl_token name;
    fl_token operands[FL_KEPT_OPERANDS]; /* the first few */
    size_t operand_count;
    bool names_rgb; /* some operand is the DeviceRGB colour space */
} fl_operation;

typedef struct fl_content {
    const char *at, *end;
} fl_content;

/* False at the end. */
bool fl_content_next(fl_content *content, fl_operation *operation);

bool fl_token_is(fl_token token, const char *text);

/* 0 for an operand that is missing or is no number. */
double fl_operand_number(const fl_operation *operation, size_t index);

/* The first operand as a dictionary's key, with its slash. False if it is no name, or too long. */
bool fl_operand_name(const fl_operation *operation, char *name, size_t size);

/* Copies cairo's content without its colours and its alpha, so that it paints in whatever was set before it. */
void fl_content_strip_colour(const char *data, size_t size, fl_buffer *stripped);

#endif
