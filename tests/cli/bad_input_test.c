/* Each of these exits 2, names the file and the remedy, and leaves what was there. */
#include "support/sample.h"
#include "support/saving.h"

TestSuite(bad_input, .init = enter_sample, .fini = leave_scratch, .timeout = 120);

Test(bad_input, a_bad_key_or_design_leaves_the_earlier_output) {
    write_text("a.pdf", "earlier");
    expect_refusal(FLEURON("render", "stub.yaml", "-k", "none.key", "-o", "a.pdf"),
                   "none.key: can't read the key file");
    const char *key = read_file("my.key", NULL);
    write_file("cut.key", key, strlen(key) - 20);
    expect_refusal(FLEURON("render", "stub.yaml", "-k", "cut.key", "-o", "a.pdf"), "cut.key:3: the key is damaged");
    write_text("bad.yaml", "format: 1\nid: bad\nlayers:\n  - {name: a, kind: feild}\n");
    const outcome misspelt = FLEURON("render", "bad.yaml", "-o", "a.pdf");
    expect_refusal(misspelt, "bad.yaml:4");
    expect_text(misspelt.err, "field");
    expect_refusal(FLEURON("render", "certificat", "-o", "a.pdf"), "certificate");
    unsetenv("FLEURON_KEY");
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "a.pdf"), "FLEURON_KEY");
    cr_expect_str_eq(read_file("a.pdf", NULL), "earlier");
}

Test(bad_input, an_output_that_cannot_be_written_is_named) {
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "a.gif"), ".pdf");
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "none/a.pdf"), "none/a.pdf: can't write it");
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "stub.yaml/a.pdf"), "check the path");
    expect_refusal(FLEURON("keygen", "-o", "none/a.key"), "none/a.key: can't create");
    cr_expect_eq(count_files(".", ""), 3);
}

Test(bad_input, a_key_is_never_overwritten) {
    const char *key = read_file("my.key", NULL);
    write_text("key.pdf", key);
    expect_refusal(FLEURON("keygen", "-o", "my.key"), "already exists");
    expect_refusal(FLEURON("key", DEMO_KEY, "--copy", "my.key"), "already exists");
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "key.pdf"), "holds a key");
    expect_refusal(FLEURON("batch", "stub.yaml", "--serials", "1..2", "-o", "key.pdf"), "holds a key");
    cr_expect_str_eq(read_file("my.key", NULL), key);
    cr_expect_str_eq(read_file("key.pdf", NULL), key);
}

/* A limit on file size fails a write part of the way through, as a full disk does. */
Test(bad_input, a_full_disk_leaves_the_earlier_output_and_nothing_else) {
    const char *const names[] = {"a.pdf", "a.svg", "a.png", "a.tif"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        write_text(names[i], "earlier");
        const outcome full = RUN("prlimit", "--fsize=2000", FLEURON_COMMAND, "render", "stub.yaml", "-o", names[i]);
        expect_refusal(full, names[i]);
        expect_text(full.err, "free some space");
        cr_expect_str_eq(read_file(names[i], NULL), "earlier");
    }
    expect_refusal(RUN("prlimit", "--fsize=100", FLEURON_COMMAND, "keygen", "-o", "new.key"), "free some space");
    cr_expect_eq(count_files(".", ""), 7);
}

Test(bad_input, a_name_that_was_meant_to_be_expanded_is_never_written) {
    expect_refusal(FLEURON("keygen", "-o", "-"), "name a file");
    expect_refusal(FLEURON("key", "my.key", "--copy", "-"), "name a file");
    expect_refusal(FLEURON("batch", "stub.yaml", "--serials", "1..2", "-o", "~/q/{serial}.pdf"), "outside quotes");
    expect_refusal(FLEURON("render", "stub.yaml", "-o", "{serial}.pdf"), "only batch fills in {serial}");
    expect_refusal(FLEURON("render", "pass.yaml", "--field", "name=Ann", "-o", "{Name}.pdf"), "only batch");
    cr_expect_eq(count_files(".", ""), 3);
    must_succeed(FLEURON("render", "stub.yaml", "-o", "~{draft}.svg"));
}

Test(bad_input, a_forgotten_design_is_named) {
    write_text("a.png", "\x89PNG");
    expect_refusal(FLEURON("verify", "a.png", "b.png"), "comes first");
}

Test(bad_input, a_value_that_a_constant_hides_is_warned_about) {
    write_text("gala.yaml", "format: 1\nid: gala\nconstants: {event-name: Gala}\n" SAMPLE_LAYERS);
    write_text("t.csv", "serial,Event name,seat\nA1,Ball,7\n");
    const char *const warning = "\"event-name\" is a constant of the design";
    expect_text(must_succeed(FLEURON("render", "gala.yaml", "--field", "Event_Name=Ball", "-o", "a.svg")).err, warning);
    expect_text(FLEURON("verify", "gala.yaml", "--field", "event-name=Ball", "none.png").err, warning);
#define BATCH "batch", "gala.yaml", "--data", "t.csv", "-o", "a.pdf", "--dry-run"
    expect_text(must_succeed(FLEURON(BATCH, "--bind", "seat,event name")).err, warning);
    expect_text(must_succeed(FLEURON(BATCH)).err, "t.csv:1: the column \"event-name\" is not printed");
    cr_expect_str_empty(must_succeed(FLEURON("render", "gala.yaml", "--field", "event=Ball", "-o", "a.svg")).err);
}
