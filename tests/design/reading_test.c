/* Designs as people save and type them, and what the parser's tables give. */
#include "base/measure.h"
#include "design/design.h"
#include "design/ornaments.h"
#include "support/expect.h"
#include "support/saving.h"

#include <glib.h>
#include <stdlib.h>

TestSuite(reading, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

static const char CLEAN[] = "format: 1\nid: café\npage: A4 landscape\ninks:\n  teal: \"#0b5c63\"\n"
                            "layers:\n  - name: seal\n    kind: rosette\n    width: 0.08 mm\n    at: [148.5, 30]\n"
                            "    lobes: 8\n    halo-fade: 2\n";

static fleuron_design *must_load(const char *path) {
    fleuron_error error = {0};
    fleuron_design *design = fleuron_design_load(path, &error);
    cr_assert_not_null(design, "%s", error.message);
    return design;
}

static fleuron_design *must_parse(const char *yaml) {
    write_text("typed.yaml", yaml);
    return must_load("typed.yaml");
}

static bool has_clean_fingerprint(fleuron_design *design) {
    fleuron_design *clean = must_parse(CLEAN);
    const bool same = strcmp(fleuron_design_fingerprint(design), fleuron_design_fingerprint(clean)) == 0;
    fleuron_design_free(clean);
    fleuron_design_free(design);
    return same;
}

Test(reading, any_encoding_and_line_end_gives_the_same_design) {
    const char *const encodings[] = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};
    const char *const ends[] = {"\n", "\r\n", "\r", "  \n", "\t\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(encodings) * G_N_ELEMENTS(ends); i++) {
        write_as("saved.yaml", CLEAN, encodings[i / G_N_ELEMENTS(ends)], ends[i % G_N_ELEMENTS(ends)]);
        cr_expect(has_clean_fingerprint(must_load("saved.yaml")), "variant %zu", i);
    }
}

Test(reading, other_spellings_give_the_same_design) {
    cr_expect(has_clean_fingerprint(must_parse(
        "\ufeff---\n# A comment\nLayers:\n- Lobes: 8\n  KIND: Rosette\n  halo_fade: 0,2 cm\n  width: 0,08mm\n"
        "  name: seal\n  at: [50%, 100% - 18 cm]\ninks: {teal: {color: 0B5C63}}\npage: a4 Landscape\nid: café\nformat: "
        "1\n...")));
}

Test(reading, any_edit_changes_the_fingerprint) {
    const char *const edits[][2] = {{"lobes: 8", "lobes: 9"}, {"0b5c63", "0b5c64"}, {"A4", "A5"}, {"seal", "seals"}};
    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        GString *yaml = g_string_new(CLEAN);
        g_string_replace(yaml, edits[i][0], edits[i][1], 1);
        cr_expect_not(has_clean_fingerprint(must_parse(yaml->str)), "%s", edits[i][1]);
        g_string_free(yaml, TRUE);
    }
}

Test(reading, lengths_and_papers) {
    const struct {
        const char *text;
        double mm;
    } lengths[] = {{"12", 12},      {"0,08 mm", 0.08}, {".5CM", 5},      {"1 in", 25.4},         {"72pt", 25.4},
                   {"80 µm", 0.08}, {"-3", -3},        {"0,125", 0.125}, {"50% - 1 cm + 2", 92}, {"1e1", 10}};
    for (size_t i = 0; i < G_N_ELEMENTS(lengths); i++) {
        double mm = 0;
        cr_expect(fl_measure_length(lengths[i].text, 200, &mm), "%s", lengths[i].text);
        cr_expect_float_eq(mm, lengths[i].mm, 1e-12, "%s", lengths[i].text);
    }
    fl_paper paper;
    cr_expect(fl_measure_paper("US Letter, landscape", &paper) && paper.width_mm == 279.4 && paper.height_mm == 215.9);
    cr_expect(fl_measure_paper("85,6×54mm", &paper) && paper.width_mm == 85.6 && paper.height_mm == 54);
    cr_expect(fl_measure_paper("2 x 4 in", &paper) && paper.width_mm == 50.8 && paper.height_mm == 101.6);
    cr_expect_not(fl_measure_paper("A4 or so", &paper));
}

Test(reading, rings_inherit_from_their_layer_and_merges_from_their_anchor) {
    fleuron_design *design = must_parse("format: 1\nid: t\nlayers:\n"
                                        "  - &first {name: a, kind: rosette, width: 0.2, rings: [{}, {width: 0.3}]}\n"
                                        "  - {width: 0.4, <<: *first, name: b}\n");
    const double widths_mm[2][2] = {{0.2, 0.3}, {0.4, 0.3}};
    for (size_t i = 0; i < 4; i++) {
        const fl_nest_layer *layer = (const fl_nest_layer *)design->layers.items[i / 2];
        cr_expect_eq(layer->rings.items[i % 2].lines.width_mm, widths_mm[i / 2][i % 2]);
    }
    fleuron_design_free(design);
}

Test(reading, fields_are_listed_once_and_constants_are_not_fields) {
    fleuron_design *design = must_parse("format: 1\nid: t\nconstants: {issuer: '{odd} name'}\nlayers:\n"
                                        "  - {name: a, kind: text, text: '{Issuer} {name} {serial} {{x}}'}\n"
                                        "  - {name: b, kind: field, microtext: '{NAME} {date}'}\n");
    cr_expect_str_eq(fleuron_design_field(design, 0), "name");
    cr_expect_str_eq(fleuron_design_field(design, 1), "date");
    cr_expect_null(fleuron_design_field(design, 2));
    fleuron_design_free(design);
}

Test(reading, an_edited_copy_that_keeps_its_id_is_warned_about) {
    const fleuron_pattern *pattern = NULL;
    for (size_t i = 0; (pattern = fleuron_pattern_at(i)) != NULL; i++) {
        GString *yaml = g_string_new(pattern->yaml);
        fleuron_design *copy = must_parse(g_string_append(yaml, "# Only a comment\n")->str);
        cr_expect_null(fleuron_design_warning(copy, 0));
        cr_assert_eq(g_string_replace(yaml, "\n  issuer: ", "\n  issuer: New ", 0), 1);
        fleuron_design *edited = must_parse(yaml->str);
        expect_text(fleuron_design_warning(edited, 0), "an id of its own");
        g_string_replace(yaml, "id: fleuron-", "id: my-", 1);
        fleuron_design *renamed = must_parse(yaml->str);
        cr_expect_null(fleuron_design_warning(renamed, 0));
        fleuron_design_free(copy);
        fleuron_design_free(edited);
        fleuron_design_free(renamed);
        g_string_free(yaml, TRUE);
    }
}
