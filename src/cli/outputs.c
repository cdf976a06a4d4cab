#include "outputs.h"

#include "inputs.h"
#include "print.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MOST_DPI = 4000
};

const cli_option cli_option_dpi = {
    .name = "dpi", .value = "N", .help = "The resolution of PNG and TIFF, up to 4000. The default is 600."};
const cli_option cli_option_under = {.name = "under",
                                     .value = "DOC.pdf",
                                     .offer = CLI_OFFER_FILE,
                                     .help = "Put the artwork beneath every page of this PDF."};
const cli_option cli_option_press = {.name = "press",
                                     .value = "spot|cmyk",
                                     .offer = CLI_OFFER_CHOICE,
                                     .help = "Write PDF/X-4 with bleed, in spot inks or in process colours."};
const cli_option cli_option_profile = {.name = "profile",
                                       .value = "FILE.icc",
                                       .offer = CLI_OFFER_FILE,
                                       .help = "The CMYK profile of the press. The default is FOGRA39."};
const cli_option cli_option_marks = {.name = "marks",
                                     .help = "Add crop and registration marks, ink names and patches."};
const cli_option cli_option_only = {
    .name = "only",
    .value = "stock|document",
    .offer = CLI_OFFER_CHOICE,
    .help = "Write one pass of a sheet that is printed twice: the layers with `mark: design`, or the rest."};
const cli_option cli_option_sheet = {
    .name = "sheet",
    .value = "SIZE",
    .help = "Impose the documents on sheets, with bleed and crop marks: A4, SRA3, letter, 320x450mm, 12x18in and so "
            "on. A named size is turned to hold the most, unless it ends in -portrait or -landscape."};

bool cli_read_output(const cli_arguments *arguments, fleuron_output_options *options) {
    size_t dpi = 0;
    size_t press = 0;
    size_t only = 0;
    *options = (fleuron_output_options)FLEURON_OUTPUT_OPTIONS;
    if (!cli_read_count(arguments, &cli_option_dpi, MOST_DPI, &dpi) ||
        !cli_read_choice(arguments, &cli_option_press, &press) ||
        !cli_read_choice(arguments, &cli_option_only, &only) || !cli_read_threads(arguments, &options->threads)) {
        return false;
    }
    options->dpi = (double)dpi;
    if (cli_has(arguments, &cli_option_press)) {
        options->press = press == 0 ? FLEURON_PRESS_SPOT : FLEURON_PRESS_CMYK;
    }
    if (cli_has(arguments, &cli_option_only)) {
        options->only = only == 0 ? FLEURON_ONLY_STOCK : FLEURON_ONLY_DOCUMENT;
    }
    options->marks = cli_has(arguments, &cli_option_marks);
    options->profile = cli_value(arguments, &cli_option_profile);
    options->under = cli_value(arguments, &cli_option_under);
    return true;
}

typedef struct sheet {
    const char *name;
    double width_mm, height_mm;
} sheet;

static const sheet named_sheets[] = {
    {"a0", 841, 1189},  {"a1", 594, 841},         {"a2", 420, 594},        {"a3", 297, 420},
    {"a4", 210, 297},   {"a5", 148, 210},         {"b1", 707, 1000},       {"b2", 500, 707},
    {"b3", 353, 500},   {"b4", 250, 353},         {"sra0", 900, 1280},     {"sra1", 640, 900},
    {"sra2", 450, 640}, {"sra3", 320, 450},       {"sra4", 225, 320},      {"ra3", 305, 430},
    {"ra4", 215, 305},  {"letter", 215.9, 279.4}, {"legal", 215.9, 355.6}, {"tabloid", 279.4, 431.8},
};

/* Lower case, without spaces and hyphens, with a point for a decimal comma and x for a multiplication sign. */
static void simplify(const char *typed, char *plain, size_t size) {
    size_t length = 0;
    for (; *typed != '\0' && length + 1 < size; typed++) {
        if (strncmp(typed, "\xC3\x97", 2) == 0) {
            plain[length++] = 'x';
            typed++;
        } else if (*typed != ' ' && (*typed != '-' || !isalpha((unsigned char)typed[1]))) {
            plain[length++] = (char)(*typed == ',' ? '.' : tolower((unsigned char)*typed));
        }
    }
    plain[length] = '\0';
}

/* A number, and the millimetres in its unit, which stay as they were when it has none. 0 when there is no number. */
static double take_length(const char **text, double *unit_mm) {
    static const struct {
        const char *name;
        double mm;
    } units[] = {{"mm", 1}, {"cm", 10}, {"in", 25.4}, {"pt", 25.4 / 72}};
    const size_t digits = strspn(*text, "0123456789.");
    char *end = NULL;
    const double number = strtod(*text, &end);
    if (end != *text + digits) {
        return 0;
    }
    *text = end;
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++) {
        if (strncmp(end, units[i].name, 2) == 0) {
            *unit_mm = units[i].mm;
            *text += 2;
        }
    }
    return number;
}

static bool read_dimensions(const char *text, fleuron_output_options *options) {
    double width_unit_mm = 0;
    const double width = take_length(&text, &width_unit_mm);
    if (*text++ != 'x') {
        return false;
    }
    double unit_mm = width_unit_mm > 0 ? width_unit_mm : 1;
    const double height = take_length(&text, &unit_mm);
    options->sheet_width_mm = width * (width_unit_mm > 0 ? width_unit_mm : unit_mm);
    options->sheet_height_mm = height * unit_mm;
    return *text == '\0' && width > 0 && height > 0;
}

static void set_sheet(fleuron_output_options *options, const sheet *size, bool landscape) {
    options->sheet_width_mm = landscape ? size->height_mm : size->width_mm;
    options->sheet_height_mm = landscape ? size->width_mm : size->height_mm;
}

/* 0 when the writer refuses, which the run itself will report. */
static size_t places_on(const sheet *size, bool landscape, const fleuron_design *design, const char *path,
                        fleuron_output_options options) {
    set_sheet(&options, size, landscape);
    fleuron_writer *writer = fleuron_writer_new(design, path, &options, NULL);
    const size_t places = writer == NULL ? 0 : fleuron_writer_places(writer);
    fleuron_writer_free(writer);
    return places;
}

bool cli_read_sheet(const cli_arguments *arguments, const fleuron_design *design, const char *path,
                    fleuron_output_options *options) {
    const char *typed = cli_value(arguments, &cli_option_sheet);
    if (typed == NULL) {
        return true;
    }
    char plain[64];
    simplify(typed, plain, sizeof plain);
    for (size_t i = 0; i < sizeof named_sheets / sizeof named_sheets[0]; i++) {
        const sheet *size = &named_sheets[i];
        if (strncmp(plain, size->name, strlen(size->name)) != 0) {
            continue;
        }
        const char *way = plain + strlen(size->name);
        if (*way == '\0') {
            set_sheet(options, size,
                      places_on(size, true, design, path, *options) > places_on(size, false, design, path, *options));
            return true;
        }
        if (strcmp(way, "portrait") == 0 || strcmp(way, "landscape") == 0) {
            set_sheet(options, size, *way == 'l');
            return true;
        }
    }
    return read_dimensions(plain, options) ||
           cli_fail("--sheet takes a name such as A4, SRA3 or letter, or a size such as 320x450mm, not \"%s\"", typed);
}
