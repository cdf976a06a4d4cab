#include "artwork/type/lettering.h"

#include "artwork/type/fonts.h"
#include "design/places.h"

#include <pango/pangocairo.h>
#include <stdlib.h>
#include <string.h>

static const double EM = FL_EM_PIXELS * PANGO_SCALE;

/* Longer lines would overflow Pango's coordinates. */
static const double MOST_EMS = 6000;

typedef struct setter {
    const fl_workshop *shop;
    const fl_wording *wording;
    fl_arena *arena;
    const char *text;
    const fl_loaded_font *font;
    PangoLayout *layout;
    cairo_t *pen;
    fl_motion to_layer; /* from pixels */
    fl_lettering *lettering;
} setter;

/* A value is at fault where there is one, and otherwise the design. */
static fleuron_status text_fault(const setter *s) {
    return fl_has_places(s->wording->template) && s->shop->document != NULL ? FLEURON_ERROR_INPUT
                                                                            : FLEURON_ERROR_DESIGN;
}

static double last_baseline(PangoLayout *layout) {
    PangoLayoutIter *iterator = pango_layout_get_iter(layout);
    while (pango_layout_iter_next_line(iterator)) {
    }
    const int baseline = pango_layout_iter_get_baseline(iterator);
    pango_layout_iter_free(iterator);
    return baseline / EM;
}

static bool fits(const setter *s, double size) {
    const fleuron_point box = fl_times(s->wording->box, 1 / size);
    pango_layout_set_width(s->layout, (int)(fl_min(box.x, MOST_EMS) * EM));
    PangoRectangle extent;
    pango_layout_get_extents(s->layout, NULL, &extent);
    const double height = last_baseline(s->layout) - pango_layout_get_baseline(s->layout) / EM + 1;
    return extent.width / EM <= box.x && height <= box.y + 1e-9;
}

static bool find_size(const setter *s, double *size) {
    const double smallest = fl_min(s->wording->smallest, s->wording->size);
    *size = s->wording->size;
    while (!fits(s, *size)) {
        if (*size <= smallest) {
            fl_error_set(s->shop->error, text_fault(s),
                         "\"%.200s\" doesn't fit its box even at %d pt; shorten it, enlarge `box` or lower `smallest`",
                         s->text, (int)(smallest * 72 / 25.4 + 0.5));
            return fl_blame(s->shop, s->wording->line);
        }
        *size = fl_max(*size * 0.97, smallest);
    }
    return true;
}

static bool has_every_glyph(const setter *s, const PangoGlyphItem *run) {
    const bool listed = run->item->analysis.font != NULL && fl_font_is_listed(s->font, run->item->analysis.font);
    for (int i = 0; i < run->glyphs->num_glyphs; i++) {
        const PangoGlyph glyph = run->glyphs->glyphs[i].glyph;
        if (glyph != PANGO_GLYPH_EMPTY && (!listed || glyph == 0 || (glyph & PANGO_GLYPH_UNKNOWN_FLAG) != 0)) {
            const char *at = s->text + run->item->offset + run->glyphs->log_clusters[i];
            fl_error_set(s->shop->error, text_fault(s),
                         "the font \"%s\" has no \"%.*s\" (U+%04X) for \"%.200s\"; install a family that has it, and "
                         "list it in the font's name in the design, after a comma",
                         s->font->settings->name, (int)(g_utf8_next_char(at) - at), at, g_utf8_get_char(at), s->text);
            return fl_blame(s->shop, s->wording->line);
        }
    }
    return true;
}

static void add_glyph_outline(const setter *s, const cairo_glyph_t *glyph) {
    fl_outline *outline = &s->lettering->flat.outline;
    cairo_new_path(s->pen);
    cairo_glyph_path(s->pen, &(cairo_glyph_t){.index = glyph->index}, 1);
    cairo_path_t *path = cairo_copy_path(s->pen);
    outline->failed = outline->failed || path->status != CAIRO_STATUS_SUCCESS;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        fleuron_point p[3] = {{0}};
        for (int k = 1; k < path->data[i].header.length; k++) {
            const cairo_path_data_t *point = &path->data[i + k];
            p[k - 1] = fl_moved(&s->to_layer, (fleuron_point){point->point.x + glyph->x, point->point.y + glyph->y});
        }
        switch (path->data[i].header.type) {
        case CAIRO_PATH_MOVE_TO:
            if (i + path->data[i].header.length < path->num_data) {
                fl_outline_move(outline, p[0]);
            }
            break;
        case CAIRO_PATH_LINE_TO:
            fl_outline_line(outline, p[0]);
            break;
        case CAIRO_PATH_CURVE_TO:
            fl_outline_curve(outline, p[0], p[1], p[2]);
            break;
        default:
            fl_outline_close(outline);
        }
    }
    cairo_path_destroy(path);
}

static int find_clusters(const setter *s, PangoGlyphItem *run, cairo_text_cluster_t *clusters) {
    int count = 0;
    PangoGlyphItemIter at;
    for (bool more = pango_glyph_item_iter_init_start(&at, run, s->text); more;
         more = pango_glyph_item_iter_next_cluster(&at)) {
        clusters[count] = (cairo_text_cluster_t){.num_bytes = at.end_index - at.start_index};
        for (int i = at.start_glyph; i != at.end_glyph; i += at.start_glyph < at.end_glyph ? 1 : -1) {
            clusters[count].num_glyphs += run->glyphs->glyphs[i].glyph != PANGO_GLYPH_EMPTY;
        }
        count++;
    }
    return count;
}

static bool add_letters(const setter *s, const PangoGlyphString *string, fleuron_point pen, cairo_glyph_t *glyphs,
                        int *count) {
    fl_lettering *lettering = s->lettering;
    for (int i = 0; i < string->num_glyphs; i++) {
        const PangoGlyphInfo *info = &string->glyphs[i];
        fl_letter letter = {.first_contour = lettering->flat.outline.contours.count,
                            .left = fl_moved(&s->to_layer, pen).x,
                            .advance = s->to_layer.x.x * info->geometry.width / PANGO_SCALE,
                            .glyph = info->glyph};
        if (info->glyph != PANGO_GLYPH_EMPTY) {
            glyphs[*count] = (cairo_glyph_t){info->glyph, pen.x + (double)info->geometry.x_offset / PANGO_SCALE,
                                             pen.y + (double)info->geometry.y_offset / PANGO_SCALE};
            add_glyph_outline(s, &glyphs[(*count)++]);
        }
        letter.contour_count = lettering->flat.outline.contours.count - letter.first_contour;
        pen.x += (double)info->geometry.width / PANGO_SCALE;
        if (!FL_APPEND(lettering->letters, letter)) {
            return false;
        }
    }
    return !lettering->flat.outline.failed;
}

static bool add_run(const setter *s, PangoGlyphItem *item, fleuron_point pen) {
    cairo_scaled_font_t *font = pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(item->item->analysis.font));
    cairo_glyph_t *glyphs = fl_arena_new(s->arena, (size_t)item->glyphs->num_glyphs, sizeof *glyphs);
    cairo_text_cluster_t *clusters = fl_arena_new(s->arena, (size_t)item->glyphs->num_glyphs, sizeof *clusters);
    fl_glyph_run run = {
        .size = FL_EM_PIXELS,
        .to_page_mm = {s->to_layer.x.x, 0, 0, s->to_layer.y.y, s->to_layer.origin.x, s->to_layer.origin.y},
        .text = fl_arena_format(s->arena, "%.*s", item->item->length, s->text + item->item->offset),
        .glyphs = glyphs,
        .clusters = clusters,
        .cluster_flags = item->item->analysis.level % 2 == 1 ? CAIRO_TEXT_CLUSTER_FLAG_BACKWARD : 0};
    if (font == NULL || glyphs == NULL || clusters == NULL || run.text == NULL) {
        return false;
    }
    cairo_set_scaled_font(s->pen, font);
    run.cluster_count = find_clusters(s, item, clusters);
    run.face = cairo_scaled_font_get_font_face(font);
    if (!add_letters(s, item->glyphs, pen, glyphs, &run.glyph_count) || !FL_APPEND(s->lettering->flat.runs, run)) {
        return false;
    }
    cairo_font_face_reference(run.face);
    return true;
}

/* Pango takes left and right for the start and the end of a line, which swaps them in Arabic and Hebrew. */
static int shift_to_side(const setter *s, PangoLayoutIter *iterator) {
    if (s->wording->align == FL_ALIGN_CENTRE) {
        return 0;
    }
    PangoRectangle line;
    pango_layout_iter_get_line_extents(iterator, NULL, &line);
    return (s->wording->align == FL_ALIGN_LEFT ? 0 : pango_layout_get_width(s->layout) - line.width) - line.x;
}

static bool add_runs(const setter *s) {
    PangoLayoutIter *iterator = pango_layout_get_iter(s->layout);
    bool ok = true;
    do {
        PangoGlyphItem *run = pango_layout_iter_get_run_readonly(iterator);
        if (run != NULL) {
            PangoRectangle extent;
            pango_layout_iter_get_run_extents(iterator, NULL, &extent);
            const fleuron_point pen = {(double)(extent.x + shift_to_side(s, iterator)) / PANGO_SCALE,
                                       (double)pango_layout_iter_get_baseline(iterator) / PANGO_SCALE};
            ok = has_every_glyph(s, run) && (add_run(s, run, pen) || fl_fail_memory(s->shop->error));
        }
    } while (ok && pango_layout_iter_next_run(iterator));
    pango_layout_iter_free(iterator);
    return ok;
}

static bool letters_join(PangoScript script) {
    static const GUnicodeScript JOINING[] = {
        G_UNICODE_SCRIPT_ARABIC,     G_UNICODE_SCRIPT_SYRIAC,  G_UNICODE_SCRIPT_NKO,     G_UNICODE_SCRIPT_MONGOLIAN,
        G_UNICODE_SCRIPT_DEVANAGARI, G_UNICODE_SCRIPT_BENGALI, G_UNICODE_SCRIPT_GURMUKHI};
    bool joins = false;
    for (size_t i = 0; i < FL_COUNT(JOINING); i++) {
        joins = joins || (GUnicodeScript)script == JOINING[i];
    }
    return joins;
}

static void space_letters(const setter *s, PangoAttrList *attributes) {
    PangoScriptIter *iterator = pango_script_iter_new(s->text, -1);
    do {
        const char *start = NULL;
        const char *end = NULL;
        PangoScript script;
        pango_script_iter_get_range(iterator, &start, &end, &script);
        if (!letters_join(script)) {
            PangoAttribute *spacing = pango_attr_letter_spacing_new((int)(s->wording->spacing * EM));
            spacing->start_index = (guint)(start - s->text);
            spacing->end_index = (guint)(end - s->text);
            pango_attr_list_insert(attributes, spacing);
        }
    } while (pango_script_iter_next(iterator));
    pango_script_iter_free(iterator);
}

static void style_layout(const setter *s) {
    pango_layout_set_font_description(s->layout, s->font->description);
    pango_layout_set_text(s->layout, s->text, -1);
    pango_layout_set_alignment(s->layout, s->wording->align == FL_ALIGN_CENTRE ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT);
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    if (s->wording->spacing != 0) {
        space_letters(s, attributes);
    }
    pango_layout_set_attributes(s->layout, attributes);
    pango_attr_list_unref(attributes);
}

static bool set_text(setter *s) {
    style_layout(s);
    double size = 1;
    if (s->wording->box.x > 0 && !find_size(s, &size)) {
        return false;
    }
    PangoRectangle extent;
    pango_layout_get_extents(s->layout, NULL, &extent);
    const int width = s->wording->box.x > 0 ? pango_layout_get_width(s->layout) : extent.width;
    const double middle =
        (pango_layout_get_baseline(s->layout) / EM - s->font->cap_height + last_baseline(s->layout)) / 2;
    s->to_layer = fl_placing((fleuron_point){-size * width / EM / 2, -size * middle}, 0, size / FL_EM_PIXELS);
    s->lettering->cap_height = size * s->font->cap_height;
    s->lettering->doubtful = s->font->warning != NULL;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    s->pen = cairo_create(surface);
    const bool ok = add_runs(s);
    cairo_destroy(s->pen);
    cairo_surface_destroy(surface);
    return ok;
}

static bool is_within_limits(const fl_workshop *shop, const fl_wording *wording, const char *text) {
    const double length = (double)g_utf8_strlen(text, -1);
    const int most = (int)(MOST_EMS / (3 + wording->spacing));
    if (length > most) {
        fl_error_set(shop->error, FLEURON_ERROR_LIMIT, "the text is past the limit of %d characters; shorten it", most);
        return fl_blame(shop, wording->line);
    }
    return fl_spend(shop, 20 * length);
}

bool fl_letter_text(const fl_workshop *shop, fl_arena *arena, const fl_wording *wording, fl_lettering *lettering) {
    char *text = fl_fill_text(shop, wording->template, wording->spelling);
    bool ok = text != NULL && is_within_limits(shop, wording, text);
    if (ok) {
        setter s = {.shop = shop, .wording = wording, .arena = arena, .text = text, .lettering = lettering};
        s.layout = pango_layout_new(fl_fonts_lock(shop->fonts));
        s.font = fl_fonts_load(shop, wording->font);
        ok = s.font != NULL && set_text(&s);
        g_object_unref(s.layout);
        fl_fonts_unlock(shop->fonts);
    }
    free(text);
    return ok;
}

void fl_lettering_release(fl_lettering *lettering) {
    fl_release_faces(lettering->flat.runs.items, lettering->flat.runs.count);
    free(lettering->flat.runs.items);
    free(lettering->letters.items);
    fl_outline_release(&lettering->flat.outline);
    *lettering = (fl_lettering){0};
}
