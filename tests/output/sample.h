/* A small artwork with every kind of paint in a known place: 60 x 40 mm, two sides, 3 mm of bleed. */
#ifndef TESTS_OUTPUT_SAMPLE_H
#define TESTS_OUTPUT_SAMPLE_H

#include "output/writer.h"
#include "support/support.h"

#include <criterion/criterion.h>

#define BOX(...) ((fleuron_box){__VA_ARGS__})
#define OPTIONS(...) (&(fleuron_output_options){.size = sizeof(fleuron_output_options), __VA_ARGS__})

enum {
    BLUE,    /* waves over the whole front, of the stock; a block on the back */
    ROSE,    /* a solid over the waves, with a halo and a white line in it */
    RAINBOW, /* a bar from red through green to blue, and a ring */
    TEXT,    /* black type, and a bar that overshoots the bleed */
    INK_COUNT
};

#define SAMPLE_WORDS "Zoë (1 0 0 rg) 7"
#define WAVES_TONE 0.2
#define WAVES BOX(4, 26, 20, 38)
#define SOLID BOX(13, 6, 19, 12)
#define HALO BOX(8.3, 8.3, 11.7, 11.7)
#define WHITE_LINE BOX(7, 13.3, 18, 13.7)
#define BAR BOX(26, 6, 54, 9)
#define BLACK_BAR BOX(-2.5, 20.4, 1.5, 21.6)
#define BACK_BLOCK BOX(2.5, 2.5, 9.5, 5.5)

extern fleuron_artwork sample;
extern fleuron_ink sample_inks[INK_COUNT];

/* A suite's .init and .fini, which also give it a scratch folder and a fixed date. */
void set_up_sample(void);
void tear_down_sample(void);

fleuron_path *new_paths(size_t count);
fleuron_path rectangle(fleuron_box box_mm, bool reversed);
fleuron_path circle(fleuron_point centre_mm, double radius_mm, size_t segment_count);
void add_paint(size_t side, fleuron_paint paint);

fleuron_writer *sample_writer(const char *path, const fleuron_output_options *options);
void write_sample(const char *path, const fleuron_output_options *options);

/* Asserts the status, the words in the message, and that no file was made. */
void assert_refused(const char *path, const fleuron_output_options *options, fleuron_status status, const char *words);

/* Whether some warning has these words. */
bool warns(const char *path, const fleuron_output_options *options, const char *words);

#define assert_has(text, words) cr_assert(strstr(text, words) != NULL, "no \"%s\" in: %.1500s", words, text)
#define assert_lacks(text, words) cr_assert(strstr(text, words) == NULL, "found \"%s\"", words)

/* The output of a program that must succeed. */
const char *output_of(outcome ran);

/* The whole file as text, with its streams unpacked and its NULs made spaces, once `qpdf --check` has passed it. */
const char *unpack_pdf(const char *path);

size_t count_of(const char *text, const char *words);
bool same_bytes(const char *path, const char *other_path);

#endif
