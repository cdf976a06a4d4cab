/* cairo writes the path data. Its own document has no groups, and ids that depend on what the process drew before. */
#include "output/svg.h"

#include "base/text.h"
#include "output/buffer.h"
#include "output/trace.h"

#include <glib.h>
#include <math.h>

static void add_colour(fl_buffer *svg, const fleuron_colour *colour) {
    fl_buffer_text(svg, "#");
    for (size_t i = 0; i < 3; i++) {
        fl_buffer_print(svg, "%02x", (unsigned)lround(colour->rgb[i] * 255));
    }
}

static void add_length(fl_buffer *svg, const char *attribute, double length_mm) {
    fl_buffer_print(svg, " %s=\"%s\"", attribute, fl_decimal(length_mm * FL_POINTS_PER_MM, 4).text);
}

static void add_blend(fl_buffer *svg, const fl_scene *scene, const fleuron_ink *ink, size_t step) {
    fl_buffer_print(svg, "<defs><linearGradient id=\"blend-%zu\" gradientUnits=\"userSpaceOnUse\"", step);
    add_length(svg, "x1", ink->blend_from_mm.x - scene->box_mm.left);
    add_length(svg, "y1", ink->blend_from_mm.y - scene->box_mm.top);
    add_length(svg, "x2", ink->blend_to_mm.x - scene->box_mm.left);
    add_length(svg, "y2", ink->blend_to_mm.y - scene->box_mm.top);
    fl_buffer_text(svg, ">");
    for (size_t i = 0; i < ink->colour_count; i++) {
        fl_buffer_print(svg, "<stop offset=\"%s\" stop-color=\"",
                        fl_decimal((double)i / (double)(ink->colour_count - 1), 5).text);
        add_colour(svg, &ink->colours[i]);
        fl_buffer_text(svg, "\"/>");
    }
    fl_buffer_text(svg, "</linearGradient></defs>\n");
}

/* A step is the paints that follow one another in the same ink. */
static size_t step_end(const fl_scene *scene, size_t first) {
    size_t end = first + 1;
    while (end < scene->paints.count && scene->paints.items[end].paint.ink == scene->paints.items[first].paint.ink) {
        end++;
    }
    return end;
}

static void open_step(fl_buffer *svg, const fl_scene *scene, size_t step) {
    const size_t ink = scene->paints.items[step].paint.ink;
    const char *name = ink == FLEURON_PAPER ? fl_scene_ink(scene, ink)->name : scene->inks[ink].name;
    fl_buffer_text(svg, "<g id=\"ink-");
    for (const char *at = name; *at != '\0'; at++) {
        fl_buffer_add(svg, g_ascii_isalnum(*at) ? at : "_", 1);
    }
    /* Illustrator takes a group's name from data-name, and Inkscape from its own label. */
    fl_buffer_print(svg, "-%zu\" data-name=\"", step + 1);
    fl_buffer_xml(svg, name);
    fl_buffer_text(svg, "\" inkscape:groupmode=\"layer\" inkscape:label=\"");
    fl_buffer_xml(svg, name);
    fl_buffer_text(svg, "\">\n");
}

static bool add_step(fl_buffer *svg, const fl_scene *scene, size_t step, fleuron_error *error) {
    const fleuron_ink *ink = fl_scene_ink(scene, scene->paints.items[step].paint.ink);
    open_step(svg, scene, step);
    if (ink->colour_count > 1) {
        add_blend(svg, scene, ink, step + 1);
    }
    for (size_t i = step, end = step_end(scene, step); i < end; i++) {
        const fleuron_paint *paint = &scene->paints.items[i].paint;
        fl_buffer_text(svg, paint->stroke_width_mm > 0 ? "<g fill=\"none\" stroke=\"" : "<g fill=\"");
        if (ink->colour_count > 1) {
            fl_buffer_print(svg, "url(#blend-%zu)", step + 1);
        } else {
            add_colour(svg, ink->colours);
        }
        fl_buffer_text(svg, "\"");
        if (paint->stroke_width_mm > 0) {
            add_length(svg, "stroke-width", paint->stroke_width_mm);
        }
        fl_buffer_text(svg, ">\n");
        if (!fl_trace(paint, scene->box_mm, FL_PATHS_SVG, svg, error)) {
            return false;
        }
        fl_buffer_text(svg, "</g>\n");
    }
    fl_buffer_text(svg, "</g>\n");
    return true;
}

bool fl_svg_write(const fl_scene *scene, const char *title, fl_draft *draft, fleuron_error *error) {
    const double width_mm = scene->box_mm.right - scene->box_mm.left;
    const double height_mm = scene->box_mm.bottom - scene->box_mm.top;
    fl_buffer svg = {0};
    fl_buffer_print(&svg,
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
                    "xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" version=\"1.1\" "
                    "width=\"%smm\" height=\"%smm\" viewBox=\"0 0 %s %s\" "
                    "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>",
                    fl_decimal(width_mm, 4).text, fl_decimal(height_mm, 4).text,
                    fl_decimal(width_mm * FL_POINTS_PER_MM, 4).text, fl_decimal(height_mm * FL_POINTS_PER_MM, 4).text);
    fl_buffer_xml(&svg, title);
    fl_buffer_text(&svg, "</title>\n");
    bool written = true;
    for (size_t step = 0; written && step < scene->paints.count; step = step_end(scene, step)) {
        written = add_step(&svg, scene, step, error);
    }
    fl_buffer_text(&svg, "</svg>\n");
    written = written && (!svg.failed || fl_fail_memory(error));
    if (written) {
        fl_draft_write(draft, svg.data, svg.size);
    }
    fl_buffer_release(&svg);
    return written;
}
