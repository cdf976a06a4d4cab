#include "design/lines.h"

#include "design/places.h"

static const fl_setting FONT[] = {
    FL_SETTING("name", fl_font, name, FL_TEXT, .required = true,
               .help = "Family and style, such as `EB Garamond Bold`. For more scripts, list families: "
                       "`Cardo, Noto Naskh Arabic, Bold`."),
    FL_SETTING("pin", fl_font, pin, FL_TEXT,
               .help = "Fingerprint of the first family's outlines. Give any text, and the warning tells you the "
                       "right one. If the font ever differs, the lines that it shapes are left out of verdicts."),
};

const fl_group FL_FONT_GROUP = {
    .name = "font", .help = "An installed font.", .size = sizeof(fl_font), FL_SETTINGS(FONT), .shorthand = "name"};

static const fl_setting MICROTEXT[] = {
    FL_SETTING("text", fl_microtext, text, FL_TEMPLATE, .required = true,
               .help = "Repeated along the line. The serial and fields are set in capitals."),
    FL_SETTING("font", fl_microtext, font, FL_FONT, .fallback = FL_DEFAULT_FONT, .help = "Its font."),
    FL_SETTING("height", fl_microtext, height_mm, FL_LENGTH, .fallback = "0.22 mm", .least = 0.1, .most = 10,
               .help = "Height of a capital letter."),
    FL_SETTING("every", fl_microtext, every, FL_WHOLE, .fallback = "1", .least = 1, .most = 1000,
               .help = "Letters take the place of one line in so many."),
    FL_SETTING("reversed", fl_microtext, reversed, FL_FLAG, .fallback = "false",
               .help = "White letters in a thread of ink."),
    FL_SETTING("error", fl_microtext, error, FL_FLAG, .fallback = "false",
               .help = "Swaps two letters, at a place that the key picks. `render --show-errors` says where."),
};

static bool finish_microtext(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_microtext *microtext = value;
    microtext->varies = fl_has_places(microtext->text);
    /* Only the lettered lines depend on the document, so the layer as a whole still doesn't. */
    reader->places -= microtext->varies;
    return microtext->text[0] != '\0' || fl_refuse(reader, map->line, "the microtext is empty; give it some text");
}

static const fl_group MICROTEXT_GROUP = {.name = "microtext",
                                         .help = "Tiny letters that follow lines, and carry their mark.",
                                         .size = sizeof(fl_microtext),
                                         FL_SETTINGS(MICROTEXT),
                                         .shorthand = "text",
                                         .finish = finish_microtext};

static const char *const WEAVES[] = {"none",    "parallel", "ripple", "barleycorn", "moire",  "spindle",
                                     "wave",    "zigzag",   "loops",  "chain",      "arches", "lace",
                                     "feather", "braid",    "rope",   "rays",       NULL};

static const fl_setting LINES[] = {
    FL_SETTING("ink", fl_lines, ink, FL_INK, .help = "The ink of the lines; the first one if absent."),
    FL_SETTING("width", fl_lines, width_mm, FL_LENGTH, .fallback = "0.08 mm", .least = 0.01, .most = 10,
               .help = "Line width."),
    FL_SETTING("weave", fl_lines, weave, FL_CHOICE, .fallback = "wave", .choices = WEAVES,
               .help = "How the lines run. From `parallel` to `spindle` they lie side by side; from `wave` to `rope` "
                       "they interlace; `rays` cross the carrier."),
    FL_SETTING("strand", fl_lines, strand, FL_POINT, .arity = FL_MANY, .most_items = 64, .least = -4, .most = 4,
               .help = "Your own net for one period of a line, in place of the weave's: x in periods, y from 0 to 1 "
                       "across. The weave still decides how the lines are arranged."),
    FL_SETTING("pitch", fl_lines, pitch_mm, FL_LENGTH, .fallback = "0.6 mm", .least = 0.05, .most = 500,
               .help = "Distance between neighbouring lines."),
    FL_SETTING("lines", fl_lines, count, FL_WHOLE, .least = 1, .most = 20000,
               .help = "The number of lines, in place of `pitch`."),
    FL_SETTING("period", fl_lines, period_mm, FL_LENGTH, .least = 0.5, .most = 5000,
               .help = "Length of one wave, roughly; chosen to suit the depth if absent."),
    FL_SETTING("repeats", fl_lines, repeats, FL_NUMBER, .least = 0.01, .most = 5000,
               .help = "In place of `period`: waves to a lobe of a rosette or border, or to a whole line elsewhere."),
    FL_SETTING("swing", fl_lines, swing_mm, FL_LENGTH, .least = 0.01, .most = 500,
               .help = "How far a line strays to either side. An interlaced weave is repeated in rows to fill the "
                       "carrier."),
    FL_SETTING("twist", fl_lines, twist, FL_NUMBER, .fallback = "0", .least = -20, .most = 20,
               .help = "Slant of the crests of side-by-side lines, or of rays: 1 is 45 degrees."),
    FL_SETTING("phase", fl_lines, phase, FL_NUMBER, .fallback = "0", .least = -1, .most = 1,
               .help = "Shift along the carrier, in periods."),
    FL_SETTING("spread", fl_lines, spread, FL_NUMBER, .least = 0.01, .most = 1,
               .help = "The share of a period that interlaced lines are spread over. Less than 1 gathers them "
                       "into ribbons."),
    FL_SETTING("inset", fl_lines, inset_mm, FL_LENGTH, .fallback = "0", .least = 0, .most = 500,
               .help = "Space left at both edges of the carrier."),
    FL_SETTING("flip", fl_lines, flip, FL_FLAG, .fallback = "false", .help = "Turns the weave inside out."),
    FL_SETTING("microtext", fl_lines, microtext, FL_GROUP, .arity = FL_MAYBE, .group = &MICROTEXT_GROUP,
               .help = "Letters in place of lines."),
};

static bool finish_lines(fl_reader *reader, const fl_yaml *map, void *value) {
    const fl_lines *lines = value;
    return lines->strand.count == 0 || lines->strand.count >= 2 ||
           fl_refuse(reader, fl_line_of(map, "strand"), "a strand needs at least two points: [[0, 0], [0.5, 1]]");
}

const fl_group FL_LINES_GROUP = {.name = "lines",
                                 .help = "A weave of lines on a carrier.",
                                 .size = sizeof(fl_lines),
                                 FL_SETTINGS(LINES),
                                 .finish = finish_lines};
