/* The built-in designs through the command, as a print shop and then a clerk would meet them. */
#include "output/image.h"
#include "output/pdfx.h"
#include "output/users_pdf.h"

#include <fleuron/fleuron.h>
#include <math.h>

TestSuite(built_in, .init = set_up_sample, .fini = tear_down_sample, .timeout = 300);

static const char KEY[] = DEMO_KEY;

#define RENDER(design, ...) output_of(FLEURON("render", design, "-k", KEY, "--serial", "A0001", __VA_ARGS__))
#define VERIFY(design, serial, ...) FLEURON("verify", design, "-k", KEY, "--serial", serial, "--json", __VA_ARGS__)

enum {
    PLATE_DPI = 120
};

static bool is_flat_round(const uint32_t *pixel, size_t width, uint32_t grey) {
    bool flat = (*pixel & 255) == grey;
    for (size_t i = 0; flat && i < 25; i++) {
        flat = ((pixel - 2 * width - 2)[i / 5 * width + i % 5] & 255) == grey;
    }
    return flat;
}

/* Either program may round the bleed's edge to the next pixel, and so let in a line that grazes it. */
static bool is_on_edge(image plate, size_t at, fleuron_box bleed) {
    const size_t row = at / plate.width;
    const double x = ((double)(at % plate.width) + 0.5) / plate.pixels_per_mm - plate.margin_mm;
    const double y = ((double)row + 0.5) / plate.pixels_per_mm - plate.margin_mm;
    const double outside = fmax(fmax(bleed.left - x, x - bleed.right), fmax(bleed.top - y, y - bleed.bottom));
    return fabs(outside) * plate.pixels_per_mm < 1;
}

/* Ghostscript paints every pixel that a line touches, white or not. So its plate must be bare wherever ours is bare all
 * round (halos among such places), solid wherever ours is, and inked on our lines. */
static void compare_plates(image theirs, const char *our_path, fleuron_box bleed) {
    const image ours = load_image(our_path, PLATE_DPI, theirs.margin_mm);
    cr_assert(ours.width == theirs.width && ours.height == theirs.height, "%s", our_path);
    size_t wrong = 0;
    size_t coverage[2] = {0}; /* ours, on its bare and its inked pixels */
    for (size_t at = 3 * ours.width; at < (ours.height - 3) * ours.width; at++) {
        const bool inked = (theirs.pixels[at] & 255) < 128;
        wrong += is_flat_round(ours.pixels + at, ours.width, inked ? 255 : 0) && !is_on_edge(ours, at, bleed);
        coverage[inked] += ~ours.pixels[at] & 255;
    }
    cr_assert(wrong == 0 && coverage[1] > coverage[0], "%s: %zu wrong pixels, %zu lost and %zu kept", our_path, wrong,
              coverage[0], coverage[1]);
}

static void check_side(const fleuron_writer *writer, size_t side) {
    static const char *const process[] = {"Cyan", "Magenta", "Yellow", "Black"};
    const fleuron_box bleed = writer->sheet.bleed_mm;
    const char *names = separate("a.pdf", (int)side + 1, PLATE_DPI);
    cr_assert_eq(count_of(names, "\n"), writer->ink_count, "%s: %s", writer->design_id, names);
    double in_bleed = 0;
    for (size_t ink = 0; ink < writer->ink_count; ink++) {
        const char *name = writer->inks[ink].name;
        const image plate = plate_of(name, PLATE_DPI, -writer->sheet.media_mm.left);
        compare_plates(plate, fl_arena_format(&sample.arena, "%s%s.png", name, side == 0 ? "" : "-back"), bleed);
        in_bleed += tone(plate, BOX(bleed.left + 0.2, bleed.top, bleed.left + 1, bleed.bottom));
    }
    cr_assert_gt(in_bleed, 0.02, "%s stops short of the bleed", writer->design_id);
    for (size_t i = 0; i < FL_COUNT(process); i++) {
        assert_near(channel_tone(plate_of(process[i], PLATE_DPI, 0), BOX(0, 0, 1e4, 1e4), 0), 0, 0);
    }
}

static void check_separation(const char *name) {
    fleuron_design *design = fleuron_design_load(name, NULL);
    fleuron_writer *writer =
        fleuron_writer_new(design, "a.pdf", OPTIONS(.press = FLEURON_PRESS_SPOT, .marks = true), NULL);
    RENDER(name, "--press", "spot", "--marks", "-o", "a.pdf");
    RENDER(name, "--dpi", fl_arena_format(&sample.arena, "%d", PLATE_DPI), "--marks", "-o", "{ink}.png");
    assert_pdfx("a.pdf");
    for (size_t side = 0; side < writer->page.side_count; side++) {
        check_side(writer, side);
    }
    fleuron_writer_free(writer);
    fleuron_design_free(design);
}

/* In two halves, which Criterion runs side by side. */
static void check_separations(size_t first) {
    for (size_t i = first; fleuron_pattern_at(i) != NULL; i += 2) {
        check_separation(fleuron_pattern_at(i)->name);
    }
}

Test(built_in, even_ones_separate) {
    check_separations(0);
}

Test(built_in, odd_ones_separate) {
    check_separations(1);
}

/* The cheque is the one in the docs. */
static void write_cheque(void) {
    char *design = strstr(read_file(SOURCE_FOLDER "/docs/print-shop.md", NULL), "```yaml\n") + strlen("```yaml\n");
    *strstr(design, "```") = '\0';
    write_text("cheque.yaml", design);
}

Test(built_in, other_renderers_agree_on_a_whole_design) {
    /* Whole pixels and whole points, so that no renderer stretches the page. */
    write_text("a.yaml",
               "format: 1\nid: a\npage: 4 x 3 in\nlayers:\n- {name: a, kind: field}\n- {name: b, kind: border}\n"
               "- {name: c, kind: rosette, size: 40}\n");
    RENDER("a.yaml", "-o", "a.png");
    RENDER("a.yaml", "-o", "a.pdf");
    RENDER("a.yaml", "-o", "a.svg");
    const image ours = load_image("a.png", 600, 0);
    /* Splash widens every line by a fixed part of a pixel, which on lines this fine is 6% of their tone. */
    for (renderer program = POPPLER_CAIRO; program <= LIBRSVG; program++) {
        const image theirs = render_with(program, program == LIBRSVG ? "a.svg" : "a.pdf", 1, 600, 0);
        const double apart_mm = displacement_mm(ours, theirs);
        const double ratio = whole_tone(theirs) / whole_tone(ours);
        cr_expect(apart_mm < 0.008 && fabs(ratio - 1) < 0.03, "%d: %g mm, tone %g", program, apart_mm, ratio);
    }
}

Test(built_in, spot_cmyk_and_under_files_verify) {
    write_cheque();
    write_users_pdf("own.pdf", (users_pdf){.page = "/Rotate 90 /MediaBox [10 10 208.43 463.54]", .page_count = 1});
    RENDER("cheque.yaml", "--press", "spot", "--marks", "-o", "spot.pdf");
    RENDER("cheque.yaml", "--press", "cmyk", "-o", "cmyk.pdf");
    RENDER("cheque.yaml", "--under", "own.pdf", "-o", "under.pdf");
    assert_pdfx("cmyk.pdf");
    const char *verdicts = output_of(VERIFY("cheque.yaml", "A0001", "spot.pdf", "cmyk.pdf", "under.pdf"));
    cr_assert_eq(count_of(verdicts, "\"match\""), 3, "%s", verdicts);
    cr_assert_eq(VERIFY("cheque.yaml", "A0002", "spot.pdf").status, 1);
}

static void overprint(const char *stock, const char *document, double shift_px, const char *path) {
    cairo_surface_t *sheet = cairo_image_surface_create_from_png(stock);
    cairo_surface_t *pass = cairo_image_surface_create_from_png(document);
    cairo_t *cairo = cairo_create(sheet);
    cairo_set_operator(cairo, CAIRO_OPERATOR_MULTIPLY);
    cairo_set_source_surface(cairo, pass, round(0.8 * shift_px), round(-0.6 * shift_px));
    cairo_paint(cairo);
    cr_assert_eq(cairo_surface_write_to_png(sheet, path), CAIRO_STATUS_SUCCESS);
    cairo_destroy(cairo);
    cairo_surface_destroy(pass);
    cairo_surface_destroy(sheet);
}

Test(built_in, two_passes_a_millimetre_apart_verify_and_bare_stock_does_not) {
    write_cheque();
    output_of(FLEURON("render", "cheque.yaml", "-k", KEY, "--only", "stock", "--dpi", "400", "-o", "stock.png"));
    RENDER("cheque.yaml", "--only", "stock", "--dpi", "400", "-o", "same.png");
    RENDER("cheque.yaml", "--only", "document", "--dpi", "400", "-o", "document.png");
    cr_assert(same_bytes("stock.png", "same.png"));
    overprint("stock.png", "document.png", 400 / 25.4, "sheet.png");
    assert_has(output_of(VERIFY("cheque.yaml", "A0001", "sheet.png")), "\"match\"");
    const outcome other = VERIFY("cheque.yaml", "A0002", "sheet.png");
    cr_assert_eq(other.status, 1, "%s", other.out);
    assert_has(other.out, "stock");
    cr_assert_neq(VERIFY("cheque.yaml", "A0001", "stock.png").status, 0);
    cr_assert_neq(VERIFY("cheque.yaml", "A0001", "document.png").status, 0);
}

Test(built_in, a_pass_with_no_layers_is_warned_of) {
    write_cheque();
    write_text("a.yaml", "format: 1\nid: a\npage: 2 x 1 in\nlayers: [{name: a, kind: field}]\n");
    assert_has(FLEURON("render", "a.yaml", "-k", KEY, "--only", "stock", "-o", "a.svg").err, "the stock is blank");
    assert_lacks(FLEURON("render", "a.yaml", "-k", KEY, "--only", "document", "-o", "a.svg").err, "blank");
    assert_lacks(FLEURON("render", "cheque.yaml", "-k", KEY, "--only", "stock", "-o", "a.svg").err, "blank");
}

Test(built_in, a_font_that_cairo_cannot_subset_is_still_embedded_and_searchable) {
    write_text("a.yaml", "format: 1\nid: a\npage: 2 x 1 in\nlayers:\n"
                         "- {name: a, kind: text, text: \"No {serial}\", font: OCR B, size: 20 pt}\n");
    RENDER("a.yaml", "-o", "a.png");
    RENDER("a.yaml", "-o", "a.pdf");
    RENDER("a.yaml", "--press", "spot", "-o", "spot.pdf");
    assert_has(output_of(RUN("pdftotext", "a.pdf", "-")), "No A0001");
    const image ours = load_image("a.png", 600, 0);
    const image theirs = render_with(GHOSTSCRIPT, "a.pdf", 1, 600, 0);
    cr_assert_lt(displacement_mm(ours, theirs), 0.02);
    assert_near(whole_tone(theirs) / whole_tone(ours), 1, 0.05);
    cr_assert_str_eq(separate("spot.pdf", 1, 100), "teal\n");
    assert_near(whole_tone(plate_of("Black", 100, 3)), 0, 0);
}
