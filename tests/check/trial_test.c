/* Designs that would print well, and whose scans would not verify. */
#include "support/expect.h"

#define HEAD "format: 1\nid: trial\npage: 70 x 45 mm\nlayers:\n"
#define EVEN "kind: field, weave: parallel, angle: 0, warp: 1, pitch: 0.3, width: 0.11, latent: OK"

TestSuite(trial, .init = enter_scratch, .fini = leave_scratch, .timeout = 300);

static void expect_unverifiable(const char *path, const char *words) {
    const outcome result = FLEURON("check", path, "--json");
    cr_expect_eq(result.status, 1);
    expect_text(result.out, "\"kind\":\"unverifiable\"");
    expect_text(result.out, words);
}

Test(trial, close_lines_are_a_fault) {
    expect_unverifiable(SOURCE_FOLDER "/tests/check/designs/unverifiable.yaml", "too close");
}

Test(trial, even_lines_are_a_fault_until_they_are_kept_to_a_panel) {
    write_text("a.yaml", HEAD "- {name: a, " EVEN "}\n");
    expect_unverifiable("a.yaml", "so evenly");
    write_text("a.yaml", HEAD "- {name: ground, kind: field}\n- {name: a, size: [30, 14], " EVEN "}\n");
    must_succeed(FLEURON("check", "a.yaml"));
}
