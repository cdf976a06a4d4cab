#include "command.h"
#include "guards.h"
#include "print.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

/* clang-format off */
const cli_command *const cli_commands[] = {
    &cli_keygen,
    &cli_key,
    &cli_patterns,
    &cli_render,
    &cli_batch,
    &cli_verify,
    &cli_check,
    &cli_schema,
    &cli_manual,
    &cli_completion,
    NULL,
};
/* clang-format on */

static const cli_command *find_command(const char *name) {
    const cli_command *near = NULL;
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        if (strcmp(name, (*command)->name) == 0) {
            return *command;
        }
        if (near == NULL && cli_resembles(name, (*command)->name)) {
            near = *command;
        }
    }
    if (near != NULL) {
        cli_error("there is no command \"%s\"; did you mean %s?", name, near->name);
    } else {
        cli_error("there is no command \"%s\"; `fleuron --help` lists them", name);
    }
    return NULL;
}

static int dispatch(size_t count, char *const *words) {
    if (count == 0) {
        cli_print_overview(stderr);
        return CLI_EXIT_ERROR;
    }
    for (size_t i = 0; i < count; i++) {
        if (!cli_check_for_key(words[i])) {
            return CLI_EXIT_ERROR;
        }
    }
    if (strcmp(words[0], "--version") == 0) {
        puts("fleuron " FLEURON_VERSION);
        return CLI_EXIT_SUCCESS;
    }
    const bool help = strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0 || strcmp(words[0], "help") == 0;
    if (help && count == 1) {
        cli_print_overview(stdout);
        return CLI_EXIT_SUCCESS;
    }
    const cli_command *command = find_command(words[help]);
    if (command == NULL) {
        return CLI_EXIT_ERROR;
    }
    if (help) {
        cli_print_help(command);
        return CLI_EXIT_SUCCESS;
    }
    return cli_run(command, count - 1, words + 1);
}

/* Were a standard stream closed, the next file opened would take its number, and messages would land in that file. */
static bool occupy_standard_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDONLY) != stream) {
            return false;
        }
    }
    return true;
}

/* A result that was not delivered is an error. A reader that left, such as head, needs no message. */
static bool deliver_results(void) {
    const bool flushed = fflush(stdout) == 0;
    const int failure = errno;
    if (flushed && !ferror(stdout)) {
        return true;
    }
    const bool is_pipe = lseek(STDOUT_FILENO, 0, SEEK_CUR) < 0 && errno == ESPIPE;
    return !is_pipe && cli_fail("can't write to standard output: %s", flushed ? "the write failed" : strerror(failure));
}

int main(int count, char **words) {
    if (count < 1 || !occupy_standard_streams()) {
        return CLI_EXIT_ERROR;
    }
    /* Both become failed writes, which are reported and cleaned up after. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* Whole lines, so that those of shards in one log don't interleave. */
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    const int status = dispatch((size_t)count - 1, words + 1);
    return deliver_results() ? status : CLI_EXIT_ERROR;
}
