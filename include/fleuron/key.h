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

void fleuron_key_free(fleuron_key *key);

#ifdef __cplusplus
}
#endif

#endif
