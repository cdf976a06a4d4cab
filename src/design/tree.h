/* YAML as a tree of text, lists and maps, each with its line. */
#ifndef FL_DESIGN_TREE_H
#define FL_DESIGN_TREE_H

#include "base/arena.h"
#include "base/file.h"

typedef enum fl_yaml_kind {
    FL_YAML_TEXT,
    FL_YAML_LIST,
    FL_YAML_MAP
} fl_yaml_kind;

typedef struct fl_yaml {
    fl_yaml_kind kind;
    size_t line; /* from 1 */
    const char *text;
    bool meets_hash;              /* " #" and a word follow it, which YAML drops as a comment */
    bool plain;                   /* text without quotes */
    const struct fl_yaml **items; /* a map's are key, value, key, value */
    size_t count;
    size_t weight, depth; /* with aliases expanded: the values in it, and how deep they nest */
} fl_yaml;

#define FL_HARD_SPACE_REMEDY "this line holds a no-break space, as text copied from a web page does; retype its spaces"

/* The tree lives in the arena. Aliases and merge keys are resolved. */
const fl_yaml *fl_yaml_read(fl_arena *arena, fl_bytes saved, const char *path, fleuron_error *error);

/* Names match in any letter case, with a space or "_" for "-", and in British or American spelling. */
bool fl_yaml_same_name(const char *typed, const char *name);

/* NULL when `map` is NULL, is not a map or lacks the key. */
const fl_yaml *fl_yaml_find(const fl_yaml *map, const char *name);

#endif
