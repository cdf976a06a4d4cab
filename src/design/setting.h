/* Tables of settings. Parsing, defaults, the JSON Schema and the reference page all come from them. */
#ifndef FL_DESIGN_SETTING_H
#define FL_DESIGN_SETTING_H

#include "base/list.h"
#include "design/tree.h"
#include "key/digest.h"

#include <fleuron/design.h>

#define FL_ARRAY(type)                                                                                                 \
    struct {                                                                                                           \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                                          \
        size_t count;                                                                                                  \
    }

/* Row by row; `count` is the number of rows. */
#define FL_GRID(type)                                                                                                  \
    struct {                                                                                                           \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                                          \
        size_t count, columns;                                                                                         \
    }

/* What "none" gives a number or a length that allows it. */
#define FL_NONE (-1.0)

typedef enum fl_type {
    FL_NUMBER,   /* double */
    FL_WHOLE,    /* unsigned */
    FL_LENGTH,   /* double, millimetres */
    FL_ANGLE,    /* double, degrees clockwise */
    FL_FLAG,     /* bool */
    FL_CHOICE,   /* an enum: the index in `choices` */
    FL_TEXT,     /* const char * */
    FL_NAME,     /* const char *: something that the key is bound to */
    FL_TEMPLATE, /* const char *, with {serial} and {field} places; constants are filled in */
    FL_PICTURE,  /* const char *: a path, found beside the design */
    FL_POINT,    /* fleuron_point: two lengths, or shares of the page; one length stands for both */
    FL_VECTOR,   /* fleuron_vector: two or three lengths */
    FL_COLOUR,   /* double[3] */
    FL_INK,      /* size_t: an ink's index, or FL_NO_INK for "none" */
    FL_FONT,     /* const fl_font * */
    FL_GROUP,    /* the struct of `group` */
    FL_INCLUDE   /* the same, with its settings among ours */
} fl_type;

#define FL_NO_INK ((size_t)-2)

typedef enum fl_arity {
    FL_ONE,
    FL_MAYBE, /* a pointer to one, or NULL */
    FL_MANY,  /* FL_ARRAY */
    FL_ROWS,  /* FL_GRID; a plain list is a single row */
    FL_NAMED  /* FL_ARRAY of groups, from a map; each struct starts as fl_named does */
} fl_arity;

typedef struct fl_named {
    size_t line;
    const char *name;
} fl_named;

/* A setting that is absent and has no fallback stays zero. */
typedef struct fl_setting {
    const char *name;
    size_t offset;
    fl_type type;
    fl_arity arity;
    const char *fallback; /* as it would be typed */
    const char *help;
    double least, most;         /* no range when equal */
    size_t most_items;          /* 0 for FL_MOST_ITEMS */
    const char *const *choices; /* ends with NULL */
    const struct fl_group *group;
    bool required, or_none;
    bool inherits; /* what a group leaves out comes from the map around it */
} fl_setting;

#define FL_SETTING(name_, owner, member, type_, ...)                                                                   \
    { .name = (name_), .offset = offsetof(owner, member), .type = (type_), __VA_ARGS__ }

#define FL_SETTINGS(table) .settings = (table), .count = FL_COUNT(table)

typedef struct fl_reader fl_reader;

/* A map of settings, read into a struct whose first member is `size_t line`. */
typedef struct fl_group {
    const char *name, *help;
    size_t size;
    const fl_setting *settings;
    size_t count;
    const char *shorthand;       /* the setting that a bare value stands for */
    const char *const *defaults; /* name, value, name, value, NULL: in place of its included groups' fallbacks */
    /* Runs once the settings are read, to refuse what makes no sense together. May be NULL. */
    bool (*finish)(fl_reader *reader, const fl_yaml *map, void *value);
    /* With variants, the map's `kind` names the group to read, and the struct holds a pointer to that one's. */
    const struct fl_group *const *variants; /* ends with NULL */
} fl_group;

struct fl_reader {
    fleuron_design *design; /* as far as it has been read */
    fl_arena *arena;        /* the design's */
    fleuron_error *error;
    size_t places; /* the {serial} and {field} places read so far */
    size_t picture_bytes;
};

bool fl_read_group(fl_reader *reader, const fl_group *group, const fl_yaml *map, void *value);

/* One value of any type but a group. */
bool fl_read_value(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, void *value);
size_t fl_value_size(const fl_setting *setting);

/* Sets FLEURON_ERROR_DESIGN, with the file and the line. */
void fl_reader_refuse(fl_reader *reader, size_t line, const char *format, ...) FL_PRINTF(3, 4);
#define fl_refuse(...) (fl_reader_refuse(__VA_ARGS__), fl_false())

/* The line of one of the map's settings, or the map's own when it is absent. */
size_t fl_line_of(const fl_yaml *map, const char *name);

/* Refuses the first of these settings that the map gives, as not going with `source`. They end with NULL. */
bool fl_lacks(fl_reader *reader, const fl_yaml *map, const char *const *settings, const char *source);
#define FL_NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Refuses a name, and suggests the nearest of those known or else lists them. */
bool fl_refuse_unknown(fl_reader *reader, const fl_yaml *typed, const char *what, const char *const *known,
                       size_t count);

#endif
