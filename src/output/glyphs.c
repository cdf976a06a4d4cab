/* cairo can't subset every font (OCR B is one), and then leaves it out of the PDF without a word. So each font is
 * tried alone first, and one that fails is replaced by a Type 3 font of its own outlines. */
#include "output/glyphs.h"

#include "output/buffer.h"

#include <cairo-pdf.h>
#include <stdlib.h>
#include <string.h>

/* Outlines are taken at this size, where cairo's rounding doesn't show. */
static const double OUTLINE_SIZE = 1024;

static const cairo_user_data_key_t ORIGINAL_FACE;

static void set_face(cairo_t *cairo, cairo_font_face_t *face, double size) {
    cairo_font_options_t *unhinted = cairo_font_options_create();
    cairo_font_options_set_hint_style(unhinted, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(unhinted, CAIRO_HINT_METRICS_OFF);
    cairo_set_font_options(cairo, unhinted);
    cairo_font_options_destroy(unhinted);
    cairo_set_font_face(cairo, face);
    cairo_set_font_size(cairo, size);
}

static void show_run(cairo_t *cairo, fleuron_point origin_mm, const fl_glyph_run *run, cairo_font_face_t *face) {
    cairo_save(cairo);
    cairo_scale(cairo, FL_POINTS_PER_MM, FL_POINTS_PER_MM);
    cairo_translate(cairo, -origin_mm.x, -origin_mm.y);
    cairo_transform(cairo, &run->to_page_mm);
    set_face(cairo, face, run->size);
    cairo_show_text_glyphs(cairo, run->text, -1, run->glyphs, run->glyph_count, run->clusters, run->cluster_count,
                           run->cluster_flags);
    cairo_restore(cairo);
}

static bool is_embeddable(const fl_glyph_run *run) {
    static const char proof[] = "/FontFile";
    static const double reach_mm = 5000;
    fl_buffer pdf = {0};
    const double side = 2 * reach_mm * FL_POINTS_PER_MM;
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(fl_buffer_receive, &pdf, side, side);
    /* Later versions may pack the dictionaries out of sight. */
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_4);
    cairo_t *cairo = cairo_create(surface);
    show_run(cairo, (fleuron_point){-reach_mm, -reach_mm}, run, run->face);
    const bool embedded = fl_cairo_finish(cairo, surface, NULL) && pdf.size > 0 &&
                          memmem(pdf.data, pdf.size, proof, strlen(proof)) != NULL;
    fl_buffer_release(&pdf);
    return embedded;
}

static cairo_status_t draw_outline(cairo_scaled_font_t *font, unsigned long index, cairo_t *target,
                                   cairo_text_extents_t *extents) {
    const cairo_glyph_t glyph = {index, 0, 0};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cairo = cairo_create(surface);
    set_face(cairo, cairo_font_face_get_user_data(cairo_scaled_font_get_font_face(font), &ORIGINAL_FACE), OUTLINE_SIZE);
    cairo_text_extents_t measured;
    cairo_glyph_extents(cairo, &glyph, 1, &measured);
    extents->x_advance = measured.x_advance / OUTLINE_SIZE;
    cairo_glyph_path(cairo, &glyph, 1);
    cairo_path_t *outline = cairo_copy_path(cairo);
    cairo_scale(target, 1 / OUTLINE_SIZE, 1 / OUTLINE_SIZE);
    cairo_append_path(target, outline);
    cairo_fill(target);
    cairo_path_destroy(outline);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return cairo_status(target);
}

static cairo_font_face_t *face_for(fl_typecase *typecase, const fl_glyph_run *run) {
    for (size_t i = 0; i < typecase->faces.count; i++) {
        if (typecase->faces.items[i].given == run->face) {
            return typecase->faces.items[i].used;
        }
    }
    if (!FL_RESERVE(typecase->faces, 1)) {
        return NULL;
    }
    cairo_font_face_t *used = is_embeddable(run) ? cairo_font_face_reference(run->face) : cairo_user_font_face_create();
    typecase->faces.items[typecase->faces.count++] = (fl_embedded_face){run->face, used};
    if (used == run->face) {
        return used;
    }
    cairo_user_font_face_set_render_glyph_func(used, draw_outline);
    return cairo_font_face_set_user_data(used, &ORIGINAL_FACE, run->face, NULL) == CAIRO_STATUS_SUCCESS ? used : NULL;
}

bool fl_glyphs_show(fl_typecase *typecase, cairo_t *cairo, fleuron_point origin_mm, const fl_paint *paint) {
    for (const fl_glyph_run *run = paint->runs; run < paint->runs + paint->run_count; run++) {
        if (run->glyph_count == 0) {
            continue;
        }
        cairo_font_face_t *face = face_for(typecase, run);
        if (face == NULL) {
            return false;
        }
        show_run(cairo, origin_mm, run, face);
    }
    return true;
}

void fl_typecase_release(fl_typecase *typecase) {
    for (size_t i = 0; i < typecase->faces.count; i++) {
        cairo_font_face_destroy(typecase->faces.items[i].used);
    }
    free(typecase->faces.items);
}
