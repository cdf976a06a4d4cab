/* PDF, drawn as a viewer shows it. Taking a scan out of its page would miss whatever covers it. */
#include "format.h"
#include "pdf_scan.h"
#include "reply.h"

#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    HEAD_BYTES = 1024,
    TAIL_BYTES = 1 << 20,
    MOST_SEARCHED_BYTES = 32 << 20,
    MOST_TEXT_BYTES = 1 << 20,
    STRIP_COUNT = 2,
    FEWEST_STRIP_ROWS = 400
};

#define MOST_DRAWN_PIXELS 100e6 /* what fits under the memory cap */
#define MOST_DRAWN_SIDE 32000.0 /* cairo's limit */
#define POINTS_PER_INCH 72.0
#define LARGEST_PAGE_IN 200.0 /* the format's own limit */

typedef struct word {
    char text[32];
} word;

static word spell(double number) {
    word spelled;
    snprintf(spelled.text, sizeof spelled.text, "%.10f", number);
    if (number == floor(number)) {
        spelled.text[strcspn(spelled.text, ".")] = '\0';
    }
    return spelled;
}

static bool recognises(bytes file) {
    return bytes_contain(bytes_head(file, HEAD_BYTES), "%PDF-");
}

static void prepare(page_request *request) {
    toolbox_add(&request->tools, request->tool_folders, "pdfinfo", "poppler-utils");
    toolbox_add(&request->tools, request->tool_folders, "pdfimages", "poppler-utils");
    toolbox_add(&request->tools, request->tool_folders, "pdftocairo", "poppler-utils");
}

/* Through /proc each tool reads only what it needs, at its own offset. From "-" it reads the whole file. */
static bool can_reopen_input(void) {
    const int descriptor = open("/proc/self/fd/0", O_RDONLY | O_CLOEXEC);
    return descriptor >= 0 && close(descriptor) == 0;
}

static const char *input_name(void) {
    return can_reopen_input() ? "/proc/self/fd/0" : "-";
}

/* Poppler would draw what there is of a file that is cut short, and leave the rest blank. */
static void require_whole(bytes file) {
    const size_t stop = file.size > TAIL_BYTES ? file.size - TAIL_BYTES : 0;
    for (size_t at = file.size; at-- > stop && !BYTES_MATCH(file, at, " obj");) {
        if (BYTES_MATCH(file, at, "%%EOF")) {
            return;
        }
    }
    refuse_damaged("PDF", "it ends early");
}

static char *ask(const page_request *request, const char *tool, const char *option, size_t page) {
    const word number = spell((double)page + 1);
    const char *const arguments[] = {tool, option, "-f", number.text, "-l", number.text, input_name(), NULL};
    const tool_run run = tool_start(&request->tools, arguments, request->descriptor);
    tool_finish(run, "PDF");
    char *text = tool_text(run.output, MOST_TEXT_BYTES);
    close(run.output);
    return text;
}

/* What follows the last `label`. A title, which comes earlier, could hold the same words. */
static const char *after_last(const char *text, const char *label) {
    const char *found = NULL;
    for (const char *at = strstr(text, label); at != NULL; at = strstr(at + 1, label)) {
        found = at + strlen(label);
    }
    if (found == NULL) {
        refuse_damaged("PDF", "a page can't be found");
    }
    return found;
}

static size_t count_pages(const page_request *request) {
    require_whole(request->file);
    char *info = ask(request, "pdfinfo", "-rawdates", 0);
    const size_t count = strtoul(after_last(info, "\nPages:"), NULL, 10);
    free(info);
    return count;
}

static pdf_page measure_page(const page_request *request) {
    char *info = ask(request, "pdfinfo", "-rawdates", request->page);
    char label[48];
    snprintf(label, sizeof label, "\nPage %4zu size:", request->page + 1);
    char *rest = NULL;
    const double width_in = strtod(after_last(info, label), &rest) / POINTS_PER_INCH;
    const double height_in = strtod(rest + strspn(rest, " x"), NULL) / POINTS_PER_INCH;
    const bool turned = strtol(after_last(info, " rot:"), NULL, 10) % 180 != 0;
    const double page_count = fmax(1, strtod(after_last(info, "\nPages:"), NULL));
    free(info);
    if (!(width_in > 0 && height_in > 0)) {
        refuse_damaged("PDF", "the page has no size");
    }
    if (width_in > LARGEST_PAGE_IN || height_in > LARGEST_PAGE_IN) {
        refuse(FLEURON_ERROR_LIMIT, "the page is past the limit of %.0f inches a side; save it at its true size",
               LARGEST_PAGE_IN);
    }
    return (pdf_page){turned ? height_in : width_in, turned ? width_in : height_in,
                      (double)request->file.size / page_count};
}

/* A picture's dictionary is never compressed, so a search of the file saves parsing a page that is all lines. */
static pdf_scan scan_on_page(const page_request *request, pdf_page page) {
    if (request->file.size <= MOST_SEARCHED_BYTES && !bytes_contain(request->file, "/Image")) {
        return (pdf_scan){.absent = true};
    }
    char *listing = ask(request, "pdfimages", "-list", request->page);
    const pdf_scan scan = find_scan(listing, page, request->vector_dpi);
    free(listing);
    return scan;
}

static tool_run start_strip(const page_request *request, double dpi, size_t width, size_t top, size_t bottom) {
    const word page = spell((double)request->page + 1);
    const word sizes[] = {spell(dpi), spell((double)width), spell((double)top), spell((double)(bottom - top))};
    const char *const arguments[] = {"pdftocairo",  "-tiff",       "-tiffcompression",
                                     "none",        "-singlefile", "-cropbox",
                                     "-f",          page.text,     "-l",
                                     page.text,     "-r",          sizes[0].text,
                                     "-x",          "0",           "-W",
                                     sizes[1].text, "-y",          sizes[2].text,
                                     "-H",          sizes[3].text, input_name(),
                                     "-",           NULL};
    return tool_start(&request->tools, arguments, request->descriptor);
}

static void finish_strip(tool_run run, page_canvas *canvas) {
    tool_finish(run, "PDF");
    const bytes strip = map_file(run.output);
    tiff_append(strip, canvas);
    munmap((void *)strip.data, strip.size);
    close(run.output);
}

/* The strips are the same on any number of threads, so the pixels are too. */
static void draw(const page_request *request, double dpi, size_t strip_count, page_canvas *canvas) {
    const size_t height = canvas->source_height;
    const size_t at_once = request->threads > 1 && can_reopen_input() ? strip_count : 1;
    tool_run runs[STRIP_COUNT];
    for (size_t first = 0; first < strip_count; first += at_once) {
        for (size_t i = first; i < first + at_once; i++) {
            runs[i] = start_strip(request, dpi, canvas->source_width, height * i / strip_count,
                                  height * (i + 1) / strip_count);
        }
        for (size_t i = first; i < first + at_once; i++) {
            finish_strip(runs[i], canvas);
        }
    }
}

/* Whole pixels, forgiving the rounding of pdfinfo's six digits. */
static size_t pixels_along(double inches, double dpi) {
    return (size_t)fmax(1, floor(inches * dpi * (1 + 1e-5)));
}

static void decode(const page_request *request, page_canvas *canvas) {
    const pdf_page page = measure_page(request);
    const pdf_scan scan = scan_on_page(request, page);
    const double most_pixels = fmin((double)canvas->most_pixels, MOST_DRAWN_PIXELS);
    const double most_dpi = fmin(sqrt(most_pixels / (page.width_in * page.height_in)),
                                 MOST_DRAWN_SIDE / fmax(page.width_in, page.height_in));
    const double dpi = fmin(scan.dpi > 0 ? scan.dpi : request->vector_dpi, most_dpi * (1 - 1e-4));
    canvas->is_vector = scan.absent;
    canvas_begin(canvas, pixels_along(page.width_in, dpi), pixels_along(page.height_in, dpi), PIXELS_RGB);
    /* Each strip of a scan would decode all of it. */
    draw(request, dpi, scan.dpi > 0 || canvas->source_height < STRIP_COUNT * FEWEST_STRIP_ROWS ? 1 : STRIP_COUNT,
         canvas);
}

const file_format pdf_format = {
    .recognises = recognises, .prepare = prepare, .count_pages = count_pages, .decode = decode};
