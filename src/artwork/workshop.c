#include "artwork/workshop.h"

#include "artwork/geometry.h"
#include "base/template.h"
#include "base/text.h"
#include "design/limits.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

bool fl_spend(const fl_workshop *shop, double segments) {
    const size_t cost = (size_t)fl_clamp(segments, 0, FL_MOST_SEGMENTS + 1);
    if (atomic_fetch_add(shop->spent, cost) + cost <= FL_MOST_SEGMENTS) {
        return true;
    }
    fl_error_set(shop->error, FLEURON_ERROR_LIMIT,
                 "the design is past the limit of %d segments; widen a pitch or a period, or repeat less",
                 FL_MOST_SEGMENTS);
    return fl_blame(shop, shop->layer->line);
}

bool fl_blame(const fl_workshop *shop, size_t line) {
    if (shop->error != NULL && shop->error->status == FLEURON_ERROR_ARGUMENT) {
        shop->error->status = FLEURON_ERROR_DESIGN;
    }
    fl_error_prefix(shop->error, "%s:%zu: layer \"%s\": ", shop->design->path, line, shop->layer->name);
    return false;
}

typedef struct filling {
    const fleuron_document *document;
    fl_spelling spelling;
    char *capitals;
} filling;

/* One character at a time, since g_utf8_strup() follows the locale. */
static char *in_capitals(const char *value) {
    char *folded = fl_text_fold(value);
    char *capitals = folded != NULL ? calloc(2 * strlen(folded) + 1, 1) : NULL;
    char *end = capitals;
    for (const char *at = folded; capitals != NULL && *at != '\0'; at = g_utf8_next_char(at)) {
        end += g_unichar_to_utf8(g_unichar_toupper(g_utf8_get_char(at)), end);
    }
    free(folded);
    return capitals;
}

static const char *look_up(void *context, const char *name, fleuron_error *error) {
    filling *fill = context;
    const char *value = fill->document != NULL ? fleuron_document_field(fill->document, name) : NULL;
    if (value == NULL || fill->spelling == FL_AS_TYPED) {
        return value != NULL ? value : "";
    }
    free(fill->capitals);
    fill->capitals = in_capitals(value);
    if (fill->capitals == NULL) {
        fl_fail_memory(error);
    }
    return fill->capitals;
}

char *fl_fill_text(const fl_workshop *shop, const char *template, fl_spelling spelling) {
    filling fill = {shop->document, spelling, NULL};
    char *text = fl_template_fill(template, look_up, &fill, shop->error);
    free(fill.capitals);
    return text;
}
