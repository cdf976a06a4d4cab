/* The one EXIF tag that matters here. */
#ifndef DECODER_EXIF_H
#define DECODER_EXIF_H

#include "bytes.h"

/* 1 to 8, or 0 where the block has no valid orientation. It may start with "Exif\0\0". */
unsigned exif_orientation(bytes exif);

#endif
