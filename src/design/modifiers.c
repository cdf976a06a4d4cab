#include "design/modifiers.h"

#include "design/limits.h"

static const char *const SHAPES[] = {"box", "ellipse", "diamond", NULL};

static const fl_setting FIGURE[] = {
    FL_SETTING("shape", fl_figure, shape, FL_CHOICE, .fallback = "box", .choices = SHAPES, .help = "A plain shape."),
    FL_SETTING("corner", fl_figure, corner_mm, FL_LENGTH, .fallback = "0", .least = 0, .most = FL_MOST_PAGE_MM,
               .help = "Radius of a box's corners."),
    FL_SETTING("polygon", fl_figure, polygon, FL_POINT, .arity = FL_MANY,
               .help = "Corners on the page, joined by straight lines."),
    FL_SETTING("outline", fl_figure, outline, FL_POINT, .arity = FL_MANY,
               .help = "The net of a smooth, closed curve on the page."),
    FL_SETTING("text", fl_figure, text, FL_TEMPLATE,
               .help = "Lettering, as large as fits `size`. The serial and fields are set in capitals."),
    FL_SETTING("font", fl_figure, font, FL_FONT, .fallback = FL_DEFAULT_FONT, .help = "The font of the lettering."),
    FL_SETTING("spacing", fl_figure, spacing, FL_NUMBER, .fallback = "0", .least = -0.2, .most = 5,
               .help = "Space added between letters, in ems."),
    FL_SETTING("picture", fl_figure, picture, FL_PICTURE,
               .help = "A PNG, JPEG or SVG file, as large as fits `size`. Where an outline is needed, the figure is "
                       "what is darker than mid grey. Transparency counts as white."),
    FL_SETTING("heights", fl_figure, heights, FL_NUMBER, .arity = FL_ROWS, .least = 0, .most = 1,
               .help = "A height field: rows of numbers, spread smoothly over `size`."),
    FL_SETTING("invert", fl_figure, invert, FL_FLAG, .fallback = "false",
               .help = "Takes the light parts of a picture, or the low parts of a height field."),
    FL_SETTING("at", fl_figure, at_mm, FL_POINT, .arity = FL_MAYBE,
               .help = "Its centre on the page; if absent, the centre of the layer, or of each copy."),
    FL_SETTING("size", fl_figure, size_mm, FL_POINT, .arity = FL_MAYBE, .least = 0.01, .most = 2 * FL_MOST_PAGE_MM,
               .help = "Its width and height; half the page's if absent."),
    FL_SETTING("rotate", fl_figure, rotate_degrees, FL_ANGLE, .fallback = "0",
               .help = "A turn about its centre. It doesn't turn with the layer."),
    FL_SETTING("tile", fl_figure, tile_mm, FL_POINT, .arity = FL_MAYBE, .least = 3, .most = FL_MOST_PAGE_MM,
               .help = "Repeats a shape or lettering over the page at this step, in staggered rows."),
};

static bool lacks_other_kinds(fl_reader *reader, const fl_yaml *map, const fl_figure *figure) {
    const bool is_box = figure->kind == FL_FIGURE_SHAPE && figure->shape == FL_SHAPE_BOX;
    return (is_box || fl_lacks(reader, map, FL_NAMES("corner"), "any figure but a box")) &&
           (figure->kind == FL_FIGURE_TEXT ||
            fl_lacks(reader, map, FL_NAMES("font", "spacing"), "a figure that has no `text`")) &&
           (figure->kind >= FL_FIGURE_PICTURE || fl_lacks(reader, map, FL_NAMES("invert"), "a shape or lettering")) &&
           (!fl_is_typed_figure(figure) || fl_lacks(reader, map, FL_NAMES("size"), "points on the page"));
}

static bool finish_figure(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_figure *figure = value;
    const bool given[] = {
        [FL_FIGURE_SHAPE] = fl_yaml_find(map, "shape") != NULL, [FL_FIGURE_POLYGON] = figure->polygon.items != NULL,
        [FL_FIGURE_OUTLINE] = figure->outline.items != NULL,    [FL_FIGURE_TEXT] = figure->text != NULL,
        [FL_FIGURE_PICTURE] = figure->picture != NULL,          [FL_FIGURE_HEIGHTS] = figure->heights.items != NULL};
    size_t sources = 0;
    for (size_t kind = 0; kind < FL_COUNT(given); kind++) {
        sources += given[kind];
        figure->kind = given[kind] ? (fl_figure_kind)kind : figure->kind;
    }
    if (sources > 1) {
        return fl_refuse(reader, map->line, "give only one of shape, polygon, outline, text, picture and heights");
    }
    if ((given[FL_FIGURE_POLYGON] || given[FL_FIGURE_OUTLINE]) && figure->polygon.count + figure->outline.count < 3) {
        return fl_refuse(reader, map->line, "a polygon or an outline needs at least three points");
    }
    if (given[FL_FIGURE_HEIGHTS] && (figure->heights.count < 2 || figure->heights.columns < 2)) {
        return fl_refuse(reader, fl_line_of(map, "heights"), "heights need at least two rows of two numbers");
    }
    if (figure->tile_mm != NULL && figure->kind >= FL_FIGURE_PICTURE) {
        return fl_refuse(reader, fl_line_of(map, "tile"), "only shapes and lettering tile; remove `tile`");
    }
    return lacks_other_kinds(reader, map, figure);
}

const fl_group FL_FIGURE_GROUP = {.name = "figure",
                                  .help = "A shape, lettering, a picture or a height field. Give one of them.",
                                  .size = sizeof(fl_figure),
                                  FL_SETTINGS(FIGURE),
                                  .shorthand = "text",
                                  .finish = finish_figure};

#define FIGURE_OF(owner) FL_SETTING("", owner, figure, FL_INCLUDE, .group = &FL_FIGURE_GROUP)

static const fl_setting MASK[] = {
    FIGURE_OF(fl_mask),
    FL_SETTING("halo", fl_mask, halo_mm, FL_LENGTH, .fallback = "0", .least = 0, .most = 20,
               .help = "Clear space between the figure's edge and the lines."),
    FL_SETTING("fade", fl_mask, fade_mm, FL_LENGTH, .fallback = "0", .least = 0, .most = 200,
               .help = "Lines thin out over this distance as they near the edge."),
};

const fl_group FL_MASK_GROUP = {.name = "mask",
                                .help = "A figure that a layer keeps inside or out of.",
                                .size = sizeof(fl_mask),
                                FL_SETTINGS(MASK),
                                .shorthand = "text"};

static const fl_setting RELIEF[] = {
    FIGURE_OF(fl_relief),
    FL_SETTING("height", fl_relief, height_mm, FL_LENGTH, .fallback = "0.5 mm", .least = -20, .most = 20,
               .help = "How far the lines are lifted."),
    FL_SETTING("bevel", fl_relief, bevel_mm, FL_LENGTH, .fallback = "1.2 mm", .least = 0.2, .most = 100,
               .help = "Width of the slope at the figure's edge."),
    FL_SETTING("direction", fl_relief, direction_degrees, FL_ANGLE, .fallback = "-20",
               .help = "Which way they are lifted; 0 is up the page."),
};

static const fl_group RELIEF_GROUP = {.name = "relief",
                                      .help = "Lines bend over a figure, as on a medal.",
                                      .size = sizeof(fl_relief),
                                      FL_SETTINGS(RELIEF),
                                      .shorthand = "text"};

static const fl_setting MODULATION[] = {
    FIGURE_OF(fl_modulation),
    FL_SETTING("thickest", fl_modulation, thickest_mm, FL_LENGTH, .fallback = "0.3 mm", .least = 0.01, .most = 10,
               .help = "Line width where the figure is darkest. Where it is white, the lines keep their `width`."),
    FL_SETTING("bevel", fl_modulation, bevel_mm, FL_LENGTH, .fallback = "0.4 mm", .least = 0.2, .most = 100,
               .help = "Width of the soft edge of a shape or of lettering."),
};

static const fl_group MODULATION_GROUP = {.name = "modulation",
                                          .help = "A figure appears in the swelling of the lines.",
                                          .size = sizeof(fl_modulation),
                                          FL_SETTINGS(MODULATION),
                                          .shorthand = "picture"};

static const fl_setting PANTOGRAPH[] = {
    FIGURE_OF(fl_pantograph),
    FL_SETTING("coarseness", fl_pantograph, coarseness, FL_NUMBER, .fallback = "2", .least = 1.2, .most = 8,
               .help = "How many times as wide, and as far apart, the lines of the word are."),
    FL_SETTING("balance", fl_pantograph, balance, FL_NUMBER, .fallback = "1", .least = 0.5, .most = 2,
               .help = "Tone of the word over that of its ground, to make up for a press that thickens fine lines."),
    FL_SETTING("camouflage", fl_pantograph, camouflage_mm, FL_LENGTH, .fallback = "5 mm", .least = 2, .most = 50,
               .or_none = true, .help = "Size of a white tracery that draws the eye from the word."),
};

static const fl_group PANTOGRAPH_GROUP = {
    .name = "void",
    .help = "A void pantograph: a word in coarse lines, among fine ones of the same tone that a copier may lose.",
    .size = sizeof(fl_pantograph),
    FL_SETTINGS(PANTOGRAPH),
    .shorthand = "text"};

static const fl_setting ANTI_SCAN[] = {
    FL_SETTING("drift", fl_anti_scan, drift, FL_NUMBER, .fallback = "0.3", .least = 0.01, .most = 0.7,
               .help = "The share by which the pitch grows and shrinks."),
    FL_SETTING("scale", fl_anti_scan, scale_mm, FL_LENGTH, .fallback = "14 mm", .least = 3, .most = 500,
               .help = "Distance over which the drift repeats."),
};

static const fl_group ANTI_SCAN_GROUP = {.name = "anti-scan",
                                         .help = "The angle and pitch of the lines drift, to beat against a scanner.",
                                         .size = sizeof(fl_anti_scan),
                                         FL_SETTINGS(ANTI_SCAN),
                                         .shorthand = "drift"};

static const fl_setting MODIFIERS[] = {
    FL_SETTING("thinnest", fl_modifiers, thinnest_mm, FL_LENGTH, .fallback = "0.05 mm", .least = 0.01, .most = 10,
               .help = "No fade or shading takes a line below this width."),
    FL_SETTING("relief", fl_modifiers, relief, FL_GROUP, .arity = FL_MAYBE, .group = &RELIEF_GROUP,
               .help = "Bends the lines over a figure."),
    FL_SETTING("modulation", fl_modifiers, modulation, FL_GROUP, .arity = FL_MAYBE, .group = &MODULATION_GROUP,
               .help = "Swells the lines with a picture or another figure. White lines on a `ground` give a negative, "
                       "so `invert` it there. Microtext keeps its weight."),
    FL_SETTING("latent", fl_modifiers, latent, FL_GROUP, .arity = FL_MAYBE, .group = &FL_FIGURE_GROUP,
               .help = "Within this figure the lines run at right angles, in the same tone."),
    FL_SETTING("void", fl_modifiers, pantograph, FL_GROUP, .arity = FL_MAYBE, .group = &PANTOGRAPH_GROUP,
               .help = "Hides a word that a copier may bring out."),
    FL_SETTING("anti-scan", fl_modifiers, anti_scan, FL_GROUP, .arity = FL_MAYBE, .group = &ANTI_SCAN_GROUP,
               .help = "Lets angle and pitch drift."),
};

const fl_group FL_MODIFIERS_GROUP = {.name = "modifiers",
                                     .help = "What can be done to the lines of any layer.",
                                     .size = sizeof(fl_modifiers),
                                     FL_SETTINGS(MODIFIERS)};
