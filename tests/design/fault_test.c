/* Each fault is refused with its file, its line and a remedy. */
#include "support/expect.h"

#include <fleuron/design.h>
#include <glib.h>
#include <stdlib.h>

TestSuite(faults, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

#define HEAD "format: 1\nid: test\n"
#define LAYER(settings) HEAD "layers:\n  - {name: a, " settings "}\n"
#define ROSETTE(lines) HEAD "layers:\n  - name: a\n    kind: rosette\n" lines

static void expect_fault(const char *yaml, fleuron_status status, const char *place, const char *remedy) {
    fleuron_error error = {0};
    fleuron_design *design = fleuron_design_parse(yaml, strlen(yaml), "d.yaml", &error);
    cr_expect_null(design, "accepted: %.300s", yaml);
    cr_expect_eq(error.status, status, "%s", error.message);
    cr_expect(g_str_has_prefix(error.message, place), "\"%s\" is not at %s", error.message, place);
    expect_text(error.message, remedy);
    fleuron_design_free(design);
}

static const struct {
    const char *yaml, *place, *remedy;
} FAULTS[] = {
    {"", "d.yaml:1:", "empty"},
    {"just some words\n", "d.yaml:1:", "not a design"},
    {"id: test\nlayers: [{name: a, kind: rosette}]\n", "d.yaml:1:", "`format` is missing"},
    {"format: 2\nholograms: yes\n", "d.yaml:1:", "a later one"},
    {"format: 1\nlayers: [{name: a, kind: rosette}]\n", "d.yaml:1:", "`id` is missing"},
    {"format: 1\nid: \u201ctest\u201d\n", "d.yaml:2:", "only letters"},
    {HEAD "layers: []\n", "d.yaml:3:", "no layers"},
    {HEAD "page: A44\n", "d.yaml:3:", "Letter"},
    {HEAD "id: other\n", "d.yaml:3:", "twice"},
    {HEAD "inks:\n  teal: #0b5c63\n", "d.yaml:4:", "comment"},
    {HEAD "inks:\n  teal: green\n", "d.yaml:4:", "not a colour"},
    {HEAD "inks:\n  teal: {colour: '#012', cmyk: [1, 0.5, 0, 0]}\n", "d.yaml:4:", "percentages"},
    {HEAD "inks:\n  teal: '#012'\n  Teal: '#345'\n", "d.yaml:5:", "twice"},
    {HEAD "layers:\n\t- name: a\n", "d.yaml:4:", "tab"},
    {HEAD "layers:\n  - name: a\n\u00a0\u00a0\u00a0\u00a0kind: field\n", "d.yaml:5:", "no-break space"},
    {"format: 1\nid:\u00a0test\npage: A4\n", "d.yaml:2:", "no-break space"},
    {"```yaml\n" HEAD, "d.yaml:1:", "Markdown fence"},
    {HEAD "title: a\x01\n", "d.yaml:3:", "control character"},
    {HEAD "layers: *nowhere\n", "d.yaml:3:", "anchor"},
    {HEAD "layers: &self [*self]\n", "d.yaml:3:", "anchor"},
    {LAYER("kind: field") "---\nformat: 1\n", "d.yaml:6:", "one design a file"},
    {LAYER("kind: rosete"), "d.yaml:4:", "did you mean \"rosette\""},
    {LAYER("kind: field, widht: 1"), "d.yaml:4:", "did you mean \"width\""},
    {LAYER("kind: field, width: 0,08 mm"), "d.yaml:4:", "decimals with a point"},
    {LAYER("kind: field, at: [85,6, 54]"), "d.yaml:4:", "decimal comma"},
    {LAYER("kind: curve, net: [[1,5, 2], [3, 4], [5, 6], [7, 8]]"), "d.yaml:4:", "decimal comma"},
    {LAYER("kind: field, at: [1, 2, 3]"), "d.yaml:4:", "[x, y]"},
    {LAYER("kind: field, ink: red"), "d.yaml:4:", "teal"},
    {LAYER("kind: text, text: {name}"), "d.yaml:4:", "quotes"},
    {LAYER("kind: text, text: 'a {b'"), "d.yaml:4:", "{{"},
    {LAYER("kind: text, text: '{serial}', mark: design"), "d.yaml:4:", "pre-printed"},
    {LAYER("kind: solid, picture: logo.png"), "d.yaml:4:", "no picture at logo.png"},
    {LAYER("kind: solid, text: A, shape: box"), "d.yaml:4:", "only one"},
    {LAYER("kind: field, relief: {heights: [[0, 1], [1]]}"), "d.yaml:4:", "ragged"},
    {LAYER("kind: border, depth: 120"), "d.yaml:4:", "too deep"},
    {LAYER("kind: border, form: band, margin: 5"), "d.yaml:4:", "`margin` doesn't go with"},
    {LAYER("kind: border, form: oval, corner: 5"), "d.yaml:4:", "`corner` doesn't go with"},
    {LAYER("kind: border, length: 50"), "d.yaml:4:", "`length` doesn't go with"},
    {LAYER("kind: field, corner: 5"), "d.yaml:4:", "no `size`"},
    {LAYER("kind: text, text: A, halo-fade: 5"), "d.yaml:4:", "needs a halo"},
    {LAYER("kind: curve, net: [[1, 2], [3, 4], [5, 2], [7, 8]], latent: A"), "d.yaml:4:", "no `depth`"},
    {LAYER("kind: solid, polygon: [[1, 2], [3, 4], [5, 2]], at: [9, 9]"), "d.yaml:4:", "`at` doesn't go with"},
    {LAYER("kind: solid, text: A, invert: true"), "d.yaml:4:", "`invert` doesn't go with"},
    {LAYER("kind: surface, camera: {projection: parallel, distance: 4}"), "d.yaml:4:", "`distance` doesn't go with"},
    {LAYER("kind: surface, heights: [[0, 1], [1, 0]]"), "d.yaml:4:", "`heights` need"},
    {HEAD "title: \u00e9\u00e9\nlayers:\n- name: \u00e9\n  kind: text\n  text: Entr\u00e9e #{serial}\n",
     "d.yaml:7:", "in quotes"},
    {HEAD "constants:\n  room: Room #5\n", "d.yaml:4:", "in quotes"},
    {LAYER("kind: text, text: \u201cNo. {serial}\u201d"), "d.yaml:4:", "curly quotes"},
    {HEAD "inks: {white: '#fff'}\nlayers: [{name: a, kind: field}]\n", "d.yaml:4:", "every ink is white"},
    {LAYER("kind: rosette, repeat: {count: 3}"), "d.yaml:4:", "`step"},
    {LAYER("kind: field") "  - {name: A, kind: field}\n", "d.yaml:5:", "line 4"},
    {ROSETTE("    width: 1,250 mm\n"), "d.yaml:6:", "decimal point"},
    {ROSETTE("    width: 0.08 furlongs\n"), "d.yaml:6:", "mm, cm"},
    {ROSETTE("    width: .nan\n"), "d.yaml:6:", "needs a length"},
    {ROSETTE("    width: 1e999\n"), "d.yaml:6:", "needs a length"},
    {ROSETTE("    width: -1\n"), "d.yaml:6:", "from 0.01 to 10 mm"},
    {ROSETTE("    lobes: 7.5\n"), "d.yaml:6:", "whole number"},
    {ROSETTE("    rings:\n      - {}\n      - {weave: waves}\n"), "d.yaml:8:", "did you mean \"wave\""},
};

Test(faults, each_names_its_line_and_remedy) {
    for (size_t i = 0; i < G_N_ELEMENTS(FAULTS); i++) {
        expect_fault(FAULTS[i].yaml, FLEURON_ERROR_DESIGN, FAULTS[i].place, FAULTS[i].remedy);
    }
}

static void expect_limit(const char *start, const char *repeated, size_t count, const char *end, const char *limit) {
    GString *yaml = g_string_new(start);
    for (size_t i = 0; i < count; i++) {
        g_string_append(yaml, repeated);
    }
    expect_fault(g_string_append(yaml, end)->str, FLEURON_ERROR_LIMIT, "d.yaml", limit);
    g_string_free(yaml, TRUE);
}

Test(faults, each_limit_is_named) {
    expect_limit(HEAD, "# a comment\n", 200000, "", "2 MiB");
    expect_limit(HEAD "layers: ", "[", 100000, "", "24 levels");
    expect_limit(HEAD "layers: [", "0, ", 400000, "]", "300000 values");
    expect_limit(HEAD "layers: [", "{}, ", 201, "]", "200 items");
    expect_limit(HEAD "title: ", "word ", 1000, "\n", "4000 bytes");
    expect_limit(HEAD "layers: [", "&a 0, ", 1001, "]", "1000 anchors");
    expect_limit(HEAD "a: &a [0, 0, 0, 0, 0, 0, 0, 0]\n", "", 0,
                 "b: &b [*a, *a, *a, *a, *a, *a, *a, *a]\nc: &c [*b, *b, *b, *b, *b, *b, *b, *b]\n"
                 "d: &d [*c, *c, *c, *c, *c, *c, *c, *c]\ne: &e [*d, *d, *d, *d, *d, *d, *d, *d]\n"
                 "f: &f [*e, *e, *e, *e, *e, *e, *e, *e]\n",
                 "aliases expanded");
    expect_limit(HEAD "page: 2000 x 100 mm\n", "", 0, "", "1500 mm");
    expect_limit(LAYER("kind: rosette, repeat: {count: 30, rows: 30, step: [1, 0], row-step: [0, 1]}"), "", 0, "",
                 "400 copies");
}

Test(faults, a_misspelt_built_in_gets_a_suggestion) {
    fleuron_error error = {0};
    cr_expect_null(fleuron_design_load("certficate", &error));
    cr_expect_eq(error.status, FLEURON_ERROR_FILE);
    expect_text(error.message, "did you mean \"certificate\"");
}

Test(faults, an_svg_that_needs_a_font_or_another_file_is_refused) {
    write_text("type.svg", "<svg xmlns='http://www.w3.org/2000/svg'><text>A</text></svg>");
    write_text("link.svg", "<svg xmlns='http://www.w3.org/2000/svg'><image href='a.png'/></svg>");
    expect_fault(LAYER("kind: solid, picture: type.svg"), FLEURON_ERROR_DESIGN, "d.yaml:4:", "outlines");
    expect_fault(LAYER("kind: solid, picture: link.svg"), FLEURON_ERROR_DESIGN, "d.yaml:4:", "embed");
}

Test(faults, no_name_is_no_design) {
    fleuron_error error = {0};
    cr_expect(fleuron_design_load(NULL, &error) == NULL && error.status == FLEURON_ERROR_ARGUMENT);
}

Test(faults, a_letter_that_another_code_page_would_read_otherwise_gets_a_warning) {
    static const char TURKISH[] = LAYER("kind: text, text: Do\xf0u");
    fleuron_design *design = fleuron_design_parse(TURKISH, strlen(TURKISH), "d.yaml", NULL);
    expect_text(fleuron_design_warning(design, 0), "d.yaml:4: the file is not UTF-8");
    cr_expect_null(fleuron_design_warning(design, 1));
    fleuron_design_free(design);
}
