/* Rendered files, through the command. */
#include "specimen.h"

#include <glib.h>

TestSuite(files, .init = enter_specimen, .fini = leave_scratch, .timeout = 900);

#define VERIFY(...) FLEURON("verify", "design.yaml", "--json", __VA_ARGS__)

static void render(const char *serial, const char *path) {
    must_succeed(FLEURON("render", "design.yaml", "--serial", serial, "-o", path));
}

static size_t count_text(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text++) {
        count++;
    }
    return count;
}

Test(files, every_format_matches_after_other_programs_have_rewritten_or_drawn_it) {
    render("A1", "a.pdf");
    render("A1", "a.svg");
    render("A1", "a.png");
    must_succeed(RUN("gs", "-q", "-sDEVICE=pdfwrite", "-o", "rewritten.pdf", "a.pdf"));
    must_succeed(RUN("qpdf", "--empty", "--pages", "a.pdf", "--", "--rotate=90", "stripped.pdf"));
    must_succeed(RUN("gs", "-q", "-sDEVICE=png16m", "-r300", "-o", "ghostscript.png", "a.pdf"));
    must_succeed(RUN("mutool", "draw", "-q", "-r", "300", "-o", "mupdf.png", "a.pdf"));
    const outcome result = must_succeed(VERIFY("--serial", "a1 ", "a.pdf", "a.svg", "a.png", "rewritten.pdf",
                                               "stripped.pdf", "ghostscript.png", "mupdf.png"));
    cr_expect_eq(count_text(result.out, "\"verdict\":\"match\""), 7);
    cr_expect_eq(count_text(result.out, "\"regions\":[]"), 7);
    expect_text(result.out, "{\"file\":\"a.pdf\",\"page\":1,");
    expect_text(result.out, "\"proves\":\"document\"");
    expect_text(result.out, "\"key_id\":\"");
    cr_expect(json_number(result, "log10_false_accept") < -100 && json_number(result, "coverage") > 0.95);
}

Test(files, another_serial_field_or_key_is_no_match) {
    must_succeed(FLEURON("render", "design.yaml", "--serial", "A1", "--field", "sum=5", "-o", "a.png"));
    must_succeed(FLEURON("keygen", "-o", "other.key"));
    expect_verdict(VERIFY("--serial", "A1", "--field", "sum=5", "a.png"), "match");
    expect_verdict(VERIFY("--serial", "A2", "--field", "sum=5", "a.png"), "no-match");
    expect_verdict(VERIFY("--serial", "A1", "--field", "sum=500", "a.png"), "no-match");
    expect_verdict(VERIFY("--serial", "A1", "--field", "sum=5", "-k", "other.key", "a.png"), "no-match");
}

Test(files, a_vector_page_without_the_artwork_is_no_match_where_a_scan_could_have_lost_it) {
    write_text("design.yaml", "format: 1\nid: pale\npage: 100 x 70 mm\ninks: {mint: '#b5dccb'}\n"
                              "layers: [{name: ground, kind: field}]\n");
    write_text("bare.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='70mm'>"
                           "<text x='30' y='60'>A sample letter on plain paper</text></svg>");
    must_succeed(RUN("rsvg-convert", "--format=pdf", "-o", "bare.pdf", "bare.svg"));
    must_succeed(RUN("gs", "-q", "-sDEVICE=pdfimage8", "-r300", "-o", "scan.pdf", "bare.pdf"));
    expect_verdict(VERIFY("--serial", "A1", "bare.svg"), "no-match");
    expect_verdict(VERIFY("--serial", "A1", "bare.pdf"), "no-match");
    expect_verdict(VERIFY("--serial", "A1", "scan.pdf"), "inconclusive");
}

static outcome judge_own_file(const char *design, const char *path) {
    write_text("design.yaml", design);
    render("A1", path);
    return VERIFY("--serial", "A1", path);
}

#define FIELD(settings) DESIGN_HEAD("50 x 30 mm") "  - {name: ground, kind: field, angle: 0, " settings "}\n"

Test(files, close_even_lines_and_lettered_threads_match) {
    expect_verdict(judge_own_file(FIELD("weave: parallel, warp: 1, pitch: 0.27, width: 0.08"), "a.pdf"), "match");
    must_succeed(RUN("pdftoppm", "-r", "300", "-gray", "-singlefile", "a.pdf", "a"));
    expect_verdict(VERIFY("--serial", "A1", "a.pgm"), "match");
    expect_verdict(judge_own_file(FIELD("pitch: 0.65, microtext: {text: BANK, height: 0.3, reversed: true}"), "a.png"),
                   "match");
}

Test(files, lines_that_cannot_be_measured_are_not_called_false) {
    expect_verdict(judge_own_file(FIELD("weave: parallel, pitch: 0.15, width: 0.05"), "a.png"), "inconclusive");
    expect_verdict(judge_own_file(FIELD("pitch: 4, microtext: {text: BANK, height: 2, reversed: true}"), "a.png"),
                   "inconclusive");
}

Test(files, a_side_without_marked_lines_points_to_the_other) {
    const outcome result = judge_own_file(FIELD("side: back") "  - {name: words, kind: text, text: Hi}\n", "a.svg");
    expect_verdict(result, "inconclusive");
    expect_text(result.out, "\"cause\":\"unmarked-side\"");
    expect_text(result.out, "Only the back");
}

Test(files, every_cause_is_in_the_manual) {
    const char *manual = read_file(SOURCE_FOLDER "/docs/verifying.md", NULL);
    const char *name = NULL;
    for (int cause = 0; (name = fleuron_cause_name((fleuron_cause)cause)) != NULL; cause++) {
        g_autofree char *cell = g_strdup_printf("| `%s` |", name);
        expect_text(manual, cell);
    }
}

Test(files, several_tables_are_searched_and_one_row_is_a_table_too) {
    write_text("design.yaml", FIELD("pitch: 0.6"));
    write_text("old.csv", "serial\n7\n");
    write_text("new.csv", "serial,holder\n006,One\n007,Two\n");
    must_succeed(FLEURON("batch", "design.yaml", "--data", "new.csv", "--bind", "holder", "--register", "register.csv",
                         "--dpi", "300", "-o", "{serial}.png"));
    const outcome found = must_succeed(VERIFY("--data", "old.csv", "--data", "register.csv", "007.png"));
    expect_text(found.out, "\"cause\":\"genuine\"");
    expect_text(found.out, "\"genuine_stock\":null,\"data\":\"register.csv\",\"row\":3,");
    const outcome lost = VERIFY("--data", "old.csv", "007.png");
    expect_verdict(lost, "no-match");
    expect_text(lost.out, "saved again");
    expect_text(lost.out, "\"serial\":null");
    expect_text(lost.out, "\"data\":null,\"row\":null");
}

Test(files, a_no_match_names_the_fields_that_were_not_given) {
    write_text("design.yaml", CARD "  - {name: holder, kind: text, text: '{holder}', at: [70, 50], box: [30, 6]}\n");
    must_succeed(FLEURON("render", "design.yaml", "--serial", "A1", "--field", "holder=Sample", "-o", "a.png"));
    const outcome result = VERIFY("--serial", "A1", "a.png");
    expect_verdict(result, "no-match");
    expect_text(result.out, "not given: holder.");
}

Test(files, every_page_is_judged_and_the_gravest_status_stands) {
    must_succeed(FLEURON("batch", "design.yaml", "--serials", "1..2", "-o", "book.pdf"));
    must_succeed(FLEURON("render", "design.yaml", "--serial", "1", "--dpi", "40", "-o", "small.png"));
    render("1", "a.png");
    write_text("empty.png", "");
    const outcome all = FLEURON("verify", "design.yaml", "--serial", "1", "empty.png", "book.pdf", "small.png");
    cr_expect_eq(all.status, 2);
    expect_text(all.err, "empty.png");
    expect_text(all.out, "book.pdf, page 1: match\n");
    expect_text(all.out, "book.pdf, page 2: no-match\n");
    expect_text(all.out, "small.png: inconclusive\n");
    cr_expect_eq(VERIFY("--serial", "2", "small.png", "a.png").status, 1);
    cr_expect_eq(VERIFY("--serial", "1", "small.png", "a.png").status, 3);
}

Test(files, a_table_finds_the_row_and_shows_its_fields) {
    write_text("design.yaml", CARD "  - {name: own, kind: rosette, size: 24, at: [72, 38], shaped-by: document}\n");
    write_text("rows.csv", "Serial;Holder;Note\n006;Sample One;x\n007;Sample \"Two\";y\n008;Sample Three;z\n");
    write_text("saved.csv", "Serial;Holder\n6;Sample One\n7;Sample \"Two\"\n");
    must_succeed(
        FLEURON("render", "design.yaml", "--serial", "007", "--field", "holder=Sample \"Two\"", "-o", "a.png"));
    const outcome found = VERIFY("--data", "rows.csv", "--bind", "holder", "a.png");
    expect_verdict(found, "match");
    expect_text(found.out, "\"serial\":\"007\"");
    expect_text(found.out, "\"Sample \\\"Two\\\"\"");
    cr_expect_eq(json_number(found, "row"), 3);
    const outcome typed = VERIFY("--serial", "007", "--field", "holder=Sample \"Two\"", "a.png");
    cr_expect_float_eq(json_number(found, "segments") / json_number(typed, "segments"), 1, 0.01);
    expect_text(FLEURON("verify", "design.yaml", "--data", "rows.csv", "--bind", "holder", "a.png").out,
                ": Sample \"Two\"\n");
    const outcome lost = VERIFY("--data", "saved.csv", "--bind", "holder", "a.png");
    expect_verdict(lost, "no-match");
    expect_text(lost.out, "saved again");
    expect_text(lost.out, "\"serial\":null");
}

Test(files, a_table_is_tried_row_by_row_when_every_layer_is_the_documents_own) {
    write_text("design.yaml", DESIGN_HEAD("50 x 40 mm") "  - {name: ground, kind: field, shaped-by: document}\n");
    write_text("rows.csv", "serial\n1\n2\n3\n");
    render("2", "a.png");
    const outcome found = VERIFY("--data", "rows.csv", "a.png");
    expect_verdict(found, "match");
    expect_text(found.out, "\"serial\":\"2\"");
    write_text("rows.csv", must_succeed(RUN("seq", "-f", "%g", "101")).out);
    must_succeed(RUN("sed", "-i", "1i serial", "rows.csv"));
    expect_refusal(VERIFY("--data", "rows.csv", "a.png"), "100 rows");
}

Test(files, sides_that_look_alike_are_told_apart_by_the_mark) {
    write_text(
        "design.yaml",
        DESIGN_HEAD("40 x 34 mm") "  - {name: seal, kind: rosette, size: 28, ground: plum, see-through: sectors}\n");
    render("1", "a.png");
    const outcome result = must_succeed(VERIFY("--serial", "1", "a.png", "a-back.png"));
    expect_text(strstr(result.out, "\"side\":\"front\""), "\"side\":\"back\"");
}

Test(files, maps_are_numbered_and_never_replace_a_picture) {
    render("1", "a.png");
    must_succeed(VERIFY("--serial", "1", "--map", "map.png", "a.png", "a.png"));
    cr_expect(memcmp(read_file("map.png", NULL), "\x89PNG", 4) == 0 && file_exists("map-2.png"));
    expect_refusal(VERIFY("--serial", "1", "--map", "./a.png", "a.png"), "another name");
    expect_refusal(VERIFY("--serial", "1", "--map", "map.jpg", "a.png"), ".png");
    const outcome unwritable = VERIFY("--serial", "1", "--map", "absent/map.png", "a.png");
    cr_expect_eq(unwritable.status, 2);
    expect_text(unwritable.out, "\"verdict\":\"match\"");
}

Test(files, a_map_replaces_only_a_map_or_an_empty_file_and_keeps_its_number) {
    write_text("design.yaml", FIELD("pitch: 0.6"));
    must_succeed(FLEURON("render", "design.yaml", "--dpi", "40", "-o", "a.png"));
    must_succeed(RUN("cp", "a.png", "scan-2.png"));
    expect_refusal(VERIFY("--map", "scan-2.png", "a.png"), "not a map");
    expect_refusal(VERIFY("--map", "scan.png", "a.png", "a.png"), "scan-2.png");
    must_succeed(FLEURON("batch", "design.yaml", "--serials", "1..2", "-o", "two.pdf"));
    expect_refusal(VERIFY("--map", "scan.png", "two.pdf"), "scan-2.png");
    must_succeed(RUN("cmp", "a.png", "scan-2.png"));
    cr_expect_not(file_exists("scan.png"));
    write_text("map-2.png", "");
    for (int i = 0; i < 2; i++) {
        expect_text(VERIFY("--map", "map.png", "absent.png", "a.png").out, "\"map\":\"map-2.png\"");
    }
    cr_expect_eq(VERIFY("map-2.png").status, 3);
}

Test(files, requests_that_make_no_sense_are_refused) {
    expect_refusal(VERIFY("--serial", "1", "--data", "rows.csv", "a.png"), "--data");
    expect_refusal(VERIFY("--bind", "name", "a.png"), "--data");
    write_text("design.yaml", DESIGN_HEAD("50 x 40 mm") "  - {name: words, kind: text, text: Sample}\n");
    expect_refusal(VERIFY("a.png"), "no marked lines");
    write_text("design.yaml", DESIGN_HEAD("600 x 800 mm") "  - {name: seal, kind: rosette, size: 30}\n");
    expect_refusal(VERIFY("a.png"), "A2");
}

Test(files, every_built_in_matches_its_own_serial_alone_as_another_renderer_draws_it) {
    for (size_t i = 0; fleuron_pattern_at(i) != NULL; i++) {
        const char *name = fleuron_pattern_at(i)->name;
        must_succeed(FLEURON("render", name, "--serial", "A1", "-o", "a.pdf"));
        must_succeed(RUN("mutool", "draw", "-q", "-r", "300", "-c", "gray", "-o", "a.pgm", "a.pdf", "1"));
        const outcome result = FLEURON("verify", name, "--serial", "A1", "--json", "a.pgm");
        expect_verdict(result, "match");
        expect_text(result.out, "\"regions\":[]");
        expect_verdict(FLEURON("verify", name, "--serial", "A2", "--json", "a.pgm"), "no-match");
    }
}
