#include "output/passage.h"

#include "base/parallel.h"
#include "output/content.h"
#include "output/glyphs.h"

#include <cairo-pdf.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Some 30 ms of work, against which a surface of its own costs little. */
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

/* The passages of one job: among `count` from `first`, those that are text, or those that are not. */
typedef struct choice {
    fl_passage *first;
    size_t count;
    bool is_text;
} choice;

static bool draw_pages(const fl_passages *passages, choice chosen, bool as_glyphs, fl_cairo_pdf *pdf,
                       fleuron_error *error) {
    const fleuron_box box = passages->box_mm;
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        fl_buffer_receive, &pdf->bytes, whole_points(box.right - box.left), whole_points(box.bottom - box.top));
    const fl_tracer tracer = fl_tracer_new(surface, box);
    fl_typecase typecase = {0};
    bool shown = true;
    for (const fl_passage *passage = chosen.first; passage < chosen.first + chosen.count; passage++) {
        if (passage->is_text != chosen.is_text) {
            continue;
        }
        for (size_t i = passage->first; i < passage->end; i++) {
            if (as_glyphs) {
                shown = shown && fl_glyphs_show(&typecase, &tracer, &passages->pieces.items[i]);
            } else {
                fl_trace_outlines(&tracer, &passages->pieces.items[i].paint);
            }
        }
        cairo_show_page(tracer.cairo);
    }
    const cairo_status_t status = shown ? cairo_status(tracer.cairo) : CAIRO_STATUS_NO_MEMORY;
    cairo_destroy(tracer.cairo);
    cairo_surface_finish(surface);
    const bool finished = fl_cairo_succeeded(status, error) && fl_cairo_succeeded(cairo_surface_status(surface), error);
    cairo_surface_destroy(surface);
    fl_typecase_release(&typecase);
    return finished && fl_source_open(&pdf->source, pdf->bytes.data, pdf->bytes.size, "cairo's PDF", error);
}

static bool read_pages(choice chosen, const fl_pdf_source *source, fleuron_error *error) {
    bool read = true;
    size_t page = 0;
    for (fl_passage *passage = chosen.first; read && passage < chosen.first + chosen.count; passage++) {
        if (passage->is_text != chosen.is_text) {
            continue;
        }
        fl_buffer coloured = {0};
        read = fl_source_content(source, fl_source_entry(source, qpdf_get_page_n(source->pdf, page++), "/Contents"),
                                 SIZE_MAX, &coloured, error);
        if (read && coloured.size > 0) {
            fl_content_strip_colour(coloured.data, coloured.size, &passage->content);
        }
        fl_buffer_release(&coloured);
    }
    return read && fl_source_is_sound(source, error);
}

static void close_pdf(fl_cairo_pdf *pdf) {
    fl_source_close(&pdf->source);
    fl_buffer_release(&pdf->bytes);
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
    const choice chosen = {passages->list.items, passages->list.count, true};
    bool drawn = draw_pages(passages, chosen, true, &passages->text, error);
    if (drawn && !is_usable(&passages->text.source)) {
        close_pdf(&passages->text);
        drawn = draw_pages(passages, chosen, false, &passages->text, error);
    }
    return drawn && read_pages(chosen, &passages->text.source, error);
}

static bool draw_job(void *context, size_t index, fleuron_error *error) {
    fl_passages *passages = context;
    if (index == 0) {
        return draw_text(passages, error);
    }
    const choice chosen = {&passages->list.items[index - 1], 1, false};
    fl_cairo_pdf pdf = {0};
    const bool drawn = chosen.first->is_text ||
                       (draw_pages(passages, chosen, false, &pdf, error) && read_pages(chosen, &pdf.source, error));
    close_pdf(&pdf);
    return drawn;
}

bool fl_passages_draw(fl_passages *passages, const fl_scene *scene, unsigned threads, fleuron_error *error) {
    *passages = (fl_passages){.box_mm = scene->box_mm};
    return (cut(passages, scene) || fl_fail_memory(error)) &&
           fl_parallel(threads, 1 + passages->list.count, draw_job, passages, error);
}

/* A font has the same name on every page. */
void fl_passages_copy_fonts(const fl_passages *passages, fl_pdf_copier *copier) {
    const fl_pdf_source *source = &passages->text.source;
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
    fl_copy_value(copier, fonts);
}

void fl_passages_release(fl_passages *passages) {
    for (size_t i = 0; i < passages->list.count; i++) {
        fl_buffer_release(&passages->list.items[i].content);
    }
    close_pdf(&passages->text);
    free(passages->list.items);
    free(passages->pieces.items);
}
