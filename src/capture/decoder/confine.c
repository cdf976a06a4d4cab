#include "confine.h"

#include "reply.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>

enum {
    MOST_DESCRIPTORS = 128
};

static void require(int failure, const char *what) {
    if (failure != 0 && failure != ENOSYS) {
        refuse(FLEURON_ERROR_TOOL, "the decoder can't be confined (%s: %s), so the picture was not opened", what,
               strerror(failure));
    }
}

/* Never raises a limit that the user has set lower. */
static void cap(unsigned resource, rlim_t soft, rlim_t hard) {
    struct rlimit limit = {RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(resource, &limit);
    limit.rlim_cur = limit.rlim_cur < soft ? limit.rlim_cur : soft;
    limit.rlim_max = limit.rlim_max < hard ? limit.rlim_max : hard;
    require(setrlimit(resource, &limit) == 0 ? 0 : errno, "setrlimit");
}

void confine(const toolbox *tools, size_t mapped_size) {
    const rlim_t memory = (rlim_t)FL_DECODER_MEMORY_GIB << 30;
    cap(RLIMIT_AS, memory + mapped_size, memory + mapped_size);
    cap(RLIMIT_DATA, memory, memory);
    cap(RLIMIT_FSIZE, memory, memory);
    cap(RLIMIT_CPU, FL_DECODER_CPU_SECONDS, FL_DECODER_CPU_SECONDS + 1);
    cap(RLIMIT_NOFILE, MOST_DESCRIPTORS, MOST_DESCRIPTORS);
    cap(RLIMIT_CORE, 0, 0);
    /* Ctrl-C doesn't reach another session, so follow the caller out. */
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    require(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 ? 0 : errno, "no_new_privs");
    require(confine_files(tools), "Landlock");
    require(confine_calls(tools->count > 0), "seccomp");
}
