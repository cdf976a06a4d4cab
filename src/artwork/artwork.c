#include "artwork/artwork.h"

#include "artwork/finish.h"
#include "artwork/layout.h"
#include "artwork/mark.h"
#include "base/parallel.h"

#include <stdlib.h>

typedef struct assembly {
    const fl_plan *plan;
    uint8_t **bits; /* for each drawing; or NULL */
    fl_finished *finished;
} assembly;

bool fl_copy_run(fl_arena *arena, const fl_glyph_run *run, fl_glyph_run *copy) {
    *copy = *run;
    copy->text = fl_arena_string(arena, run->text);
    copy->glyphs = fl_arena_copy(arena, run->glyphs, (size_t)run->glyph_count, sizeof *run->glyphs);
    copy->clusters = fl_arena_copy(arena, run->clusters, (size_t)run->cluster_count, sizeof *run->clusters);
    return copy->text != NULL && copy->glyphs != NULL && copy->clusters != NULL &&
           cairo_font_face_reference(run->face) != NULL;
}

void fl_release_faces(const fl_glyph_run *runs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        cairo_font_face_destroy(runs[i].face);
    }
}

static bool copy_design(const fleuron_design *design, fleuron_artwork *artwork) {
    fl_arena *arena = &artwork->arena;
    fleuron_ink *inks = fl_arena_copy(arena, design->inks.items, design->inks.count, sizeof *inks);
    artwork->page = design->page;
    artwork->inks = inks;
    artwork->ink_count = design->inks.count;
    artwork->design_id = fl_arena_string(arena, design->id);
    artwork->title = fl_arena_string(arena, design->title);
    artwork->serial = artwork->key_id = "";
    bool ok = inks != NULL && artwork->design_id != NULL && artwork->title != NULL;
    for (size_t i = 0; ok && i < artwork->ink_count; i++) {
        inks[i].name = fl_arena_string(arena, inks[i].name);
        inks[i].colours = fl_arena_copy(arena, inks[i].colours, inks[i].colour_count, sizeof *inks[i].colours);
        ok = inks[i].name != NULL && inks[i].colours != NULL;
    }
    return ok;
}

static bool finish_drawing(void *context, size_t index, fleuron_error *error) {
    const assembly *a = context;
    return fl_finish_drawing(a->plan->drawings[index], a->bits != NULL ? a->bits[index] : NULL, &a->finished[index]) ||
           fl_fail_memory(error);
}

/* The artwork takes all that was finished, even when it can't keep it. */
static bool take(fleuron_artwork *artwork, const fl_drawing *drawing, fl_finished *finished) {
    bool ok = FL_RESERVE(artwork->sides[drawing->side], finished->paints.count) &&
              FL_RESERVE(artwork->flaws, drawing->flaws_mm.count);
    for (size_t i = 0; i < finished->paints.count; i++) {
        if (!ok || !FL_APPEND(artwork->sides[drawing->side], finished->paints.items[i])) {
            fl_release_faces(finished->paints.items[i].runs, finished->paints.items[i].run_count);
        }
    }
    for (size_t i = 0; ok && i < drawing->flaws_mm.count; i++) {
        ok = FL_APPEND(artwork->flaws, (fleuron_flaw){drawing->side, drawing->layer, drawing->flaws_mm.items[i]});
    }
    fl_arena_adopt(&artwork->arena, &finished->arena);
    free(finished->paints.items);
    return ok;
}

static fleuron_artwork *assemble(const fl_plan *plan, uint8_t **bits, unsigned threads, fleuron_error *error) {
    fleuron_artwork *artwork = calloc(1, sizeof *artwork);
    assembly a = {plan, bits, calloc(plan->drawing_count + 1, sizeof *a.finished)};
    const bool started = artwork != NULL && a.finished != NULL && copy_design(plan->design, artwork);
    bool ok =
        (started || fl_fail_memory(error)) && fl_parallel(threads, plan->drawing_count, finish_drawing, &a, error);
    for (size_t i = 0; started && i < plan->drawing_count; i++) {
        ok = (take(artwork, plan->drawings[i], &a.finished[i]) || fl_fail_memory(error)) && ok;
    }
    free(a.finished);
    if (!ok) {
        fleuron_artwork_free(artwork);
        return NULL;
    }
    return artwork;
}

fleuron_artwork *fl_plan_unmarked_artwork(const fl_plan *plan, unsigned threads, fleuron_error *error) {
    return assemble(plan, NULL, threads, error);
}

static uint8_t **derive_bits(const fleuron_layout *layout, const fleuron_document *document, const fl_plan *plan,
                             fl_arena *arena, fleuron_error *error) {
    fl_marker *marker = fl_marker_new(layout, error);
    if (marker == NULL) {
        return NULL;
    }
    fl_marker_select(marker, document);
    uint8_t **bits = fl_arena_new(arena, plan->drawing_count, sizeof *bits);
    bool ok = bits != NULL;
    for (size_t i = 0; ok && i < plan->drawing_count; i++) {
        bits[i] = fl_arena_new(arena, plan->drawings[i]->nodes.count / 8, 1);
        ok = bits[i] != NULL;
        if (ok) {
            fl_marker_bits(marker, plan->drawings[i], bits[i]);
        }
    }
    fl_marker_free(marker);
    return ok || fl_fail_memory(error) ? bits : NULL;
}

fleuron_artwork *fleuron_layout_artwork(const fleuron_layout *layout, const fleuron_document *document,
                                        unsigned threads, fleuron_error *error) {
    fl_arena scratch = {0};
    fl_plan *plan = fl_plan_new(layout, document, threads, error);
    uint8_t **bits = plan != NULL ? derive_bits(layout, document, plan, &scratch, error) : NULL;
    fleuron_artwork *artwork = bits != NULL ? assemble(plan, bits, threads, error) : NULL;
    fl_arena_release(&scratch);
    fl_plan_free(plan);
    if (artwork == NULL) {
        return NULL;
    }
    artwork->serial = fl_arena_string(&artwork->arena, document != NULL ? fleuron_document_serial(document) : "");
    artwork->key_id = fl_arena_string(&artwork->arena, layout->key_id);
    if (artwork->serial == NULL || artwork->key_id == NULL) {
        fleuron_artwork_free(artwork);
        fl_fail_memory(error);
        return NULL;
    }
    return artwork;
}

fleuron_artwork *fleuron_artwork_build(const fleuron_design *design, const fleuron_key *key,
                                       const fleuron_document *document, fleuron_error *error) {
    fleuron_layout *layout = fleuron_layout_new(design, key, 0, error);
    fleuron_artwork *artwork = layout != NULL ? fleuron_layout_artwork(layout, document, 0, error) : NULL;
    fleuron_layout_free(layout);
    return artwork;
}

void fleuron_artwork_free(fleuron_artwork *artwork) {
    if (artwork == NULL) {
        return;
    }
    for (size_t side = 0; side < FL_MOST_SIDES; side++) {
        for (size_t i = 0; i < artwork->sides[side].count; i++) {
            fl_release_faces(artwork->sides[side].items[i].runs, artwork->sides[side].items[i].run_count);
        }
        free(artwork->sides[side].items);
    }
    free(artwork->flaws.items);
    fl_arena_release(&artwork->arena);
    free(artwork);
}

const fleuron_page *fleuron_artwork_page(const fleuron_artwork *artwork) {
    return &artwork->page;
}

const fleuron_ink *fleuron_artwork_ink(const fleuron_artwork *artwork, size_t index) {
    return index < artwork->ink_count ? &artwork->inks[index] : NULL;
}

const fleuron_paint *fleuron_artwork_paint(const fleuron_artwork *artwork, size_t side, size_t index) {
    return side < FL_MOST_SIDES && index < artwork->sides[side].count ? &artwork->sides[side].items[index].paint : NULL;
}

const fleuron_flaw *fleuron_artwork_flaw(const fleuron_artwork *artwork, size_t index) {
    return index < artwork->flaws.count ? &artwork->flaws.items[index] : NULL;
}
