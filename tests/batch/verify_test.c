/* What a batch issues is what verify finds. */
#include "support/sample.h"
#include "support/saving.h"

#include <glib.h>

TestSuite(issued, .init = enter_sample, .fini = leave_scratch, .timeout = 600);

Test(issued, a_sample_of_a_thousand_tickets_each_match_their_own_row_and_no_other) {
    GString *rows = g_string_new("Serial;Name;Seat\n");
    for (int row = 1; row <= 1000; row++) {
        g_string_append_printf(rows, "%04d;Guest %d;=%d\n", row, row, row % 40);
    }
    write_text("t.csv", rows->str);
    must_succeed(FLEURON("batch", "pass.yaml", "--data", "t.csv", "--bind", "seat", "--register", "r.csv", "-o",
                         "out/{serial}.pdf"));
    cr_expect_eq(count_files("out", ".pdf"), 1000);
    const int sample[] = {1, 337, 1000};
    for (size_t i = 0; i < G_N_ELEMENTS(sample); i++) {
        g_autofree char *file = g_strdup_printf("out/%04d.pdf", sample[i]);
        g_autofree char *serial = g_strdup_printf("\"serial\":\"%04d\"", sample[i]);
        expect_text(must_succeed(FLEURON("verify", "pass.yaml", "--data", "r.csv", "--json", file)).out, serial);
        g_autofree char *own = g_strdup_printf("\n%04d;Guest %d;=%d", sample[i], sample[i], sample[i] % 40);
        GString *others = g_string_new(rows->str);
        cr_assert_eq(g_string_replace(others, own, "", 0), 1);
        write_text("others.csv", others->str);
        g_string_free(others, TRUE);
        const outcome stranger = FLEURON("verify", "pass.yaml", "--data", "others.csv", "--bind", "seat", file);
        cr_expect_eq(stranger.status, 1, "%s%s", stranger.out, stranger.err);
    }
    g_string_free(rows, TRUE);
}

/* On this sheet one document lies in the middle, from 15 to 95 mm across and from 70 to 110 mm down. */
Test(issued, a_piece_cut_from_a_sheet_verifies) {
    must_succeed(FLEURON("batch", "stub.yaml", "--serials", "1..6", "--sheet", "110x180mm", "--cut-and-stack",
                         "--press", "cmyk", "-o", "a.pdf"));
    must_succeed(RUN("pdftoppm", "-r", "508", "-f", "2", "-singlefile", "-png", "-x", "300", "-y", "1400", "-W", "1600",
                     "-H", "800", "a.pdf", "piece"));
    must_succeed(FLEURON("verify", "stub.yaml", "--serial", "4", "piece.png"));
    cr_expect_eq(FLEURON("verify", "stub.yaml", "--serial", "5", "piece.png").status, 1);
}
