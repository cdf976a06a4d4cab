#include "artwork/draw.h"

#include "artwork/lines/bend.h"
#include "artwork/lines/lay.h"
#include "artwork/type/microtext.h"

#include <stdlib.h>

typedef struct artist {
    const fl_workshop *shop;
    const fl_stage *stage;
    fl_surroundings around;
    fl_portion portion;
    fl_drawing *drawing;
} artist;

static fl_part *add_part(const artist *a, size_t ink, fleuron_role role, double line_width_mm) {
    if (!FL_APPEND(a->drawing->parts, (fl_part){.ink = ink, .role = role, .line_width_mm = (float)line_width_mm})) {
        fl_fail_memory(a->shop->error);
        return NULL;
    }
    return &a->drawing->parts.items[a->drawing->parts.count - 1];
}

static fl_part *paint_outline(const artist *a, size_t ink, fleuron_role role, double stroke_mm,
                              const fl_outline *outline) {
    fl_part *part = fl_spend(a->shop, (double)outline->points.count / 3) ? add_part(a, ink, role, 0) : NULL;
    if (part == NULL) {
        return NULL;
    }
    part->path_stroke_mm = stroke_mm;
    const fleuron_point *points =
        fl_arena_copy(&a->drawing->arena, outline->points.items, outline->points.count, sizeof *points);
    bool ok = points != NULL && !outline->failed;
    for (size_t i = 0; ok && i < outline->contours.count; i++) {
        const fl_contour *contour = &outline->contours.items[i];
        ok = contour->segment_count == 0 ||
             FL_APPEND(part->paths, (fleuron_path){points + contour->first, contour->segment_count, contour->closed});
    }
    return ok || fl_fail_memory(a->shop->error) ? part : NULL;
}

static bool paint_halo(const artist *a) {
    const fl_stage *stage = a->stage;
    const double halo_mm = stage->layer->halo_mm;
    if (stage->footprint.contours.count == 0 || stage->halo.keep == FL_KEEP_THIN ||
        !(a->around.over_flat_ink || stage->layer->varies)) {
        return true;
    }
    return paint_outline(a, FLEURON_PAPER, FLEURON_ROLE_SOLID, 0, &stage->footprint) != NULL &&
           (halo_mm == 0 ||
            paint_outline(a, FLEURON_PAPER, FLEURON_ROLE_SOLID, 2 * halo_mm, &stage->footprint) != NULL);
}

static bool add_runs(const artist *a, const fl_flat *flat, fl_motion motion, fl_part *part) {
    const cairo_matrix_t to_page = {motion.x.x, motion.x.y, motion.y.x, motion.y.y, motion.origin.x, motion.origin.y};
    if (!FL_RESERVE(part->runs, flat->runs.count)) {
        return false;
    }
    for (size_t i = 0; i < flat->runs.count; i++) {
        fl_glyph_run *run = &part->runs.items[i];
        if (!fl_copy_run(&a->drawing->arena, &flat->runs.items[i], run)) {
            return false;
        }
        part->runs.count++;
        cairo_matrix_multiply(&run->to_page_mm, &flat->runs.items[i].to_page_mm, &to_page);
    }
    return true;
}

static bool paint_flat(const artist *a, const fl_flat *flat, const fl_copy *copy) {
    fl_outline placed = {0};
    fl_outline rest = {0};
    fl_place_outline(a->stage, copy, &flat->outline, &placed);
    bool ok = false;
    if (copy->mask_count > 0) {
        ok = fl_fence_cut(a->shop, &placed, flat->stroke_mm, copy->masks, copy->mask_count, &rest) &&
             paint_outline(a, flat->ink, flat->role, 0, &rest) != NULL;
    } else {
        fl_part *part = paint_outline(a, flat->ink, flat->role, flat->stroke_mm, &placed);
        ok = part != NULL && (add_runs(a, flat, copy->motion, part) || fl_fail_memory(a->shop->error));
    }
    fl_outline_release(&placed);
    fl_outline_release(&rest);
    return ok;
}

/* The letters go on the lines' own part, or in white on a part after it. */
static bool set_letters(const artist *a, const fl_tiny_text *text, const fl_family *family) {
    const size_t lines_at = a->drawing->parts.count - 1;
    const size_t reverse = family->lines.ink == FLEURON_PAPER ? family->ground : FLEURON_PAPER;
    fl_part *letters =
        text->settings->reversed ? add_part(a, reverse, FLEURON_ROLE_MICROTEXT, 0) : &a->drawing->parts.items[lines_at];
    fl_part *lines = &a->drawing->parts.items[lines_at];
    for (size_t i = 0; i < lines->pieces.count; i++) {
        lines->pieces.items[i].doubtful = lines->pieces.items[i].doubtful || text->lettering.doubtful;
    }
    const bool ok = letters != NULL && fl_tiny_text_set(a->shop, text, lines->pieces.items, lines->pieces.count,
                                                        a->stage->sketch.flaw_place, a->drawing, letters);
    for (size_t i = 0; letters == lines && i < 4 * lines->pieces.count; i++) {
        lines->pieces.items[i / 4].widths_mm[i % 4] = (float)text->ink_width_mm;
    }
    if (letters == lines) {
        lines->line_width_mm = (float)text->ink_width_mm;
        lines->pieces.count = lines->riders.count > 0 ? lines->pieces.count : 0;
    }
    return ok;
}

/* The lines are cut as wide as their letters are high, so that no letter strays into a halo. */
static bool draw_microtext(const artist *a, fl_laying laying, fl_selection lettered) {
    const fl_microtext *settings = laying.family->lines.microtext;
    fl_family family = *laying.family;
    fl_weave weave = laying.weave != NULL ? *laying.weave : (fl_weave){0};
    family.lines.width_mm = settings->height_mm * (settings->reversed ? FL_THREAD_HEIGHTS : 1);
    family.width_at = NULL;
    weave.family = laying.family = &family;
    laying.weave = laying.weave != NULL ? &weave : NULL;
    fl_tiny_text text;
    bool ok = fl_tiny_text_init(a->shop, settings, &text);
    if (ok && text.length_mm > 0) {
        const fleuron_role role = settings->reversed ? FLEURON_ROLE_LINES : FLEURON_ROLE_MICROTEXT;
        ok = add_part(a, family.lines.ink, role, family.lines.width_mm) != NULL &&
             fl_lay_lines(&laying, lettered, a->drawing) && set_letters(a, &text, &family);
    }
    fl_lettering_release(&text.lettering);
    return ok;
}

static bool draw_lines(const artist *a, const fl_laying *laying) {
    const fl_lines *lines = &laying->family->lines;
    const fl_modifiers *modifiers = a->stage->layer->modifiers;
    const bool is_screen = !laying->family->is_trim && (modifiers->latent != NULL || modifiers->pantograph != NULL);
    const fl_microtext *microtext = lines->microtext;
    const size_t count = laying->weave != NULL ? fl_weave_line_count(laying->weave) : lines->count;
    fl_selection selection = {0, 1, false};
    if (microtext != NULL) {
        selection = (fl_selection){(microtext->every < count ? microtext->every : count) / 2, microtext->every, true};
    }
    const bool plain = a->portion != FL_VARYING_MICROTEXT && (microtext == NULL || microtext->every > 1);
    const bool lettered = microtext != NULL && a->portion != (microtext->varies ? FL_SHARED : FL_VARYING_MICROTEXT);
    return (!plain ||
            (add_part(a, lines->ink, is_screen ? FLEURON_ROLE_SCREEN : FLEURON_ROLE_LINES, lines->width_mm) != NULL &&
             fl_lay_lines(laying, selection, a->drawing))) &&
           (!lettered || draw_microtext(a, *laying, (fl_selection){selection.first, selection.every, false}));
}

/* Straight lines at right angles to the ground's, as many as hold the same ink. */
static fl_family latent_family(const fl_weave *ground) {
    fl_family family = *ground->family;
    const double count = (double)fl_weave_line_count(ground) * ground->line_mm / ground->depth_mm;
    family.across = !ground->swapped;
    family.lines = (fl_lines){.ink = family.lines.ink,
                              .weave = FL_WEAVE_PARALLEL,
                              .inset_mm = family.lines.inset_mm,
                              .count = (unsigned)fl_count(count)};
    family.lines.width_mm = ground->family->lines.width_mm * count / family.lines.count;
    return family;
}

static fl_family void_family(const fl_weave *ground, const fl_pantograph *settings) {
    fl_family family = *ground->family;
    const size_t count =
        ground->bundles * fl_count((double)ground->lines_per_row / settings->coarseness / (double)ground->bundles);
    family.lines.count = (unsigned)count;
    family.lines.width_mm *= settings->balance * (double)ground->lines_per_row / (double)count;
    family.lines.repeats = (double)ground->periods / (double)(family.lobes > 0 && !ground->swapped ? family.lobes : 1);
    family.lines.swing_mm =
        ground->arrangement == FL_STACKED ? ground->swing * ground->depth_mm : family.lines.swing_mm;
    family.lines.microtext = NULL;
    return family;
}

static bool draw_zone(const artist *a, fl_laying laying, fl_zone zone, fl_family family, fl_arena *scratch) {
    fl_weave weave;
    laying.family = &family;
    laying.weave = &weave;
    laying.zone = zone;
    return fl_weave_init(a->shop, scratch, &family, &weave) && draw_lines(a, &laying);
}

static bool draw_family(const artist *a, const fl_family *family, size_t copy) {
    const fl_modifiers *modifiers = a->stage->layer->modifiers;
    fl_laying laying = {a->shop, a->stage, copy, a->around.fences, a->around.fence_count, family, NULL, FL_ZONE_GROUND};
    if (family->lines.weave == FL_WEAVE_NONE ||
        (a->portion == FL_VARYING_MICROTEXT && !fl_lines_vary(&family->lines))) {
        return true;
    }
    if (family->plot != NULL) {
        return draw_lines(a, &laying);
    }
    fl_arena scratch = {0};
    fl_weave weave;
    laying.weave = &weave;
    const bool zoned = !family->is_trim && a->portion != FL_VARYING_MICROTEXT;
    const bool ok = fl_weave_init(a->shop, &scratch, family, &weave) && draw_lines(a, &laying) &&
                    (!zoned || modifiers->latent == NULL ||
                     draw_zone(a, laying, FL_ZONE_LATENT, latent_family(&weave), &scratch)) &&
                    (!zoned || modifiers->pantograph == NULL ||
                     draw_zone(a, laying, FL_ZONE_VOID, void_family(&weave, modifiers->pantograph), &scratch));
    fl_arena_release(&scratch);
    return ok;
}

bool fl_draw_stage(const fl_workshop *shop, const fl_stage *stage, fl_surroundings around, fl_portion portion,
                   fl_drawing *drawing) {
    const artist a = {shop, stage, around, portion, drawing};
    const fl_sketch *sketch = &stage->sketch;
    drawing->layer = stage->index;
    drawing->side = stage->side;
    drawing->pass = stage->layer->mark == FL_SCOPE_DESIGN ? FLEURON_PASS_STOCK : FLEURON_PASS_DOCUMENT;
    drawing->varies = portion != FL_SHARED;
    bool ok = portion == FL_VARYING_MICROTEXT || paint_halo(&a);
    for (size_t copy = 0; ok && copy < stage->copy_count; copy++) {
        for (size_t i = 0; ok && portion != FL_VARYING_MICROTEXT && i < sketch->flats.count; i++) {
            ok = paint_flat(&a, &sketch->flats.items[i], &stage->copies[copy]);
        }
        for (size_t i = 0; ok && i < sketch->families.count; i++) {
            ok = draw_family(&a, &sketch->families.items[i], copy);
        }
    }
    return ok;
}

void fl_drawing_release(fl_drawing *drawing) {
    for (size_t i = 0; i < drawing->parts.count; i++) {
        fl_part *part = &drawing->parts.items[i];
        fl_release_faces(part->runs.items, part->runs.count);
        free(part->runs.items);
        free(part->pieces.items);
        free(part->riders.items);
        free(part->paths.items);
    }
    free(drawing->parts.items);
    free(drawing->lines.items);
    free(drawing->nodes.items);
    free(drawing->flaws_mm.items);
    fl_arena_release(&drawing->arena);
}

bool fl_has_varying_microtext(const fl_sketch *sketch) {
    bool varies = false;
    for (size_t i = 0; i < sketch->families.count; i++) {
        varies = varies || fl_lines_vary(&sketch->families.items[i].lines);
    }
    return varies;
}
