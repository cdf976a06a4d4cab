#include "inputs.h"
#include "print.h"

static const cli_option output = {.name = "output",
                                  .letter = 'o',
                                  .value = "KEY",
                                  .offer = CLI_OFFER_FILE,
                                  .help = "The key file to create. An existing file is never replaced."};
static const cli_option passphrase = {.name = "passphrase", .help = "Ask for a passphrase, and lock the key with it."};

static int run(const cli_arguments *arguments) {
    if (!cli_require(arguments, &output) || !cli_excludes(arguments, &passphrase, &cli_option_passphrase_file)) {
        return CLI_EXIT_ERROR;
    }
    const char *path = cli_value(arguments, &output);
    fleuron_error error;
    fleuron_key *key = fleuron_key_generate(&error);
    const bool saved = key == NULL ? cli_report(&error)
                                   : cli_save_key(key, path, cli_value(arguments, &cli_option_passphrase_file),
                                                  cli_has(arguments, &passphrase));
    if (saved) {
        puts(fleuron_key_id(key));
        cli_note("Wrote %s. Keep it private, and back it up: without it nothing verifies. Next, try\n"
                 "fleuron render certificate -k '%s' --serial A0001 -o a.pdf",
                 path, path);
    }
    fleuron_key_free(key);
    return saved ? CLI_EXIT_SUCCESS : CLI_EXIT_ERROR;
}

const cli_command cli_keygen = {
    .name = "keygen",
    .usage = "-o KEY [--passphrase | --passphrase-file FILE]",
    .summary = "Make a new secret key",
    .description = "Makes a random key, saves it in a file that only you can read, and prints its id. Whoever has the "
                   "key can make your documents, and nothing verifies without it.",
    .example = "fleuron keygen -o my.key --passphrase",
    .options = (const cli_option *const[]){&output, &passphrase, &cli_option_passphrase_file, NULL},
    .run = run,
};
