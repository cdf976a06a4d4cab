/* Settings of inks. */
#include "base/turn.h"
#include "design/design.h"

#include <math.h>
#include <string.h>

typedef struct colour_settings {
    size_t line;
    double rgb[3];
    FL_ARRAY(double) cmyk;
} colour_settings;

struct fl_ink_settings {
    size_t line;
    const char *name;
    colour_settings colour;
    FL_ARRAY(colour_settings) rainbow;
    double angle_degrees;
};

static const fl_setting COLOUR[] = {
    FL_SETTING("colour", colour_settings, rgb, FL_COLOUR, .help = "sRGB, in quotes: `\"#0b5c63\"`."),
    FL_SETTING("cmyk", colour_settings, cmyk, FL_NUMBER, .arity = FL_MANY, .most_items = 4, .least = 0, .most = 100,
               .help = "Four percentages for the press; worked out through the profile if absent."),
};

static bool finish_colour(fl_reader *reader, const fl_yaml *map, void *value) {
    const colour_settings *colour = value;
    if ((fl_yaml_find(map, "colour") == NULL) == (fl_yaml_find(map, "rainbow") == NULL)) {
        return fl_refuse(reader, map->line, "an ink needs either `colour: \"#0b5c63\"` or a `rainbow` of colours");
    }
    double most = 0;
    bool fractional = false;
    for (size_t i = 0; i < colour->cmyk.count; i++) {
        most = fmax(most, colour->cmyk.items[i]);
        fractional = fractional || colour->cmyk.items[i] > 0;
    }
    return colour->cmyk.items == NULL || (colour->cmyk.count == 4 && (most > 1 || !fractional)) ||
           fl_refuse(reader, fl_line_of(map, "cmyk"), "cmyk takes four percentages, such as [100, 30, 0, 10]");
}

static const fl_group COLOUR_GROUP = {.name = "colour",
                                      .help = "A colour on screen and on the press.",
                                      .size = sizeof(colour_settings),
                                      FL_SETTINGS(COLOUR),
                                      .shorthand = "colour",
                                      .finish = finish_colour};

static const fl_setting INK[] = {
    FL_INCLUDED(fl_ink_settings, colour, COLOUR_GROUP),
    FL_SETTING("rainbow", fl_ink_settings, rainbow, FL_GROUP, .arity = FL_MANY, .most_items = 16,
               .group = &COLOUR_GROUP, .help = "In place of `colour`: colours that blend across the page."),
    FL_SETTING("angle", fl_ink_settings, angle_degrees, FL_ANGLE, .fallback = "0",
               .help = "Direction of the blend; 0 runs from left to right."),
};

static fleuron_colour to_colour(const colour_settings *settings) {
    fleuron_colour colour = {.has_cmyk = settings->cmyk.count == 4};
    memcpy(colour.rgb, settings->rgb, sizeof colour.rgb);
    for (size_t i = 0; i < settings->cmyk.count; i++) {
        colour.cmyk[i] = settings->cmyk.items[i] / 100;
    }
    return colour;
}

/* No press prints white on white paper, and a white plate that overprints would vanish. */
static bool is_white(const fl_ink_settings *ink) {
    bool white = ink->rainbow.items == NULL && ink->colour.rgb[0] + ink->colour.rgb[1] + ink->colour.rgb[2] == 3;
    for (size_t i = 0; i < ink->colour.cmyk.count; i++) {
        white = white && ink->colour.cmyk.items[i] == 0;
    }
    return white;
}

bool fl_is_paper(const fleuron_design *design, const char *ink_name) {
    for (size_t i = 0; i < design->ink_settings.count; i++) {
        if (fl_yaml_same_name(ink_name, design->ink_settings.items[i].name)) {
            return is_white(&design->ink_settings.items[i]);
        }
    }
    return false;
}

static bool finish_ink(fl_reader *reader, const fl_yaml *map, void *value) {
    const fl_ink_settings *settings = value;
    const bool rainbow = settings->rainbow.items != NULL;
    if (rainbow && settings->rainbow.count < 2) {
        return fl_refuse(reader, fl_line_of(map, "rainbow"), "a rainbow needs at least two colours, each in quotes");
    }
    if (fl_yaml_same_name(settings->name, "none") || settings->name[0] == '\0') {
        return fl_refuse(reader, map->line, "an ink can't be named \"%s\"; choose another name", settings->name);
    }
    if (is_white(settings)) {
        return true;
    }
    const size_t count = rainbow ? settings->rainbow.count : 1;
    fleuron_colour *colours = fl_arena_new(reader->arena, count, sizeof *colours);
    for (size_t i = 0; colours != NULL && i < count; i++) {
        colours[i] = to_colour(rainbow ? &settings->rainbow.items[i] : &settings->colour);
    }
    const fleuron_point half = {reader->design->page.width_mm / 2, reader->design->page.height_mm / 2};
    const fleuron_point along = fl_direction(settings->angle_degrees / 360);
    const double reach = fabs(along.x) * half.x + fabs(along.y) * half.y;
    const fleuron_ink ink = {settings->name,
                             colours,
                             count,
                             {half.x - reach * along.x, half.y - reach * along.y},
                             {half.x + reach * along.x, half.y + reach * along.y}};
    return (colours != NULL && FL_APPEND(reader->design->inks, ink)) || fl_fail_memory(reader->error);
}

const fl_group FL_INK_GROUP = {.name = "ink",
                               .help = "An ink, and the plate that takes its name. White has no plate: it leaves the "
                                       "paper bare, through every ink beneath.",
                               .size = sizeof(fl_ink_settings),
                               FL_SETTINGS(INK),
                               .shorthand = "colour",
                               .finish = finish_ink};
