#include "support/sample.h"
#include "support/terminal.h"

#include <fleuron/fleuron.h>
#include <glib.h>
#include <sys/wait.h>
#include <unistd.h>

TestSuite(usage, .init = enter_sample, .fini = leave_scratch, .timeout = 120);

Test(usage, every_command_has_help_with_an_example) {
    const char *const names[] = {"keygen", "key", "patterns", "render", "batch", "verify", "check", "schema"};
    const char *overview = must_succeed(FLEURON("--help")).out;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *line = g_strconcat("\n  ", names[i], " ", NULL);
        g_autofree char *example = g_strconcat("Example:\n  fleuron ", names[i], NULL);
        expect_text(overview, line);
        expect_text(must_succeed(FLEURON(names[i], "--help")).out, example);
    }
    cr_expect_str_eq(must_succeed(FLEURON("--version")).out, "fleuron " FLEURON_VERSION "\n");
}

Test(usage, a_slip_is_refused_with_its_remedy) {
    expect_refusal(RUN(FLEURON_COMMAND), "Usage");
    expect_refusal(FLEURON("redner"), "did you mean render?");
    expect_refusal(FLEURON("render"), "usage: fleuron render DESIGN");
    expect_refusal(FLEURON("render", "stub.yaml"), "needs -o");
    const char *const slips[][3] = {{"--seriall", "1", "did you mean --serial?"},
                                    {"-serial", "1", "did you mean --serial?"},
                                    {"--serial", "--marks", "needs a value"},
                                    {"--serial=1", "--serial=2", "twice"},
                                    {"--field", "name", "NAME=VALUE"},
                                    {"--field=name=Ann", "Lee", "put quotes around"},
                                    {"--dpi", "4001", "limit of 4000"},
                                    {"--dpi", "300x", "whole number"},
                                    {"-j", "-1", "whole number"},
                                    {"--press", "rgb", "spot|cmyk"},
                                    {"--marks=no", "-j1", "takes no value"}};
    for (size_t i = 0; i < G_N_ELEMENTS(slips); i++) {
        expect_refusal(FLEURON("render", "stub.yaml", "-o", "a.pdf", slips[i][0], slips[i][1]), slips[i][2]);
    }
    cr_expect_not(file_exists("a.pdf"));
}

Test(usage, options_may_be_spelt_and_placed_in_every_usual_way) {
    must_succeed(FLEURON("render", "stub.yaml", "-k", "my.key", "--serial", "-1", "-o", "a.svg", "-j", "1"));
    const outcome other = must_succeed(FLEURON("render", "--serial=-1", "-j3", "--output=é b.SVG", "--", "stub.yaml"));
    cr_expect_str_eq(other.out, "é b.SVG\n");
    cr_expect_str_empty(other.err);
    cr_expect(same_file("a.svg", "é b.SVG"));
    expect_text(must_succeed(FLEURON("render", "pass.yaml", "-o", "c.svg")).err, "--field name=");
}

Test(usage, deliberate_errors_are_shown_only_on_request) {
    write_text("micro.yaml", "format: 1\nid: micro\npage: 40 x 20 mm\nlayers:\n"
                             "  - {name: rule, kind: field, size: [30, 4], weave: parallel, lines: 1,\n"
                             "     microtext: {text: 'SAMPLE TEXT', error: true}}\n");
    cr_expect_str_eq(must_succeed(FLEURON("render", "micro.yaml", "-o", "a.svg")).out, "a.svg\n");
    const char *shown = must_succeed(FLEURON("render", "micro.yaml", "-o", "a.svg", "--show-errors")).out;
    expect_text(shown, "\nmicrotext error: front, ");
    expect_text(shown, " mm from the top, in the layer rule\n");
    expect_text(must_succeed(FLEURON("render", "stub.yaml", "-o", "a.svg", "--show-errors")).err,
                "no deliberate error");
}

Test(usage, a_printed_pattern_is_the_built_in_design) {
    expect_text(must_succeed(FLEURON("patterns")).out, "certificate ");
    write_text("copy.yaml", must_succeed(FLEURON("patterns", "certificate")).out);
    fleuron_design *copy = fleuron_design_load("copy.yaml", NULL);
    fleuron_design *original = fleuron_design_load("certificate", NULL);
    cr_expect_str_eq(fleuron_design_fingerprint(copy), fleuron_design_fingerprint(original));
    fleuron_design_free(copy);
    fleuron_design_free(original);
    expect_refusal(FLEURON("patterns", "nothing"), "`fleuron patterns` lists them");
    expect_text(must_succeed(FLEURON("schema")).out, "\"$schema\"");
}

Test(usage, colour_needs_a_terminal_and_honours_no_color) {
    terminal screen;
    ON_TERMINAL(&screen, FLEURON_COMMAND, "\033]0;title\a\xC2\x9B");
    cr_expect_eq(terminal_finish(&screen), 2);
    expect_text(screen.shown, "\033[1;31merror");
    expect_text(screen.shown, "\"?]0;title??\"");
    cr_expect_null(strchr(FLEURON("nothing").err, '\033'));
    setenv("NO_COLOR", "1", 1);
    ON_TERMINAL(&screen, FLEURON_COMMAND, "nothing");
    terminal_finish(&screen);
    cr_expect_null(strchr(screen.shown, '\033'));
}

Test(usage, a_result_that_cannot_be_delivered_is_an_error_and_no_crash) {
    expect_refusal(RUN("sh", "-c", "\"$0\" patterns > /dev/full", FLEURON_COMMAND), "No space left");
    expect_refusal(RUN("sh", "-c", "\"$0\" patterns >&-", FLEURON_COMMAND), "standard output");
    int ends[2];
    cr_assert(pipe(ends) == 0 && close(ends[0]) == 0);
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGPIPE, SIG_DFL);
        dup2(ends[1], STDOUT_FILENO);
        _exit(freopen("messages", "w", stderr) == NULL ? 127 : execl(FLEURON_COMMAND, "fleuron", "manual", NULL));
    }
    int status = 0;
    cr_assert_eq(waitpid(child, &status, 0), child);
    cr_expect(WIFEXITED(status) && WEXITSTATUS(status) == 2);
    cr_expect_str_empty(read_file("messages", NULL));
}

static const char *complete_in_bash(const char *line) {
    const char *script =
        "source \"$0\"; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _fleuron; echo ${COMPREPLY[*]}";
    return must_succeed(RUN("bash", "-c", script, (BUILD_FOLDER "/completion/fleuron"), line)).out;
}

Test(usage, the_completions_offer_commands_options_and_values) {
    cr_expect_str_eq(complete_in_bash("fleuron ba"), "batch\n");
    cr_expect_str_eq(complete_in_bash("fleuron batch --resu"), "--resume\n");
    cr_expect_str_eq(complete_in_bash("fleuron render cert"), "certificate\n");
    cr_expect_str_eq(complete_in_bash("fleuron render x --press s"), "spot\n");
    cr_expect_str_eq(complete_in_bash("fleuron render x -k m"), "my.key\n");
    must_succeed(RUN("zsh", "-n", BUILD_FOLDER "/completion/_fleuron"));
}

Test(usage, the_man_page_is_clean_and_the_docs_are_current) {
    const outcome page = must_succeed(RUN("groff", "-man", "-Tascii", "-P-cbou", "-ww", (BUILD_FOLDER "/fleuron.1")));
    cr_expect_str_empty(page.err);
    expect_text(page.out, "--shard I/N");
    cr_expect(strcmp(FLEURON("manual", "--markdown").out, read_file(SOURCE_FOLDER "/docs/commands.md", NULL)) == 0,
              "docs/commands.md is out of date; run `make command-docs`");
}
