/* Simulated scans and photos of genuine sheets, good and bad. */
#include "specimen.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

TestSuite(scans, .init = enter_specimen, .fini = leave_scratch, .timeout = 900);

static void expect_every_camera_to_match(printer press, uint64_t seed) {
    fleuron_artwork *artwork = build_specimen("A1");
    const paper sheet = paper_blank(fleuron_artwork_page(artwork));
    paper_print(sheet, artwork, (impression){.printer = press}, &seed);
    paper_wear(sheet, &seed);
    for (int kind = CAMERA_SCAN300; kind < CAMERA_COUNT; kind++) {
        expect_verdict(judge_shot(sheet, shot_at_random((camera)kind, sheet.size_mm, &seed), "A1"), "match");
    }
    expect_verdict(FLEURON("verify", "design.yaml", "--serial", "A2", "--json", "shot.jpg"), "no-match");
    free(sheet.light.values);
    fleuron_artwork_free(artwork);
}

Test(scans, a_worn_sheet_from_a_press_matches) {
    expect_every_camera_to_match(PRINTER_PRESS, 1);
}

Test(scans, a_worn_sheet_from_a_laser_printer_matches) {
    expect_every_camera_to_match(PRINTER_LASER, 2);
}

Test(scans, any_turn_mirror_ground_and_perspective_will_do_with_a_corner_gone) {
    const paper sheet = print_specimen("A1", 0);
    paper_paint(sheet, (fleuron_box){84, 48, 96, 60}, 0.05F);
    for (int i = 0; i < 4; i++) {
        shot how = plain_scan();
        how.radians = 0.6 + 1.45 * i;
        how.mirrored = i % 2 == 1;
        how.ground = i < 2 ? 0.05 : 1;
        how.tilt = (fleuron_point){0.05 * i, -0.04 * i};
        how.shading = 0.08 * i;
        how.margin_mm = i == 0 ? 60 : 10;
        expect_verdict(judge_shot(sheet, how, "A1"), "match");
    }
    free(sheet.light.values);
}

static void expect_turns_to_match(const char *design) {
    write_text("design.yaml", design);
    const paper sheet = print_specimen("A1", 0);
    shot how = plain_scan();
    for (int i = 0; i < 3; i++) {
        how.radians = 1.1 + 2 * i;
        how.mirrored = i == 1;
        how.ground = i == 2 ? 0.05 : 1;
        expect_verdict(judge_shot(sheet, how, "A1"), "match");
    }
    expect_verdict(FLEURON("verify", "design.yaml", "--serial", "A2", "--json", "shot.jpg"), "no-match");
    free(sheet.light.values);
}

Test(scans, one_rosette_matches_though_it_looks_the_same_many_ways_round) {
    expect_turns_to_match(DESIGN_HEAD("70 x 56 mm") "  - {name: seal, kind: rosette, size: 40}\n");
}

Test(scans, a_frame_alone_matches) {
    expect_turns_to_match(DESIGN_HEAD("90 x 64 mm") "  - {name: frame, kind: border}\n");
}

Test(scans, a_pale_field_alone_matches) {
    expect_turns_to_match(DESIGN_HEAD("80 x 56 mm") "  - {name: ground, kind: field, ink: mist}\n");
}

Test(scans, close_and_even_lines_are_never_called_false) {
    write_text("design.yaml", DESIGN_HEAD("60 x 30 mm") "  - {name: ground, kind: field, weave: parallel, warp: 1, "
                                                        "pitch: 0.3, width: 0.11, latent: OK}\n");
    must_succeed(FLEURON("render", "design.yaml", "--serial", "A1", "-o", "a.png"));
    expect_verdict(FLEURON("verify", "design.yaml", "--serial", "A1", "--json", "a.png"), "match");
    const paper sheet = print_specimen("A1", 0);
    uint64_t seed = 6;
    for (int kind = CAMERA_SCAN300; kind < CAMERA_COUNT; kind++) {
        const outcome result = judge_shot(sheet, shot_at_random((camera)kind, sheet.size_mm, &seed), "A1");
        cr_expect(result.status == 0 || result.status == 3, "camera %d: %s%s", kind, result.out, result.err);
    }
    free(sheet.light.values);
}

Test(scans, one_family_of_waves_is_never_called_false_and_needs_an_ornament_for_no_match) {
#define WAVES DESIGN_HEAD("72 x 48 mm") "  - {name: ground, kind: field, angle: 20, pitch: 0.5}\n"
    for (int ornaments = 0; ornaments < 2; ornaments++) {
        write_text("design.yaml", ornaments == 0 ? WAVES : WAVES "  - {name: seal, kind: rosette, size: 28}\n");
        const paper sheet = print_specimen("A1", 0);
        const outcome result = judge_shot(sheet, plain_scan(), "A1");
        cr_expect(result.status == 0 || (result.status == 3 && ornaments == 0), "%s%s", result.out, result.err);
        expect_verdict(judge_shot(sheet, plain_scan(), "A2"), ornaments == 0 ? "inconclusive" : "no-match");
        free(sheet.light.values);
    }
}

Test(scans, either_side_matches) {
    write_text("design.yaml", CARD "  - {name: reverse, kind: field, side: back, ink: teal}\n");
    for (size_t side = 0; side < 2; side++) {
        const paper sheet = print_specimen("A1", side);
        const outcome result = judge_shot(sheet, plain_scan(), "A1");
        expect_verdict(result, "match");
        expect_text(result.out, side == 0 ? "\"side\":\"front\"" : "\"side\":\"back\"");
        free(sheet.light.values);
    }
}

Test(scans, a_poor_picture_of_a_genuine_sheet_is_never_called_false) {
    const paper sheet = print_specimen("A1", 0);
    uint64_t seed = 3;
    int inconclusive = 0;
    for (int i = 0; i < 12; i++) {
        shot how = plain_scan();
        const double harm = (i < 6 ? 0.5 : 1) * chance(&seed, 0.9, 1.1);
        how.blur_mm += i % 6 == 0 ? 0.4 * harm : 0;
        how.pixels_per_mm -= i % 6 == 1 ? 9 * harm : 0;
        how.noise += i % 6 == 2 ? 0.4 * harm : 0;
        how.quality -= i % 6 == 3 ? (int)fmin(70 + 12 * harm, 84) : 0;
        how.threshold = i % 6 == 4 ? 1 - 0.4 * harm : 0;
        how.margin_mm = i % 6 == 5 ? -20 * harm : 3;
        const outcome result = judge_shot(sheet, how, "A1");
        cr_expect(result.status == 0 || result.status == 3, "case %d: %s%s", i, result.out, result.err);
        inconclusive += result.status == 3;
    }
    cr_expect_geq(inconclusive, 3);
    free(sheet.light.values);
}

Test(scans, lines_that_a_threshold_floods_or_erases_are_not_an_alteration) {
    write_text("design.yaml", must_succeed(FLEURON("patterns", "ticket")).out);
    const paper sheet = print_specimen("A1", 0);
    shot how = plain_scan();
    for (int i = 0; i < 3; i++) {
        how.threshold = 0.9 - 0.2 * i;
        const outcome result = judge_shot(sheet, how, "A1");
        cr_expect(result.status == 0 || result.status == 3, "case %d: %s%s", i, result.out, result.err);
    }
    free(sheet.light.values);
}

/* As a scanner app does: whatever is a tenth darker than its surroundings turns black, and the rest white. */
static void save_filtered(paper sheet, shot how, const char *path) {
    const fl_image image = take_shot(sheet, how);
    const fl_plane seen = new_plane((int)image.width, (int)image.height);
    const fl_plane around = new_plane(seen.width, seen.height);
    for (size_t i = 0; i < fl_plane_size(seen); i++) {
        seen.values[i] = image.pixels[i];
    }
    fl_plane_blur(seen, around, 4);
    FILE *file = fopen(path, "wb");
    cr_assert_not_null(file);
    fprintf(file, "P5 %d %d 255\n", seen.width, seen.height);
    for (size_t i = 0; i < fl_plane_size(seen); i++) {
        fputc(seen.values[i] < around.values[i] - 14 ? 0 : 255, file);
    }
    fclose(file);
    free(image.pixels);
    free(seen.values);
    free(around.values);
}

Test(scans, a_filtered_photo_is_found_and_other_lines_in_one_prove_nothing) {
    write_text("design.yaml", must_succeed(FLEURON("patterns", "id-card")).out);
    const paper sheet = print_specimen("A1", 0);
    uint64_t seed = 5;
    paper_wear(sheet, &seed);
    shot how = plain_scan();
    how.pixels_per_mm = 18;
    how.ground = 0.1;
    how.tilt = (fleuron_point){0.12, -0.08};
    how.radians = 0.25;
    save_filtered(sheet, how, "shot.pgm");
    write_text("rows.csv", "serial,name\nA1,\nA2,\n");
    expect_verdict(FLEURON("verify", "design.yaml", "--data", "rows.csv", "--json", "shot.pgm"), "match");
    must_succeed(FLEURON("keygen", "-o", "other.key"));
    expect_verdict(FLEURON("verify", "design.yaml", "-k", "other.key", "--json", "shot.pgm"), "inconclusive");
    free(sheet.light.values);
}

Test(scans, pale_lines_on_a_solid_match_as_a_file_and_are_not_false_when_they_overprint) {
    write_text("design.yaml",
               DESIGN_HEAD("44 x 44 mm") "  - {name: ground, kind: solid, size: [50, 50]}\n"
                                         "  - {name: seal, kind: rosette, size: 40, ink: mist, halo: none}\n");
    must_succeed(FLEURON("render", "design.yaml", "--serial", "A1", "-o", "a.png"));
    expect_verdict(FLEURON("verify", "design.yaml", "--serial", "A1", "--json", "a.png"), "match");
    const paper sheet = print_specimen("A1", 0);
    const outcome result = judge_shot(sheet, plain_scan(), "A1");
    cr_expect(result.status == 0 || result.status == 3, "%s%s", result.out, result.err);
    free(sheet.light.values);
}

Test(scans, a_blurred_picture_gets_advice_whatever_the_serial) {
    const paper sheet = print_specimen("A1", 0);
    shot how = plain_scan();
    how.blur_mm = 0.5;
    const outcome result = judge_shot(sheet, how, "A2");
    expect_verdict(result, "inconclusive");
    expect_text(result.out, "blurred");
    free(sheet.light.values);
}

Test(scans, a_page_of_type_is_something_else_unless_the_scanner_could_have_lost_the_lines) {
    uint64_t seed = 4;
    const paper sheet = paper_blank(&(fleuron_page){.width_mm = 96, .height_mm = 60});
    shot how = plain_scan();
    how.threshold = 0.6;
    paper_wear(sheet, &seed);
    write_text("design.yaml", CARD "  - {name: frame, kind: border, ink: teal}\n");
    expect_verdict(judge_shot(sheet, how, "A1"), "no-match");
    write_text("design.yaml", DESIGN_HEAD("96 x 60 mm") "  - {name: ground, kind: field, ink: mist}\n");
    const outcome result = judge_shot(sheet, how, "A1");
    expect_verdict(result, "inconclusive");
    expect_text(result.out, "black-and-white");
    free(sheet.light.values);
}
