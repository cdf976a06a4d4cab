#include "design/type.h"

#include "design/limits.h"

#define INK_OF(owner) FL_SETTING("ink", owner, ink, FL_INK, .help = "Its ink; the first one if absent.")

static const char *const ALIGNMENTS[] = {"centre", "left", "right", NULL};

static const fl_setting TEXT[] = {
    FL_INCLUDED(fl_text_layer, layer, FL_LAYER_GROUP),
    INK_OF(fl_text_layer),
    FL_SETTING("text", fl_text_layer, text, FL_TEMPLATE, .required = true,
               .help = "Any script. `{serial}`, `{field}` and `{constant}` are filled in; `{{` is a brace."),
    FL_SETTING("font", fl_text_layer, font, FL_FONT, .fallback = "DejaVu Serif", .help = "Its font."),
    FL_SETTING("size", fl_text_layer, height_mm, FL_LENGTH, .fallback = "12 pt", .least = 0.2, .most = 1000,
               .help = "Type size. Write the unit: a bare number is millimetres."),
    FL_SETTING("box", fl_text_layer, box_mm, FL_POINT, .fallback = "[90%, 90%]", .least = 0.2,
               .most = 2 * FL_MOST_PAGE_MM, .help = "The text wraps and shrinks to fit this box, centred on `at`."),
    FL_SETTING("smallest", fl_text_layer, smallest_mm, FL_LENGTH, .fallback = "5 pt", .least = 0.2, .most = 1000,
               .help = "Text that would have to shrink below this size is refused."),
    FL_SETTING("align", fl_text_layer, align, FL_CHOICE, .fallback = "centre", .choices = ALIGNMENTS,
               .help = "Within the box. Left is left in every script."),
    FL_SETTING("spacing", fl_text_layer, spacing, FL_NUMBER, .fallback = "0", .least = -0.2, .most = 5,
               .help = "Space added between letters, in ems. Scripts whose letters join get none."),
};

static bool finish_text(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_layer *layer = value;
    layer->kind = FL_LAYER_TEXT;
    return fl_finish_layer(reader, map, layer, false);
}

static const char *const NO_HALO[] = {"halo", "none", NULL};

const fl_group FL_TEXT_GROUP = {.name = "text",
                                .help = "Type. It stays text in a PDF.",
                                .size = sizeof(fl_text_layer),
                                FL_SETTINGS(TEXT),
                                .defaults = NO_HALO,
                                .finish = finish_text};

static const fl_setting CODE[] = {
    FL_INCLUDED(fl_code_layer, layer, FL_LAYER_GROUP),
    INK_OF(fl_code_layer),
    FL_SETTING("text", fl_code_layer, text, FL_TEMPLATE, .fallback = "\"{serial}\"",
               .help = "What it holds. Empty text leaves its place blank."),
    FL_SETTING("size", fl_code_layer, size_mm, FL_LENGTH, .fallback = "18 mm", .least = 4, .most = FL_MOST_PAGE_MM,
               .help = "Its side, with the quiet zone."),
};

static bool finish_code(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_layer *layer = value;
    layer->kind = FL_LAYER_CODE;
    return fl_finish_layer(reader, map, layer, false);
}

static const char *const BARE_HALO[] = {"halo", "0", NULL};

const fl_group FL_CODE_GROUP = {.name = "code",
                                .help = "A QR code, with error correction M.",
                                .size = sizeof(fl_code_layer),
                                FL_SETTINGS(CODE),
                                .defaults = BARE_HALO,
                                .finish = finish_code};

static bool finish_figure_layer(fl_reader *reader, const fl_yaml *map, fl_figure_layer *layer, fl_layer_kind kind) {
    layer->layer.kind = kind;
    layer->figure.at_mm = NULL;
    layer->figure.rotate_degrees = 0;
    return (!fl_is_typed_figure(&layer->figure) || fl_lacks(reader, map, FL_NAMES("at"), "points on the page")) &&
           fl_finish_layer(reader, map, &layer->layer, false);
}

static const fl_setting SOLID[] = {
    FL_INCLUDED(fl_figure_layer, layer, FL_LAYER_GROUP),
    FL_INCLUDED(fl_figure_layer, figure, FL_FIGURE_GROUP),
    INK_OF(fl_figure_layer),
    FL_SETTING("stroke", fl_figure_layer, stroke_mm, FL_LENGTH, .least = 0.01, .most = 50,
               .help = "Draws only its outline, this wide."),
};

static bool finish_solid(fl_reader *reader, const fl_yaml *map, void *value) {
    return finish_figure_layer(reader, map, value, FL_LAYER_SOLID);
}

const fl_group FL_SOLID_GROUP = {.name = "solid",
                                 .help = "A logo, a shape or lettering in flat ink. A picture is traced to outlines.",
                                 .size = sizeof(fl_figure_layer),
                                 FL_SETTINGS(SOLID),
                                 .finish = finish_solid};

static const char *const LEAVINGS[] = {"nothing", "hairlines", NULL};

static const fl_setting CLEAR[] = {
    FL_INCLUDED(fl_figure_layer, layer, FL_LAYER_GROUP),
    FL_INCLUDED(fl_figure_layer, figure, FL_FIGURE_GROUP),
    FL_SETTING("leave", fl_figure_layer, leave, FL_CHOICE, .fallback = "nothing", .choices = LEAVINGS,
               .help = "`hairlines` keeps the lines at their thinnest, so that the area is pale and still checked."),
};

static bool finish_clear(fl_reader *reader, const fl_yaml *map, void *value) {
    const fl_layer *layer = value;
    if (layer->halo_mm == FL_NONE) {
        return fl_refuse(reader, fl_line_of(map, "halo"), "a clear area with `halo: none` clears nothing; use 0");
    }
    return finish_figure_layer(reader, map, value, FL_LAYER_CLEAR);
}

const fl_group FL_CLEAR_GROUP = {.name = "clear",
                                 .help = "Calm space for text or a photo: clears the layers beneath it.",
                                 .size = sizeof(fl_figure_layer),
                                 FL_SETTINGS(CLEAR),
                                 .defaults = BARE_HALO,
                                 .finish = finish_clear};
