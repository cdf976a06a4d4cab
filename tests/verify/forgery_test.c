/* Sheets that have been pasted together, painted over, or printed in two passes. */
#include "specimen.h"

#include <stdlib.h>

TestSuite(forgery, .init = enter_specimen, .fini = leave_scratch, .timeout = 900);

static const fleuron_box SQUARE = {58, 24, 88, 54};

Test(forgery, a_square_from_another_serial_is_found_even_when_it_slipped) {
    const paper genuine = print_specimen("A1", 0);
    const paper donor = print_specimen("A2", 0);
    shot how = plain_scan();
    how.radians = 3.1;
    for (int i = 0; i < 2; i++) {
        const paper sheet = paper_copy(genuine);
        paper_paste(sheet, donor, SQUARE, (fleuron_point){0.7 * i, -0.4 * i});
        const outcome result = judge_shot(sheet, how, "A1");
        expect_verdict(result, "altered");
        expect_region(result, "contradicted", SQUARE);
        expect_text(result.out, "mm from the left");
        expect_text(result.out, " right\"");
        free(sheet.light.values);
    }
    free(genuine.light.values);
    free(donor.light.values);
}

Test(forgery, another_documents_own_rosette_is_an_alteration) {
    write_text("design.yaml", CARD "  - {name: own, kind: rosette, size: 30, at: [73, 39], shaped-by: document}\n");
    const paper sheet = print_specimen("A1", 0);
    const paper donor = print_specimen("A2", 0);
    expect_verdict(judge_shot(sheet, plain_scan(), "A1"), "match");
    paper_paste(sheet, donor, (fleuron_box){62, 28, 84, 50}, (fleuron_point){0, 0});
    expect_verdict(judge_shot(sheet, plain_scan(), "A1"), "altered");
    free(sheet.light.values);
    free(donor.light.values);
}

Test(forgery, a_blank_patch_is_reported) {
    const paper sheet = print_specimen("A1", 0);
    paper_paint(sheet, SQUARE, 1);
    const outcome result = judge_shot(sheet, plain_scan(), "A1");
    expect_verdict(result, "match");
    expect_region(result, "missing", SQUARE);
    expect_text(result.out, "missing or covered");
    free(sheet.light.values);
}

Test(forgery, a_genuine_scrap_never_makes_a_match) {
    const paper genuine = print_specimen("A1", 0);
    const paper sheet = print_specimen("A2", 0);
    const fleuron_box scrap = {0, 0, 36, 60};
    const paper blurred = paper_copy(sheet);
    fl_plane_blur(sheet.light, blurred.light, 0.2 * PAPER_PX_PER_MM);
    paper_paste(blurred, genuine, scrap, (fleuron_point){0, 0});
    cr_expect_neq(judge_shot(blurred, plain_scan(), "A1").status, 0);
    paper_paste(sheet, genuine, scrap, (fleuron_point){0, 0});
    expect_verdict(judge_shot(sheet, plain_scan(), "A1"), "altered");
    paper_paint(sheet, (fleuron_box){scrap.right, 0, 96, 60}, 1);
    const outcome alone = judge_shot(sheet, plain_scan(), "A1");
    expect_verdict(alone, "inconclusive");
    cr_expect(json_number(alone, "log10_false_accept") < -9 && json_number(alone, "coverage") < 0.5);
    free(genuine.light.values);
    free(sheet.light.values);
    free(blurred.light.values);
}

#define STOCK DESIGN_HEAD("96 x 60 mm") "  - {name: ground, kind: field, ink: mist, mark: design}\n"

Test(forgery, two_passes_are_registered_apart_and_both_are_needed) {
    write_text("design.yaml", STOCK "  - {name: seal, kind: rosette, size: 34, at: [28, 30], ink: plum, halo: none}\n");
    uint64_t seed = 9;
    fleuron_artwork *artwork = build_specimen("A1");
    const impression overprint = {.pass = FLEURON_PASS_DOCUMENT, .offset_mm = {0.9, -0.6}, .radians = 0.006};
    const paper sheet = paper_blank(fleuron_artwork_page(artwork));
    paper_print(sheet, artwork, overprint, &seed);
    cr_expect_neq(judge_shot(sheet, plain_scan(), "A1").status, 0);

    paper_paint(sheet, (fleuron_box){0, 0, 96, 60}, 1);
    paper_print(sheet, artwork, (impression){.pass = FLEURON_PASS_STOCK}, &seed);
    const outcome blank = judge_shot(sheet, plain_scan(), "A1");
    expect_verdict(blank, "no-match");
    expect_text(blank.out, "genuine stock");

    paper_print(sheet, artwork, overprint, &seed);
    const outcome issued = judge_shot(sheet, plain_scan(), "A1");
    expect_verdict(issued, "match");
    expect_text(issued.out, "\"proves\":\"document\"");
    const outcome other = FLEURON("verify", "design.yaml", "--serial", "A2", "--json", "shot.jpg");
    expect_verdict(other, "no-match");
    expect_text(other.out, "genuine stock, but it wasn't issued as this document");
    expect_text(other.out, "\"genuine_stock\":true");
    free(sheet.light.values);
    fleuron_artwork_free(artwork);
}

Test(forgery, stock_alone_proves_only_the_design) {
    write_text("design.yaml", STOCK);
    const paper sheet = print_specimen("A1", 0);
    const outcome result = judge_shot(sheet, plain_scan(), "B7");
    expect_verdict(result, "match");
    expect_text(result.out, "\"proves\":\"design\"");
    free(sheet.light.values);
}
