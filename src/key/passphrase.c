#include "key/passphrase.h"

#include "base/error.h"
#include "base/text.h"

#include <endian.h>
#include <glib.h>
#include <stdlib.h>
#include <string.h>

enum {
    PASSES = 3,
    MOST_PASSES = 16,
    MEMORY_KIB = 128 * 1024,
    LEAST_MEMORY_KIB = 8,
    MOST_MEMORY_KIB = 256 * 1024,
    MOST_PASSPHRASE_BYTES = 1024,
    MOST_PASSPHRASE_FILE_BYTES = 8192
};

static uint32_t get_number(const uint8_t bytes[4]) {
    uint32_t big = 0;
    memcpy(&big, bytes, sizeof big);
    return be32toh(big);
}

static void put_number(uint8_t bytes[4], uint32_t number) {
    const uint32_t big = htobe32(number);
    memcpy(bytes, &big, sizeof big);
}

static bool check_inputs(const fl_locked_secret *box, const char *passphrase, fleuron_error *error) {
    const uint32_t passes = get_number(box->passes);
    const uint32_t memory_kib = get_number(box->memory_kib);
    if (passes < 1 || passes > MOST_PASSES || memory_kib < LEAST_MEMORY_KIB || memory_kib > MOST_MEMORY_KIB) {
        return fl_fail(error, FLEURON_ERROR_KEY,
                       "the passphrase's costs are outside the limits of %d passes and %d MiB; restore the key from a "
                       "backup",
                       MOST_PASSES, MOST_MEMORY_KIB / 1024);
    }
    if (passphrase == NULL || passphrase[0] == '\0') {
        return fl_fail(error, FLEURON_ERROR_PASSPHRASE, "the key needs a passphrase, and none was given");
    }
    return (strlen(passphrase) <= MOST_PASSPHRASE_BYTES && g_utf8_validate(passphrase, -1, NULL)) ||
           fl_fail(error, FLEURON_ERROR_PASSPHRASE, "a passphrase must be UTF-8, within the limit of %d bytes",
                   MOST_PASSPHRASE_BYTES);
}

/* The guarded key that seals the box. Keyboards spell one accent in two ways, so the passphrase is normalised. */
static uint8_t *stretch(const fl_locked_secret *box, const char *passphrase, fleuron_error *error) {
    uint8_t *stretched = check_inputs(box, passphrase, error) ? fl_guarded_new(FL_SECRET_SIZE, error) : NULL;
    if (stretched == NULL) {
        return NULL;
    }
    char *normal = g_str_is_ascii(passphrase) ? NULL : g_utf8_normalize(passphrase, -1, G_NORMALIZE_NFC);
    const char *used = normal != NULL ? normal : passphrase;
    if (crypto_pwhash(stretched, FL_SECRET_SIZE, used, strlen(used), box->salt, get_number(box->passes),
                      (size_t)get_number(box->memory_kib) * 1024, crypto_pwhash_ALG_ARGON2ID13) != 0) {
        fl_fail_memory(error);
        sodium_free(stretched);
        stretched = NULL;
    }
    if (normal != NULL) {
        sodium_memzero(normal, strlen(normal));
        g_free(normal);
    }
    return stretched;
}

bool fl_secret_lock(const fleuron_key *key, const char *passphrase, fl_locked_secret *box, fleuron_error *error) {
    put_number(box->passes, PASSES);
    put_number(box->memory_kib, MEMORY_KIB);
    randombytes_buf(box->salt, sizeof box->salt);
    randombytes_buf(box->nonce, sizeof box->nonce);
    uint8_t *stretched = stretch(box, passphrase, error);
    if (stretched == NULL) {
        return false;
    }
    crypto_aead_xchacha20poly1305_ietf_encrypt(box->sealed, NULL, key->secret, sizeof key->secret,
                                               (const uint8_t *)key->id, strlen(key->id), NULL, box->nonce, stretched);
    sodium_free(stretched);
    return true;
}

bool fl_secret_unlock(const fl_key_record *record, const char *passphrase, fleuron_key *key, fleuron_error *error) {
    const fl_locked_secret *box = &record->data.box;
    uint8_t *stretched = stretch(box, passphrase, error);
    if (stretched == NULL) {
        return false;
    }
    const bool opened = crypto_aead_xchacha20poly1305_ietf_decrypt(key->secret, NULL, NULL, box->sealed,
                                                                   sizeof box->sealed, (const uint8_t *)record->id,
                                                                   strlen(record->id), box->nonce, stretched) == 0;
    sodium_free(stretched);
    return opened || fl_fail(error, FLEURON_ERROR_PASSPHRASE,
                             "the passphrase is wrong; check its capitals and spaces, and try again");
}

char *fleuron_passphrase_load(const char *path, fleuron_error *error) {
    fl_bytes saved;
    if (!fl_file_read(path, "passphrase file", MOST_PASSPHRASE_FILE_BYTES, &saved, error)) {
        return NULL;
    }
    char *text = fl_text_decode(saved, path, error);
    sodium_memzero(saved.data, saved.size);
    free(saved.data);
    if (text == NULL) {
        return NULL;
    }
    const size_t length = strcspn(text, "\n");
    char *passphrase = NULL;
    if (length == 0) {
        fl_error_set(error, FLEURON_ERROR_PASSPHRASE, "%s:1: the line is empty; put the passphrase there", path);
    } else {
        passphrase = fl_guarded_new(length + 1, error);
    }
    if (passphrase != NULL) {
        memcpy(passphrase, text, length);
    }
    sodium_memzero(text, strlen(text));
    free(text);
    return passphrase;
}

void fleuron_passphrase_free(char *passphrase) {
    sodium_free(passphrase);
}
