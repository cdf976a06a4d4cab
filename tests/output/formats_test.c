#include "output/image.h"

#include <locale.h>
#include <math.h>
#include <signal.h>
#include <sys/resource.h>

TestSuite(formats, .init = set_up_sample, .fini = tear_down_sample, .timeout = 300);

Test(formats, png_has_its_size_its_dpi_and_the_paints_in_place) {
    write_sample("a.png", OPTIONS(.dpi = 254));
    const image front = load_image("a.png", 254, 0);
    cr_assert(front.width == 600 && front.height == 400);
    size_t size = 0;
    const char *bytes = read_file("a.png", &size);
    cr_assert(memmem(bytes, size, "pHYs\0\0\x27\x10\0\0\x27\x10\1", 13) != NULL && memmem(bytes, size, "sRGB", 4));
    assert_near(channel_tone(front, WAVES, 0), 0.9 * WAVES_TONE, 0.004);
    assert_near(channel_tone(front, SOLID, 1), 0.8, 0.003);
    assert_near(tone(front, HALO) + tone(front, WHITE_LINE), 0, 0);
    assert_near(channel_tone(front, BOX(26, 6, 29, 9), 0), 0.2, 0.005);
    assert_near(channel_tone(front, BOX(34, 6, 36, 9), 1), 0.7, 0.005);
    assert_near(channel_tone(front, BOX(51, 6, 54, 9), 2), 0.2, 0.005);
    assert_near(channel_tone(load_image("a-back.png", 254, 0), BACK_BLOCK, 0), 0.9, 0.003);
}

Test(formats, tiff_holds_the_same_pixels_as_png) {
    write_sample("a.png", OPTIONS(.dpi = 200));
    write_sample("a.tif", OPTIONS(.dpi = 200));
    const image png = load_image("a.png", 200, 0);
    const image tiff = load_image("a.tif", 200, 0);
    size_t different = 0;
    for (size_t i = 0; i < png.width * png.height; i++) {
        different += (png.pixels[i] & 0xFFFFFF) != tiff.pixels[i];
    }
    cr_assert_eq(different, 0);
    assert_has(output_of(RUN("tiffinfo", "a.tif")), "Resolution: 200, 200 pixels/inch");
}

Test(formats, other_renderers_agree_on_line_position_and_tone) {
    /* A whole number of pixels and of points, so that no renderer stretches the page. */
    sample.page.width_mm = 63.5;
    sample.page.height_mm = 38.1;
    write_sample("a.png", OPTIONS(.dpi = 600));
    write_sample("a.pdf", NULL);
    write_sample("a.svg", NULL);
    const image ours = load_image("a.png", 600, 0);
    const fleuron_box places[] = {WAVES, SOLID, BOX(26, 6, 36, 9), BOX(44, 6, 54, 9), BOX(34, 11, 46, 23)};
    for (renderer program = POPPLER; program <= LIBRSVG; program++) {
        const image theirs = render_with(program, program == LIBRSVG ? "a.svg" : "a.pdf", 1, 600, 0);
        cr_expect_lt(displacement_mm(ours, theirs), 0.008, "%d: %g", program, displacement_mm(ours, theirs));
        for (size_t i = 0; i < FL_COUNT(places); i++) {
            const double ratio = tone(theirs, places[i]) / tone(ours, places[i]);
            cr_expect_float_eq(ratio, 1, 0.03, "renderer %d, place %zu: %g", program, i, ratio);
        }
        assert_near(tone(theirs, BOX(26, 27, 54, 33)) / tone(ours, BOX(26, 27, 54, 33)), 1, 0.1);
        assert_near(tone(theirs, HALO), 0, 0);
    }
}

Test(formats, pdf_is_trimmed_curves_and_real_text) {
    write_sample("a.pdf", NULL);
    const char *info = output_of(RUN("pdfinfo", "-isodates", "a.pdf"));
    assert_has(info, "170.079 x 113.386 pts");
    assert_has(info, "Pages:           2");
    assert_has(info, "2023-11-14T22:13:20Z");
    assert_has(info, "A <sample> & co");
    assert_has(output_of(RUN("pdftotext", "a.pdf", "-")), SAMPLE_WORDS);
    cr_assert_eq(count_of(output_of(RUN("pdfimages", "-list", "a.pdf")), "\n"), 2);
    const char *text = unpack_pdf("a.pdf");
    cr_assert_eq(count_of(text, " c\n"), 47 * 33 + 1 + 8);
    assert_lacks(text, "/Group");
    assert_near(channel_tone(render_with(POPPLER, "a.pdf", 2, 100, 0), BACK_BLOCK, 0), 0.9, 0.01);
}

Test(formats, svg_is_in_millimetres_with_named_groups_and_no_text) {
    sample_inks[ROSE].name = "Ros\xC3\xA9 <\"&\">";
    write_sample("a.svg", NULL);
    const char *text = read_file("a.svg", NULL);
    assert_has(text, "width=\"60mm\" height=\"40mm\"");
    cr_assert_eq(
        count_of(text, "<text") + count_of(text, "<image") + count_of(text, "clip") + count_of(text, "opacity"), 0);
    cr_assert_str_eq(output_of(RUN("xmllint", "--xpath", "string(/*/*[@id][2]/@data-name)", "a.svg")),
                     "Ros\xC3\xA9 <\"&\">\n");
    cr_assert(file_exists("a-back.svg"));
}

Test(formats, no_line_is_too_fine_to_be_written) {
    static const double widths_mm[] = {0.005, 0.02, 0.3, 5};
    fleuron_path *paths = new_paths(1);
    paths[0] = circle((fleuron_point){30, 20}, 0.2, 4);
    sample.sides[0].count = 0;
    for (size_t i = 0; i < FL_COUNT(widths_mm); i++) {
        add_paint(0, (fleuron_paint){TEXT, 0, 0, FLEURON_ROLE_LINES, widths_mm[i], paths, 1});
    }
    write_sample("a.pdf", NULL);
    write_sample("a.svg", NULL);
    cr_assert_eq(count_of(unpack_pdf("a.pdf"), "h\nS\n"), FL_COUNT(widths_mm));
    cr_assert_eq(count_of(read_file("a.svg", NULL), "<path"), FL_COUNT(widths_mm));
}

/* The most numbers between two of the marks, which end a path. */
static size_t most_numbers(const char *text, const char *marks) {
    size_t most = 0;
    for (size_t count = 0; text[1] != '\0'; text++) {
        count = strchr(marks, *text) != NULL ? 0 : count + (*text <= ' ' && text[1] >= '0' && text[1] <= '9');
        most = count > most ? count : most;
    }
    return most;
}

Test(formats, long_paths_are_split_and_keep_their_holes) {
    enum {
        LETTERS = 3000
    };
    fleuron_path *paths = new_paths(2 * LETTERS + 1);
    for (size_t i = 0; i < LETTERS; i++) {
        const double x = (double)(i % 75) * 0.8;
        const double y = floor((double)i / 75) * 0.8;
        paths[2 * i + i % 2] = circle((fleuron_point){x + 0.4, y + 0.4}, 0.35, 4);
        paths[2 * i + 1 - i % 2] = rectangle(BOX(x + 0.2, y + 0.2, x + 0.6, y + 0.6), true);
    }
    paths[2 * (size_t)LETTERS] = circle((fleuron_point){30, 36}, 3, 12000);
    sample.sides[0].count = 0;
    add_paint(0, (fleuron_paint){TEXT, 0, 0, FLEURON_ROLE_MICROTEXT, 0, paths, 2 * (size_t)LETTERS});
    add_paint(0, (fleuron_paint){TEXT, 0, 0, FLEURON_ROLE_LINES, 0.2, paths + 2 * (size_t)LETTERS, 1});
    write_sample("a.pdf", NULL);
    write_sample("a.svg", NULL);
    cr_assert_lt(most_numbers(unpack_pdf("a.pdf"), "fS"), 2 * 32000);
    cr_assert_lt(most_numbers(read_file("a.svg", NULL), "<"), 2 * 32000);
    const image seen = render_with(LIBRSVG, "a.svg", 1, 508, 0);
    double holes = 0;
    for (size_t i = 0; i < LETTERS; i++) {
        const double x = (double)(i % 75) * 0.8;
        const double y = floor((double)i / 75) * 0.8;
        holes = fmax(holes, tone(seen, BOX(x + 0.3, y + 0.3, x + 0.5, y + 0.5)));
    }
    assert_near(holes, 0, 0);
    assert_near(tone(seen, BOX(0, 0, 60, 32)), (M_PI * 0.35 * 0.35 - 0.16) / 0.64, 0.02);
    assert_near(tone(seen, BOX(26, 32.5, 34, 39.5)), 2 * M_PI * 3 * 0.2 / 56, 0.003);
}

Test(formats, bytes_depend_on_neither_threads_nor_locale) {
    static const char *const names[][2] = {
        {"a.png", "b.png"}, {"a.tif", "b.tif"}, {"a.svg", "b.svg"}, {"a.pdf", "b.pdf"}};
    write_text("comma", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n");
    write_text("ascii", "<code_set_name> ASCII\nCHARMAP\n<U0000>..<U007F> \\x00\nEND CHARMAP\n");
    RUN("localedef", "-c", "-f", "./ascii", "-i", "./comma", "./xx_XX");
    setenv("LOCPATH", ".", 1);
    for (size_t run = 0; run < 2; run++) {
        for (size_t i = 0; i < FL_COUNT(names); i++) {
            write_sample(names[i][run], OPTIONS(.threads = run == 0 ? 1 : 5, .marks = i == 3,
                                                .press = i == 3 ? FLEURON_PRESS_CMYK : FLEURON_PRESS_NONE));
        }
        cr_assert(setlocale(LC_NUMERIC, "xx_XX") != NULL && *localeconv()->decimal_point == ',');
    }
    for (size_t i = 0; i < FL_COUNT(names); i++) {
        cr_assert(same_bytes(names[i][0], names[i][1]), "%s", names[i][0]);
    }
}

Test(formats, files_are_listed_before_any_work) {
    sample_inks[ROSE].name = "../a/b";
    fleuron_writer *writer = sample_writer("{serial}-{ink}.TIFF", NULL);
    char **paths = fleuron_writer_files(writer, "x.y/7-{INK}.TIFF", NULL);
    cr_assert_str_eq(paths[0], "x.y/7-Deep Blue.TIFF");
    cr_assert_str_eq(paths[3], "x.y/7-_._a_b-back.TIFF");
    cr_assert_null(paths[8]);
    free(paths);
    fleuron_writer_free(writer);
}

Test(formats, options_that_do_not_go_together_are_refused) {
    const fleuron_status argument = FLEURON_ERROR_ARGUMENT;
    assert_refused("a.jpg", NULL, argument, "a.jpg: unknown extension");
    assert_refused("pdf", NULL, argument, "unknown extension");
    assert_refused("a.png", OPTIONS(.press = FLEURON_PRESS_SPOT), argument, "can't hold");
    assert_refused("a.svg", OPTIONS(.press = FLEURON_PRESS_CMYK), argument, "can't hold");
    assert_refused("a.tif", OPTIONS(.press = FLEURON_PRESS_SPOT), argument, "{ink}.tif");
    assert_refused("{ink}.pdf", OPTIONS(.press = FLEURON_PRESS_CMYK), argument, "--press spot");
    assert_refused("a.pdf", OPTIONS(.profile = "a.icc"), argument, "--profile needs");
    assert_refused("a.pdf", OPTIONS(.marks = true), argument, "--marks");
    assert_refused("a.png", OPTIONS(.under = "b.pdf"), argument, "--under");
    assert_refused("a.png", OPTIONS(.dpi = 4001), argument, "4000");
    assert_refused("a.png", OPTIONS(.dpi = NAN), argument, "4000");
    assert_refused("nowhere/a.png", NULL, FLEURON_ERROR_FILE, "nowhere/a.png");
    sample.page.width_mm = sample.page.height_mm = 900;
    assert_refused("a.png", OPTIONS(.dpi = 4000), FLEURON_ERROR_LIMIT, "2000 million");
    setenv("SOURCE_DATE_EPOCH", "Tuesday", 1);
    assert_refused("a.pdf", NULL, argument, "SOURCE_DATE_EPOCH");
}

Test(formats, a_write_that_fails_leaves_the_earlier_files) {
    static const char *const names[] = {"a.png", "a.tif", "a.svg", "a.pdf"};
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    for (size_t i = 0; i < FL_COUNT(names); i++) {
        write_text(names[i], "earlier");
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){6000, usual.rlim_max});
        assert_refused(names[i], NULL, FLEURON_ERROR_FILE, names[i]);
        setrlimit(RLIMIT_FSIZE, &usual);
        cr_assert_str_eq(read_file(names[i], NULL), "earlier");
    }
}

Test(formats, a_writer_refuses_a_name_of_another_format) {
    fleuron_error error = {0};
    fleuron_design *design = fleuron_design_load("ticket", NULL);
    fleuron_writer *writer = fleuron_writer_new(design, "a.pdf", NULL, NULL);
    cr_expect(fleuron_writer_files(writer, "b.png", &error) == NULL && error.status == FLEURON_ERROR_ARGUMENT);
    fleuron_writer_free(writer);
    fleuron_design_free(design);
}

Test(formats, a_solid_that_covers_the_whole_page_is_drawn) {
    fleuron_path *page = new_paths(1);
    *page = rectangle(BOX(-5, -5, 65, 45), false);
    add_paint(0, (fleuron_paint){.ink = TEXT, .role = FLEURON_ROLE_SOLID, .paths = page, .path_count = 1});
    write_sample("a.pdf", OPTIONS(.press = FLEURON_PRESS_NONE));
    write_sample("a.svg", OPTIONS(.press = FLEURON_PRESS_NONE));
    write_sample("spot.pdf", OPTIONS(.press = FLEURON_PRESS_SPOT));
    cr_expect_gt(whole_tone(render_with(POPPLER, "a.pdf", 1, 50, 0)), 0.95);
    cr_expect_gt(whole_tone(render_with(LIBRSVG, "a.svg", 1, 50, 0)), 0.95);
    separate("spot.pdf", 1, 50);
    fleuron_writer *writer = sample_writer("spot.pdf", OPTIONS(.press = FLEURON_PRESS_SPOT));
    cr_expect_gt(tone(plate_of("Text", 50, -writer->sheet.media_mm.left), BOX(-2, -2, 62, 42)), 0.99);
    fleuron_writer_free(writer);
}
