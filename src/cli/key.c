#include "inputs.h"
#include "print.h"

static const cli_option copy = {.name = "copy",
                                .value = "NEW",
                                .offer = CLI_OFFER_FILE,
                                .help = "Save the same key in a new file, to add, change or remove its passphrase."};
static const cli_option new_passphrase = {.name = "new-passphrase", .help = "Ask for the copy's passphrase."};
static const cli_option new_passphrase_file = {.name = "new-passphrase-file",
                                               .value = "FILE",
                                               .offer = CLI_OFFER_FILE,
                                               .holds_passphrase = true,
                                               .help = "Read the copy's passphrase from the first line of this file."};

static bool open_and_copy(const cli_arguments *arguments, const char *path) {
    const char *new_path = cli_value(arguments, &copy);
    char locked_id[FLEURON_KEY_ID_SIZE] = "";
    fleuron_key *key = cli_open_key(arguments, path, new_path == NULL ? locked_id : NULL);
    if (locked_id[0] != '\0') {
        puts(locked_id);
        return true;
    }
    const char *new_file = cli_value(arguments, &new_passphrase_file);
    const bool must_ask = cli_has(arguments, &new_passphrase);
    const bool good = key != NULL && (new_path == NULL || cli_save_key(key, new_path, new_file, must_ask));
    if (good) {
        puts(fleuron_key_id(key));
    }
    if (good && new_path != NULL) {
        cli_note("Wrote %s, with %s passphrase.", new_path, must_ask || new_file != NULL ? "its new" : "no");
    }
    fleuron_key_free(key);
    return good;
}

static int run(const cli_arguments *arguments) {
    const char *path =
        cli_key_path(arguments->operands[0] != NULL ? arguments->operands[0] : cli_value(arguments, &cli_option_key));
    if (path == NULL || !cli_needs(arguments, &new_passphrase, &copy) ||
        !cli_needs(arguments, &new_passphrase_file, &copy) ||
        !cli_excludes(arguments, &new_passphrase, &new_passphrase_file)) {
        return CLI_EXIT_ERROR;
    }
    return open_and_copy(arguments, path) ? CLI_EXIT_SUCCESS : CLI_EXIT_ERROR;
}

const cli_command cli_key = {
    .name = "key",
    .usage = "KEY [--copy NEW [--new-passphrase | --new-passphrase-file FILE]]",
    .summary = "Print a key's id, or change its passphrase",
    .description = "Checks a key file and prints its id, never the secret. The id is public, and needs no passphrase. "
                   "With --passphrase-file, the passphrase is checked too.",
    .example = "fleuron key my.key\nfleuron key my.key --copy locked.key --new-passphrase",
    .options = (const cli_option *const[]){CLI_KEY_OPTIONS, &copy, &new_passphrase, &new_passphrase_file, NULL},
    .most_operands = 1,
    .first_operand = CLI_OFFER_FILE,
    .run = run,
};
