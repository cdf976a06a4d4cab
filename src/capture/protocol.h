/* What passes between the library and fleuron-decode.
 *
 *     fleuron-decode VERSION PAGE DPI MOST_PIXELS THREADS TOOL_FOLDERS
 *
 * The picture is standard input. PAGE counts from 1, and 0 asks for the number of pages. DPI is a whole number.
 * Standard output gets one fl_decoder_reply and then, for a page, its pixels. */
#ifndef FL_CAPTURE_PROTOCOL_H
#define FL_CAPTURE_PROTOCOL_H

#include <stdint.h>

#define FL_DECODER_VERSION "1"
#define FL_DECODER_MAGIC UINT32_C(0x464C4431)

enum {
    FL_MOST_PAGES = 1000000,
    FL_MOST_PICTURE_SIDE = 100000,
    FL_MOST_PICTURE_MEGAPIXELS = 600,
    FL_MOST_PICTURE_GIB = 16,
    FL_MOST_PIPED_MB = 200,
    FL_DECODER_MEMORY_GIB = 2,
    FL_DECODER_CPU_SECONDS = 60,
    FL_DECODER_WALL_SECONDS = 180
};

typedef struct fl_decoder_reply {
    uint32_t magic;
    uint32_t status; /* a fleuron_status */
    uint32_t page_count;
    uint32_t width, height, channels;
    uint32_t is_vector;
    char message[484];
} fl_decoder_reply;

#endif
