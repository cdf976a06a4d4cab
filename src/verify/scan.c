/* Judging the pages of a file. */
#include "base/error.h"
#include "verify/verifier.h"

#include <stdlib.h>

enum {
    VECTOR_DPI = 300,
    MOST_PIXELS = 40 * 1000 * 1000 /* an A4 scanner bed at 600 dpi */
};

struct fleuron_scan {
    fl_capture *capture;
};

fleuron_scan *fleuron_scan_open(const char *path, unsigned threads, fleuron_error *error) {
    fleuron_scan *scan = malloc(sizeof *scan);
    if (scan == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    const fl_capture_options options = {.vector_dpi = VECTOR_DPI, .most_pixels = MOST_PIXELS, .threads = threads};
    scan->capture = fl_capture_open(path, options, error);
    if (scan->capture == NULL) {
        free(scan);
        return NULL;
    }
    return scan;
}

size_t fleuron_scan_page_count(const fleuron_scan *scan) {
    return fl_capture_page_count(scan->capture);
}

void fleuron_scan_free(fleuron_scan *scan) {
    if (scan != NULL) {
        fl_capture_close(scan->capture);
        free(scan);
    }
}

fleuron_finding *fleuron_verifier_judge(const fleuron_verifier *verifier, fleuron_scan *scan, size_t page,
                                        fleuron_error *error) {
    if (page >= fleuron_scan_page_count(scan)) {
        fl_error_set(error, FLEURON_ERROR_ARGUMENT, "there is no page %zu; they count from 0", page);
        return NULL;
    }
    fl_capture_set_vector_dpi(scan->capture, fl_verifier_has_close_lines(verifier) ? 2 * VECTOR_DPI : VECTOR_DPI);
    fl_image image;
    if (!fl_capture_read(scan->capture, page, &image, error)) {
        return NULL;
    }
    fl_picture picture;
    const bool made = fl_picture_make(&image, &picture) || fl_fail_memory(error);
    free(image.pixels);
    fleuron_finding *finding = made ? fl_verifier_judge_picture(verifier, &picture, error) : NULL;
    fl_picture_release(&picture);
    return finding;
}

fleuron_finding *fleuron_verify(const fleuron_design *design, const fleuron_key *key, const fleuron_document *document,
                                const char *path, fleuron_error *error) {
    fleuron_scan *scan = fleuron_scan_open(path, 0, error);
    fleuron_verifier *verifier = scan == NULL ? NULL : fleuron_verifier_new(design, key, &document, 1, 0, error);
    fleuron_finding *finding = verifier == NULL ? NULL : fleuron_verifier_judge(verifier, scan, 0, error);
    fleuron_verifier_free(verifier);
    fleuron_scan_free(scan);
    return finding;
}
