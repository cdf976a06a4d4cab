#include "capture/pictures.h"

#include "capture/child.h"
#include "capture/protocol.h"

#include <dirent.h>
#include <fcntl.h>
#include <fleuron/key.h>
#include <linux/landlock.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define PROBE BUILD_FOLDER "/tests/confinement-probe"

TestSuite(confinement, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

/* A picture that tells the probe what to do, and where a new key file is. */
static void write_orders(const char *mode) {
    unlink("secret.key");
    fleuron_key *key = fleuron_key_generate(NULL);
    cr_assert(fleuron_key_save(key, "secret.key", NULL, NULL));
    fleuron_key_free(key);
    char *path = realpath("secret.key", NULL);
    char orders[8192];
    snprintf(orders, sizeof orders, "%%PDF- %s %s\n%%%%EOF\n", mode, path);
    write_text("orders", orders);
    free(path);
}

static void expect_from_probe(const char *mode, fleuron_status status, const char *words) {
    write_orders(mode);
    setenv("FLEURON_DECODER", PROBE, 1);
    expect_refusal("orders", status, words);
}

Test(confinement, the_probe_can_do_everything_when_free) {
    expect_from_probe("free", FLEURON_ERROR_INPUT, "could: read write chmod socket signal memory fork.");
}

Test(confinement, an_image_library_can_do_nothing_with_or_without_landlock) {
    expect_from_probe("confined", FLEURON_ERROR_INPUT, "could:.");
    expect_from_probe("no-landlock", FLEURON_ERROR_INPUT, "could:.");
}

Test(confinement, a_tool_run_by_the_real_decoder_cannot_open_the_key) {
    if (syscall(SYS_landlock_create_ruleset, NULL, 0, LANDLOCK_CREATE_RULESET_VERSION) < 1) {
        cr_skip_test("this kernel has no Landlock");
    }
    write_orders("tool");
    cr_assert(symlink(PROBE, "pdfinfo") == 0 && symlink(PROBE, "pdfimages") == 0 && symlink(PROBE, "pdftocairo") == 0);
    char *here = realpath(".", NULL);
    setenv("PATH", here, 1);
    free(here);
    expect_refusal("orders", FLEURON_ERROR_INPUT, "could: fork.");
}

static const char *about(pid_t id, const char *entry) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/%s", id, entry);
    return read_file(path, NULL);
}

static size_t descriptor_count(pid_t id) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/fd", id);
    DIR *folder = opendir(path);
    cr_assert_not_null(folder);
    size_t count = 0;
    for (const struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder)) {
        count += entry->d_name[0] != '.';
    }
    closedir(folder);
    return count;
}

/* The pixels overfill the pipe, so the decoder stays to be looked at. */
Test(confinement, the_real_decoder_inherits_nothing_and_is_capped) {
    write_orders("unused");
    setenv("FLEURON_KEY", "secret.key", 1);
    const int key = open("secret.key", O_RDONLY);
    write_text("black.pgm", "P5 2000 2000 255\n");
    cr_assert(key >= 0 && truncate("black.pgm", 5000000) == 0);
    const char *decoder = BUILD_FOLDER "/fleuron-decode";
    const char *const arguments[] = {decoder, FL_DECODER_VERSION, "1", "300", "9000000", "1", "", NULL};
    fl_child child;
    fl_decoder_reply reply;
    cr_assert(fl_child_start(&child, arguments, open("black.pgm", O_RDONLY), 60, NULL));
    cr_assert(fl_child_read(&child, &reply, sizeof reply, NULL) && reply.width == 2000);
    cr_expect_str_empty(about(child.id, "environ"));
    cr_expect_eq(descriptor_count(child.id), 3);
    cr_expect_not_null(strstr(about(child.id, "status"), "NoNewPrivs:\t1\nSeccomp:\t2"));
    cr_expect_not_null(strstr(about(child.id, "limits"), "Max cpu time              60 "));
    cr_expect_not_null(strstr(about(child.id, "limits"), "Max data size             2147483648 "));
    fl_child_stop(&child);
}

Test(confinement, a_decoder_that_hangs_is_stopped) {
    fl_child child;
    fleuron_error error = {0};
    char byte = 0;
    cr_assert(fl_child_start(&child, (const char *const[]){"/bin/sleep", "100", NULL}, STDIN_FILENO, 1, NULL));
    const pid_t id = child.id;
    cr_expect_not(fl_child_read(&child, &byte, 1, &error));
    cr_expect_eq(error.status, FLEURON_ERROR_LIMIT);
    fl_child_stop(&child);
    cr_expect_eq(kill(id, 0), -1);
}

Test(confinement, the_decoder_is_not_believed) {
    expect_from_probe("bad-crash", FLEURON_ERROR_INPUT, "crashed");
    expect_from_probe("bad-size", FLEURON_ERROR_TOOL, "makes no sense");
    expect_from_probe("bad-pixels", FLEURON_ERROR_TOOL, "without an answer");
    expect_from_probe("bad-message", FLEURON_ERROR_INPUT, "x?match?[2J");
}

Test(confinement, a_host_that_ignores_its_children_or_has_no_input_still_decodes) {
    write_bars_pdf("bars.pdf", 1);
    signal(SIGCHLD, SIG_IGN);
    close(STDIN_FILENO);
    free(decoded("bars.pdf").pixels);
}
