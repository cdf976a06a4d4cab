/* The tree of seeds below a key, and the streams that offsets are read from. */
#ifndef FL_KEY_DERIVE_H
#define FL_KEY_DERIVE_H

#include <fleuron/document.h>
#include <fleuron/key.h>

#include <stdint.h>

/* 32 bytes of guarded memory. Deriving into a seed overwrites it, so one can serve many times. */
typedef struct fl_seed fl_seed;

fl_seed *fl_seed_new(fleuron_error *error);
void fl_seed_free(fl_seed *seed);

void fl_derive_design(const fleuron_key *key, const char *design_id, fl_seed *design);
void fl_derive_shape_root(const fl_seed *design, fl_seed *shape_root);
void fl_derive_stock(const fl_seed *design, fl_seed *stock);
void fl_derive_document(const fl_seed *design, const fleuron_document *document, fl_seed *seed);

/* `parent` is the shape root, or a document's seed for a layer that the document shapes. */
void fl_derive_shape(const fl_seed *parent, uint32_t side, const char *layer, fl_seed *shape);

/* `parent` is a document's seed or the stock seed. */
void fl_derive_mark(const fl_seed *parent, uint32_t side, const char *layer, uint32_t copy, fl_seed *mark);

/* Each place has a stream of its own. */
typedef struct fl_place {
    uint32_t family, line;
} fl_place;

/* The first `size` bytes of the stream. */
void fl_stream_bytes(const fl_seed *seed, fl_place place, uint8_t *bytes, size_t size);

/* Its first `count` little-endian 32-bit words w, each as (2 w + 1) / 2^32 - 1: evenly spread between -1 and 1. */
void fl_stream_units(const fl_seed *seed, fl_place place, double *units, size_t count);

#endif
