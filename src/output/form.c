#include "output/form.h"

#include "output/content.h"
#include "output/pdf_source.h"
#include "output/trace.h"

#include <cairo-pdf.h>
#include <math.h>
#include <string.h>

/* cairo's PDF of a scene: one page for each step, in black. */
typedef struct drawing {
    const fleuron_writer *writer;
    const fl_scene *scene;
    double height_mm;
    fl_buffer bytes;
    fl_pdf_source source;
} drawing;

void fl_form_box(fl_buffer *text, fleuron_box box_mm, double height_mm) {
    fl_buffer_text(text, "[");
    FL_BUFFER_NUMBERS(text, box_mm.left * FL_POINTS_PER_MM, (height_mm - box_mm.bottom) * FL_POINTS_PER_MM,
                      box_mm.right * FL_POINTS_PER_MM, (height_mm - box_mm.top) * FL_POINTS_PER_MM);
    fl_buffer_text(text, "] ");
}

static double whole_points(double length_mm) {
    return ceil(length_mm * FL_POINTS_PER_MM);
}

static bool draw_steps(drawing *drawn, bool keeps_text, fleuron_error *error) {
    const fl_scene *scene = drawn->scene;
    const fleuron_box box = scene->box_mm;
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        fl_buffer_receive, &drawn->bytes, whole_points(box.right - box.left), whole_points(box.bottom - box.top));
    const fl_tracer tracer = fl_tracer_new(surface, box);
    for (size_t i = 0; i < scene->paints.count;) {
        for (const size_t end = fl_scene_step_end(scene, i); i < end; i++) {
            const fl_paint *paint = &scene->paints.items[i];
            if (keeps_text && paint->run_count > 0) {
                fl_trace_glyphs(&tracer, paint);
            } else {
                fl_trace_outlines(&tracer, &paint->paint);
            }
        }
        cairo_show_page(tracer.cairo);
    }
    const cairo_status_t status = cairo_status(tracer.cairo);
    cairo_destroy(tracer.cairo);
    cairo_surface_finish(surface);
    const bool finished = fl_cairo_succeeded(status, error) && fl_cairo_succeeded(cairo_surface_status(surface), error);
    cairo_surface_destroy(surface);
    return finished && fl_source_open(&drawn->source, drawn->bytes.data, drawn->bytes.size, "cairo's PDF", error);
}

static void forget(drawing *drawn) {
    fl_source_close(&drawn->source);
    fl_buffer_release(&drawn->bytes);
}

static qpdf_oh resources_of(const fl_pdf_source *source, int page, const char *kind) {
    return fl_source_entry(source, fl_source_entry(source, qpdf_get_page_n(source->pdf, (size_t)page), "/Resources"),
                           kind);
}

/* cairo draws the letters of a colour font as pictures, which no ink can colour. */
static bool has_pictures(const fl_pdf_source *source) {
    bool found = false;
    for (int page = 0; !found && page < qpdf_get_num_pages(source->pdf); page++) {
        found = !qpdf_oh_is_null(source->pdf, resources_of(source, page, "/XObject")) ||
                !qpdf_oh_is_null(source->pdf, resources_of(source, page, "/Pattern"));
    }
    return found;
}

/* A font has the same name on every page. */
static void add_fonts(const fl_pdf_source *source, fl_pdf_copier *copier) {
    const qpdf_oh fonts = qpdf_oh_new_dictionary(source->pdf);
    for (int page = 0; page < qpdf_get_num_pages(source->pdf); page++) {
        const qpdf_oh own = resources_of(source, page, "/Font");
        fl_buffer keys = fl_source_keys(source, own);
        for (size_t at = 0; at < keys.size; at += strlen(keys.data + at) + 1) {
            qpdf_oh_replace_key(source->pdf, fonts, keys.data + at, fl_source_entry(source, own, keys.data + at));
        }
        copier->part->text.failed |= keys.failed;
        fl_buffer_release(&keys);
    }
    fl_buffer_text(&copier->part->text, "/Font ");
    fl_copy_value(copier, fonts);
}

static bool join_steps(const drawing *drawn, fl_buffer *content, fleuron_error *error) {
    const fl_scene *scene = drawn->scene;
    const fl_pdf_source *source = &drawn->source;
    const fleuron_box box = scene->box_mm;
    bool joined = true;
    for (size_t i = 0, page = 0; joined && i < scene->paints.count; i = fl_scene_step_end(scene, i), page++) {
        const size_t ink = scene->paints.items[i].paint.ink;
        fl_buffer step = {0};
        joined = fl_source_content(source, fl_source_entry(source, qpdf_get_page_n(source->pdf, page), "/Contents"),
                                   SIZE_MAX, &step, error);
        fl_ink_begin(content, drawn->writer, scene, ink);
        FL_BUFFER_NUMBERS(content, 1, 0, 0, 1, box.left * FL_POINTS_PER_MM,
                          (drawn->height_mm - box.top) * FL_POINTS_PER_MM - whole_points(box.bottom - box.top));
        fl_buffer_text(content, "cm\n");
        if (joined && step.size > 0) {
            fl_content_strip_colour(step.data, step.size, content);
        }
        fl_ink_end(content, drawn->writer, ink);
        fl_buffer_release(&step);
    }
    return joined;
}

/* The form has no /Group: one would make the page transparent, and spoil the overprinting. */
static bool add_form(fl_pdf_part *part, const drawing *drawn, fleuron_error *error) {
    fl_buffer content = {0};
    const bool joined = join_steps(drawn, &content, error);
    if (joined) {
        fl_pdf_copier copier = {.source = &drawn->source, .part = part};
        part->text.failed |= content.failed;
        fl_pdf_begin(part, fl_pdf_reserve(part));
        fl_buffer_text(&part->text, "<< /Type /XObject /Subtype /Form /BBox ");
        fl_form_box(&part->text, drawn->scene->box_mm, drawn->height_mm);
        fl_buffer_text(&part->text, "\n/Resources << ");
        fl_ink_resources(&part->text, drawn->writer, drawn->scene, drawn->height_mm);
        add_fonts(&drawn->source, &copier);
        fl_buffer_text(&part->text, ">>\n");
        fl_pdf_end_deflated(part, content.data, content.size);
        fl_copy_finish(&copier);
    }
    fl_buffer_release(&content);
    return joined && fl_source_is_sound(&drawn->source, error) && (!part->text.failed || fl_fail_memory(error));
}

bool fl_form_draw(fl_pdf_part *part, const fleuron_writer *writer, const fl_scene *scene, double height_mm,
                  fleuron_error *error) {
    drawing drawn = {.writer = writer, .scene = scene, .height_mm = height_mm};
    bool made = draw_steps(&drawn, true, error);
    if (made && has_pictures(&drawn.source)) {
        forget(&drawn);
        made = draw_steps(&drawn, false, error);
    }
    made = made && add_form(part, &drawn, error);
    forget(&drawn);
    return made;
}
