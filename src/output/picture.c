#include "output/picture.h"

#include "base/parallel.h"

#include <isa-l/igzip_lib.h>
#include <math.h>
#include <stdlib.h>

/* Each thread holds some 10 MB, so these two set the peak memory on a machine of any size. */
enum {
    MOST_THREADS = 6,
    WAVE_BANDS = 48
};

typedef struct wave {
    const fl_canvas *canvas;
    const fl_picture_format *format;
    size_t first;
    fl_band bands[WAVE_BANDS];
} wave;

fl_raster_view fl_picture_view(fleuron_box box_mm, double dpi) {
    const double scale = dpi / FL_MM_PER_INCH;
    return (fl_raster_view){.origin_mm = {box_mm.left, box_mm.top},
                            .pixels_per_mm = scale,
                            .width = (size_t)fmax(1, round((box_mm.right - box_mm.left) * scale)),
                            .height = (size_t)fmax(1, round((box_mm.bottom - box_mm.top) * scale))};
}

static bool make_band(void *context, size_t index, fleuron_error *error) {
    wave *work = context;
    fl_band *band = &work->bands[index];
    band->index = work->first + index;
    band->rows = fl_canvas_rows(work->canvas, band->index);
    const size_t stride = work->format->row_prefix + work->canvas->view.width * work->canvas->channels;
    uint8_t *rows = malloc(band->rows * stride);
    if (rows == NULL) {
        return fl_fail_memory(error);
    }
    const bool drawn = fl_canvas_draw(work->canvas, band->index, rows + work->format->row_prefix, stride, error);
    if (drawn) {
        work->format->encode(work->canvas, rows, band);
    }
    free(rows);
    return drawn && (!band->bytes.failed || fl_fail_memory(error));
}

bool fl_picture_write(const fl_canvas *canvas, const fl_picture_format *format, void *file, unsigned threads,
                      fleuron_error *error) {
    const unsigned wanted = fl_thread_count(threads);
    wave work = {.canvas = canvas, .format = format};
    bool written = true;
    for (; written && work.first < canvas->band_count; work.first += WAVE_BANDS) {
        const size_t left = canvas->band_count - work.first;
        const size_t count = left < WAVE_BANDS ? left : WAVE_BANDS;
        written = fl_parallel(wanted < MOST_THREADS ? wanted : MOST_THREADS, count, make_band, &work, error);
        for (size_t i = 0; i < count; i++) {
            written = written && format->store(file, &work.bands[i], error);
            fl_buffer_release(&work.bands[i].bytes);
        }
    }
    return written;
}

void fl_picture_deflate(uint8_t *data, size_t size, fl_deflate_part part, fl_buffer *packed) {
    struct compressor {
        struct isal_zstream stream;
        uint8_t tables[ISAL_DEF_LVL2_DEFAULT];
    } *state = calloc(1, sizeof *state);
    const size_t most = size + size / 1024 + 1024;
    uint8_t *bytes = malloc(most);
    if (state != NULL && bytes != NULL) {
        struct isal_zstream *stream = &state->stream;
        isal_deflate_stateless_init(stream);
        stream->level = 2;
        stream->level_buf = state->tables;
        stream->level_buf_size = sizeof state->tables;
        stream->gzip_flag = part == FL_DEFLATE_ZLIB ? IGZIP_ZLIB : IGZIP_DEFLATE;
        stream->flush = part == FL_DEFLATE_OPEN ? FULL_FLUSH : NO_FLUSH;
        stream->end_of_stream = part != FL_DEFLATE_OPEN;
        stream->next_in = data;
        stream->avail_in = (uint32_t)size;
        stream->next_out = bytes;
        stream->avail_out = (uint32_t)most;
        packed->failed |= isal_deflate_stateless(stream) != COMP_OK;
        fl_buffer_add(packed, bytes, stream->total_out);
    } else {
        packed->failed = true;
    }
    free(bytes);
    free(state);
}
