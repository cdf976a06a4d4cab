/* Collecting what the checks see, and putting it into words. */
#ifndef FL_CHECK_REPORT_H
#define FL_CHECK_REPORT_H

#include "artwork/artwork.h"
#include "check/process.h"
#include "design/limits.h"

typedef enum fl_flaw {
    FL_FLAW_THIN_LINE,
    FL_FLAW_THIN_REVERSED_LINE,
    FL_FLAW_FILL_IN,
    FL_FLAW_BLOT,
    FL_FLAW_HEAVY_INK,
    FL_FLAW_OVERPRINT,
    FL_FLAW_PALE_ON_DARK,
    FL_FLAW_SMALL_MICROTEXT,
    FL_FLAW_SMALL_TYPE,
    FL_FLAW_SHORT_OF_BLEED,
    FL_FLAW_TEXT_NEAR_TRIM,
    FL_FLAW_MAY_LEAVE_PAGE,
    FL_FLAW_MAY_CUSP,
    FL_FLAW_LITTLE_MARK,
    FL_FLAW_LITTLE_STOCK_MARK,
    FL_FLAW_HUGE_PAGE,
    FL_FLAW_TOO_CLOSE,
    FL_FLAW_TOO_EVEN,
    FL_FLAW_UNREADABLE,
    /* From here on they are notes. */
    FL_FLAW_UNMARKED_SIDE,
    FL_FLAW_UNPRINTABLE_EDGE,
    FL_FLAW_GHENT_EXEMPTION,
    FL_FLAW_COUNT
} fl_flaw;

#define FL_WHOLE_SIDE ((size_t)-1)

typedef struct fl_sighting {
    fl_flaw flaw;
    size_t layer; /* or FL_WHOLE_SIDE */
    size_t side;
    fleuron_point place_mm;
    double measured, limit;
} fl_sighting;

struct fleuron_report {
    fl_arena arena;
    FL_LIST(fl_sighting) sightings;
    bool out_of_memory; /* sticks, so that the checks need not pass it up */
    fleuron_problem *problems;
    double coverage[FL_MOST_SIDES][FL_MOST_INKS];
};

/* Of those with one flaw, layer and side, keeps the one that is furthest from its limit. */
void fl_report_add(fleuron_report *report, fl_sighting sighting);

/* Turns the sightings into problems. */
bool fl_report_finish(fleuron_report *report, const fleuron_design *design, const fl_process_limits *limits,
                      fleuron_error *error);

#endif
