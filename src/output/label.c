#include "output/label.h"

#include <pango/pangocairo.h>
#include <stdlib.h>
#include <string.h>

/* Letters are outlined at this size, where cairo's rounding doesn't show, and then scaled to 8 pt. */
static const double DESIGN_SIZE = 256;
static const double MM_PER_UNIT = 8 / FL_POINTS_PER_MM / 256;

typedef struct setting {
    fl_labeller *labeller;
    fl_arena *arena;
    cairo_t *cairo;
    cairo_matrix_t to_page_mm;
    double advance;
    FL_LIST(fl_glyph_run) runs;
} setting;

static bool keep_face(fl_labeller *labeller, cairo_font_face_t *face) {
    if (!FL_APPEND(labeller->faces, face)) {
        return false;
    }
    cairo_font_face_reference(face);
    return true;
}

static bool add_run(setting *label, cairo_font_face_t *face, const char *text, size_t size) {
    fl_glyph_run run = {.face = face, .size = DESIGN_SIZE, .to_page_mm = label->to_page_mm};
    cairo_glyph_t *glyphs = NULL;
    cairo_text_cluster_t *clusters = NULL;
    cairo_set_font_face(label->cairo, face);
    cairo_set_font_size(label->cairo, DESIGN_SIZE);
    if (cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(label->cairo), label->advance, 0, text, (int)size,
                                         &glyphs, &run.glyph_count, &clusters, &run.cluster_count,
                                         &run.cluster_flags) != CAIRO_STATUS_SUCCESS) {
        return false;
    }
    cairo_text_extents_t extents;
    cairo_glyph_extents(label->cairo, glyphs, run.glyph_count, &extents);
    cairo_glyph_path(label->cairo, glyphs, run.glyph_count);
    label->advance += extents.x_advance;
    run.text = fl_arena_format(label->arena, "%.*s", (int)size, text);
    run.glyphs = fl_arena_copy(label->arena, glyphs, (size_t)run.glyph_count, sizeof *glyphs);
    run.clusters = fl_arena_copy(label->arena, clusters, (size_t)run.cluster_count, sizeof *clusters);
    cairo_glyph_free(glyphs);
    cairo_text_cluster_free(clusters);
    return run.text != NULL && run.glyphs != NULL && run.clusters != NULL && keep_face(label->labeller, face) &&
           FL_APPEND(label->runs, run);
}

/* Pango only chooses a font for each stretch of the text. */
static bool add_runs(setting *label, const char *text) {
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    PangoFontDescription *sans = pango_font_description_from_string("DejaVu Sans, sans-serif 8");
    pango_context_set_font_description(context, sans);
    pango_context_set_language(context, pango_language_from_string("en"));
    GList *items = pango_itemize(context, text, 0, (int)strlen(text), NULL, NULL);
    bool added = true;
    for (const GList *link = items; link != NULL; link = link->next) {
        PangoItem *item = link->data;
        cairo_scaled_font_t *font = item->analysis.font != NULL
                                        ? pango_cairo_font_get_scaled_font((PangoCairoFont *)item->analysis.font)
                                        : NULL;
        added = added && (font == NULL || add_run(label, cairo_scaled_font_get_font_face(font), text + item->offset,
                                                  (size_t)item->length));
        pango_item_free(item);
    }
    g_list_free(items);
    pango_font_description_free(sans);
    g_object_unref(context);
    return added;
}

static fleuron_point on_page(const setting *label, const cairo_path_data_t *data) {
    fleuron_point point = {data->point.x, data->point.y};
    cairo_matrix_transform_point(&label->to_page_mm, &point.x, &point.y);
    return point;
}

static bool keep_outlines(const setting *label, const cairo_path_t *outline, fleuron_paint *paint) {
    fleuron_path *paths = fl_arena_new(label->arena, (size_t)outline->num_data, sizeof *paths);
    fleuron_point *next = fl_arena_new(label->arena, 3 * (size_t)outline->num_data, sizeof *next);
    if (outline->status != CAIRO_STATUS_SUCCESS || paths == NULL || next == NULL) {
        return false;
    }
    paint->paths = paths;
    for (int i = 0; i < outline->num_data; i += outline->data[i].header.length) {
        const cairo_path_data_t *data = &outline->data[i];
        if (data->header.type == CAIRO_PATH_MOVE_TO) {
            paths[paint->path_count++] = (fleuron_path){next, 0, true};
            *next++ = on_page(label, data + 1);
        } else if (data->header.type != CAIRO_PATH_CLOSE_PATH) {
            const bool is_curve = data->header.type == CAIRO_PATH_CURVE_TO;
            next[0] = is_curve ? on_page(label, data + 1) : next[-1];
            next[1] = on_page(label, data + (is_curve ? 2 : 1));
            next[2] = on_page(label, data + (is_curve ? 3 : 1));
            next += 3;
            paths[paint->path_count - 1].segment_count++;
        }
    }
    return true;
}

bool fl_label_set(fl_labeller *labeller, fl_arena *arena, const char *text, fleuron_point start_mm, fl_label *label) {
    /* Unbounded, since cairo leaves out of a path the letters that lie far off its surface. */
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    setting made = {.labeller = labeller,
                    .arena = arena,
                    .cairo = cairo_create(surface),
                    .to_page_mm = {MM_PER_UNIT, 0, 0, MM_PER_UNIT, start_mm.x, start_mm.y}};
    bool set = add_runs(&made, text);
    cairo_path_t *outline = cairo_copy_path(made.cairo);
    *label = (fl_label){.paint = {.paint = {.role = FLEURON_ROLE_TYPE},
                                  .runs = fl_arena_copy(arena, made.runs.items, made.runs.count, sizeof(fl_glyph_run)),
                                  .run_count = made.runs.count},
                        .width_mm = made.advance * MM_PER_UNIT};
    set = set && label->paint.runs != NULL && keep_outlines(&made, outline, &label->paint.paint);
    cairo_path_destroy(outline);
    cairo_destroy(made.cairo);
    cairo_surface_destroy(surface);
    free(made.runs.items);
    return set;
}

void fl_labeller_release(fl_labeller *labeller) {
    for (size_t i = 0; i < labeller->faces.count; i++) {
        cairo_font_face_destroy(labeller->faces.items[i]);
    }
    free(labeller->faces.items);
}
