#include "output/picture.h"

#include "base/parallel.h"

#include <isa-l/igzip_lib.h>
#include <math.h>
#include <pthread.h>
#include <stdlib.h>

/* Each thread holds some 5 MB, so this sets the peak memory on a machine of any size. */
enum {
    MOST_THREADS = 6
};

/* Bands are drawn side by side, and each then waits its turn to be stored. */
typedef struct queue {
    const fl_canvas *canvas;
    const fl_picture_format *format;
    void *file;
    pthread_mutex_t lock;
    pthread_cond_t turned;
    size_t turn;
    bool has_failed;
} queue;

fl_raster_view fl_picture_view(fleuron_box box_mm, double dpi) {
    const double scale = dpi / FL_MM_PER_INCH;
    return (fl_raster_view){.origin_mm = {box_mm.left, box_mm.top},
                            .pixels_per_mm = scale,
                            .width = (size_t)fmax(1, round((box_mm.right - box_mm.left) * scale)),
                            .height = (size_t)fmax(1, round((box_mm.bottom - box_mm.top) * scale))};
}

static bool make_band(const queue *work, fl_band *band, fleuron_error *error) {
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

static bool write_band(void *context, size_t index, fleuron_error *error) {
    queue *work = context;
    fl_band band = {.index = index, .rows = fl_canvas_rows(work->canvas, index)};
    bool written = make_band(work, &band, error);
    pthread_mutex_lock(&work->lock);
    while (work->turn != index) {
        pthread_cond_wait(&work->turned, &work->lock);
    }
    written = written && (work->has_failed || work->format->store(work->file, &band, error));
    work->has_failed |= !written;
    work->turn++;
    pthread_cond_broadcast(&work->turned);
    pthread_mutex_unlock(&work->lock);
    fl_buffer_release(&band.bytes);
    return written;
}

bool fl_picture_write(const fl_canvas *canvas, const fl_picture_format *format, void *file, unsigned threads,
                      fleuron_error *error) {
    const unsigned wanted = fl_thread_count(threads);
    queue work = {canvas, format, file, PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, 0, false};
    return fl_parallel(wanted < MOST_THREADS ? wanted : MOST_THREADS, canvas->band_count, write_band, &work, error);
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
