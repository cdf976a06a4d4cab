/* Fleuron: keyed security printing. This header brings in all the others.
 *
 * The library never prints or exits, and keeps no mutable state of its own. Every *_free() accepts NULL.
 * An options struct starts with its own size, which its FLEURON_*_OPTIONS initialiser sets, so it can grow.
 * A struct that the library hands out one pointer at a time may also gain members at its end. */
#ifndef FLEURON_H
#define FLEURON_H

#define FLEURON_VERSION "1.0.0"

#include <fleuron/artwork.h>
#include <fleuron/basis.h>
#include <fleuron/batch.h>
#include <fleuron/check.h>
#include <fleuron/design.h>
#include <fleuron/document.h>
#include <fleuron/error.h>
#include <fleuron/key.h>
#include <fleuron/output.h>
#include <fleuron/spline.h>
#include <fleuron/table.h>
#include <fleuron/verify.h>

#endif
