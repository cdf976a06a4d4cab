#include "inputs.h"
#include "outputs.h"
#include "print.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const cli_option output = {
    .name = "output",
    .letter = 'o',
    .value = "OUT",
    .offer = CLI_OFFER_FILE,
    .help = "The file to write: .pdf, .svg, .png or .tif. {ink} in the name writes one plate for each ink."};
static const cli_option show_errors = {
    .name = "show-errors",
    .help = "Also print where the key put each deliberate error in the microtext, for whoever checks with a loupe."};

/* Other braces may be part of a folder's name. */
static bool check_name(const char *path, const fleuron_document *document) {
    for (const char *at = path; (at = strchr(at, '{')) != NULL; at++) {
        const size_t length = strcspn(at + 1, "{}");
        char name[256];
        snprintf(name, sizeof name, "%.*s", (int)length, at + 1);
        if (at[length + 1] == '}' && strcasecmp(name, "ink") != 0 &&
            (strcasecmp(name, "serial") == 0 || fleuron_document_field(document, name) != NULL)) {
            return cli_fail("%s: only batch fills in {%s}; write the file's name out", path, name);
        }
    }
    return true;
}

static fleuron_artwork *build(const cli_arguments *arguments, const fleuron_design *design, unsigned threads) {
    fleuron_document *document = cli_read_document(arguments);
    const bool named = document != NULL && check_name(cli_value(arguments, &output), document);
    fleuron_key *key = named ? cli_load_key(arguments) : NULL;
    fleuron_layout *layout = key == NULL ? NULL : cli_lay_out(design, key, threads);
    fleuron_artwork *artwork = NULL;
    if (layout != NULL) {
        fleuron_error error;
        artwork = fleuron_layout_artwork(layout, document, threads, &error);
        if (artwork == NULL) {
            cli_report(&error);
        } else {
            cli_warn_of_missing_fields(design, document);
        }
    }
    fleuron_layout_free(layout);
    fleuron_key_free(key);
    fleuron_document_free(document);
    return artwork;
}

static bool write_files(const fleuron_writer *writer, const fleuron_artwork *artwork, const char *path) {
    fleuron_error error;
    char **files = fleuron_writer_files(writer, path, &error);
    const bool written = files != NULL && fleuron_writer_write(writer, artwork, path, &error);
    for (size_t i = 0; written && files[i] != NULL; i++) {
        cli_put_text(stdout, files[i]);
        putchar('\n');
    }
    free((void *)files);
    return written || cli_report(&error);
}

static void print_flaws(const fleuron_design *design, const fleuron_artwork *artwork) {
    for (size_t i = 0; fleuron_artwork_flaw(artwork, i) != NULL; i++) {
        const fleuron_flaw *flaw = fleuron_artwork_flaw(artwork, i);
        printf("microtext error: %s, %.1f mm from the left, %.1f mm from the top, in the layer ",
               flaw->side == 0 ? "front" : "back", flaw->at_mm.x, flaw->at_mm.y);
        cli_put_text(stdout, fleuron_design_layer_name(design, flaw->layer));
        putchar('\n');
    }
    if (fleuron_artwork_flaw(artwork, 0) == NULL) {
        cli_warn("the microtext has no deliberate error; `error: true` in the design adds one");
    }
}

static bool render(const cli_arguments *arguments, const fleuron_design *design,
                   const fleuron_output_options *options) {
    const char *path = cli_value(arguments, &output);
    fleuron_error error;
    fleuron_writer *writer = fleuron_writer_new(design, path, options, &error);
    if (writer == NULL) {
        return cli_report(&error);
    }
    for (size_t i = 0; fleuron_writer_warning(writer, i) != NULL; i++) {
        cli_warn("%s", fleuron_writer_warning(writer, i));
    }
    fleuron_artwork *artwork = build(arguments, design, options->threads);
    const bool written = artwork != NULL && write_files(writer, artwork, path);
    if (written && cli_has(arguments, &show_errors)) {
        print_flaws(design, artwork);
    }
    fleuron_artwork_free(artwork);
    fleuron_writer_free(writer);
    return written;
}

static int run(const cli_arguments *arguments) {
    fleuron_output_options options;
    if (!cli_require(arguments, &output) || !cli_read_output(arguments, &options)) {
        return CLI_EXIT_ERROR;
    }
    fleuron_design *design = cli_load_design(arguments);
    const bool rendered = design != NULL && render(arguments, design, &options);
    fleuron_design_free(design);
    return rendered ? CLI_EXIT_SUCCESS : CLI_EXIT_ERROR;
}

const cli_command cli_render = {
    .name = "render",
    .usage = "DESIGN -k KEY -o OUT [--serial TEXT] [--field NAME=VALUE]... [OPTIONS]",
    .summary = "Draw one document as PDF, SVG, PNG or TIFF",
    .description = "Draws one document, and prints the names of the files. DESIGN is a YAML file or the name of a "
                   "built-in design. The serial and every field are bound into the pattern, so verify needs them all. "
                   "Without --press, the output is RGB at the trimmed size.",
    .example = "fleuron render certificate -k my.key --serial A0001 -o a.pdf\n"
               "fleuron render letterhead -k my.key --under letter.pdf -o sealed.pdf\n"
               "fleuron render cheque -k my.key --press spot --marks -o press.pdf",
    .options = (const cli_option *const[]){CLI_KEY_OPTIONS, &output, CLI_DOCUMENT_OPTIONS, CLI_OUTPUT_OPTIONS,
                                           &show_errors, &cli_option_threads, NULL},
    .least_operands = 1,
    .most_operands = 1,
    .first_operand = CLI_OFFER_DESIGN,
    .run = run,
};
