/* Reads one number, length, name, point or colour. */
#include "base/measure.h"
#include "base/text.h"
#include "design/design.h"
#include "design/limits.h"
#include "design/places.h"

#include <fleuron/artwork.h>
#include <fleuron/spline.h>
#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* No coordinate or other unbounded number goes past this, so sums and products stay finite. */
static const double LARGEST = 1e5;

size_t fl_value_size(const fl_setting *setting) {
    static const size_t SIZES[] = {
        [FL_NUMBER] = sizeof(double),     [FL_WHOLE] = sizeof(unsigned),      [FL_LENGTH] = sizeof(double),
        [FL_ANGLE] = sizeof(double),      [FL_FLAG] = sizeof(bool),           [FL_CHOICE] = sizeof(int),
        [FL_TEXT] = sizeof(char *),       [FL_NAME] = sizeof(char *),         [FL_TEMPLATE] = sizeof(char *),
        [FL_PICTURE] = sizeof(char *),    [FL_POINT] = sizeof(fleuron_point), [FL_VECTOR] = sizeof(fleuron_vector),
        [FL_COLOUR] = 3 * sizeof(double), [FL_INK] = sizeof(size_t),          [FL_FONT] = sizeof(void *)};
    return setting->type >= FL_GROUP ? setting->group->size : SIZES[setting->type];
}

static bool note(fl_reader *reader, const void *data, size_t size) {
    reader->design->fingerprint = fl_digest_add(reader->design->fingerprint, data, size);
    return true;
}

static bool keep_text(fl_reader *reader, const char *text, const char **value) {
    *value = text;
    return text != NULL ? note(reader, text, strlen(text) + 1) : fl_fail_memory(reader->error);
}

static bool is_in_range(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, double value) {
    const bool bounded = setting->least < setting->most;
    const double least = bounded ? setting->least : -LARGEST;
    const double most = bounded ? setting->most : LARGEST;
    const bool is_length = setting->type == FL_LENGTH || setting->type == FL_POINT || setting->type == FL_VECTOR;
    return (value >= least && value <= most) ||
           fl_refuse(reader, given->line, "`%s` is %s, which is out of range; it must be from %s to %s%s",
                     setting->name, given->text, fl_decimal(least, 6).text, fl_decimal(most, 6).text,
                     is_length ? " mm" : "");
}

static bool read_length(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, double whole_mm,
                        double *value) {
    if (!fl_measure_length(given->text, whole_mm, value)) {
        return fl_refuse(reader, given->line,
                         "`%s` needs a length, not \"%s\"; write it as 0.08 mm, with a decimal point, in mm, cm, in, "
                         "pt or um%s",
                         setting->name, given->text, whole_mm > 0 ? ", or as a share of the page: 100% - 20" : "");
    }
    return is_in_range(reader, setting, given, *value);
}

static bool read_number(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, double *value) {
    static const char *const DEGREES[] = {"deg", "degrees", "\u00b0", "\u00ba"};
    const char *rest = given->text;
    bool ok = fl_measure_number(&rest, value);
    rest += strspn(rest, " ");
    if (ok && setting->type == FL_NUMBER && strcmp(rest, "%") == 0) {
        *value /= setting->most == 100 ? 1 : 100;
        rest++;
    } else if (ok && setting->type == FL_NUMBER && *rest == '/') {
        double divisor = 0;
        rest++;
        ok = fl_measure_number(&rest, &divisor) && divisor != 0;
        *value /= ok ? divisor : 1;
    }
    for (size_t i = 0; setting->type == FL_ANGLE && i < FL_COUNT(DEGREES); i++) {
        rest = g_ascii_strcasecmp(rest, DEGREES[i]) == 0 ? "" : rest;
    }
    if (!ok || *rest != '\0' || (setting->type == FL_WHOLE && *value != floor(*value))) {
        return fl_refuse(reader, given->line, "`%s` needs %s, not \"%s\"", setting->name,
                         setting->type == FL_WHOLE   ? "a whole number, such as 12"
                         : setting->type == FL_ANGLE ? "an angle in degrees, such as 22.5"
                                                     : "a number, such as 0.5",
                         given->text);
    }
    return is_in_range(reader, setting, given, *value);
}

static bool read_whole(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, unsigned *value) {
    double number = 0;
    if (!read_number(reader, setting, given, &number)) {
        return false;
    }
    *value = number > 0 ? (unsigned)number : 0;
    return number >= 0 || fl_refuse(reader, given->line, "`%s` can't be negative", setting->name);
}

static bool read_coordinates(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, double *xyz) {
    const fleuron_page *page = &reader->design->page;
    const size_t most = setting->type == FL_POINT ? 2 : 3;
    if (given->kind == FL_YAML_TEXT && setting->type == FL_POINT && setting->least > 0) { /* a size */
        fl_paper size;
        if (fl_measure_paper(given->text, &size)) {
            xyz[0] = size.width_mm;
            xyz[1] = size.height_mm;
            return is_in_range(reader, setting, given, xyz[0]) && is_in_range(reader, setting, given, xyz[1]);
        }
        const bool ok = read_length(reader, setting, given, fmin(page->width_mm, page->height_mm), &xyz[0]);
        xyz[1] = xyz[0];
        return ok;
    }
    if (given->kind != FL_YAML_LIST || given->count < 2 || given->count > most) {
        return fl_refuse(reader, given->line, "a point in `%s` needs %s, with decimal points rather than commas",
                         setting->name, most == 2 ? "two lengths, [x, y]" : "two or three lengths, [x, y, z]");
    }
    const double wholes_mm[] = {page->width_mm, page->height_mm, 0};
    bool ok = true;
    for (size_t i = 0; ok && i < given->count; i++) {
        ok = read_length(reader, setting, given->items[i], wholes_mm[i], &xyz[i]);
    }
    return ok;
}

static bool read_choice(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, const char *const *choices,
                        int *value) {
    for (*value = 0; choices[*value] != NULL; ++*value) {
        if (fl_yaml_same_name(given->text, choices[*value])) {
            return true;
        }
    }
    return fl_refuse_unknown(reader, given, setting->name, choices, (size_t)*value);
}

static bool read_flag(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, bool *value) {
    static const char *const WORDS[] = {"false", "true", "no", "yes", "off", "on", NULL};
    int word = 0;
    const bool ok = read_choice(reader, setting, given, WORDS, &word);
    *value = word % 2 == 1;
    return ok;
}

static bool read_colour(fl_reader *reader, const fl_yaml *given, double rgb[3]) {
    const char *hex = given->text + (given->text[0] == '#');
    const size_t length = strlen(hex);
    if ((length != 3 && length != 6) || strspn(hex, "0123456789abcdefABCDEF") != length) {
        return fl_refuse(reader, given->line, "\"%s\" is not a colour; write \"#0b5c63\", in straight quotes",
                         given->text);
    }
    for (size_t i = 0; i < 3; i++) {
        const char *digits = hex + i * length / 3;
        rgb[i] = (16 * g_ascii_xdigit_value(digits[0]) + g_ascii_xdigit_value(digits[length / 6])) / 255.0;
    }
    return true;
}

static bool read_ink(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, size_t *value) {
    const char *known[FL_MOST_INKS];
    const size_t count = reader->design->inks.count;
    if (setting->or_none && fl_yaml_same_name(given->text, "none")) {
        *value = FL_NO_INK;
        return true;
    }
    if (fl_is_paper(reader->design, given->text)) {
        *value = FLEURON_PAPER;
        return (!setting->or_none ||
                fl_refuse(reader, given->line,
                          "`%s` needs an ink, and white is none; use a `clear` layer or a `halo` for bare paper",
                          setting->name)) &&
               note(reader, "paper", 5);
    }
    for (*value = 0; *value < count; ++*value) {
        const fleuron_ink *ink = &reader->design->inks.items[*value];
        known[*value] = ink->name;
        if (fl_yaml_same_name(given->text, ink->name)) {
            for (size_t i = 0; i < ink->colour_count; i++) {
                note(reader, ink->colours[i].rgb, sizeof ink->colours[i].rgb);
                note(reader, ink->colours[i].cmyk, sizeof ink->colours[i].cmyk);
            }
            return note(reader, &ink->blend_to_mm, sizeof ink->blend_to_mm) &&
                   note(reader, ink->name, strlen(ink->name));
        }
    }
    return fl_refuse_unknown(reader, given, "ink", known, count);
}

static bool read_font(fl_reader *reader, const fl_yaml *given, const fl_font **value) {
    for (size_t i = 0; i < reader->design->fonts.count; i++) {
        *value = &reader->design->fonts.items[i];
        if (fl_yaml_same_name(given->text, (*value)->alias)) {
            return note(reader, (*value)->name, strlen((*value)->name));
        }
    }
    fl_font *font = fl_arena_new(reader->arena, 1, sizeof *font);
    if (font == NULL) {
        return fl_fail_memory(reader->error);
    }
    *value = font;
    font->line = given->line;
    return keep_text(reader, fl_arena_string(reader->arena, given->text), &font->name);
}

/* Curly quotes or a stray symbol in a name would silently give other lines. */
static bool read_name(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, const char **value) {
    bool named = false;
    for (const char *at = given->text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        named = named || g_unichar_isalnum(letter);
        if (!g_unichar_isalnum(letter) && !g_unichar_ismark(letter) && strchr(" -_./", *at) == NULL) {
            named = false;
            break;
        }
    }
    if (!named) {
        return fl_refuse(reader, given->line, "`%s` is \"%s\"; use only letters, digits, spaces and - _ . /",
                         setting->name, given->text);
    }
    g_autofree char *composed = g_utf8_normalize(given->text, -1, G_NORMALIZE_NFC);
    return keep_text(reader, fl_arena_string(reader->arena, composed), value);
}

/* Another font or a missing file would silently give other lines. NULL for an SVG that stands alone, or any other
 * picture. */
static const char *svg_remedy(fl_bytes file) {
    const char *text = (const char *)file.data;
    const char *end = text + file.size;
    if (memmem(text, MIN(file.size, 4096), "<svg", 4) == NULL || memchr(text, '\0', MIN(file.size, 16)) != NULL) {
        return NULL;
    }
    if (memmem(text, file.size, "</text>", 7) != NULL) {
        return "has type, whose font may differ from one machine to the next; convert the type to outlines";
    }
    for (const char *at = text; (at = memmem(at, (size_t)(end - at), "<image", 6)) != NULL;) {
        const char *close = memchr(at, '>', (size_t)(end - at));
        if (close == NULL || memmem(at, (size_t)(close - at), "data:", 5) == NULL) {
            return "links to another picture, which is never loaded; embed that picture";
        }
        at = close;
    }
    return NULL;
}

static bool read_picture(fl_reader *reader, const fl_yaml *given, const char **value) {
    const char *design_path = reader->design->path;
    const char *slash = strrchr(design_path, '/');
    const int folder = given->text[0] == '/' || slash == NULL ? 0 : (int)(slash + 1 - design_path);
    *value = fl_arena_format(reader->arena, "%.*s%s", folder, design_path, given->text);
    if (*value == NULL) {
        return fl_fail_memory(reader->error);
    }
    if (!g_file_test(*value, G_FILE_TEST_IS_REGULAR)) {
        return fl_refuse(reader, given->line, "there is no picture at %s; put it there, or correct the path", *value);
    }
    fl_bytes contents = {0};
    if (!fl_file_read(*value, "picture", FL_MOST_PICTURE_BYTES, &contents, reader->error)) {
        fl_error_prefix(reader->error, "%s:%zu: ", design_path, given->line);
        return false;
    }
    note(reader, contents.data, contents.size);
    const char *remedy = svg_remedy(contents);
    free(contents.data);
    if (remedy != NULL) {
        return fl_refuse(reader, given->line, "%s %s", *value, remedy);
    }
    reader->picture_bytes += contents.size;
    return (reader->picture_bytes <= 4 * (size_t)FL_MOST_PICTURE_BYTES) ||
           fl_fail(reader->error, FLEURON_ERROR_LIMIT, "%s:%zu: past the limit of %d MiB of pictures; use smaller ones",
                   design_path, given->line, 4 * (FL_MOST_PICTURE_BYTES >> 20));
}

static bool is_single(fl_reader *reader, const fl_setting *setting, const fl_yaml *given) {
    if (given->kind != FL_YAML_TEXT) {
        return fl_refuse(reader, given->line, "`%s` takes a single value; put text that starts with { or [ in quotes",
                         setting->name);
    }
    const bool is_wording =
        setting->type == FL_TEMPLATE || (setting->type == FL_TEXT && strcmp(setting->name, "text") == 0);
    if (is_wording && given->meets_hash) {
        return fl_refuse(reader, given->line,
                         "YAML takes the # after \"%.200s\" for a comment; put the whole text in quotes, or a space "
                         "after a # that does start a comment",
                         given->text);
    }
    return !given->plain || given->text[0] != '\0' ||
           fl_refuse(reader, given->line,
                     "`%s` has no value. YAML takes an unquoted # for a comment, so write \"#1a2b3c\" in quotes",
                     setting->name);
}

static bool read_plain_data(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, void *value) {
    if (setting->or_none && fl_yaml_same_name(given->text, "none")) {
        *(double *)value = FL_NONE;
        return true;
    }
    switch (setting->type) {
    case FL_WHOLE:
        return read_whole(reader, setting, given, value);
    case FL_LENGTH:
        return read_length(reader, setting, given, 0, value);
    case FL_FLAG:
        return read_flag(reader, setting, given, value);
    case FL_CHOICE:
        return read_choice(reader, setting, given, setting->choices, value);
    case FL_COLOUR:
        return read_colour(reader, given, value);
    default:
        return read_number(reader, setting, given, value);
    }
}

bool fl_read_value(fl_reader *reader, const fl_setting *setting, const fl_yaml *given, void *value) {
    if (setting->type == FL_POINT || setting->type == FL_VECTOR) {
        double xyz[3] = {0};
        const bool ok = read_coordinates(reader, setting, given, xyz);
        memcpy(value, xyz, fl_value_size(setting));
        return ok && note(reader, xyz, sizeof xyz);
    }
    if (!is_single(reader, setting, given)) {
        return false;
    }
    const char *text = NULL;
    switch (setting->type) {
    case FL_TEXT:
        return keep_text(reader, fl_arena_string(reader->arena, given->text), value);
    case FL_NAME:
        return read_name(reader, setting, given, value);
    case FL_TEMPLATE:
        text = fl_read_template(reader, given);
        return text != NULL && keep_text(reader, text, value);
    case FL_PICTURE:
        return read_picture(reader, given, value);
    case FL_INK:
        return read_ink(reader, setting, given, value);
    case FL_FONT:
        return read_font(reader, given, value);
    default:
        return read_plain_data(reader, setting, given, value) && note(reader, value, fl_value_size(setting));
    }
}
