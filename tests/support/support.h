/* What every suite needs: a scratch folder, files, other programs and seeded numbers. Failures fail the test. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FLEURON_COMMAND (BUILD_FOLDER "/fleuron")
#define DEMO_KEY (SOURCE_FOLDER "/keys/demo.key")

/* A suite's .init and .fini: the test runs in a new, empty folder, which is removed afterwards. */
void enter_scratch(void);
void leave_scratch(void);

void write_file(const char *path, const void *data, size_t size);
void write_text(const char *path, const char *text);
bool file_exists(const char *path);

/* Ends in a NUL, and lasts until leave_scratch(). `size` may be NULL. */
char *read_file(const char *path, size_t *size);

/* The strings last until leave_scratch(). A signal gives status 128 + its number. */
typedef struct outcome {
    int status;
    const char *out, *err;
} outcome;

outcome run_program(const char *const *arguments);
#define RUN(...) run_program((const char *const[]){__VA_ARGS__, NULL})
#define FLEURON(...) RUN(FLEURON_COMMAND, __VA_ARGS__)

/* The next number of a seeded sequence. */
double random_between(uint64_t *state, double low, double high);

#endif
