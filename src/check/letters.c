/* Microtext and type too small to print, measured on their outlines. */
#include "check/checks.h"

#include <math.h>
#include <stdlib.h>

enum {
    MOST_SAMPLES = 256
};

/* Of most fonts. */
#define CAPITAL_HEIGHT_EM 0.7
/* Outlines are a little off their nominal size. */
#define TOLERANCE 0.97

typedef struct sample {
    double size_mm;
    fleuron_point place_mm;
} sample;

static int compare_samples(const void *first, const void *second) {
    const double a = ((const sample *)first)->size_mm;
    const double b = ((const sample *)second)->size_mm;
    return (a > b) - (a < b);
}

/* The box round a rider, in axes turned so that x runs along a unit vector. */
static fleuron_box box_along(const fl_part *part, const fl_rider *rider, fleuron_point along) {
    fleuron_box box = FL_EMPTY_BOX;
    for (size_t i = 0; i < rider->path_count; i++) {
        const fleuron_path *path = &part->paths.items[rider->first_path + i];
        for (size_t j = 0; j <= path->segment_count; j++) {
            const fleuron_point point = path->points_mm[3 * j];
            box = fl_box_with(box, (fleuron_point){fl_inner(along, point), fl_outer(along, point)});
        }
    }
    return box;
}

static fleuron_point centre_of(const fl_part *part, size_t rider) {
    return fl_box_centre(box_along(part, &part->riders.items[rider], (fleuron_point){1, 0}));
}

/* A rider's height across the line, whose direction its neighbours give. */
static sample measure_rider(const fl_part *part, size_t index) {
    const fleuron_point before = centre_of(part, index > 0 ? index - 1 : index);
    const fleuron_point after = centre_of(part, index + 1 < part->riders.count ? index + 1 : index);
    const double angle = atan2(after.y - before.y, after.x - before.x);
    const fleuron_box box = box_along(part, &part->riders.items[index], (fleuron_point){cos(angle), sin(angle)});
    return (sample){box.bottom - box.top + part->path_stroke_mm, centre_of(part, index)};
}

/* A capital or an ascender, rather than a small letter or a full stop. Its size is infinite if there is none. */
static sample tall_letter(const fl_part *part) {
    sample samples[MOST_SAMPLES];
    size_t count = 0;
    for (size_t i = 0; i < part->riders.count; i += part->riders.count / MOST_SAMPLES + 1) {
        samples[count] = measure_rider(part, i);
        count += isfinite(samples[count].size_mm) != 0;
    }
    qsort(samples, count, sizeof *samples, compare_samples);
    return count > 0 ? samples[count * 4 / 5] : (sample){INFINITY, {0, 0}};
}

static void require_size(const fl_inspection *inspection, const fl_drawing *drawing, fl_flaw flaw, sample found,
                         double limit_mm) {
    if (found.size_mm < TOLERANCE * limit_mm) {
        fl_report_add(inspection->report,
                      (fl_sighting){flaw, drawing->layer, drawing->side, found.place_mm, found.size_mm, limit_mm});
    }
}

static sample measure_run(const fl_glyph_run *run) {
    const cairo_matrix_t *to_page = &run->to_page_mm;
    sample found = {CAPITAL_HEIGHT_EM * run->size * hypot(to_page->xy, to_page->yy),
                    {run->glyphs[0].x, run->glyphs[0].y}};
    cairo_matrix_transform_point(to_page, &found.place_mm.x, &found.place_mm.y);
    return found;
}

static void check_part(const fl_inspection *inspection, const fl_drawing *drawing, const fl_part *part) {
    const fl_process_limits *limits = inspection->limits;
    if (part->role == FLEURON_ROLE_MICROTEXT) {
        require_size(inspection, drawing, FL_FLAW_SMALL_MICROTEXT, tall_letter(part), limits->letter_mm);
    }
    for (size_t i = 0; i < part->runs.count; i++) {
        if (part->runs.items[i].glyph_count > 0) {
            require_size(inspection, drawing, FL_FLAW_SMALL_TYPE, measure_run(&part->runs.items[i]), limits->letter_mm);
        }
    }
}

void fl_check_letters(const fl_inspection *inspection) {
    fl_visit_parts(inspection, check_part);
}
