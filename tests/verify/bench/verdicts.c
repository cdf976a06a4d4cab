/* Prints every built-in design on simulated paper, wears it, scans or photographs it, and counts the verdicts. */
#include "../camera.h"
#include "base/list.h"
#include "bench/harness/bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PICTURE "picture.jpg"

enum {
    PASTED_MM = 30,
    TABLE_ROWS = 10000
};

/* The first are genuine sheets, by camera. */
typedef enum trial {
    TRIAL_OTHER_SERIAL = CAMERA_COUNT,
    TRIAL_OTHER_FIELD,
    TRIAL_OTHER_KEY,
    TRIAL_PASTED,
    TRIAL_COUNT
} trial;

static const char *const trial_names[TRIAL_COUNT] = {
    "Genuine, 600 dpi scan",        "Genuine, 300 dpi scan",
    "Genuine, 200 dpi office scan", "Genuine, phone",
    "Another serial, 300 dpi",      "Another field, 300 dpi",
    "Another key, 300 dpi",         "A 30 mm square from another serial, 300 dpi"};

typedef struct tally {
    int verdicts[TRIAL_COUNT][2][FLEURON_VERDICT_ALTERED + 1]; /* by printer */
    int sheets, well_placed;
} tally;

typedef struct subject {
    const char *name;
    fleuron_design *design;
    fleuron_document *documents[3]; /* the genuine one, another serial, and one with another field */
    fleuron_artwork *artworks[2];
    fleuron_verifier *verifiers[4]; /* for each document, and then for another key */
} subject;

static fleuron_error error;

static void *needed(void *result) {
    require(result != NULL, &error);
    return result;
}

static fleuron_document *make_document(const fleuron_design *design, const char *serial, const char *unprinted) {
    fleuron_document *document = needed(fleuron_document_new(serial, &error));
    bool added = fleuron_document_add_field(document, "unprinted", unprinted, &error);
    for (size_t i = 0; added && fleuron_design_field(design, i) != NULL; i++) {
        added = fleuron_document_add_field(document, fleuron_design_field(design, i), "Sample 12", &error);
    }
    return needed(added ? document : NULL);
}

static subject open_subject(const char *name, const fleuron_key *key, const fleuron_key *other_key) {
    subject made = {.name = name, .design = needed(fleuron_design_load(name, &error))};
    for (int i = 0; i < 3; i++) {
        made.documents[i] = make_document(made.design, i == 1 ? "A0002" : "A0001", i == 2 ? "1" : "");
    }
    for (int i = 0; i < 2; i++) {
        made.artworks[i] = needed(fleuron_artwork_build(made.design, key, made.documents[i], &error));
    }
    for (int i = 0; i < 4; i++) {
        const fleuron_document *document = made.documents[i % 3];
        made.verifiers[i] =
            needed(fleuron_verifier_new(made.design, i == 3 ? other_key : key, &document, 1, 0, &error));
    }
    return made;
}

static void close_subject(subject *done) {
    for (int i = 0; i < 4; i++) {
        fleuron_verifier_free(done->verifiers[i]);
    }
    for (int i = 0; i < 3; i++) {
        fleuron_document_free(done->documents[i]);
    }
    fleuron_artwork_free(done->artworks[0]);
    fleuron_artwork_free(done->artworks[1]);
    fleuron_design_free(done->design);
}

static paper printed(const fleuron_artwork *artwork, impression how, uint64_t *seed) {
    const paper sheet = paper_blank(fleuron_artwork_page(artwork));
    for (int pass = 0; pass < 2; pass++) {
        how.pass = (fleuron_pass)pass;
        paper_print(sheet, artwork, how, seed);
    }
    return sheet;
}

static bool is_line_work(paper sheet, fleuron_box box) {
    int lined = 0;
    for (int spot = 0; spot < 100; spot++) {
        const int row = spot / 10;
        const int x = (int)((box.left + 3 * (spot % 10)) * PAPER_PX_PER_MM);
        const int y = (int)((box.top + 3 * row) * PAPER_PX_PER_MM);
        float darkest = 1;
        for (int i = 0; i < 60; i++) {
            darkest = fminf(darkest, fminf(fl_plane_row(sheet.light, y + i)[x], fl_plane_row(sheet.light, y)[x + i]));
        }
        lined += darkest < 0.9F;
    }
    return lined >= 85;
}

static fleuron_box square_of_line_work(paper sheet, uint64_t *seed) {
    fleuron_box box = {0};
    for (int attempt = 0; attempt == 0 || (attempt < 500 && !is_line_work(sheet, box)); attempt++) {
        box.left = chance(seed, 0, sheet.size_mm.x - PASTED_MM);
        box.top = chance(seed, 0, sheet.size_mm.y - PASTED_MM);
        box = (fleuron_box){box.left, box.top, box.left + PASTED_MM, box.top + PASTED_MM};
    }
    return box;
}

/* Every contradicted region has its middle within the box. */
static bool is_well_placed(const fleuron_finding *finding, fleuron_box box) {
    const fleuron_region *region = NULL;
    for (size_t i = 0;
         (region = fleuron_finding_region(finding, i)) != NULL && region->kind == FLEURON_REGION_CONTRADICTED; i++) {
        const fleuron_point middle = {(region->box_mm.left + region->box_mm.right) / 2,
                                      (region->box_mm.top + region->box_mm.bottom) / 2};
        if (middle.x < box.left || middle.x > box.right || middle.y < box.top || middle.y > box.bottom) {
            return false;
        }
    }
    return finding->verdict == FLEURON_VERDICT_ALTERED;
}

static void judge(const subject *design, int kind, printer press, fleuron_box pasted, tally *sum) {
    const bool claims_another = kind >= TRIAL_OTHER_SERIAL && kind <= TRIAL_OTHER_KEY;
    const fleuron_verifier *verifier = design->verifiers[claims_another ? 1 + kind - TRIAL_OTHER_SERIAL : 0];
    fleuron_scan *scan = needed(fleuron_scan_open(PICTURE, 0, &error));
    fleuron_finding *finding = needed(fleuron_verifier_judge(verifier, scan, 0, &error));
    sum->verdicts[kind][press][finding->verdict]++;
    sum->well_placed += kind == TRIAL_PASTED && is_well_placed(finding, pasted);
    fprintf(stderr, "%s, %s: %s: %s, score %.1f, coverage %.2f\n", design->name,
            press == PRINTER_PRESS ? "press" : "laser", trial_names[kind], fleuron_verdict_name(finding->verdict),
            finding->score, finding->coverage);
    fleuron_finding_free(finding);
    fleuron_scan_free(scan);
}

static void try_sheet(const subject *design, printer press, uint64_t seed, tally *sum) {
    const impression how = {.printer = press,
                            .side = (size_t)chance(&seed, 0, (double)fleuron_design_page(design->design)->side_count)};
    const paper sheet = printed(design->artworks[0], how, &seed);
    const paper donor = printed(design->artworks[1], how, &seed);
    const fleuron_box box = square_of_line_work(donor, &seed);
    paper_wear(sheet, &seed);
    sum->sheets++;
    for (int kind = 0; kind < CAMERA_COUNT; kind++) {
        save_shot(sheet, shot_at_random((camera)kind, sheet.size_mm, &seed), PICTURE);
        judge(design, kind, press, box, sum);
        for (int other = TRIAL_OTHER_SERIAL; kind == CAMERA_SCAN300 && other <= TRIAL_OTHER_KEY; other++) {
            judge(design, other, press, box, sum);
        }
    }
    const double slip_mm = chance(&seed, -0.3, 0.3);
    paper_paste(sheet, donor, box, (fleuron_point){slip_mm, chance(&seed, -0.3, 0.3)});
    save_shot(sheet, shot_at_random(CAMERA_SCAN300, sheet.size_mm, &seed), PICTURE);
    judge(design, TRIAL_PASTED, press, box, sum);
    free(sheet.light.values);
    free(donor.light.values);
}

static void print_tally(const tally *sum) {
    static const fleuron_verdict columns[] = {FLEURON_VERDICT_MATCH, FLEURON_VERDICT_NO_MATCH, FLEURON_VERDICT_ALTERED,
                                              FLEURON_VERDICT_INCONCLUSIVE};
    puts("| Simulated case (press + laser) | `match` | `no-match` | `altered` | `inconclusive` "
         "|\n|---|---|---|---|---|");
    for (int kind = 0; kind < TRIAL_COUNT; kind++) {
        printf("| %s |", trial_names[kind]);
        for (size_t i = 0; i < FL_COUNT(columns); i++) {
            const int on_press = sum->verdicts[kind][PRINTER_PRESS][columns[i]];
            const int on_laser = sum->verdicts[kind][PRINTER_LASER][columns[i]];
            if (on_press + on_laser == 0) {
                printf(" 0 |");
            } else {
                printf(" %d + %d |", on_press, on_laser);
            }
        }
        putchar('\n');
    }
    printf("\n%d of the pasted squares were reported in the right place, and nowhere else.\n", sum->well_placed);
}

static void save_scan_to_time(const void *unused) {
    (void)unused;
    uint64_t seed = 1;
    fleuron_artwork *artwork = demo_artwork("certificate");
    const paper sheet = printed(artwork, (impression){.printer = PRINTER_PRESS}, &seed);
    paper_wear(sheet, &seed);
    save_shot(sheet, shot_at_random(CAMERA_SCAN300, sheet.size_mm, &seed), PICTURE);
    free(sheet.light.values);
    fleuron_artwork_free(artwork);
}

/* The scan is made in a process of its own, so that its memory isn't counted. */
static bool report_speed(void) {
    measure(save_scan_to_time, NULL, 1);
    FILE *table = needed(fopen("rows.csv", "w"));
    fputs("serial\n", table);
    for (int row = TABLE_ROWS; row > 0; row--) {
        fprintf(table, "A%04d\n", row);
    }
    require(fclose(table) == 0, &error);
    const cost alone = MEASURE_FLEURON(3, "verify", "certificate", "-k", DEMO_KEY, "--serial", "A0001", PICTURE);
    const cost listed = MEASURE_FLEURON(3, "verify", "certificate", "-k", DEMO_KEY, "--data", "rows.csv", PICTURE);
    printf("| `certificate`, A4 at 300 dpi | Wall s | CPU s | Peak MB |\n|---|---|---|---|\n");
    printf("| `--serial` | %.1f | %.1f | %.0f |\n", alone.wall_s, alone.cpu_s, alone.peak_mb);
    printf("| `--data`, %d rows | %.1f | %.1f | %.0f |\n", TABLE_ROWS, listed.wall_s, listed.cpu_s, listed.peak_mb);
    printf("\nThe table takes %.1f times as long; the target is at most 3.\n\n", listed.wall_s / alone.wall_s);
    return listed.wall_s <= 3 * alone.wall_s;
}

static double share(const tally *sum, int first_kind, int last_kind, fleuron_verdict verdict) {
    double counts[2] = {0, 0};
    for (int kind = first_kind; kind <= last_kind; kind++) {
        for (fleuron_verdict given = 0; given <= FLEURON_VERDICT_ALTERED; given++) {
            counts[given == verdict] +=
                sum->verdicts[kind][PRINTER_PRESS][given] + sum->verdicts[kind][PRINTER_LASER][given];
        }
    }
    return counts[1] / (counts[0] + counts[1]);
}

static bool meets_targets(const tally *sum) {
    return share(sum, CAMERA_SCAN600, CAMERA_SCAN300, FLEURON_VERDICT_MATCH) >= 0.99 &&
           share(sum, CAMERA_OFFICE200, CAMERA_PHONE, FLEURON_VERDICT_MATCH) >= 0.95 &&
           share(sum, CAMERA_SCAN600, CAMERA_PHONE, FLEURON_VERDICT_NO_MATCH) == 0 &&
           share(sum, CAMERA_SCAN600, CAMERA_PHONE, FLEURON_VERDICT_ALTERED) == 0 &&
           share(sum, TRIAL_OTHER_SERIAL, TRIAL_OTHER_KEY, FLEURON_VERDICT_MATCH) == 0 &&
           share(sum, TRIAL_OTHER_SERIAL, TRIAL_OTHER_KEY, FLEURON_VERDICT_NO_MATCH) >= 0.95 &&
           sum->well_placed >= 0.9 * sum->sheets;
}

/* Arguments: the first seed, how many seeds, and any designs in place of the built-in ones. */
int main(int count, char **words) {
    const uint64_t first_seed = count > 1 ? strtoull(words[1], NULL, 10) : 1000;
    const uint64_t seeds = count > 2 ? strtoull(words[2], NULL, 10) : 1;
    const bool quick = count > 3 || report_speed();
    fleuron_key *key = needed(fleuron_key_load(DEMO_KEY, NULL, &error));
    fleuron_key *other_key = needed(fleuron_key_generate(&error));
    tally sum = {0};
    for (size_t i = 0; count > 3 ? 3 + i < (size_t)count : fleuron_pattern_at(i) != NULL; i++) {
        subject design = open_subject(count > 3 ? words[3 + i] : fleuron_pattern_at(i)->name, key, other_key);
        for (uint64_t sheet = 2 * first_seed; sheet < 2 * (first_seed + seeds); sheet++) {
            try_sheet(&design, (printer)(sheet % 2),
                      sheet * 10000 + 20 * (uint64_t)design.name[0] + strlen(design.name), &sum);
        }
        close_subject(&design);
    }
    print_tally(&sum);
    fleuron_key_free(key);
    fleuron_key_free(other_key);
    return quick && meets_targets(&sum) ? 0 : 1;
}
