/* A picture made with the first release, which every later one must verify. Never redraw it. */
#include "support/expect.h"

TestSuite(freeze, .init = enter_scratch, .fini = leave_scratch, .timeout = 300);

static outcome verify_as(const char *serial) {
    return FLEURON("verify", "id-card", "-k", DEMO_KEY, "--serial", serial, "--field", "name=Sample Holder",
                   (SOURCE_FOLDER "/tests/freeze/id-card.jpg"));
}

Test(freeze, the_kept_picture_matches_its_own_serial_alone) {
    must_succeed(verify_as("A0001"));
    const outcome other = verify_as("A0002");
    cr_expect_eq(other.status, 1);
    expect_text(other.out, "no-match");
}
