/* Loading the design that a command names. */
#include "inputs.h"
#include "print.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool names_another_kind_of_file(const char *path) {
    static const char *const extensions[] = {".png",  ".jpg",  ".jpeg", ".tif", ".tiff", ".heic",
                                             ".webp", ".avif", ".bmp",  ".pdf", ".svg",  ".csv"};
    const char *extension = strrchr(path, '.');
    bool found = false;
    for (size_t i = 0; extension != NULL && i < sizeof extensions / sizeof extensions[0]; i++) {
        found = found || strcasecmp(extension, extensions[i]) == 0;
    }
    return found;
}

/* A document knows which spellings are one name. */
static bool is_same_name(const char *constant, const char *typed, size_t length) {
    char *name = strndup(typed, length);
    fleuron_document *document = fleuron_document_new(NULL, NULL);
    const bool same =
        fleuron_document_add_field(document, name, "x", NULL) && fleuron_document_field(document, constant) != NULL;
    fleuron_document_free(document);
    free(name);
    return same;
}

static bool binds(const cli_given *given, const char *name) {
    const char *at = given->value;
    if (given->option == &cli_option_field) {
        return is_same_name(name, at, strcspn(at, "="));
    }
    bool found = false;
    while (given->option == &cli_option_bind && *at != '\0' && !found) {
        const size_t length = strcspn(at, ",");
        found = is_same_name(name, at, length);
        at += length + (at[length] == ',');
    }
    return found;
}

static void warn_of_constants(const cli_arguments *arguments, const fleuron_design *design) {
    for (size_t i = 0; fleuron_design_constant(design, i) != NULL; i++) {
        const char *name = fleuron_design_constant(design, i);
        for (size_t j = 0; j < arguments->given_count; j++) {
            if (binds(&arguments->given[j], name)) {
                cli_warn("\"%s\" is a constant of the design, so the value from --%s is bound but not printed, and the "
                         "sheet shows the constant\nchange it under `constants:` in the design, or delete it there to "
                         "print the field; `fleuron patterns NAME > mine.yaml` copies a built-in design",
                         name, arguments->given[j].option->name);
            }
        }
    }
}

fleuron_design *cli_load_design(const cli_arguments *arguments) {
    const char *name = arguments->operands[0];
    fleuron_error error;
    fleuron_design *design = fleuron_design_load(name, &error);
    if (design == NULL) {
        if (names_another_kind_of_file(name)) {
            cli_error("%s is not a design; DESIGN, a YAML file or a built-in design's name, comes first\n"
                      "usage: fleuron %s %s",
                      name, arguments->command->name, arguments->command->usage);
        } else {
            cli_report(&error);
        }
        return NULL;
    }
    for (size_t i = 0; fleuron_design_warning(design, i) != NULL; i++) {
        cli_warn("%s", fleuron_design_warning(design, i));
    }
    warn_of_constants(arguments, design);
    return design;
}
