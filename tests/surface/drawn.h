/* A design typed into a test, and points along its unmarked lines. */
#ifndef TESTS_SURFACE_DRAWN_H
#define TESTS_SURFACE_DRAWN_H

#include "artwork/geometry.h"
#include "artwork/plan.h"
#include "support/support.h"

#include <criterion/criterion.h>

/* The page is 100 mm square, so a layer's centre is at (MIDDLE_MM, MIDDLE_MM). */
#define MIDDLE_MM 50.0

/* The layers start on line 5 of "test.yaml". Each id gives the demo key another shape. NULL if it is refused. */
fleuron_design *parse_layers(unsigned id, const char *layers, fleuron_error *error);

typedef struct dot {
    fleuron_point at_mm;
    double width_mm;
    bool continues; /* it is on the same line as the dot before */
    bool marked;
} dot;

typedef FL_LIST(dot) dots;

/* Along every stroke, at most `step_mm` apart. Release them with free(). A refusal fails the test. */
dots draw_design(const fleuron_design *design, double step_mm);
dots draw_layers(unsigned id, const char *layers, double step_mm);

#endif
