/* Checks of messages, and of the command's failures. */
#ifndef TESTS_EXPECT_H
#define TESTS_EXPECT_H

#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

static inline void expect_text(const char *text, const char *part) {
    cr_expect(text != NULL && strstr(text, part) != NULL, "\"%s\" lacks \"%s\"", text == NULL ? "NULL" : text, part);
}

static inline outcome must_succeed(outcome result) {
    cr_assert_eq(result.status, 0, "exit %d: %s%s", result.status, result.out, result.err);
    return result;
}

/* Exit 2, with no result and a message that holds `part`. */
static inline void expect_refusal(outcome result, const char *part) {
    cr_expect_eq(result.status, 2, "exit %d, wanting \"%s\": %s", result.status, part, result.err);
    cr_expect_str_empty(result.out);
    expect_text(result.err, part);
}

#endif
