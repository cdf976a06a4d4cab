/* What the JSON Schema and the reference page share. */
#ifndef FL_DESIGN_DESCRIBE_H
#define FL_DESIGN_DESCRIBE_H

#include "design/setting.h"

#include <stdio.h>

/* Every group that a design can hold, each once, with the top one first. */
typedef struct fl_catalogue {
    const fl_group *groups[64];
    size_t count;
} fl_catalogue;

/* What `write` prints, in memory that free() releases. */
char *fl_describe(void (*write)(FILE *out, const fl_catalogue *catalogue), fleuron_error *error);

bool fl_is_layer_kind(const fl_group *group);

#endif
