/* Lines too thin to print, positive or reversed. */
#include "check/checks.h"

#include <math.h>

/* A line may taper to a point. It is too thin only when it stays so for this far. */
#define SHORTEST_THIN_RUN_MM 1.0
/* Widths are stored as floats. */
#define ROUNDING_MM 1e-5
#define GHENT_LINE_MM 0.088

static void report_width(const fl_inspection *inspection, const fl_drawing *drawing, const fl_part *part,
                         double width_mm, fleuron_point place_mm) {
    const bool reversed = part->ink == FLEURON_PAPER;
    const double limit_mm = reversed ? inspection->limits->reversed_line_mm : inspection->limits->line_mm;
    if (width_mm < limit_mm - ROUNDING_MM) {
        fl_report_add(inspection->report, (fl_sighting){reversed ? FL_FLAW_THIN_REVERSED_LINE : FL_FLAW_THIN_LINE,
                                                        drawing->layer, drawing->side, place_mm, width_mm, limit_mm});
    }
}

/* Each stretch of a line counts as wide as its widest piece. */
static void check_pieces(const fl_inspection *inspection, const fl_drawing *drawing, const fl_part *part) {
    double run_mm = 0;
    double widest_mm = 0;
    for (size_t i = 0; i < part->pieces.count; i++) {
        const fl_piece *piece = &part->pieces.items[i];
        const fleuron_point *points = piece->points_mm;
        if (!piece->continues || run_mm >= SHORTEST_THIN_RUN_MM) {
            run_mm = widest_mm = 0;
        }
        run_mm += fl_cubic_length(points);
        widest_mm = fmax(widest_mm, fl_piece_middle_width_mm(piece));
        const fleuron_point middle = fl_cubic_at(points, 0.5);
        if (run_mm >= SHORTEST_THIN_RUN_MM && fl_page_holds(&inspection->artwork->page, middle)) {
            report_width(inspection, drawing, part, widest_mm, middle);
        }
    }
}

static void check_part(const fl_inspection *inspection, const fl_drawing *drawing, const fl_part *part) {
    if (part->role == FLEURON_ROLE_MICROTEXT) {
        return;
    }
    check_pieces(inspection, drawing, part);
    /* A stroke of paper round a solid is its halo, and not a line. */
    const bool halo = part->ink == FLEURON_PAPER && part->role != FLEURON_ROLE_LINES;
    if (part->path_stroke_mm > 0 && part->paths.count > 0 && !halo) {
        report_width(inspection, drawing, part, part->path_stroke_mm, part->paths.items[0].points_mm[0]);
    }
}

static void note_fine_work(const fl_inspection *inspection, const fl_drawing *drawing, const fl_part *part) {
    (void)drawing;
    if (part->pieces.count > 0 && inspection->limits->bleed_mm > 0 &&
        (part->role == FLEURON_ROLE_MICROTEXT || fl_piece_middle_width_mm(&part->pieces.items[0]) < GHENT_LINE_MM)) {
        fl_report_add(inspection->report, (fl_sighting){FL_FLAW_GHENT_EXEMPTION, FL_WHOLE_SIDE, 0,
                                                        fl_page_centre(&inspection->artwork->page), NAN, NAN});
    }
}

void fl_check_widths(const fl_inspection *inspection) {
    fl_visit_parts(inspection, check_part);
    fl_visit_parts(inspection, note_fine_work);
}
