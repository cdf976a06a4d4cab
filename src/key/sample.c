#include "key/sample.h"

#include "key/secret.h"

#include <string.h>

fleuron_key *fl_key_sample(uint8_t number, fleuron_error *error) {
    fleuron_key *key = fl_guarded_new(sizeof *key, error);
    if (key != NULL) {
        memset(key->secret, number, sizeof key->secret);
        fl_derive_id(key);
    }
    return key;
}
