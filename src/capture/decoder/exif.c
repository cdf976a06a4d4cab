#include "exif.h"

enum {
    PREFIX_SIZE = 6,
    ENTRY_SIZE = 12,
    TAG_ORIENTATION = 0x112,
    TYPE_LONG = 4
};

unsigned exif_orientation(bytes exif) {
    if (BYTES_MATCH(exif, 0, "Exif\0\0")) {
        exif = (bytes){exif.data + PREFIX_SIZE, exif.size - PREFIX_SIZE};
    }
    if (!BYTES_MATCH(exif, 0, "II*\0") && !BYTES_MATCH(exif, 0, "MM\0*")) {
        return 0;
    }
    const byte_order order = exif.data[0] == 'M' ? HIGH_BYTE_FIRST : LOW_BYTE_FIRST;
    const size_t directory = bytes_number(exif, 4, 4, order);
    const size_t count = bytes_number(exif, directory, 2, order);
    for (size_t i = 0; i < count; i++) {
        const size_t entry = directory + 2 + i * ENTRY_SIZE;
        if (bytes_number(exif, entry, 2, order) == TAG_ORIENTATION) {
            /* The standard asks for a short, but some programs write a long. */
            const size_t size = bytes_number(exif, entry + 2, 2, order) == TYPE_LONG ? 4 : 2;
            const uint32_t value = bytes_number(exif, entry + 8, size, order);
            return value <= 8 ? value : 0;
        }
    }
    return 0;
}
