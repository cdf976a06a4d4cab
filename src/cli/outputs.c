#include "outputs.h"

#include "inputs.h"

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
