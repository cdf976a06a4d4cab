/* Numbers, lengths and paper sizes as people type them, in any locale. */
#ifndef FL_BASE_MEASURE_H
#define FL_BASE_MEASURE_H

#include <stdbool.h>

/* Reads a finite decimal number and moves past it. A decimal comma will do, but for the ambiguous "1,250". */
bool fl_measure_number(const char **text, double *value);

/* A sum such as "12", "0,08 mm" or "100% - 1.5 cm", in mm, cm, in, pt or um. A bare number is millimetres.
 * `whole_mm` is 100%, or 0 where a percentage means nothing. */
bool fl_measure_length(const char *text, double whole_mm, double *length_mm);

typedef struct fl_paper {
    double width_mm, height_mm;
} fl_paper;

/* "A4", "us letter landscape", "SRA3" or "85.6 x 54 mm", in any letter case. A named size is upright unless it says. */
bool fl_measure_paper(const char *text, fl_paper *paper);

/* For messages. */
#define FL_PAPER_EXAMPLES "A0 to A8, B4, B5, SRA2 to SRA4, Letter, Legal, Tabloid, or a size such as 150 x 75 mm"

#endif
