/* What each way of printing can hold. No standard gives these figures, so they are our own; docs/check.md has them. */
#ifndef FL_CHECK_PROCESS_H
#define FL_CHECK_PROCESS_H

#include <fleuron/check.h>

typedef struct fl_process_limits {
    const char *name; /* as it reads after "for" */
    double line_mm, reversed_line_mm;
    double gap_mm;    /* paper between lines that is narrower than this fills with ink */
    double letter_mm; /* the height of capitals */
    double total_ink_percent;
    double text_margin_mm;
    double bleed_mm; /* 0 where the sheet is not trimmed, and its edge can't be printed */
} fl_process_limits;

/* NULL for an unknown process. */
const fl_process_limits *fl_process_limits_of(fleuron_process process);

#endif
