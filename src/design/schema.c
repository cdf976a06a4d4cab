/* The JSON Schema of design files. It takes names as the reference spells them; the parser is more forgiving. */
#include "base/text.h"
#include "design/describe.h"

#include <string.h>

static void write_string(FILE *out, const char *text) {
    fputc('"', out);
    for (; *text != '\0'; text++) {
        fprintf(out, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
    }
    fputc('"', out);
}

static void write_number(FILE *out, const fl_setting *setting) {
    fprintf(out, "{\"type\": [\"%s\"%s]", setting->type == FL_WHOLE ? "integer" : "number",
            setting->type == FL_WHOLE ? "" : ", \"string\"");
    if (setting->least < setting->most) {
        fprintf(out, ", \"minimum\": %s, \"maximum\": %s", fl_decimal(setting->least, 6).text,
                fl_decimal(setting->most, 6).text);
    }
    fprintf(out, ", \"pattern\": \"^%s\"}", setting->or_none ? "(none$|[-+.0-9])" : "[-+.0-9]");
}

static void write_value(FILE *out, const fl_setting *setting) {
    switch (setting->type) {
    case FL_NUMBER:
    case FL_WHOLE:
    case FL_LENGTH:
    case FL_ANGLE:
        write_number(out, setting);
        break;
    case FL_FLAG:
        fputs("{\"type\": \"boolean\"}", out);
        break;
    case FL_CHOICE:
        for (size_t i = 0; setting->choices[i] != NULL; i++) {
            fprintf(out, "%s\"%s\"", i == 0 ? "{\"enum\": [" : ", ", setting->choices[i]);
        }
        fputs("]}", out);
        break;
    case FL_POINT:
    case FL_VECTOR:
        fprintf(out,
                "{\"type\": [\"array\"%s], \"minItems\": 2, \"maxItems\": %d, \"items\": {\"type\": [\"number\", "
                "\"string\"]}}",
                setting->least > 0 ? ", \"number\", \"string\"" : "", setting->type == FL_POINT ? 2 : 3);
        break;
    case FL_GROUP:
        fprintf(out, "{\"$ref\": \"#/definitions/%s\"}", setting->group->name);
        break;
    default:
        fputs("{\"type\": [\"string\", \"number\"]}", out);
    }
}

/* One value, or lists of them to that depth. */
static void write_nested(FILE *out, const fl_setting *setting, unsigned depth) {
    if (depth == 0) {
        write_value(out, setting);
        return;
    }
    fputs("{\"anyOf\": [{\"type\": \"array\", \"items\": ", out);
    write_nested(out, setting, depth - 1);
    fputs("}, ", out);
    write_value(out, setting);
    fputs("]}", out);
}

static void write_setting(FILE *out, const fl_setting *setting) {
    fprintf(out, "\n        \"%s\": {\"description\": ", setting->name);
    write_string(out, setting->help);
    fputs(setting->arity == FL_NAMED ? ", \"type\": \"object\", \"additionalProperties\": " : ", \"anyOf\": [", out);
    write_nested(out, setting, setting->arity == FL_MANY ? 1 : setting->arity == FL_ROWS ? 2 : 0);
    fputs(setting->arity == FL_NAMED ? "}" : setting->arity == FL_MAYBE ? ", {\"const\": \"none\"}]}" : "]}", out);
}

typedef struct written {
    const fl_setting *settings[128];
    size_t count;
} written;

/* Two included groups may share a name, and then read the same value. */
static void flatten(const fl_group *group, written *all) {
    for (size_t i = 0; i < group->count; i++) {
        const fl_setting *setting = &group->settings[i];
        size_t k = 0;
        while (k < all->count && strcmp(all->settings[k]->name, setting->name) != 0) {
            k++;
        }
        if (setting->type == FL_INCLUDE) {
            flatten(setting->group, all);
        } else if (k == all->count && k < FL_COUNT(all->settings)) {
            all->settings[all->count++] = setting;
        }
    }
}

static void write_group(FILE *out, const fl_group *group) {
    written all = {0};
    flatten(group, &all);
    const bool is_kind = fl_is_layer_kind(group);
    const char *bare = "";
    for (size_t i = 0; group->shorthand != NULL && i < all.count; i++) {
        if (strcmp(all.settings[i]->name, group->shorthand) == 0) {
            bare = all.settings[i]->arity == FL_MANY ? ", \"array\", \"number\"" : ", \"string\", \"number\"";
        }
    }
    fputs("\"description\": ", out);
    write_string(out, group->help);
    fprintf(out, ",\n      \"type\": [\"object\"%s], \"additionalProperties\": false, \"required\": [%s", bare,
            is_kind ? "\"kind\"" : "");
    for (size_t i = 0, count = is_kind; i < all.count; i++) {
        if (all.settings[i]->required) {
            fprintf(out, "%s\"%s\"", count++ > 0 ? ", " : "", all.settings[i]->name);
        }
    }
    fputs("],\n      \"properties\": {", out);
    if (is_kind) {
        fprintf(out, "\n        \"kind\": {\"const\": \"%s\"},", group->name);
    }
    for (size_t i = 0; i < all.count; i++) {
        write_setting(out, all.settings[i]);
        fputs(i + 1 < all.count ? "," : "}", out);
    }
}

static void write_variants(FILE *out, const fl_group *const *variants) {
    fputs("\"type\": \"object\", \"required\": [\"kind\"], \"properties\": {\"kind\": {\"enum\": [", out);
    for (size_t i = 0; variants[i] != NULL; i++) {
        fprintf(out, "%s\"%s\"", i > 0 ? ", " : "", variants[i]->name);
    }
    fputs("]}},\n      \"allOf\": [", out);
    for (size_t i = 0; variants[i] != NULL; i++) {
        fprintf(out,
                "%s\n        {\"if\": {\"properties\": {\"kind\": {\"const\": \"%s\"}}}, \"then\": {\"$ref\": "
                "\"#/definitions/%s\"}}",
                i > 0 ? "," : "", variants[i]->name, variants[i]->name);
    }
    fputs("]", out);
}

static void write_schema(FILE *out, const fl_catalogue *catalogue) {
    fputs("{\n  \"$schema\": \"http://json-schema.org/draft-07/schema#\",\n  \"title\": \"Fleuron design, format 1\",\n"
          "  \"allOf\": [{\"$ref\": \"#/definitions/design\"}],\n  \"definitions\": {",
          out);
    for (size_t i = 0; i < catalogue->count; i++) {
        const fl_group *group = catalogue->groups[i];
        fprintf(out, "%s\n    \"%s\": {", i > 0 ? "," : "", group->name);
        if (group->variants != NULL) {
            write_variants(out, group->variants);
        } else {
            write_group(out, group);
        }
        fputs("}", out);
    }
    fputs("\n  }\n}\n", out);
}

char *fleuron_design_schema(fleuron_error *error) {
    return fl_describe(write_schema, error);
}
