/* The reference page of design files, in Markdown. */
#include "base/text.h"
#include "design/describe.h"

static const char INTRODUCTION[] =
    "# Design reference\n\n"
    "Every setting of a design file. `fleuron schema --reference` prints this page from the parser's own tables, and\n"
    "`fleuron schema` prints them as a JSON Schema for your editor.\n\n"
    "| Value | How to write it |\n|---|---|\n"
    "| length | `0.08 mm`, `1.5 cm`, `1 in`, `12 pt`, `80 um`. A bare number is millimetres. |\n"
    "| point | `[x, y]`, from the top left corner of the trimmed page. Each may hold shares of the page: "
    "`[50%, 100% - 20]`. |\n"
    "| size | `[width, height]`, written as a point is; or one length for both, where a share is of the page's shorter "
    "side. |\n"
    "| angle | Degrees, clockwise. |\n"
    "| template | Text in which `{serial}`, `{field}` and `{constant}` are filled in. Quote it if it starts with `{`. "
    "|\n"
    "| list | `[a, b]`, or one item alone. |\n\n"
    "Names and choices may be in any letter case. YAML anchors, aliases and `<<` work.\n";

static void write_type(FILE *out, const fl_setting *setting) {
    static const char *const TYPES[] = {[FL_NUMBER] = "number",
                                        [FL_WHOLE] = "whole number",
                                        [FL_LENGTH] = "length",
                                        [FL_ANGLE] = "angle",
                                        [FL_FLAG] = "`true`, `false`",
                                        [FL_CHOICE] = "",
                                        [FL_TEXT] = "text",
                                        [FL_NAME] = "name",
                                        [FL_TEMPLATE] = "template",
                                        [FL_PICTURE] = "path",
                                        [FL_POINT] = "point",
                                        [FL_VECTOR] = "point in space",
                                        [FL_COLOUR] = "colour",
                                        [FL_INK] = "an ink's name",
                                        [FL_FONT] = "a font's name",
                                        [FL_GROUP] = ""};
    static const char *const ARITIES[] = {
        [FL_ONE] = "", [FL_MAYBE] = "", [FL_MANY] = "list: ", [FL_ROWS] = "rows: ", [FL_NAMED] = "by name: "};
    fprintf(out, "%s%s", ARITIES[setting->arity],
            setting->type == FL_POINT && setting->least > 0 ? "size" : TYPES[setting->type]);
    for (size_t i = 0; setting->type == FL_CHOICE && setting->choices[i] != NULL; i++) {
        fprintf(out, "%s`%s`", i > 0 ? ", " : "", setting->choices[i]);
    }
    const fl_group *const *linked = setting->type != FL_GROUP ? NULL : setting->group->variants;
    for (size_t i = 0; setting->type == FL_GROUP && (linked != NULL ? linked[i] != NULL : i == 0); i++) {
        const char *name = (linked != NULL ? linked[i] : setting->group)->name;
        fprintf(out, "%s[%s](#%s)", i > 0 ? ", " : "", name, name);
    }
    if (setting->least < setting->most) {
        fprintf(out, ", %s to %s", fl_decimal(setting->least, 6).text, fl_decimal(setting->most, 6).text);
    }
    fputs(setting->or_none ? ", or `none`" : "", out);
}

static void write_preamble(FILE *out, const fl_group *group) {
    fprintf(out, "\n## %s\n\n%s", group->name, group->help);
    if (fl_is_layer_kind(group)) {
        fprintf(out, " A layer with `kind: %s`.", group->name);
    }
    if (group->shorthand != NULL) {
        fprintf(out, " A bare value stands for `%s`.", group->shorthand);
    }
    size_t included = 0;
    for (size_t i = 0; i < group->count; i++) {
        if (group->settings[i].type == FL_INCLUDE) {
            const char *name = group->settings[i].group->name;
            fprintf(out, "%s[%s](#%s)", included++ == 0 ? "\nIt also has the settings of " : ", ", name, name);
        }
    }
    fputs(included > 0 ? "." : "", out);
    for (size_t i = 0; group->defaults != NULL && group->defaults[i] != NULL; i += 2) {
        fprintf(out, "%s`%s: %s`%s", i == 0 ? " Here the defaults are " : ", ", group->defaults[i],
                group->defaults[i + 1], group->defaults[i + 2] == NULL ? "." : "");
    }
}

static void write_group(FILE *out, const fl_group *group) {
    write_preamble(out, group);
    fputs("\n\n| Setting | Value | Default | Meaning |\n|---|---|---|---|\n", out);
    for (size_t i = 0; i < group->count; i++) {
        const fl_setting *setting = &group->settings[i];
        if (setting->type != FL_INCLUDE) {
            const char *quote = setting->fallback != NULL ? "`" : "";
            fprintf(out, "| `%s` | ", setting->name);
            write_type(out, setting);
            fprintf(out, " | %s%s%s | %s |\n", quote,
                    setting->required           ? "required"
                    : setting->fallback != NULL ? setting->fallback
                                                : "",
                    quote, setting->help);
        }
    }
}

static void write_reference(FILE *out, const fl_catalogue *catalogue) {
    fputs(INTRODUCTION, out);
    for (size_t i = 0; i < catalogue->count; i++) {
        if (catalogue->groups[i]->variants == NULL) {
            write_group(out, catalogue->groups[i]);
        }
    }
}

char *fleuron_design_reference(fleuron_error *error) {
    return fl_describe(write_reference, error);
}
