/* A small design that prints a serial and a name, for tests of the command. */
#ifndef TESTS_SAMPLE_H
#define TESTS_SAMPLE_H

#include "support/expect.h"

#include <stdio.h>
#include <stdlib.h>

#define SAMPLE_LAYERS                                                                                                  \
    "page: 80 x 40 mm\n"                                                                                               \
    "layers:\n"                                                                                                        \
    "  - {name: ground, kind: field, pitch: 1.5}\n"                                                                    \
    "  - {name: number, kind: text, text: '{serial}', at: [40, 8], box: [60, 8]}\n"

/* A suite's .init: a scratch folder with stub.yaml, pass.yaml (which also prints {name}) and the key my.key. */
static inline void enter_sample(void) {
    enter_scratch();
    write_text("stub.yaml", "format: 1\nid: stub\n" SAMPLE_LAYERS);
    write_text("pass.yaml", "format: 1\nid: pass\n" SAMPLE_LAYERS
                            "  - {name: holder, kind: text, text: '{name}', at: [40, 32], box: [60, 8]}\n");
    must_succeed(FLEURON("keygen", "-o", "my.key"));
    setenv("FLEURON_KEY", "my.key", 1);
    setenv("SOURCE_DATE_EPOCH", "1800000000", 1);
    setenv("TERM", "xterm", 1);
    unsetenv("NO_COLOR");
}

static inline bool same_file(const char *a, const char *b) {
    return RUN("cmp", "-s", a, b).status == 0;
}

#endif
