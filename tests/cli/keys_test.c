#include "support/sample.h"
#include "support/terminal.h"

#include <sys/stat.h>

TestSuite(keys, .init = enter_sample, .fini = leave_scratch, .timeout = 120);

Test(keys, the_id_is_printed_and_never_the_secret) {
    const outcome made = must_succeed(FLEURON("keygen", "-o", "new.key"));
    cr_expect_eq(strlen(made.out), 17);
    expect_text(made.err, "fleuron render certificate -k 'new.key'");
    cr_expect_str_eq(must_succeed(FLEURON("key", "new.key")).out, made.out);
    const char *line = strstr(read_file("new.key", NULL), "fleuron-key-1");
    const outcome pasted = FLEURON("render", "stub.yaml", "-k", line, "-o", "a.pdf");
    expect_refusal(pasted, "never the key itself");
    cr_expect_null(strstr(pasted.err, "plain"));
}

Test(keys, a_key_given_in_place_of_another_file_is_not_shown) {
    const char *secret = "0405060708";
    const outcome results[] = {FLEURON("render", DEMO_KEY, "-o", "a.pdf"),
                               FLEURON("batch", "stub.yaml", "--data", DEMO_KEY, "-o", "a.pdf")};
    for (size_t i = 0; i < sizeof results / sizeof results[0]; i++) {
        expect_refusal(results[i], "demo.key");
        cr_expect_null(strstr(results[i].err, secret), "%s", results[i].err);
    }
}

Test(keys, the_demo_key_and_a_key_that_anyone_can_read_are_warned_about) {
    expect_text(must_succeed(FLEURON("render", "stub.yaml", "-k", DEMO_KEY, "-o", "a.svg")).err, "public demo key");
    expect_text(must_succeed(FLEURON("key", DEMO_KEY)).err, "public demo key");
    cr_assert_eq(chmod("my.key", 0644), 0);
    expect_text(must_succeed(FLEURON("key", "my.key")).err, "chmod 600");
}

Test(keys, a_locked_copy_draws_the_same_lines) {
    write_text("right", "a passphrase\n");
    write_text("wrong", "a Passphrase\n");
    const char *id =
        must_succeed(FLEURON("key", "my.key", "--copy", "locked.key", "--new-passphrase-file", "right")).out;
    cr_expect_str_eq(must_succeed(FLEURON("key", "locked.key")).out, id);
    must_succeed(FLEURON("render", "stub.yaml", "-o", "a.svg"));
    must_succeed(FLEURON("render", "stub.yaml", "-o", "b.svg", "-k", "locked.key", "--passphrase-file", "right"));
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "b.svg", "-k", "locked.key", "--passphrase-file", "wrong"),
                   "locked.key:3: the passphrase is wrong");
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "b.svg", "-k", "locked.key"), "use --passphrase-file");
    cr_expect(same_file("a.svg", "b.svg"));
}

Test(keys, a_terminal_asks_for_the_passphrase_without_showing_it) {
    terminal screen;
    ON_TERMINAL(&screen, FLEURON_COMMAND, "keygen", "-o", "new.key", "--passphrase");
    terminal_answer(&screen, "New passphrase for new.key: ", "hidden words\n");
    terminal_answer(&screen, "again for new.key: ", "hidden wrods\n");
    cr_expect(terminal_finish(&screen) == 2 && !file_exists("new.key"));
    ON_TERMINAL(&screen, FLEURON_COMMAND, "keygen", "-o", "new.key", "--passphrase");
    terminal_answer(&screen, "New passphrase for new.key: ", "hidden words\n");
    terminal_answer(&screen, "again for new.key: ", "hidden words\n");
    cr_expect_eq(terminal_finish(&screen), 0);
    ON_TERMINAL(&screen, FLEURON_COMMAND, "render", "stub.yaml", "-k", "new.key", "-o", "a.svg");
    terminal_answer(&screen, "Passphrase for new.key: ", "hidden words\n");
    cr_expect_eq(terminal_finish(&screen), 0);
    cr_expect_null(strstr(screen.shown, "hidden"));
}

Test(keys, a_key_is_never_shown_whichever_argument_it_is) {
    const char *line = strstr(read_file(DEMO_KEY, NULL), "fleuron-key-1");
    const outcome results[] = {FLEURON(line),
                               FLEURON("help", line),
                               FLEURON("render", line, "-o", "a.pdf"),
                               FLEURON("key", "my.key", "--passphrase-file", line),
                               FLEURON("verify", "stub.yaml", line),
                               FLEURON("render", "stub.yaml", "-o", "a.pdf", "--field", strchr(line, ':') + 1)};
    for (size_t i = 0; i < sizeof results / sizeof results[0]; i++) {
        expect_refusal(results[i], "never the key itself");
        cr_expect_null(strstr(results[i].err, "0405060708"), "%s", results[i].err);
    }
}

Test(keys, a_passphrase_given_as_another_file_is_not_shown) {
    write_text("words", "hidden words\n");
    const outcome results[] = {
        FLEURON("batch", "stub.yaml", "--data", "./words", "--passphrase-file", "words", "-o", "a.pdf"),
        FLEURON("render", "words", "--passphrase-file", "words", "-o", "a.pdf"),
        FLEURON("batch", "stub.yaml", "--data", "words", "-o", "a.pdf")};
    for (size_t i = 0; i < sizeof results / sizeof results[0]; i++) {
        expect_refusal(results[i], i < 2 ? "is the passphrase's file" : "no rows");
        cr_expect_null(strstr(results[i].err, "hidden"), "%s", results[i].err);
    }
}

Test(keys, a_key_may_come_through_a_pipe) {
    write_text("words", "hidden words\n");
    const char *id =
        must_succeed(FLEURON("key", "my.key", "--copy", "locked.key", "--new-passphrase-file", "words")).out;
    const char *const piped = "cat \"$1\" | \"$0\" key /dev/stdin";
    cr_expect_str_eq(must_succeed(RUN("sh", "-c", piped, FLEURON_COMMAND, "my.key")).out, id);
    cr_expect_str_eq(must_succeed(RUN("sh", "-c", piped, FLEURON_COMMAND, "locked.key")).out, id);
}
