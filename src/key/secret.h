/* The inside of a fleuron_key, for this folder alone. */
#ifndef FL_KEY_SECRET_H
#define FL_KEY_SECRET_H

#include <fleuron/key.h>

#include <stdint.h>

enum {
    FL_SECRET_SIZE = 32,
    FL_ID_SIZE = 8
};

struct fleuron_key {
    uint8_t secret[FL_SECRET_SIZE];
    char id[FLEURON_KEY_ID_SIZE];
};

/* Zeroed and guarded. Release it with sodium_free(), which wipes it. */
void *fl_guarded_new(size_t size, fleuron_error *error);

/* Sets the id from the secret. */
void fl_derive_id(fleuron_key *key);

#endif
