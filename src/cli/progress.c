#include "progress.h"

#include "print.h"

#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum {
    BAR_WIDTH = 24
};

static const double redraw_interval_s = 0.1;

static double now_s(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static void describe_time_left(double seconds, char *text, size_t size) {
    const unsigned long whole = (unsigned long)seconds + 1;
    if (whole >= 3600) {
        snprintf(text, size, ", %lu h %lu min left", whole / 3600, whole % 3600 / 60);
    } else if (whole >= 60) {
        snprintf(text, size, ", %lu min %lu s left", whole / 60, whole % 60);
    } else {
        snprintf(text, size, ", %lu s left", whole);
    }
}

void cli_progress_show(cli_progress *progress, const char *label, size_t done, size_t total) {
    const double now = now_s();
    if (progress->label != label) {
        *progress = (cli_progress){label, done, now, 0, progress->visible};
    }
    if (total == 0 || now - progress->drawn_s < redraw_interval_s || !cli_is_terminal(stderr)) {
        return;
    }
    char left[64] = "";
    if (done > progress->first_done && done < total) {
        const double each_s = (now - progress->started_s) / (double)(done - progress->first_done);
        describe_time_left(each_s * (double)(total - done), left, sizeof left);
    }
    char bar[BAR_WIDTH + 1] = "";
    for (size_t i = 0; i < BAR_WIDTH; i++) {
        bar[i] = i < done * BAR_WIDTH / total ? '#' : '.';
    }
    char line[160];
    snprintf(line, sizeof line, "%s [%s] %zu of %zu%s", label, bar, done, total, left);
    /* A line that wrapped could not be drawn over. */
    struct winsize window = {0};
    const int width = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 ? window.ws_col : 80;
    fprintf(stderr, "\r%.*s\033[K", width - 1, line);
    fflush(stderr);
    progress->drawn_s = now;
    progress->visible = true;
}

void cli_progress_clear(cli_progress *progress) {
    if (progress->visible) {
        fputs("\r\033[K", stderr);
        fflush(stderr);
        progress->visible = false;
    }
}
