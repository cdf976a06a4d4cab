#include "artwork/type/fonts.h"

#include <hb-ot.h>
#include <pango/pangocairo.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

struct fl_fonts {
    pthread_mutex_t lock;
    PangoContext *context; /* made on first use, since a design without type shouldn't wait for fontconfig */
    FL_LIST(fl_loaded_font) loaded;
};

fl_fonts *fl_fonts_new(fleuron_error *error) {
    fl_fonts *fonts = calloc(1, sizeof *fonts);
    if (fonts == NULL || pthread_mutex_init(&fonts->lock, NULL) != 0) {
        free(fonts);
        fl_fail_memory(error);
        return NULL;
    }
    return fonts;
}

void fl_fonts_free(fl_fonts *fonts) {
    if (fonts == NULL) {
        return;
    }
    for (size_t i = 0; i < fonts->loaded.count; i++) {
        pango_font_description_free(fonts->loaded.items[i].description);
        g_free(fonts->loaded.items[i].warning);
    }
    free(fonts->loaded.items);
    g_clear_object(&fonts->context);
    pthread_mutex_destroy(&fonts->lock);
    free(fonts);
}

/* Nothing here may follow the locale or the desktop's settings. */
static PangoContext *new_context(void) {
    PangoFontMap *map = pango_cairo_font_map_new();
    PangoContext *context = pango_font_map_create_context(map);
    g_object_unref(map);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_context_set_language(context, pango_language_from_string("en"));
    return context;
}

PangoContext *fl_fonts_lock(fl_fonts *fonts) {
    pthread_mutex_lock(&fonts->lock);
    if (fonts->context == NULL) {
        fonts->context = new_context();
    }
    return fonts->context;
}

void fl_fonts_unlock(fl_fonts *fonts) {
    pthread_mutex_unlock(&fonts->lock);
}

/* A font may go by several family names, in its name table. */
static bool is_family(PangoFont *font, const char *family) {
    PangoFontDescription *description = pango_font_describe(font);
    bool same = g_ascii_strcasecmp(pango_font_description_get_family(description), family) == 0;
    pango_font_description_free(description);
    const hb_ot_name_id_t names[] = {HB_OT_NAME_ID_FONT_FAMILY, HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY};
    for (size_t i = 0; !same && i < FL_COUNT(names); i++) {
        char name[200] = "";
        unsigned size = sizeof name;
        hb_ot_name_get_utf8(hb_font_get_face(pango_font_get_hb_font(font)), names[i], HB_LANGUAGE_INVALID, &size, name);
        same = name[0] != '\0' && g_ascii_strcasecmp(name, family) == 0;
    }
    return same;
}

static bool is_among(const PangoFontDescription *description, PangoFont *chosen, size_t most) {
    const char *listed = pango_font_description_get_family(description);
    char **families = g_strsplit(listed != NULL ? listed : "", ",", -1);
    bool found = false;
    for (size_t i = 0; !found && i < most && families[i] != NULL; i++) {
        found = is_family(chosen, g_strstrip(families[i]));
    }
    g_strfreev(families);
    return found;
}

bool fl_font_is_listed(const fl_loaded_font *font, PangoFont *chosen) {
    return is_among(font->description, chosen, SIZE_MAX);
}

/* From the font's own tables, since fontconfig reports a faked bold or italic as the real thing. */
static bool has_style(const PangoFontDescription *description, PangoFont *font) {
    hb_font_t *shaper = pango_font_get_hb_font(font);
    const bool slanted = hb_style_get_value(shaper, HB_STYLE_TAG_ITALIC) != 0 ||
                         hb_style_get_value(shaper, HB_STYLE_TAG_SLANT_ANGLE) != 0;
    const double weight = hb_style_get_value(shaper, HB_STYLE_TAG_WEIGHT);
    return slanted == (pango_font_description_get_style(description) != PANGO_STYLE_NORMAL) &&
           abs((int)weight - (int)pango_font_description_get_weight(description)) <= 100;
}

static fl_digest fingerprint(PangoFont *font) {
    const hb_tag_t tables[] = {HB_TAG('g', 'l', 'y', 'f'), HB_TAG('C', 'F', 'F', ' '), HB_TAG('C', 'F', 'F', '2'),
                               HB_TAG('h', 'm', 't', 'x')};
    fl_digest digest = {0};
    for (size_t i = 0; i < FL_COUNT(tables); i++) {
        hb_blob_t *table = hb_face_reference_table(hb_font_get_face(pango_font_get_hb_font(font)), tables[i]);
        unsigned size = 0;
        const char *data = hb_blob_get_data(table, &size);
        digest = size > 0 ? fl_digest_add(digest, data, size) : digest;
        hb_blob_destroy(table);
    }
    digest.hex[16] = '\0';
    return digest;
}

static double cap_height(PangoFont *font) {
    hb_font_t *shaper = pango_font_get_hb_font(font);
    hb_codepoint_t glyph = 0;
    hb_glyph_extents_t extents = {0};
    const bool known =
        hb_font_get_nominal_glyph(shaper, 'H', &glyph) && hb_font_get_glyph_extents(shaper, glyph, &extents);
    return known && extents.y_bearing > 0 ? extents.y_bearing / (double)(FL_EM_PIXELS * PANGO_SCALE) : 0.7;
}

static bool inspect(const fl_workshop *shop, fl_loaded_font *loaded, PangoFont *font) {
    const fl_font *settings = loaded->settings;
    if (font == NULL || !is_among(loaded->description, font, 1)) {
        return fl_fail_layer(shop, settings->line,
                             "the font \"%s\" is not installed; install it, or name one that `fc-list : family` shows",
                             settings->name);
    }
    if (!has_style(loaded->description, font)) {
        return fl_fail_layer(shop, settings->line,
                             "the font \"%s\" is not installed in that weight or slant; install it, or name a style "
                             "that `fc-list : family style` shows",
                             settings->name);
    }
    loaded->cap_height = cap_height(font);
    const fl_digest found = settings->pin != NULL ? fingerprint(font) : (fl_digest){0};
    if (settings->pin != NULL && g_ascii_strcasecmp(found.hex, settings->pin) != 0) {
        fleuron_error warning;
        fl_error_set(&warning, FLEURON_OK,
                     "%s:%zu: the installed font \"%s\" has the fingerprint %s, not the pinned %s, so the lines that "
                     "it shapes are left out of verdicts; install the original font or, before anything is printed, "
                     "change the pin",
                     shop->design->path, settings->line, settings->name, found.hex, settings->pin);
        loaded->warning = g_strdup(warning.message);
    }
    return true;
}

const fl_loaded_font *fl_fonts_load(const fl_workshop *shop, const fl_font *font) {
    fl_fonts *fonts = shop->fonts;
    for (size_t i = 0; i < fonts->loaded.count; i++) {
        const fl_font *known = fonts->loaded.items[i].settings;
        if (strcmp(known->name, font->name) == 0 && g_strcmp0(known->pin, font->pin) == 0) {
            return &fonts->loaded.items[i];
        }
    }
    fl_loaded_font loaded = {.settings = font, .description = pango_font_description_from_string(font->name)};
    if (pango_font_description_get_size(loaded.description) != 0) {
        pango_font_description_free(loaded.description);
        fl_error_set(shop->error, FLEURON_ERROR_DESIGN,
                     "the font \"%s\" ends in a number; give a type size as `size`, or put a comma after a family "
                     "whose name ends so",
                     font->name);
        fl_blame(shop, font->line);
        return NULL;
    }
    pango_font_description_set_absolute_size(loaded.description, FL_EM_PIXELS * PANGO_SCALE);
    PangoFont *chosen = pango_context_load_font(fonts->context, loaded.description);
    const bool ok = inspect(shop, &loaded, chosen) && (FL_APPEND(fonts->loaded, loaded) || fl_fail_memory(shop->error));
    g_clear_object(&chosen);
    if (!ok) {
        pango_font_description_free(loaded.description);
        g_free(loaded.warning);
        return NULL;
    }
    return &fonts->loaded.items[fonts->loaded.count - 1];
}

const char *fl_fonts_warning(fl_fonts *fonts, size_t index) {
    const char *warning = NULL;
    pthread_mutex_lock(&fonts->lock);
    for (size_t i = 0; warning == NULL && i < fonts->loaded.count; i++) {
        if (fonts->loaded.items[i].warning != NULL && index-- == 0) {
            warning = fonts->loaded.items[i].warning;
        }
    }
    pthread_mutex_unlock(&fonts->lock);
    return warning;
}
