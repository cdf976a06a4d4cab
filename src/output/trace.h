/* Paints as true curves on one of cairo's vector surfaces. */
#ifndef FL_OUTPUT_TRACE_H
#define FL_OUTPUT_TRACE_H

#include "output/scene.h"

/* The surface counts in points, which keeps cairo's rounding under a micrometre. */
typedef struct fl_tracer {
    cairo_t *cairo;
    fleuron_point origin_mm;
} fl_tracer;

/* Release it with cairo_destroy(tracer.cairo). It draws in black: the caller gives the result its colour. */
fl_tracer fl_tracer_new(cairo_surface_t *surface, fleuron_box box_mm);

/* In paths short enough for any editor. */
void fl_trace_outlines(const fl_tracer *tracer, const fleuron_paint *paint);

#endif
