#include "support/terminal.h"

#include <criterion/criterion.h>
#include <pty.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

void terminal_start(terminal *screen, const char *const *arguments) {
    memset(screen, 0, sizeof *screen);
    screen->process = forkpty(&screen->descriptor, NULL, NULL, NULL);
    if (screen->process == 0) {
        /* Tests that run in the background inherit an ignored Ctrl-C. */
        signal(SIGINT, SIG_DFL);
        execvp(arguments[0], (char *const *)arguments);
        _exit(127);
    }
    cr_assert(screen->process > 0, "can't open a terminal");
}

static bool read_more(terminal *screen) {
    const ssize_t got = read(screen->descriptor, screen->shown + screen->size, sizeof screen->shown - 1 - screen->size);
    screen->size += got > 0 ? (size_t)got : 0;
    return got > 0;
}

void terminal_answer(terminal *screen, const char *prompt, const char *keys) {
    while (strstr(screen->shown + screen->searched, prompt) == NULL) {
        cr_assert(read_more(screen), "\"%s\" never showed in: %s", prompt, screen->shown);
    }
    screen->searched = screen->size;
    cr_assert_eq(write(screen->descriptor, keys, strlen(keys)), (ssize_t)strlen(keys));
}

int terminal_finish(terminal *screen) {
    while (read_more(screen)) {
    }
    int status = 0;
    waitpid(screen->process, &status, 0);
    close(screen->descriptor);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
