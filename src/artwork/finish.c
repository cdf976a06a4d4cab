#include "artwork/finish.h"

#include "artwork/lines/swell.h"

#include <stdlib.h>

/* An outline can't be split later, and some programs drop a path of more than 32,000 points. */
enum {
    LONGEST_SWELL = 2000
};

typedef struct finisher {
    const fl_drawing *drawing;
    const uint8_t *bits;
    fl_finished *finished;
} finisher;

/* The mark over a whole segment, as a Bezier of shifts. */
static void shifts_of(const finisher *f, const uint32_t nodes[4], fleuron_point shifts[4]) {
    fleuron_point net[4] = {{0}};
    for (size_t i = 0; f->bits != NULL && i < 4; i++) {
        const float *shift = f->drawing->nodes.items[nodes[i]].shift_mm[f->bits[nodes[i] / 8] >> nodes[i] % 8 & 1];
        net[i] = (fleuron_point){shift[0], shift[1]};
    }
    fl_cubic_from_spline(net, shifts);
}

static void mark_run(const finisher *f, const fl_piece *pieces, size_t count, fleuron_point *points) {
    for (size_t i = 0; i < count; i++) {
        fleuron_point whole[4];
        fleuron_point part[4];
        shifts_of(f, pieces[i].nodes, whole);
        const bool is_whole = pieces[i].from == 0 && pieces[i].to == 1;
        if (!is_whole) {
            fl_cubic_part(whole, pieces[i].from, pieces[i].to, part);
        }
        for (size_t k = i > 0; k < 4; k++) {
            points[3 * i + k] = fl_plus(pieces[i].points_mm[k], is_whole ? whole[k] : part[k]);
        }
    }
}

static bool has_width(const fl_piece *piece, float width_mm) {
    const float *w = piece->widths_mm;
    return w[0] == width_mm && w[1] == width_mm && w[2] == width_mm && w[3] == width_mm;
}

/* Pieces in a row that are all stroked, or all filled. */
static size_t run_length(const fl_part *part, size_t first) {
    const fl_piece *pieces = part->pieces.items;
    const bool stroked = has_width(&pieces[first], part->line_width_mm);
    size_t end = first + 1;
    while (end < part->pieces.count && pieces[end].continues &&
           has_width(&pieces[end], part->line_width_mm) == stroked && (stroked || end - first < LONGEST_SWELL)) {
        end++;
    }
    return end - first;
}

static fl_paint *add_paint(const finisher *f, const fl_part *part, double stroke_mm, const fleuron_path *paths,
                           size_t count) {
    const fl_paint paint = {
        .paint = {part->ink, f->drawing->layer, f->drawing->pass, part->role, stroke_mm, paths, count}};
    return FL_APPEND(f->finished->paints, paint) ? &f->finished->paints.items[f->finished->paints.count - 1] : NULL;
}

static fleuron_path stroke_run(const finisher *f, const fl_piece *pieces, size_t count, fleuron_point *points) {
    mark_run(f, pieces, count, points);
    const bool closed = count > 2 && fl_apart(points[0], points[3 * count]) < 1e-6;
    if (closed) {
        points[3 * count] = points[0];
    }
    return (fleuron_path){points, count, closed};
}

static bool finish_lines(const finisher *f, const fl_part *part, bool stroked) {
    size_t path_count = 0;
    size_t point_count = 0;
    for (size_t i = 0, count = 0; i < part->pieces.count; i += count) {
        count = run_length(part, i);
        if (has_width(&part->pieces.items[i], part->line_width_mm) == stroked) {
            path_count++;
            point_count += 3 * (stroked ? count : fl_swell_segments(count)) + 1;
        }
    }
    if (path_count == 0) {
        return true;
    }
    fleuron_path *paths = fl_arena_new(&f->finished->arena, path_count, sizeof *paths);
    fleuron_point *points = fl_arena_new(&f->finished->arena, point_count, sizeof *points);
    fleuron_point *middle = malloc((stroked ? 1 : 3 * LONGEST_SWELL + 1) * sizeof *middle);
    const bool ok = paths != NULL && points != NULL && middle != NULL &&
                    add_paint(f, part, stroked ? part->line_width_mm : 0, paths, path_count) != NULL;
    for (size_t i = 0, count = 0; ok && i < part->pieces.count; i += count) {
        const fl_piece *pieces = part->pieces.items + i;
        count = run_length(part, i);
        if (has_width(pieces, part->line_width_mm) != stroked) {
            continue;
        }
        if (stroked) {
            *paths = stroke_run(f, pieces, count, points);
        } else {
            mark_run(f, pieces, count, middle);
            fl_swell(middle, pieces, count, points);
            *paths = (fleuron_path){points, fl_swell_segments(count), true};
        }
        points += 3 * paths++->segment_count + 1;
    }
    free(middle);
    return ok;
}

static bool finish_paths(const finisher *f, const fl_part *part) {
    fl_arena *arena = &f->finished->arena;
    size_t point_count = 0;
    for (size_t i = 0; i < part->paths.count; i++) {
        point_count += 3 * part->paths.items[i].segment_count + 1;
    }
    fleuron_path *paths = fl_arena_copy(arena, part->paths.items, part->paths.count, sizeof *paths);
    fleuron_point *points = fl_arena_new(arena, point_count, sizeof *points);
    fl_glyph_run *runs = fl_arena_new(arena, part->runs.count, sizeof *runs);
    fl_paint *paint = paths != NULL && points != NULL && runs != NULL
                          ? add_paint(f, part, part->path_stroke_mm, paths, part->paths.count)
                          : NULL;
    if (paint == NULL) {
        return false;
    }
    fleuron_point shift = {0};
    for (size_t i = 0, rider = 0; i < part->paths.count; i++) {
        if (rider < part->riders.count && part->riders.items[rider].first_path == i) {
            fleuron_point shifts[4];
            shifts_of(f, part->riders.items[rider].nodes, shifts);
            shift = fl_cubic_at(shifts, part->riders.items[rider++].u);
        }
        paths[i].points_mm = points;
        for (size_t k = 0; k <= 3 * paths[i].segment_count; k++) {
            *points++ = fl_plus(part->paths.items[i].points_mm[k], shift);
        }
    }
    paint->runs = runs;
    while (paint->run_count < part->runs.count &&
           fl_copy_run(arena, &part->runs.items[paint->run_count], &runs[paint->run_count])) {
        paint->run_count++;
    }
    return paint->run_count == part->runs.count;
}

bool fl_finish_drawing(const fl_drawing *drawing, const uint8_t *bits, fl_finished *finished) {
    const finisher f = {drawing, bits, finished};
    bool ok = true;
    for (size_t i = 0; ok && i < drawing->parts.count; i++) {
        const fl_part *part = &drawing->parts.items[i];
        ok = part->paths.count > 0 ? finish_paths(&f, part)
                                   : finish_lines(&f, part, true) && finish_lines(&f, part, false);
    }
    return ok;
}
