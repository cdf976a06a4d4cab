/* Running a program on a terminal of its own, to type at it and see what it shows. */
#ifndef TESTS_TERMINAL_H
#define TESTS_TERMINAL_H

#include <stddef.h>
#include <sys/types.h>

typedef struct terminal {
    pid_t process;
    int descriptor;
    char shown[65536]; /* everything so far */
    size_t size, searched;
} terminal;

void terminal_start(terminal *screen, const char *const *arguments);
#define ON_TERMINAL(screen, ...) terminal_start(screen, (const char *const[]){__VA_ARGS__, NULL})

/* Waits until `prompt` shows, after any earlier one, and types `keys`. */
void terminal_answer(terminal *screen, const char *prompt, const char *keys);

/* Waits for the end. A signal gives 128 + its number. */
int terminal_finish(terminal *screen);

#endif
