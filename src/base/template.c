#include "base/template.h"

#include "base/error.h"
#include "base/list.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_FILLED_MIB = 1
};

typedef FL_LIST(char) letters;

static bool append(letters *filled, const char *text, size_t size, fleuron_error *error) {
    if (filled->count + size > (size_t)MOST_FILLED_MIB << 20) {
        return fl_fail(error, FLEURON_ERROR_LIMIT, "with its values filled in, a text is past the limit of %d MiB",
                       MOST_FILLED_MIB);
    }
    if (!FL_RESERVE(*filled, size + 1)) {
        return fl_fail_memory(error);
    }
    memcpy(filled->items + filled->count, text, size);
    filled->count += size;
    filled->items[filled->count] = '\0';
    return true;
}

static bool append_value(letters *filled, const char *start, size_t size, fl_template_lookup lookup, void *context,
                         fleuron_error *error) {
    char *name = strndup(start, size);
    if (name == NULL) {
        return fl_fail_memory(error);
    }
    const char *value = lookup(context, name, error);
    const bool appended = value != NULL && append(filled, value, strlen(value), error);
    free(name);
    return appended;
}

char *fl_template_fill(const char *text, fl_template_lookup lookup, void *context, fleuron_error *error) {
    letters filled = {0};
    bool good = append(&filled, "", 0, error);
    for (const char *at = text; good && *at != '\0';) {
        const size_t plain = strcspn(at, "{}");
        if (plain > 0 || at[1] == at[0]) {
            good = append(&filled, at, plain > 0 ? plain : 1, error);
            at += plain > 0 ? plain : 2;
            continue;
        }
        const size_t size = strcspn(at + 1, "{}");
        if (at[0] != '{' || at[size + 1] != '}' || size == 0) {
            good = fl_fail(error, FLEURON_ERROR_INPUT,
                           "\"%.200s\" has a stray %c; write {name} for a value, and %c%c for the brace itself", text,
                           *at, *at, *at);
        } else {
            good = append_value(&filled, at + 1, size, lookup, context, error);
            at += size + 2;
        }
    }
    if (!good) {
        free(filled.items);
        return NULL;
    }
    return filled.items;
}
