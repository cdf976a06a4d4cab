/* A progress bar on stderr, drawn only when that is a terminal. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

/* Zeroed, it is ready. */
typedef struct cli_progress {
    const char *label;
    size_t first_done;
    double started_s, drawn_s;
    bool visible;
} cli_progress;

/* A new label, compared by address, restarts the estimate of the time left. */
void cli_progress_show(cli_progress *progress, const char *label, size_t done, size_t total);

/* Wipes the bar, to make way for a message. */
void cli_progress_clear(cli_progress *progress);

#endif
