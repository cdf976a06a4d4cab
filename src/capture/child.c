#include "capture/child.h"

#include "base/error.h"
#include "capture/protocol.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    PIPE_BYTES = 1 << 20
};

static int64_t now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* These return 0 or an errno. */
static int spawn_alone(pid_t *id, const char *const *arguments, const posix_spawn_file_actions_t *actions) {
    posix_spawnattr_t attributes;
    int failure = posix_spawnattr_init(&attributes);
    if (failure != 0) {
        return failure;
    }
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    char *const environment[] = {NULL};
    failure = posix_spawn(id, arguments[0], actions, &attributes, (char *const *)arguments, environment);
    posix_spawnattr_destroy(&attributes);
    return failure;
}

static int spawn(pid_t *id, const char *const *arguments, int input, int output) {
    posix_spawn_file_actions_t actions;
    if (posix_spawn_file_actions_init(&actions) != 0) {
        return ENOMEM;
    }
    /* A pipe's write end is the higher of two new descriptors, so it is never 0 and this order is safe. */
    const bool planned = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO) == 0 &&
                         posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO) == 0 &&
                         posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0) == 0 &&
                         posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1) == 0;
    const int failure = planned ? spawn_alone(id, arguments, &actions) : ENOMEM;
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

bool fl_child_start(fl_child *child, const char *const *arguments, int input, int seconds, fleuron_error *error) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return fl_fail(error, FLEURON_ERROR_TOOL, "can't start %s: %s", arguments[0], strerror(errno));
    }
    fcntl(ends[0], F_SETPIPE_SZ, PIPE_BYTES);
    *child = (fl_child){.output = ends[0], .seconds = seconds, .deadline_ms = now_ms() + 1000 * (int64_t)seconds};
    const int failure = spawn(&child->id, arguments, input, ends[1]);
    close(ends[1]);
    if (failure != 0) {
        close(ends[0]);
        return fl_fail(error, FLEURON_ERROR_TOOL, "can't start %s: %s", arguments[0], strerror(failure));
    }
    return true;
}

/* The wait status, or 0 in a program that ignores SIGCHLD. */
static int end_group(fl_child *child) {
    int status = 0;
    if (child->id > 0) {
        kill(-child->id, SIGKILL);
        while (waitpid(child->id, &status, 0) < 0 && errno == EINTR) {
        }
        child->id = 0;
    }
    return status;
}

static bool explain_early_end(fl_child *child, fleuron_error *error) {
    const int status = end_group(child);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU) {
        return fl_fail(error, FLEURON_ERROR_LIMIT,
                       "decoding passed the limit of %d s of processor time; save the picture as a PNG or JPEG",
                       FL_DECODER_CPU_SECONDS);
    }
    if (WIFSIGNALED(status) && WTERMSIG(status) != SIGKILL) {
        return fl_fail(error, FLEURON_ERROR_INPUT,
                       "the decoder crashed (signal %d), so the file is probably damaged; scan or save it again",
                       WTERMSIG(status));
    }
    return fl_fail(error, FLEURON_ERROR_TOOL,
                   "fleuron-decode ended without an answer; check that memory is free, or install Fleuron again");
}

bool fl_child_read(fl_child *child, void *data, size_t size, fleuron_error *error) {
    for (size_t done = 0; done < size;) {
        const int64_t left_ms = child->deadline_ms - now_ms();
        if (left_ms <= 0) {
            return fl_fail(error, FLEURON_ERROR_LIMIT,
                           "decoding passed the limit of %d s; save the picture as a PNG or JPEG", child->seconds);
        }
        struct pollfd ready = {.fd = child->output, .events = POLLIN};
        if (poll(&ready, 1, (int)left_ms) <= 0) {
            continue;
        }
        const ssize_t count = read(child->output, (char *)data + done, size - done);
        if (count > 0) {
            done += (size_t)count;
        } else if (count == 0 || errno != EINTR) {
            return explain_early_end(child, error);
        }
    }
    return true;
}

void fl_child_stop(fl_child *child) {
    end_group(child);
    close(child->output);
}
