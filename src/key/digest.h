/* BLAKE2b-128 of public data, for fingerprints. */
#ifndef FL_KEY_DIGEST_H
#define FL_KEY_DIGEST_H

#include <stddef.h>

typedef struct fl_digest {
    char hex[33];
} fl_digest;

/* The digest of `earlier` (zeroed at the start of a chain) followed by the data. */
fl_digest fl_digest_add(fl_digest earlier, const void *data, size_t size);
fl_digest fl_digest_text(fl_digest earlier, const char *text);

#endif
