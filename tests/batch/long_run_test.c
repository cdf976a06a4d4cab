/* Runs that are stopped, killed, resumed and split. */
#include "support/sample.h"
#include "support/saving.h"
#include "support/terminal.h"

#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#define RUN_OF_100 "batch", "stub.yaml", "--serials", "A001..A100", "-o"
#define SAME_FOLDERS(a, b) must_succeed(RUN("diff", "-r", "-x", ".fleuron-journal-*", a, b))

TestSuite(long_run, .init = enter_sample, .fini = leave_scratch, .timeout = 600);

static ino_t inode_of(const char *path) {
    struct stat status;
    cr_assert_eq(stat(path, &status), 0, "%s", path);
    return status.st_ino;
}

static void start_and_wait_for_files(terminal *screen) {
    ON_TERMINAL(screen, FLEURON_COMMAND, RUN_OF_100, "out/{serial}.pdf", "-j", "2");
    for (int wait = 0; count_files("out", ".pdf") < 8; wait++) {
        cr_assert_lt(wait, 100000, "no file was written");
        usleep(1000);
    }
}

Test(long_run, after_a_kill_every_file_is_whole_and_resume_does_the_rest) {
    must_succeed(FLEURON(RUN_OF_100, "whole/{serial}.pdf"));
    terminal screen;
    start_and_wait_for_files(&screen);
    kill(screen.process, SIGKILL);
    cr_assert_eq(terminal_finish(&screen), 128 + SIGKILL);
    cr_assert_lt(count_files("out", ".pdf"), 100);
    must_succeed(RUN("sh", "-c", "cd out && for file in *; do cmp $file ../whole/$file || exit; done"));
    const ino_t first = inode_of("out/A001.pdf");
    expect_text(must_succeed(FLEURON(RUN_OF_100, "out/{serial}.pdf", "--resume")).out, "and kept");
    cr_expect_eq(inode_of("out/A001.pdf"), first);
    SAME_FOLDERS("out", "whole");
}

Test(long_run, progress_shows_on_a_terminal_and_ctrl_c_stops_cleanly) {
    terminal screen;
    ON_TERMINAL(&screen, FLEURON_COMMAND, "batch", "stub.yaml", "--serials", "1..3000", "-o", "out/{serial}.pdf");
    terminal_answer(&screen, "Writing [", "");
    terminal_answer(&screen, "s left", "\3");
    cr_expect_eq(terminal_finish(&screen), 128 + SIGINT);
    expect_text(screen.shown, "--resume");
    const size_t written = count_files("out", ".pdf");
    cr_expect(written > 0 && written < 3000 && count_files("out", "") == written + 1);
    cr_expect_str_empty(must_succeed(FLEURON("batch", "stub.yaml", "--serials", "1..3", "-o", "a.pdf")).err);
}

Test(long_run, resume_never_mixes_in_another_job) {
    write_text("t.csv", "serial,name\nA1,Ann\nA2,Bo\nA3,Cy\n");
    write_text("changed.csv", "serial,name\nA1,Ann\nA2,BO\nA3,Cy\n");
    must_succeed(FLEURON("batch", "pass.yaml", "--data", "t.csv", "-o", "first/{serial}.pdf"));
    must_succeed(RUN("cp", "-r", "first", "out"));
    cr_assert_eq(unlink("out/A3.pdf"), 0);
#define RESUME(design, data, ...)                                                                                      \
    FLEURON("batch", design, "--data", data, "-o", "out/{serial}.pdf", "--resume", __VA_ARGS__)
    expect_refusal(RESUME("pass.yaml", "t.csv", "-k", DEMO_KEY), "out/A1.pdf was made with another key");
    expect_refusal(RESUME("stub.yaml", "t.csv", "-j1"), "another design");
    expect_refusal(RESUME("pass.yaml", "t.csv", "--press", "spot"), "other options");
    expect_refusal(RESUME("pass.yaml", "changed.csv", "-j1"), "row 3: out/A2.pdf was made from another row");
    cr_expect_not(file_exists("out/A3.pdf"));
    must_succeed(RUN("cp", "first/A1.pdf", "out/A2.pdf"));
    cr_assert_eq(truncate("out/A1.pdf", 100), 0);
    expect_text(must_succeed(RESUME("pass.yaml", "t.csv", "-j1")).err, "2 of the files already there can't be traced");
    SAME_FOLDERS("out", "first");
}

Test(long_run, shards_under_gnu_parallel_equal_the_whole_run) {
    must_succeed(
        FLEURON("batch", "stub.yaml", "--serials", "1..11", "-o", "whole/{serial}.pdf", "--register", "whole/r.csv"));
    setenv("PARALLEL_HOME", ".", 1);
    must_succeed(RUN("parallel", "--will-cite", "-q", "-j3", FLEURON_COMMAND, "batch", "stub.yaml", "--serials",
                     "1..11", "-j1", "-o", "out/{serial}.pdf", "--register", "out/r.csv", "--shard", "{}/3", ":::", "1",
                     "2", "3"));
    SAME_FOLDERS("out", "whole");
    expect_text(FLEURON("batch", "stub.yaml", "--serials", "1..11", "-o", "out/{serial}.pdf", "--resume").out,
                "kept 11");
}

Test(long_run, a_full_disk_leaves_earlier_files_and_no_partial_one) {
    write_text("all.pdf", "earlier");
    expect_refusal(RUN("prlimit", "--fsize=2000", FLEURON_COMMAND, RUN_OF_100, "all.pdf"), "free some space");
    cr_expect_str_eq(read_file("all.pdf", NULL), "earlier");
    expect_refusal(RUN("prlimit", "--fsize=2000", FLEURON_COMMAND, RUN_OF_100, "out/{serial}.pdf"), "out/A001.pdf");
    cr_expect_eq(count_files("out", ".pdf") + count_files("out", ".part"), 0);
}

Test(long_run, ctrl_c_on_one_pdf_keeps_the_register_and_promises_no_resume) {
    write_text("r.csv", "earlier");
    terminal screen;
    ON_TERMINAL(&screen, FLEURON_COMMAND, "batch", "stub.yaml", "--serials", "1..3000", "-o", "a.pdf", "--register",
                "r.csv");
    terminal_answer(&screen, "Writing [", "\3");
    cr_expect_eq(terminal_finish(&screen), 128 + SIGINT);
    expect_text(screen.shown, "The PDF was not written");
    cr_expect_str_eq(read_file("r.csv", NULL), "earlier");
}
