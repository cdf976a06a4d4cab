#include "design/describe.h"

#include "design/design.h"

#include <stdlib.h>

static void collect(const fl_group *group, fl_catalogue *catalogue) {
    for (size_t i = 0; i < catalogue->count; i++) {
        if (catalogue->groups[i] == group) {
            return;
        }
    }
    if (group == NULL || catalogue->count == FL_COUNT(catalogue->groups)) {
        return;
    }
    catalogue->groups[catalogue->count++] = group;
    for (size_t i = 0; i < group->count; i++) {
        collect(group->settings[i].group, catalogue);
    }
    for (size_t i = 0; group->variants != NULL && group->variants[i] != NULL; i++) {
        collect(group->variants[i], catalogue);
    }
}

char *fl_describe(void (*write)(FILE *out, const fl_catalogue *catalogue), fleuron_error *error) {
    fl_catalogue catalogue = {0};
    collect(&FL_DESIGN_GROUP, &catalogue);
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (out != NULL) {
        write(out, &catalogue);
        const bool failed = ferror(out) != 0;
        if (fclose(out) == 0 && !failed && text != NULL) {
            return text;
        }
    }
    free(text);
    fl_fail_memory(error);
    return NULL;
}

bool fl_is_layer_kind(const fl_group *group) {
    const fl_group *const *kind = FL_ANY_LAYER_GROUP.variants;
    while (*kind != NULL && *kind != group) {
        kind++;
    }
    return *kind != NULL;
}
