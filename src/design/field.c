/* Settings of fields. */
#include "design/limits.h"
#include "design/ornaments.h"

static const fl_setting SHEET[] = {
    FL_INCLUDED(fl_sheet, lines, FL_LINES_GROUP),
    FL_SETTING("angle", fl_sheet, angle_degrees, FL_ANGLE, .fallback = "0", .help = "Direction of the lines."),
    FL_SETTING("cell", fl_sheet, cell_mm, FL_LENGTH, .fallback = "24 mm", .least = 4, .most = 1000,
               .help = "Spacing of the net that carries them."),
    FL_SETTING("warp", fl_sheet, warp_mm, FL_LENGTH, .fallback = "5 mm", .least = 0, .most = 300,
               .help = "How far the key may move each point of that net. Never more than 0.4 of a cell."),
};

static const fl_group SHEET_GROUP = {.name = "family",
                                     .help = "One family of a field. Given on the layer, a setting holds for all.",
                                     .size = sizeof(fl_sheet),
                                     FL_SETTINGS(SHEET),
                                     .shorthand = "weave"};

static const fl_setting FIELD[] = {
    FL_INCLUDED(fl_field_layer, layer, FL_LAYER_GROUP),
    FL_INCLUDED(fl_field_layer, modifiers, FL_MODIFIERS_GROUP),
    FL_INCLUDED(fl_field_layer, sheet, SHEET_GROUP),
    FL_SETTING("size", fl_field_layer, size_mm, FL_POINT, .arity = FL_MAYBE, .least = 1, .most = 2 * FL_MOST_PAGE_MM,
               .help = "The box that it fills; the page, out to the bleed, if absent."),
    FL_SETTING("corner", fl_field_layer, corner_mm, FL_LENGTH, .fallback = "0", .least = 0, .most = FL_MOST_PAGE_MM,
               .help = "Radius of that box's corners."),
    FL_SETTING("ground", fl_field_layer, ground, FL_INK, .fallback = "none", .or_none = true,
               .help = "White-line work: fills the field with this ink and reverses the lines out of it."),
    FL_SETTING("families", fl_field_layer, families, FL_GROUP, .arity = FL_MANY, .most_items = FL_MOST_RINGS,
               .group = &SHEET_GROUP, .inherits = true,
               .help = "If absent, two that cross; or one, when the layer gives an `angle`."),
};

static bool add_usual_families(fl_reader *reader, const fl_yaml *map, fl_field_layer *field) {
    const fl_sheet crossing[] = {field->sheet, field->sheet};
    field->families.count = fl_yaml_find(map, "angle") != NULL ? 1 : 2;
    field->families.items = fl_arena_copy(reader->arena, crossing, FL_COUNT(crossing), sizeof crossing[0]);
    if (field->families.items == NULL) {
        return fl_fail_memory(reader->error);
    }
    if (field->families.count == 2) {
        field->families.items[0].angle_degrees = -25;
        field->families.items[1].angle_degrees = 25;
    }
    return true;
}

static bool finish_field(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_field_layer *field = value;
    if (field->size_mm == NULL && !fl_lacks(reader, map, FL_NAMES("corner"), "a field that has no `size`")) {
        return false;
    }
    if (field->families.count == 0 && !add_usual_families(reader, map, field)) {
        return false;
    }
    bool microtext_varies = false;
    for (size_t i = 0; i < field->families.count; i++) {
        microtext_varies = microtext_varies || fl_lines_vary(&field->families.items[i].lines);
    }
    field->layer.kind = FL_LAYER_FIELD;
    field->layer.modifiers = &field->modifiers;
    return fl_finish_layer(reader, map, &field->layer, microtext_varies);
}

static const char *const DEFAULTS[] = {"halo", "none", "weave", "ripple", "pitch", "0.9 mm", NULL};

const fl_group FL_FIELD_GROUP = {.name = "field",
                                 .help = "Families of fine lines over the page or a part of it.",
                                 .size = sizeof(fl_field_layer),
                                 FL_SETTINGS(FIELD),
                                 .defaults = DEFAULTS,
                                 .finish = finish_field};
