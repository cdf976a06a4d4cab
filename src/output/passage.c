#include "output/passage.h"

#include "base/parallel.h"
#include "output/content.h"
#include "output/glyphs.h"
#include "output/trace.h"

#include <cairo-pdf.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Some 15 ms of work for a thread. */
enum {
    PASSAGE_SEGMENTS = 6000
};

/* Takes paths until the passage is full, as far as the paint may be cut. */
static fl_paint take_piece(fl_paint *rest, size_t *segment_count) {
    const bool may_cut = rest->run_count == 0 && (rest->paint.stroke_width_mm > 0 || fl_is_line_work(&rest->paint));
    fl_paint piece = *rest;
    piece.paint.path_count = 0;
    while (piece.paint.path_count < rest->paint.path_count && (!may_cut || *segment_count < PASSAGE_SEGMENTS)) {
        *segment_count += piece.paint.paths[piece.paint.path_count++].segment_count;
    }
    rest->paint.paths += piece.paint.path_count;
    rest->paint.path_count -= piece.paint.path_count;
    return piece;
}

static bool cut(fl_passages *passages, const fl_scene *scene) {
    fl_passage *open = NULL;
    size_t segment_count = 0;
    for (size_t i = 0; i < scene->paints.count; i++) {
        for (fl_paint rest = scene->paints.items[i]; rest.paint.path_count > 0;) {
            const fl_passage next = {
                passages->pieces.count, passages->pieces.count, rest.paint.ink, rest.run_count > 0, {0}};
            if (open == NULL || open->ink != next.ink || open->is_text != next.is_text ||
                segment_count >= PASSAGE_SEGMENTS) {
                if (!FL_APPEND(passages->list, next)) {
                    return false;
                }
                open = &passages->list.items[passages->list.count - 1];
                segment_count = 0;
            }
            const fl_paint piece = take_piece(&rest, &segment_count);
            if (!FL_APPEND(passages->pieces, piece)) {
                return false;
            }
            open->end++;
        }
    }
    return true;
}

static double whole_points(double length_mm) {
    return ceil(length_mm * FL_POINTS_PER_MM);
}

fleuron_point fl_passages_origin_mm(const fl_passages *passages) {
    const fleuron_box box = passages->box_mm;
    return (fleuron_point){box.left, box.top + whole_points(box.bottom - box.top) / FL_POINTS_PER_MM};
}

static bool draw_outlines(const fl_passages *passages, fl_passage *passage, fleuron_error *error) {
    const fleuron_box box = passages->box_mm;
    FL_BUFFER_NUMBERS(&passage->content, 1, 0, 0, -1, 0, whole_points(box.bottom - box.top));
    fl_buffer_text(&passage->content, "cm 1 J 1 j\n");
    bool drawn = true;
    for (size_t i = passage->first; drawn && i < passage->end; i++) {
        const fleuron_paint *paint = &passages->pieces.items[i].paint;
        if (paint->stroke_width_mm > 0) {
            FL_BUFFER_NUMBERS(&passage->content, paint->stroke_width_mm * FL_POINTS_PER_MM);
            fl_buffer_text(&passage->content, "w\n");
        }
        drawn = fl_trace(paint, box, FL_PATHS_PDF, &passage->content, error);
    }
    return drawn;
}

static bool draw_text_pages(fl_passages *passages, fleuron_error *error) {
    const fleuron_box box = passages->box_mm;
    fl_buffer *bytes = &passages->text_bytes;
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        fl_buffer_receive, bytes, whole_points(box.right - box.left), whole_points(box.bottom - box.top));
    cairo_t *cairo = cairo_create(surface);
    fl_typecase typecase = {0};
    bool shown = true;
    for (size_t p = 0; p < passages->list.count; p++) {
        const fl_passage *passage = &passages->list.items[p];
        if (!passage->is_text) {
            continue;
        }
        for (size_t i = passage->first; shown && i < passage->end; i++) {
            shown = fl_glyphs_show(&typecase, cairo, (fleuron_point){box.left, box.top}, &passages->pieces.items[i]);
        }
        cairo_show_page(cairo);
    }
    const bool finished = fl_cairo_finish(cairo, surface, error) && (shown || fl_fail_memory(error));
    fl_typecase_release(&typecase);
    return finished && fl_source_open(&passages->text, bytes->data, bytes->size, "cairo's PDF", error);
}

static bool read_text_page(const fl_pdf_source *source, size_t page, fl_passage *passage, fleuron_error *error) {
    fl_buffer coloured = {0};
    const bool read = fl_source_content(
        source, fl_source_entry(source, qpdf_get_page_n(source->pdf, page), "/Contents"), SIZE_MAX, &coloured, error);
    if (read && coloured.size > 0) {
        fl_content_strip_colour(coloured.data, coloured.size, &passage->content);
    }
    fl_buffer_release(&coloured);
    return read;
}

static qpdf_oh resources_of(const fl_pdf_source *source, int page, const char *kind) {
    return fl_source_entry(source, fl_source_entry(source, qpdf_get_page_n(source->pdf, (size_t)page), "/Resources"),
                           kind);
}

/* Not if cairo left out a font after all, or drew the letters of a colour font as pictures, which no ink can colour. */
static bool is_usable(const fl_pdf_source *source) {
    bool usable = true;
    for (int page = 0; usable && page < qpdf_get_num_pages(source->pdf); page++) {
        /* Listing the fonts makes qpdf look for each. */
        fl_buffer fonts = fl_source_keys(source, resources_of(source, page, "/Font"));
        fl_buffer_release(&fonts);
        usable = qpdf_oh_is_null(source->pdf, resources_of(source, page, "/XObject")) &&
                 qpdf_oh_is_null(source->pdf, resources_of(source, page, "/Pattern"));
    }
    return usable && fl_source_is_sound(source, NULL);
}

static bool draw_text(fl_passages *passages, fleuron_error *error) {
    bool drawn = draw_text_pages(passages, error);
    passages->keeps_text = drawn && is_usable(&passages->text);
    for (size_t i = 0, page = 0; drawn && i < passages->list.count; i++) {
        fl_passage *passage = &passages->list.items[i];
        if (passage->is_text) {
            drawn = passages->keeps_text ? read_text_page(&passages->text, page++, passage, error)
                                         : draw_outlines(passages, passage, error);
        }
    }
    return drawn;
}

static bool draw_job(void *context, size_t index, fleuron_error *error) {
    fl_passages *passages = context;
    if (index == 0) {
        return draw_text(passages, error);
    }
    fl_passage *passage = &passages->list.items[index - 1];
    return passage->is_text || draw_outlines(passages, passage, error);
}

bool fl_passages_draw(fl_passages *passages, const fl_scene *scene, unsigned threads, fleuron_error *error) {
    *passages = (fl_passages){.box_mm = scene->box_mm};
    return (cut(passages, scene) || fl_fail_memory(error)) &&
           fl_parallel(threads, 1 + passages->list.count, draw_job, passages, error);
}

/* A font has the same name on every page. */
void fl_passages_copy_fonts(const fl_passages *passages, fl_pdf_copier *copier) {
    const fl_pdf_source *source = &passages->text;
    const qpdf_oh fonts = qpdf_oh_new_dictionary(source->pdf);
    for (int page = 0; passages->keeps_text && page < qpdf_get_num_pages(source->pdf); page++) {
        const qpdf_oh own = resources_of(source, page, "/Font");
        fl_buffer keys = fl_source_keys(source, own);
        for (size_t at = 0; at < keys.size; at += strlen(keys.data + at) + 1) {
            qpdf_oh_replace_key(source->pdf, fonts, keys.data + at, fl_source_entry(source, own, keys.data + at));
        }
        copier->part->text.failed |= keys.failed;
        fl_buffer_release(&keys);
    }
    fl_copy_value(copier, fonts);
}

void fl_passages_release(fl_passages *passages) {
    for (size_t i = 0; i < passages->list.count; i++) {
        fl_buffer_release(&passages->list.items[i].content);
    }
    fl_source_close(&passages->text);
    fl_buffer_release(&passages->text_bytes);
    free(passages->list.items);
    free(passages->pieces.items);
}
