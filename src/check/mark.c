/* Whether there is enough marked line to verify. */
#include "check/checks.h"

#include <math.h>

/* A segment counts in full when its width times its contrast in a grey scan reaches this. */
#define CLEAR_INK_MM 0.016
#define FEWEST_SEGMENTS 2000.0

/* Of a rainbow, the mean. White lines lie in a solid, which is taken to be dark. */
static double contrast_of(const fleuron_artwork *artwork, size_t ink) {
    if (ink == FLEURON_PAPER) {
        return 0.5;
    }
    double lightness = 0;
    for (size_t i = 0; i < artwork->inks[ink].colour_count; i++) {
        const double *rgb = artwork->inks[ink].colours[i].rgb;
        lightness += 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
    }
    return 1 - lightness / (double)artwork->inks[ink].colour_count;
}

/* Against a fixed noise, the evidence of a faint line falls with the square of its ink. */
static double clear_segments(const fleuron_artwork *artwork, const fl_drawing *drawing) {
    double total = 0;
    for (size_t i = 0; i < drawing->parts.count; i++) {
        const fl_part *part = &drawing->parts.items[i];
        const double contrast = contrast_of(artwork, part->ink);
        for (size_t j = 0; j < part->pieces.count; j++) {
            const fl_piece *piece = &part->pieces.items[j];
            const double clarity = fmin(1, contrast * fl_piece_middle_width_mm(piece) / CLEAR_INK_MM);
            if (!piece->doubtful && fl_page_holds(&artwork->page, fl_cubic_at(piece->points_mm, 0.5))) {
                total += (piece->to - piece->from) * clarity * clarity;
            }
        }
    }
    return total;
}

typedef struct tally {
    bool marked;
    double segments;
} tally;

/* The two passes are judged apart, and a match needs both. */
void fl_check_mark(const fl_inspection *inspection) {
    const fleuron_page *page = &inspection->artwork->page;
    tally tallies[FL_MOST_SIDES][2] = {0};
    bool any_marked = false;
    for (size_t i = 0; i < inspection->plan->drawing_count; i++) {
        const fl_drawing *drawing = inspection->plan->drawings[i];
        tally *own = &tallies[drawing->side][drawing->pass];
        own->marked = own->marked || drawing->nodes.count > 0;
        own->segments += clear_segments(inspection->artwork, drawing);
        any_marked = any_marked || own->marked;
    }
    const double area_mm2 = page->width_mm * page->height_mm;
    if (area_mm2 > FL_MOST_VERIFIED_PAGE_MM2) {
        fl_report_add(inspection->report, (fl_sighting){FL_FLAW_HUGE_PAGE, FL_WHOLE_SIDE, 0, fl_page_centre(page),
                                                        area_mm2 / 1e6, FL_MOST_VERIFIED_PAGE_MM2 / 1e6});
    }
    for (size_t side = 0; side < page->side_count; side++) {
        fl_sighting sighting = {FL_FLAW_LITTLE_MARK, FL_WHOLE_SIDE, side, fl_page_centre(page), 0, FEWEST_SEGMENTS};
        if (!tallies[side][FLEURON_PASS_DOCUMENT].marked && !tallies[side][FLEURON_PASS_STOCK].marked) {
            sighting.flaw = any_marked ? FL_FLAW_UNMARKED_SIDE : FL_FLAW_LITTLE_MARK;
            fl_report_add(inspection->report, sighting);
        }
        for (size_t pass = 0; pass < 2; pass++) {
            sighting.flaw = pass == FLEURON_PASS_STOCK ? FL_FLAW_LITTLE_STOCK_MARK : FL_FLAW_LITTLE_MARK;
            sighting.measured = floor(tallies[side][pass].segments);
            if (tallies[side][pass].marked && sighting.measured < FEWEST_SEGMENTS) {
                fl_report_add(inspection->report, sighting);
            }
        }
    }
}
