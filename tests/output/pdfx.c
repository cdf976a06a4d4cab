/* Reads the file with qpdf, poppler, libxml2 and lcms2, and shares no code with the writer. */
#include "output/pdfx.h"

#include "output/sample.h"

#include <glib.h>
#include <lcms2.h>
#include <math.h>

enum {
    MOST_SPOTS = 32
};

static qpdf_data pdf;

static struct { const char *name, *alternate; } spots[MOST_SPOTS];
static size_t spot_count;

static qpdf_oh get(qpdf_oh object, const char *key) {
    return qpdf_oh_get_key_if_dict(pdf, qpdf_oh_is_stream(pdf, object) ? qpdf_oh_get_dict(pdf, object) : object, key);
}

static qpdf_oh item(qpdf_oh array, int index) {
    return qpdf_oh_get_array_item(pdf, array, index);
}

static char *kept(const char *text) {
    return fl_arena_string(&sample.arena, text);
}

static const char *string_at(qpdf_oh object, const char *key) {
    cr_assert(qpdf_oh_is_string(pdf, get(object, key)), "no %s", key);
    return kept(qpdf_oh_get_utf8_value(pdf, get(object, key)));
}

static char *data_of(qpdf_oh stream, size_t *size) {
    unsigned char *data = NULL;
    cr_assert_eq(qpdf_oh_get_stream_data(pdf, stream, qpdf_dl_generalized, NULL, &data, size), QPDF_SUCCESS);
    char *copy = fl_arena_new(&sample.arena, *size + 1, 1);
    if (*size > 0) {
        memcpy(copy, data, *size);
    }
    free(data);
    return copy;
}

static const char **keys_of(qpdf_oh dictionary) {
    const char **keys = fl_arena_new(&sample.arena, 256, sizeof *keys);
    if (qpdf_oh_is_dictionary(pdf, dictionary)) {
        qpdf_oh_begin_dict_key_iter(pdf, dictionary);
        for (size_t i = 0; i < 255 && qpdf_oh_dict_more_keys(pdf); i++) {
            keys[i] = kept(qpdf_oh_dict_next_key(pdf));
        }
    }
    return keys;
}

static void check_inside(qpdf_oh page, const char *inner, const char *outer) {
    for (int i = 0; i < 4; i++) {
        cr_assert(qpdf_oh_is_array(pdf, get(page, inner)) && qpdf_oh_is_array(pdf, get(page, outer)), "%s", inner);
        const double gap = qpdf_oh_get_numeric_value(pdf, item(get(page, inner), i)) -
                           qpdf_oh_get_numeric_value(pdf, item(get(page, outer), i));
        cr_assert(i < 2 ? gap >= 0 : gap <= 0, "%s leaves %s", inner, outer);
    }
}

static void check_spot(qpdf_oh space) {
    cr_assert(qpdf_oh_is_name_and_equals(pdf, item(space, 0), "/Separation"));
    cr_assert(qpdf_oh_is_name_and_equals(pdf, item(space, 2), "/DeviceCMYK"));
    const char *name = kept(qpdf_oh_get_name(pdf, item(space, 1)));
    const char *alternate = kept(qpdf_oh_unparse_resolved(pdf, item(space, 3)));
    for (size_t i = 0; i < spot_count; i++) {
        const bool is_same = strcmp(spots[i].name, name) == 0;
        cr_assert_eq(g_ascii_strcasecmp(spots[i].name, name) == 0, is_same, "%s differs only by case", name);
        cr_assert_eq(strcmp(spots[i].alternate, alternate) == 0, is_same, "the alternate of %s", name);
        if (is_same) {
            return;
        }
    }
    cr_assert_lt(spot_count, MOST_SPOTS);
    spots[spot_count].name = name;
    spots[spot_count++].alternate = alternate;
}

typedef struct paint_state {
    bool overprints, is_registration;
    size_t path_points;
    const char *operands[4]; /* the last few */
} paint_state;

static void check_word(paint_state *state, const char *word, const char *before, qpdf_oh resources) {
    double n[4] = {0};
    for (size_t i = 0; strchr("kKwT", *word) != NULL && i < 4 && state->operands[3 - i] != NULL; i++) {
        n[3 - i] = g_ascii_strtod(state->operands[3 - i], NULL);
    }
    if (word[1] == '\0' && strchr("mlc", *word) != NULL) {
        state->path_points += *word == 'c' ? 3 : 1;
    } else if (word[1] == '\0' && strchr("Sfn", *word) != NULL) {
        cr_assert_leq(state->path_points, 32000, "a path is too long");
        state->path_points = 0;
    } else if (strcmp(word, "gs") == 0) {
        const qpdf_oh settings = get(get(resources, "/ExtGState"), before);
        cr_assert(qpdf_oh_is_dictionary(pdf, settings), "%s", before);
        state->overprints = qpdf_oh_get_bool_value(pdf, get(settings, "/op"));
        state->is_registration = false;
    } else if (strcmp(word, "cs") == 0) {
        state->is_registration = strcmp(before, "/Registration") == 0;
    } else if (g_ascii_strcasecmp(word, "k") == 0) {
        cr_assert_leq(n[0] + n[1] + n[2] + n[3], 3.2, "total ink");
        cr_assert(n[0] + n[1] + n[2] + n[3] > 0 || !state->overprints, "white overprints");
    } else if (strcmp(word, "w") == 0 && state->is_registration) {
        cr_assert_geq(n[3], 0.25, "a thin line in every ink");
    } else if (strcmp(word, "Tm") == 0 && state->is_registration) {
        cr_assert_geq(fabs(n[1]), 7.999, "small text in every ink");
    } else if (g_ascii_strcasecmp(word, "rg") == 0) {
        cr_assert_fail("DeviceRGB");
    }
}

static void check_content(char *content, qpdf_oh resources) {
    paint_state state = {0};
    const char *before = "";
    for (char *at = content; *at != '\0';) {
        const char *word = at;
        while (*at > ' ' || *at < 0) {
            at++;
        }
        if (*at != '\0') {
            *at++ = '\0';
        }
        if (g_ascii_isalpha(*word)) {
            check_word(&state, word, before, resources);
        } else if (*word != '\0') {
            memmove(state.operands, state.operands + 1, 3 * sizeof *state.operands);
            state.operands[3] = word;
        }
        before = *word != '\0' ? word : before;
    }
}

static void check_blend(qpdf_oh pattern) {
    const qpdf_oh spans = get(get(get(pattern, "/Shading"), "/Function"), "/Functions");
    for (int i = 0; i < 2 * qpdf_oh_get_array_n_items(pdf, spans); i++) {
        double total = 0;
        for (int c = 0; c < 4; c++) {
            total += qpdf_oh_get_numeric_value(pdf, item(get(item(spans, i / 2), i % 2 == 0 ? "/C0" : "/C1"), c));
        }
        cr_assert_leq(total, 3.2, "total ink in a blend");
    }
}

static void check_drawing(qpdf_oh owner) {
    const qpdf_oh resources = get(owner, "/Resources");
    const char *text = kept(qpdf_oh_unparse_resolved(pdf, resources));
    cr_assert(strstr(text, "/DeviceRGB") == NULL && strstr(text, "/SMask") == NULL && strstr(text, "/ca ") == NULL);
    cr_assert(qpdf_oh_is_null(pdf, get(owner, "/Group")), "transparency");
    for (const char **key = keys_of(get(resources, "/ColorSpace")); *key != NULL; key++) {
        check_spot(get(get(resources, "/ColorSpace"), *key));
    }
    for (const char **key = keys_of(get(resources, "/Pattern")); *key != NULL; key++) {
        check_blend(get(get(resources, "/Pattern"), *key));
    }
    for (const char **key = keys_of(get(resources, "/XObject")); *key != NULL; key++) {
        const qpdf_oh form = get(get(resources, "/XObject"), *key);
        size_t size = 0;
        cr_assert(qpdf_oh_is_name_and_equals(pdf, get(form, "/Subtype"), "/Form"), "a picture");
        check_content(data_of(form, &size), get(form, "/Resources"));
        check_drawing(form);
    }
}

static void check_intent(qpdf_oh root) {
    const qpdf_oh intents = get(root, "/OutputIntents");
    cr_assert_eq(qpdf_oh_get_array_n_items(pdf, intents), 1);
    cr_assert(qpdf_oh_is_name_and_equals(pdf, get(item(intents, 0), "/S"), "/GTS_PDFX"));
    cr_assert_str_not_empty(string_at(item(intents, 0), "/OutputConditionIdentifier"));
    const qpdf_oh stream = get(item(intents, 0), "/DestOutputProfile");
    size_t size = 0;
    const char *data = data_of(stream, &size);
    cmsHPROFILE profile = cmsOpenProfileFromMem(data, (cmsUInt32Number)size);
    cr_assert(profile != NULL && cmsGetDeviceClass(profile) == cmsSigOutputClass &&
              cmsGetColorSpace(profile) == cmsSigCmykData && qpdf_oh_get_int_value(pdf, get(stream, "/N")) == 4);
    cmsCloseProfile(profile);
}

static void check_layers(qpdf_oh root) {
    const qpdf_oh layers = get(get(root, "/OCProperties"), "/OCGs");
    const int count = qpdf_oh_is_array(pdf, layers) ? qpdf_oh_get_array_n_items(pdf, layers) : 0;
    for (size_t spot = 0; spot < spot_count; spot++) {
        int named = 0;
        for (int i = 0; i < count; i++) {
            named += strcmp(string_at(item(layers, i), "/Name"), spots[spot].name + 1) == 0;
        }
        cr_assert_eq(named, strcmp(spots[spot].name, "/All") != 0, "the layer of %s", spots[spot].name);
    }
    if (count > 0) {
        cr_assert_str_not_empty(string_at(get(get(root, "/OCProperties"), "/D"), "/Name"));
    }
}

static const char *xmp_value(const char *name) {
    const char *query = fl_arena_format(&sample.arena, "string(//*[name()='%s'])", name);
    return g_strchomp(kept(output_of(RUN("xmllint", "--xpath", query, "metadata.xml"))));
}

static void check_metadata(qpdf_oh root, qpdf_oh info) {
    size_t size = 0;
    cr_assert(qpdf_oh_is_null(pdf, get(get(root, "/Metadata"), "/Filter")));
    write_text("metadata.xml", data_of(get(root, "/Metadata"), &size));
    cr_assert_str_eq(xmp_value("pdfxid:GTS_PDFXVersion"), "PDF/X-4");
    cr_assert_str_not_empty(xmp_value("dc:title"));
    cr_assert_str_eq(xmp_value("dc:title"), string_at(info, "/Title"));
    cr_assert_str_eq(xmp_value("dc:description"), string_at(info, "/Subject"));
    cr_assert_str_eq(xmp_value("pdf:Producer"), string_at(info, "/Producer"));
    cr_assert_str_eq(xmp_value("xmp:CreateDate"), "2023-11-14T22:13:20Z");
    cr_assert_str_eq(xmp_value("xmp:ModifyDate"), "2023-11-14T22:13:20Z");
    cr_assert_str_eq(xmp_value("xmp:MetadataDate"), "2023-11-14T22:13:20Z");
    cr_assert_str_eq(string_at(info, "/CreationDate"), "D:20231114221320Z");
    cr_assert_str_eq(string_at(info, "/ModDate"), "D:20231114221320Z");
    cr_assert(g_uuid_string_is_valid(xmp_value("xmpMM:DocumentID") + strlen("uuid:")));
    cr_assert_str_eq(xmp_value("xmpMM:VersionID"), "1");
    cr_assert_str_eq(xmp_value("xmpMM:RenditionClass"), "default");
    cr_assert_str_eq(xmp_value("pdf:Trapped"), "False");
    cr_assert(qpdf_oh_is_name_and_equals(pdf, get(info, "/Trapped"), "/False"));
}

void assert_pdfx(const char *path) {
    output_of(RUN("qpdf", "--check", path));
    const char *fonts = output_of(RUN("pdffonts", path));
    cr_assert_eq(count_of(fonts, " yes yes yes ") + count_of(fonts, " yes no  yes "), count_of(fonts, "\n") - 2, "%s",
                 fonts);
    pdf = qpdf_init();
    spot_count = 0;
    cr_assert_eq(qpdf_read(pdf, path, NULL), QPDF_SUCCESS);
    cr_assert_str_eq(qpdf_get_pdf_version(pdf), "1.6");
    cr_assert_eq(qpdf_oh_get_array_n_items(pdf, get(qpdf_get_trailer(pdf), "/ID")), 2);
    for (int i = 0; i < qpdf_get_num_pages(pdf); i++) {
        const qpdf_oh page = qpdf_get_page_n(pdf, (size_t)i);
        check_inside(page, "/TrimBox", "/BleedBox");
        check_inside(page, "/BleedBox", "/MediaBox");
        check_inside(page, "/CropBox", "/MediaBox");
        check_inside(page, "/MediaBox", "/CropBox");
        cr_assert(qpdf_oh_is_null(pdf, get(page, "/ArtBox")));
        check_drawing(page);
    }
    check_intent(qpdf_get_root(pdf));
    check_layers(qpdf_get_root(pdf));
    check_metadata(qpdf_get_root(pdf), get(qpdf_get_trailer(pdf), "/Info"));
    qpdf_cleanup(&pdf);
}
