#include "output/default_profile.h"
#include "output/image.h"
#include "output/pdfx.h"

#include <lcms2.h>

TestSuite(press, .init = set_up_sample, .fini = tear_down_sample, .timeout = 300);

#define SPOT(...) OPTIONS(.press = FLEURON_PRESS_SPOT, __VA_ARGS__)
#define CMYK(...) OPTIONS(.press = FLEURON_PRESS_CMYK, __VA_ARGS__)

static const char *const PROCESS[] = {"Cyan", "Magenta", "Yellow", "Black"};

static double process_ink(int dpi) {
    double sum = 0;
    for (size_t i = 0; i < FL_COUNT(PROCESS); i++) {
        sum += whole_tone(plate_of(PROCESS[i], dpi, 0));
    }
    return sum;
}

static void assert_plates(image blue, image rose, image rainbow) {
    assert_near(tone(blue, WAVES), WAVES_TONE, 0.04);
    assert_near(tone(blue, SOLID), WAVES_TONE, 0.04);
    assert_near(tone(blue, BOX(-2.9, 24, -0.1, 43)), WAVES_TONE, 0.04);
    assert_near(tone(rose, SOLID), 1, 0);
    assert_near(tone(rose, WAVES) + tone(rainbow, WAVES), 0, 0);
    assert_near(tone(blue, HALO) + tone(rose, HALO) + tone(blue, WHITE_LINE) + tone(rose, WHITE_LINE), 0, 0);
    assert_near(tone(rainbow, BAR), 1, 0);
}

static double margin_of(const char *path, const fleuron_output_options *options) {
    fleuron_writer *writer = sample_writer(path, options);
    const double margin_mm = -writer->sheet.media_mm.left;
    fleuron_writer_free(writer);
    return margin_mm;
}

Test(press, spot_colours_separate_overprint_and_knock_out) {
    write_sample("a.pdf", SPOT());
    assert_pdfx("a.pdf");
    const double margin_mm = margin_of("a.pdf", SPOT());
    cr_assert_str_eq(separate("a.pdf", 1, 500), "Deep Blue\nRainbow\nRose\nText\n");
    assert_plates(plate_of("Deep Blue", 500, margin_mm), plate_of("Rose", 500, margin_mm),
                  plate_of("Rainbow", 500, margin_mm));
    assert_near(process_ink(500), 0, 0);
    const char *words = output_of(RUN("pdftotext", "a.pdf", "-"));
    assert_has(words, "split fountain");
    assert_has(words, "#009900 at (40, 5)");
}

Test(press, without_marks_or_blends_the_page_ends_at_the_bleed) {
    sample_inks[RAINBOW].colour_count = 1;
    write_sample("a.pdf", SPOT());
    const char *info = output_of(RUN("pdfinfo", "-box", "a.pdf"));
    assert_has(info, "MediaBox:            0.00     0.00   187.09   130.39");
    assert_has(info, "BleedBox:            0.00     0.00   187.09   130.39");
    assert_has(info, "TrimBox:             8.50     8.50   178.58   121.89");
    assert_has(info, "PDF/X-4");
}

static void assert_marks(image plate) {
    cr_assert_gt(tone(plate, BOX(-0.15, -6.8, 0.15, -3.7)), 0.2);
    cr_assert_gt(tone(plate, BOX(63.7, 39.85, 66.8, 40.15)), 0.2);
    cr_assert_gt(tone(plate, BOX(-9.5, 8, -5.5, 12)), 0.05);
    assert_near(tone(plate, BOX(0.3, -6.8, 59.7, -3.2)) + tone(plate, BOX(-9, 19, -3.2, 23)), 0, 0);
}

Test(press, marks_are_on_every_plate_and_outside_the_bleed) {
    write_sample("a.pdf", SPOT(.marks = true));
    write_sample("{ink}.tif", OPTIONS(.marks = true, .dpi = 300));
    assert_pdfx("a.pdf");
    const double margin_mm = margin_of("a.pdf", SPOT(.marks = true));
    separate("a.pdf", 1, 300);
    assert_near(process_ink(300), 0, 0);
    for (size_t ink = 0; ink < INK_COUNT; ink++) {
        const char *name = sample_inks[ink].name;
        const image tiff = load_image(fl_arena_format(&sample.arena, "%s.tif", name), 300, margin_mm);
        assert_marks(plate_of(name, 300, margin_mm));
        assert_marks(tiff);
        cr_assert_gt(tone(tiff, BOX(0, 47.3, 60, 40 + margin_mm)), 0.01, "%s has no patch", name);
        assert_has(output_of(RUN("pdftotext", "a.pdf", "-")), name);
    }
}

Test(press, cmyk_uses_stated_values_and_puts_black_on_k_alone) {
    write_sample("a.pdf", CMYK(.marks = true));
    assert_pdfx("a.pdf");
    const double margin_mm = margin_of("a.pdf", CMYK(.marks = true));
    cr_assert_str_eq(separate("a.pdf", 1, 300), "");
    for (size_t i = 0; i < 4; i++) {
        const image plate = plate_of(PROCESS[i], 300, margin_mm);
        assert_near(tone(plate, SOLID), sample_inks[ROSE].colours->cmyk[i], 0.005);
        assert_near(tone(plate, HALO) + tone(plate, WHITE_LINE), 0, 0);
        cr_assert_eq(tone(plate, BOX(26, 27, 54, 33)) > 0, i == 3);
        assert_marks(plate);
    }
    const image cyan = plate_of("Cyan", 300, margin_mm);
    cr_assert(tone(cyan, BOX(26, 6, 29, 9)) < 0.15 && tone(cyan, BOX(51, 6, 54, 9)) > 0.8);
    assert_near(tone(plate_of("Black", 300, margin_mm), BLACK_BAR), 1, 0);
    cr_assert(warns("a.pdf", CMYK(), "screens fine lines"));
}

Test(press, grey_is_a_tint_of_black_and_heavy_ink_is_cut_back) {
    sample_inks[BLUE].colours = &(fleuron_colour){.rgb = {0.5, 0.5, 0.5}};
    sample_inks[ROSE].colours = &(fleuron_colour){{0, 0, 0}, {1, 1, 1, 0.9}, true};
    write_sample("a.pdf", CMYK());
    assert_pdfx("a.pdf");
    const char *text = unpack_pdf("a.pdf");
    assert_has(text, "0.7 0.7 0.7 0.9 k");
    assert_has(text, "\n0 0 0 0.6");
    /* Black on top of that would pass the limit. */
    assert_lacks(text, "/Overprint gs");
    cr_assert(warns("a.pdf", CMYK(), "\"Rose\" passes the total ink limit of 300%"));
}

Test(press, odd_names_and_twin_colours_stay_apart) {
    sample_inks[BLUE].name = "Bl\xC3\xA5 #1 (a/b)";
    sample_inks[TEXT].colours = sample_inks[ROSE].colours;
    write_sample("a.pdf", SPOT());
    assert_pdfx("a.pdf");
    cr_assert_eq(RUN("grep", "-qF", "/Separation /Bl#C3#A5#20#231#20#28a#2Fb#29 ", "a.pdf").status, 0);
}

Test(press, ink_names_that_clash_are_refused) {
    sample_inks[TEXT].name = "deep  BLUE";
    assert_refused("a.pdf", SPOT(), FLEURON_ERROR_DESIGN, "\"Deep Blue\" and \"deep  BLUE\" clash");
    sample_inks[TEXT].name = "All";
    assert_refused("a.pdf", SPOT(), FLEURON_ERROR_DESIGN, "rename");
    sample_inks[TEXT].name = "Cyan";
    assert_refused("a.pdf", SPOT(), FLEURON_ERROR_DESIGN, "its own plates");
    sample_inks[TEXT].name = "Rose-back";
    assert_refused("{ink}.tif", NULL, FLEURON_ERROR_DESIGN, "both plates would be Rose-back.tif");
}

Test(press, a_profile_is_embedded_or_refused_with_its_fault) {
    write_file("shop.icc", fl_default_profile, fl_default_profile_size);
    write_sample("a.pdf", CMYK(.profile = "shop.icc"));
    assert_pdfx("a.pdf");
    assert_has(unpack_pdf("a.pdf"), "/OutputConditionIdentifier (Custom)");
    cmsHPROFILE screen = cmsCreate_sRGBProfile();
    cr_assert(cmsSaveProfileToFile(screen, "screen.icc"));
    cmsCloseProfile(screen);
    write_file("cut.icc", fl_default_profile, fl_default_profile_size - 2000);
    write_text("text.icc", "");
    assert_refused("b.pdf", SPOT(.profile = "screen.icc"), FLEURON_ERROR_INPUT, "screen.icc is an RGB profile");
    assert_refused("b.pdf", SPOT(.profile = "cut.icc"), FLEURON_ERROR_INPUT, "cut.icc is damaged");
    assert_refused("b.pdf", CMYK(.profile = "text.icc"), FLEURON_ERROR_INPUT, "text.icc is damaged");
    assert_refused("b.pdf", CMYK(.profile = "none.icc"), FLEURON_ERROR_FILE, "none.icc");
}

Test(press, tiff_plates_are_group_4_with_bleed) {
    write_sample("p-{ink}.tif", OPTIONS(.dpi = 600));
    const double margin_mm = margin_of("{ink}.tif", NULL);
    assert_plates(load_image("p-Deep Blue.tif", 600, margin_mm), load_image("p-Rose.tif", 600, margin_mm),
                  load_image("p-Rainbow.tif", 600, margin_mm));
    const char *info = output_of(RUN("tiffinfo", "p-Rose-back.tif"));
    assert_has(info, "CCITT Group 4");
    assert_has(info, "Bits/Sample: 1");
    assert_has(info, "PageName: Rose");
    cr_assert(warns("{ink}.tif", NULL, "--dpi 2400"));
}

Test(press, pdf_plates_are_black_or_one_spot_colour) {
    write_sample("{ink}.pdf", NULL);
    const double margin_mm = margin_of("{ink}.pdf", NULL);
    assert_plates(render_with(MUPDF, "Deep Blue.pdf", 1, 300, margin_mm),
                  render_with(MUPDF, "Rose.pdf", 1, 300, margin_mm),
                  render_with(MUPDF, "Rainbow.pdf", 1, 300, margin_mm));
    write_sample("{ink}.pdf", SPOT(.marks = true));
    assert_pdfx("Rose.pdf");
    cr_assert_str_eq(separate("Rose.pdf", 1, 50), "Rose\n");
}

Test(press, each_pass_holds_its_own_layers) {
    sample.sides[0].items[2].paint.pass = FLEURON_PASS_STOCK;
    write_sample("stock.png", OPTIONS(.only = FLEURON_ONLY_STOCK, .dpi = 200));
    write_sample("document.png", OPTIONS(.only = FLEURON_ONLY_DOCUMENT, .dpi = 200));
    const image stock = load_image("stock.png", 200, 0);
    const image document = load_image("document.png", 200, 0);
    assert_near(channel_tone(stock, SOLID, 0), 0.9 * WAVES_TONE, 0.01);
    assert_near(channel_tone(stock, BOX(26, 26, 54, 34), 0), 0.9 * WAVES_TONE, 0.01);
    assert_near(channel_tone(document, SOLID, 1), 0.8, 0.01);
    assert_near(tone(document, WAVES) + tone(document, HALO) + tone(stock, HALO), 0, 0);
    write_sample("a.pdf", SPOT(.only = FLEURON_ONLY_STOCK));
    sample.serial = "A0002";
    write_sample("b.pdf", SPOT(.only = FLEURON_ONLY_STOCK));
    cr_assert(same_bytes("a.pdf", "b.pdf"));
    write_sample("a.pdf", SPOT(.only = FLEURON_ONLY_STOCK, .marks = true));
    cr_assert_str_eq(separate("a.pdf", 1, 50), "Deep Blue\n");
}
