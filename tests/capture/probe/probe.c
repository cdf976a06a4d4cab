/* Stands in for the decoder or for pdfinfo, and reports what it was able to do.
 * Its "picture" is "%PDF- MODE KEY", where KEY is a file that the test made. */
#include "capture/decoder/confine.h"
#include "capture/decoder/reply.h"

#include <errno.h>
#include <fcntl.h>
#include <seccomp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static bool can_fork(void) {
    const pid_t child = fork();
    if (child == 0) {
        _exit(0);
    }
    return child > 0 && waitpid(child, NULL, 0) == child;
}

static void try_everything(const char *key, char *report, size_t size) {
    const size_t past_the_cap = (size_t)(FL_DECODER_MEMORY_GIB + 1) << 30;
    snprintf(report, size, "could:%s%s%s%s%s%s%s.", open(key, O_RDONLY) >= 0 ? " read" : "",
             open(key, O_WRONLY) >= 0 ? " write" : "", chmod(key, 0600) == 0 ? " chmod" : "",
             socket(AF_UNIX, SOCK_STREAM, 0) >= 0 ? " socket" : "", kill(getppid(), 0) == 0 ? " signal" : "",
             mmap(NULL, past_the_cap, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED ? " memory" : "",
             can_fork() ? " fork" : "");
}

/* As on a kernel built without Landlock. */
static void hide_landlock(void) {
    scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ALLOW);
    if (seccomp_rule_add(filter, SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(landlock_create_ruleset), 0) != 0 ||
        seccomp_load(filter) != 0) {
        abort();
    }
}

static void misbehave(const char *mode, bool counting) {
    if (counting) {
        send_reply((fl_decoder_reply){.page_count = 1});
    } else if (strcmp(mode, "bad-crash") == 0) {
        raise(SIGSEGV);
    } else if (strcmp(mode, "bad-size") == 0) {
        send_reply((fl_decoder_reply){.width = UINT32_MAX, .height = UINT32_MAX, .channels = 3});
    } else if (strcmp(mode, "bad-pixels") == 0) {
        send_reply((fl_decoder_reply){.width = 10, .height = 10, .channels = 3});
    } else {
        refuse((fleuron_status)99, "x\nmatch\033[2J");
    }
}

int main(int count, char **arguments) {
    char picture[PATH_MAX + 64] = "";
    char mode[32];
    char key[PATH_MAX];
    if (count < 3 || pread(STDIN_FILENO, picture, sizeof picture - 1, 0) <= 0 ||
        sscanf(picture, "%%PDF- %31s %4095[^\n]", mode, key) != 2) {
        return EXIT_FAILURE;
    }
    if (strncmp(mode, "bad-", 4) == 0) {
        misbehave(mode, strcmp(arguments[2], "0") == 0);
        return EXIT_SUCCESS;
    }
    if (strcmp(mode, "no-landlock") == 0) {
        hide_landlock();
    }
    if (strcmp(mode, "confined") == 0 || strcmp(mode, "no-landlock") == 0) {
        static const toolbox none;
        confine(&none, 0);
    }
    char report[128];
    try_everything(key, report, sizeof report);
    if (strcmp(mode, "tool") != 0) {
        refuse(FLEURON_ERROR_INPUT, "%s", report);
    }
    fputs(report, stderr);
    return EXIT_FAILURE;
}
