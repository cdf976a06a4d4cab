/* From a spreadsheet to files. */
#include "support/sample.h"
#include "support/saving.h"

#include <fleuron/fleuron.h>

TestSuite(rows, .init = enter_sample, .fini = leave_scratch, .timeout = 600);

Test(rows, each_file_is_what_render_writes) {
    write_as("t.csv", "Sample guests\nName;Seat;E-mail;Serial\nZoë Lee;B 7;x;007\nJo Ng;;y;008\n", "UTF-16", "\r\n");
    const char *const names[][3] = {{"out/{serial}.pdf", "out/007.pdf", "one.pdf"},
                                    {"out/{E-MAIL}/{name}.svg", "out/x/Zoë Lee.svg", "one.svg"},
                                    {"{day}-{serial}.PNG", "3-007.PNG", "one.png"}};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        must_succeed(
            FLEURON("batch", "pass.yaml", "--data", "t.csv", "--bind", "seat", "--field", "day=3", "-o", names[i][0]));
        must_succeed(FLEURON("render", "pass.yaml", "--serial", "007", "--field", "name=Zoë Lee", "--field", "seat=B 7",
                             "--field", "day=3", "-o", names[i][2]));
        cr_expect(same_file(names[i][1], names[i][2]), "%s", names[i][1]);
    }
    cr_expect_not(same_file("out/007.pdf", "out/008.pdf"));
}

Test(rows, every_fault_is_reported_before_anything_is_written) {
    char text[2048];
    snprintf(text, sizeof text, "serial,name\nA1,Ann\n,Bo\n1.2E+11,Cy\nA1,Di\nA5,ANN\nA6,%0900d\n", 0);
    write_text("t.csv", text);
    const outcome result =
        FLEURON("batch", "pass.yaml", "--data", "t.csv", "-o", "out/{name}.pdf", "--register", "r.csv");
    expect_refusal(result, "nothing was written");
    expect_text(result.err, "row 3: the serial is empty");
    expect_text(result.err, "row 4: the serial \"1.2E+11\"");
    expect_text(result.err, "row 5: the serial \"A1\" is a duplicate of row 2");
    expect_text(result.err, "row 6: its file name, out/ANN.pdf, collides with that of row 2");
    expect_text(result.err, "row 7: its file name is past the limit");
    cr_expect_not(file_exists("out") || file_exists("r.csv"));
}

Test(rows, text_that_does_not_fit_is_a_fault_of_its_row) {
    char text[4096];
    snprintf(text, sizeof text, "serial,name\nA1,Ann\nA2,%03000d\n", 0);
    write_text("t.csv", text);
    expect_refusal(FLEURON("batch", "pass.yaml", "--data", "t.csv", "-o", "all.pdf"), "t.csv:3: row 3: ");
    cr_expect_not(file_exists("all.pdf"));
}

Test(rows, a_value_cannot_steer_a_file_out_of_its_folder) {
    write_text("t.csv", "serial,folder\n../up,..\n/root,.\n{ink},a\\b\n-rf,\n");
    must_succeed(FLEURON("batch", "stub.yaml", "--data", "t.csv", "-o", "out/{folder}/{serial}.svg"));
    cr_expect(file_exists("out/__/_._up.svg") && file_exists("out/_/_root.svg") && file_exists("out/a_b/_ink_.svg") &&
              file_exists("out/_/_rf.svg"));
    cr_expect_eq(count_files(".", ".svg"), 0);
}

Test(rows, a_job_that_makes_no_sense_is_refused) {
    write_text("t.csv", "serial\nA1\n");
    const char *const jobs[][4] = {{"all.png", "-j", "1", "put {serial} in it"},
                                   {"{nmae}.pdf", "-j", "1", "no column for {nmae}"},
                                   {"{serial}.pdf", "--sheet", "A4", "name one PDF"},
                                   {"a.pdf", "--sheet", "A44", "no sheet size"},
                                   {"a.pdf", "--sheet", "30x30mm", "sheet"},
                                   {"{volume}.pdf", "-j", "1", "--volume N"},
                                   {"a.pdf", "--shard", "0/2", "I from 1 to N"},
                                   {"a.pdf", "--shard", "3/2", "I from 1 to N"},
                                   {"a.pdf", "--serials", "1..2", "don't go together"},
                                   {"a.pdf", "--bind", "seat", "missing the column \"seat\""},
                                   {"a.pdf", "--register", "./t.csv", "would replace the data"},
                                   {"a.pdf", "--register", "my.key", "end its name in .csv"},
                                   {"t.csv/{serial}.pdf", "-j", "1", "t.csv/"}};
    for (size_t i = 0; i < sizeof jobs / sizeof jobs[0]; i++) {
        expect_refusal(FLEURON("batch", "stub.yaml", "--data", "t.csv", "-o", jobs[i][0], jobs[i][1], jobs[i][2]),
                       jobs[i][3]);
    }
    expect_refusal(FLEURON("batch", "pass.yaml", "--data", "t.csv", "-o", "a.pdf"), "missing the column \"name\"");
    must_succeed(
        FLEURON("batch", "stub.yaml", "--data", "t.csv", "-o", "{serial}.pdf", "--register", "r.csv", "--dry-run"));
    cr_expect_eq(count_files(".", ""), 4);
}

Test(rows, an_earlier_register_is_never_lost) {
    must_succeed(FLEURON("batch", "stub.yaml", "--serials", "1..2", "-o", "a.pdf", "--register", "r.csv"));
    const char *first = read_file("r.csv", NULL);
    must_succeed(FLEURON("batch", "stub.yaml", "--serials", "1..2", "-o", "a.pdf", "--register", "r.csv"));
    cr_expect_eq(count_files(".", ".bak"), 0);
    expect_text(
        must_succeed(FLEURON("batch", "stub.yaml", "--serials", "3..3", "-o", "b.pdf", "--register", "r.csv")).err,
        "held other rows");
    cr_expect_str_eq(RUN("sh", "-c", "cat r.csv.*.bak").out, first);
}

Test(rows, a_private_register_and_its_copy_stay_private) {
    write_text("r.csv", "earlier");
    must_succeed(RUN("chmod", "600", "r.csv"));
    must_succeed(FLEURON("batch", "stub.yaml", "--serials", "1..2", "-o", "a.pdf", "--register", "r.csv"));
    cr_expect_str_eq(RUN("sh", "-c", "stat -c %a r.csv*").out, "600\n600\n");
}

#define TWO "batch", "stub.yaml", "--serials", "1..2"

Test(rows, a_file_that_cannot_be_written_is_found_before_the_register_changes) {
    write_text("r.csv", "earlier");
    write_text("2.pdf", read_file("my.key", NULL));
    const char *const names[][2] = {{"/proc/none/a.pdf", "/proc/none"},
                                    {"/proc/none/{serial}.pdf", "/proc/none"},
                                    {"2.pdf", "holds a key"},
                                    {"{serial}.pdf", "holds a key"}};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        expect_refusal(FLEURON(TWO, "-o", names[i][0], "--register", "r.csv"), names[i][1]);
        expect_refusal(FLEURON(TWO, "-o", names[i][0], "--dry-run"), names[i][1]);
    }
    expect_refusal(FLEURON(TWO, "-o", "a.pdf", "--register", "my.key/r.csv", "--dry-run"), "my.key/r.csv");
    must_succeed(FLEURON(TWO, "-o", "new/{serial}/a.pdf", "--register", "other/r.csv", "--dry-run"));
    cr_expect_str_eq(read_file("r.csv", NULL), "earlier");
    cr_expect_eq(count_files(".", ""), 5);
}

Test(rows, no_file_has_the_name_of_a_windows_device) {
    must_succeed(FLEURON("batch", "stub.yaml", "--serials", "CON,nul.1,COM1,COM10,Conor", "-o", "{serial}.svg"));
    cr_expect(file_exists("CON_.svg") && file_exists("nul_.1.svg") && file_exists("COM1_.svg") &&
              file_exists("COM10.svg") && file_exists("Conor.svg"));
}

static bool stop_at_three(void *context, const fleuron_batch_progress *progress) {
    *(fleuron_batch_progress *)context = *progress;
    return progress->stage == FLEURON_BATCH_CHECKING || progress->done < 3;
}

/* In this process, so that the sanitizers see the threads, the stop and the resume. */
Test(rows, a_program_can_run_stop_and_resume_a_batch) {
    fleuron_design *design = fleuron_design_load("stub.yaml", NULL);
    fleuron_key *key = fleuron_key_load("my.key", NULL, NULL);
    fleuron_table *table = fleuron_table_from_serials("1..8", NULL, NULL);
    fleuron_batch_progress last = {0};
    fleuron_batch_options options = FLEURON_BATCH_OPTIONS;
    options.threads = 3;
    options.on_progress = stop_at_three;
    options.context = &last;
    options.register_path = "r.csv";
    fleuron_error error;
    cr_expect_not(fleuron_batch_run(design, key, table, "all.pdf", NULL, &options, &error));
    cr_expect(error.status == FLEURON_ERROR_CANCELLED && last.done == 3 && last.total == 8 && !file_exists("all.pdf"));
    cr_expect_not(fleuron_batch_run(design, key, table, "out/{serial}.svg", NULL, &options, &error));
    const size_t written = count_files("out", ".svg");
    cr_expect(written >= 3 && written == last.done);
    options.resume = true;
    cr_expect_not(fleuron_batch_run(design, key, table, "out/{serial}.svg", NULL, &options, &error));
    cr_expect_eq(last.kept, written);
    options.on_progress = NULL;
    cr_expect(fleuron_batch_run(design, key, table, "out/{serial}.svg", NULL, &options, &error), "%s", error.message);
    cr_expect_eq(count_files("out", ".svg"), 8);
    fleuron_table_free(table);
    fleuron_key_free(key);
    fleuron_design_free(design);
}
