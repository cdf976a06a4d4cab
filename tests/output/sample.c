#include "output/sample.h"

#include <glib.h>
#include <math.h>

fleuron_artwork sample;
fleuron_ink sample_inks[INK_COUNT];
static fl_labeller labeller;

static fleuron_point *new_points(size_t segment_count) {
    return fl_arena_new(&sample.arena, 3 * segment_count + 1, sizeof(fleuron_point));
}

fleuron_path *new_paths(size_t count) {
    return fl_arena_new(&sample.arena, count, sizeof(fleuron_path));
}

fleuron_path rectangle(fleuron_box box, bool reversed) {
    const fleuron_point corners[] = {
        {box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
    fleuron_point *points = new_points(4);
    for (size_t i = 0; i <= 12; i++) {
        points[reversed ? 12 - i : i] = corners[(i + 1) / 3 % 4];
    }
    return (fleuron_path){points, 4, true};
}

fleuron_path circle(fleuron_point centre, double radius, size_t segment_count) {
    fleuron_point *points = new_points(segment_count);
    const double step = 2 * M_PI / (double)segment_count;
    for (size_t i = 0; i <= 3 * segment_count; i++) {
        const double angle = (double)((i + 1) / 3 % segment_count) * step;
        const double handle = (i % 3 == 0 ? 0 : i % 3 == 1 ? 4.0 : -4.0) / 3 * tan(step / 4);
        points[i] = (fleuron_point){centre.x + radius * (cos(angle) - handle * sin(angle)),
                                    centre.y + radius * (sin(angle) + handle * cos(angle))};
    }
    return (fleuron_path){points, segment_count, true};
}

void add_paint(size_t side, fleuron_paint paint) {
    cr_assert(FL_APPEND(sample.sides[side], (fl_paint){.paint = paint}));
}

static void add_shape(size_t side, size_t ink, fleuron_path path, double width_mm) {
    fleuron_path *paths = new_paths(1);
    paths[0] = path;
    add_paint(side, (fleuron_paint){.ink = ink,
                                    .role = width_mm > 0 ? FLEURON_ROLE_LINES : FLEURON_ROLE_SOLID,
                                    .stroke_width_mm = width_mm,
                                    .paths = paths,
                                    .path_count = 1});
}

/* They are 5% longer than the page is wide and 1 mm apart, so that they cover WAVES_TONE of it. */
static void add_waves(void) {
    enum {
        LINES = 47,
        SEGMENTS = 33
    };
    fleuron_path *paths = new_paths(LINES);
    for (size_t line = 0; line < LINES; line++) {
        fleuron_point *points = new_points(SEGMENTS);
        for (size_t i = 0; i <= 3 * (size_t)SEGMENTS; i++) {
            const double lift = i % 3 == 0 ? 0 : i / 3 % 2 == 0 ? 0.38 : -0.38;
            points[i] = (fleuron_point){-3 + 2.0 * (double)i / 3, -3 + (double)line + lift};
        }
        paths[line] = (fleuron_path){points, SEGMENTS, false};
    }
    add_paint(0, (fleuron_paint){BLUE, 0, FLEURON_PASS_STOCK, FLEURON_ROLE_LINES, WAVES_TONE / 1.05, paths, LINES});
}

static void add_front(void) {
    static const fleuron_point white_line[] = {{6, 13.5}, {10, 13.5}, {15, 13.5}, {19, 13.5}};
    add_waves();
    add_shape(0, ROSE, rectangle(BOX(5, 5, 20, 15), false), 0);
    add_shape(0, FLEURON_PAPER, rectangle(BOX(8, 8, 12, 12), false), 0);
    add_shape(0, FLEURON_PAPER, (fleuron_path){white_line, 1, false}, 0.8);
    add_shape(0, RAINBOW, rectangle(BOX(25, 5, 55, 10), false), 0);
    add_shape(0, RAINBOW, circle((fleuron_point){40, 17}, 5, 8), 0.4);
    add_shape(0, FLEURON_PAPER, rectangle(BOX(25, 25, 55, 35), false), 0);
    add_shape(0, TEXT, rectangle(BOX(-9, 20, 2, 22), false), 0);
    fl_label words;
    cr_assert(fl_label_set(&labeller, &sample.arena, SAMPLE_WORDS, (fleuron_point){27, 31}, &words));
    words.paint.paint.ink = TEXT;
    cr_assert(FL_APPEND(sample.sides[0], words.paint));
}

void set_up_sample(void) {
    static const fleuron_colour blue = {.rgb = {0.1, 0.2, 0.6}};
    static const fleuron_colour rose = {{0.8, 0.2, 0.4}, {0.1, 0.9, 0.4, 0}, true};
    static const fleuron_colour rainbow[] = {{.rgb = {0.8, 0, 0}}, {.rgb = {0, 0.6, 0}}, {.rgb = {0, 0, 0.8}}};
    static const fleuron_colour black = {.rgb = {0, 0, 0}};
    enter_scratch();
    setenv("SOURCE_DATE_EPOCH", "1700000000", 1);
    sample_inks[BLUE] = (fleuron_ink){.name = "Deep Blue", .colours = &blue, .colour_count = 1};
    sample_inks[ROSE] = (fleuron_ink){.name = "Rose", .colours = &rose, .colour_count = 1};
    sample_inks[RAINBOW] = (fleuron_ink){"Rainbow", rainbow, 3, {30, 5}, {50, 5}};
    sample_inks[TEXT] = (fleuron_ink){.name = "Text", .colours = &black, .colour_count = 1};
    sample = (fleuron_artwork){.page = {60, 40, 3, 2},
                               .inks = sample_inks,
                               .ink_count = INK_COUNT,
                               .design_id = "sample",
                               .title = "A <sample> & co",
                               .serial = "A0001",
                               .key_id = "0123456789abcdef"};
    add_front();
    add_shape(1, BLUE, rectangle(BOX(2, 2, 10, 6), false), 0);
}

void tear_down_sample(void) {
    fl_labeller_release(&labeller);
    fl_arena_release(&sample.arena);
    free(sample.sides[0].items);
    free(sample.sides[1].items);
    leave_scratch();
}

fleuron_writer *sample_writer(const char *path, const fleuron_output_options *options) {
    fleuron_error error;
    const fl_job_design design = {sample.design_id, sample.page, sample.inks, sample.ink_count};
    fleuron_writer *writer = fl_writer_new(&design, path, options, &error);
    cr_assert(writer != NULL, "%s", error.message);
    return writer;
}

void write_sample(const char *path, const fleuron_output_options *options) {
    fleuron_error error;
    cr_assert(fleuron_artwork_write(&sample, path, options, &error), "%s", error.message);
}

static size_t count_files(void) {
    GDir *folder = g_dir_open(".", 0, NULL);
    size_t count = 0;
    while (g_dir_read_name(folder) != NULL) {
        count++;
    }
    g_dir_close(folder);
    return count;
}

void assert_refused(const char *path, const fleuron_output_options *options, fleuron_status status, const char *words) {
    fleuron_error error;
    const size_t before = count_files();
    cr_assert(!fleuron_artwork_write(&sample, path, options, &error), "no refusal with \"%s\"", words);
    assert_has(error.message, words);
    cr_assert_eq(error.status, status, "%s", error.message);
    cr_assert_eq(count_files(), before);
}

bool warns(const char *path, const fleuron_output_options *options, const char *words) {
    fleuron_writer *writer = sample_writer(path, options);
    bool found = false;
    for (size_t i = 0; fleuron_writer_warning(writer, i) != NULL; i++) {
        found |= strstr(fleuron_writer_warning(writer, i), words) != NULL;
    }
    fleuron_writer_free(writer);
    return found;
}

const char *output_of(outcome ran) {
    cr_assert_eq(ran.status, 0, "%s%s", ran.out, ran.err);
    return ran.out;
}

const char *unpack_pdf(const char *path) {
    output_of(RUN("qpdf", "--check", path));
    output_of(RUN("qpdf", "--qdf", "--object-streams=disable", path, "unpacked.qdf"));
    size_t size = 0;
    char *text = read_file("unpacked.qdf", &size);
    for (size_t i = 0; i < size; i++) {
        text[i] = (char)(text[i] == '\0' ? ' ' : text[i]);
    }
    return text;
}

size_t count_of(const char *text, const char *words) {
    size_t count = 0;
    for (const size_t size = strlen(words); *text != '\0'; text++) {
        count += *text == *words && strncmp(text, words, size) == 0;
    }
    return count;
}

bool same_bytes(const char *path, const char *other_path) {
    return RUN("cmp", path, other_path).status == 0;
}
