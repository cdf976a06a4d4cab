#include "base/file.h"
#include "support/expect.h"
#include "support/saving.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

TestSuite(file, .init = enter_scratch, .fini = leave_scratch, .timeout = 60);

static fl_draft *draft_of(const char *path, const char *text) {
    fl_draft *draft = fl_draft_open(path, NULL);
    cr_assert(draft != NULL && fl_draft_write(draft, text, strlen(text)));
    return draft;
}

Test(file, reading_stops_at_the_limit) {
    static const char data[2048];
    write_file("f", data, sizeof data);
    fl_bytes contents;
    fleuron_error error;
    cr_assert(fl_file_read("f", "table", sizeof data, &contents, &error));
    cr_expect(contents.size == sizeof data && contents.data[contents.size] == 0);
    free(contents.data);
    cr_expect_not(fl_file_read("f", "table", sizeof data - 1, &contents, &error));
    cr_expect_eq(error.status, FLEURON_ERROR_LIMIT);
    cr_expect_not(fl_file_read("/dev/zero", "table", 1 << 20, &contents, &error));
    expect_text(error.message, "limit of 1 MiB");
    cr_expect_not(fl_file_read(".", "table", sizeof data, &contents, &error));
    expect_text(error.message, "name a file");
}

Test(file, a_draft_has_no_effect_until_it_is_published) {
    write_text("f", "old");
    cr_assert(chmod("f", 0640) == 0 && symlink("f", "link") == 0);
    fl_draft *draft = draft_of("link", "new");
    cr_expect(fl_draft_finish(draft, NULL));
    fl_draft_discard(draft);
    cr_expect_str_eq(read_file("f", NULL), "old");
    cr_expect(fl_draft_publish(draft_of("link", "new"), NULL));
    cr_expect_str_eq(read_file("f", NULL), "new");
    struct stat status;
    cr_expect(stat("f", &status) == 0 && (status.st_mode & 0777) == 0640);
    cr_expect_eq(count_files(".", ""), 2);
}

Test(file, a_failed_write_leaves_the_earlier_file) {
    write_text("f", "old");
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    fleuron_error error;
    const bool published = fl_draft_publish(draft_of("f", "too long to fit"), &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    cr_assert_not(published);
    expect_text(error.message, "free some space");
    cr_expect_str_eq(read_file("f", NULL), "old");
    cr_expect_eq(count_files(".", ""), 1);
}

Test(file, a_key_a_folder_or_a_pipe_is_never_replaced) {
    fleuron_error error;
    write_as("key.pdf", read_file(DEMO_KEY, NULL), "UTF-16", "\r\n");
    cr_expect_null(fl_draft_open("key.pdf", &error));
    expect_text(error.message, "holds a key");
    cr_assert(mkdir("folder", 0700) == 0 && mkfifo("pipe", 0600) == 0);
    cr_expect_null(fl_draft_open("folder", NULL));
    cr_expect_null(fl_draft_open("pipe", NULL));
}

Test(file, text_that_only_speaks_of_a_key_is_replaced) {
    write_text("f", "serial,note\nA1,Fleuron key 1: the old one\n");
    cr_expect(fl_draft_publish(draft_of("f", "new"), NULL));
}
