/* The papers' figures through the command, and a shaded surface through another renderer. */
#include "support/support.h"

#include <criterion/criterion.h>
#include <glob.h>

TestSuite(papers, .init = enter_scratch, .fini = leave_scratch, .timeout = 600);

Test(papers, every_figure_renders_and_verifies) {
    glob_t designs;
    cr_assert_eq(glob(SOURCE_FOLDER "/patterns/papers/*.yaml", 0, NULL, &designs), 0);
    cr_assert_geq(designs.gl_pathc, 8);
    for (size_t i = 0; i < designs.gl_pathc; i++) {
        const char *design = designs.gl_pathv[i];
        const outcome drawn = FLEURON("render", design, "-k", DEMO_KEY, "--serial", "A1", "-o", "figure.pdf");
        cr_assert_eq(drawn.status, 0, "%s: %s", design, drawn.err);
        const outcome judged = FLEURON("verify", design, "-k", DEMO_KEY, "--serial", "A1", "figure.pdf");
        cr_expect_eq(judged.status, 0, "%s: %s%s", design, judged.out, judged.err);
    }
    globfree(&designs);
}

Test(papers, a_shaded_surface_alone_verifies_from_popplers_picture) {
    const char *design = SOURCE_FOLDER "/patterns/papers/engraving.yaml";
    cr_assert_eq(FLEURON("render", design, "-k", DEMO_KEY, "--serial", "A1", "-o", "page.pdf").status, 0);
    cr_assert_eq(RUN("pdftoppm", "-r", "300", "-png", "-singlefile", "page.pdf", "page").status, 0);
    const outcome genuine = FLEURON("verify", design, "-k", DEMO_KEY, "--serial", "A1", "page.png");
    cr_assert_eq(genuine.status, 0, "%s%s", genuine.out, genuine.err);
    const outcome other = FLEURON("verify", design, "-k", DEMO_KEY, "--serial", "A2", "page.png");
    cr_assert_eq(other.status, 1, "%s%s", other.out, other.err);
    cr_assert(strstr(other.out, "no-match"));
}
