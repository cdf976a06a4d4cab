/* A copy of a built-in design takes another issuer, ink or paper in one edit. */
#include "drawn.h"

#include <glib.h>

ARTWORK_SUITE(built_in);

Test(built_in, each_follows_a_new_issuer_ink_and_paper) {
    const char *const edits[][2] = {{"issuer: .*", "issuer: Sample Institute of Far Longer Names"},
                                    {"colour: \"#......\"", "colour: \"#334455\""},
                                    {"^page: A4", "page: US Letter"}};
    const fleuron_pattern *pattern = NULL;
    size_t count = 0;
    for (; (pattern = fleuron_pattern_at(count)) != NULL; count++) {
        g_autofree char *yaml = g_strdup(pattern->yaml);
        for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
            g_autoptr(GRegex) regex = g_regex_new(edits[i][0], G_REGEX_MULTILINE, 0, NULL);
            g_autofree char *before = yaml;
            yaml = g_regex_replace_literal(regex, before, -1, 0, edits[i][1], 0, NULL);
        }
        write_text("mine.yaml", yaml);
        const outcome result =
            must_succeed(FLEURON("render", "mine.yaml", "-k", DEMO_KEY, "-o", "mine.png", "--dpi", "20"));
        cr_expect(strstr(result.err, "fingerprint") == NULL, "%s", result.err);
        cr_expect(strstr(pattern->yaml, "page: A4") == NULL || strstr(yaml, "US Letter") != NULL);
    }
    cr_expect_eq(count, 7);
}
