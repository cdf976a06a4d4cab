#include "tool.h"

#include "reply.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    EXIT_NOT_RUN = 127, /* as the dynamic loader has it */
    MOST_MESSAGE_BYTES = 4096
};

void toolbox_add(toolbox *tools, const char *folders, const char *name, const char *package) {
    char *path = tools->paths[tools->count++];
    while (*folders != '\0') {
        const int length = (int)strcspn(folders, ":");
        /* A relative folder could be the one that the stranger's files are in. */
        if (folders[0] == '/' && snprintf(path, PATH_MAX, "%.*s/%s", length, folders, name) < PATH_MAX &&
            access(path, X_OK) == 0) {
            return;
        }
        folders += length + (folders[length] == ':');
    }
    refuse(FLEURON_ERROR_TOOL, "reading this file needs the program %s, which is not on PATH; install the package %s",
           name, package);
}

static _Noreturn void become_tool(const toolbox *tools, const char *const *arguments, int input, tool_run run) {
    /* Each thread's arena would reserve 64 MiB of the capped address space. */
    static const char *const environment[] = {"MALLOC_ARENA_MAX=2", "RAYON_NUM_THREADS=2", "GIO_USE_VFS=local", NULL};
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (dup2(input, STDIN_FILENO) >= 0 && dup2(run.output, STDOUT_FILENO) >= 0 &&
        dup2(run.messages, STDERR_FILENO) >= 0) {
        for (size_t i = 0; i < tools->count; i++) {
            if (strcmp(strrchr(tools->paths[i], '/') + 1, run.name) == 0) {
                execve(tools->paths[i], (char *const *)arguments, (char *const *)environment);
            }
        }
        dprintf(STDERR_FILENO, "%s", strerror(errno));
    }
    _exit(EXIT_NOT_RUN);
}

tool_run tool_start(const toolbox *tools, const char *const *arguments, int input) {
    tool_run run = {arguments[0], -1, memfd_create("output", MFD_CLOEXEC), memfd_create("messages", MFD_CLOEXEC)};
    if (run.output >= 0 && run.messages >= 0 && lseek(input, 0, SEEK_SET) == 0) {
        run.id = fork();
    }
    if (run.id < 0) {
        refuse(FLEURON_ERROR_TOOL, "can't start %s: %s", run.name, strerror(errno));
    }
    if (run.id == 0) {
        become_tool(tools, arguments, input, run);
    }
    return run;
}

char *tool_text(int descriptor, size_t most) {
    char *text = allocate(most + 1, 1);
    /* ImageMagick, for one, ends a PDF's title with a NUL. */
    for (ssize_t i = pread(descriptor, text, most, 0); i-- > 0;) {
        if (text[i] == '\0') {
            text[i] = ' ';
        }
    }
    return text;
}

void tool_finish(tool_run run, const char *format_name) {
    int status = 0;
    if (waitpid(run.id, &status, 0) != run.id) {
        refuse(FLEURON_ERROR_TOOL, "lost track of %s: %s", run.name, strerror(errno));
    }
    char *messages = tool_text(run.messages, MOST_MESSAGE_BYTES);
    close(run.messages);
    if (status == 0) {
        free(messages);
        return;
    }
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU) {
        refuse(FLEURON_ERROR_LIMIT, "drawing the page passed the limit of %d s of processor time; scan a print of it",
               FL_DECODER_CPU_SECONDS);
    }
    if (strstr(messages, "Incorrect password") != NULL || strstr(messages, "security handler") != NULL) {
        refuse(FLEURON_ERROR_INPUT, "the PDF is encrypted; open it with its password, and save a copy without one");
    }
    if (strstr(messages, "bad_alloc") != NULL) {
        refuse_memory();
    }
    messages += strspn(messages, "\n");
    messages[strcspn(messages, "\n")] = '\0';
    if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_NOT_RUN) {
        refuse(FLEURON_ERROR_TOOL, "%s can't run in confinement (%.200s); put the system's own copy first on PATH",
               run.name, messages);
    }
    refuse_damaged(format_name, messages[0] != '\0' ? messages : "it can't be drawn");
}
