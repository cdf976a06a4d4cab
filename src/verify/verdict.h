/* From the evidence to a verdict and its cause. */
#ifndef FL_VERIFY_VERDICT_H
#define FL_VERIFY_VERDICT_H

#include "verify/appraise.h"
#include "verify/survey.h"

/* Fills in all of the finding but its cause, verdict, reason and document. `model` is any side's. */
fleuron_cause fl_decide(const fl_picture *picture, const fl_model *model, const fl_examination *examination,
                        const fl_survey *survey, fleuron_finding *finding);

#endif
