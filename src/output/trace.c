/* cairo's SVG surface writes the paths for both formats. Its PDF surface gives the same numbers, but takes over twice
 * as long, since it deflates what would only be unpacked again to be coloured. */
#include "output/trace.h"

#include "output/path_text.h"

#include <cairo-svg.h>
#include <string.h>

enum {
    /* Three points each, where Illustrator drops a path of over 32,000 points. */
    MOST_SEGMENTS = 8000,
    /* Viewers skip whole paths that are out of sight, so line work goes in far smaller ones. */
    USUAL_SEGMENTS = 256,
    /* How far apart, in a paint's paths, an outline and its hole may be. */
    LETTER_REACH = 32,
    SHAPE_REACH = 4096
};

typedef struct plotter {
    cairo_t *cairo;
    fleuron_point origin_mm;
} plotter;

static fleuron_point to_points(const plotter *pen, fleuron_point mm) {
    return (fleuron_point){(mm.x - pen->origin_mm.x) * FL_POINTS_PER_MM, (mm.y - pen->origin_mm.y) * FL_POINTS_PER_MM};
}

static void add_segments(const plotter *pen, const fleuron_point *points_mm, size_t count, bool closed) {
    fleuron_point from = to_points(pen, points_mm[0]);
    cairo_move_to(pen->cairo, from.x, from.y);
    for (size_t i = 0; i < count; i++) {
        const fleuron_point first = to_points(pen, points_mm[3 * i + 1]);
        const fleuron_point second = to_points(pen, points_mm[3 * i + 2]);
        const fleuron_point to = to_points(pen, points_mm[3 * i + 3]);
        if (first.x == from.x && first.y == from.y && second.x == to.x && second.y == to.y) {
            cairo_line_to(pen->cairo, to.x, to.y);
        } else {
            cairo_curve_to(pen->cairo, first.x, first.y, second.x, second.y, to.x, to.y);
        }
        from = to;
    }
    if (closed) {
        cairo_close_path(pen->cairo);
    }
}

/* Round caps meet as a round join does, so a long line can be cut anywhere. */
static void stroke_paths(const plotter *pen, const fleuron_paint *paint) {
    cairo_set_line_width(pen->cairo, paint->stroke_width_mm * FL_POINTS_PER_MM);
    size_t waiting = 0;
    for (size_t i = 0; i < paint->path_count; i++) {
        const fleuron_path *path = &paint->paths[i];
        for (size_t first = 0; first < path->segment_count; first += MOST_SEGMENTS) {
            const size_t left = path->segment_count - first;
            const size_t count = left < MOST_SEGMENTS ? left : MOST_SEGMENTS;
            add_segments(pen, path->points_mm + 3 * first, count, path->closed && count == path->segment_count);
            waiting += count;
            if (waiting >= USUAL_SEGMENTS) {
                cairo_stroke(pen->cairo);
                waiting = 0;
            }
        }
    }
    cairo_stroke(pen->cairo);
}

static bool holds(fleuron_box outer, fleuron_box inner) {
    return outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right &&
           outer.bottom >= inner.bottom;
}

/* The end of the shape that starts at `first`: no outline before it has a hole after it, or the other way about. */
static size_t shape_end(const fleuron_paint *paint, size_t first) {
    if (fl_is_line_work(paint)) {
        return first + 1;
    }
    const bool is_text = paint->role == FLEURON_ROLE_MICROTEXT || paint->role == FLEURON_ROLE_TYPE;
    if (!is_text && paint->path_count > SHAPE_REACH) {
        return paint->path_count;
    }
    const size_t reach = is_text ? LETTER_REACH : SHAPE_REACH;
    size_t end = first + 1;
    for (size_t i = first; i < end; i++) {
        const fleuron_box own = fl_path_bounds(&paint->paths[i], 0);
        for (size_t later = end; later < paint->path_count && later <= i + reach; later++) {
            const fleuron_box other = fl_path_bounds(&paint->paths[later], 0);
            end = holds(own, other) || holds(other, own) ? later + 1 : end;
        }
    }
    return end;
}

static size_t count_segments(const fleuron_paint *paint, size_t first, size_t end) {
    size_t count = 0;
    for (size_t i = first; i < end; i++) {
        count += paint->paths[i].segment_count + 1;
    }
    return count;
}

static void fill_paths(const plotter *pen, const fleuron_paint *paint) {
    const size_t most = fl_is_line_work(paint) ? USUAL_SEGMENTS : MOST_SEGMENTS;
    const bool fits = count_segments(paint, 0, paint->path_count) <= most;
    size_t waiting = 0;
    for (size_t i = 0; i < paint->path_count;) {
        const size_t end = fits ? paint->path_count : shape_end(paint, i);
        const size_t count = count_segments(paint, i, end);
        if (waiting + count > most) {
            cairo_fill(pen->cairo);
            waiting = 0;
        }
        for (waiting += count; i < end; i++) {
            if (paint->paths[i].segment_count > 0) {
                add_segments(pen, paint->paths[i].points_mm, paint->paths[i].segment_count, true);
            }
        }
    }
    cairo_fill(pen->cairo);
}

static bool draw_svg(const fleuron_paint *paint, fleuron_box box, fl_buffer *svg, fleuron_error *error) {
    /* cairo writes no path for a rectangle that covers its whole surface, so that is made far larger than the page. */
    const double spare_points = paint->role == FLEURON_ROLE_SOLID ? 100000 : 0;
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(
        fl_buffer_receive, svg, (box.right - box.left) * FL_POINTS_PER_MM + spare_points,
        (box.bottom - box.top) * FL_POINTS_PER_MM);
    const plotter pen = {cairo_create(surface), {box.left, box.top}};
    cairo_set_line_cap(pen.cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(pen.cairo, CAIRO_LINE_JOIN_ROUND);
    if (paint->stroke_width_mm > 0) {
        stroke_paths(&pen, paint);
    } else {
        fill_paths(&pen, paint);
    }
    return fl_cairo_finish(pen.cairo, surface, error) && (!svg->failed || fl_fail_memory(error));
}

bool fl_trace(const fleuron_paint *paint, fleuron_box box_mm, fl_path_syntax syntax, fl_buffer *text,
              fleuron_error *error) {
    static const char opening[] = " d=\"";
    fl_buffer svg = {0};
    const bool drawn = draw_svg(paint, box_mm, &svg, error);
    for (size_t done = 0; drawn && done < svg.size;) {
        const char *data = memmem(svg.data + done, svg.size - done, opening, strlen(opening));
        if (data == NULL) {
            break;
        }
        data += strlen(opening);
        const char *end = memchr(data, '"', svg.size - (size_t)(data - svg.data));
        if (syntax == FL_PATHS_SVG) {
            fl_buffer_text(text, "<path d=\"");
            fl_path_text_svg(data, (size_t)(end - data), text);
            fl_buffer_text(text, "\"/>\n");
        } else {
            fl_path_text_pdf(data, (size_t)(end - data), text);
            fl_buffer_text(text, paint->stroke_width_mm > 0 ? "S\n" : "f\n");
        }
        done = (size_t)(end - svg.data);
    }
    fl_buffer_release(&svg);
    return drawn;
}
