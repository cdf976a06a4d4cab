/* The checks, each of which looks at the design as one sample key draws it. */
#ifndef FL_CHECK_CHECKS_H
#define FL_CHECK_CHECKS_H

#include "artwork/geometry.h"
#include "artwork/plan.h"
#include "check/grid.h"
#include "check/report.h"
#include "verify/evidence.h"

enum {
    FL_SAMPLE_KEY_COUNT = 3
};

typedef struct fl_inspection {
    const fleuron_design *design;
    const fl_process_limits *limits;
    unsigned threads;
    fleuron_report *report;

    const fl_plan *plan;
    const fleuron_artwork *artwork;
} fl_inspection;

void fl_check_widths(const fl_inspection *inspection);
void fl_check_letters(const fl_inspection *inspection);
void fl_check_mark(const fl_inspection *inspection);
void fl_check_edges(const fl_inspection *inspection);
bool fl_check_ink(const fl_inspection *inspection, fleuron_error *error);
/* `plate` is that ink's, on the grid. */
void fl_check_pale_inks(const fl_inspection *inspection, size_t dark_ink, const fl_raster_view *grid,
                        const uint8_t *plate);
/* After fl_check_ink(), which finds the plates that have any ink. */
bool fl_check_gaps(const fl_inspection *inspection, fleuron_error *error);

/* After fl_check_mark(). `sample` holds the layout and the one document that the plan is of. */
bool fl_check_trial(const fl_inspection *inspection, const fl_claims *sample, fleuron_error *error);

/* This one speaks for every key, and needs no plan or artwork. */
bool fl_check_reach(const fl_inspection *inspection, fleuron_error *error);

static inline double fl_piece_middle_width_mm(const fl_piece *piece) {
    return (piece->widths_mm[0] + 3 * (piece->widths_mm[1] + piece->widths_mm[2]) + piece->widths_mm[3]) / 8;
}

static inline bool fl_page_holds(const fleuron_page *page, fleuron_point point_mm) {
    return point_mm.x >= 0 && point_mm.x <= page->width_mm && point_mm.y >= 0 && point_mm.y <= page->height_mm;
}

static inline fleuron_point fl_page_centre(const fleuron_page *page) {
    return (fleuron_point){page->width_mm / 2, page->height_mm / 2};
}

/* Calls `visit` for every part of every drawing. */
typedef void (*fl_part_visitor)(const fl_inspection *inspection, const fl_drawing *drawing, const fl_part *part);
void fl_visit_parts(const fl_inspection *inspection, fl_part_visitor visit);

#endif
