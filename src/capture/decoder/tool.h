/* Running poppler's and librsvg's programs from inside the confinement, which they inherit. */
#ifndef DECODER_TOOL_H
#define DECODER_TOOL_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

enum {
    MOST_TOOLS = 4
};

typedef struct toolbox {
    char paths[MOST_TOOLS][PATH_MAX];
    size_t count;
} toolbox;

/* Looks in `folders`, which is spelled like PATH. A missing tool is refused, naming its package. */
void toolbox_add(toolbox *tools, const char *folders, const char *name, const char *package);

/* Both outputs are files in memory. */
typedef struct tool_run {
    const char *name;
    pid_t id;
    int output, messages;
} tool_run;

/* arguments[0] is the name of a tool in the box, and `input` becomes its standard input. */
tool_run tool_start(const toolbox *tools, const char *const *arguments, int input);

/* Waits. If the tool failed, refuses the file as a damaged one of that format. */
void tool_finish(tool_run run, const char *format_name);

/* The first `most` bytes of an output, as a string. Release it with free(). */
char *tool_text(int descriptor, size_t most);

#endif
