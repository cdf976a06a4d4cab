/* The options that say how files are written. Each function prints its own errors. */
#ifndef CLI_OUTPUTS_H
#define CLI_OUTPUTS_H

#include "command.h"

extern const cli_option cli_option_dpi, cli_option_under, cli_option_press, cli_option_profile, cli_option_marks,
    cli_option_only;

#define CLI_OUTPUT_OPTIONS                                                                                             \
    &cli_option_dpi, &cli_option_under, &cli_option_press, &cli_option_profile, &cli_option_marks, &cli_option_only

/* From CLI_OUTPUT_OPTIONS and -j. */
bool cli_read_output(const cli_arguments *arguments, fleuron_output_options *options);

#endif
