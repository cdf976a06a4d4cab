#include "output/image.h"
#include "output/pdfx.h"
#include "output/users_pdf.h"

#include <unistd.h>
#include <zlib.h>

TestSuite(under, .init = set_up_sample, .fini = tear_down_sample, .timeout = 300);

#define UNDER(...) OPTIONS(.under = "own.pdf", __VA_ARGS__)
#define OWN(...) write_users_pdf("own.pdf", (users_pdf){__VA_ARGS__})

static const char CMYK_BLOCK[] = "0 0 0 1 k 42 85 8 8 re f";

Test(under, text_links_bookmarks_and_fields_survive) {
    OWN(.catalog = "/Outlines 6 0 R /AcroForm << /Fields [8 0 R] >>",
        .page = "/Annots [8 0 R << /Subtype /Link /Rect [0 0 9 9] /A << /S /URI /URI (https://example.org/) >> >>]",
        .objects = {"<< /First 7 0 R /Last 7 0 R /Count 1 >>",
                    "<< /Title (Overleaf) /Parent 6 0 R /Dest [4 0 R /Fit] >>",
                    "<< /Subtype /Widget /FT /Tx /T (holder) /V (Ada) /Rect [100 0 150 9] /P 3 0 R >>"});
    output_of(RUN("qpdf", "--object-streams=generate", "--replace-input", "own.pdf"));
    write_sample("a.pdf", UNDER());
    output_of(RUN("qpdf", "--check", "a.pdf"));
    cr_assert_eq(count_of(output_of(RUN("pdftotext", "a.pdf", "-")), "Dear reader"), 2);
    assert_has(output_of(RUN("pdfinfo", "-url", "a.pdf")), "https://example.org/");
    const char *json = output_of(RUN("qpdf", "--json", "--json-key=outlines", "--json-key=acroform", "a.pdf"));
    assert_has(json, "\"destpageposfrom1\": 2");
    assert_has(json, "\"fullname\": \"holder\"");
    assert_has(json, "\"pageposfrom1\": 1");
    assert_near(channel_tone(render_with(MUPDF, "a.pdf", 2, 100, 0), BACK_BLOCK, 0), 0.9, 0.01);
}

Test(under, the_background_is_upright_and_beneath_on_any_page) {
    static const char *const pages[] = {
        "",
        "/Rotate 90 /MediaBox [0 0 113.386 170.079]",
        "/Rotate 180 /MediaBox [-50 300 120.079 413.386]",
        "/Rotate -90 /MediaBox [500 500 0 0] /CropBox [20 30 133.386 200.079]",
    };
    write_sample("plain.pdf", NULL);
    const image plain = render_with(POPPLER, "plain.pdf", 1, 254, 0);
    for (size_t i = 0; i < FL_COUNT(pages); i++) {
        OWN(.page = pages[i], .content = i == 0 ? "0 g 42 85 8 8 re f" : "");
        write_sample("a.pdf", UNDER());
        const image seen = render_with(POPPLER, "a.pdf", 1, 254, 0);
        cr_assert_lt(displacement_mm(plain, seen), 0.01, "%s", pages[i]);
        assert_near(tone(seen, BOX(15.2, 7.5, 17.2, 9.5)), i == 0 ? 1 : 0.533, 0.01);
    }
    OWN(.page = "/UserUnit 2 /MediaBox [0 0 85.04 56.693]", .content = "");
    write_sample("a.pdf", UNDER());
    assert_near(tone(render_with(MUPDF, "a.pdf", 1, 254, 0), SOLID), 0.533, 0.01);
}

Test(under, a_result_can_go_over_another_background) {
    OWN(.content = CMYK_BLOCK, .resources = "");
    write_sample("first.pdf", UNDER(.press = FLEURON_PRESS_SPOT, .only = FLEURON_ONLY_DOCUMENT));
    write_sample("a.pdf", OPTIONS(.under = "first.pdf", .press = FLEURON_PRESS_SPOT, .only = FLEURON_ONLY_STOCK));
    cr_assert_eq(count_of(unpack_pdf("a.pdf"), "/Type /OCG"), 2 * (size_t)INK_COUNT);
    cr_assert_str_eq(separate("a.pdf", 1, 50), "Deep Blue\nRainbow\nRose\nText\n");
    cr_assert(warns("a.pdf", OPTIONS(.under = "first.pdf"), "no longer marked"));
}

Test(under, another_size_is_refused_with_what_to_change) {
    OWN(.page = "/MediaBox [0 0 612 792]");
    assert_refused("a.pdf", UNDER(), FLEURON_ERROR_INPUT, "page 1 is 215.9 x 279.4 mm, but the design is 60 x 40 mm");
    OWN(.page = "/Rotate 90");
    assert_refused("a.pdf", UNDER(), FLEURON_ERROR_INPUT, "orientation");
    OWN(.page = "/MediaBox [0 0 171 113]", .page_count = 1);
    cr_assert(warns("a.pdf", UNDER(), "back is left out"));
}

Test(under, a_page_that_paints_itself_opaque_is_warned_of) {
    static const struct {
        const char *content;
        bool hides;
    } cases[] = {
        {"1 g 0 0 171 114 re f", true},
        {"q 2 0 0 -2 0 114 cm 0 0 m 86 0 l 86 57 l 0 57 l h f* Q", true},
        {"q 170 0 0 113 0 0 cm /Photo Do Q", true},
        {"/Wr#61pped Do", true},
        {"q /Half gs Q 0 0 171 114 re B", true},
        {"/Half gs 0 0 171 114 re f", false},
        {"0 0 171 114 re W n 0 0 171 114 re S 0 0 20 20 re f", false},
        {"0 0 171 114 re 5 5 161 104 re f*", false},
        {"0 0 20 20 re W n 0 0 171 114 re f", false},
        {"q 17 0 0 11 0 0 cm /Photo Do Q (0 0 171 114 re f) Tj", false},
    };
    for (size_t i = 0; i < FL_COUNT(cases); i++) {
        OWN(.content = cases[i].content,
            .resources = "/ExtGState << /Half << /ca 0.5 >> >> /XObject << /Photo 6 0 R /Wrapped 7 0 R >>",
            .objects = {"<< /Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray /Length 1 "
                        ">>\nstream\nz\nendstream",
                        "<< /Subtype /Form /BBox [0 0 2 2] /Matrix [99 0 0 99 0 0] /Length 12 >>\nstream\n0 0 2 2 re "
                        "f\nendstream"});
        cr_assert_eq(warns("a.pdf", UNDER(), "page 1 (like 1 more) paints itself opaque"), cases[i].hides, "%s",
                     cases[i].content);
    }
}

Test(under, pages_that_allow_it_become_pdfx_with_bleed) {
    sample_inks[RAINBOW].colour_count = 1;
    OWN(.content = CMYK_BLOCK, .resources = "", .page = "/Group << /S /Transparency /CS /DeviceRGB >>");
    write_sample("a.pdf", UNDER(.press = FLEURON_PRESS_SPOT));
    assert_pdfx("a.pdf");
    separate("a.pdf", 1, 300);
    assert_near(tone(plate_of("Deep Blue", 300, 3), BOX(-2.9, 24, -0.1, 43)), WAVES_TONE, 0.06);
    assert_near(tone(plate_of("Black", 300, 3), BOX(15.2, 7.5, 17.2, 9.5)), 1, 0);
    assert_near(whole_tone(plate_of("Cyan", 300, 3)), 0, 0);
}

Test(under, other_pages_make_no_claim_and_say_why) {
    static const struct {
        users_pdf own;
        const char *reason;
    } cases[] = {
        {{.content = "0 0 0 rg", .resources = ""}, "DeviceRGB"},
        {{.content = "BI /W 1 /H 1 /BPC 8 /CS /RGB ID abc EI", .resources = ""}, "DeviceRGB"},
        {{.content = "",
          .resources = "/XObject << /F 6 0 R >>",
          .objects = {"<< /Subtype /Form /BBox [0 0 1 1] /Length 8 >>\nstream\n1 0 0 RG\nendstream"}},
         "DeviceRGB"},
        {{.content = NULL}, "not embedded"},
        {{.content = "", .resources = "", .page = "/Annots [<< /Subtype /Link /Rect [0 0 9 9] >>]"}, "links"},
        {{.content = "", .resources = "/ColorSpace << /C [/Separation /ROSE /DeviceGray null] >>"}, "spot colour"},
        {{.content = "", .resources = "", .catalog = "/OpenAction << /S /Named /N /Print >>"}, "actions"},
    };
    for (size_t i = 0; i < FL_COUNT(cases); i++) {
        write_users_pdf("own.pdf", cases[i].own);
        cr_assert(warns("a.pdf", UNDER(.press = FLEURON_PRESS_SPOT), cases[i].reason), "case %zu", i);
    }
    write_sample("a.pdf", UNDER(.press = FLEURON_PRESS_SPOT));
    assert_lacks(unpack_pdf("a.pdf"), "PDF/X-4");
}

Test(under, encrypted_and_damaged_files_are_refused) {
    OWN(.content = NULL);
    output_of(RUN("qpdf", "--encrypt", "user", "owner", "256", "--", "own.pdf", "locked.pdf"));
    output_of(RUN("qpdf", "--encrypt", "", "owner", "256", "--", "own.pdf", "restricted.pdf"));
    assert_refused("a.pdf", OPTIONS(.under = "locked.pdf"), FLEURON_ERROR_INPUT, "locked.pdf is encrypted");
    assert_refused("a.pdf", OPTIONS(.under = "restricted.pdf"), FLEURON_ERROR_INPUT, "restricted.pdf is encrypted");
    size_t size = 0;
    const char *whole = read_file("own.pdf", &size);
    for (size_t kept = 0; kept + 12 < size; kept += 97) {
        write_file("own.pdf", whole, kept);
        assert_refused("a.pdf", UNDER(), FLEURON_ERROR_INPUT, "own.pdf is damaged");
    }
    OWN(.content = "not deflated", .stream_entries = "/Filter /FlateDecode");
    assert_refused("a.pdf", UNDER(), FLEURON_ERROR_INPUT, "own.pdf is damaged");
    assert_refused("a.pdf", OPTIONS(.under = "none.pdf"), FLEURON_ERROR_FILE, "none.pdf");
}

Test(under, content_past_the_limit_is_refused) {
    const size_t size = 65 << 20;
    uLongf packed_size = 1 << 20;
    uint8_t *packed = fl_arena_new(&sample.arena, packed_size, 1);
    cr_assert_eq(compress2(packed, &packed_size, fl_arena_new(&sample.arena, size, 1), size, 1), Z_OK);
    char *hex = fl_arena_new(&sample.arena, 2 * packed_size + 1, 1);
    for (size_t i = 0; i < 2 * packed_size; i++) {
        hex[i] = "0123456789abcdef"[packed[i / 2] >> (i % 2 == 0 ? 4 : 0) & 15];
    }
    OWN(.content = hex, .stream_entries = "/Filter [/ASCIIHexDecode /FlateDecode]");
    assert_refused("a.pdf", UNDER(), FLEURON_ERROR_LIMIT, "64 MB a page");
}

Test(under, the_users_file_is_never_overwritten) {
    OWN(.content = NULL);
    output_of(RUN("cp", "own.pdf", "copy.pdf"));
    cr_assert_eq(symlink("own.pdf", "link.pdf"), 0);
    assert_refused("./own.pdf", UNDER(), FLEURON_ERROR_ARGUMENT, "never overwritten");
    assert_refused("link.pdf", UNDER(), FLEURON_ERROR_ARGUMENT, "never overwritten");
    cr_assert(same_bytes("own.pdf", "copy.pdf"));
}
