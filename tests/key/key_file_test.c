#include "base/list.h"
#include "key/record.h"
#include "support/expect.h"
#include "support/saving.h"

#include <glib.h>
#include <sys/stat.h>
#include <unistd.h>

/* Both lines came from a separate implementation of docs/format.md, and must open for ever. */
#define ID "33e4c5f0a30eea4f"
#define START "fleuron-key-1:" ID ":plain:000102030405060708090a0b0c0d0e0f"
#define END "101112131415161718191a1b1c1d1e1f:1e5bb9f3"
#define LOCKED                                                                                                         \
    "fleuron-key-1:" ID ":argon2id:0000000200000040101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f"   \
    "3031323334353637ef7a3bbeeb0bbde0476dbd69a82e02814d27d291a21dfb1d8a4aff5a8e539abe63b98b3b3654f87888247705b241b403" \
    ":9397d89b"

TestSuite(key_file, .init = enter_scratch, .fini = leave_scratch, .timeout = 120);

static void expect_opens(const char *passphrase, const char *id) {
    fleuron_error error = {0};
    fleuron_key *key = fleuron_key_load("k", passphrase, &error);
    cr_assert_not_null(key, "%s: %s", error.message, read_file("k", NULL));
    cr_expect_str_eq(fleuron_key_id(key), id);
    cr_expect_eq(fleuron_key_is_demo(key), strcmp(id, ID) == 0);
    fleuron_key_free(key);
}

static void expect_fails(const char *passphrase, fleuron_status status, const char *part) {
    fleuron_error error = {0};
    cr_assert_null(fleuron_key_load("k", passphrase, &error));
    cr_expect_eq(error.status, status, "%s", error.message);
    expect_text(error.message, part);
    cr_expect_null(strstr(error.message, "0405060708"));
}

Test(key_file, known_files_open_and_are_written_the_same) {
    write_text("k", LOCKED);
    expect_opens("correct hörse", ID);
    expect_opens("correct ho\u0308rse", ID);
    expect_fails("Correct hörse", FLEURON_ERROR_PASSPHRASE, "k:1: the passphrase is wrong");
    expect_fails(NULL, FLEURON_ERROR_PASSPHRASE, "needs a passphrase");
    fleuron_key *key = fleuron_key_load(DEMO_KEY, NULL, NULL);
    cr_assert(key != NULL && fleuron_key_save(key, "copy", NULL, NULL));
    expect_text(read_file("copy", NULL), "\n" START END "\n");
    fleuron_key_free(key);
}

static const char *note_id(void *context, const char *id) {
    memcpy(context, id, FLEURON_KEY_ID_SIZE);
    return NULL;
}

Test(key_file, a_new_key_is_private_and_names_itself_while_locked) {
    fleuron_key *key = fleuron_key_generate(NULL);
    fleuron_key *other = fleuron_key_generate(NULL);
    cr_expect_str_neq(fleuron_key_id(key), fleuron_key_id(other));
    cr_expect_not(fleuron_key_save(key, "k", "", NULL));
    umask(0);
    cr_assert(fleuron_key_save(key, "k", "a passphrase", NULL));
    struct stat status;
    cr_expect(stat("k", &status) == 0 && (status.st_mode & 0777) == 0600);
    cr_expect_not(fleuron_key_save(other, "k", NULL, NULL));
    cr_assert(symlink("elsewhere", "link") == 0);
    cr_expect_not(fleuron_key_save(other, "link", NULL, NULL) || file_exists("elsewhere"));
    char id[FLEURON_KEY_ID_SIZE] = "";
    cr_assert_null(fleuron_key_load_asking("k", note_id, id, NULL));
    cr_expect_str_eq(id, fleuron_key_id(key));
    expect_opens("a passphrase", id);
    fleuron_key_free(key);
    fleuron_key_free(other);
}

Test(key_file, it_opens_however_it_was_saved_or_mailed) {
    const char *const forms[] = {
        START END,
        "\uFEFF" START END "  \n\n",
        "Here is the Fleuron key:\n\n> " START "\n> " END "\n\n-- \nFaded Cafe, 01 23\n",
        "fleuron-key-l:33e4c5fOa3Oeea4f:p1ain:OOOlO2030405060708090a0b0c0d0e0f10I112131415161718191a1b1c1d1e1f:"
        "le5bb9f3",
        START "=\n" END "=20\n",
        "# comments that were run together. " START END,
        "\u00A0\u00A0“" START "\u200B \u00AD" END "”",
        "Fleuron\u2011Key\u20111: 33E4C5F0A30EEA4F :PLAIN: 00010203 04050607 08090A0B 0C0D0E0F " END,
        "# " LOCKED "\n" START END "\n" START END "\n"};
    const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32"};
    for (size_t i = 0; i < FL_COUNT(forms); i++) {
        for (size_t j = 0; j < FL_COUNT(encodings); j++) {
            write_as("k", forms[i], encodings[j], j % 2 == 0 ? "\r\n" : "\r");
            expect_opens(NULL, ID);
        }
        cr_expect(fleuron_text_holds_key(forms[i]), "%s", forms[i]);
    }
}

Test(key_file, every_changed_or_missing_digit_is_noticed) {
    for (size_t at = strlen("fleuron-key-1:"); at < strlen(START END); at++) {
        char line[] = "#\n" START END;
        line[2 + at] = line[2 + at] == '7' ? '8' : '7';
        write_text("k", line);
        expect_fails(NULL, FLEURON_ERROR_KEY, "k:2: the key is damaged");
        write_file("k", START END, at);
        expect_fails(NULL, FLEURON_ERROR_KEY, "backup");
    }
}

static void write_record(const fl_key_record *record, const char *before) {
    char line[FL_KEY_LINE_SIZE];
    fl_key_record_format(record, line);
    g_autofree char *text = g_strconcat(before, line, NULL);
    write_text("k", text);
}

Test(key_file, other_faults_name_their_cause) {
    expect_fails(NULL, FLEURON_ERROR_FILE, "k: can't read the key file");
    write_text("k", "format: 1\n");
    expect_fails(NULL, FLEURON_ERROR_KEY, "not a key file");
    write_text("k", "fleuron-key-2:" ID ":more");
    expect_fails(NULL, FLEURON_ERROR_KEY, "newer Fleuron");
    cr_assert_eq(truncate("k", 1 << 30), 0);
    expect_fails(NULL, FLEURON_ERROR_LIMIT, "limit");
    fl_key_record record = {.id = "0123456789abcdef"};
    write_record(&record, START END "\n");
    expect_fails(NULL, FLEURON_ERROR_KEY, "k:2: a second key");
    write_record(&record, "");
    expect_fails(NULL, FLEURON_ERROR_KEY, "does not belong");
    record.locked = true;
    record.data.box = (fl_locked_secret){.passes = {0, 0, 0, 1}, .memory_kib = {0, 4, 0, 1}};
    write_record(&record, "");
    expect_fails("x", FLEURON_ERROR_KEY, "256 MiB");
    record.data.box = (fl_locked_secret){.passes = {0, 0, 0, 17}, .memory_kib = {0, 0, 0, 8}};
    write_record(&record, "");
    expect_fails("x", FLEURON_ERROR_KEY, "16 passes");
}

Test(key_file, a_passphrase_file_gives_its_first_line_in_any_encoding) {
    const char *const encodings[] = {"UTF-8", "UTF-16", "CP1252"};
    for (size_t i = 0; i < FL_COUNT(encodings); i++) {
        write_as("p", "correct hörse\nmore\n", encodings[i], "\r\n");
        char *passphrase = fleuron_passphrase_load("p", NULL);
        cr_expect_str_eq(passphrase, "correct hörse");
        fleuron_passphrase_free(passphrase);
    }
    write_text("p", "\n");
    cr_expect_null(fleuron_passphrase_load("p", NULL));
}
