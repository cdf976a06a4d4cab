/* Keys that anyone can work out, for drawing a design when no real key is at hand. */
#ifndef FL_KEY_SAMPLE_H
#define FL_KEY_SAMPLE_H

#include <fleuron/key.h>

#include <stdint.h>

/* Every byte of its secret is `number`. */
fleuron_key *fl_key_sample(uint8_t number, fleuron_error *error);

#endif
