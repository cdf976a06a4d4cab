/* The known answers are those of docs/format.md. They came from a separate implementation, and must never change. */
#include "base/list.h"
#include "key/derive.h"
#include "support/expect.h"

#include <stdio.h>

static fleuron_key *key;
static fl_seed *design, *seed;

static void derive_design(void) {
    key = fleuron_key_load(DEMO_KEY, NULL, NULL);
    design = fl_seed_new(NULL);
    seed = fl_seed_new(NULL);
    cr_assert(key != NULL && design != NULL && seed != NULL);
    fl_derive_design(key, "example", design);
}

static void release(void) {
    fl_seed_free(seed);
    fl_seed_free(design);
    fleuron_key_free(key);
}

TestSuite(derive, .init = derive_design, .fini = release, .timeout = 120);

static void expect_hex(const void *bytes, const char *wanted) {
    char hex[65] = "";
    for (size_t i = 0; 2 * i < strlen(wanted); i++) {
        snprintf(hex + 2 * i, 3, "%02x", ((const uint8_t *)bytes)[i]);
    }
    cr_expect_str_eq(hex, wanted);
}

/* The serial, and then names and values. */
static void derive_document(const char *const *texts) {
    fleuron_document *document = fleuron_document_new(texts[0], NULL);
    for (size_t i = 1; texts[i] != NULL; i += 2) {
        cr_assert(fleuron_document_add_field(document, texts[i], texts[i + 1], NULL));
    }
    fl_derive_document(design, document, seed);
    fleuron_document_free(document);
}
#define DERIVE_DOCUMENT(...) derive_document((const char *const[]){__VA_ARGS__, NULL})

Test(derive, the_tree_has_its_known_answers) {
    cr_expect_str_eq(fleuron_key_id(key), "33e4c5f0a30eea4f");
    expect_hex(design, "287f39509bbdc89719874479e21403a00e3aa5ee8377a9da7de1c2cf5625ef76");
    fl_derive_stock(design, seed);
    expect_hex(seed, "fbc09a72b32ec01bc2be4f2b0a7d65bcf8ce841d08cf56a678bae3641210ac67");
    fl_derive_shape_root(design, seed);
    expect_hex(seed, "793159ee12adfef5767fcdbb18654b5d1e16b4b1ead17ef2f0388e043ae21682");
    fl_derive_shape(seed, 0, "rosette", seed);
    expect_hex(seed, "fdce77097e5f6b88dc5fdbc7e8a971c37330049ae09228de1c5911f57e30d5f9");
}

Test(derive, a_mark_and_its_stream_have_their_known_answers) {
    DERIVE_DOCUMENT("A0001", "name", "Zoë O’Neill", "Date of birth", "1999-01-02");
    fl_derive_mark(seed, 1, "rosette", 2, seed);
    expect_hex(seed, "e73d6ce30fe1355625e0db8941197594ec41d42ef50bddb8971acd2be6d648ab");
    uint8_t stream[80];
    fl_stream_bytes(seed, (fl_place){3, 4}, stream, sizeof stream);
    expect_hex(stream, "968df95e46500a900eaa61b77a554e92");
    expect_hex(stream + 64, "d3b435cf8e5833a811f15e23b8358cf1");
    double units[3];
    fl_stream_units(seed, (fl_place){3, 4}, units, FL_COUNT(units));
    cr_expect(units[0] == -0.2580092444550246 && units[1] == 0.12531474535353482 && units[2] == 0.4326679774094373);
}

Test(derive, a_document_is_bound_as_it_reads) {
    const char *const full = "163bbcfdb1a5972a84d660b533b7ca8c042f3ab5f3af9051620058eda9b2210d";
    DERIVE_DOCUMENT("A0001", "name", "Zoë O’Neill", "Date of birth", "1999-01-02");
    expect_hex(seed, full);
    DERIVE_DOCUMENT(" a0001", "date_of_birth", "1999-01-02 ", "note", "", "NAME", "ZOE\u0308\n  O'NEILL");
    expect_hex(seed, full);
    const char *const empty = "f6699fc7634a33fa429564378e2ec15234d90ba759d50987714cec6e8503fd58";
    fl_derive_document(design, NULL, seed);
    expect_hex(seed, empty);
    DERIVE_DOCUMENT(" ", "name", "");
    expect_hex(seed, empty);
}

Test(derive, documents_that_read_differently_never_share_a_seed) {
    const char *const documents[][6] = {{"7"},
                                        {"007"},
                                        {"7", "ab", "c"},
                                        {"7", "a", "bc"},
                                        {"7a", "b", "c"},
                                        {"7", "a", "b c"},
                                        {"7", "a", "é"},
                                        {"7", "a", "e"},
                                        {"7", "a", "b", "c", "d"},
                                        {"7", "a", "d", "c", "b"}};
    uint8_t starts[FL_COUNT(documents)][16];
    for (size_t i = 0; i < FL_COUNT(documents); i++) {
        derive_document(documents[i]);
        fl_stream_bytes(seed, (fl_place){0, 0}, starts[i], sizeof starts[i]);
        for (size_t j = 0; j < i; j++) {
            cr_expect_arr_neq(starts[i], starts[j], sizeof starts[i], "%zu and %zu", j, i);
        }
    }
}

Test(derive, a_document_keeps_its_text_and_refuses_what_it_cannot_bind) {
    fleuron_document *document = fleuron_document_new("A 1", NULL);
    cr_assert(fleuron_document_add_field(document, "Full Name", "Ann  LEE", NULL));
    cr_expect_str_eq(fleuron_document_field(document, "full_name"), "Ann  LEE");
    cr_expect_str_eq(fleuron_document_field(document, "Serial"), "A 1");
    char too_long[4098] = "";
    memset(too_long, 'x', sizeof too_long - 1);
    const char *const refused[][3] = {{"fullname", "x", "twice"},       {" ", "x", "no name"},
                                      {"SERIAL", "x", "as the serial"}, {"a", "\xFF", "not UTF-8"},
                                      {"a", "\033[2J", "U+001B"},       {"a", too_long, "limit of 4096"}};
    for (size_t i = 0; i < FL_COUNT(refused); i++) {
        fleuron_error error = {0};
        cr_expect_not(fleuron_document_add_field(document, refused[i][0], refused[i][1], &error));
        expect_text(error.message, refused[i][2]);
    }
    cr_expect_eq(fleuron_document_field_count(document), 1);
    fleuron_document_free(document);
}
