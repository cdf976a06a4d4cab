#include "output/content.h"

#include <glib.h>
#include <string.h>

typedef enum byte_class {
    REGULAR,
    SPACE,
    DELIMITER
} byte_class;

static byte_class class_of(char byte) {
    static const unsigned char classes[256] = {
        [0] = SPACE,       ['\t'] = SPACE,    ['\n'] = SPACE,    ['\f'] = SPACE,
        ['\r'] = SPACE,    [' '] = SPACE,     ['%'] = DELIMITER, ['('] = DELIMITER,
        [')'] = DELIMITER, ['/'] = DELIMITER, ['<'] = DELIMITER, ['>'] = DELIMITER,
        ['['] = DELIMITER, [']'] = DELIMITER, ['{'] = DELIMITER, ['}'] = DELIMITER};
    return (byte_class)classes[(unsigned char)byte];
}

static const char *skip_blanks(const char *at, const char *end) {
    for (bool in_comment = false; at < end; at++) {
        if (*at == '%' || *at == '\n' || *at == '\r') {
            in_comment = *at == '%';
        } else if (!in_comment && class_of(*at) != SPACE) {
            break;
        }
    }
    return at;
}

static const char *skip_string(const char *at, const char *end) {
    for (size_t depth = 0; at < end; at++) {
        if (*at == '\\' && at + 1 < end) {
            at++;
        } else if (*at == '(') {
            depth++;
        } else if (*at == ')' && --depth == 0) {
            return at + 1;
        }
    }
    return end;
}

static const char *skip_token(const char *at, const char *end) {
    if (class_of(*at) == REGULAR || *at == '/') {
        do {
            at++;
        } while (at < end && class_of(*at) == REGULAR);
        return at;
    }
    if (*at == '(') {
        return skip_string(at, end);
    }
    if (*at != '<' || at + 1 == end) {
        return at + 1;
    }
    const char *last = at[1] == '<' ? at + 1 : memchr(at, '>', (size_t)(end - at));
    return last != NULL ? last + 1 : end;
}

static const char *skip_picture_data(const char *at, const char *end) {
    for (; end - at >= 3; at++) {
        if (class_of(at[0]) == SPACE && at[1] == 'E' && at[2] == 'I' && (end - at == 3 || class_of(at[3]) == SPACE)) {
            return at + 3;
        }
    }
    return end;
}

bool fl_token_is(fl_token token, const char *text) {
    return token.size == strlen(text) && memcmp(token.text, text, token.size) == 0;
}

static bool is_operator(fl_token token) {
    return (g_ascii_isalpha(*token.text) || *token.text == '\'' || *token.text == '"') && !fl_token_is(token, "true") &&
           !fl_token_is(token, "false") && !fl_token_is(token, "null");
}

bool fl_content_next(fl_content *content, fl_operation *operation) {
    const char *at = skip_blanks(content->at, content->end);
    operation->start = at;
    operation->operand_count = 0;
    operation->names_rgb = false;
    while (at < content->end) {
        const char *after = skip_token(at, content->end);
        const fl_token token = {at, (size_t)(after - at)};
        if (is_operator(token)) {
            operation->name = token;
            content->at = fl_token_is(token, "ID") ? skip_picture_data(after, content->end) : after;
            return true;
        }
        if (operation->operand_count < FL_KEPT_OPERANDS) {
            operation->operands[operation->operand_count++] = token;
        }
        operation->names_rgb |= *at == '/' && (fl_token_is(token, "/DeviceRGB") || fl_token_is(token, "/RGB"));
        at = skip_blanks(after, content->end);
    }
    content->at = at;
    return false;
}

double fl_operand_number(const fl_operation *operation, size_t index) {
    if (index >= operation->operand_count) {
        return 0;
    }
    const fl_token token = operation->operands[index];
    const bool negative = *token.text == '-';
    double value = 0;
    double divisor = 0;
    for (size_t i = negative || *token.text == '+'; i < token.size && i < 32; i++) {
        if (g_ascii_isdigit(token.text[i])) {
            value = value * 10 + (token.text[i] - '0');
            divisor *= 10;
        } else if (token.text[i] == '.' && divisor == 0) {
            divisor = 1;
        } else {
            return 0;
        }
    }
    return (negative ? -value : value) / (divisor > 0 ? divisor : 1);
}

bool fl_operand_name(const fl_operation *operation, char *name, size_t size) {
    if (operation->operand_count == 0 || *operation->operands[0].text != '/' || operation->operands[0].size >= size) {
        return false;
    }
    const char *at = operation->operands[0].text;
    for (const char *end = at + operation->operands[0].size; at < end; at++) {
        if (*at == '#' && end - at > 2 && g_ascii_isxdigit(at[1]) && g_ascii_isxdigit(at[2])) {
            *name++ = (char)(g_ascii_xdigit_value(at[1]) * 16 + g_ascii_xdigit_value(at[2]));
            at += 2;
        } else {
            *name++ = *at;
        }
    }
    *name = '\0';
    return true;
}

void fl_content_strip_colour(const char *data, size_t size, fl_buffer *stripped) {
    fl_content content = {data, data + size};
    const char *copied = data;
    for (fl_operation operation; fl_content_next(&content, &operation);) {
        if (fl_token_is(operation.name, "rg") || fl_token_is(operation.name, "RG") ||
            fl_token_is(operation.name, "gs")) {
            fl_buffer_add(stripped, copied, (size_t)(operation.start - copied));
            fl_buffer_text(stripped, " ");
            copied = content.at;
        }
    }
    fl_buffer_add(stripped, copied, (size_t)(content.end - copied));
}
