#include "exif.h"
#include "format.h"
#include "reply.h"

#include <stdlib.h>
#include <webp/decode.h>
#include <webp/demux.h>

static bool recognises(bytes file) {
    return BYTES_MATCH(file, 0, "RIFF") && BYTES_MATCH(file, 8, "WEBP");
}

static unsigned orientation_of(const WebPDemuxer *container) {
    WebPChunkIterator exif;
    if (!WebPDemuxGetChunk(container, "EXIF", 1, &exif)) {
        return 0;
    }
    const unsigned orientation = exif_orientation((bytes){exif.chunk.bytes, exif.chunk.size});
    WebPDemuxReleaseChunkIterator(&exif);
    return orientation;
}

/* Of an animation, the first frame. */
static void decode(const page_request *request, page_canvas *canvas) {
    WebPDemuxer *container = WebPDemux(&(WebPData){request->file.data, request->file.size});
    WebPIterator frame;
    if (container == NULL || !WebPDemuxGetFrame(container, 1, &frame)) {
        refuse_damaged("WebP", "its chunks are incomplete");
    }
    canvas->orientation = orientation_of(container);
    canvas_begin(canvas, (size_t)frame.width, (size_t)frame.height, frame.has_alpha ? PIXELS_RGBA : PIXELS_RGB);
    const size_t stride = canvas->source_width * (frame.has_alpha ? 4 : 3);
    uint8_t *rows = allocate(canvas->source_height, stride);
    if ((frame.has_alpha ? WebPDecodeRGBAInto : WebPDecodeRGBInto)(
            frame.fragment.bytes, frame.fragment.size, rows, canvas->source_height * stride, (int)stride) == NULL) {
        refuse_damaged("WebP", "its pixels can't be decoded");
    }
    canvas_add_rows(canvas, rows, canvas->source_height, stride);
    free(rows);
    WebPDemuxReleaseIterator(&frame);
    WebPDemuxDelete(container);
}

const file_format webp_format = {.recognises = recognises, .decode = decode};
