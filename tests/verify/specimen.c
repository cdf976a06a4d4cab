#include "specimen.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

void enter_specimen(void) {
    enter_scratch();
    write_text("design.yaml", CARD);
    setenv("FLEURON_KEY", DEMO_KEY, 1);
}

fleuron_artwork *build_specimen(const char *serial) {
    fleuron_error error = {0};
    fleuron_design *design = fleuron_design_load("design.yaml", &error);
    fleuron_key *key = fleuron_key_load(DEMO_KEY, NULL, &error);
    fleuron_document *document = fleuron_document_new(serial, &error);
    cr_assert(design != NULL && key != NULL && document != NULL, "%s", error.message);
    fleuron_artwork *artwork = fleuron_artwork_build(design, key, document, &error);
    cr_assert_not_null(artwork, "%s", error.message);
    fleuron_document_free(document);
    fleuron_key_free(key);
    fleuron_design_free(design);
    return artwork;
}

paper print_specimen(const char *serial, size_t side) {
    uint64_t seed = 7;
    fleuron_artwork *artwork = build_specimen(serial);
    const paper sheet = paper_blank(fleuron_artwork_page(artwork));
    paper_print(sheet, artwork, (impression){.side = side, .pass = FLEURON_PASS_STOCK}, &seed);
    paper_print(sheet, artwork, (impression){.side = side, .pass = FLEURON_PASS_DOCUMENT}, &seed);
    fleuron_artwork_free(artwork);
    return sheet;
}

shot plain_scan(void) {
    return (shot){.pixels_per_mm = 300 / 25.4,
                  .margin_mm = 3,
                  .radians = 0.02,
                  .wobble_mm = 0.05,
                  .blur_mm = 0.05,
                  .noise = 0.01,
                  .ground = 0.95,
                  .quality = 85,
                  .seed = 11};
}

outcome judge_shot(paper sheet, shot how, const char *serial) {
    save_shot(sheet, how, "shot.jpg");
    return FLEURON("verify", "design.yaml", "--serial", serial, "--json", "shot.jpg");
}

void expect_verdict(outcome result, const char *verdict) {
    g_autofree char *member = g_strdup_printf("\"verdict\":\"%s\"", verdict);
    const int negative = strcmp(verdict, "inconclusive") == 0 ? 3 : 1;
    cr_expect(strstr(result.out, member) != NULL, "wanted %s: %s%s", verdict, result.out, result.err);
    cr_expect_eq(result.status, strcmp(verdict, "match") == 0 ? 0 : negative);
}

double json_number(outcome result, const char *name) {
    g_autofree char *member = g_strdup_printf("\"%s\":", name);
    const char *found = strstr(result.out, member);
    cr_assert_not_null(found, "no %s in %s%s", name, result.out, result.err);
    return g_ascii_strtod(found + strlen(member), NULL);
}

void expect_region(outcome result, const char *kind, fleuron_box box_mm) {
    g_autofree char *start = g_strdup_printf("\"regions\":[{\"kind\":\"%s\"", kind);
    expect_text(result.out, start);
    const double across =
        fmax(fabs(json_number(result, "left_mm") - box_mm.left), fabs(json_number(result, "right_mm") - box_mm.right));
    const double down =
        fmax(fabs(json_number(result, "top_mm") - box_mm.top), fabs(json_number(result, "bottom_mm") - box_mm.bottom));
    cr_expect_leq(fmax(across, down), 7, "%s", result.out);
}
