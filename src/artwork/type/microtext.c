#include "artwork/type/microtext.h"

enum {
    CHORDS = 8
};

static const double SPACING_EMS = 0.08, GAP_EMS = 0.6;

static double area_of(const fl_outline *outline) {
    double area = 0;
    for (size_t c = 0; c < outline->contours.count; c++) {
        const fl_contour *contour = &outline->contours.items[c];
        for (size_t i = 0; i < CHORDS * contour->segment_count; i++) {
            const fleuron_point *p = outline->points.items + contour->first + 3 * (i / CHORDS);
            area += fl_outer(fl_cubic_at(p, (double)(i % CHORDS) / CHORDS),
                             fl_cubic_at(p, (double)(i % CHORDS + 1) / CHORDS));
        }
    }
    return fabs(area) / 2;
}

bool fl_tiny_text_init(const fl_workshop *shop, const fl_microtext *settings, fl_tiny_text *text) {
    const fl_wording wording = {.line = settings->line,
                                .template = settings->text,
                                .spelling = FL_AS_BOUND,
                                .font = settings->font,
                                .spacing = SPACING_EMS};
    fl_arena scratch = {0};
    *text = (fl_tiny_text){.settings = settings};
    const bool ok = fl_letter_text(shop, &scratch, &wording, &text->lettering);
    fl_arena_release(&scratch); /* it held only the glyph runs, which microtext doesn't use */
    if (!ok || text->lettering.flat.outline.contours.count == 0) {
        return ok;
    }
    text->scale = settings->height_mm / text->lettering.cap_height;
    const fleuron_point size = fl_box_size(fl_outline_bounds(&text->lettering.flat.outline));
    if (size.y > 2.5) {
        return fl_fail_layer(shop, settings->line, "microtext must be one line; take the line break out");
    }
    text->length_mm = GAP_EMS * text->scale;
    for (size_t i = 0; i < text->lettering.letters.count; i++) {
        text->length_mm += text->lettering.letters.items[i].advance * text->scale;
    }
    text->ink_width_mm = area_of(&text->lettering.flat.outline) * text->scale * text->scale / text->length_mm;
    return true;
}

/* A place on a chain of pieces, which only moves forwards. */
typedef struct cursor {
    const fl_piece *piece, *last;
    size_t chord;
    double before_mm;
} cursor;

static double chord_length(const fl_piece *piece, size_t chord) {
    return fl_apart(fl_cubic_at(piece->points_mm, (double)chord / CHORDS),
                    fl_cubic_at(piece->points_mm, (double)(chord + 1) / CHORDS));
}

static double run_length(const fl_piece *pieces, size_t count) {
    double length_mm = 0;
    for (size_t i = 0; i < CHORDS * count; i++) {
        length_mm += chord_length(&pieces[i / CHORDS], i % CHORDS);
    }
    return length_mm;
}

/* Returns the parameter within the cursor's piece. */
static double advance_to(cursor *at, double distance_mm) {
    double chord_mm = chord_length(at->piece, at->chord);
    while (at->before_mm + chord_mm < distance_mm && (at->piece < at->last || at->chord + 1 < CHORDS)) {
        at->before_mm += chord_mm;
        at->chord = (at->chord + 1) % CHORDS;
        at->piece += at->chord == 0;
        chord_mm = chord_length(at->piece, at->chord);
    }
    return ((double)at->chord + fl_clamp((distance_mm - at->before_mm) / fl_max(chord_mm, 1e-9), 0, 1)) / CHORDS;
}

typedef struct compositor {
    const fl_tiny_text *text;
    fl_drawing *drawing;
    fl_part *part;
    size_t next;       /* runs on from one chain to the next, so that lines don't all start alike */
    double to_flaw_mm; /* how far the error is ahead; infinite once it is made */
} compositor;

static bool add_letter(const compositor *c, const fl_letter *letter, cursor *at, double centre_mm) {
    const fl_outline *outline = &c->text->lettering.flat.outline;
    const double u = advance_to(at, centre_mm);
    const fl_piece *piece = at->piece;
    const fleuron_point ahead = fl_times(fl_heading(fl_cubic_slope(piece->points_mm, u)), c->text->scale);
    const fl_motion motion = {ahead, fl_rightward(ahead),
                              fl_along(fl_cubic_at(piece->points_mm, u), ahead, -letter->left - letter->advance / 2)};
    const fl_rider rider = {(uint32_t)c->part->paths.count,
                            (uint32_t)letter->contour_count,
                            {piece->nodes[0], piece->nodes[1], piece->nodes[2], piece->nodes[3]},
                            piece->from + (float)u * (piece->to - piece->from)};
    const fl_contour *contours = outline->contours.items + letter->first_contour;
    const fl_contour *last = &contours[letter->contour_count - 1];
    const size_t count = last->first + 3 * last->segment_count + 1 - contours->first;
    fleuron_point *points = fl_arena_new(&c->drawing->arena, count, sizeof *points);
    bool ok = points != NULL && FL_APPEND(c->part->riders, rider);
    for (size_t i = 0; ok && i < count; i++) {
        points[i] = fl_moved(&motion, outline->points.items[contours->first + i]);
    }
    for (size_t i = 0; ok && i < letter->contour_count; i++) {
        ok = FL_APPEND(c->part->paths,
                       (fleuron_path){points + contours[i].first - contours->first, contours[i].segment_count, true});
    }
    return ok;
}

static bool can_swap(const compositor *c, size_t index, double room_mm) {
    const fl_letter *pair = c->text->lettering.letters.items + index;
    return index + 1 < c->text->lettering.letters.count && pair[0].glyph != pair[1].glyph &&
           pair[0].contour_count > 0 && pair[1].contour_count > 0 &&
           (pair[0].advance + pair[1].advance) * c->text->scale * 1.5 < room_mm;
}

static bool set_chain(compositor *c, const fl_piece *pieces, size_t count) {
    const fl_lettering *lettering = &c->text->lettering;
    const double length_mm = run_length(pieces, count);
    const bool closed = fl_apart(pieces[0].points_mm[0], pieces[count - 1].points_mm[3]) < 1e-6;
    const double repeats = length_mm / c->text->length_mm;
    const double scale = c->text->scale * (closed && repeats >= 1 ? repeats / floor(repeats + 0.1) : 1);
    cursor at = {pieces, pieces + count - 1, 0, 0};
    size_t held = SIZE_MAX;
    for (double done_mm = 0;; c->next = c->next + 1 < lettering->letters.count ? c->next + 1 : 0) {
        const bool swaps = done_mm > c->to_flaw_mm && can_swap(c, c->next, length_mm - done_mm);
        const fl_letter *letter = &lettering->letters.items[held != SIZE_MAX ? held : c->next + swaps];
        held = swaps ? c->next : SIZE_MAX;
        if (done_mm + letter->advance * scale > length_mm + 1e-6) {
            c->to_flaw_mm -= length_mm;
            return true;
        }
        if (letter->contour_count > 0 && !add_letter(c, letter, &at, done_mm + letter->advance * scale / 2)) {
            return false;
        }
        done_mm += (letter->advance + (c->next + 1 == lettering->letters.count ? GAP_EMS : 0)) * scale;
        if (swaps) {
            c->to_flaw_mm = INFINITY;
            const double u = advance_to(&at, done_mm);
            if (!FL_APPEND(c->drawing->flaws_mm, fl_cubic_at(at.piece->points_mm, u))) {
                return false;
            }
        }
    }
}

bool fl_tiny_text_set(const fl_workshop *shop, const fl_tiny_text *text, const fl_piece *pieces, size_t piece_count,
                      double flaw_place, fl_drawing *drawing, fl_part *part) {
    const double length_mm = run_length(pieces, piece_count);
    if (!fl_spend(shop, length_mm / text->length_mm * (double)text->lettering.flat.outline.points.count / 3)) {
        return false;
    }
    compositor c = {text, drawing, part, 0, text->settings->error ? flaw_place * length_mm : INFINITY};
    size_t first = 0;
    for (size_t i = 1; i <= piece_count; i++) {
        if (i == piece_count || !pieces[i].continues) {
            if (!set_chain(&c, pieces + first, i - first)) {
                return fl_fail_memory(shop->error);
            }
            first = i;
        }
    }
    return true;
}
