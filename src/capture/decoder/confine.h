/* Shuts this process, and any that it starts, away from the user's files, other processes and the network. */
#ifndef DECODER_CONFINE_H
#define DECODER_CONFINE_H

#include "tool.h"

/* With an empty toolbox, no file can be opened and no program started. Otherwise the tools can be run, and can read
 * the system's libraries and fonts, and standard input. `mapped_size` is memory that the cap doesn't count.
 * What the kernel doesn't offer is left out; what it offers must work, or the picture is refused. */
void confine(const toolbox *tools, size_t mapped_size);

/* The two halves, each 0 or an errno. ENOSYS stands for a kernel without it. */
int confine_files(const toolbox *tools);
int confine_calls(bool runs_tools);

#endif
