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

/* Creates a key file with mode 0600. It never replaces a file. */
bool fleuron_key_save(const fleuron_key *key, const char *path, const char *passphrase, fleuron_error *error);

/* The key's public name, valid as long as the key. */
const char *fleuron_key_id(const fleuron_key *key);

/* Whether this is the demonstration key, whose secret is published. Warn whoever uses it. */
bool fleuron_key_is_demo(const fleuron_key *key);

/* Room for an id and its NUL. */
#define FLEURON_KEY_ID_SIZE 17

/* Reads the id of a key file, and whether it needs a passphrase (`locked` may be NULL), without the passphrase.
 * Fails with FLEURON_ERROR_FILE or FLEURON_ERROR_KEY. */
bool fleuron_key_read_id(const char *path, char id[FLEURON_KEY_ID_SIZE], bool *locked, fleuron_error *error);

/* The first line of a text file in any usual encoding, as UTF-8. Fails with FLEURON_ERROR_FILE, FLEURON_ERROR_LIMIT,
 * FLEURON_ERROR_INPUT, or FLEURON_ERROR_PASSPHRASE when it is empty. fleuron_passphrase_free() wipes and frees it. */
char *fleuron_passphrase_load(const char *path, fleuron_error *error);
void fleuron_passphrase_free(char *passphrase);

void fleuron_key_free(fleuron_key *key);

#ifdef __cplusplus
}
#endif

#endif
