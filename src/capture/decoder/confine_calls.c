/* seccomp: which system calls can be made. Any other fails with ENOSYS, which libraries take in their stride. */
#include "confine.h"

#include "base/list.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/prctl.h>

/* Computing, on descriptors that are already open. Names that an architecture lacks are skipped. */
static const char *const computing_calls[] = {"read",
                                              "readv",
                                              "pread64",
                                              "write",
                                              "writev",
                                              "lseek",
                                              "_llseek",
                                              "close",
                                              "fstat",
                                              "fstat64",
                                              "brk",
                                              "mmap",
                                              "mmap2",
                                              "munmap",
                                              "mremap",
                                              "mprotect",
                                              "madvise",
                                              "futex",
                                              "futex_time64",
                                              "set_robust_list",
                                              "rseq",
                                              "sched_yield",
                                              "sched_getaffinity",
                                              "rt_sigaction",
                                              "rt_sigprocmask",
                                              "rt_sigreturn",
                                              "sigreturn",
                                              "sigaltstack",
                                              "restart_syscall",
                                              "clock_gettime",
                                              "clock_gettime64",
                                              "clock_nanosleep",
                                              "nanosleep",
                                              "gettimeofday",
                                              "time",
                                              "getpid",
                                              "gettid",
                                              "getrandom",
                                              "sysinfo",
                                              "exit",
                                              "exit_group"};

/* Starting a program, loading its libraries and finding its fonts. */
static const char *const tool_calls[] = {"execve",
                                         "wait4",
                                         "dup",
                                         "dup2",
                                         "dup3",
                                         "memfd_create",
                                         "eventfd2",
                                         "poll",
                                         "ppoll",
                                         "epoll_create1",
                                         "epoll_ctl",
                                         "arch_prctl",
                                         "set_tls",
                                         "set_thread_area",
                                         "set_tid_address",
                                         "uname",
                                         "getcwd",
                                         "getppid",
                                         "ugetrlimit",
                                         "getuid",
                                         "geteuid",
                                         "getgid",
                                         "getegid",
                                         "getuid32",
                                         "geteuid32",
                                         "getgid32",
                                         "getegid32",
                                         "access",
                                         "faccessat",
                                         "faccessat2",
                                         "stat",
                                         "stat64",
                                         "lstat",
                                         "lstat64",
                                         "newfstatat",
                                         "fstatat64",
                                         "statx",
                                         "fstatfs",
                                         "fstatfs64",
                                         "readlink",
                                         "readlinkat",
                                         "getdents64",
                                         "fadvise64"};

/* A call that is allowed when (argument & mask) == value. */
typedef struct narrow_call {
    const char *name;
    unsigned argument;
    scmp_datum_t mask, value;
} narrow_call;

#define EVERY_BIT (~(scmp_datum_t)0)
#define WRITING (O_ACCMODE | O_CREAT | O_TRUNC)
#define ESCAPING                                                                                                       \
    (CLONE_NEWNS | CLONE_NEWCGROUP | CLONE_NEWUTS | CLONE_NEWIPC | CLONE_NEWUSER | CLONE_NEWPID | CLONE_NEWNET |       \
     CLONE_PARENT)

static const narrow_call thread_call = {"clone", 0, ESCAPING | CLONE_THREAD, CLONE_THREAD};

static const narrow_call narrow_tool_calls[] = {
    {"clone", 0, ESCAPING | CLONE_THREAD, 0},  {"open", 1, WRITING, O_RDONLY},
    {"openat", 2, WRITING, O_RDONLY},          {"prlimit64", 2, EVERY_BIT, 0},
    {"prctl", 0, EVERY_BIT, PR_SET_PDEATHSIG}, {"prctl", 0, EVERY_BIT, PR_SET_NAME},
    {"fcntl", 1, EVERY_BIT, F_GETFD},          {"fcntl", 1, EVERY_BIT, F_SETFD},
    {"fcntl", 1, EVERY_BIT, F_GETFL},          {"fcntl", 1, EVERY_BIT, F_DUPFD_CLOEXEC},
};

/* Like the library's own functions, these return 0 or a negated errno. */
static int allow(scmp_filter_ctx filter, narrow_call call) {
    const int number = seccomp_syscall_resolve_name(call.name);
    const struct scmp_arg_cmp test = {call.argument, SCMP_CMP_MASKED_EQ, call.mask, call.value};
    return number < 0 ? 0 : seccomp_rule_add_array(filter, SCMP_ACT_ALLOW, number, call.mask != 0, &test);
}

static int allow_all(scmp_filter_ctx filter, const char *const *names, size_t count) {
    int result = 0;
    for (size_t i = 0; i < count && result == 0; i++) {
        result = allow(filter, (narrow_call){.name = names[i]});
    }
    return result;
}

static int allow_tools(scmp_filter_ctx filter) {
    int result = allow_all(filter, tool_calls, FL_COUNT(tool_calls));
    for (size_t i = 0; i < FL_COUNT(narrow_tool_calls) && result == 0; i++) {
        result = allow(filter, narrow_tool_calls[i]);
    }
    return result;
}

int confine_calls(bool runs_tools) {
    /* A kernel that has filters gets as far as reading this one. */
    if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, NULL, 0, 0) != 0 && errno != EFAULT) {
        return ENOSYS;
    }
    scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ERRNO(ENOSYS));
    if (filter == NULL) {
        return ENOMEM;
    }
    int result = allow_all(filter, computing_calls, FL_COUNT(computing_calls));
    result = result != 0 ? result : allow(filter, thread_call);
    result = result != 0 || !runs_tools ? result : allow_tools(filter);
    result = result != 0 ? result : seccomp_load(filter);
    seccomp_release(filter);
    return -result;
}
