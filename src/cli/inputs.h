/* The options that commands share, and what they name. Each function prints its own errors and warnings. */
#ifndef CLI_INPUTS_H
#define CLI_INPUTS_H

#include "command.h"

extern const cli_option cli_option_key, cli_option_passphrase_file, cli_option_serial, cli_option_field,
    cli_option_data, cli_option_bind, cli_option_encoding, cli_option_threads, cli_option_json;

#define CLI_KEY_OPTIONS &cli_option_key, &cli_option_passphrase_file
#define CLI_DOCUMENT_OPTIONS &cli_option_serial, &cli_option_field
#define CLI_TABLE_OPTIONS &cli_option_data, &cli_option_bind, &cli_option_encoding

/* The design that the first operand names. Warns of each --field and --bind that has the name of a constant. */
fleuron_design *cli_load_design(const cli_arguments *arguments);

/* `given`, or else FLEURON_KEY. */
const char *cli_key_path(const char *given);

/* The key in a file, with its passphrase from --passphrase-file or the terminal. With `locked_id`, nobody is asked:
 * a key that stays locked gives its id there, and NULL with no message. */
fleuron_key *cli_open_key(const cli_arguments *arguments, const char *path, char locked_id[FLEURON_KEY_ID_SIZE]);

/* The same for the file that -k or FLEURON_KEY names. */
fleuron_key *cli_load_key(const cli_arguments *arguments);

/* Creates a key file. It is locked if `from_file` names a passphrase's file, or if `must_ask` is set. */
bool cli_save_key(const fleuron_key *key, const char *path, const char *from_file, bool must_ask);

/* From --serial and each --field. */
fleuron_document *cli_read_document(const cli_arguments *arguments);

/* Read with --bind and --encoding, and with each --field given to every row. Its faults are the caller's to print. */
fleuron_table *cli_load_table(const cli_arguments *arguments, const char *path, const fleuron_design *design);

/* Prints its warnings, as cli_load_table() does. */
void cli_warn_of_table(const fleuron_table *table);

/* From -j: 0 for every core. */
bool cli_read_threads(const cli_arguments *arguments, unsigned *threads);

fleuron_layout *cli_lay_out(const fleuron_design *design, const fleuron_key *key, unsigned threads);

/* Warns of each field that the design prints and the document lacks. */
void cli_warn_of_missing_fields(const fleuron_design *design, const fleuron_document *document);

#endif
