#include "key/derive.h"

#include "base/error.h"
#include "key/document.h"
#include "key/secret.h"

#include <endian.h>
#include <sodium.h>
#include <string.h>

struct fl_seed {
    uint8_t bytes[FL_SECRET_SIZE];
};

typedef crypto_generichash_state step;

void *fl_guarded_new(size_t size, fleuron_error *error) {
    void *memory = sodium_init() < 0 ? NULL : sodium_malloc(size);
    if (memory == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    return memset(memory, 0, size);
}

fl_seed *fl_seed_new(fleuron_error *error) {
    return fl_guarded_new(sizeof(fl_seed), error);
}

void fl_seed_free(fl_seed *seed) {
    sodium_free(seed);
}

/* The length before each input keeps ("ab", "c") apart from ("a", "bc"). */
static void add_input(step *state, const void *data, size_t size) {
    const uint64_t length = htole64(size);
    crypto_generichash_update(state, (const uint8_t *)&length, sizeof length);
    crypto_generichash_update(state, data, size);
}

static void add_text(step *state, const char *text) {
    add_input(state, text, strlen(text));
}

static void add_number(step *state, uint32_t number) {
    const uint32_t little = htole32(number);
    add_input(state, &little, sizeof little);
}

static void begin(step *state, const uint8_t parent[FL_SECRET_SIZE], const char *label) {
    crypto_generichash_init(state, parent, FL_SECRET_SIZE, FL_SECRET_SIZE);
    add_text(state, label);
}

static void end(step *state, fl_seed *child) {
    crypto_generichash_final(state, child->bytes, sizeof child->bytes);
    sodium_memzero(state, sizeof *state);
}

void fl_derive_id(fleuron_key *key) {
    step state;
    fl_seed name;
    begin(&state, key->secret, "fleuron 1 id");
    end(&state, &name);
    sodium_bin2hex(key->id, sizeof key->id, name.bytes, FL_ID_SIZE);
}

void fl_derive_design(const fleuron_key *key, const char *design_id, fl_seed *design) {
    step state;
    begin(&state, key->secret, "fleuron 1 design");
    add_text(&state, design_id);
    end(&state, design);
}

void fl_derive_shape_root(const fl_seed *design, fl_seed *shape_root) {
    step state;
    begin(&state, design->bytes, "fleuron 1 shape root");
    end(&state, shape_root);
}

void fl_derive_stock(const fl_seed *design, fl_seed *stock) {
    step state;
    begin(&state, design->bytes, "fleuron 1 stock");
    end(&state, stock);
}

void fl_derive_document(const fl_seed *design, const fleuron_document *document, fl_seed *seed) {
    step state;
    begin(&state, design->bytes, "fleuron 1 document");
    add_text(&state, document == NULL ? "" : document->serial.folded);
    for (size_t i = 0; document != NULL && i < document->fields.count; i++) {
        add_text(&state, document->fields.items[i].name.folded);
        add_text(&state, document->fields.items[i].value.folded);
    }
    end(&state, seed);
}

void fl_derive_shape(const fl_seed *parent, uint32_t side, const char *layer, fl_seed *shape) {
    step state;
    begin(&state, parent->bytes, "fleuron 1 shape");
    add_number(&state, side);
    add_text(&state, layer);
    end(&state, shape);
}

void fl_derive_mark(const fl_seed *parent, uint32_t side, const char *layer, uint32_t copy, fl_seed *mark) {
    step state;
    begin(&state, parent->bytes, "fleuron 1 mark");
    add_number(&state, side);
    add_text(&state, layer);
    add_number(&state, copy);
    end(&state, mark);
}

void fl_stream_bytes(const fl_seed *seed, fl_place place, uint8_t *bytes, size_t size) {
    const uint32_t nonce[3] = {htole32(place.family), htole32(place.line), 0};
    if (size > 0) {
        crypto_stream_chacha20_ietf(bytes, size, (const uint8_t *)nonce, seed->bytes);
    }
}

/* The words land in the first half of `units`, and are widened from the last, so none is overwritten unread. */
void fl_stream_units(const fl_seed *seed, fl_place place, double *units, size_t count) {
    uint8_t *words = (uint8_t *)units;
    fl_stream_bytes(seed, place, words, count * sizeof(uint32_t));
    for (size_t i = count; i-- > 0;) {
        uint32_t word = 0;
        memcpy(&word, words + i * sizeof word, sizeof word);
        units[i] = (2.0 * le32toh(word) + 1.0) / 0x1p32 - 1.0;
    }
}
