#include "capture/capture.h"

#include "base/error.h"
#include "base/parallel.h"
#include "capture/child.h"
#include "capture/locate.h"
#include "capture/protocol.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

struct fl_capture {
    int picture;
    size_t page_count;
    fl_capture_options options;
    char decoder[PATH_MAX];
    char path[];
};

static bool fail_to_read(fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_FILE, "can't read the picture: %s", strerror(errno));
}

static bool copy_stream(int from, int to, fleuron_error *error) {
    char block[1 << 16];
    for (size_t total = 0; total <= (size_t)FL_MOST_PIPED_MB * 1000000;) {
        const ssize_t count = read(from, block, sizeof block);
        if (count == 0) {
            return true;
        }
        if (count < 0 && errno == EINTR) {
            continue;
        }
        if (count < 0 || write(to, block, (size_t)count) != count) {
            return fail_to_read(error);
        }
        total += (size_t)count;
    }
    return fl_fail(error, FLEURON_ERROR_LIMIT, "a piped picture is past the limit of %d MB; save it as a file",
                   FL_MOST_PIPED_MB);
}

/* The decoder needs to seek, so a pipe is copied. */
static bool open_picture(fl_capture *capture, fleuron_error *error) {
    capture->picture = open(capture->path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    struct stat status;
    if (capture->picture < 0 || fstat(capture->picture, &status) != 0) {
        return fail_to_read(error);
    }
    if (S_ISDIR(status.st_mode)) {
        return fl_fail(error, FLEURON_ERROR_FILE, "this is a folder; name the pictures in it");
    }
    if (S_ISREG(status.st_mode)) {
        return true;
    }
    const int stream = capture->picture;
    capture->picture = memfd_create("picture", MFD_CLOEXEC);
    const bool copied = capture->picture >= 0 ? copy_stream(stream, capture->picture, error) : fail_to_read(error);
    close(stream);
    return copied;
}

static bool start_decoder(const fl_capture *capture, size_t page_number, fl_child *child, fleuron_error *error) {
    char page[24];
    char dpi[24];
    char pixels[24];
    char threads[24];
    snprintf(page, sizeof page, "%zu", page_number);
    snprintf(dpi, sizeof dpi, "%ld", lround(capture->options.vector_dpi));
    snprintf(pixels, sizeof pixels, "%zu", capture->options.most_pixels);
    snprintf(threads, sizeof threads, "%u", fl_thread_count(capture->options.threads));
    const char *folders = secure_getenv("PATH");
    if (folders == NULL) {
        folders = "/usr/local/bin:/usr/bin:/bin";
    }
    const char *const arguments[] = {capture->decoder, FL_DECODER_VERSION, page, dpi, pixels, threads, folders, NULL};
    return fl_child_start(child, arguments, capture->picture, FL_DECODER_WALL_SECONDS, error);
}

static bool fail_on_nonsense(fleuron_error *error) {
    return fl_fail(error, FLEURON_ERROR_TOOL,
                   "fleuron-decode gave an answer that makes no sense; install Fleuron again");
}

static bool read_reply(fl_child *child, fl_decoder_reply *reply, fleuron_error *error) {
    if (!fl_child_read(child, reply, sizeof *reply, error)) {
        return false;
    }
    if (reply->magic != FL_DECODER_MAGIC) {
        return fail_on_nonsense(error);
    }
    if (reply->status == FLEURON_OK) {
        return true;
    }
    /* One line, so that a picture can't add what looks like a verdict to the message. */
    reply->message[sizeof reply->message - 1] = '\0';
    for (char *at = reply->message; *at != '\0'; at++) {
        if (*at < ' ' || *at > '~') {
            *at = '?';
        }
    }
    const bool expected = reply->status == FLEURON_ERROR_LIMIT || reply->status == FLEURON_ERROR_TOOL ||
                          reply->status == FLEURON_ERROR_FILE;
    return fl_fail(error, expected ? (fleuron_status)reply->status : FLEURON_ERROR_INPUT, "%s", reply->message);
}

static bool count_pages(fl_capture *capture, fleuron_error *error) {
    fl_child child;
    if (!start_decoder(capture, 0, &child, error)) {
        return false;
    }
    fl_decoder_reply reply = {0};
    const bool answered = read_reply(&child, &reply, error);
    fl_child_stop(&child);
    capture->page_count = reply.page_count;
    return answered && ((reply.page_count >= 1 && reply.page_count <= FL_MOST_PAGES) || fail_on_nonsense(error));
}

fl_capture *fl_capture_open(const char *path, fl_capture_options options, fleuron_error *error) {
    if (!(options.vector_dpi >= 1 && options.vector_dpi <= FL_MOST_PICTURE_SIDE) || options.most_pixels == 0) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "reading a picture needs a resolution and a number of pixels");
        return NULL;
    }
    const size_t path_size = strlen(path) + 1;
    fl_capture *capture = calloc(1, sizeof *capture + path_size);
    if (capture == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    capture->options = options;
    memcpy(capture->path, path, path_size);
    if (!open_picture(capture, error) || !fl_decoder_locate(capture->decoder, error) || !count_pages(capture, error)) {
        fl_error_prefix(error, "%s: ", path);
        fl_capture_close(capture);
        return NULL;
    }
    return capture;
}

size_t fl_capture_page_count(const fl_capture *capture) {
    return capture->page_count;
}

void fl_capture_set_vector_dpi(fl_capture *capture, double dpi) {
    capture->options.vector_dpi = dpi;
}

static bool read_image(fl_child *child, size_t most_pixels, fl_image *image, fleuron_error *error) {
    fl_decoder_reply reply = {0};
    if (!read_reply(child, &reply, error)) {
        return false;
    }
    const uint64_t pixel_count = (uint64_t)reply.width * reply.height;
    if (pixel_count == 0 || pixel_count > most_pixels || pixel_count > FL_MOST_PICTURE_MEGAPIXELS * UINT64_C(1000000) ||
        (reply.channels != 1 && reply.channels != 3)) {
        return fail_on_nonsense(error);
    }
    const size_t size = (size_t)pixel_count * reply.channels;
    uint8_t *pixels = malloc(size);
    if (pixels == NULL) {
        return fl_fail_memory(error);
    }
    if (!fl_child_read(child, pixels, size, error)) {
        free(pixels);
        return false;
    }
    *image = (fl_image){reply.width, reply.height, reply.channels, pixels, reply.is_vector != 0};
    return true;
}

bool fl_capture_read(fl_capture *capture, size_t page, fl_image *image, fleuron_error *error) {
    *image = (fl_image){0};
    if (page >= capture->page_count) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s has no page %zu", capture->path, page + 1);
    }
    fl_child child;
    bool decoded = start_decoder(capture, page + 1, &child, error);
    if (decoded) {
        decoded = read_image(&child, capture->options.most_pixels, image, error);
        fl_child_stop(&child);
    }
    if (!decoded && capture->page_count > 1) {
        fl_error_prefix(error, "%s, page %zu: ", capture->path, page + 1);
    } else if (!decoded) {
        fl_error_prefix(error, "%s: ", capture->path);
    }
    return decoded;
}

void fl_capture_close(fl_capture *capture) {
    if (capture != NULL && capture->picture >= 0) {
        close(capture->picture);
    }
    free(capture);
}
