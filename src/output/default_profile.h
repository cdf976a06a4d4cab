/* profile/fogra39.icc, which rules.mk turns into C. */
#ifndef FL_OUTPUT_DEFAULT_PROFILE_H
#define FL_OUTPUT_DEFAULT_PROFILE_H

#include <stddef.h>

extern const unsigned char fl_default_profile[];
extern const size_t fl_default_profile_size;

#endif
