/* One document as PNG and PDF, against plain cairo drawing the same curves. */
#include "bench/harness/bench.h"

#include <cairo.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>

enum {
    RUNS = 3
};

typedef enum figure {
    PLAIN_PNG,
    PNG_WALL,
    PNG_CPU,
    PNG_TONE,
    PNG_SIZE,
    PEAK_600,
    PEAK_1200,
    PEAK_PLATES,
    PLAIN_PDF,
    CURVES,
    PDF,
    PDFX,
    PDF_SIZE,
    FIGURE_COUNT
} figure;

static const struct {
    const char *work, *unit;
    bound kind;
    double target;
} ROWS[FIGURE_COUNT] = {
    [PLAIN_PNG] = {"Plain cairo's PNG at 600 dpi", " s", NO_TARGET, 0},
    [PNG_WALL] = {"PNG at 600 dpi: speed by the clock", "×", AT_LEAST, 3.5},
    [PNG_CPU] = {"PNG at 600 dpi: speed by CPU", "×", AT_LEAST, 2},
    [PNG_TONE] = {"PNG at 600 dpi: difference in tone", "%", AT_MOST, 2},
    [PNG_SIZE] = {"PNG at 600 dpi: file size", "×", AT_MOST, 1.5},
    [PEAK_600] = {"Peak memory, PNG at 600 dpi", " MB", AT_MOST, 96},
    [PEAK_1200] = {"Peak memory, PNG at 1200 dpi", " MB", AT_MOST, 128},
    [PEAK_PLATES] = {"Peak memory, TIFF plates at 4000 dpi", " MB", NO_TARGET, 0},
    [PLAIN_PDF] = {"Plain cairo's PDF", " s", NO_TARGET, 0},
    [CURVES] = {"Building the curves from the key: time", "×", AT_MOST, 0.25},
    [PDF] = {"PDF on one thread: time", "×", NO_TARGET, 0},
    [PDFX] = {"PDF/X-4 on one thread: time", "×", AT_MOST, 2},
    [PDF_SIZE] = {"PDF: file size", "×", NO_TARGET, 0},
};

static double figures[FIGURE_COUNT][BENCH_DESIGN_COUNT];

static void write_as(const fleuron_artwork *artwork, const char *path, unsigned threads, fleuron_press press) {
    fleuron_error error;
    fleuron_output_options options = FLEURON_OUTPUT_OPTIONS;
    options.threads = threads;
    options.press = press;
    require(fleuron_artwork_write(artwork, path, &options, &error), &error);
}

static void write_png(const void *artwork) {
    write_as(artwork, "ours.png", 0, FLEURON_PRESS_NONE);
}

static void write_pdf(const void *artwork) {
    write_as(artwork, "ours.pdf", 1, FLEURON_PRESS_NONE);
}

static void write_pdfx(const void *artwork) {
    write_as(artwork, "press.pdf", 1, FLEURON_PRESS_SPOT);
}

static void build_curves(const void *design_name) {
    demo_artwork(design_name);
}

static double darkness(const char *path) {
    cairo_surface_t *png = cairo_image_surface_create_from_png(path);
    const uint32_t *pixels = (const uint32_t *)(const void *)cairo_image_surface_get_data(png);
    const size_t count = (size_t)cairo_image_surface_get_width(png) * (size_t)cairo_image_surface_get_height(png);
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum += (~pixels[i] >> 16 & 255) + (~pixels[i] >> 8 & 255) + (~pixels[i] & 255);
    }
    cairo_surface_destroy(png);
    return (double)sum;
}

static double peak_mb(const char *design_name, const char *path, const char *dpi) {
    const char *key = DEMO_KEY;
    return MEASURE_FLEURON(1, "render", design_name, "-k", key, "--serial", "A0001", "-o", path, "--dpi", dpi).peak_mb;
}

static void time_design(size_t design) {
    const cost curves = measure(build_curves, BENCH_DESIGNS[design], RUNS);
    fleuron_artwork *artwork = demo_artwork(BENCH_DESIGNS[design]);
    const cost plain_pdf = measure(plain_cairo_pdf, artwork, RUNS);
    figures[PLAIN_PDF][design] = plain_pdf.wall_s;
    figures[CURVES][design] = curves.wall_s / plain_pdf.wall_s;
    figures[PDF][design] = measure(write_pdf, artwork, RUNS).wall_s / plain_pdf.wall_s;
    figures[PDFX][design] = measure(write_pdfx, artwork, RUNS).wall_s / plain_pdf.wall_s;
    figures[PDF_SIZE][design] = file_size_mb("ours.pdf") / file_size_mb("plain.pdf");
    const cost plain_png = measure(plain_cairo_png, artwork, RUNS);
    const cost png = measure(write_png, artwork, RUNS);
    figures[PLAIN_PNG][design] = plain_png.wall_s;
    figures[PNG_WALL][design] = plain_png.wall_s / png.wall_s;
    figures[PNG_CPU][design] = plain_png.cpu_s / png.cpu_s;
    figures[PNG_TONE][design] = 100 * fabs((darkness("ours.png") + darkness("ours-back.png")) /
                                               (darkness("plain.png") + darkness("plain-back.png")) -
                                           1);
    figures[PNG_SIZE][design] = (file_size_mb("ours.png") + file_size_mb("ours-back.png")) /
                                (file_size_mb("plain.png") + file_size_mb("plain-back.png"));
    remove("ours-back.png");
    remove("plain-back.png");
    fleuron_artwork_free(artwork);
}

int main(void) {
    for (size_t design = 0; design < BENCH_DESIGN_COUNT; design++) {
        figures[PEAK_600][design] = peak_mb(BENCH_DESIGNS[design], "peak.png", "600");
        figures[PEAK_1200][design] = peak_mb(BENCH_DESIGNS[design], "peak.png", "1200");
        figures[PEAK_PLATES][design] = peak_mb(BENCH_DESIGNS[design], "{ink}.tif", "4000");
    }
    for (size_t design = 0; design < BENCH_DESIGN_COUNT; design++) {
        time_design(design);
    }
    print_heading();
    for (size_t row = 0; row < FIGURE_COUNT; row++) {
        print_row(ROWS[row].work, figures[row], ROWS[row].unit, ROWS[row].kind, ROWS[row].target);
    }
    return bench_status();
}
