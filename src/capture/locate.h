/* Where the decoding program is. */
#ifndef FL_CAPTURE_LOCATE_H
#define FL_CAPTURE_LOCATE_H

#include <fleuron/error.h>

#include <limits.h>

/* $FLEURON_DECODER; or else the place that was compiled in; or else, for a tree that has been moved, a place
 * relative to the shared library or the program. Fails with FLEURON_ERROR_TOOL. */
bool fl_decoder_locate(char path[PATH_MAX], fleuron_error *error);

#endif
