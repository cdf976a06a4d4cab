/* Secret keys and their files. */
#ifndef FLEURON_KEY_H
#define FLEURON_KEY_H

#include <fleuron/error.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A secret in guarded memory. It never changes, so threads may share it. */
typedef struct fleuron_key fleuron_key;

/* A new random key. Free it with fleuron_key_free(). */
fleuron_key *fleuron_key_generate(fleuron_error *error);

/* Reads a key file. `passphrase` is UTF-8, or NULL for none.
 * Fails with FLEURON_ERROR_FILE, FLEURON_ERROR_KEY, or FLEURON_ERROR_PASSPHRASE when one is missing or wrong. */
fleuron_key *fleuron_key_load(const char *path, const char *passphrase, fleuron_error *error);

/* Gives the passphrase of the key with that id, or NULL for none. It must last until the key is loaded. */
typedef const char *(*fleuron_passphrase_source)(void *context, const char *id);

/* The same, but calls `ask` if the key is locked. The file is read once, so it may be a pipe. */
fleuron_key *fleuron_key_load_asking(const char *path, fleuron_passphrase_source ask, void *context,
                                     fleuron_error *error);

/* Creates a key file with mode 0600. It never replaces a file. */
bool fleuron_key_save(const fleuron_key *key, const char *path, const char *passphrase, fleuron_error *error);

/* The key's public name, valid as long as the key. */
const char *fleuron_key_id(const fleuron_key *key);

/* Whether this is the demonstration key, whose secret is published. Warn whoever uses it. */
bool fleuron_key_is_demo(const fleuron_key *key);

/* Room for an id and its NUL. */
#define FLEURON_KEY_ID_SIZE 17

/* Whether a text holds a key's line. Messages quote the names of files, so test those that a person typed. */
bool fleuron_text_holds_key(const char *text);

/* The first line of a text file in any usual encoding, as UTF-8. Fails with FLEURON_ERROR_FILE, FLEURON_ERROR_LIMIT,
 * FLEURON_ERROR_INPUT, or FLEURON_ERROR_PASSPHRASE when it is empty. fleuron_passphrase_free() wipes and frees it. */
char *fleuron_passphrase_load(const char *path, fleuron_error *error);
void fleuron_passphrase_free(char *passphrase);

void fleuron_key_free(fleuron_key *key);

#ifdef __cplusplus
}
#endif

#endif
