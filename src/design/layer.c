#include "design/layer.h"

#include "base/text.h"
#include "design/design.h"
#include "design/limits.h"
#include "design/ornaments.h"
#include "design/surface.h"
#include "design/type.h"

#include <stdlib.h>
#include <string.h>

static const char *const SPLITS[] = {"sectors", "stripes", NULL};

static const fl_setting SEE_THROUGH[] = {
    FL_SETTING("split", fl_see_through, split, FL_CHOICE, .fallback = "sectors", .choices = SPLITS,
               .help = "How the layer is cut up."),
    FL_SETTING("parts", fl_see_through, parts, FL_WHOLE, .fallback = "4", .least = 1, .most = 100,
               .help = "The number of parts on each side."),
};

static const fl_group SEE_THROUGH_GROUP = {
    .name = "see-through",
    .help = "Half of the layer prints on the front and half on the back, to make a whole against the light.",
    .size = sizeof(fl_see_through),
    FL_SETTINGS(SEE_THROUGH),
    .shorthand = "split"};

static const fl_setting REPEAT[] = {
    FL_SETTING("count", fl_repeat, count, FL_WHOLE, .required = true, .least = 1, .most = FL_MOST_COPIES,
               .help = "Copies in a row or a circle, the first included."),
    FL_SETTING("step", fl_repeat, step_mm, FL_POINT, .help = "From one copy to the next."),
    FL_SETTING("around", fl_repeat, around_mm, FL_POINT, .arity = FL_MAYBE,
               .help = "In place of `step`: the point that the copies turn about."),
    FL_SETTING("rows", fl_repeat, rows, FL_WHOLE, .fallback = "1", .least = 1, .most = FL_MOST_COPIES,
               .help = "How many such rows."),
    FL_SETTING("row-step", fl_repeat, row_step_mm, FL_POINT, .help = "From one row to the next."),
};

static bool finish_repeat(fl_reader *reader, const fl_yaml *map, void *value) {
    const fl_repeat *repeat = value;
    if (repeat->count > 1 && (fl_yaml_find(map, "step") != NULL) == (repeat->around_mm != NULL)) {
        return fl_refuse(reader, map->line, "a repeat needs either `step: [x, y]` or `around: [x, y]`");
    }
    if (repeat->rows > 1 && fl_yaml_find(map, "row-step") == NULL) {
        return fl_refuse(reader, map->line, "several rows need `row-step: [x, y]`");
    }
    return repeat->count * repeat->rows <= FL_MOST_COPIES ||
           fl_fail(reader->error, FLEURON_ERROR_LIMIT, "%s:%zu: past the limit of %d copies; repeat it less",
                   reader->design->path, map->line, FL_MOST_COPIES);
}

static const fl_group REPEAT_GROUP = {.name = "repeat",
                                      .help = "Copies of a layer. They share its shape, and each has its own mark.",
                                      .size = sizeof(fl_repeat),
                                      FL_SETTINGS(REPEAT),
                                      .finish = finish_repeat};

static const char *const SIDES[] = {"front", "back", "both", NULL};
const char *const FL_SCOPES[] = {"document", "design", NULL};
static const char *const MIRRORS[] = {"none", "across", "down", "both", NULL};

static const fl_setting LAYER[] = {
    FL_SETTING("name", fl_layer, name, FL_NAME, .required = true,
               .help = "Unique in the design. The key shapes and marks a layer by its name, so renaming it changes "
                       "its lines."),
    FL_SETTING("side", fl_layer, sides, FL_CHOICE, .fallback = "front", .choices = SIDES,
               .help = "Any layer on the back makes the design two-sided."),
    FL_SETTING("see-through", fl_layer, see_through, FL_GROUP, .arity = FL_MAYBE, .group = &SEE_THROUGH_GROUP,
               .help = "Splits the layer between the sides, in register."),
    FL_SETTING("mark", fl_layer, mark, FL_CHOICE, .choices = FL_SCOPES,
               .help = "`design` makes it the same on every document, for pre-printed stock. The design's own "
                       "`mark` if absent."),
    FL_SETTING("shaped-by", fl_layer, shaped_by, FL_CHOICE, .fallback = "design", .choices = FL_SCOPES,
               .help = "`document` gives every serial its own visible shape."),
    FL_SETTING("at", fl_layer, at_mm, FL_POINT, .fallback = "[50%, 50%]", .help = "Its centre on the page."),
    FL_SETTING("rotate", fl_layer, rotate_degrees, FL_ANGLE, .fallback = "0", .help = "A turn about its centre."),
    FL_SETTING("reflect", fl_layer, reflect, FL_FLAG, .fallback = "false", .help = "Draws it left for right."),
    FL_SETTING("mirror", fl_layer, mirror, FL_CHOICE, .fallback = "none", .choices = MIRRORS,
               .help = "Adds mirror images about the middle of the page; `both` fills four corners. Type and codes "
                       "still read forwards."),
    FL_SETTING("repeat", fl_layer, repeat, FL_GROUP, .arity = FL_MAYBE, .group = &REPEAT_GROUP, .help = "Adds copies."),
    FL_SETTING("halo", fl_layer, halo_mm, FL_LENGTH, .fallback = "0.5 mm", .least = 0, .most = 20, .or_none = true,
               .help = "Clears the layers beneath it, and this far around. With `none` it overprints them."),
    FL_SETTING("halo-fade", fl_layer, halo_fade_mm, FL_LENGTH, .fallback = "0", .least = 0, .most = 200,
               .help = "The lines beneath thin out over this distance as they near the halo. A layer that changes with "
                       "the document can't fade them."),
    FL_SETTING("clip", fl_layer, clip, FL_GROUP, .arity = FL_MAYBE, .group = &FL_MASK_GROUP,
               .help = "Keeps the layer inside a figure."),
    FL_SETTING("knock-out", fl_layer, knock_outs, FL_GROUP, .arity = FL_MANY, .most_items = FL_MOST_MASKS,
               .group = &FL_MASK_GROUP, .help = "Keeps it out of these figures."),
};

const fl_group FL_LAYER_GROUP = {
    .name = "layer", .help = "What every layer has.", .size = sizeof(fl_layer), FL_SETTINGS(LAYER)};

static const fl_group *const KINDS[] = {
    &FL_ROSETTE_GROUP, &FL_BORDER_GROUP, &FL_FIELD_GROUP, &FL_SURFACE_GROUP, &FL_CURVE_GROUP,
    &FL_TEXT_GROUP,    &FL_CODE_GROUP,   &FL_SOLID_GROUP, &FL_CLEAR_GROUP,   NULL};

const fl_group FL_ANY_LAYER_GROUP = {.name = "any-layer", .size = sizeof(fl_layer *), .variants = KINDS};

static bool bind_name(fl_reader *reader, const fl_yaml *map, fl_layer *layer) {
    char *folded = fl_text_fold(layer->name);
    layer->bound_name = folded != NULL ? fl_arena_string(reader->arena, folded) : NULL;
    free(folded);
    if (layer->bound_name == NULL) {
        return fl_fail_memory(reader->error);
    }
    for (fl_layer *const *other = reader->design->layers.items; *other != layer; other++) {
        if (strcmp((*other)->bound_name, layer->bound_name) == 0) {
            return fl_refuse(reader, fl_line_of(map, "name"),
                             "the layer on line %zu is also named \"%s\"; give each layer its own name", (*other)->line,
                             layer->name);
        }
    }
    return true;
}

bool fl_finish_layer(fl_reader *reader, const fl_yaml *map, fl_layer *layer, bool microtext_varies) {
    layer->prints_values = reader->places > 0;
    layer->varies = layer->prints_values || layer->shaped_by == FL_SCOPE_DOCUMENT;
    reader->places = 0;
    const bool needs_document = layer->varies || microtext_varies;
    if (fl_yaml_find(map, "mark") == NULL) {
        layer->mark = needs_document ? FL_SCOPE_DOCUMENT : reader->design->mark;
    } else if (needs_document && layer->mark == FL_SCOPE_DESIGN) {
        return fl_refuse(reader, fl_line_of(map, "mark"),
                         "this layer depends on the serial or a field, so it can't be pre-printed; "
                         "remove `mark: design`");
    }
    if (layer->halo_mm == FL_NONE && layer->halo_fade_mm > 0) {
        return fl_refuse(reader, fl_line_of(map, "halo-fade"), "`halo-fade` needs a halo; add `halo: 0` or more");
    }
    if (layer->see_through != NULL) {
        layer->sides = FL_BOTH;
    }
    if (layer->sides != FL_FRONT) {
        reader->design->page.side_count = 2;
    }
    return bind_name(reader, map, layer);
}
