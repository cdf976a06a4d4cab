/* Any bytes as an EXIF block. */
#include "capture/decoder/exif.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    require(exif_orientation((bytes){data, size}) <= 8);
    return 0;
}
