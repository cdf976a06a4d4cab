#include "key/digest.h"

#include <sodium.h>
#include <stdint.h>
#include <string.h>

fl_digest fl_digest_add(fl_digest earlier, const void *data, size_t size) {
    uint8_t hash[(sizeof earlier.hex - 1) / 2];
    crypto_generichash_state state;
    crypto_generichash_init(&state, NULL, 0, sizeof hash);
    crypto_generichash_update(&state, (const uint8_t *)earlier.hex, sizeof earlier.hex - 1);
    crypto_generichash_update(&state, data, size);
    crypto_generichash_final(&state, hash, sizeof hash);
    fl_digest digest;
    sodium_bin2hex(digest.hex, sizeof digest.hex, hash, sizeof hash);
    return digest;
}

fl_digest fl_digest_text(fl_digest earlier, const char *text) {
    return fl_digest_add(earlier, text, strlen(text));
}
