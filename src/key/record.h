/* The one line of a key file: fleuron-key-1:ID:KIND:DATA:CHECKSUM. docs/format.md specifies it. */
#ifndef FL_KEY_RECORD_H
#define FL_KEY_RECORD_H

#include "base/file.h"
#include "key/secret.h"

#include <sodium.h>

enum {
    FL_KEY_LINE_SIZE = 256
};

/* Bytes alone, so that it has no padding. The numbers are big-endian. */
typedef struct fl_locked_secret {
    uint8_t passes[4], memory_kib[4];
    uint8_t salt[crypto_pwhash_SALTBYTES];
    uint8_t nonce[crypto_aead_xchacha20poly1305_ietf_NPUBBYTES];
    uint8_t sealed[FL_SECRET_SIZE + crypto_aead_xchacha20poly1305_ietf_ABYTES];
} fl_locked_secret;

/* Keep it in guarded memory. */
typedef struct fl_key_record {
    char id[FLEURON_KEY_ID_SIZE];
    bool locked;
    union {
        uint8_t secret[FL_SECRET_SIZE];
        fl_locked_secret box;
    } data;
    size_t line; /* where it was read */
} fl_key_record;

/* Without a line end. */
void fl_key_record_format(const fl_key_record *record, char line[FL_KEY_LINE_SIZE]);

/* Finds the line in a file's bytes, however it was saved or mailed. Fails with FLEURON_ERROR_KEY. */
bool fl_key_record_parse(fl_bytes saved, const char *path, fl_key_record *record, fleuron_error *error);

#endif
