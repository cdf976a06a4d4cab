#include "faults/allocation.h"
#include "key/sample.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <fleuron/fleuron.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define EVERYTHING SOURCE_FOLDER "/tests/faults/everything.yaml"
#define SMALL                                                                                                          \
    "format: 1\nid: small\npage: 30 x 24 mm\nlayers:\n  - {name: seal, kind: rosette, size: 21 mm, pitch: 1 mm}\n"

static fleuron_key *key;
static fleuron_document *document;
static fleuron_design *design;
static fleuron_artwork *artwork;

static void set_up(void) {
    enter_scratch();
    setenv("SOURCE_DATE_EPOCH", "0", 1);
    key = fl_key_sample(1, NULL);
    document = fleuron_document_new("7", NULL);
    cr_assert(fleuron_document_add_field(document, "name", "Zoë", NULL));
    write_text("small.yaml", SMALL);
    write_text("rows.csv", "Sample list\n\nSerial;Name\n7;Zoë\n8;\"A; B\"\n");
}

static void use_design(const char *path) {
    fleuron_error error = {0};
    design = fleuron_design_load(path, &error);
    artwork = design != NULL ? fleuron_artwork_build(design, key, document, &error) : NULL;
    cr_assert_not_null(artwork, "%s", error.message);
}

static void tear_down(void) {
    fleuron_artwork_free(artwork);
    fleuron_design_free(design);
    fleuron_document_free(document);
    fleuron_key_free(key);
    leave_scratch();
}

TestSuite(memory, .init = set_up, .fini = tear_down, .timeout = 600);

/* After a success only, so that what a failure leaves behind is noticed. */
static bool remove_outputs(void) {
    glob_t found;
    cr_assert_eq(glob("out*", 0, NULL, &found), 0);
    size_t size = 0;
    const char *first = read_file(found.gl_pathv[0], &size);
    note_result(first, size);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        unlink(found.gl_pathv[i]);
    }
    globfree(&found);
    return true;
}

static bool save_and_load_key(fleuron_error *error) {
    if (!fleuron_key_save(key, "out.key", NULL, error)) {
        return false;
    }
    fleuron_key *loaded = fleuron_key_load("out.key", NULL, error);
    fleuron_key_free(loaded);
    return remove_outputs() && loaded != NULL;
}

Test(memory, keys) {
    cr_expect_geq(fail_each_allocation(save_and_load_key), 3);
}

static bool load_design(fleuron_error *error) {
    fleuron_design *loaded = fleuron_design_load(EVERYTHING, error);
    if (loaded != NULL) {
        note_result(fleuron_design_fingerprint(loaded), strlen(fleuron_design_fingerprint(loaded)));
    }
    fleuron_design_free(loaded);
    return loaded != NULL;
}

Test(memory, designs) {
    cr_expect_geq(fail_each_allocation(load_design), 10);
}

static void note_curves(const fleuron_artwork *built) {
    double sum = 0;
    for (size_t i = 0; fleuron_artwork_paint(built, 0, i) != NULL; i++) {
        const fleuron_paint *paint = fleuron_artwork_paint(built, 0, i);
        for (size_t j = 0; j < paint->path_count; j++) {
            sum +=
                paint->paths[j].points_mm[3 * paint->paths[j].segment_count].x + (double)paint->paths[j].segment_count;
        }
    }
    note_result(&sum, sizeof sum);
}

static bool build(fleuron_error *error) {
    fleuron_layout *layout = fleuron_layout_new(design, key, 1, error);
    fleuron_artwork *built = layout != NULL ? fleuron_layout_artwork(layout, document, 1, error) : NULL;
    if (built != NULL) {
        note_curves(built);
    }
    fleuron_artwork_free(built);
    fleuron_layout_free(layout);
    return built != NULL;
}

Test(memory, building) {
    use_design(EVERYTHING);
    cr_expect_geq(fail_each_allocation(build), 30);
}

static const char *output_path;
static fleuron_output_options output;

static bool write_artwork(fleuron_error *error) {
    return fleuron_artwork_write(artwork, output_path, &output, error) && remove_outputs();
}

static void fail_writing(const char *path, fleuron_press press, const char *under) {
    output = (fleuron_output_options)FLEURON_OUTPUT_OPTIONS;
    output.dpi = strstr(path, ".png") != NULL || strstr(path, ".tif") != NULL ? 100 : 0;
    output.threads = 1;
    output.press = press;
    output.marks = press == FLEURON_PRESS_SPOT;
    output.under = under;
    output_path = path;
    cr_expect_geq(fail_each_allocation(write_artwork), 4, "%s", path);
}

Test(memory, writing_pictures) {
    use_design(EVERYTHING);
    fail_writing("out.png", FLEURON_PRESS_NONE, NULL);
    fail_writing("out-{ink}.tif", FLEURON_PRESS_NONE, NULL);
    fail_writing("out.svg", FLEURON_PRESS_NONE, NULL);
}

Test(memory, writing_pdf) {
    use_design(EVERYTHING);
    cr_assert(fleuron_artwork_write(artwork, "letter.pdf", NULL, NULL));
    fail_writing("out.pdf", FLEURON_PRESS_SPOT, NULL);
    fail_writing("out.pdf", FLEURON_PRESS_CMYK, NULL);
    fail_writing("out.pdf", FLEURON_PRESS_NONE, "letter.pdf");
}

static bool issue_batch(fleuron_error *error) {
    fleuron_table_options reading = FLEURON_TABLE_OPTIONS;
    reading.bind = "name";
    fleuron_batch_options options = FLEURON_BATCH_OPTIONS;
    options.threads = 1;
    options.sheet = "A5";
    fleuron_table *table = fleuron_table_load("rows.csv", design, &reading, error);
    const bool issued = table != NULL && fleuron_batch_run(design, key, table, "out.pdf", NULL, &options, error);
    fleuron_table_free(table);
    return issued && remove_outputs();
}

Test(memory, batches) {
    use_design("small.yaml");
    cr_expect_geq(fail_each_allocation(issue_batch), 30);
}

static bool verify(fleuron_error *error) {
    fleuron_verifier *verifier = fleuron_verifier_new(design, key, (const fleuron_document *[]){document}, 1, 1, error);
    fleuron_scan *scan = verifier != NULL ? fleuron_scan_open("sheet.png", 1, error) : NULL;
    fleuron_finding *finding = scan != NULL ? fleuron_verifier_judge(verifier, scan, 0, error) : NULL;
    const bool matched = finding != NULL && finding->verdict == FLEURON_VERDICT_MATCH;
    const bool mapped = matched && fleuron_finding_write_map(finding, "out.png", error) && remove_outputs();
    fleuron_finding_free(finding);
    fleuron_scan_free(scan);
    fleuron_verifier_free(verifier);
    return mapped;
}

/* Above all, running short of memory must never turn a genuine sheet into another verdict. */
Test(memory, verifying) {
    use_design("small.yaml");
    fleuron_output_options options = FLEURON_OUTPUT_OPTIONS;
    options.dpi = 300;
    cr_assert(fleuron_artwork_write(artwork, "sheet.png", &options, NULL));
    cr_expect_geq(fail_each_allocation(verify), 30);
}

static bool check(fleuron_error *error) {
    fleuron_check_options options = FLEURON_CHECK_OPTIONS;
    options.process = FLEURON_PROCESS_LASER;
    options.threads = 1;
    fleuron_report *report = fleuron_check(design, &options, error);
    if (report != NULL) {
        note_result(fleuron_report_problem(report, 0)->message, strlen(fleuron_report_problem(report, 0)->message));
    }
    fleuron_report_free(report);
    return report != NULL;
}

Test(memory, checking) {
    use_design("small.yaml");
    cr_expect_geq(fail_each_allocation(check), 30);
}
