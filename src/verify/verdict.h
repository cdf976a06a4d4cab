/* From the evidence to a verdict and its cause. */
#ifndef FL_VERIFY_VERDICT_H
#define FL_VERIFY_VERDICT_H

#include "verify/appraise.h"
#include "verify/survey.h"

typedef enum fl_cause {
    /* match */
    FL_CAUSE_GENUINE,
    /* altered */
    FL_CAUSE_CONTRADICTED,
    /* no-match */
    FL_CAUSE_OTHER_MARK,
    FL_CAUSE_STOCK_NOT_ISSUED,
    FL_CAUSE_STOCK_BLANK,
    FL_CAUSE_FALSE_STOCK,
    FL_CAUSE_OTHER_LINES,
    FL_CAUSE_BARE_FILE,
    FL_CAUSE_SOMETHING_ELSE,
    /* inconclusive */
    FL_CAUSE_PART_ONLY,
    FL_CAUSE_FAINT_MARK,
    FL_CAUSE_OVERPRINT_UNREAD,
    FL_CAUSE_STOCK_UNREAD,
    FL_CAUSE_REPEATS,
    FL_CAUSE_TOO_SMALL,
    FL_CAUSE_BLURRED,
    FL_CAUSE_CROPPED,
    FL_CAUSE_LINES_LOST,
    FL_CAUSE_NOT_FOUND
} fl_cause;

fleuron_verdict fl_cause_verdict(fl_cause cause);

/* Fills in all of the finding but its verdict, reason and document. `model` is any side's. */
fl_cause fl_decide(const fl_picture *picture, const fl_model *model, const fl_examination *examination,
                   const fl_survey *survey, fleuron_finding *finding);

#endif
