/* The docs' examples run, and their generated pages and links are current. */
#include "support/expect.h"

#include <fleuron/design.h>
#include <glib.h>
#include <glob.h>
#include <stdlib.h>

#define DOCS SOURCE_FOLDER "/docs"

TestSuite(docs, .init = enter_scratch, .fini = leave_scratch, .timeout = 600);

static glob_t find(const char *pattern) {
    glob_t found;
    cr_assert_eq(glob(pattern, GLOB_BRACE, NULL, &found), 0, "%s", pattern);
    return found;
}

/* A command that exits 1 says so in a comment. */
static void run_block(const char *commands) {
    g_auto(GStrv) steps = g_regex_split_simple("(?<!\\\\)\n", commands, 0, 0);
    for (char **step = steps; *step != NULL; step++) {
        const outcome result = RUN("sh", "-c", *step);
        cr_expect_eq(result.status, strstr(*step, "# no-match") != NULL, "%s\n%s%s", *step, result.out, result.err);
    }
}

/* Runs the page's `sh` blocks in order, with its `yaml` blocks so far in `design`. */
static void follow(const char *page, const char *design) {
    g_autofree char *path = g_strconcat(BUILD_FOLDER ":", getenv("PATH"), NULL);
    setenv("PATH", path, 1);
    must_succeed(RUN("ln", "-s", BUILD_FOLDER, "build"));
    g_autoptr(GString) yaml = g_string_new("");
    g_auto(GStrv) parts = g_strsplit(read_file(page, NULL), "\n```", -1);
    size_t blocks = 0;
    for (char **part = parts; *part != NULL; part++) {
        if (g_str_has_prefix(*part, "yaml\n")) {
            write_text(design, g_string_append(yaml, *part + strlen("yaml"))->str);
        } else if (g_str_has_prefix(*part, "sh\n")) {
            run_block(*part + strlen("sh\n"));
            blocks++;
        }
    }
    cr_expect_gt(blocks, 0);
}

Test(docs, the_readme_runs) {
    follow(SOURCE_FOLDER "/README.md", "unused.yaml");
}

Test(docs, the_tutorial_runs) {
    follow(DOCS "/tutorial.md", "voucher.yaml");
}

Test(docs, the_two_pass_cheque_runs) {
    must_succeed(FLEURON("keygen", "-o", "my.key"));
    follow(DOCS "/print-shop.md", "cheque.yaml");
}

Test(docs, the_gallerys_examples_draw_and_verify) {
    must_succeed(RUN("cp", (DOCS "/cameo.svg"), "."));
    must_succeed(RUN("awk", "-f", (DOCS "/examples.awk"), (DOCS "/gallery.md")));
    glob_t examples = find("element-*.yaml");
    cr_expect_geq(examples.gl_pathc, 12);
    for (size_t i = 0; i < examples.gl_pathc; i++) {
        must_succeed(FLEURON("render", examples.gl_pathv[i], "-k", DEMO_KEY, "--serial", "A1", "--field", "name=Sample",
                             "-o", "try.png"));
        const outcome verdict = FLEURON("verify", examples.gl_pathv[i], "-k", DEMO_KEY, "--serial", "A1", "--field",
                                        "name=Sample", "try.png");
        cr_expect_eq(verdict.status, 0, "%s: %s%s", examples.gl_pathv[i], verdict.out, verdict.err);
    }
    globfree(&examples);
}

Test(docs, the_reference_is_the_parsers) {
    char *reference = fleuron_design_reference(NULL);
    cr_expect(strcmp(reference, read_file(DOCS "/reference.md", NULL)) == 0, "run `make reference`");
    free(reference);
}

static const char VALIDATE[] = "import glob, json, sys, jsonschema, yaml\n"
                               "schema = json.load(open('schema.json'))\n"
                               "jsonschema.Draft7Validator.check_schema(schema)\n"

                               "paths = glob.glob(sys.argv[1], recursive=True)\n"
                               "for path in paths: jsonschema.validate(yaml.safe_load(open(path)), schema)\n"
                               "sys.exit(0 if paths else 9)\n";

Test(docs, another_validator_takes_the_schema_and_every_pattern_and_no_faulty_design) {
    write_text("schema.json", must_succeed(FLEURON("schema")).out);
    must_succeed(RUN("/usr/bin/python3", "-c", VALIDATE, (SOURCE_FOLDER "/patterns/**/*.yaml")));
    const char *const faults[] = {"kind: rosete",
                                  "kind: field, widht: 1",
                                  "kind: field, weave: waves",
                                  "kind: rosette, lobes: 0",
                                  "kind: text",
                                  "kind: rosette, rings: [{angle: 1}]",
                                  "kind: field, at: [1]"};
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *yaml = g_strdup_printf("format: 1\nid: t\nlayers: [{name: a, %s}]\n", faults[i]);
        write_text("faulty.yaml", yaml);
        expect_text(RUN("/usr/bin/python3", "-c", VALIDATE, "faulty.yaml").err, "ValidationError");
    }
}

Test(docs, every_link_leads_to_a_file) {
    glob_t pages = find(SOURCE_FOLDER "/{README.md,docs/*.md}");
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        g_autofree char *folder = g_path_get_dirname(pages.gl_pathv[i]);
        for (const char *at = read_file(pages.gl_pathv[i], NULL); (at = strstr(at, "](")) != NULL; at++) {
            g_autofree char *target = g_strdup_printf("%s/%.*s", folder, (int)strcspn(at + 2, "#)"), at + 2);
            cr_expect(g_str_has_prefix(at + 2, "http") || file_exists(target), "%s: %s", pages.gl_pathv[i], target);
        }
    }
    globfree(&pages);
}
