/* Locking a secret under a passphrase. */
#ifndef FL_KEY_PASSPHRASE_H
#define FL_KEY_PASSPHRASE_H

#include "key/record.h"

bool fl_secret_lock(const fleuron_key *key, const char *passphrase, fl_locked_secret *box, fleuron_error *error);

/* Fills in the key's secret. */
bool fl_secret_unlock(const fl_key_record *record, const char *passphrase, fleuron_key *key, fleuron_error *error);

#endif
